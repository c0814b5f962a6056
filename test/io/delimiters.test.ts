// Valid CSV is CSV, whatever its cells hold; and text that is no table is called so.
import { expect, test } from 'vitest';
import { readLayers } from '../../lib/index.js';
import { edgesOf, expectFailure, fileOf, read } from './files.js';
import { arcsOf } from './layouts.js';

const PAIRS = Array.from({ length: 24 }, (_, i) => [i % 8, (i + 1 + (i >> 3)) % 8]);
const IDS = {
  patterns: (i) => (i % 3 ? `(:Tree {name: t${i}})` : `(:Tree {name: t${i}, age: 3})`),
  sentences: (i) => `the ${'very '.repeat(i % 3)}old tree number ${i} of the wood`,
  colons: (i) => `GO:000${i}:x`,
  bars: (i) => `sp|P${i}|KIN_HUMAN`,
  semicolons: (i) => `k__Plant;p__${i % 2};g__${i}`,
  commas: (i) => `wood,plot ${i % 2},${i}`,
  tabs: (i) => `tree\t${i}`,
  JSON: (i) => JSON.stringify({ id: i, tags: ['a;b', 'c|d'] }),
  'open braces': (i) => `void f${i}() {`,
};

test.each(Object.keys(IDS).flatMap((kind) => [',', ';', '\t', '|'].map((mark) => [kind, mark])))(
  'cells of %s between %j stay whole',
  async (kind, mark) => {
    const arcs = PAIRS.map((pair) => pair.map(IDS[kind]));
    const cell = (id) => (id.includes(mark) || id.includes('"') ? `"${id.replaceAll('"', '""')}"` : id);
    const rows = [['n', 'r', 'm'], ...arcs.map(([a, b]) => [a, '[:NEAR]', b])];
    const content = rows.map((row) => row.map(cell).join(mark)).join('\r\n');
    const graph = await read(content, { columns: ['n', 'm'], directed: true });
    expect(arcsOf(graph)).toEqual(arcs.map((arc) => arc.join('>')).sort());
  },
);

test.each([
  'from, to, tags\na, b, x;y\nb, c, x;y\n',
  'from,to,tags,note\na,b,x;y;z\nb,c,x;y;z,seen\n',
  'Friends, 2020\na\tb\tx,y\nb\tc\tx,z\n',
  "a b {'n': [1, 2], 'm': {'k': 1, 'l': 2}}\nb c {'n': [3], 'm': {}}\n",
])('the delimiter of %j is found', async (content) => {
  expect(edgesOf(await read(content, { columns: [1, 2] }))).toBe('a-b b-c');
});

const times = (line) => Array.from({ length: 9 }, (_, i) => line(i)).join('\n');

test.each(
  Object.entries({
    prose:
      'We walked to the wood, and it rained.\nNobody had a coat.\nSo we went home again, wet and cold.\n',
    'one sentence': 'This file holds the results of our survey.',
    Python:
      'import os\n\ndef size(path):\n    if not path:\n        return 0\n    return os.stat(path).st_size\n',
    C: '#include <stdio.h>\nint main(void) {\n\tint n = 3;\n\tprintf("%d", n);\n\treturn 0;\n}\n',
    R: 'library(igraph)\ng <- make_ring(10)\nplot(g, layout = layout_in_circle)\n',
    'a log': times((i) => `2024-03-01 12:00:0${i},123 INFO worker ${i} started`),
    syslog: times((i) => `Mar  1 12:00:0${i} oak cron[${i}]: session opened`),
    'a web log': times((i) => `10.0.0.${i} - - [01/Mar/2024:12:00:0${i} +0000] "GET /${i} HTTP/1.1" 200 5`),
    HTML: '<!DOCTYPE html>\n<html><body><p>Not found</p></body></html>\n',
    'a piece of HTML': '<div class="a">\n<p>Not found</p>\n</div>\n',
    YAML: 'name: build\njobs:\n  test:\n    steps:\n      - run: npm test\n',
    'a YAML list': times((i) => `- name: n${i}\n  age: ${i}`),
    SQL: `CREATE TABLE e (a int, b int);\n${times((i) => `INSERT INTO e VALUES (${i}, ${i + 1});`)}`,
    Markdown: '# Trees\n\nSome notes on trees.\n\n- ash and elm\n- oak\n\nSee [more](more.md) here.\n',
    bullets: times((i) => `- item${i}`),
    settings: '[server]\nhost = oak\nport = 80\n[client]\nname = elm\n',
    'binary data': Buffer.from(Array.from({ length: 999 }, (_, i) => 1 + ((i * i * 31 + i) % 255))),
  }),
)('%s is no table', async (_, content) => {
  const message = /^(?!.*columns).*not a table/;
  await expectFailure(read(content), 'PARSE_ERROR', message);
  await expectFailure(readLayers(fileOf(content), { layer: 'year' }), 'PARSE_ERROR', message);
  await expectFailure(read('a b\n', { nodes: fileOf(content) }), 'PARSE_ERROR', message);
});

test.each([
  'ann bob met at school\nbob cy are old friends\ncy ann hardly speak to each other now\n',
  '1 2 3 4 5 6\n2 3\n3 4 5\n4 1 2 5 6\n',
  'a,b,It rained all day.,x\nc,d,It was dry all week.,y\n',
])('the untidy table %j still gets advice', (content) =>
  expect(read(content)).rejects.toThrow(/`columns`|`header`/),
);

test.each([
  [' ', (i) => `n${i}{x;y`, '0,5'],
  [' ', (i) => `{${i}|x`, '1'],
  [' ', (i) => `n${i}`, '{a;b'],
  [', ', (i) => `n${i}`, '{a;b'],
  ['|', (i) => (i % 2 ? `n${i}{x;y` : `n${i}`), '{a;b'],
  ['\t', (i) => `f${i}{`, '0,5'],
  [', ', (i) => `{n${i}`, '1'],
])('an open brace leaves the delimiter %j alone: %#', async (mark, idOf, last) => {
  const arcs = PAIRS.map((pair) => pair.map(idOf));
  const content = arcs.map((arc) => `${[...arc, last].join(mark)}\n`).join('');
  const graph = await read(content, { columns: [1, 2], directed: true });
  expect(arcsOf(graph)).toEqual(arcs.map((arc) => arc.join('>')).sort());
});

test.each([
  '\ufefffrom,to\na,b\n\ufefffrom,to\nb,c\n',
  '\ufeff"from","to"\na,b\n\ufeff"from","to"\nb,c\n',
  'from,to\na,\u00a0b\nb\u00a0 , \u00a0"c"\n',
])('invisible padding makes no nodes in %j', async (content) =>
  expect((await read(content)).ids).toEqual(['a', 'b', 'c']),
);

test('quotes keep a no-break space, and so does the middle of a name', async () =>
  expect((await read('from,to\nà,"\u00a0à"\nà,a\u00a0b\n')).ids).toEqual(['à', '\u00a0à', 'a\u00a0b']));
