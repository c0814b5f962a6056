import { expect, test } from 'vitest';
import { loadFit } from '../../lib/index.js';
import { npyOf } from '../io/npy.js';
import { shell } from './shell.js';

/** Two clouds, which take turns. */
const POINTS = Array.from({ length: 80 }, (_, i) => [Math.sin(i * i) + 50 * (i % 2), Math.cos(3 * i * i)]);
const titleOf = (i) => (i % 2 ? 'deep sea' : 'dry land');
const rows = (spell) => POINTS.map((point, i) => `${spell(point, i)}\n`).join('');
const FILES = {
  'v.csv': `id,title,v\n${rows((point, i) => `p${i},${titleOf(i)},"[${point}]"`)}`,
  'v.npy': npyOf('<f8', '80, 2', Float64Array.from(POINTS.flat())),
  'titles.csv': `id,title\n${rows((_, i) => `p${i},${titleOf(i)}`)}`,
  'bare.csv': rows((point, i) => `${i % 2},${point}`),
};

test('a table of vectors is clustered, titled, written and saved', async () => {
  const { json, ok, read, path } = shell(FILES);
  const answer = await json(
    'fit v.csv --vectors -k 2 --features title --save v.fit --report v.html --runs 2',
  );
  expect(answer).toMatchObject({
    sizes: [40, 40],
    vectors: { count: 80, dimension: 2, metric: 'euclidean' },
  });
  expect(answer.communities.map(({ title }) => title).join()).toContain('sea');
  expect(read('v.communities.csv')).toMatch(/^id,community,.*,outlierScore,stability\np0,/);
  expect((await loadFit(path('v.fit'))).outlierScores).toHaveLength(80);
  expect(read('v.html')).toContain('sea');
  // Its own labels may be replaced.
  expect((await ok('fit v.npy --nodes titles.csv --metric cosine --neighbors 5')).stdout).toMatch(
    /5 nearest \(cosine\)/,
  );
  expect(read('v.communities.csv')).toMatch(/\np79,/);
  expect((await ok('fit - --vectors --columns 2:3 -o -', FILES['bare.csv'])).stdout).toMatch(/\n79,/);
});

test.each([
  ['v.npy --directed', 2, /--directed does not apply to vectors/],
  ['v.npy --method leiden', 2, /--method does not apply to vectors/],
  ['net.csv --metric cosine', 2, /--metric needs --vectors/],
  ['v.npy --features title', 2, /--features needs the column 'title'/],
  ['bare.csv --vectors', 1, /set --columns, such as 2:3, or --id-column/],
  ['net.csv --feature-vectors bare.csv', 1, /set --feature-columns, such as 2:3, or --feature-id/],
  ['v.csv', 1, /set --columns.*give --vectors/],
  ['v.npy --join id', 2, /--join needs --nodes/],
  ['net.csv --feature-id 1', 2, /--feature-id needs --feature-vectors/],
  ['net.csv --feature-vectors v.csv -o v.csv', 2, /is an input/],
])('fit %s is refused', (line, code, message) => shell(FILES).fails(`fit ${line}`, code, message));

test('a file of vectors is one feature, by id or in the order of the node table', async () => {
  // Each node has three links in its cloud and one outside, and they appear in another order than the rows.
  const links = rows((_, i) =>
    [2, 14, 34, 7].map((step) => `p${79 - i},p${(79 - i + step) % 80}`).join('\n'),
  );
  const { json } = shell({ ...FILES, 'links.csv': `from,to\n${links}` });
  const byId = await json('fit links.csv --feature-vectors v.csv');
  expect(byId).toMatchObject({ features: [{ name: 'v.csv', kind: 'vector' }] });
  expect(byId.features[0].gain).toBeGreaterThan(0);
  const inOrder = await json('fit links.csv --nodes titles.csv --features title --feature-vectors v.npy');
  expect(inOrder.features.map(({ name, gain }) => [name, gain > 0])).toEqual([
    ['title', true],
    ['v.npy', true],
  ]);
});

test('a column of titles stays whole, and a column that is a feature is no coordinate', async () => {
  const { json, ok } = shell({
    ...FILES,
    'one.csv': `title\n${rows((_, i) => titleOf(i))}`,
    'xy.csv': `price,x,y\n${rows((point, i) => `${i}.5,${point}`)}`,
  });
  const titled = await json('fit v.npy --nodes one.csv --features title -k 2');
  expect(titled.communities.map(({ title }) => title).join()).toContain('sea');
  const dimensionOf = async (flags) => (await json(`fit xy.csv --vectors ${flags}`)).vectors.dimension;
  expect(await dimensionOf('--features price')).toBe(2);
  expect(await dimensionOf('--features price --columns 1:3')).toBe(3);
  expect((await ok('fit xy.csv --columns x,y --no-output')).stderr).toMatch(/fractions.*--vectors/);
});

test.each([0, 1])('a shuffled table of nodes numbered from %i is asked about', async (first) => {
  // The numbers of one cloud's rows are the lower half, and so say nothing of the row of that number.
  const idOf = (row) => first + 40 * (row % 2) + ((row % 80) >> 1);
  const { json, fails } = shell({
    ...FILES,
    'links.csv': `from,to\n${rows((_, i) => [2, 14, 34, 7].map((step) => `${idOf(i)},${idOf(i + step)}`).join('\n'))}`,
    'rows.csv': `paper,title\n${rows((_, i) => `${idOf(i)},${titleOf(i)}`)}`,
  });
  const line = 'fit links.csv --nodes rows.csv --feature-vectors v.npy';
  await fails(line, 1, /set --join to 'id' or 'position'/);
  const gainOf = async (join) => (await json(`${line} --join ${join} --save a.fit`)).features[0].gain;
  expect(await gainOf('position')).toBeGreaterThan(await gainOf('id'));
  await fails('fit links.csv --update a.fit', 2, /'v.npy'.*give --feature-vectors/);
});
