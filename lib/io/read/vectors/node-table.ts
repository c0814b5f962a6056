// A table of attributes beside a file of vectors.
import { BlockfitError, show } from '../../../errors.js';
import { counted } from '../../../graph/builders.js';
import { indices } from '../../../graph/lazy-ids.js';
import type { AnyAttribute, NodeId } from '../../../graph/types.js';
import type { RunOptions } from '../../../run-options.js';
import { sniffDelimiter } from '../guess/delimiter.js';
import { chooseJoin, givenKey } from '../guess/join-choice.js';
import { asNodeTableError, matchRows, withFinder, withoutGuards } from '../node-table.js';
import type { NodeTableOptions } from '../options.js';
import { withText } from '../source.js';
import { parseTable } from '../table.js';
import { tableKeys } from '../table-keys.js';
import { withLists } from '../table-lists.js';
import type { Text } from '../text.js';
import { idsAmong } from './table.js';
import type { FileVectors, Join } from './types.js';

/** A table whose ids are the numbers of the vectors, in another order, may go with them in two ways. */
export function refuseShuffled(ids: readonly NodeId[], first: number, count: number): void {
  const row = ids.length === count ? ids.findIndex((id, at) => Number(id) !== first + at) : -1;
  if (row < 0) return;
  throw new BlockfitError(
    'AMBIGUOUS_INPUT',
    `the node table's ids may number the vectors, or its rows may be in their order, as row ${row + 1} has the id ${ids[row]}; set \`join\` to 'id' or 'position'`,
  );
}

export function checkRowCount(rows: number, count: number): void {
  if (rows === count) return;
  const advice =
    Math.abs(rows - count) === 1
      ? '; if the first row was mistaken, set `nodes.header` to true or false'
      : '';
  throw new BlockfitError(
    'PARSE_ERROR',
    `expected the node table to have a row for each of the ${count} vectors, which are joined by position, got ${rows}${advice}`,
  );
}

/** Rows that go by position need no column of ids, so a CSV file without a delimiter has one column. */
const isOneColumn = ({ name, head }: Text): boolean =>
  /\.[ct]sv(\.gz)?$/i.test(name) && sniffDelimiter(head) === ' ';

/**
 * Adds the table's columns as attributes. Vectors without ids get its rows in their order, and its ids, unless those
 * are the numbers of the vectors.
 */
export async function withNodeTable(
  vectors: FileVectors,
  options: NodeTableOptions,
  run: RunOptions,
  join?: Join,
): Promise<FileVectors> {
  const count = vectors.values.length / vectors.dimension;
  const own = await withFinder(
    { title: 'the ids of the vectors', values: vectors.ids ?? indices(count) },
    run,
  );
  const isId = (cell: string): boolean => own.finder.find(cell) !== undefined;
  const joined = withText(options.path, 'nodes', { ...options, ...run }, async (text) => {
    const { notes } = text;
    const mayLackIds = join ? join === 'position' : !vectors.ids;
    const delimiter =
      options.delimiter ?? (mayLackIds && !text.container && isOneColumn(text) ? '\t' : undefined);
    const table = await parseTable(text, { ...options, delimiter, isId });
    const { columns, lines } = table;
    if (lines.length === 0) throw new BlockfitError('PARSE_ERROR', 'it has a header and no rows');
    const { idColumn } = options;
    const isGiven = idColumn !== undefined;
    const keys = (isGiven ? [givenKey(table, idColumn)] : tableKeys(table)).map((key) =>
      withoutGuards(key, isId),
    );
    const [{ isNamed, column: likeliest, title }] = keys;
    const areNumbered = (isGiven || isNamed || lines.length !== count) && likeliest.cells.every(isId);
    let { ids } = vectors;
    let nodes: ArrayLike<number> = indices(lines.length);
    let keyColumn: unknown;
    if (join ? join === 'id' : ids || areNumbered) {
      const pair = chooseJoin([own], keys, table, isGiven, notes);
      const match = await matchRows(table, pair, run);
      if (!join && !ids) refuseShuffled(pair.other.values, 0, count);
      [nodes, keyColumn] = [match.nodes, pair.other.column];
      const absent = count - lines.length + match.added.length;
      if (match.added.length > 0)
        notes.push(`Skipped ${counted(match.added.length, 'row')} without a vector.`);
      if (absent > 0) notes.push(`Found no row for ${counted(absent, 'vector')}, whose attributes are null.`);
    } else {
      checkRowCount(lines.length, count);
      notes.push('Joined its rows to the vectors in their order.');
      const choices = isGiven || isNamed ? [{ index: 0, title, isGuess: !isGiven }] : [];
      ids ??= idsAmong(choices, () => likeliest.cells, lines, notes)?.ids;
      keyColumn = ids !== vectors.ids && likeliest;
    }
    const attributes = new Map(Object.entries(vectors.attributes ?? {}));
    for (const column of withLists(
      columns.filter((other) => other !== keyColumn),
      lines,
      text.origin.lists,
    )) {
      if (attributes.has(column.name)) notes.push(`Replaced the attribute ${show(column.name)}.`);
      const values = new Array<AnyAttribute>(count).fill(null);
      for (const [row, value] of column.values().entries())
        if (nodes[row] < count) values[nodes[row]] = value;
      attributes.set(column.name, values);
    }
    return {
      ...vectors,
      ...(ids && { ids }),
      attributes: Object.fromEntries(attributes),
      notes: [...vectors.notes, ...notes.map((note) => `Node table: ${note}`)],
    };
  });
  return joined.catch(asNodeTableError);
}
