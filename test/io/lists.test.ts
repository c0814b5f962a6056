import Graphology from 'graphology';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import {
  covariate,
  describeCommunities,
  fit,
  fitCovariates,
  Graph,
  readGraph,
  renderReport,
  writeLabels,
} from '../../lib/index.js';
import { edgesOf, expectFailure, fileOf, namedFileOf, read } from './files.js';

const json = JSON.stringify;
const EDGES = 'source,target\na,b\nb,c\n';
const TAGS = [['x', 'y, "z"'], [], null];
const bio = ['two\rlines\r\nor three', 'b', 'c'];
const records = ['a', 'b', 'c'].map((id, node) => ({ tags: TAGS[node], id, bio: bio[node] }));

function parquetOf(type, data) {
  const schema = [
    { name: 'root', num_children: 3 },
    { name: 'tags', repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', repetition_type: 'OPTIONAL', ...type },
    ...['id', 'bio'].map((name) => ({ name, repetition_type: 'REQUIRED', ...TEXT })),
  ];
  const columnData = Object.entries({ tags: data, id: ['a', 'b', 'c'], bio }).map(([name, own]) => ({
    name,
    data: own,
  }));
  return Buffer.from(parquetWriteBuffer({ columnData, schema }));
}
const TEXT = { type: 'BYTE_ARRAY', converted_type: 'UTF8' };

test.each([
  ['records', json(records)],
  ['JSON Lines', records.map((record) => json(record)).join('\n')],
  ['rows by id', json(Object.fromEntries(records.map(({ id, tags }) => [id, { tags }])))],
  ['columns', json({ id: ['a', 'b', 'c'], tags: TAGS })],
  ['Parquet', parquetOf(TEXT, TAGS)],
])('a node table in %s has lists', async (_, table) =>
  expect((await read(EDGES, { nodes: fileOf(table) })).attribute('tags')).toEqual(TAGS),
);

test.each([
  ['FLOAT', [[0.5, null], null, [2]], [Float32Array.of(0.5, Number.NaN), null, Float32Array.of(2)]],
  ['INT64', [[7n, 2n ** 60n], [], [null]], [[7, String(2n ** 60n)], [], [null]]],
])('Parquet lists of %s keep their values, and have no number as columns', async (type, data, expected) => {
  const graph = await read(EDGES, { nodes: { path: fileOf(parquetOf({ type }, data)), idColumn: 1 } });
  expect(graph.attribute('tags')).toEqual(expected);
});

test.each([
  [EDGES, { b: ['x'], a: ['y', 'z'], c: null }, [['y', 'z'], ['x'], null]],
  ['0,1\n', { 0: [5], 1: [6] }, [[5], [6]]],
  ['source,target\nname,b\nb,c\n', { name: ['x'], b: [], c: ['y'] }, [['x'], [], ['y']]],
])('a list for each id is a node table: %#', async (edges, table, expected) =>
  expect((await read(edges, { nodes: fileOf(json(table)) })).attribute('value')).toEqual(expected),
);

test('a list for each id is a graph, with its lone nodes', async () => {
  const graph = await read(json({ a: ['b', 3], b: ['a'], lone: [] }), { directed: true });
  expect([graph.ids, edgesOf(graph)]).toEqual([['a', 'b', 3, 'lone'], 'a-b a-3 b-a']);
  await expectFailure(read(json({ a: ['a'], b: [0.5] })), 'PARSE_ERROR', /neighbours of 'b'.*0\.5/);
});

test('lists that name none of the keys are asked about', async () => {
  const text = json({ u: ['a', 'b'], v: ['b', 'c'] });
  await expectFailure(read(text), 'AMBIGUOUS_INPUT', /'adjlist'.*`columns`/);
  expect(edgesOf(await read(text, { columns: ['u', 'v'] }))).toBe('a-b b-c');
  expect((await read(text, { format: 'adjlist' })).edgeCount).toBe(4);
});

test('graphology and JSON graphs keep lists of single values', async () => {
  const network = new Graphology();
  for (const { id, tags } of records) network.addNode(id, { tags, deep: [{}] });
  for (const graph of [Graph.fromGraphology(network), await read(json(network.export()))])
    expect([graph.attributeNames, graph.attribute('tags')]).toEqual([['tags'], TAGS]);
});

test('nobody can change the lists of a graph', async () => {
  const given = [['x'], Float32Array.of(1), null];
  const graph = (await read(EDGES)).withAttribute('own', given);
  given[0].push('y');
  graph.attribute('own')[1].fill(2);
  expect(graph.subgraph([1, 0]).attribute('own')).toEqual([Float32Array.of(1), ['x']]);
});

test('descriptions, reports, GEXF and covariates cope with lists', async () => {
  const graph = (await read(EDGES)).withAttribute('tags', TAGS);
  const result = await fit(graph);
  const { attributes, communities } = await describeCommunities(graph, result, { nodeLabel: 'tags' });
  expect([attributes, communities[0].leaderNames.toSorted()]).toEqual([[], ['b', 'c', 'x, y, "z"']]);
  expect(await renderReport(graph, result)).toContain('<html');
  const path = namedFileOf('out.gexf', '');
  await writeLabels(path, graph, result);
  expect((await readGraph(path)).attribute('tags').map(JSON.parse)).toEqual(TAGS);
  await expectFailure(
    fitCovariates(graph, { tags: covariate.same(graph.attribute('tags')) }),
    'INVALID_COVARIATE',
    /'tags'.*'a'|'a'.*'tags'/,
  );
});
