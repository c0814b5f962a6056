import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { readGraph } from '../../lib/index.js';
import { unpackHadoopLz4, unpackLz4 } from '../../lib/io/formats/lz4.js';
import { Cursor, checkThrift, readRuns } from '../../lib/io/formats/parquet-bytes.js';
import { spellingOf } from '../../lib/io/formats/parquet-values.js';
import { readTable } from '../../lib/io/read/table.js';
import { edgesOf, expectFailure, fileOf, fixture, folderOf, namedFileOf, read } from './files.js';

const hex = (digits) => Buffer.from(digits, 'hex');

/** Each column is its values, or `{ data, type, encoding }`. */
function parquetOf(columns, options = {}) {
  const columnData = Object.entries(columns).map(([name, column]) =>
    Array.isArray(column) ? { name, data: column } : { name, ...column },
  );
  return Buffer.from(parquetWriteBuffer({ columnData, ...options }));
}

const FIXED = 'FIXED_LEN_BYTE_ARRAY';
const logical = (type, kind, more = {}) => ({ type, logical_type: { type: kind, ...more } });

test.each([
  [{ type: FIXED, converted_type: 'DECIMAL' }, hex('00112210f47de980bd'), '1234567890123456701'],
  [logical(FIXED, 'DECIMAL', { scale: 3 }), hex('ffce'), '-0.05'],
  [{ type: 'INT64', converted_type: 'DECIMAL', scale: 2 }, 700n, '7'],
  [{ type: 'INT64', converted_type: 'UINT_64' }, -1n, '18446744073709551615'],
  [logical('INT32', 'INTEGER', { isSigned: false }), -1, '4294967295'],
  [logical('INT64', 'TIMESTAMP', { unit: 'NANOS' }), -1n, '1969-12-31T23:59:59.999999999Z'],
  [{ type: 'INT64', converted_type: 'TIMESTAMP_MICROS' }, 1000n, '1970-01-01T00:00:00.001Z'],
  [{ type: 'INT64', converted_type: 'TIMESTAMP_MILLIS' }, 2n ** 63n - 1n, '9223372036854775807'],
  [{ type: 'INT96' }, hex('05000000000000008d3d2500'), '1970-01-02T00:00:00.000000005Z'],
  [{ type: 'FLOAT' }, Math.fround(0.7), '0.7'],
  [{ type: 'FLOAT' }, Math.fround(-1.2345e-30), '-1.2345e-30'],
  [{ type: 'FLOAT' }, 2 ** 24, '16777216'],
  [logical(FIXED, 'FLOAT16'), hex('662e'), '0.1'],
  [logical(FIXED, 'UUID'), hex('0123456789abcdef'.repeat(2)), '01234567-89ab-cdef-0123-456789abcdef'],
  [{ type: FIXED, converted_type: 'INTERVAL' }, hex('0100'), '0100'],
  [logical('BYTE_ARRAY', 'JSON'), Buffer.from('12345678901234567891'), '12345678901234567891'],
  [logical('BYTE_ARRAY', 'JSON'), Buffer.from('"open'), '"open'],
  [logical('BYTE_ARRAY', 'STRING'), hex('61ff'), '61ff'],
])('a value of %j is spelt exactly: %#', (element, stored, expected) => {
  expect(spellingOf(element, {})(stored)).toBe(expected);
});

test.each([
  ['PLAIN', 'BOOLEAN', (i) => i % 3 === 0],
  ['RLE', 'BOOLEAN', (i) => i % 3 === 0],
  ['RLE_DICTIONARY', 'STRING', (i) => `é, "${i % 37}`],
  ['DELTA_BINARY_PACKED', 'INT32', (i) => 7 - i * i],
  ['DELTA_BINARY_PACKED', 'INT64', (i) => 2n ** 62n - BigInt(i)],
  ['DELTA_LENGTH_BYTE_ARRAY', 'STRING', (i) => `node${i}`],
  ['DELTA_BYTE_ARRAY', 'STRING', (i) => `node${i}`],
  ['BYTE_STREAM_SPLIT', 'DOUBLE', (i) => i / 7],
])('%s of %s is decoded across pages and groups', async (encoding, type, valueAt) => {
  const data = Array.from({ length: 500 }, (_, i) => (i % 11 === 4 ? null : valueAt(i)));
  const content = parquetOf(
    { id: [...data.keys()], x: { data, type, encoding } },
    { rowGroupSize: 200, pageSize: 300 },
  );
  const { columns } = await readTable(fileOf(content));
  expect(columns[1].cells).toEqual(data.map((value) => String(value ?? '')));
});

test('bytes are text, unless their column or one that shares ids with it has others', async () => {
  const bytes = (...values) => ({ data: values.map(hex), type: 'BYTE_ARRAY' });
  expect(edgesOf(await read(parquetOf({ from: bytes('61', '62'), to: bytes('62', 'ff') })))).toBe(
    '61-62 62-ff',
  );
  const beside = parquetOf({ from: bytes('61', '62'), to: bytes('62', '63'), blob: bytes('00', 'ff') });
  expect(edgesOf(await read(beside))).toBe('a-b b-c');
});

test('a spare column may hold anything', async () => {
  const graph = await read(
    parquetOf({ from: ['a', 'b'], to: ['b', 'c'], page: ['x'.repeat(2 ** 21), '\0'] }),
  );
  expect(edgesOf(graph)).toBe('a-b b-c');
  expect(graph.notes.join()).toMatch(/'page' by their SHA-256/);
});

