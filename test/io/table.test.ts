import { expect, test } from 'vitest';
import { readGraph } from '../../lib/index.js';
import { readTable } from '../../lib/io/read/table.js';
import { expectFailure, fileOf, fixture, read } from './files.js';

test('a node table adds attributes and isolated nodes', async () => {
  const graph = await readGraph(fixture('kite.csv'), { nodes: fixture('kite-nodes.csv'), weighted: true });
  expect(graph.ids).toEqual(['Zoë', 'Bob Ray', 'Cy', 'Dee', 'Eve']);
  expect([...graph.degrees]).toEqual([1251.75, 3.5, 1256.25, 4, 0]);
  expect(graph.attribute('age')).toEqual([31.5, null, 1200, null, 28]);
  expect(graph.attribute('team')).toEqual(['red', 'red', 'blue', null, 'blue']);
  expect(graph.notes.join()).toMatch(/Added 1 node.*no row for 1 node/);
});

test('the id column can be chosen, and ids match as spelt', async () => {
  const nodes = { path: fileOf('__proto__;who\n1,5;007\n2;7\n'), idColumn: 'who' };
  expect((await read('7 007\n', { nodes })).attribute('__proto__')).toEqual([2, 1.5]);
});

test.each([
  ['id,x\na,1\na,2\n', 'PARSE_ERROR', /line 3: .*line 2/],
  ['id,x\na,1\nb,2,3\nc,4\n', 'PARSE_ERROR', /line 3: expected 2 fields/],
  ['id,x\nq,1\n', 'AMBIGUOUS_INPUT', /`nodes.idColumn`/],
  ['id;x\na;1,234\n', 'AMBIGUOUS_INPUT', /line 2: .*`nodes.decimal`/],
])('the node table %j is refused', (table, code, message) =>
  expectFailure(read('a b\n', { nodes: fileOf(table) }), code, message),
);

test.each([
  [
    'id,zip,ok,n\na,01234,TRUE,NA\nb,99999,false,2\n',
    { id: ['a', 'b'], zip: ['01234', '99999'], ok: [true, false], n: [null, 2] },
  ],
  ['0\n1\n1\n', { 'column 1': [0, 1, 1] }],
  ['club\nMr. Hi\nOfficer\nMr. Hi\n', { club: ['Mr. Hi', 'Officer', 'Mr. Hi'] }],
  ['ann 1\nbob 2\n', { 'column 1': ['ann', 'bob'], 'column 2': [1, 2] }],
])('the table %j', async (content, expected) => {
  const { columns } = await readTable(fileOf(content));
  expect(Object.fromEntries(columns.map((column) => [column.name, column.values()]))).toEqual(expected);
});
