import { show } from '../../errors.js';
import type { NodeKey } from '../../graph/matching.js';
import { isUnnamed, mayNameRowNumbers } from './guess/header.js';
import { plainName } from './rows.js';
import { ID_NAMES, type Table, type TableColumn } from './table.js';
import { isCounting, isNumeric } from './values.js';

export interface ColumnKey extends NodeKey {
  column: TableColumn;
  /** Its name says that it holds ids. */
  isNamed: boolean;
}

/** The column in which label files keep `graph.ids`, where `id` has names. */
export const GRAPH_ID = 'graphid';

const isNamedId = ({ name }: TableColumn): boolean => [...ID_NAMES, GRAPH_ID].includes(plainName(name));

export function columnKey(column: TableColumn): ColumnKey {
  const title = /^column \d+$/.test(column.name) ? column.name : `column ${show(column.name)}`;
  return { title, values: column.cells, column, isNamed: isNamedId(column) };
}

export function isUnique({ cells }: TableColumn): boolean {
  const seen = new Set(['']);
  return cells.every((cell) => !seen.has(cell) && seen.add(cell));
}

/** Whether a column has no name of its own, or counts the rows under a name that says nothing. */
export function mayBeRowNumbers({ name, cells }: TableColumn, { hasHeader }: Table): boolean {
  if (!hasHeader) return isCounting(cells);
  const isBlank = /^column \d+$/.test(name) || isUnnamed(name);
  return isBlank
    ? cells.every((cell) => /^\d/.test(cell) && Number.isInteger(Number(cell)))
    : mayNameRowNumbers(name) && isCounting(cells);
}

/**
 * The columns that may hold a table's ids, the likeliest first: those named so, the first that is not row numbers,
 * row numbers, and any other column of distinct words. Further numbers would match numbered nodes by chance.
 */
export function tableKeys(table: Table, columns = table.columns): ColumnKey[] {
  const named = [...ID_NAMES, GRAPH_ID].flatMap((id) => columns.filter(({ name }) => plainName(name) === id));
  const firstOwn = columns.findIndex((column) => !mayBeRowNumbers(column, table));
  const numbering = columns.slice(0, firstOwn < 0 ? columns.length : firstOwn);
  const first = columns[firstOwn];
  // Beside row numbers and nothing else, a column is what the table has to say.
  const isLast = firstOwn === table.columns.length - 1 && firstOwn > 0;
  const leading = first && (firstOwn === 0 || (!isLast && isUnique(first))) ? [first] : [];
  const words = columns.filter((column) => !isNumeric(column.cells[0]) && isUnique(column));
  return [...new Set([...named, ...leading, ...numbering, ...words])].map(columnKey);
}
