import { describe, expect, test } from 'vitest';
import { ColumnReader } from '../../lib/fit/feature-columns.js';
import { vectorOf, wordsOf } from '../../lib/fit/feature-text.js';
import {
  assessStability,
  fit,
  fitVectors,
  Graph,
  loadFit,
  placeNodes,
  sampleSbm,
  saveFit,
  updateFit,
} from '../../lib/index.js';
import { expectFailure, range } from '../helpers.js';
import { fileOf } from '../io/files.js';

const column = (cellOf) => range(60).map(cellOf);

function read(cells, kind?) {
  const reader = new ColumnReader('x', cells, Graph.fromEdges([], { ids: cells.map((_, i) => `n${i}`) }));
  return { values: reader.read(kind), warnings: reader.warnings.join() };
}

test.each([
  '[0.5, -2, 0.001]',
  '[ 0.5 -2.\n  1.e-03]',
  '{0.5,-2,0.001}',
  '(0.5, -2, 0.001,)',
  'c(0.5, -2, 1e-3)',
  'array([ 0.5, -2. ,\n  0.001], dtype=float32)',
  "tensor([[0.5, -2.0, 0.001]], device='cuda:0')",
  '[np.float32(0.5), np.float32(-2.0), np.float32(0.001)]',
  '0.5 -2 0.001',
  '0.5,-2,0.001',
  '0.5; -2; 0.001',
  '0,5;-2;0,001',
])('%j spells a vector', (text) => expect(vectorOf(text)).toEqual([0.5, -2, 0.001]));

describe.each([
  ['text', (vector) => JSON.stringify(vector)],
  ['bare numbers', (vector) => vector.join(' ')],
  ['lists', (vector) => vector],
])('among embeddings as %s', (_, spell) => {
  const vectors = column((i) => [i + 0.5, -i - 1, 3]);
  const cells = vectors.map(spell);

  test.each([[null], [''], ['None'], ['<NA>'], ['[]'], ['[nan, nan, nan]'], [[]]])('%j is missing', (cell) =>
    expect(read(cells.with(0, cell))).toEqual({ values: vectors.with(0, null), warnings: '' }),
  );

  test.each([
    ['timed out', /'x' of node 'n0'.*'timed out'.*featureKinds/],
    ['[0.5, 1.5', /node 'n0'/],
    ['[0.5, inf, 2]', /node 'n0'.*finite/],
    ['[0.5 ... 2.5]', /node 'n0'.*cut short/],
    [[0.5, 1], /node 'n0'.*3 numbers.*not of 2/],
  ])('%j is named', (cell, message) => expect(() => read(cells.with(0, cell))).toThrow(message));

  test('one that lacks a coordinate is unknown, with a warning', () =>
    expect(read(cells.with(7, '[1.5, nan, 2]'))).toEqual({
      values: vectors.with(7, null),
      warnings: expect.stringContaining("node 'n7'"),
    }));
});

test('embeddings that were all printed with dots are refused', () =>
  expect(() => read(column((i) => `[${i}.5 0.25 ... 0.75 1.5]`))).toThrow(/node 'n0'.*cut short/));

test.each([
  ['bare tags', (i) => `${i};${i + 100}`, ['1', '101']],
  ['tags, of which some nodes have none', (i) => (i % 2 ? `[${i}, 70]` : '[]'), ['1', '70']],
  ['lists of codes', (i) => range(1 + (i % 3)), ['0', '1']],
  ['tags and single values', (i) => (i % 2 ? ['New York', 'Rio'] : 'Oslo'), ['New York', 'Rio']],
  ['indicators', (i) => `0 ${i % 2} 1 0`, [0, 1, 1, 0]],
  ['cells of a grid', (i) => (i ? `(${i}, 70)` : 'None'), [1, 70]],
  ['measurements as text', (i) => `${i}.25`, 1.25],
  ['numbers with several marks', (i) => ['?', i, 'None'][i] ?? i, 1],
  ['postcodes', (i) => `0${1000 + (i % 20)}`, '01001'],
  ['a category called None', (i) => ['Some', 'None'][i % 2], 'None'],
  ['brands', (i) => ['McDonald', 'iPhone', 'eBay'][i % 3], 'iPhone'],
  ['prose with a brand', (i) => `my iPhone no ${i}`, ['my', 'iphone', 'no', '1']],
  ['names in code', (i) => `OrderService.loadRow${i}`, ['orderservice', 'load', 'row1']],
])('%s are read for what they are', (_, cellOf, second) =>
  expect(read(column(cellOf)).values[1]).toEqual(second),
);

