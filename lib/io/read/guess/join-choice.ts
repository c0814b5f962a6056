// Which column of a node table is joined to which way of knowing a graph's nodes.
import { BlockfitError, invalid, show } from '../../../errors.js';
import { matchKeys, type NodeFinder, type NodeKey } from '../../../graph/matching.js';
import type { Column } from '../options.js';
import { columnIndex, plainName } from '../rows.js';
import type { Table } from '../table.js';
import { type ColumnKey, columnKey, GRAPH_ID, isUnique, mayBeRowNumbers } from '../table-keys.js';

export interface GraphKey extends NodeKey {
  finder: NodeFinder;
}

export function givenKey({ columns, hasHeader }: Table, given: Column): ColumnKey {
  const column =
    columns[columnIndex('`idColumn`', given, hasHeader ? columns.map(({ name }) => name) : undefined)];
  if (!column) throw invalid('`idColumn`', `at most ${columns.length}`, given);
  return columnKey(column);
}

const ambiguous = (message: string): BlockfitError => new BlockfitError('AMBIGUOUS_INPUT', message);

/** Another column that finds as many nodes, where one of the two may be row numbers and no name says which. */
function twinOf(
  { column }: ColumnKey,
  table: Table,
  { finder }: GraphKey,
  count: number,
): ColumnKey | undefined {
  const { columns, hasHeader } = table;
  if (columns.length < 3) return undefined;
  const suspects = mayBeRowNumbers(column, table)
    ? columns.filter((other) => !mayBeRowNumbers(other, table))
    : columns.slice(0, 1).filter((first) => !hasHeader && mayBeRowNumbers(first, table));
  const twin = suspects.find(
    (other) =>
      other.cells.some((cell, row) => cell !== column.cells[row]) &&
      isUnique(other) &&
      other.cells.filter((cell) => finder.find(cell) !== undefined).length >= count,
  );
  return twin && columnKey(twin);
}

/**
 * Whether a column that matches the nodes' names also matches their ids, but picks other nodes that way, so
 * that the join is ambiguous. It is not if some value is no id, or if the table is a label file with both
 * keys.
 */
function fitsIdsToo([names, ids]: GraphKey[], { values }: ColumnKey, { columns }: Table): boolean {
  if (columns.some(({ name }) => plainName(name) === GRAPH_ID)) return false;
  const nodes = values.map((value) => ids.finder.find(value));
  return !nodes.includes(undefined) && values.some((value, row) => names.finder.find(value) !== nodes[row]);
}

export function chooseJoin(
  owns: GraphKey[],
  candidates: ColumnKey[],
  table: Table,
  isGiven: boolean,
  notes: string[],
): { own: GraphKey; other: ColumnKey } {
  const { own, other, count, rival } = matchKeys(owns, candidates, ({ finder }) => finder);
  const [nodes, rows] = [own.values.length, table.lines.length];
  if (nodes > 0 && count === 0)
    throw ambiguous(
      `${other.title} has ${show(other.values.slice(0, 3))} and none of the graph's ids, such as ${show(own.values.slice(0, 3))}; set \`idColumn\``,
    );
  const isOutdone =
    rival && rival.own !== own && (rival.other === other || !mayBeRowNumbers(rival.other.column, table));
  if (isOutdone || (own !== owns.at(-1) && fitsIdsToo(owns, other, table)))
    throw ambiguous(
      `${count} of its rows match ${own.title}, and ${isOutdone ? rival.count : rows} match ${owns.at(-1)?.title}; set \`idAttribute\` to that attribute, or to 'id'`,
    );
  if (isGiven || other.isNamed) {
    if (own !== owns.at(-1) || (!isGiven && other !== candidates[0]))
      notes.push(`Joined ${other.title} to ${own.title}.`);
    return { own, other };
  }
  const doubt = rival?.other ?? twinOf(other, table, own, count);
  if (doubt) throw ambiguous(`the ids may be in ${other.title} or in ${doubt.title}; set \`idColumn\``);
  const isUsual = other.column === table.columns[0] && !mayBeRowNumbers(other.column, table);
  if (!isUsual && 2 * count < Math.min(nodes, rows))
    throw ambiguous(
      `only ${count} of its ${rows} rows have a node of the graph in ${other.title}; set \`idColumn\` to confirm it or to choose another`,
    );
  notes.push(`Joined ${other.title} to ${own.title}.`);
  return { own, other };
}
