import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { fit, Graph, readVectors } from '../../lib/index.js';
import { vectorsByNode } from '../../lib/vectors/by-node.js';
import { zipOf } from './archives.js';
import { expectFailure, fileOf, read } from './files.js';
import { npyOf } from './npy.js';

const VALUES = [0.5, -1, 2.25, 3.5, 4, -0.125];
const vectorsOf = (content, options = {}) => readVectors(fileOf(content), options);
const plain = ({ values, notes: _, ...rest }) => ({ values: [...values], ...rest });
const floats = Buffer.from(Float32Array.from(VALUES).buffer);

test.each([
  ['floats', npyOf('<f4', '3, 2', floats), Float32Array],
  ['version 3', npyOf('<f4', '3, 2', floats, { version: 3 }), Float32Array],
  ['big-endian', npyOf('>f8', '3, 2', Buffer.from(Float64Array.from(VALUES).buffer).swap64()), Float64Array],
  [
    'half',
    npyOf('<f2', '3, 2', Uint16Array.of(0x3800, 0xbc00, 0x4080, 0x4300, 0x4400, 0xb000)),
    Float32Array,
  ],
  [
    'Fortran',
    npyOf('<f4', '3, 2', Float32Array.of(0.5, 2.25, 4, -1, 3.5, -0.125), { order: 'True' }),
    Float32Array,
  ],
  ['gzip', gzipSync(npyOf('<f4', '3, 2', floats)), Float32Array],
  ['npz', zipOf({ 'x.npy': npyOf('<f4', '3, 2', floats) }), Float32Array],
])('.npy is read: %s', async (_, bytes, Type) => {
  expect(await vectorsOf(bytes)).toEqual({ values: Type.from(VALUES), dimension: 2, notes: [] });
});

test('a large .npy of integers is read from the disk in pieces', async () => {
  const given = BigInt64Array.from({ length: 1_200_000 }, (_, i) => BigInt(i - 5));
  const { values } = await vectorsOf(npyOf('<i8', '400000, 3', given, { order: 'True' }));
  expect(values.every((value, i) => value === (i % 3) * 400_000 + Math.floor(i / 3) - 5)).toBe(true);
});

const named = { ids: ['a', 'b', 'c'] };
test.each([
  ['0.5,-1\n2.25,3.5\n4,-0.125', {}],
  ['0,1\n0.5,-1\n2.25,3.5\n4,-0.125', {}],
  [',0,1\n0,0.5,-1\n1,2.25,3.5\n2,4,-0.125', {}],
  ['x;y\n0,5;−1\n2,25;3,5\n4;-0,125', {}],
  ['x,y,label\n0.5,-1,1\n2.25,3.5,0\n4,-0.125,1', { attributes: { label: [1, 0, 1] } }],
  ['x\ty\tid\n0.5\t-1\t7\n2.25\t3.5\t8\n4\t-0.125\t3', { ids: [7, 8, 3] }],
  ['a,0.5,-1\nb,2.25,3.5\nc,4,-0.125', named],
  ['"x" "y"\n"a" 0.5 -1\n"b" 2.25 3.5\n"c" 4 -0.125', named],
  ['3 2\n9 0.5 -1\n4 2.25 3.5\n0 4 -0.125\n', { ids: [9, 4, 0] }],
  ['" 0.5 -1\n# 2.25 3.5\nNew York 4 -0.125 \n', { ids: ['"', '#', 'New York'] }],
  ['id,v\na,"[0.5, -1]"\nb,"[ 2.25\n 3.5 ]"\nc,"{4,-0.125}"', named],
  ['v\n"array([0.5, -1.], dtype=float32)"\n"[np.float32(2.25), np.float32(3.5)]"\n"(4, -0.125)"', {}],
  ['v\n[0.5, -1]\n[2.25, 3.5]\n[4, -0.125]', {}],
  ['a\t0.5 -1\nb\t2.25 3.5\nc\t4 -0.125', named],
  ['[[0.5,-1],[2.25,3.5],[4,-0.125]]', {}],
  ['[0.5,-1]\n[2.25,3.5]\n[4,-0.125]\n', {}],
  ['{"a":[0.5,-1],"b":[2.25,3.5],"c":[4,-0.125]}', named],
  ['{"id":["a","b","c"],"v":[[0.5,-1],[2.25,3.5],[4,-0.125]]}', named],
  [
    '{"id":"a","v":[0.5,-1],"t":"x"}\n{"id":"b","v":["2.25","3.5"]}\n{"v":[4,-0.125],"id":"c"}',
    { ...named, attributes: { t: ['x', null, null] } },
  ],
])('text is read: %j', async (text, more) => {
  expect(plain(await vectorsOf(text))).toEqual({ values: VALUES, dimension: 2, ...more });
});

