import { describe, expect, test } from 'vitest';
import { drawCategories, drawVectors, drawWords, shuffled } from '../../bench/drawn-features.mjs';
import {
  ami,
  describeCommunities,
  fit,
  fitLayers,
  Graph,
  loadFit,
  renderReport,
  sampleSbm,
  saveFit,
  updateFit,
} from '../../lib/index.js';
import { expectFailure, mean, range } from '../helpers.js';
import { fileOf } from '../io/files.js';
import { publicNetwork, withoutData } from '../shared-data.js';

const DRAWS = {
  words: (labels, k, seed = 1) =>
    drawWords(labels, { length: 12, vocabulary: 30 * k, own: 30, signal: 0.4, seed }),
  vector: (labels, _, seed = 1) => drawVectors(labels, { length: 24, spread: 0.6, seed }),
  category: (labels, k, seed = 1) => drawCategories(labels, { k, signal: 0.7, seed }),
  number: (labels, _, seed = 1) =>
    drawVectors(labels, { length: 1, spread: 0, seed }).map(([noise], node) =>
      Math.exp(2 * labels[node] + noise),
    ),
};
const KINDS = Object.keys(DRAWS);

const blurred = await sampleSbm({ nodeCount: 900, k: 3, meanDegree: 6, outInRatio: 0.2 });
const clear = await sampleSbm({ nodeCount: 600, k: 4, meanDegree: 14, outInRatio: 0.04 });

/** The graph with further nodes that have no edges, and their labels. */
function withLoners({ graph, labels }, count) {
  const k = Math.max(...labels) + 1;
  return {
    graph: Graph.fromEdges(graph.edges(), { nodeCount: graph.nodeCount + count }),
    labels: [...labels, ...range(count).map((i) => i % k)],
  };
}

describe.each(KINDS)('a feature of the kind %s', (kind) => {
  const values = DRAWS[kind](blurred.labels, 3);

  test('adds to what the edges show, with K chosen or given', async () => {
    const alone = ami(blurred.labels, (await fit(blurred.graph, { k: 3 })).labels);
    for (const k of ['auto', 3]) {
      const result = await fit(blurred.graph, { features: { values }, k });
      expect(result.k).toBe(3);
      expect(ami(blurred.labels, result.labels)).toBeGreaterThan(alone + 0.1);
      expect(result.features).toEqual([{ name: 'values', kind, gain: expect.any(Number), share: 1 }]);
    }
  });

  test('changes nothing once it is shuffled, and is said to tell nothing', async () => {
    for (const { graph, labels } of [blurred, clear]) {
      const result = await fit(graph, { features: { values: shuffled(DRAWS[kind](labels, 4)) } });
      expect(result.labels).toEqual((await fit(graph)).labels);
      expect(result.features).toEqual([{ name: 'values', kind, gain: 0, share: 0 }]);
      expect(result.warnings.join()).toMatch(/told nothing/);
    }
  });

  test('gives the same bits at any number of threads', async () => {
    const [one, three] = await Promise.all(
      [1, 3].map((threads) => fit(blurred.graph, { features: { values }, threads })),
    );
    expect([three.confidence, three.features]).toEqual([one.confidence, one.features]);
  });

  test('places nodes without edges', async () => {
    const { graph, labels } = withLoners(clear, 100);
    const result = await fit(graph, { features: { values: DRAWS[kind](labels, 4) } });
    const isRight = range(100).map((i) =>
      Number(result.labels[600 + i] === result.labels[labels.indexOf(i % 4)]),
    );
    expect(mean(isRight)).toBeGreaterThan(0.65);
    expect(mean(result.confidence.slice(600))).toBeCloseTo(mean(isRight), 0.7);
    expect(result.warnings.join()).not.toMatch(/could not be placed/);
  });
});

test.each([
  ['words', (labels) => drawWords(labels, { length: 20, vocabulary: 5000, own: 20, signal: 0.5 })],
  ['vectors', (labels) => drawVectors(labels, { length: 16, spread: 3 })],
])('among 200 communities, %s place nodes without edges', async (_, draw) => {
  const { graph, labels } = withLoners(
    await sampleSbm({ nodeCount: 8000, k: 200, meanDegree: 12, outInRatio: 0.0005 }),
    200,
  );
  const result = await fit(graph, { features: { values: draw(labels) } });
  const isRight = range(200).map((i) => Number(result.labels[8000 + i] === result.labels[labels.indexOf(i)]));
  expect(mean(isRight)).toBeGreaterThan(0.75);
});

test('blocks too faint for the edges, and for the words, are found from both', async () => {
  const { graph, labels } = await sampleSbm({ nodeCount: 4000, k: 4, meanDegree: 6, outInRatio: 0.3 });
  const words = drawWords(labels, { length: 10, vocabulary: 400, own: 100, signal: 0.2 });
  expect((await fit(graph)).k).toBe(1);
  expect(ami(labels, (await fit(graph, { features: { words }, k: 4 })).labels)).toBeGreaterThan(0.25);
  expect((await fit(graph, { features: { words: shuffled(words) } })).k).toBe(1);
}, 60_000);

