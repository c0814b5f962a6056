// Label files with a row for each membership.
import { isAttributeValue } from '../graph/attributes.js';
import type { NodeKey } from '../graph/matching.js';
import type { AnyAttribute, AttributeValue, NodeId } from '../graph/types.js';
import { mostly } from '../io/read/rows.js';
import type { SparseRows } from '../native/fit-calls.js';

/** The labels of a file, with the ids of their rows. */
export interface Rows {
  keys: NodeKey[];
  values: ArrayLike<AttributeValue>;
}

/** The given rows, which may repeat. */
export function pickedRows<Content extends Rows>(content: Content, rows: readonly number[]): Content {
  return {
    ...content,
    keys: content.keys.map((key) => ({ ...key, values: rows.map((row) => key.values[row]) })),
    values: rows.map((row) => content.values[row]),
  };
}

/** One row a node, if there is a column that marks each node's main row. */
export function mainRows<Content extends Rows>(content: Content, isMain?: ArrayLike<unknown>): Content {
  const marks = Array.from(isMain ?? [], (mark) => String(mark).toLowerCase());
  if (marks.length === 0 || !marks.every((mark) => mark === 'true' || mark === 'false')) return content;
  // Without repeated ids, a column of that name is the user's own.
  if (content.keys.some(({ values }) => new Set(values).size === values.length)) return content;
  return pickedRows(
    content,
    marks.flatMap((mark, row) => (mark === 'true' ? row : [])),
  );
}

/** A row for each membership of the nodes, whose `values` are their labels. */
export function membershipRows<Content extends Rows>(content: Content, shares: SparseRows): Content {
  const nodes = Array.from(content.values, (_, node) =>
    new Array<number>(shares.offsets[node + 1] - shares.offsets[node]).fill(node),
  );
  return { ...pickedRows(content, nodes.flat()), values: shares.indices };
}

/** Such as `1 2`, which is several labels or nodes, where `New York` is one. */
export const isNumberList = (cell: string): boolean => /^\d+(,? +\d+)+$/.test(cell);

const textsOf = (cells: ArrayLike<AnyAttribute>): string[] =>
  [...new Set(Array.from(cells))].filter((cell) => typeof cell === 'string');

const ITEMS = String.raw`(?:(?:\d+|'[^']*'|"[^"]*")(?:[, ] *|(?=[\]})])))*`;
/** A list as Python or JSON prints it. The brackets must match, as (0, 5] is an interval. */
const PRINTED = new RegExp(String.raw`^(?:\[${ITEMS}\]|\{${ITEMS}\}|\(${ITEMS}\))$`);

/** What a cell lists, in brackets or not. Python's quotes keep an item whole. */
export function itemsOf(cell: string): string[] {
  const items = (PRINTED.test(cell) ? cell.slice(1, -1) : cell).match(/'[^']*'|"[^"]*"|[^\s,;|]+/g) ?? [];
  return items.map((item) => item.replace(/^(['"])(.*)\1$/, '$2'));
}

export const hasWholeNumbers = (cell: string): boolean => itemsOf(cell).every((item) => /^\d+$/.test(item));

/**
 * A label that may be several, as in `5 6`, `5;6` or `[5, 6]`. Numbers among numbers surely are, and so are printed
 * lists among such. Words may be, if each is a label too, which `Portland, OR` is not.
 */
export function listIn(cells: ArrayLike<AnyAttribute>): { example: string; isSure: boolean } | undefined {
  const texts = textsOf(cells);
  const labels = new Set(texts);
  const isLabel = (item: string): boolean => labels.has(item);
  const lists = texts.filter((text) => /[ ,;]/.test(text) && itemsOf(text).length > 1);
  if (texts.length > 0 && texts.every((text) => PRINTED.test(text)))
    return { example: lists[0] ?? texts[0], isSure: true };
  if (lists.length > 0 && texts.every(hasWholeNumbers)) {
    // 1,5 may have a decimal comma, unless the numbers after the commas stand alone as well.
    const mayBeDecimals = lists.every((text) => /^\d+,\d+$/.test(text));
    return {
      example: lists[0],
      isSure: !mayBeDecimals || mostly(lists, (text) => isLabel(itemsOf(text)[1])),
    };
  }
  const example = lists.find((text) => !hasWholeNumbers(text) && itemsOf(text).every(isLabel));
  return example === undefined ? undefined : { example, isSure: false };
}

export function pipedList(cells: ArrayLike<AnyAttribute>): string | undefined {
  return textsOf(cells).find((text) => /^\d+(\|\d+)+$/.test(text));
}

/** A row for each label of each cell, which may list several, as in `0|3`. */
export function listedRows<Content extends Rows>(
  content: Content,
  cells: ArrayLike<AnyAttribute>,
  split: (cell: string) => string[],
): Content {
  const lists = Array.from(cells, (cell) => {
    const items = isAttributeValue(cell) ? (cell === null ? [] : split(String(cell))) : Array.from(cell);
    return items.length > 0 ? items : [null];
  });
  return {
    ...pickedRows(
      content,
      lists.flatMap((own, row) => own.map(() => row)),
    ),
    values: lists.flat(),
  };
}

/** The communities as lists of the places that `placeOf` gives their nodes. */
export function memberLists({ values }: Rows, key: NodeKey, placeOf: (id: NodeId) => number): number[][] {
  const lists = new Map<AttributeValue, number[]>();
  for (const [row, id] of key.values.entries()) {
    const [place, label] = [placeOf(id), values[row]];
    if (label !== null) (lists.get(label) ?? lists.set(label, []).get(label))?.push(place);
  }
  return [...lists.values()];
}
