// Label files whose lines are lists, as the LFR benchmark, SNAP, CFinder, OSLOM and cdlib write them.
import { counted } from '../graph/builders.js';
import type { AttributeValue, NodeId } from '../graph/types.js';
import { unguarded } from '../io/read/cells.js';
import { outlineOf } from '../io/read/guess/delimiter.js';
import { MAX_TOP_ROWS } from '../io/read/guess/top-rows.js';
import { plainName, type Row, rowsOf, words } from '../io/read/rows.js';
import type { Text } from '../io/read/text.js';
import { isMissing, isNumeric } from '../io/read/values.js';
import { isNumberList, type Rows } from './memberships.js';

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
}

/** As Python prints a set or a tuple on each line. */
const PRINTED = /^(frozenset\()?[[{(][^[\]{}()\n]*[\]})]+\n/;

function withoutBrackets(cells: string[]): string[] {
  return cells.map((cell) => cell.replace(/^(frozenset)?[[{(']+|['\]})]{1,3}$/g, ''));
}

/** Nothing for a table that names its column of communities, unless a `layout` is given. */
export async function listsOf(text: Text, layout?: Layout): Promise<Lists | undefined> {
  const outline = outlineOf(text.head).filter((line) => !/^[#%]/.test(line));
  const isPrinted = PRINTED.test(text.head);
  // A table's delimiter is told from even rows, which lists do not have. A title's comma is none.
  const below = outline.join('\n').replace(/^.*/, (title) => title.replaceAll(', ', ''));
  const { delimiter, header } = text.settled<{ delimiter: string; header?: boolean }>({
    delimiter: isPrinted ? ',' : (['\t', ';', ','].find((mark) => below.includes(mark)) ?? ' '),
  });
  if (header && !layout) return undefined;
  if (!layout && delimiter === ' ' && below.includes('|')) return undefined;
  const all: Row[] = [];
  let count = 0;
  for await (const row of rowsOf(text, delimiter)) {
    const isNamed = all.length < MAX_TOP_ROWS && row.cells.some((cell) => plainName(cell) === 'community');
    if (isNamed && !layout && !row.cells.some((cell) => isNumeric(cell) || cell.endsWith(':')))
      return undefined;
    count += row.cells.length;
    text.limits.check(count, text.limits.cells, 'cells');
    all.push(row);
  }
  const unmarked = all.filter(({ cells }) => !/^[#%]/.test(cells[0]));
  const hasNumbers = ({ cells }: Row): boolean => cells.some((cell) => isNumeric(cell) || /\d \d/.test(cell));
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
  const isList = (cell: string, at: number): boolean =>
    isNumberList(cell) ||
    (isPaired && at === 1 && (layout ? layout !== 'lines=communities' : /^\d+(,\d+){2,}$/.test(cell)));
  const split = rows.map((cells) =>
    (cells.some(isList)
      ? cells.flatMap((cell, at) => (isList(cell, at) ? words(cell.replaceAll(',', ' ')) : cell))
      : cells
    )
      .filter(Boolean)
      .map(unguarded),
  );
  const skipped = all.length - body.length;
  return {
    rows: split.filter(({ length }) => length > 0),
    top: isTitled ? unmarked[start - 1].cells : undefined,
    delimiter,
    isEven: body.every(({ width }) => width === body[0].width),
    isHeaded:
      hasColons ||
      (isPaired && split.some(({ length }) => length > 2) && !rows.some(([first]) => isNumberList(first))),
    notes: skipped > 0 ? [`Skipped ${counted(skipped, 'line')} of comments or titles.`] : [],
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
