import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readGraph, readLayers, writeLabels } from '../../lib/index.js';
import { edgesOf, expectFailure, fileOf, namedFileOf, read } from './files.js';

const json = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const lines = (records) => records.map(json).join('\n');
const EDGES = [
  ['a', 'b', 2],
  ['b', 'c', 0.5],
];
const each = (make) => EDGES.map((edge) => make(...edge));
const records = each((source, target, weight) => ({ source, target, weight }));
const nodes = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
const node = (id) => ({ type: 'node', id, labels: ['Tree'], properties: { kind: id === 'c' ? 'y' : 'x' } });
const neo4j = lines([
  ...['a', 'b', 'c'].map(node),
  ...each((from, to, weight) => ({
    type: 'relationship',
    id: '0',
    label: 'R',
    start: node(from),
    end: node(to),
    properties: { weight },
  })),
]);

test.each([
  ['JSON Lines', lines(records)],
  [
    'untidy JSON Lines',
    `\ufeff\r\n${json(records[0])}\r\n\r\n{"tags":[1],"weight":0.5,"target":"c","source":"b"}\r\n`,
  ],
  ["jq's stream", records.map((record) => JSON.stringify(record, null, 2)).join('\n')],
  ['lines of lists', lines(EDGES)],
  ['lines with inner fields', lines(each((from, to, weight) => ({ from, to, data: { weight } })))],
  ["Neo4j's lines", neo4j],
  ['records with from and to', each((from, to, weight) => ({ from, to, weight }))],
  ['a list of lists', EDGES],
  ["networkx's edges with data", each((from, to, weight) => [from, to, { weight }])],
  ['plain ids and lists', { nodes: ['a', 'b', 'c'], edges: EDGES }],
  ['edges alone', { edges: records }],
  ["pandas's table", { schema: { fields: [] }, data: records }],
  ["pandas's split", { columns: ['source', 'target', 'weight'], index: [0, 0], data: EDGES }],
  ["pandas's index", { ...records }],
  ["pandas's columns", { source: { 0: 'a', 1: 'b' }, target: { 0: 'b', 1: 'c' }, weight: { 0: 2, 1: 0.5 } }],
  ['lists as columns', { from: ['a', 'b'], to: ['b', 'c'], weight: [2, 0.5] }],
  ['vis-network', { nodes, edges: each((from, to, value) => ({ from, to, value })), options: {} }],
  [
    'an inner weight',
    { nodes, edges: each((source, target, weight) => ({ source, target, data: { weight } })) },
  ],
  [
    'an own weight first',
    { nodes, edges: each((source, target, w) => ({ source, target, w, data: { year: 1 } })) },
  ],
  [
    "D3's simulated links",
    { nodes, links: each((from, to, value) => ({ source: { id: from }, target: { id: to }, value })) },
  ],
  [
    'VOSviewer',
    {
      network: {
        items: nodes,
        links: each((source_id, target_id, strength) => ({ source_id, target_id, strength })),
      },
    },
  ],
  ['the JSON Graph Format', { graph: { nodes: { a: {}, b: {}, c: {} }, edges: records } }],
  ["networkx's graph attributes", { graph: { nodes: [1], edges: 9 }, nodes, links: records }],
])('%s gives the edges and their weights', async (_, content) => {
  expect(edgesOf(await read(json(content), { weighted: true }))).toBe('a-b:2 b-c:0.5');
});

test('the options of tables apply to records', async () => {
  expect(edgesOf(await read(json(records), { columns: ['target', 'source'], directed: true }))).toBe(
    'b-a c-b',
  );
  const layers = await readLayers(fileOf(gzipSync(lines(records))), { layer: 'weight', format: 'jsonl' });
  expect(Object.values(layers).map(edgesOf)).toEqual(['a-b', 'b-c']);
});

test('one line is JSON Lines by its name, and long ids keep their digits', async () => {
  const path = namedFileOf('a.ndjson', '{"source":12345678901234567891,"target":"x,\\"y"}\n');
  expect((await readGraph(path)).ids).toEqual(['12345678901234567891', 'x,"y']);
});

