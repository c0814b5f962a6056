import { invalid } from '../../errors.js';
import type { GraphParts } from '../../graph/builders.js';
import { Graph, largestComponentNote, selectedParts } from '../../graph/graph.js';
import { runNative } from '../../native/invoke.js';
import { type RunOptions, runOptionsOf } from '../../run-options.js';
import { snapshotOptions } from '../../snapshot.js';
import { readLayeredList } from '../formats/edge-list.js';
import { formatOf } from './detect.js';
import { joinNodeTable, withIsolatedNodes } from './node-table.js';
import { type Column, checkColumn, checkReading, type ReadOptions } from './options.js';
import { withText } from './source.js';

export interface LayerReadOptions extends ReadOptions {
  /** The column that says which layer each edge is in. */
  layer: Column;
}

/** The parts of a layer on the nodes of `all`, which may have gained some from a node table. */
async function onNodesOf(all: GraphParts, layer: GraphParts, run: RunOptions): Promise<GraphParts> {
  const edges = await withIsolatedNodes(layer, all.native.nodeCount, run);
  return { ...all, ...edges, weightsIgnored: layer.weightsIgnored };
}

/**
 * Reads an edge list whose edges are of several kinds, or from several times, as one graph for each value of the
 * column `layer`. All have the same nodes in the same order, the same attributes, and the notes of the whole file.
 */
export async function readLayers(path: string, options: LayerReadOptions): Promise<Record<string, Graph>> {
  options = snapshotOptions(options);
  const table = checkReading(path, options, ['layer']);
  checkColumn('layer', options.layer);
  const run = runOptionsOf(options);
  const { union, layers } = await withText(path, 'edges', options, (text) => {
    const format = formatOf(text, options) ?? 'edgelist';
    if (format !== 'edgelist') throw invalid('the format of a file of layers', "'edgelist'", format);
    return readLayeredList(text, text.settled(options), options.layer);
  });
  const all = table ? await joinNodeTable(union, table, run) : union;
  // The layers together decide what is connected.
  const kept = options.largestComponent
    ? (await runNative('subgraph', { graph: all.native.handle }, run)).nodes
    : undefined;
  const dropped = kept ? all.native.nodeCount - kept.length : 0;
  const graphs: [string, Graph][] = [];
  let nodes: GraphParts | undefined;
  for (const [name, layer] of layers) {
    let parts = await onNodesOf(all, layer, run);
    if (dropped > 0) {
      const args = { graph: parts.native.handle, negative: parts.negative?.handle, nodes: kept };
      const selection = await runNative('subgraph', args, run);
      nodes ??= {
        ...selectedParts(all, selection),
        notes: [...(all.notes ?? []), largestComponentNote(dropped)],
      };
      parts = {
        ...nodes,
        native: selection.graph,
        negative: selection.negative,
        weightsIgnored: layer.weightsIgnored,
      };
    }
    graphs.push([name, Graph.fromParts(parts)]);
  }
  return Object.fromEntries(graphs);
}
