import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { Graph, readGraph, readLayers, readTimeline } from '../../lib/index.js';
import { zipOf } from './archives.js';
import { edgesOf, expectFailure, fileOf } from './files.js';

const read = (content, options = {}) => readTimeline(fileOf(content), { time: 'at', ...options });
const summaryOf = (slices) => slices.map((slice) => `${slice.time} ${edgesOf(slice)}`.trim());
const LOG = 'from,to,at\nc,d,2024-01-17\na,b,2024-01-01 08:00\nb,c,2024-01-07T23:59:59Z\nb,a,2024-01-02\n';

test('slices are evenly spaced, and have only the nodes with an edge', async () => {
  const slices = await read(LOG, { window: '1 week' });
  expect(slices.map(({ time, endTime, ids }) => [time, endTime, ids])).toEqual([
    ['2024-01-01T00:00:00Z', '2024-01-08T00:00:00Z', ['c', 'a', 'b']],
    ['2024-01-08T00:00:00Z', '2024-01-15T00:00:00Z', []],
    ['2024-01-15T00:00:00Z', '2024-01-22T00:00:00Z', ['c', 'd']],
  ]);
  for (const slice of slices) expect(slice.notes).toEqual(['Merged 1 repeated edge.']);
  const among = slices.map((slice) => Graph.partsOf(slice).among);
  expect(among.map(({ nodes }) => [...nodes])).toEqual([[0, 2, 3], [], [0, 1]]);
  expect(new Set(among.map(({ ids }) => ids)).size).toBe(1);
  expect([among[0].ids(), among[0].nodeCount]).toEqual([['c', 'd', 'a', 'b'], 4]);
});

test.each([
  {},
  { directed: true },
  { weighted: true },
  { signed: true },
  { threshold: 2 },
  { twoMode: true },
])('slices have the edges of layers, with %j', async (options) => {
  const lowest = options.weighted ? 0 : -1;
  const rows = Array.from({ length: 900 }, (_, i) => [
    `n${(i * i) % 97}`,
    `n${(i * 7) % 89}`,
    lowest + (i % 4),
    i % 9,
  ]);
  const path = fileOf(['from,to,weight,at', ...rows].join('\n'));
  const layers = await readLayers(path, { layer: 'at', ...options });
  const slices = await readTimeline(path, { time: 'at', ...options });
  expect(slices.map(edgesOf)).toEqual(Object.values(layers).map(edgesOf));
  for (const slice of slices) expect(Math.min(...slice.degrees)).toBeGreaterThan(0);
});

test('loops make neither nodes nor slices at the ends', async () => {
  const slices = await read('from,to,at\nz,z,0\na,b,1\nz,z,1\nz,z,2\nb,c,3\nz,z,4\n', { window: 1 });
  expect(slices.map(({ time, ids }) => [time, ids])).toEqual([
    [1, ['a', 'b']],
    [2, []],
    [3, ['b', 'c']],
  ]);
  expect(slices[0].notes).toEqual(['Dropped 4 self-loops.']);
  expect(await read('from,to,at\nz,z,0\n')).toEqual([]);
});

test('slices keep attributes, and together decide the largest component', async () => {
  const nodes = fileOf('id,team\na,red\nb,blue\nc,green\nx,grey\ny,grey\nq,none\n');
  const slices = await read('from,to,at\nx,y,1\na,b,1\nb,c,2\n', { nodes, largestComponent: true });
  expect(slices.map((slice) => slice.attribute('team'))).toEqual([
    ['red', 'blue'],
    ['blue', 'green'],
  ]);
  expect(slices[1].notes).toContain('Kept the largest component, leaving out 2 nodes.');
});

