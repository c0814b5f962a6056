import { BlockfitError, show } from '../../errors.js';
import { counted } from '../../graph/builders.js';
import type { AttributeValue } from '../../graph/types.js';
import type { RunOptions } from '../../run-options.js';
import { hasSizeLine, word2vecRows } from '../formats/word2vec.js';
import { sniffDelimiter } from './guess/delimiter.js';
import { mayNameRowNumbers } from './guess/header.js';
import {
  commentedHeader,
  countTitles,
  isDefaultHeader,
  isRule,
  MAX_TOP_ROWS,
  namesOfColumns,
  noteSkipped,
  standsOut,
} from './guess/top-rows.js';
import { checkPath, checkTextOptions, type TextOptions } from './options.js';
import { problem } from './problems.js';
import { mostCommon, plainName, type Row, rowsOf } from './rows.js';
import { withText } from './source.js';
import { BIG_CHUNK, fleetingChunksOf, type Text } from './text.js';
import { type Cell, isCode, isMissing, isNumeric, parseDecimal, sniffDecimal } from './values.js';

export interface TableColumn {
  /** From the header, or 'column N'. */
  name: string;
  /** As spelt in the file, for use as ids. */
  cells: string[];
  /** Numbers or booleans if the whole column is, and null where missing. Worked out when called. */
  values(): AttributeValue[];
}

export interface Table {
  hasHeader: boolean;
  columns: TableColumn[];
  /** Each row's line in the file. */
  lines: number[];
  notes: string[];
}

export interface TableOptions extends TextOptions, RunOptions {
  /** Known ids, which tell a first row of data from a header. */
  isId?: (cell: string) => boolean;
}

/** Names of the id column, the likeliest first. */
export const ID_NAMES = ['id', 'nodeid', 'node', 'vertex', 'key', 'name'];

export function typed(
  name: string,
  cells: string[],
  lines: number[],
  text: Text,
  options: TableOptions,
): AttributeValue[] {
  const present = cells.filter((cell) => !isMissing(cell));
  const convert = (value: (cell: string, row: number) => AttributeValue): AttributeValue[] =>
    cells.map((cell, row) => (isMissing(cell) ? null : value(cell, row)));
  if (present.every((cell) => isNumeric(cell) && !isCode(cell))) {
    const located = function* (): Generator<Cell> {
      for (const [row, cell] of cells.entries()) yield { text: cell, line: lines[row] };
    };
    const mark = options.decimal ?? sniffDecimal(located(), options.delimiter ?? '');
    return convert((cell, row) => {
      const value = parseDecimal(cell, mark);
      if (value !== undefined) return value;
      throw problem(
        'PARSE_ERROR',
        lines[row],
        `${show(cell)} does not have the decimal mark of column ${show(name)}`,
      );
    });
  }
  if (present.every((cell) => /^(true|false)$/i.test(cell))) return convert((cell) => /^t/i.test(cell));
  const odd = cells.findIndex((cell) => !isMissing(cell) && !isNumeric(cell));
  if (odd >= 0 && 2 * present.filter(isNumeric).length > present.length) {
    text.notes.push(`Read ${show(name)} as text, because of ${show(cells[odd])} on line ${lines[odd]}.`);
  }
  const spelt = cells.filter((cell) => cell !== '' && isMissing(cell));
  if (spelt.length > 0) {
    text.notes.push(
      `Read ${counted(spelt.length, 'value')} such as ${show(spelt[0])} in ${show(name)} as missing.`,
    );
  }
  return convert(String);
}

function startsWithHeader([first, ...body]: Row[], isId: TableOptions['isId']): boolean {
  if (first.cells[0] === '' || ID_NAMES.includes(plainName(first.cells[0]))) return true;
  if (
    isDefaultHeader(first) &&
    body.some(({ cells }) => cells[0] === '0' || (!isNumeric(cells[0]) && !isId?.('0')))
  )
    return true;
  const recurs = (cell: string, column: number): boolean => body.some(({ cells }) => cells[column] === cell);
  if (standsOut(first, body) && (!isId?.(first.cells[0]) || recurs(first.cells[0], 0))) return true;
  return !first.cells.some(
    (cell, column) => cell !== '' && (isNumeric(cell) || isId?.(cell) || recurs(cell, column)),
  );
}

/** R's write.table heads one column with one name, quoted or else a single word, right above the rows' names. */
function isLoneName({ head }: Text, [top, ...body]: Row[], isId: TableOptions['isId']): boolean {
  const isName = top.width === 1 && !isNumeric(top.cells[0]) && /^(".*"|[\p{L}\p{N}._]+)\n/u.test(head);
  if (!isName || body[0].line !== 2 || (!isId?.(body[0].cells[0]) && startsWithHeader(body, isId)))
    return false;
  return new Set(body.map(({ cells }) => cells[0])).size === body.length;
}

