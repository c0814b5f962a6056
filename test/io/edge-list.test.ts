import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Graph, readGraph } from '../../lib/index.js';
import { parseDecimal } from '../../lib/io/read/values.js';
import { edgesOf, expectFailure, fileOf, fixture, read } from './files.js';

const kite = readFileSync(fixture('kite.csv'), 'utf8');
const weighted = { weighted: true };

test.each([
  ['a byte-order mark', `\ufeff${kite}`],
  ['UTF-16', Buffer.from(`\ufeff${kite}`, 'utf16le')],
  ['unmarked big-endian UTF-16', Buffer.from(kite, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(kite, 'latin1')],
  ['gzip', gzipSync(kite)],
  ['CR', kite.replaceAll('\n', '\r')],
  ['CRLF', kite.replaceAll('\n', '\r\n')],
  ['tabs', kite.replaceAll(',', '\t')],
  ['spaces', kite.replaceAll('Bob Ray', '"Bob Ray"').replaceAll(',', '  ')],
  ['decimal commas', kite.replaceAll(',', ';').replaceAll('.', ',')],
  ['grouped thousands', kite.replace('1250.25', '"1,250.25"')],
  ['padded quotes', kite.replace(/[^,\n]+/g, ' "$&" ')],
  ['no header', kite.slice(kite.indexOf('\n') + 1)],
  ['an unknown header', kite.replace('source,target,weight', 'WHO,WHOM,MINUTES')],
  ['a title and blank rows', `Friends, 2020\n,,\n${kite.replaceAll('\n', '\n\n')},,\n`],
  ["Excel's sep line", `sep=;\n${kite.replaceAll(',', ';')}`],
])('a list with %s gives the clean result', async (_, content) => {
  expect(edgesOf(await read(content, weighted))).toBe('Zoë-Bob Ray:1.5 Zoë-Cy:1250.25 Bob Ray-Cy:2 Cy-Dee:4');
});

test.each(
  Object.entries({
    'a b': 'a-b',
    'a b\nc d\n': 'a-b c-d',
    '#x,#y\n#y,C#\n# note\nC#,z\n': '#x-#y #y-C# C#-z',
    '#x #y\n#y z\n': '#x-#y #y-z',
    '#source,target\nann,bob\nbob,cy\n': 'ann-bob bob-cy',
    '#from to\n1 2\n#3 4\n2 3 # note\n': '1-2 2-3',
    'node1,node2\nnode2,node3\n': 'node1-node2 node2-node3',
    'protein1 protein2\nTP53 MDM2\n': 'TP53-MDM2',
    'from,to\na,b\nfrom,to\nb,c\n': 'a-b b-c',
    'My title\nu v\n1 2\n2 3\n': '1-2 2-3',
    'Friends of mine\nann bob\nbob cy\n': 'ann-bob bob-cy',
    'u v\n1 2\n': '1-2',
    'My small network\n1 2\n2 3\n': '1-2 2-3',
    '"","from","to"\n"1","a","b"\n': 'a-b',
    ',0,1\n0,5,6\n1,6,7\n2,7,8\n': '5-6 6-7 7-8',
    '3\n1 2\n2 3\n': '1-2 2-3',
    '3 3\n0 1\n1 2\n2 0\n': '0-1 0-2 1-2',
    '1 2 1\n2 3 1\n1 3 1\n': '1-2 1-3 2-3',
    '1\t2\n2 3\n3  4\n': '1-2 2-3 3-4',
    'source,target\n"a ""x"", b","c\r\nd"\n': 'a "x", b-c\nd',
    '% bip unweighted\n1 1\n2 1\n': 'left 1-right 1 right 1-left 2',
  }),
)('%j needs no options', async (content, expected) => {
  expect(edgesOf(await read(content))).toBe(expected);
});

test.each([
  ['Target,Source\na,b\n', { directed: true }, 'b-a'],
  ['"V1" "V2"\n"1" "ann" "bob"\n"2" "bob" "cy"\n', { header: true }, 'ann-bob bob-cy'],
  ['3 2\n0 1\n1 2\n', { header: true }, '0-1 1-2'],
  ['3 3 2\n1 2\n2 3\n', weighted, '1-2:1 2-3:1'],
  ['1 2 0,5\n2 3 1,5\n', weighted, '1-2:0.5 2-3:1.5'],
  ["a b {'c': 1, 'weight': 4}\nb c {}\n", weighted, 'a-b:4 b-c:1'],
  ['a;b;1,234\n', { ...weighted, decimal: ',' }, 'a-b:1.234'],
  ['x,p,q,n\n9,a,b,3\n', { ...weighted, columns: ['Q', 2, 'n'] }, 'b-a:3'],
  ['a b 1\nb a 2\nb c 2\nc d -5\n', { threshold: 3 }, 'a-b'],
  ['a b 1\nb c 2\nc d 3\nd e 4\n', { threshold: { quantile: 0.5 } }, 'c-d d-e'],
  ['a b 1\nb c 2\nc d 3\n', { threshold: { quantile: 0.5 } }, 'b-c c-d'],
])('%j with %j', async (content, options, expected) => {
  expect(edgesOf(await read(content, options))).toBe(expected);
});

test('ids keep their spelling', async () => {
  const graph = await read('7 007\n007 12345678901234567891\n12345678901234567892 7.0\n-3 7\n');
  expect(graph.ids).toEqual([7, '007', '12345678901234567891', '12345678901234567892', '7.0', -3]);
});

test.each([
  ['person,friend\nann,bob\nbob,cy\n', {}, 'AMBIGUOUS_INPUT', /line 1: .*`header`/],
  ['3 2\n1 2\n1 3\n', {}, 'AMBIGUOUS_INPUT', /line 1: .*`header`/],
  ['a;b;1,234\n', weighted, 'AMBIGUOUS_INPUT', /line 1: .*`decimal`/],
  ['a,b,c,d\ne,f,g,h\n', {}, 'AMBIGUOUS_INPUT', /`columns`/],
  ['0 1 1\n1 0 1\n1 1 0\n', {}, 'AMBIGUOUS_INPUT', /`format`/],
  ['1 2\r\n\r\n3\r\n4 5\r\n', {}, 'PARSE_ERROR', /line 3: expected node ids/],
  ['a b\nb c\nNew York c\n', {}, 'PARSE_ERROR', /line 3: expected 2 fields/],
  ['a,b\n"b,c\nc,d\n', {}, 'PARSE_ERROR', /line 2: expected a closing quote/],
  ['a b 1\nb c -1\n', weighted, 'PARSE_ERROR', /line 2: .*`signed`/],
  ['a b 1\nb c 2\nc d x\n', weighted, 'PARSE_ERROR', /line 3: expected a weight/],
  [Buffer.from('a,b\nZo\xc3\xab,Zo\xeb\n', 'latin1'), {}, 'AMBIGUOUS_INPUT', /line 2: .*`encoding`/],
  ['1 2 3 10\n2 3 1 11\n3 4 1 12\n4 5 1 13\n', {}, 'AMBIGUOUS_INPUT', /`format`/],
  ['', {}, 'PARSE_ERROR', /empty/],
  [gzipSync(kite).subarray(0, 30), {}, 'PARSE_ERROR', /gzip/],
  [kite, { columns: ['source', 'nope'] }, 'INVALID_ARGUMENT', /'target'/],
  [kite, { colums: [1, 2] }, 'INVALID_ARGUMENT', /colums/],
  [kite, { encoding: 'nope' }, 'INVALID_ARGUMENT', /encoding/],
  [kite, { threshold: 1, weighted: true }, 'INVALID_ARGUMENT', /not both/],
])('failure %#', (content, options, code, message) => expectFailure(read(content, options), code, message));

test('ids that look alike get a note', async () => {
  expect((await read('Cy,Al\nAl,CY\n')).notes.join()).toMatch(/'Cy' and 'CY'/);
});

test('content that is given as a path is not quoted whole', () =>
  expectFailure(readGraph(kite.repeat(100)), 'IO_ERROR', /^.{1,250}$/));

test('a missing file', () => expectFailure(readGraph(fixture('none')), 'IO_ERROR', /none/));

test('the scanner and the tables read numbers alike', async () => {
  const texts = fc.stringMatching(/^[0-9]{0,4}([.,][0-9]{0,3}){0,2}(e-?[0-2])?$/);
  const property = fc.asyncProperty(texts, fc.constantFrom('.', ','), async (text, decimal) => {
    const graph = read(`from;to;weight\na;b;${text}\n`, { ...weighted, decimal });
    const weight = await graph.then(({ degrees }) => degrees[0]).catch(() => undefined);
    expect(weight).toBe(parseDecimal(text, decimal));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

describe('a list of many megabytes', () => {
  // Quoted line breaks make threads start their pieces in the wrong places.
  const name = (i) => [i, `n${i}`, `a rather long name, number ${i}`, `two\nlines "é" ${i}`][i % 4];
  const edges = Array.from({ length: 250_000 }, (_, i) => [
    name((i * 7919) % 30_011),
    name((i * 31) % 29_989),
    1 + (i % 5),
  ]);
  const cell = (id) => (/[,\n]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id);
  const content =
    `\ufefffrom,to,weight\n${edges.map((edge) => edge.map(cell).join()).join('\n')}\n`.replaceAll(
      '\n',
      '\r\n',
    );

  test('gives the graph of its edges at any number of threads, packed or not', async () => {
    expect(content.length).toBeGreaterThan(2 ** 23);
    const expected = Graph.fromEdges(edges, weighted);
    for (const [bytes, threads] of [
      [content, 1],
      [gzipSync(content, { level: 1 }), 3],
    ]) {
      const graph = await read(bytes, { ...weighted, threads });
      expect(graph.ids).toEqual(expected.ids);
      expect(edgesOf(graph) === edgesOf(expected)).toBe(true);
    }
  }, 30_000);

  test('gives the line of an error at its end', () =>
    expectFailure(read(`${content}x\n`), 'PARSE_ERROR', `line ${content.split('\n').length}:`));

  test('can be cancelled', () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    return expectFailure(readGraph(fileOf(content), options), 'ABORTED', /aborted/);
  });
});

// 600 rows are held in memory; 2,400 are too many, and are read from the file.
test.each([600, 2400].flatMap((rows) => [0, 1, 2, 3].map((shift) => [rows, shift])))(
  'a UTF-8 file of %i long rows is known as such wherever its characters fall: %i',
  async (rows, shift) => {
    const [first, long] = ['a'.repeat(shift + 1), '𝄞'.repeat(1000)];
    const content = `source,target\n${first},b\n${`b,${long}\n`.repeat(rows)}`;
    expect((await read(content)).ids).toEqual([first, 'b', long]);
    const cut = Buffer.from(content).subarray(0, -2);
    await expectFailure(read(cut, { encoding: 'utf-8' }), 'PARSE_ERROR', /not valid UTF-8/);
  },
);