test('the time is never a weight or a node', async () => {
  expect(summaryOf(await read('at,p,q\n5,1,2\n5,2,3\n', { weighted: true }))).toEqual(['5 1-2:1 2-3:1']);
  expect(summaryOf(await read('from,to,value\na,b,5\n', { time: 'value', weighted: true }))).toEqual([
    '5 a-b:1',
  ]);
  expect(summaryOf(await read('7 1 2\n8 2 3\n', { time: 1 }))).toEqual(['7 1-2', '8 2-3']);
  expect(summaryOf(await readTimeline([['a', 'b', 5]], { time: 2, weighted: true }))).toEqual(['5 a-b:1']);
  const row = { source: 'a', target: 'b', weight: 5 };
  expect(summaryOf(await readTimeline([row], { time: 'weight', weighted: true }))).toEqual(['5 a-b:1']);
  await expectFailure(
    read(LOG, { columns: ['from', 'at'] }),
    'INVALID_ARGUMENT',
    /`time` to be a column other/,
  );
  await expectFailure(
    readTimeline([row], { time: 'source' }),
    'INVALID_ARGUMENT',
    /`time` to be a field other/,
  );
});

test('gzip, JSON Lines and KONECT are read', async () => {
  expect(await read(gzipSync(LOG), { window: 'week' })).toHaveLength(3);
  const lines = '{"from":"a","to":"b","at":1}\n\n{"from":"b","to":"c","at":2}\n';
  expect(summaryOf(await read(lines))).toEqual(['1 a-b', '2 b-c']);
  await expectFailure(read(lines.replace('2', '"2024-01-01"')), 'PARSE_ERROR', /line 3: .* as on line 1/);
  const konect = '% sym positive\n1 2 3 10\n2 3 4 25\n';
  const slices = await read(konect, { time: 4, window: 10, weighted: true, directed: true });
  expect(summaryOf(slices)).toEqual(['10 1-2:3 2-1:3', '20 2-3:4 3-2:4']);
  await expectFailure(read('graph [ node [ id 0 ] ]'), 'INVALID_ARGUMENT', /format of a timeline/);
});

test.each([
  [{ type: 'INT32', converted_type: 'DATE' }, '2024-03-01T00:00:00-05:00'],
  [
    { type: 'INT64', logical_type: { type: 'TIMESTAMP', unit: 'MICROS', isAdjustedToUTC: false } },
    '2024-03-01T00:00:00-05:00',
  ],
  [
    { type: 'INT64', logical_type: { type: 'TIMESTAMP', unit: 'MICROS', isAdjustedToUTC: true } },
    '2024-02-29T19:00:00-05:00',
  ],
])('Parquet times of %j keep their meaning in a zone', async (element, expected) => {
  const midnight = Date.UTC(2024, 2, 1);
  const at = element.type === 'INT32' ? midnight / 86_400_000 : BigInt(midnight) * 1000n;
  const columnData = Object.entries({ from: 1, to: 2, at }).map(([name, value]) => ({ name, data: [value] }));
  const fields = [
    { name: 'from', type: 'INT32' },
    { name: 'to', type: 'INT32' },
    { name: 'at', ...element },
  ];
  const schema = [
    { name: 'root', num_children: 3 },
    ...fields.map((field) => ({ ...field, repetition_type: 'REQUIRED' })),
  ];
  const [slice] = await read(Buffer.from(parquetWriteBuffer({ columnData, schema })), {
    zone: 'America/New_York',
  });
  expect(slice.time).toBe(expected);
});

function bookOf(format, days, properties = '') {
  const text = (word) => `<c t="inlineStr"><is><t>${word}</t></is></c>`;
  const custom =
    typeof format === 'string' ? `<numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts>` : '';
  return zipOf({
    'xl/workbook.xml': `<workbook>${properties}<sheets><sheet name="s" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="s.xml"/><Relationship Id="b" Type="x/styles" Target="y.xml"/></Relationships>',
    'xl/y.xml': `<styleSheet>${custom}<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${custom ? 164 : format}"/></cellXfs></styleSheet>`,
    'xl/s.xml': `<worksheet><sheetData><row>${['from', 'to', 'at'].map(text).join('')}</row><row>${text('a')}<c><v>700</v></c><c s="1"><v>${days}</v></c></row></sheetData></worksheet>`,
  });
}

