// What the cells of a table of vectors hold.
import { mostly, type Row } from '../rows.js';
import { type DecimalMark, isMissing, isNumeric, parseDecimal, withoutNumpyType } from '../values.js';

export type Kind = 'number' | 'list' | 'other';

/** As JSON, PostgreSQL, R, NumPy and PyTorch print a list. The name of a type may follow it. */
const BRACKETED = /^(?:\w+\()?[[{(]{1,3}([^\]}]*?)(?:[\]}]{1,2}(?:,[^[]*)?\)?|\))$/;

/** The items of a list, which need no brackets. */
export function itemsOf(cell: string): string[] {
  const inner = (BRACKETED.exec(cell)?.[1] ?? cell.replace(/^c\((.*)\)$/s, '$1')).trim();
  if (inner === '') return [];
  const mark = [';', '|', ','].find((one) => inner.includes(one));
  return inner.split(mark ?? /\s+/);
}

/** Without quotes, NumPy's name of its type, or the minus sign of typesetters. */
const bare = (cell: string): string =>
  withoutNumpyType(cell.trim().replace(/^(["'])(.*)\1$/, '$2')).replaceAll('−', '-');

export function numberIn(cell: string, mark?: DecimalMark): number | undefined {
  // With a point in it, nothing but a plain decimal is a number to JavaScript.
  const quick = mark !== ',' && cell.includes('.') ? Number(cell) : Number.NaN;
  return Number.isFinite(quick) ? quick : parseDecimal(bare(cell), mark);
}

const isNumber = (cell: string): boolean => isNumeric(bare(cell));

export function kindOfCell(cell: string): Kind {
  // An accountant's (2.5) or 2.5- is a number that will be refused, and no list or text.
  if (isNumber(cell.replace(/^\(([^,]*)\)$|-$/, '$1'))) return 'number';
  const items = itemsOf(cell)
    .slice(0, 10)
    .filter((item) => !isMissing(item.trim()));
  return mostly(items, isNumber) ? 'list' : 'other';
}

export function hasFraction(cell: string): boolean {
  const value = numberIn(cell) ?? numberIn(cell, ',');
  return value === undefined ? /\d\.\d/.test(cell) : !Number.isInteger(value);
}

/** A column in the first rows of a table. */
export interface Sampled {
  /** From 0. */
  index: number;
  /** That of most of its values, so that a bad cell is reported, and does not turn the column into an attribute. */
  kind: Kind;
  /** Those that are not missing. */
  cells: string[];
  isWhole: boolean;
}

export function sampledColumns(rows: Row[], width: number): Sampled[] {
  return Array.from({ length: width }, (_, index) => {
    const cells = rows.map((row) => row.cells[index] ?? '').filter((cell) => !isMissing(cell));
    const kinds = cells.map(kindOfCell);
    const kind = (['number', 'list'] as const).find((own) => mostly(kinds, (one) => one === own)) ?? 'other';
    const isWhole = !cells.some((cell) => (kind === 'list' ? itemsOf(cell) : [cell]).some(hasFraction));
    return { index, kind, cells, isWhole };
  });
}
