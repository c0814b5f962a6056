// Label files whose lines are lists, as the LFR benchmark, SNAP, CFinder, OSLOM and cdlib write them.
import { counted } from '../graph/builders.js';
import { plainInteger } from '../graph/matching.js';
import type { AttributeValue, NodeId } from '../graph/types.js';
import { unguarded } from '../io/read/cells.js';
import { outlineOf } from '../io/read/guess/delimiter.js';
import { MAX_TOP_ROWS } from '../io/read/guess/top-rows.js';
import { plainName, type Row, rowsOf, words } from '../io/read/rows.js';
import type { Text } from '../io/read/text.js';
import { isCounting, isMissing, isNumeric } from '../io/read/values.js';
import { hasWholeNumbers, isNumberList, itemsOf, type Rows } from './memberships.js';

/** What a line holds, by the suffix that says so. */
export const LAYOUTS = {
  'lines=nodes': 'a node and its communities on each line',
  'lines=communities': 'a community on each line',
  'lines=named-communities': "a community's name and its members on each line",
};
export type Layout = keyof typeof LAYOUTS;

export const isLayout = (suffix = ''): suffix is Layout => Object.hasOwn(LAYOUTS, suffix);

export interface Lists {
  rows: string[][];
  /** The last row of words above rows of numbers, which is a header or a title. */
  top?: string[];
  delimiter: string;
  /** Every line has as many fields as the others, as in a table. */
  isEven: boolean;
  /** The first field is set apart from the list, by a colon or by a mark of its own. */
  isHeaded: boolean;
  notes: string[];
  warnings: string[];
}

