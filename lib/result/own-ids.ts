// Whether a result may be read with a graph whose ids are not its own.
import { BlockfitError, show } from '../errors.js';
import { NodeIndex } from '../graph/node-index.js';
import type { NodeId } from '../graph/types.js';
import { list } from '../validate.js';

interface Identified {
  labels: ArrayLike<number>;
  ids?: readonly NodeId[];
  warnings?: unknown;
}

/** Results are known by their labels, which `{ ...result }` shares. */
const bound = new WeakSet<object>();

/** Marks a result whose ids were loaded or assigned, and so must be those of any graph that it is read with. */
export function bindIds({ labels }: Identified): void {
  bound.add(labels);
}

export function isSameId(a: NodeId, b: NodeId): boolean {
  return a === b || String(a) === String(b);
}

export function areSameIds(ids: readonly NodeId[], others: ArrayLike<NodeId>): boolean {
  if (ids === others) return true;
  if (ids.length !== others.length) return false;
  for (let node = 0; node < ids.length; node++) if (!isSameId(ids[node], others[node])) return false;
  return true;
}

function isReordering(ids: readonly NodeId[], others: ArrayLike<NodeId>): boolean {
  if (ids.length !== others.length) return false;
  const index = NodeIndex.of('result.ids', others);
  return ids.every((id) => index.find(id) !== undefined);
}

/**
 * Ids that a call added by itself do not stop its result from being read by position, as with an anonymised
 * copy of the graph. The same ids in another order always do, as every node would be misread.
 */
export function checkIds(ids: readonly NodeId[], result: Identified): void {
  // Every call gives `warnings`, so without them this is `{ ids, labels }` as a user wrote it.
  const isBound = result.warnings === undefined || bound.has(result.labels);
  const own = list('result.ids', result.ids, isBound ? ids.length : undefined) as ArrayLike<NodeId>;
  if (areSameIds(ids, own) || !(isBound || isReordering(ids, own))) return;
  const at = ids.findIndex((id, node) => !isSameId(id, own[node]));
  throw new BlockfitError(
    'INVALID_ARGUMENT',
    `Node ${at} is ${show(ids[at])} in the graph and ${show(own[at])} in the result; pass the graph that was fitted, or align a saved fit with loadFit(path, graph)`,
  );
}