test('camel case is split at its humps', () =>
  expect(wordsOf('parseXMLFile utf8Decode URLs 3D étéChaud', () => false).join(' ')).toBe(
    'parse xml file utf8 decode urls 3d été chaud',
  ));

test('odd cells among numbers are named', () => {
  const heights = column((i) => i + 0.5).with(4, '12 cm');
  expect(read(heights).warnings).toMatch(/'12 cm'.*missing.*'n4'/);
  expect(() => read(heights.with(9, 'tall'))).toThrow(/node 'n4'.*number.*'12 cm'/);
  const grades = column((i) => ['K', 'PK'][i] ?? String(i % 12));
  expect(read(grades)).toEqual({ values: grades, warnings: expect.stringMatching(/'n0' is 'K'/) });
});

test.each([
  [(i) => `$${i}.25`, 7.25],
  [(i) => `-US$1,${100 + i}`, -1107],
  [(i) => `${i}.5%`, 7.5],
  [(i) => `${i - 50},25`, -43.25],
  [(i) => (i ? `${i},450` : '950'), 7450],
  [(i) => `1.${100 + i},5 €`, 1107.5],
  [(i) => (i ? `${i} kg` : 'unknown'), 7],
])('formatted numbers are numbers: %#', (cellOf, seventh) => {
  const { values, warnings } = read(column(cellOf));
  expect([values[7], warnings]).toEqual([seventh, expect.stringMatching(/as numbers/)]);
  expect(read(column(cellOf).with(0, null), 'number')).toEqual({
    values: values.with(0, null),
    warnings: '',
  });
});

test('mixed units are text, with a warning, and lists of tags are no numbers', () => {
  expect(read(column((i) => `${i % 5 ? '$' : '€'}${i}.5`)).warnings).toMatch(/as text.*'€0.5'/);
  const tags = read(column((i) => (i % 5 ? `${i},70` : `${i},70,80`)));
  expect([tags.values[1], tags.warnings]).toEqual([['1', '70'], '']);
});

test('a stated kind overrules the cells, or names the one that does not fit', () => {
  expect(read([10115, null], 'category').values).toEqual(['10115', null]);
  expect(read(['1', 'None'], 'number').values).toEqual([1, null]);
  expect(read(['3 7', '4 9'], 'vector').values[1]).toEqual([4, 9]);
  expect(read([[3, 7], null], 'words').values).toEqual([['3', '7'], []]);
  expect(read(['getRow', 'getRow'], 'words').values[0]).toEqual(['get', 'row']);
  expect(() => read(['1', 'two'], 'number')).toThrow(/'n1'.*'two'/);
  expect(() => read(['a', ['b']], 'category')).toThrow(/'n1'.*one category/);
});

