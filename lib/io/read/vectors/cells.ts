// What the cells of a table of vectors hold.
import type { Row } from '../rows.js';
import { type DecimalMark, isMissing, isNumeric, parseDecimal, withoutNumpyType } from '../values.js';

export type Kind = 'number' | 'list' | 'other';

/** As JSON, PostgreSQL, R, NumPy and PyTorch print a list. The name of a type may follow it. */
const BRACKETED = /^(?:\w+\()?[[{(]+([^\]}]*?)(?:[\]}]+(?:,[^[]*)?\)?|\))$/;

/** The items of a list, which need no brackets. */
export function itemsOf(cell: string): string[] {
  const inner = (BRACKETED.exec(cell)?.[1] ?? cell.replace(/^c\((.*)\)$/s, '$1')).trim();
  if (inner === '') return [];
  const mark = [';', '|', ','].find((one) => inner.includes(one));
  return inner.split(mark ?? /\s+/);
}

export function numberIn(cell: string, mark?: DecimalMark): number | undefined {
  // With a point in it, nothing but a plain decimal is a number to JavaScript.
  const quick = mark !== ',' && cell.includes('.') ? Number(cell) : Number.NaN;
  return Number.isFinite(quick) ? quick : parseDecimal(withoutNumpyType(cell.trim()), mark);
}

const isNumber = (cell: string): boolean => isNumeric(withoutNumpyType(cell.trim()));
const most = (cells: string[], test: (cell: string) => boolean): boolean =>
  2 * cells.filter(test).length > cells.length;

export function kindOfCell(cell: string): Kind {
  if (isNumber(cell)) return 'number';
  return most(itemsOf(cell).slice(0, 10), isNumber) ? 'list' : 'other';
}

export const hasFraction = (cell: string): boolean =>
  !Number.isInteger(numberIn(cell) ?? numberIn(cell, ',') ?? 0);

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
    const kind = (['number', 'list'] as const).find((own) => most(kinds, (one) => one === own)) ?? 'other';
    const isWhole = !cells.some((cell) => (kind === 'list' ? itemsOf(cell) : [cell]).some(hasFraction));
    return { index, kind, cells, isWhole };
  });
}
