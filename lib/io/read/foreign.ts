// Formats that are not read. They are named, since taking one for an edge list would give nonsense.
import { BlockfitError, show } from '../../errors.js';
import type { ReadOptions } from './options.js';
import { unexpected } from './problems.js';
import type { Row } from './rows.js';

const UNPACK = 'unpack it first';
const AS_TABLE = 'save it as CSV, xlsx or Parquet';
const AS_GRAPH = 'save it as GraphML or as an edge list';

/** The bytes that a file starts with, in Latin-1. */
const SIGNATURES: [start: string, name: string, remedy: string][] = [
  ['\xfd7zXZ\0', 'xz', UNPACK],
  ['\x28\xb5\x2f\xfd', 'Zstandard', UNPACK],
  ['\x04\x22\x4d\x18', 'LZ4', UNPACK],
  ['7z\xbc\xaf', '7-Zip', UNPACK],
  ['Rar!\x1a', 'RAR', UNPACK],
  ['\xd0\xcf\x11\xe0', 'an old (.xls) or encrypted workbook', AS_TABLE],
  ['ARROW1\0', 'Arrow or Feather', AS_TABLE],
  ['SQLite format 3\0', 'SQLite', AS_TABLE],
  ['<stata_dta>', 'Stata', AS_TABLE],
  ['\x93NUMPY', "NumPy's .npy", `read it as vectors, or ${AS_TABLE}`],
  ['\x89HDF', 'HDF5', AS_TABLE],
  ['MATLAB 5.0', "MATLAB's .mat", 'save it as Matrix Market or CSV'],
  ['MATLAB 7.3', "MATLAB's .mat", 'save it as Matrix Market or CSV'],
  ['X\n\0\0\0', "R's .rds", AS_GRAPH],
  ['RDX2\n', "R's .RData", AS_GRAPH],
  ['RDX3\n', "R's .RData", AS_GRAPH],
  ...['\x02', '\x03', '\x04', '\x05'].map((version): [string, string, string] => [
    `\x80${version}`,
    "Python's pickle",
    AS_GRAPH,
  ]),
  ['\xe2\x9b\xbe gt', "graph-tool's .gt", AS_GRAPH],
  ['%PDF-', 'PDF', AS_TABLE],
];

const TEXT_FORMATS: [start: RegExp, name: string][] = [
  [/^(strict\s+)?(di)?graph(\s+("[^"\n]*"|[^\s{"]+))?\s*\{/i, "Graphviz's DOT"],
  [/^dl[\s,]+(n|nr|nm)\s*=/i, "UCINET's DL"],
  [/^LEDA\.GRAPH/, 'LEDA'],
  [/^nodedef>/i, 'GDF'],
  [/^\(tlp\s/, "Tulip's TLP"],
  [/^>>(di)?(graph|sparse)6<</, 'graph6'],
  [/^\*node data/i, 'VNA'],
  [/^(c\b.*\n){0,100}p (edge|col|max|min|sp) \d+ \d+/, 'DIMACS'],
];

export function foreignFormat(name: string, remedy = AS_GRAPH): BlockfitError {
  return new BlockfitError('PARSE_ERROR', `its format, ${name}, is not supported; ${remedy}`);
}

export function refuseForeignBytes(head: string): void {
  if (/^BZh[1-9]1AY&SY/.test(head)) throw foreignFormat('bzip2 (.bz2)', UNPACK);
  if (head.startsWith('ustar', 257) && head.includes('\0')) throw foreignFormat('tar', UNPACK);
  // A size line and a word, and then bytes that no text has.
  if (/^\d+ \d+\n\S+ [^\0]*[^\0\t-\r -\xff]/.test(head) && /[\x80-\xff]/.test(head))
    throw foreignFormat("word2vec's binary", 'save it with binary=False');
  const found = SIGNATURES.find(([start]) => head.startsWith(start));
  if (found) throw foreignFormat(found[1], found[2]);
}

export function refuseForeignArchive(names: string[]): void {
  if (names.includes('content.xml') && names.includes('mimetype'))
    throw foreignFormat('OpenDocument (.ods)', AS_TABLE);
  if (names.includes('[Content_Types].xml')) throw foreignFormat('an Office file other than .xlsx', AS_TABLE);
  if (names.length > 0 && names.every((name) => name.endsWith('.npy')))
    throw foreignFormat("NumPy's .npz", 'save it as Matrix Market or CSV');
}

/** `code` is the start of a text, without its lines that begin with # or %. */
export function refuseForeignText(code: string): void {
  const start = code.replace(/^(\/\*[\s\S]*?\*\/\s*|\/\/.*\s*){1,100}/, '');
  const found = TEXT_FORMATS.find(([pattern]) => pattern.test(start));
  if (found) throw foreignFormat(found[1]);
}

/** The first two cells of YAML's key and value, of a bullet, and of a log cut at the comma before its milliseconds. */
const NO_IDS = /^([a-z_][\w.-]*:|[-*])\n|\d:\d\d:\d\d\n\d{3}\]? /i;

/** Refuses rows that would pass for edges, with punctuation for ids: printed tuples such as (0, 1), and other text. */
export function refuseForeignRows(rows: Row[], { columns, delimiter }: ReadOptions): void {
  const isCut = ({ cells }: Row): boolean =>
    /^[([{][^)\]}]*$/.test(cells[0]) && /[)\]}]$/.test(cells.join(''));
  if (rows.every(isCut))
    throw unexpected(rows[0].line, 'ids without the brackets of printed tuples', rows[0].cells);
  if (!columns && !delimiter && rows.every(({ cells }) => NO_IDS.test(`${cells[0]}\n${cells[1]}`)))
    throw noTable(rows[0].cells.join(' '));
}

export function noTable(line: string): BlockfitError {
  const what = `it is not a table, but text such as prose, code or a log, as in ${show(line)}`;
  return new BlockfitError('PARSE_ERROR', `${what}; if it is a table, set \`delimiter\``);
}