describe('in a fit', async () => {
  const sample = await sampleSbm({ nodeCount: 300, k: 3, meanDegree: 12, outInRatio: 0.05 });
  const labels = Array.from(sample.labels);
  const graph = Object.entries({
    zip: labels.map((label) => 1000 + label),
    dim_0: labels.map((label, node) => label + (node % 7) / 20),
    dim_1: labels.map((label, node) => (node % 11) / 20 - label),
    name: labels.map((label, node) => `load${['Order', 'Invoice', 'Session'][label]}Row${node}`),
  }).reduce((own, [name, values]) => own.withAttribute(name, values), sample.graph);
  const kindsOf = ({ features }) => features?.map(({ name, kind }) => `${name} ${kind}`).join();

  test('kinds and joined columns are kept for updates and refits', async () => {
    const path = fileOf('');
    const first = await fit(graph, { features: ['zip', 'dim_*'], featureKinds: { zip: 'category' } });
    await saveFit(path, graph, first);
    const loaded = await loadFit(path, graph);
    expect(kindsOf(await updateFit(graph, loaded))).toBe('zip category,dim_* vector');
    expect(kindsOf(await updateFit(graph, loaded, { featureKinds: null }))).toBe('zip number,dim_* vector');
    expect(kindsOf(await updateFit(graph, loaded, { features: ['dim_1+dim_0'] }))).toBe('dim_1+dim_0 vector');
    expect((await updateFit(graph, loaded, { features: null })).options).toEqual({});
    for (const features of [undefined, null])
      expect((await assessStability(graph, loaded, { runs: 2, features })).warnings).toEqual([]);
  });

  test.each([
    [{ features: ['zip'], featureKinds: { zap: 'words' } }, /featureKinds.*'zip'.*'zap'/],
    [{ featureKinds: { zip: 'words' } }, /there are none/],
    [{ features: ['zip'], featureKinds: { zip: 'text' } }, /'category'.*got 'text'/],
    [{ features: ['zip'], featureKinds: ['words'] }, /featureKinds to be an object/],
    [{ features: ['dim_0+size*'] }, /attribute of the graph/],
    [{ features: ['zip+name'] }, /'name' of node 0.*number/],
  ])('%j is refused', (options, message) =>
    expectFailure(() => fit(graph, options), 'INVALID_ARGUMENT', message),
  );

  test('sentences are words, and strings that repeat are categories', async () => {
    const text = labels.map((label, node) => `Note ${node} is on ${['cats', 'dogs', 'owls'][label]}.`);
    const motto = labels.map((label) => `we are the members of team ${label}`);
    const result = await fit(graph, { features: { text: text.with(3, null), motto } });
    expect(kindsOf(result)).toBe('text words,motto category');
    expect(result.features[0].gain).toBeGreaterThan(0);
  });

  const topicOf = (label) => ['Tax', 'User', 'Chart'][label];
  const [verbs, nouns] = ['get set load save make drop', 'Row Key Id Map Set Tag'].map((text) =>
    text.split(' '),
  );
  const partsOf = (label, node) => [verbs[node % 6], topicOf(label), nouns[Math.floor(node / 6) % 6]];

  test.each([
    ['words', (label, node) => partsOf(label, node).join('')],
    ['words', (label, node) => `src/${partsOf(label, node).join('_')}.ts`],
    ['words', (label, node) => range(1 + (node % 3)).map((i) => 10 * label + i)],
    ['number', (label, node) => (node % 9 ? label + node / 900 : Number.NaN)],
    ['number', (label, node) => `$${label}.${node}`],
    ['vector', (label, node) => [label + node / 900, node % 9 ? -label : Number.NaN]],
  ])('values give the %s that an attribute gives: %#', async (kind, valueAt) => {
    const f = labels.map(valueAt);
    const { features } = await fit(graph, { features: { f } });
    expect(features).toMatchObject([{ kind, share: 1 }]);
    expect((await fit(graph.withAttribute('f', f), { features: ['f'] })).features).toEqual(features);
  });

  test('rare names that are not made of common words stay categories', async () => {
    const town = labels.map((label, node) => `San ${topicOf(label)}${node % 30}`);
    expect(kindsOf(await fit(graph, { features: { town } }))).toBe('town category');
  });

  test('a new formatted number is placed, unless it may be read in two ways', async () => {
    const result = await fit(graph, { features: { f: labels.map((label, node) => `$${label}.${node}`) } });
    const placed = (f) => placeNodes(result, [{ features: { f } }]);
    expect(placed('$2.15')).toEqual(placed(2.15));
    expect(() => placed('$2,150')).toThrow(/finite number/);
  });

  test('a new name in camel case is placed by its words', async () => {
    const result = await fit(graph, { features: ['name'] });
    const placed = await placeNodes(result, [{ features: { name: 'dropInvoiceCache' } }]);
    expect(placed.labels[0]).toBe(result.labels[labels.indexOf(1)]);
  });

  test('of vectors, kinds may be stated too', async () => {
    const points = labels.map((label, node) => [9 * label + Math.sin(node), Math.cos(3 * node)]);
    const options = { features: { labels }, featureKinds: { labels: 'category' } };
    expect(kindsOf(await fitVectors(points, options))).toBe('labels category');
  });
});
