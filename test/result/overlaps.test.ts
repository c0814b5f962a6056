import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import {
  describeCommunities,
  fitOverlapping,
  Graph,
  idsByCommunity,
  loadFit,
  overlappingNmi,
  readGraph,
  renderReport,
  saveFit,
  writeLabels,
} from '../../lib/index.js';
import { shell } from '../cli/shell.js';
import { CHOIR, circles } from '../fit/circles.js';
import { edgeList } from '../fit/networks.js';
import { expectFailure, range } from '../helpers.js';
import { fileOf } from '../io/files.js';

const small = Graph.fromEdges([
  ['=ann', 'bob'],
  ['bob', 'cy'],
]);
const shares = { offsets: [0, 1, 3, 4], indices: [0, 0, 1, 1], values: [1, 0.25, 0.75, 1] };
const given = { labels: [0, 1, 1], shares };

let graph: Graph;
let result: Awaited<ReturnType<typeof fitOverlapping>>;
beforeAll(async () => {
  const drawn = circles(1000, CHOIR, 0.3, 2);
  graph = Graph.fromEdges(edgeList(drawn).map(([a, b]) => [`n${a}`, `n${b}`]));
  result = await fitOverlapping(graph);
});

async function written(labelling, options) {
  const path = fileOf('');
  await writeLabels(path, small, labelling, options);
  return readFileSync(path, 'utf8');
}

test('labels have a row for each membership, the main one first', async () => {
  expect(await written(given, { format: 'csv' })).toBe(
    "id,community,share,isMain\n'=ann,0,1,true\nbob,1,0.75,true\nbob,0,0.25,false\ncy,1,1,true\n",
  );
  expect(JSON.parse(await written(given, { format: 'json' }))[2]).toEqual({
    id: 'bob',
    community: 0,
    share: 0.25,
    isMain: false,
  });
  const gexf = await readGraph(fileOf(await written(given, { format: 'gexf' })), { format: 'gexf' });
  expect([gexf.attribute('communities')[1], gexf.attribute('shares')[1]]).toEqual(['1|0', '0.75|0.25']);
  await expectFailure(() => written(given, { format: 'csv', rows: 'edges' }), 'INVALID_ARGUMENT', /rows/);
});

test("one row a node is asked for, or follows if `shares` is the caller's own or no longer holds the labels", async () => {
  const plain = "id,community\n'=ann,0\nbob,1\ncy,1\n";
  expect(await written(given, { format: 'csv', rows: 'nodes' })).toBe(plain);
  for (const own of [
    [0.2, 0.8],
    null,
    { ...shares, indices: [1, 0, 1, 1] },
    { ...shares, offsets: [0, 9, 3, 4] },
  ])
    expect(await written({ ...given, shares: own }, { format: 'csv' })).toBe(plain);
});

test('a saved fit, also from JSON, follows its nodes into another order', async () => {
  const reversed = graph.subgraph(range(1000).reverse());
  for (const source of [result, JSON.parse(JSON.stringify(result))]) {
    const path = fileOf('');
    await saveFit(path, graph, source);
    expect((await loadFit(path)).members).toEqual(result.members);
    const moved = await loadFit(path, reversed);
    expect(idsByCommunity(moved)).toEqual(idsByCommunity(result).map((ids) => ids.reverse()));
    expect(overlappingNmi(result, moved)).toBe(1);
    expect([...moved.members[10]]).toEqual([...result.members[10]].map((node) => 999 - node).reverse());
  }
});

test('descriptions count the members in common, also of a community without main nodes', async () => {
  const { communities } = await describeCommunities(graph, result);
  const sets = idsByCommunity(result);
  expect(communities.map(({ memberCount }) => memberCount)).toEqual(sets.map(({ length }) => length));
  for (const { label, overlaps, sharedCount } of communities) {
    const common = sets.map((ids, other) => ({
      label: other,
      count: ids.filter((id) => sets[label].includes(id)).length,
    }));
    const best = common
      .filter((other) => other.label !== label && other.count > 0)
      .sort((a, b) => b.count - a.count);
    expect(overlaps).toEqual(best.slice(0, 5));
    expect(sharedCount).toBe(
      sets[label].filter((id) => sets.filter((ids) => ids.includes(id)).length > 1).length,
    );
  }
  expect(communities[10]).toMatchObject({
    size: 0,
    memberCount: 40,
    title: expect.stringMatching(/^n\d+.*no\. 10/),
  });
  expect(sets[10]).toEqual(expect.arrayContaining(communities[10].leaders));
  expect(await renderReport(graph, result, { scripts: false })).toMatch(
    /40 of 1,000 nodes are in more than one/,
  );
});

test('the command line samples, fits, saves and compares overlaps, and reads their main rows as labels', async () => {
  const sh = shell();
  await sh.ok(
    'sample --model lfr -n 600 --overlap 0.3 --min-degree 15 --max-size 100 -o g.csv --labels truth.csv',
  );
  expect((await sh.ok('fit g.csv --overlap --save g.fit')).stdout).toMatch(
    /nodes in more than one.*Overlaps with/s,
  );
  await sh.ok('fit g.csv --overlap');
  await sh.ok('fit g.csv --load g.fit -o g.json');
  await sh.ok('fit g.csv --load g.fit -o main.csv --output-rows nodes');
  expect((await sh.json('compare --overlap truth.csv g.communities.csv')).overlappingNmi).toBeGreaterThan(
    0.9,
  );
  expect((await sh.json('compare --overlap g.fit g.json')).overlappingNmi).toBe(1);
  await sh.ok('fit g.csv --load g.fit -o g.gexf');
  expect((await sh.json('compare --overlap g.gexf g.fit')).overlappingNmi).toBe(1);
  await sh.fails('compare --overlap truth.csv net.csv:target', 1, /No node has a label in both/);
  expect((await sh.ok('fit g.csv --update g.fit --no-output')).stderr).toMatch(/keeps only the main one/);
  await sh.fails('predict g.csv --load g.fit', 2, /overlapping fit cannot predict/);
  for (const file of ['g.communities.csv', 'g.json'])
    expect(await sh.json(`compare main.csv ${file}`)).toMatchObject({ nodeCount: 600, nmi: 1 });
  await sh.fails('fit g.csv --overlap --min-size 5', 2, /--min-size does not apply to an overlapping fit/);
});

test("a column `isMain` in a file with one row a node is the user's own, and drops no row", async () => {
  const sh = shell({ 'own.csv': 'id,community,isMain\nann,0,true\nbob,0,false\ncy,1,true\n' });
  expect((await sh.json('compare own.csv own.csv')).nodeCount).toBe(3);
});
