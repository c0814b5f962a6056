import { Graph } from './graph.js';
import type { NodeId } from './types.js';

/**
 * The name by which the user knows each node: distinct, and in the order of `graph.ids`. That is the id, unless
 * a file numbered its nodes and put their names in an attribute, as networkx and igraph do.
 */
export function namesOf(graph: Graph): readonly NodeId[] {
  return Graph.partsOf(graph).names?.values ?? graph.ids;
}