/** As Python prints a set or a tuple on each line. */
const PRINTED = /^(frozenset\()?[[{(][^[\]{}()\n]*[\]})]+\n/;

function withoutBrackets(cells: string[]): string[] {
  return cells.map((cell) => cell.replace(/^(frozenset)?[[{('"]+|['"\]})]{1,3}$/g, ''));
}

/** The mark that the most lines have, as another may only part the items within a cell. */
function delimiterOf(text: string): string {
  if (text.includes('\t')) return '\t';
  const [semicolons, commas] = [';', ','].map(
    (mark) => text.split('\n').filter((line) => line.includes(mark)).length,
  );
  if (semicolons + commas === 0) return ' ';
  return commas > semicolons ? ',' : ';';
}

/** Whether the first row is the 0,1,2,… that pandas puts above a frame. It may also be a community of those nodes. */
function frameHeader([first, ...body]: Row[]): 'sure' | 'possible' | undefined {
  const hasIndex = first?.cells[0] === '';
  const names = first?.cells.slice(Number(hasIndex)) ?? [];
  if (names.length < 2 || names[0] !== '0' || !isCounting(names)) return undefined;
  if (body.length === 0 || body.some(({ width }) => width !== first.cells.length)) return undefined;
  const below = new Set(body.flatMap(({ cells }) => cells));
  // Padding turns whole numbers into floats, but not those of the header.
  if (hasIndex || [...below].some((cell) => /\D/.test(cell))) return 'sure';
  return names.slice(1).every((name) => below.has(name)) ? 'possible' : undefined;
}

/** Nothing for a table that names its column of communities, unless a `layout` is given. */
export async function listsOf(text: Text, layout?: Layout): Promise<Lists | undefined> {
  const outline = outlineOf(text.head).filter((line) => !/^[#%]/.test(line));
  const isPrinted = PRINTED.test(text.head);
  // A table's delimiter is told from even rows, which lists do not have. A title's comma is none.
  const below = outline.join('\n').replace(/^.*/, (title) => title.replaceAll(', ', ''));
  const { delimiter, header } = text.settled<{ delimiter: string; header?: boolean }>({
    delimiter: isPrinted ? ',' : delimiterOf(below),
  });
  if (header && !layout) return undefined;
  if (!layout && delimiter === ' ' && below.includes('|')) return undefined;
  const all: Row[] = [];
  let count = 0;
  let named: Row | undefined;
  for await (const row of rowsOf(text, delimiter)) {
    const isNamed = all.length < MAX_TOP_ROWS && row.cells.some((cell) => plainName(cell) === 'community');
    if (isNamed && !layout && !row.cells.some((cell) => isNumeric(cell) || cell.endsWith(':'))) {
      if (row.width !== 2) return undefined;
      named = row;
    }
    count += row.cells.length;
    text.limits.check(count, text.limits.cells, 'cells');
    all.push(row);
  }
  const unmarked = all.filter(({ cells }) => !/^[#%]/.test(cells[0]));
  // Two names may also head lists: a community and its members, or a node and more numbers than there are names.
  const isLonger = ({ cells }: Row): boolean => cells.length > 2 && cells.every(isNumeric);
  if (named && plainName(named.cells[0]) !== 'community' && !unmarked.some(isLonger)) return undefined;
  const frame = delimiter === ' ' || isPrinted ? undefined : frameHeader(unmarked);
  const hasIndex = frame === 'sure' && unmarked.shift()?.cells[0] === '';
  const hasNumbers = ({ cells }: Row): boolean =>
    cells.some((cell) => isNumeric(cell) || /\d \d/.test(cell) || (/\d/.test(cell) && hasWholeNumbers(cell)));
  // A title may hold a year, but has more words than the one that names a community.
  const isProse = ({ cells }: Row): boolean =>
    !cells.join().includes(':') && words(cells.join(' ')).filter((word) => !isNumeric(word)).length > 1;
  const isNumbers = unmarked.slice(-2).every(({ cells }) => cells.every(isNumeric));
  const start = isPrinted ? 0 : unmarked.findIndex((row) => hasNumbers(row) && !(isNumbers && isProse(row)));
  const isTitled = start > 0 && unmarked.slice(start).every((row) => hasNumbers(row) || row.width === 1);
  const body = isTitled ? unmarked.slice(start) : unmarked;
  if (body.length === 0) return undefined;

  const hasColons = body.every(({ cells }) => /^[^:]+:( |$)/.test(cells.slice(0, 2).join(' ')));
  const isPaired = delimiter !== ' ' && body.every(({ cells }) => cells.length <= 2);
  const rows = body.map(({ cells }) => {
    if (isPrinted) return withoutBrackets(cells);
    if (!hasColons) return cells;
    const [name, ...members] = cells.join('\t').split(':');
    return [name.replace('\t', ' '), ...members.join(':').trim().split('\t')];
  });
  const seconds = isPaired ? rows.map(([, cell = '']) => cell) : [];
  // Lists with more items than there are lines are members. Those of a node's labels can stay cells of a table.
  const areLists = layout
    ? layout !== 'lines=communities'
    : seconds.every(hasWholeNumbers) &&
      (seconds.some((cell) => /^\d+(,\d+){2,}$/.test(cell)) ||
        (seconds.some((cell) => itemsOf(cell).length > 2) &&
          new Set(seconds.flatMap(itemsOf)).size > rows.length));
  const isList = (cell: string, at: number): boolean =>
    isNumberList(cell) || (isPaired && at === 1 && areLists);
  const split = rows.map((cells) =>
    (cells.some(isList) ? cells.flatMap((cell, at) => (isList(cell, at) ? itemsOf(cell) : cell)) : cells)
      .filter(Boolean)
      .map((cell) => plainInteger(cell) ?? unguarded(cell)),
  );
  if (named && split.every(({ length }) => length <= 2)) return undefined;
  const skipped = all.length - body.length;
  return {
    rows: split.filter(({ length }) => length > 0),
    top: isTitled ? unmarked[start - 1].cells : undefined,
    delimiter,
    isEven: body.every(({ width }) => width === body[0].width),
    isHeaded:
      hasColons ||
      (hasIndex && split.some(({ length }) => length !== split[0].length)) ||
      (isPaired && split.some(({ length }) => length > 2) && !rows.some(([first]) => isNumberList(first))),
    notes: skipped > 0 ? [`Skipped ${counted(skipped, 'line')} of comments or titles.`] : [],
    warnings:
      frame === 'possible'
        ? ['The first line, which counts from 0, was read as data; remove it if it is a header.']
        : [],
  };
}

function labelOf(id: NodeId): AttributeValue {
  const cell = String(id);
  if (isMissing(cell)) return null;
  return String(Number(cell)) === cell ? Number(cell) : cell;
}

/** A row for each membership. */
export function listedMemberships(rows: NodeId[][], layout: Layout): Rows {
  const ids: NodeId[] = [];
  const values: AttributeValue[] = [];
  for (const [place, row] of rows.entries()) {
    const items = new Set(layout === 'lines=communities' ? row : row.slice(1));
    if (layout === 'lines=nodes' && items.size === 0) items.add('');
    for (const item of items) {
      ids.push(layout === 'lines=nodes' ? row[0] : item);
      values.push(layout === 'lines=communities' ? place : labelOf(layout === 'lines=nodes' ? item : row[0]));
    }
  }
  return { keys: [{ title: 'the ids', values: ids }], values };
}