test.each([
  [14, 45292, '', '2024-01-01T00:00:00Z'],
  ['yyyy\\-mm\\-dd hh:mm', 45292.0416666666, '', '2024-01-01T01:00:00Z'],
  [22, 43830.5, '<workbookPr date1904="1"/>', '2024-01-01T12:00:00Z'],
  ['[Red]0 &quot;days&quot;', 45292, '', 45292],
  ['[h]:mm', 100.5, '', 100.5],
])('a cell of the format %s is a date only if it shows one', async (format, days, properties, expected) => {
  const [slice] = await read(bookOf(format, days, properties));
  expect([slice.time, slice.ids]).toEqual([expected, ['a', 700]]);
});

test('other readers keep the serial numbers of dates', async () => {
  expect(edgesOf(await readGraph(fileOf(bookOf(14, 45292)), { columns: ['from', 'at'] }))).toBe('a-45292');
});

test('a time of day in a column of its own is not lost in silence', async () => {
  await expectFailure(
    read('1 2 2024-01-01 10:00\n2 3 2024-01-01 11:00\n', { time: 3, columns: [1, 2] }),
    'PARSE_ERROR',
    /line 1: .*joined by T/,
  );
  const [slice] = await read('from,to,at,clock\na,b,2024-01-01,10:00\n');
  expect(slice.notes.join()).toMatch(/not the times of day/);
});

test('evidence and errors far down a file count, and have their lines', async () => {
  const top = `from,to,at\n${'a,b,03/04/2024\n'.repeat(400_000)}`;
  expect((await read(`${top}b,c,13/04/2024\n`))[0].time).toBe('2024-04-03T00:00:00Z');
  await expectFailure(read(`${top}b,c,7\n`), 'PARSE_ERROR', /line 400002: .* as on line 2, got '7'/);
});

test('rows in batches give the slices of the same file', async () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => ({
    a: i % 701,
    b: (i * i) % 599,
    at: new Date(1.7e12 + i * 60_001),
  }));
  const spelt = rows.map((row, i) => (i % 3 ? row : { ...row, at: row.at.toISOString() }));
  const options = { time: 'at', window: 'day', weighted: true };
  const slices = await readTimeline(Readable.from([spelt.slice(0, 9000), spelt.slice(9000)]), {
    ...options,
    source: 'a',
    target: 'b',
  });
  const file = ['from,to,at', ...rows.map(({ a, b, at }) => [a, b, at.toISOString()])].join('\n');
  expect(slices).toHaveLength(15);
  expect(summaryOf(slices)).toEqual(summaryOf(await read(file, options)));
});

test('rows may hold node indices, or be none', async () => {
  const [slice] = await readTimeline([[7, 3, 1n]], { time: 2, nodeCount: 9 });
  expect([slice.ids, slice.time, Graph.partsOf(slice).among.ids().length]).toEqual([[3, 7], 1, 9]);
  expect(await readTimeline([], { time: 2 })).toEqual([]);
});

test('a bad option, a bad time and an abort close the source', async () => {
  const endless = (time) =>
    Readable.from(
      (function* () {
        for (;;) yield ['a', 'b', time];
      })(),
    );
  const controller = new AbortController();
  for (const [time, options, code] of [
    [1, { window: 'fortnight' }, 'INVALID_ARGUMENT'],
    ['soon', {}, 'INVALID_GRAPH'],
    [1, { signal: controller.signal, onProgress: () => controller.abort() }, 'ABORTED'],
  ]) {
    const rows = endless(time);
    await expectFailure(readTimeline(rows, { time: 2, ...options }), code, /./);
    expect(rows.destroyed).toBe(true);
  }
});