test('lists are read from Parquet, across pages and groups of rows', async () => {
  const rows = Array.from({ length: 300 }, (_, i) => [i + 0.5, -1 - i, i % 7]);
  const tags = rows.map((_, i) => [null, [], ['a,b', null]][i % 3]);
  const listOf = (name, element) => [
    { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', repetition_type: 'OPTIONAL', ...element },
  ];
  const schema = [
    { name: 'root', num_children: 2 },
    ...listOf('tags', { type: 'BYTE_ARRAY', converted_type: 'UTF8' }),
    ...listOf('v', { type: 'FLOAT' }),
  ];
  const columnData = [
    { name: 'tags', data: tags },
    { name: 'v', data: rows },
  ];
  const bytes = parquetWriteBuffer({ schema, columnData, rowGroupSize: 128, pageSize: 100 });
  const { values, attributes } = await vectorsOf(Buffer.from(bytes));
  expect([...values]).toEqual(rows.flat());
  expect(attributes.tags.slice(0, 3)).toEqual([null, '[]', '["a,b",null]']);
});

test.each([
  ['7,0.5,-1\n3,2.25,3.5\n5,4,-0.125', /whole numbers in column 1 .* such as 2:3/, { idColumn: 1 }],
  ['x,y,digit\n0.5,-1,3\n2.25,3.5,3\n4,-0.125,8', /column 'digit'/, { columns: ['x:y'] }],
  ['0.5 -1 1\n2.25 3.5 0\n4 -0.125 1', /column 3/, { columns: [1, 2] }],
  [
    'u,v\n"[1.5,2]","[0.5,-1]"\n"[1,2]","[2.25,3.5]"\n"[1,2]","[4,-0.125]"',
    /'u' or in column 'v'/,
    { columns: ['v'] },
  ],
  ['{"x":[0.5,2.25,4],"y":[-1,3.5,-0.125]}', /columns.* or vectors by id/, { header: true }],
])('what is unclear is asked about: %j', async (text, message, options) => {
  await expectFailure(vectorsOf(text), 'AMBIGUOUS_INPUT', message);
  expect([...(await vectorsOf(text, options)).values]).toEqual(VALUES);
});

test.each([
  [npyOf('|O', '3,', floats), /Python objects/],
  [npyOf('<f4', '3, 2, 1', floats), /shape \(3, 2, 1\)/],
  [npyOf('<f4', '4, 2', floats), /cut short: 4 rows of 2 take 32 bytes, and it has 24/],
  [npyOf('<f4', '3, 2', floats).subarray(0, 30), /header is damaged or cut short/],
  [Buffer.concat([Buffer.from('1 2\nword '), Buffer.from('0102c0bf0304803f', 'hex')]), /word2vec's binary/],
  ['x,y\n0.5,1.5\n2.5,oops\n3.5,1.5', /line 3: expected a finite number in column 'y', got 'oops'/],
  ['oops,1.5\n2.5,0.5\n3.5,1.5', /line 1: .* column 1, got 'oops'/],
  ['e1,e2,e3\n0.5,,1.5\n2.5,,0.5', /line 2: .* column 'e2', got nothing/],
  ['x,y\n0.5,(1.5)\n2.5,(0.5)', /line 2: .* column 'y', got '\(1.5\)'/],
  ['0.5,1.5\n2.5\n3.5,1.5', /line 2: expected 2 fields, got 1/],
  ['0.5,1.5\n2.5,1,1\n3.5,1.5', /line 2: expected 2 fields, got 3/],
  ['id,x\na,0.5\nb,1.5\na,2.5', /line 4: the id 'a' in column 'id' is also on line 2/],
  ['a 0.5 1\nb 1.5\nc 1 2', /line 2: expected a name and 2 numbers, got 1/],
  ['3 2\na 0.5 1\nb 1.5 2\n', /line 1: it announces 3 vectors, and the file has 2/],
  [
    '[{"v":[0.5,1]},{"v":[1,2,3]},{"v":[1,2]}]',
    /record 2: expected a list of 2 numbers in column 'v', got one of 3/,
  ],
  ['{"v":[0.5,1]}\n{"v":[1,NaN]}', /line 2: .* value 2 of column 'v'/],
  ['id,text\na,b', /no vectors/],
])('a fault is named: %#', (content, message) => expectFailure(vectorsOf(content), 'PARSE_ERROR', message));

test('places in one street keep their digits', async () => {
  const { values } = await vectorsOf('lat,lon\n48.8583701,2.2944813\n48.8583702,2.2944819\n');
  expect([...values]).toEqual([48.8583701, 2.2944813, 48.8583702, 2.2944819]);
});

test('a table is joined by id, by row number, or by position', async () => {
  const array = npyOf('<f4', '3, 2', floats);
  const joined = (content, table, join?) => vectorsOf(content, { nodes: fileOf(table), join });
  const attributes = { t: ['p', null, 'q'] };
  expect(await joined('a 1 3\nb 2 5\nc 3 1\n', 'id,t\nc,q\nz,r\na,p\n')).toMatchObject({ attributes });
  expect(await joined(array, 'id,t\n2,q\n0,p\n')).toMatchObject({ attributes });
  const shuffled = 'id,t\n2,q\n1,\n0,p\n';
  await expectFailure(joined(array, shuffled), 'AMBIGUOUS_INPUT', /`join` to 'id' or 'position'/);
  expect(await joined(array, shuffled, 'id')).toMatchObject({ attributes });
  expect(await joined(array, shuffled, 'position')).toMatchObject({
    ids: [2, 1, 0],
    attributes: { t: ['q', null, 'p'] },
  });
  expect(await joined(array, 'id,t\na,p\nb,\nc,q\n')).toMatchObject({ ...named, attributes });
  await expectFailure(joined(array, 'id,t\na,p\n'), 'PARSE_ERROR', /each of the 3 vectors/);
});

test('the line of sizes of a node table is no node', async () => {
  const graph = await read('1 2\n2 3\n', { nodes: fileOf('3 2\n3 0.5 1\n1 1.5 2\n2 2.5 3\n') });
  expect(graph.attribute('column 2')).toEqual([1.5, 2.5, 0.5]);
});

test('as a feature, rows go to nodes by id, by number, or in order', async () => {
  const rowsOn = (edge, more = {}) =>
    vectorsByNode('it', { values: [10, 11, Number.NaN], dimension: 1, ...more }, Graph.fromEdges(edge));
  expect(rowsOn([['b', 'z']], named)).toEqual([[11], null]);
  expect(rowsOn([[1, 0]])).toEqual([[11], [10]]);
  expect(rowsOn([[3, 1]])).toEqual([null, [10]]);
  expect(rowsOn(['yx', 'xz'].map((pair) => [...pair]))).toEqual([[10], [11], null]);
  expect(() => rowsOn([['x', 'y']], named)).toThrow(/ids of the graph/);
  expect(() => rowsOn([['x', 'y']])).toThrow(/each of the 2 nodes/);
  const features = { embedding: await vectorsOf('b 0.5 1.5\na 2.5 1\n') };
  expect((await fit(await read('a b\nb c\n'), { features })).features).toMatchObject([{ kind: 'vector' }]);
});