test('strong topics that the edges do not follow draw no nodes to themselves', async () => {
  const languages = DRAWS.words(
    range(900).map((node) => (node * 7) % 2),
    2,
    5,
  ).map((words) => [...words, ...words.map((word) => `${word}s`)].map((word) => `in ${word}`));
  const words = DRAWS.words(blurred.labels, 3).map((own, node) => [...own, ...languages[node]]);
  const [alone, both] = await Promise.all(
    [{}, { features: { words } }].map((options) => fit(blurred.graph, options)),
  );
  expect(ami(blurred.labels, both.labels)).toBeGreaterThan(ami(blurred.labels, alone.labels));
});

test('whole numbers are also read as the codes of categories', async () => {
  const codes = DRAWS.category(blurred.labels, 3).map((name, node) => Number(name[1]) + 3 * (node % 5));
  const { labels } = await fit(blurred.graph, { features: { codes } });
  expect(ami(blurred.labels, labels)).toBeGreaterThan(0.55);
});

test('a flag that marks one community merges no others', async () => {
  for (const seed of [1, 2, 3]) {
    const { graph, labels } = await sampleSbm({
      nodeCount: 1200,
      k: 6,
      meanDegree: 6,
      outInRatio: 0.08,
      seed,
    });
    expect((await fit(graph, { features: { flag: Array.from(labels, (label) => label === 0) } })).k).toBe(6);
  }
});

test('columns that repeat each other share their say', async () => {
  const team = DRAWS.category(blurred.labels, 3);
  const once = await fit(blurred.graph, { features: { team } });
  const often = await fit(blurred.graph, { features: Object.fromEntries(range(6).map((i) => [i, team])) });
  expect(ami(once.labels, often.labels)).toBeGreaterThan(0.95);
  expect((6 * often.features[0].gain) / once.features[0].gain).toBeCloseTo(1, 1);
});

test('a vector tells as much in any units, and nearly as much with a wild value', async () => {
  const plain = DRAWS.vector(blurred.labels);
  const gainOf = async (at) => (await fit(blurred.graph, { features: { at } })).features[0].gain;
  const gain = await gainOf(plain);
  expect((await gainOf(plain.map((row) => row.map((value, d) => value * 10 ** (d % 7))))) / gain).toBeCloseTo(
    1,
    1,
  );
  expect(
    (await gainOf(
      plain.with(
        5,
        plain[5].map(() => -99999),
      ),
    )) / gain,
  ).toBeGreaterThan(0.9);
});

test.each([
  ['words', (label, node) => `${['C++', 'C#', '⚽', 'C'][label]};a${node % 31};b${node % 37}`],
  ['vector', (label, node) => JSON.stringify([label + node / 900, -label])],
  ['vector', (label, node) => `[ ${label}.  ${node}e-3 ]`],
  ['words', (label, node) => `{${range(2 + (node % 5)).map((i) => 10 * label + i)}}`],
  ['number', (label, node) => (node % 50 ? `${label + node / 900}` : 'unknown')],
  ['category', (label) => ['New York', 'St. Louis', 'Oslo', 'Rio'][label]],
])('text in an attribute is read as the %s that it spells, and again by an update', async (kind, spell) => {
  const graph = clear.graph.withAttribute('x', Array.from(clear.labels, spell));
  const result = await fit(graph, { features: ['x'] });
  expect(result.features).toMatchObject([{ kind, share: 1 }]);
  const updated = await updateFit(graph, JSON.parse(JSON.stringify(result)));
  expect(updated).toMatchObject({ features: [{ kind, share: 1 }], changes: { moved: [] } });
});

test('an attribute may come from any layer', async () => {
  const b = clear.graph.withAttribute('team', Array.from(clear.labels, String));
  const layers = { a: clear.graph.subgraph(range(400).reverse()), b };
  const result = await fitLayers(layers, { features: ['team'] });
  expect(result.markingWords[result.level].map(([{ share }]) => share)).toEqual([1, 1, 1, 1]);
  expect((await updateFit(layers, result)).changes.moved).toEqual([]);
});

test.skipIf(withoutData).each(['addhealth16', 'addhealth7'])(
  'sex and race do not take over %s',
  async (name) => {
    const graph = publicNetwork(name).largestComponent();
    const scoreOf = async (options) => ami(graph.attribute('grade'), (await fit(graph, options)).labels);
    expect(await scoreOf({ features: ['sex', 'race'] })).toBeGreaterThan((await scoreOf({})) - 0.03);
  },
);