test('from and to give a direction, and are no weight', async () => {
  const content = json({ nodes: [{ id: 1 }, { id: 2 }], edges: [{ from: 2, to: 1 }] });
  expect(edgesOf(await read(content, { directed: true, weighted: true }))).toMatch(/^2-1(:1)?$/);
});

const kinds = { a: 'x', b: 'x', c: 'y' };
const rows = Object.entries(kinds).map(([id, kind]) => ({ id, kind }));

test.each([
  ['records', rows],
  ['JSON Lines', lines(rows)],
  ["Neo4j's lines", neo4j],
  ['an object by id', Object.fromEntries(rows.map(({ id, kind }) => [id, { kind }]))],
  ['an object by id that repeats it', Object.fromEntries(rows.map((row) => [row.id, row]))],
  ["pandas's columns by id", { kind: kinds }],
  ["pandas's columns by row", { id: { ...Object.keys(kinds) }, kind: { ...Object.values(kinds) } }],
  ["pandas's split", { columns: ['kind'], index: ['a', 'b', 'c'], data: [['x'], ['x'], ['y']] }],
  ['the nodes of a graph', { links: records, nodes: rows.map((data) => ({ data })) }],
])('%s is a node table', async (_, table) => {
  const graph = await read(lines(records), { nodes: fileOf(json(table)) });
  expect([graph.attributeNames, graph.attribute('kind')]).toEqual([['kind'], ['x', 'x', 'y']]);
});

test('an object of plain values is the attribute `value`', async () => {
  expect((await read(lines(records), { nodes: fileOf(json(kinds)) })).attribute('value')).toEqual([
    'x',
    'x',
    'y',
  ]);
});

test('our own JSON labels are a node table', async () => {
  const named = 'graph [ node [ id 0 label "007" ] node [ id 1 label "0" ] node [ id 2 label "=c" ] ]';
  const padded = json({ nodes: [{ id: ' a' }, { id: 'a' }, { id: '1e5' }], links: [] });
  for (const content of [named, padded]) {
    const path = namedFileOf('labels.json', '');
    await writeLabels(path, await read(content), { labels: [1, 0, 1] });
    expect((await read(content, { nodes: path })).attribute('community')).toEqual([1, 0, 1]);
  }
});

test.each([
  [`${lines(records)}\n\n{"source":"c"}\n`, /line 4: expected node ids/],
  [`${lines(records)}\n{"source":"c",\n`, /line 3: expected the rest/],
  [`${lines(records)}\n{source:1}\n`, /line 3: expected valid JSON/],
  [`${lines(records)}\n[1,2]\n`, /line 3: expected an object/],
  [[{ from: 'a\nb', to: 'b' }, { from: 'b', to: 'c' }, { from: 'c' }], /record 3: expected node ids/],
  [
    lines([
      { id: 'a', near: ['b'] },
      { id: 'b', near: [] },
    ]),
    /not lists/,
  ],
  [[[1, 2], [0], [0]], /a list of 2 values/],
  [{ a: { b: 1 }, b: { a: 1 } }, /"source" and "target"/],
  [{ from: [1, 2], to: [2] }, /list 'to': expected 2 values/],
])('%j is refused', (content, message) => expectFailure(read(json(content)), 'PARSE_ERROR', message));

test('lists of members are no node table', () =>
  expectFailure(
    read(lines(records), { nodes: fileOf('{"0":["a"],"1":["b"]}') }),
    'AMBIGUOUS_INPUT',
    /none of the graph's ids/,
  ));

test('two long lists are asked about', () =>
  expectFailure(read('[[0,1,2,3],[1,2,3,0]]'), 'AMBIGUOUS_INPUT', /`format`/));

test('a comment in a file that is named as JSON is reported as such', () =>
  expectFailure(
    readGraph(namedFileOf('a.jsonl', `// note\n${lines(records)}`)),
    'PARSE_ERROR',
    /line 1: expected valid JSON/,
  ));
