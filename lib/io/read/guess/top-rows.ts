// The first rows of a table, and which of them are titles and the header. Those differ from the rows below.
import { show } from '../../../errors.js';
import { mostCommon, type Row, rowsOf, words } from '../rows.js';
import type { Text } from '../text.js';
import { isCounting, isMissing, isNumeric } from '../values.js';
import { ColumnSample } from './column-sample.js';
import { sniffDelimiter } from './delimiter.js';
import { namedWeight, numberedPairs, plainNames } from './header.js';

/** Titles are sought no further down. */
export const MAX_TOP_ROWS = 10;
/** A row is no data if data would look like it less often than this. */
const UNLIKELY = 1e-3;

/** The rows from which a file's layout is told. */
export interface Sample {
  rows: Row[];
  delimiter: string;
  isWhole: boolean;
}

export async function sampleOf(text: Text, delimiter = sniffDelimiter(text.head)): Promise<Sample> {
  const rows: Row[] = [];
  let cells = 0;
  for await (const row of rowsOf(text, delimiter)) {
    cells += row.cells.length;
    if (rows.push(row) >= 1000 || (cells > 50_000 && rows.length > 5))
      return { rows, delimiter, isWhole: false };
  }
  return { rows, delimiter, isWhole: true };
}

const countFilled = ({ cells }: Row): number => cells.filter(Boolean).length;

/** A line such as ------ or :--:, which rules off a header. */
export const isRule = (row?: Row): boolean => /^[-=+:|]*(---|===)[-=+:|]*$/.test(row?.cells.join('') ?? '');

/** The shapes of a value: n17 is built like n254, and LHR like JFK. */
const SHAPES = [
  (id: string): string => id.replace(/\d+/g, '0'),
  (id: string): string => id.replace(/[A-Z]/g, 'A').replace(/[a-z]/g, 'a'),
];

/** Whether a row's ids are built like those below. */
export function resembles(first: Row, body: Row[], ends: number[]): boolean {
  return SHAPES.some((shape) =>
    ends.every((end) => body.every(({ cells }) => shape(cells[end] ?? '') === shape(first.cells[end] ?? ''))),
  );
}

/** Whether a column has a word above nothing but numbers. */
export function standsOut({ cells }: Row, body: Row[]): boolean {
  const sample = new ColumnSample(body);
  return cells.some((cell, column) => !isMissing(cell) && !isNumeric(cell) && sample.isNumbers(column));
}

/**
 * Whether a row of words is too unlike the rows below to be data. The chance that a column has a new value is
 * estimated as the share of its values that occur once (Good 1953). The same test is made on whether cells
 * have digits. New values alone prove nothing with only two columns, as the row may be an edge apart from the
 * rest.
 */
function isNovel({ cells }: Row, body: Row[]): boolean {
  const sample = new ColumnSample(body);
  const chanceOf = (cell: string, values: string[]): number => {
    const counts = new Map<string, number>();
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    const once = [...counts.values()].filter((count) => count === 1).length;
    return counts.has(cell) ? 1 : (once + 1) / (values.length + 1);
  };
  const chances = (spell: (cell: string) => string): number[] =>
    cells.map((cell, column) => chanceOf(spell(cell), sample.cells(column).map(spell)));
  const seen = new Set(body.flatMap((row) => row.cells));
  if (cells.some((cell) => isMissing(cell) || seen.has(cell))) return false;
  const product = (values: number[]): number => values.reduce((all, value) => all * value, 1);
  const numbered = (cell: string): string => (/\d/.test(cell) ? '0' : '');
  return (
    (cells.length > 2 && product(chances(String)) < UNLIKELY) || product(chances(numbered)) < 10 * UNLIKELY
  );
}

/** Whether the first row is 0, 1 and perhaps more, as pandas names the columns of a frame without names. */
export function isDefaultHeader({ cells }: Row): boolean {
  return cells.length > 1 && cells[0] === '0' && isCounting(cells);
}

