// Numbers and tables as plain text.

import { printable } from '../io/write/printable.js';
import { figure as typeset } from '../report/words.js';
import { widthOf } from './widths.js';

/** With a minus sign that other programs can read. */
export function figure(value: number): string {
  return typeset(value).replaceAll('−', '-');
}

export function fixed(value: number, digits: number): string {
  if (!Number.isFinite(value) || (value !== 0 && Math.abs(value) < 10 ** (1 - digits))) return figure(value);
  return value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function secondsSinceStart(): string {
  return `${(performance.now() / 1000).toFixed(1)} s`;
}

export function pValueText(pValue: number): string {
  return pValue < 1e-16 ? '<1e-16' : figure(pValue);
}

/** The first `leftColumns` columns are flush left, and the others flush right. */
export function table(rows: readonly (readonly string[])[], leftColumns = 1): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells)
    for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, widthOf(cell));
  const pad = (cell: string, i: number): string => {
    const gap = ' '.repeat(widths[i] - widthOf(cell));
    return i < leftColumns ? cell + gap : gap + cell;
  };
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}

/** Names beside their values, leaving out those without one. */
export function facts(values: Record<string, string | false | undefined>): string[] {
  return table(
    Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : [])),
    2,
  );
}
