// The cells of one sheet of a workbook, as CSV.
import type { Bytes } from '../../native/io-calls.js';
import { CsvBuilder } from '../read/csv-builder.js';
import { unexpected } from '../read/problems.js';
import type { Spool } from '../read/spool.js';
import type { Text } from '../read/text.js';
import { type Element, xmlSteps } from '../read/xml.js';
import { type DateStyles, dateOfCell } from './xlsx-dates.js';

/** What the cells of all sheets refer to by number. */
export interface Lookups extends DateStyles {
  strings: string[];
}

/** Cells of one column that are merged. */
interface Merge {
  column: number;
  top: number;
  bottom: number;
}

/** What is known for sure only at the end of a sheet. */
interface Layout {
  firstColumn: number;
  merges: Merge[];
}

/** From 0, for a reference such as AB12. */
function columnOf(reference: string | undefined): number | undefined {
  const letters = /^\$?([A-Z]{1,3})(?![A-Z])/.exec(reference?.toUpperCase() ?? '')?.[1];
  return letters
    ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function unescaped(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** A piece of a cell's text, unless it is only a guide to pronunciation. */
export function textOf({ name, parent, content }: Element): string {
  return name === 't' && parent?.name !== 'rph' ? unescaped(content) : '';
}

function cellOf(
  row: number,
  { t: type = 'n', s: style = '0' }: Element['attributes'],
  stored: string,
  lookups: Lookups,
): string {
  const date = type === 'n' && dateOfCell(stored, Number(style), lookups);
  if (date) return date;
  if (type === 'b') return /^(1|true)$/i.test(stored) ? 'TRUE' : 'FALSE';
  // Excel stores 0.1 as 0.10000000000000001.
  if (type === 'n' && /[.e]/i.test(stored) && Number.isFinite(Number(stored))) return String(Number(stored));
  if (type !== 's') return unescaped(stored);
  const text = lookups.strings[Number(stored)];
  if (text === undefined) throw unexpected(row, 'the number of a shared string', stored);
  return text;
}

/** Gives a function that copies each merged value down its rows. It takes the rows in order. */
function fillerOf({ merges, firstColumn }: Layout): (row: number, cells: string[]) => void {
  const waiting = merges.toSorted((a, b) => b.top - a.top);
  const open = new Map<number, { bottom: number; value: string }>();
  return (row, cells) => {
    while (waiting.length > 0 && waiting[waiting.length - 1].top <= row) {
      const { column, top, bottom } = waiting.pop() as Merge;
      const value = cells[column - firstColumn];
      if (top === row && value) open.set(column - firstColumn, { bottom, value });
    }
    for (const [column, { bottom, value }] of open) {
      if (bottom < row) open.delete(column);
      else cells[column] ||= value;
    }
  };
}

/**
 * Writes the rows by the layout that is known, and tells in `found` what the layout is. Empty rows are kept above
 * the others, so that the lines in messages are the rows of the sheet.
 */
async function* rowsOf(part: Text, lookups: Lookups, known: Layout, found: Layout): AsyncGenerator<Buffer> {
  const csv = new CsvBuilder(part.limits);
  const fill = fillerOf(known);
  let [declared, column, row, written] = [0, 0, 0, 0];
  let cells: string[] = [];
  let [stored, inline] = ['', ''];
  const open = ({ name, attributes: { r, ref = '' } }: Element): void => {
    if (name === 'c')
      [column, stored, inline] = [columnOf(r) ?? (column < 0 ? declared : column + 1), '', ''];
    else if (name === 'row') [row, column, cells] = [Number(r ?? row + 1), -1, []];
    else if (name === 'dimension' && row === 0) {
      declared = found.firstColumn = columnOf(ref) ?? 0;
      if (known.firstColumn < 0) known.firstColumn = declared;
    } else if (name === 'mergecell') {
      const [top, bottom] = (ref.match(/\d+/g) ?? []).map(Number);
      if (bottom > top) found.merges.push({ column: columnOf(ref) ?? 0, top, bottom });
    }
  };
  const close = (element: Element): void => {
    const { name, attributes, content } = element;
    if (name === 'v') stored = content.trim();
    inline += textOf(element);
    if (name === 'c' && (stored !== '' || inline.trim() !== '')) {
      known.firstColumn = Math.max(0, known.firstColumn);
      found.firstColumn = Math.min(found.firstColumn, column);
      const at = Math.max(0, column - known.firstColumn);
      cells[at] = inline || cellOf(row, attributes, stored, lookups);
    }
    if (name !== 'row' || cells.length === 0) return;
    fill(row, cells);
    while (++written < row) csv.add([]);
    csv.add(cells);
  };
  for await (const _ of xmlSteps(part, 'worksheet', open, close)) yield csv.take();
}

/** A sheet is read again if it turns out to have merged rows, or cells to the left of the range that it declares. */
export async function sheetAsCsv(part: Text, lookups: Lookups, spool: Spool): Promise<Bytes> {
  const blank = (firstColumn: number): Layout => ({ firstColumn, merges: [] });
  const [assumed, found] = [blank(-1), blank(0)];
  const csv = await spool.keep(rowsOf(part, lookups, assumed, found));
  if (found.merges.length === 0 && found.firstColumn >= assumed.firstColumn) return csv;
  return spool.keep(rowsOf(part, lookups, found, blank(0)));
}
