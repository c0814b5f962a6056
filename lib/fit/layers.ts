import { invalid } from '../errors.js';
import { Graph, layerHandlesOf, requireGraph } from '../graph/graph.js';
import { NodeIndex } from '../graph/node-index.js';
import type { NodeId } from '../graph/types.js';
import { runNative } from '../native/invoke.js';
import { checkOptions } from '../run-options.js';
import { integer } from '../validate.js';
import { fixedClasses } from './fixed.js';
import { refuseTogether, SEARCH_KEYS, searchArgs } from './request.js';
import { fitResult, layerFits, signLayers, sizeWarnings } from './result.js';
import type { FitOptions, FitResult, LayerFit, SearchOptions } from './types.js';

export interface LayersOptions extends SearchOptions, Pick<FitOptions, 'k' | 'fixed'> {}

/** Its connectivity and degree parameters are those of `graph`; each layer has its own rates in `layers`. */
export interface LayersResult extends FitResult {
  /** The nodes of all layers, by first appearance. Labels come in this order. */
  ids: readonly NodeId[];
  layers: LayerFit[];
  /** The union of the layers, without weights, to write and report the result with. It is not saved. */
  readonly graph: Graph;
}

function namedLayers(layers: unknown): [string, Graph][] {
  const isRecord = typeof layers === 'object' && layers !== null && !(layers instanceof Graph);
  const entries = layers instanceof Map ? [...layers] : isRecord ? Object.entries(layers) : [];
  if (entries.length === 0) throw invalid('layers', 'an object of one or more graphs, by name', layers);
  return entries.map(([name, graph]) => {
    requireGraph(graph);
    return [String(name), graph];
  });
}

/** The graphs, each on the nodes of all. */
function aligned(graphs: Graph[]): Graph[] {
  const [{ ids: first }] = graphs;
  if (graphs.every(({ ids }) => ids.length === first.length && ids.every((id, node) => id === first[node])))
    return graphs;
  const index = new NodeIndex();
  const places = graphs.map((graph) => Uint32Array.from(graph.ids, (id) => index.add(id)));
  return graphs.map((graph, i) => {
    const { source, target, weight } = graph.edges();
    const edges = {
      source: source.map((node) => places[i][node]),
      target: target.map((node) => places[i][node]),
      weight,
    };
    const { directed, weighted, signed } = graph;
    const built = Graph.fromEdges(edges, { nodeCount: index.ids.length, directed, weighted, signed });
    return Graph.fromParts({ ...Graph.partsOf(built), ids: () => index.ids });
  });
}

function unionOf(graphs: Graph[]): Graph {
  const count = graphs.reduce((total, graph) => total + graph.edgeCount, 0);
  const all = { source: new Uint32Array(count), target: new Uint32Array(count) };
  let filled = 0;
  for (const graph of graphs) {
    const { source, target } = graph.edges();
    all.source.set(source, filled);
    all.target.set(target, filled);
    filled += source.length;
  }
  const directed = graphs.every((graph) => graph.directed);
  const { native } = Graph.partsOf(Graph.fromEdges(all, { nodeCount: graphs[0].nodeCount, directed }));
  return Graph.fromParts({ ...Graph.partsOf(graphs[0]), native, negative: undefined });
}

/** Fits one partition to several graphs whose nodes are matched by id. Each layer has its own rates. */
export async function fitLayers(
  layers: Record<string, Graph> | Map<string, Graph>,
  options: LayersOptions = {},
): Promise<LayersResult> {
  checkOptions(options, ['k', 'fixed', ...SEARCH_KEYS]);
  const entries = namedLayers(layers);
  const graphs = aligned(entries.map(([, graph]) => graph));
  const graph = unionOf(graphs);
  const search = searchArgs(graph, options);
  const { minSize, maxSize } = options;
  for (const name of ['k', 'fixed'] as const) refuseTogether(name, options[name], { minSize, maxSize });
  const k = (options.k ?? 'auto') === 'auto' ? undefined : integer('k', options.k, 1, graph.nodeCount);
  const classes = fixedClasses(options.fixed, graph.nodeCount, k);
  const handles = graphs.flatMap((layer) =>
    layerHandlesOf(layer).map((handle, i) => ({ graph: handle, binds: i === 0 })),
  );
  const native = await runNative('fit', { ...search, ...classes?.args, layers: handles, k }, options);
  const result = fitResult(graph, native, classes !== undefined);
  result.warnings.push(...sizeWarnings(graph, result, options));
  const titles = entries.flatMap(([name, layer]) =>
    layer.signed
      ? signLayers(layer).map((sign) => ({ ...sign, name: `${name} (${sign.name})` }))
      : [{ name, edgeCount: layer.edgeCount }],
  );
  Object.assign(result, { ids: graph.ids, layers: layerFits(native, titles), ...classes?.namesOf(result) });
  return Object.defineProperty(result, 'graph', { value: graph }) as LayersResult;
}