/** Whether the first row of an edge list shows itself to be a header, by how it differs from the rest. */
export function isHeader(first: Row, body: Row[]): boolean {
  if (first.cells[0] === '' && body.every(({ cells }) => cells[0] !== '')) return true;
  if (body.length === 0) return false;
  const hasNoInteger = (column: number): boolean =>
    body.every(({ cells }) => !/^-?\d+$/.test(cells[column] ?? '0'));
  if (isDefaultHeader(first) && body.length > 1 && first.cells.some((_, column) => hasNoInteger(column)))
    return true;
  const recurs = first.cells
    .slice(0, 2)
    .some((cell) => body.some(({ cells }) => cells[0] === cell || cells[1] === cell));
  if (recurs) return false;
  if (!first.cells.some(isNumeric) && (standsOut(first, body) || isNovel(first, body))) return true;
  const [pair] = numberedPairs(plainNames(first.cells));
  if (pair && first.cells[pair.ends[0]].length > 1 && !resembles(first, body, pair.ends)) return true;
  return (namedWeight(first.cells) ?? 0) > 1;
}

/** How many rows at the top are titles: single cells above wider rows, and sparse rows above a header. */
export function countTitles(rows: Row[], isId?: (cell: string) => boolean): number {
  const isTitle = (row: Row, i: number): boolean => {
    const next = rows[i + 1];
    if (!next || countFilled(row) >= countFilled(next)) return countFilled(row) < 2;
    const below = i < MAX_TOP_ROWS ? rows.slice(i + 2, i + 1000) : [];
    const isWords = !next.cells.some((cell) => isNumeric(cell) || isId?.(cell));
    if (isWords && (standsOut(next, below) || isNovel(next, below))) return true;
    // pandas gives the index of a series no name.
    return (
      countFilled(row) < 2 && !(row.cells.length === 2 && next.cells.length === 2 && next.cells[0] !== 'id')
    );
  };
  return Math.max(
    0,
    rows.findIndex((row, i) => !isTitle(row, i)),
  );
}

export function noteSkipped(text: Text, rows: Row[]): void {
  for (const { line, cells } of rows.slice(0, 3))
    text.notes.push(`Skipped line ${line}, ${show(cells.join(' '))}.`);
  if (rows.length > 3) text.notes.push(`Skipped ${rows.length - 3} more above the data.`);
}

/** The names in the last comment above the data, as NumPy writes a header, if there is one for each column. */
export function commentedHeader(text: Text, first: Row, delimiter: string): string[] | undefined {
  const above = text.head.split('\n', first.line)[first.line - 2] ?? '';
  if (!/^[#%]/.test(above)) return undefined;
  const content = above.replace(/^[#%]+/, '');
  const names = delimiter === ' ' ? words(content) : content.split(delimiter).map((name) => name.trim());
  return names.length === first.cells.length && !names.some(isNumeric) ? names : undefined;
}

/**
 * A name for each column. The last may be empty; or, as R's write.table leaves out the name above its row names,
 * the first may be missing, if `mayBeRowNames` allows that of a column of distinct values.
 */
export function namesOfColumns(text: Text, header: Row, body: Row[], mayBeRowNames: () => boolean): string[] {
  const widest = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const names = header.cells.concat(
    Array(Math.max(0, Math.min(widest, text.container ? widest : header.width) - header.cells.length)).fill(
      '',
    ),
  );
  const sample = new ColumnSample(body);
  // One row that is too wide is a mistake.
  const isShort =
    widest === names.length + 1 &&
    (sample.isCounting(0) || mostCommon(body.map(({ width }) => width)) >= widest);
  if (!isShort || !sample.isDistinct(0) || !mayBeRowNames()) return names;
  text.notes.push('Took column 1, which the header leaves out, for the names of rows.');
  return ['', ...names];
}
