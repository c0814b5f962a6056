import { counted, type GraphParts } from '../../graph/builders.js';
import type { NodeId } from '../../graph/types.js';
import type { Text } from './text.js';
import { idOf } from './values.js';

/** The names of a matrix's rows or columns, or how many there are without names. */
type Side = readonly string[] | number;

const sizeOf = (side: Side): number => (typeof side === 'number' ? side : side.length);

/** The nodes of a bipartite graph, rows first. Where names are missing or clash, each gets its side before it. */
export function twoModeNodes(text: Text, rows: Side, columns: Side): Pick<GraphParts, 'ids' | 'attributes'> {
  const [rowCount, columnCount] = [sizeOf(rows), sizeOf(columns)];
  const taken = new Set(typeof rows === 'number' ? [] : rows);
  const clash = typeof columns !== 'number' && columns.some((name) => taken.has(name));
  const idsOf = (side: Side, prefix: string): NodeId[] =>
    typeof side === 'number'
      ? Array.from({ length: side }, (_, i) => `${prefix} ${i + 1}`)
      : side.map((name) => (clash ? `${prefix} ${name}` : idOf(name)));
  text.notes.push(
    `Read a bipartite graph of ${counted(rowCount, 'row')} and ${counted(columnCount, 'column')}, whose attribute 'side' is 0 and 1.`,
  );
  const sides = new Array<number>(rowCount + columnCount).fill(0).fill(1, rowCount);
  return {
    ids: () => idsOf(rows, 'left').concat(idsOf(columns, 'right')),
    attributes: new Map([['side', sides]]),
  };
}
