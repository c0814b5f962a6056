// Functions that give a graph's ids. They are made here so that their closures hold nothing else: a result
// keeps one, and must not keep the graph's edges alive.
import type { NodeId } from './types.js';

export type LazyIds = () => readonly NodeId[];

export function held(ids: readonly NodeId[]): LazyIds {
  return () => ids;
}

/** The ids of nodes that have none of their own. A plain loop is several times as fast as `Array.from`. */
export function indices(count: number): number[] {
  const values = new Array<number>(count);
  for (let node = 0; node < count; node++) values[node] = node;
  return values;
}

const listed = new WeakSet<readonly unknown[]>();

/** Whether a graph listed these itself. They are then frozen and valid, and a frozen list is slow to check. */
export function areGraphIds(list: readonly unknown[]): boolean {
  return listed.has(list);
}

/** Lists the ids once, when they are first needed. Without a source they are the node indices. */
export function cachedIds(source: LazyIds | undefined, nodeCount: number): LazyIds {
  let ids: readonly NodeId[] | undefined;
  return () => {
    if (!ids) {
      ids = Object.freeze(source?.() ?? indices(nodeCount));
      listed.add(ids);
    }
    return ids;
  };
}
