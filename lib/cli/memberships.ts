// Label files with a row for each membership.
import { isAttributeValue } from '../graph/attributes.js';
import type { NodeKey } from '../graph/matching.js';
import type { AnyAttribute, AttributeValue, NodeId } from '../graph/types.js';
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

/** A label that may be several with spaces between: numbers among numbers, or words that each are a label too. */
export function spacedList(cells: ArrayLike<AnyAttribute>): string | undefined {
  const texts = textsOf(cells);
  if (texts.every((text) => /^[\d ,|]*$/.test(text))) return texts.find(isNumberList);
  const labels = new Set(texts);
  return texts.find(
    (text) => text.includes(' ') && !isNumberList(text) && text.split(/ +/).every((word) => labels.has(word)),
  );
}

export function pipedList(cells: ArrayLike<AnyAttribute>): string | undefined {
  return textsOf(cells).find((text) => /^\d+(\|\d+)+$/.test(text));
}

/** A row for each label of each cell, which may list several, as in `0|3`. */
export function listedRows<Content extends Rows>(
  content: Content,
  cells: ArrayLike<AnyAttribute>,
  mark: string | RegExp,
): Content {
  const lists = Array.from(cells, (cell) => {
    if (isAttributeValue(cell)) return cell === null ? [null] : String(cell).split(mark);
    return cell.length > 0 ? Array.from(cell) : [null];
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