test("pandas's named range index is a column, if it fits the rows", async () => {
  const withIndex = (value) =>
    parquetOf({ to: [1, 1, 2], kind: [7, 8, 9] }, { kvMetadata: [{ key: 'pandas', value }] });
  const range = (stop) =>
    JSON.stringify({ index_columns: [{ kind: 'range', name: 'from', start: 30, stop, step: -10 }] });
  expect(edgesOf(await read(withIndex(range(0)), { columns: ['from', 'to'], directed: true }))).toBe(
    '30-1 20-1 10-2',
  );
  expect(edgesOf(await read(withIndex(range(0)), { columns: [1, 2] }))).toBe('1-7 1-8 2-9');
  for (const value of [range(-50), '{']) {
    expect((await readTable(fileOf(withIndex(value)))).columns.map(({ name }) => name)).toEqual([
      'to',
      'kind',
    ]);
  }
});

test("LZ4 is read with and without Hadoop's sizes", () => {
  const block = hex('2f6162020001102e');
  const text = `${'ab'.repeat(11)}.`;
  const framed = Buffer.concat([hex('0000001700000008'), block]);
  for (const bytes of [unpackLz4(block, 23), unpackHadoopLz4(block, 23), unpackHadoopLz4(framed, 23)])
    expect(Buffer.from(bytes).toString()).toBe(text);
  expect(() => unpackLz4(block, 10)).toThrow(/out of range/);
});

test('a false length allocates nothing', () => {
  expect([...readRuns(hex('feffffff0f01'), 1, 3)]).toEqual([1, 1, 1]);
  expect(() => checkThrift(new Cursor(hex('19fcffffff0e')), 100)).toThrow(/too long/);
});

const part = (from, to) => parquetOf({ from: [from], to: [to] });

test('a folder of parts is one table, with the keys of its partitions', async () => {
  const folder = folderOf({
    _SUCCESS: '',
    'day=a%2Fb/.part-2.parquet.crc': 'crc',
    'day=a%2Fb/part-10.parquet': parquetOf({ to: ['c'], from: ['b'] }),
    'day=a%2Fb/part-2.parquet': part('a', 'b'),
    'day=c/part-0.parquet': part('c', 'd'),
  });
  expect(edgesOf(await readGraph(folder))).toBe('a-b b-c c-d');
  expect((await readTable(folder)).columns[2]).toMatchObject({ name: 'day', cells: ['a/b', 'a/b', 'c'] });
});

test.each([
  [{}, 'IO_ERROR', /folder, and has no files/],
  [{ 'edges.csv': 'a,b\n' }, 'IO_ERROR', /'edges.csv' in it is not Parquet/],
  [{ '_delta_log/0.json': '{}', 'a.parquet': part(1, 2) }, 'IO_ERROR', /Delta Lake/],
  [
    { edges: part(1, 2), nodes: parquetOf({ id: [1] }) },
    'PARSE_ERROR',
    /part 'nodes': expected the columns of 'edges'/,
  ],
  [{ a: part(1, 2), b: part(1, 2).subarray(0, 30) }, 'PARSE_ERROR', /part 'b': .*damaged/],
])('other folders are refused: %#', (files, code, message) =>
  expectFailure(readGraph(folderOf(files)), code, message),
);

const program = namedFileOf(
  'read.cjs',
  `require(${JSON.stringify(join(__dirname, '../..'))}).readGraph(process.argv[2] ?? ${JSON.stringify(fixture('kite.parquet'))})
    .then((graph) => console.log('edges', graph.edgeCount), (error) => console.log(error.code, error.message));`,
);

test('a decoder that runs out of memory leaves the process alive', () => {
  // A footer of twelve lists, each of a million empty structures.
  const list = Buffer.concat([hex('19fc808040'), Buffer.alloc(2 ** 20)]);
  const footer = Buffer.concat([hex('1502'), ...Array(12).fill(list), hex('00')]);
  const length = Buffer.alloc(4);
  length.writeUInt32LE(footer.length);
  const path = fileOf(Buffer.concat([Buffer.from('PAR1'), footer, length, Buffer.from('PAR1')]));
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=128', program, path], {
    encoding: 'utf8',
  });
  expect(stdout).toMatch(/^TOO_LARGE .*memory/);
});

test('a preload does not reach the decoder', () => {
  const preload = namedFileOf(
    'preload.cjs',
    "console.log('hello'); while (!require('node:worker_threads').isMainThread);",
  );
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
  const { stdout } = spawnSync(process.execPath, [program], { env, encoding: 'utf8', timeout: 60_000 });
  expect(stdout).toBe('hello\nedges 4\n');
});

test('Parquet is read under --watch', async () => {
  const child = spawn(process.execPath, ['--watch', program]);
  let output = '';
  for await (const chunk of child.stdout) {
    output += chunk;
    if (/edges|Cannot|Completed|Failed/.test(output)) break;
  }
  child.kill();
  expect(output).toContain('edges 4');
});

const knows = (flag) => process.allowedNodeEnvironmentFlags.has(flag);

// WebAssembly does not load under it.
test.runIf(knows('--allow-addons') && process.env.BLOCKFIT_BACKEND !== 'wasm')(
  'the permission model is told what to allow',
  () => {
    const flags = [
      knows('--permission') ? '--permission' : '--experimental-permission',
      '--allow-fs-read=*',
      '--allow-addons',
    ];
    const run = (...more) =>
      spawnSync(process.execPath, [...flags, ...more, program], { encoding: 'utf8' }).stdout;
    expect(run()).toMatch(/^IO_ERROR .*--allow-worker/);
    expect(run('--allow-worker')).toBe('edges 4\n');
  },
);

test('decoding can be aborted', () =>
  expectFailure(read(part(1, 2), { signal: AbortSignal.timeout(5) }), 'ABORTED', /./));