/** Removes the header from the rows and gives it, if there is one. It may stand in a comment above them. */
function takeHeader(
  text: Text,
  rows: Row[],
  delimiter: string,
  { header, isId }: TableOptions,
): Row | undefined {
  if (header === false) return undefined;
  if (isRule(rows[1])) return rows.splice(0, 2)[0];
  if (startsWithHeader(rows, isId)) return rows.shift();
  const commented = commentedHeader(text, rows[0], delimiter);
  // Between spaces, any remark may have as many words as there are columns.
  const isKey = (name: string): boolean => ID_NAMES.includes(plainName(name)) || mayNameRowNumbers(name);
  if (commented && (isKey(commented[0]) || (delimiter !== ' ' && commented.length > 1)))
    return { ...rows[0], cells: commented };
  return header ? rows.shift() : undefined;
}

/** A table is held whole, so one that was packed is measured before any of it is kept. */
async function checkExtent({ source, limits, run }: Text, delimiter: string): Promise<void> {
  if (source.size <= limits.nodes) return;
  limits.checkText(source.size);
  const [mark, otherMark] = Buffer.from(delimiter === ' ' ? ' \t' : delimiter + delimiter);
  let [feeds, returns, marks] = [0, 0, 0];
  for await (const chunk of fleetingChunksOf(source, run.signal, BIG_CHUNK)) {
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i];
      if (byte === 10) feeds++;
      else if (byte === 13) returns++;
      else if (byte === mark || byte === otherMark) marks++;
    }
    limits.check(Math.max(feeds, returns), limits.nodes, 'rows');
    limits.check(marks, limits.cells, 'cells');
  }
}

export async function parseTable(text: Text, given: TableOptions): Promise<Table> {
  const isSized = given.header === undefined && (given.delimiter ?? ' ') === ' ' && hasSizeLine(text);
  const options = isSized ? { ...given, header: false, delimiter: ' ' } : text.settled(given);
  let delimiter = options.delimiter ?? sniffDelimiter(text.head);
  // One column, of values with spaces in them.
  const isRagged =
    new Set(
      text.head
        .split('\n', 100)
        .filter((line) => /^[^#%"]*$/.test(line) && line.trim())
        .slice(1)
        .map((line) => /\S[ \t]+\S/.test(line)),
    ).size > 1;
  if (options.delimiter === undefined && delimiter === ' ' && isRagged) delimiter = '\t';
  await checkExtent(text, delimiter);
  const rows: Row[] = [];
  for await (const row of isSized ? word2vecRows(text) : rowsOf(text, delimiter)) rows.push(row);
  if (rows.length === 0) throw new BlockfitError('PARSE_ERROR', 'it has no rows');
  const named = rows
    .slice(0, MAX_TOP_ROWS)
    .findIndex(({ cells }) => cells.length > 1 && plainName(cells[0]) === 'id');
  const titles = countTitles(rows, options.isId);
  const usual = mostCommon(rows.slice(0, 100).map(({ cells }) => cells.length));
  const isLone = titles === 1 && usual === 2 && isLoneName(text, rows, options.isId);
  const isTitled = (usual > 1 && !isLone) || named >= 0;
  if (options.header !== false && isTitled) noteSkipped(text, rows.splice(0, Math.max(titles, named)));
  const header = takeHeader(text, rows, delimiter, options);
  const hasHeader = header !== undefined;
  // Rows with one cell more than the header may start with R's row names. If the header starts with a name
  // such as id, the extra cell is more likely a last value that holds the delimiter, or a column without a
  // name.
  const mayBeRowNames = (): boolean =>
    isLone ||
    text.head.startsWith('"') ||
    rows.every(({ cells }) => /^\d+$/.test(cells[0])) ||
    !ID_NAMES.includes(plainName(header?.cells[0] ?? ''));
  const names = header ? namesOfColumns(text, header, rows, mayBeRowNames) : [];
  const width = hasHeader
    ? names.length
    : rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  const wide = rows.find(({ cells }) => cells.length > width);
  if (wide) {
    const message = `expected ${counted(width, 'field')}, got ${show(wide.cells)}; quote values that hold the delimiter, or set \`delimiter\``;
    throw problem('PARSE_ERROR', wide.line, message);
  }
  text.limits.checkCells(rows.length, width);
  const lines = rows.map(({ line }) => line);
  const columns = Array.from({ length: width }, (_, column): TableColumn => {
    const name = names[column] || `column ${column + 1}`;
    const cells = rows.map((row) => row.cells[column] ?? '');
    return { name, cells, values: () => typed(name, cells, lines, text, { ...options, delimiter }) };
  });
  return { hasHeader, columns, lines, notes: text.notes };
}

/** Reads a delimited table with the decoding and sniffing of `readGraph`. It may have one column, or no header. */
export async function readTable(path: string, options: TableOptions = {}): Promise<Table> {
  checkPath('path', path);
  checkTextOptions(options);
  return withText(path, 'nodes', options, (text) => parseTable(text, options));
}
