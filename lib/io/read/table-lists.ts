// The lists of a node table in JSON or Parquet. They go beside its CSV, so that they are neither spelt nor parsed.
import type { AnyAttribute, AttributeList } from '../../graph/types.js';

/** For each column, its lists by the line of CSV on which their row starts. */
export type TableLists = Map<string, Map<number, AttributeList>>;

export interface AttributeColumn {
  name: string;
  values(): AnyAttribute[];
}

export function addList(lists: TableLists, name: string, line: number, list: AttributeList): void {
  lists.set(name, (lists.get(name) ?? new Map()).set(line, list));
}

/** The lines that a row of CSV takes. */
export function linesOf(cells: readonly string[]): number {
  return cells.reduce((sum, cell) => sum + (cell.match(/\r\n?|\n/g)?.length ?? 0), 1);
}

/** The columns of the rows on these lines, with their lists. One column may have both lists and single values. */
export function withLists(
  columns: AttributeColumn[],
  lines: number[],
  lists: TableLists = new Map(),
): AttributeColumn[] {
  const names = new Set(columns.map(({ name }) => name));
  const others = [...lists.keys()]
    .filter((name) => !names.has(name))
    .map((name): AttributeColumn => ({ name, values: () => lines.map(() => null) }));
  return [...columns, ...others].map(({ name, values }) => {
    const own = lists.get(name);
    return { name, values: own ? () => values().map((value, row) => own.get(lines[row]) ?? value) : values };
  });
}
