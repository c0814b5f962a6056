// The nodes of several graphs, matched by id.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type RunOptions, throwIfAborted } from '../run-options.js';
import { Graph } from './graph.js';
import { cachedIds, held, type LazyIds } from './lazy-ids.js';
import { NodeIndex } from './node-index.js';

export interface MatchedNodes {
  ids: LazyIds;
  nodeCount: number;
  /** For each graph, its nodes' places among `ids`. */
  places: Uint32Array[];
}

/** Matching this many ids holds the event loop for a few milliseconds. */
const IDS_PER_TURN = 2 ** 14;

function firstIndices(count: number): Uint32Array {
  const places = new Uint32Array(count);
  for (let node = 0; node < count; node++) places[node] = node;
  return places;
}

/** The nodes of all, by first appearance. */
export async function matchedById(graphs: readonly Graph[], { signal }: RunOptions): Promise<MatchedNodes> {
  const index = new NodeIndex();
  const places: Uint32Array[] = [];
  let steps = 0;
  for (const { ids } of graphs) {
    const own = new Uint32Array(ids.length);
    for (let node = 0; node < ids.length; node++) {
      own[node] = index.add(ids[node]);
      if (++steps % IDS_PER_TURN > 0) continue;
      await nextTurn();
      throwIfAborted(signal);
    }
    places.push(own);
  }
  return { ids: held(index.ids), nodeCount: index.ids.length, places };
}

/** Ids are not looked at where the graphs were cut from one table, or share their ids, or have none. */
export async function nodesOfAll(graphs: readonly Graph[], options: RunOptions): Promise<MatchedNodes> {
  const parts = graphs.map((graph) => Graph.partsOf(graph));
  const { among, ids } = parts[0];
  if (among && parts.every((own) => own.among?.ids === among.ids)) {
    const places = parts.map((own) => own.among?.nodes as Uint32Array);
    const matched = { ids: among.ids, nodeCount: among.nodeCount, places };
    if (usesAll(matched)) return matched;
  }
  if (!parts.every((own) => own.ids === ids)) return matchedById(graphs, options);
  const nodeCount = graphs.reduce((most, graph) => Math.max(most, graph.nodeCount), 0);
  const all = firstIndices(nodeCount);
  return {
    ids: cachedIds(ids, nodeCount),
    nodeCount,
    places: graphs.map((graph) => all.subarray(0, graph.nodeCount)),
  };
}

/** Some slices of a table may have been left out, and with them some of its nodes. */
function usesAll({ nodeCount, places }: MatchedNodes): boolean {
  const isUsed = new Uint8Array(nodeCount);
  for (const own of places) for (let node = 0; node < own.length; node++) isUsed[own[node]] = 1;
  return !isUsed.includes(0);
}
