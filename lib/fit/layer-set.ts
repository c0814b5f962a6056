// Several graphs, by name, put on one set of nodes.

import { invalid, showNames } from '../errors.js';
import type { GraphParts } from '../graph/builders.js';
import { Graph, layerHandlesOf, requireGraph } from '../graph/graph.js';
import { matchedById } from '../graph/shared-nodes.js';
import type { DefaultArgs } from '../native/fit-calls.js';
import type { NativeGraph } from '../native/graph-calls.js';
import { runNative } from '../native/invoke.js';
import type { LayerSource } from '../place/node-model.js';
import type { RunOptions } from '../run-options.js';
import { finite } from '../validate.js';
import { signLayers } from './result.js';

export type Layers = Record<string, Graph> | Map<string, Graph>;

export interface Layer {
  name: string;
  graph: Graph;
  /** As it was given, on its own nodes and with their attributes. */
  source: Graph;
}

/** A graph, or layers with their union as the graph. */
export interface Subject {
  graph: Graph;
  layers?: Layer[];
}

/** For calls that take a graph or layers. */
export function areLayers(given: unknown): boolean {
  const values = given instanceof Map ? [...given.values()] : Object.values(given ?? {});
  return !(given instanceof Graph) && values.some((value) => value instanceof Graph);
}

function namedLayers(layers: unknown): Layer[] {
  const isRecord = typeof layers === 'object' && layers !== null && !(layers instanceof Graph);
  const entries = layers instanceof Map ? [...layers] : isRecord ? Object.entries(layers) : [];
  if (entries.length === 0) throw invalid('layers', 'an object of one or more graphs, by name', layers);
  return entries.map(([name, graph]) => {
    requireGraph(graph);
    return { name: String(name), graph, source: graph };
  });
}

function haveSameNodes(first: Graph, second: Graph): boolean {
  if (first.nodeCount !== second.nodeCount) return false;
  if (Graph.partsOf(first).ids === Graph.partsOf(second).ids) return true;
  const { ids } = second;
  return first.ids.every((id, node) => id === ids[node]);
}

/** The graphs, each on the nodes of all. */
async function aligned(graphs: Graph[], options: RunOptions): Promise<Graph[]> {
  if (graphs.every((graph) => haveSameNodes(graphs[0], graph))) return graphs;
  const { ids, nodeCount, places: allPlaces } = await matchedById(graphs, options);
  const moved: Graph[] = [];
  for (const [i, places] of allPlaces.entries()) {
    const renumbered = ({ handle }: NativeGraph): Promise<NativeGraph> =>
      runNative('renumberedGraph', { graph: handle, places: Int32Array.from(places), nodeCount }, options);
    const { native, negative } = Graph.partsOf(graphs[i]);
    const parts: GraphParts = {
      native: await renumbered(native),
      negative: negative && (await renumbered(negative)),
      ids,
    };
    moved.push(Graph.fromParts(parts));
  }
  return moved;
}

/** The layers on the nodes of all, by first appearance, and their union without weights. */
export async function layerSet(
  given: unknown,
  options: RunOptions,
): Promise<{ graph: Graph; layers: Layer[] }> {
  const layers = namedLayers(given);
  const graphs = await aligned(
    layers.map(({ graph }) => graph),
    options,
  );
  const native = await runNative('unitedGraph', { graphs: graphs.flatMap(layerHandlesOf) }, options);
  return {
    graph: Graph.fromParts({ ...Graph.partsOf(graphs[0]), native, negative: undefined }),
    layers: layers.map((layer, i) => ({ ...layer, graph: graphs[i] })),
  };
}

/** Only the ratios count, or a large weight would turn a layer's noise into evidence. */
function relativeWeights(layers: Layer[], given: unknown = {}): number[] {
  const names = layers.map(({ name }) => name);
  if (Object.prototype.toString.call(given) !== '[object Object]')
    throw invalid('layerWeights', "an object of numbers, by the layers' names", given);
  const weights = new Map(Object.entries(given as object));
  const stranger = [...weights.keys()].find((name) => !names.includes(name));
  if (stranger !== undefined)
    throw invalid('each key of layerWeights', `the name of a layer (${showNames(names)})`, stranger);
  const values = names.map((name) => finite(`layerWeights.${name}`, weights.get(name) ?? 1, 0));
  const largest = values.reduce((most, value) => Math.max(most, value));
  if (largest === 0) throw invalid('layerWeights', 'above 0 for at least one layer', given);
  return values.map((value) => value / largest);
}

/** A signed layer becomes two. */
export function layerArgs(layers: Layer[], layerWeights: unknown): DefaultArgs['layers'] {
  const weights = relativeWeights(layers, layerWeights);
  return layers.flatMap(({ graph }, layer) =>
    layerHandlesOf(graph).map((handle, i) => ({
      graph: handle,
      isPositive: i === 0,
      weight: weights[layer],
    })),
  );
}

/** What each of those stands for, with the layers of weight 0 that the fit leaves out. */
export function layerSources(layers: Layer[], layerWeights: unknown): LayerSource[] {
  const weights = relativeWeights(layers, layerWeights);
  return layers.map(({ name, graph }, i) => ({ name, signed: graph.signed, isUsed: weights[i] > 0 }));
}

export function layerTitles(layers: Layer[]): { name: string; edgeCount: number }[] {
  return layers.flatMap(({ name, graph }) =>
    graph.signed
      ? signLayers(graph).map((sign) => ({ ...sign, name: `${name} (${sign.name})` }))
      : [{ name, edgeCount: graph.edgeCount }],
  );
}
