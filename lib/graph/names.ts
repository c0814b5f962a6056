import { show } from '../errors.js';
import type { GraphParts } from './builders.js';
import { Graph } from './graph.js';
import { indices } from './lazy-ids.js';
import type { NodeKey } from './matching.js';
import type { NodeId } from './types.js';

/**
 * The name by which the user knows each node: distinct, and in the order of `graph.ids`. That is the id, unless
 * a file numbered its nodes and put their names in an attribute, as networkx and igraph do.
 */
export function namesOf(graph: Graph): readonly NodeId[] {
  return Graph.partsOf(graph).names?.values ?? graph.ids;
}

/** The ways to know a graph's nodes, for `matchKeys`: by their names if they have any, and last by their ids. */
export function keysOfParts({ names, ids, native }: GraphParts): NodeKey[] {
  const values = ids?.() ?? indices(native.nodeCount);
  const byId = { title: 'the ids of the nodes', values };
  return names ? [{ title: `the names in ${show(names.attribute)}`, values: names.values }, byId] : [byId];
}

export function keysOf(graph: Graph): NodeKey[] {
  return keysOfParts({ ...Graph.partsOf(graph), ids: () => graph.ids });
}