describe('a fit with features', async () => {
  const { graph, labels } = clear;
  const features = {
    tags: Array.from(labels, (label, node) => ['common', `<b>${label}</b>`, `n${node % 7}`]),
    team: Array.from(labels, (label, node) => (node % 9 ? `t${label}` : null)),
    coin: range(600).map((node) => node % 2 === 0),
  };
  const result = await fit(graph, { features });

  test('says what each told', () => {
    expect(result.features.map(({ name, gain }) => [name, gain > 0])).toEqual([
      ['tags', true],
      ['team', true],
      ['coin', false],
    ]);
    expect(result.features[0].share + result.features[1].share).toBeCloseTo(1);
  });

  test('is titled by its marking words, also once saved or turned into JSON', async () => {
    const path = fileOf('');
    await saveFit(path, graph, result);
    for (const copy of [result, await loadFit(path, graph), JSON.parse(JSON.stringify(result))]) {
      expect(copy.features).toEqual(result.features);
      for (const { label, title, words, marks } of (await describeCommunities(graph, copy)).communities) {
        const planted = labels[result.labels.indexOf(label)];
        expect([title, marks[0].text]).toEqual([`<b>${planted}</b>`, `team t${planted}`]);
        expect(words).toMatchObject([{ feature: 'tags', share: 1, elsewhere: 0 }]);
      }
    }
  });

  test('lends its words to no other labels', async () => {
    const other = { ...result, labels: result.labels.map((label) => (label + 1) % 4) };
    expect((await describeCommunities(graph, other)).communities[0].title).toMatch(/^nodes /);
  });

  test('has a report in which words stay text', async () => {
    const page = await renderReport(graph, result);
    expect(page).toMatch(/<h2>Features.*coin.*told nothing/s);
    expect(page).not.toContain('<b>0</b>');
  });

  test('is updated only with its features, or with null', async () => {
    await expectFailure(() => updateFit(graph, result), 'INVALID_ARGUMENT', /'tags'.*give `features` again/);
    expect((await updateFit(graph, result, { features: null })).features).toBeUndefined();
    const named = graph.withAttribute('team', features.team);
    await expectFailure(
      async () => updateFit(named, await fit(named, { features: { team: features.team } })),
      'INVALID_ARGUMENT',
      /values it does not keep/,
    );
    const again = await updateFit(named, await fit(named, { features: ['team'] }));
    expect([again.features[0].name, again.changes.moved]).toEqual(['team', []]);
  });
});

test('an update moves the nodes whose features have changed', async () => {
  const { graph, labels } = withLoners(clear, 8);
  const words = DRAWS.words(labels, 4).map((own, node) => [...own, `sure ${labels[node]}`]);
  const first = await fit(graph, { features: { words } });
  const updated = await updateFit(graph, first, { features: { words: words.with(600, words[601]) } });
  expect([updated.changes.moved, updated.labels[600]]).toEqual([[600], first.labels[601]]);
});

const named = Graph.fromEdges([
  ['ann', 'bob'],
  ['bob', 'cy'],
]);

test.each([
  [{ age: [1, 2] }, /length of feature 'age'.*3, got 2/],
  [{ age: [1, 'x', 2] }, /feature 'age' of node 'bob'.*a number, as for node 'ann'/],
  [{ age: [1, null, Infinity] }, /feature 'age' of node 'cy'.*finite/],
  [{ at: [[1.5, 2], [0.5, 1], [1.5]] }, /feature 'at' of node 'cy'.*2 numbers like most, and not of 1/],
  [{ at: [[1, 2], Float32Array.of(1, Infinity), null] }, /feature 'at' of node 'bob'.*finite.*position 1/],
  [{ tags: [['a'], ['b', 3], []] }, /feature 'tags' of node 'bob'.*strings/],
  [{ tags: [['a'], 'b', []] }, /feature 'tags' of node 'bob'.*array of strings/],
  [{ odd: [{}, null, null] }, /feature 'odd' of node 'ann'/],
  [['age'], /attribute of the graph.*'age'/],
  ['age', /features/],
  [[[1], [2], [3]], /name: values/],
])('%j is refused', (features, message) =>
  expectFailure(() => fit(named, { features }), 'INVALID_ARGUMENT', message),
);

test('a named method takes no features', () =>
  expectFailure(
    () => fit(named, { method: 'vem', features: { age: [1, 2, 3] } }),
    'INVALID_ARGUMENT',
    /features cannot be combined/,
  ));

test('features that are unknown, constant or all different tell nothing', async () => {
  const all = (value) => range(600).map(value);
  const features = {
    none: all(() => null),
    same: all(() => 'a'),
    zero: all(() => 0),
    flat: all(() => [1, 1]),
    own: all(String),
  };
  expect((await fit(clear.graph, { features })).features.map(({ gain }) => gain)).toEqual([0, 0, 0, 0, 0]);
});
