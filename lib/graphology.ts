import { BlockfitError, invalid, show, showNames } from './errors.js';
import { fit } from './fit/fit.js';
import { keptOptions } from './fit/kept.js';
import { GUIDED_KEYS } from './fit/options.js';
import { emptyFit } from './fit/result.js';
import type { FitOptions, FitResult } from './fit/types.js';
import { counted, type GraphParts } from './graph/builders.js';
import { Graph } from './graph/graph.js';
import { type GraphologyContent, partsOfContent, readGraphology } from './graph/graphology.js';
import type { GraphologyLike } from './graph/types.js';
import { checkAttribute, type GraphologyTarget } from './io/write/assign.js';
import { checkOptions } from './run-options.js';
import { snapshotOptions } from './snapshot.js';
import { flag } from './validate.js';

export interface AssignCommunitiesOptions extends FitOptions {
  /** The attribute of nodes to write. Default 'community'. */
  attribute?: string;
  /** The attribute of edges that is their weight, or null to count each edge once. Default 'weight', if any edge has it. */
  weightAttribute?: string | null;
  /** Default: whether all edges are directed. */
  directed?: boolean;
  /** Keeps negative weights, as antagonism. */
  signed?: boolean;
}

const PARALLELS_IGNORED =
  "Parallel edges were counted once, as the model 'sbm' and the method 'bp' take no counts of edges.";

/** The edges, or arcs, that there would be if none were merged. Self-loops do not count. */
function edgesOf({ source, target, isUndirected }: GraphologyContent, directed: boolean): number {
  let count = 0;
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] !== target[edge]) count += directed && isUndirected[edge] ? 2 : 1;
  }
  return count;
}

/** Without edges there is nothing to misread, so any name will do. */
function refuseAbsentWeights(network: GraphologyLike, weightAttribute: string): void {
  let hasEdges = false;
  const names = new Set<string>();
  network.forEachEdge((_edge, attributes) => {
    hasEdges = true;
    for (const name of Object.keys(attributes)) if (name !== weightAttribute) names.add(name);
  });
  if (!hasEdges) return;
  throw new BlockfitError(
    'INVALID_ARGUMENT',
    `No edge has a value for the weightAttribute ${show(weightAttribute)}; the edges have ${showNames([...names]) || 'no other attributes'}`,
  );
}

/** Parallel edges add up, and so make a graph weighted, unless the fit that is asked for would then be refused. */
function graphOf(
  network: GraphologyLike,
  options: AssignCommunitiesOptions,
): { graph: Graph; warnings: string[] } {
  const { weightAttribute = 'weight' } = options;
  if (weightAttribute !== null && typeof weightAttribute !== 'string')
    throw invalid('weightAttribute', 'a name or null', weightAttribute);
  const maySign = flag('signed', options.signed);
  const content = readGraphology(network, weightAttribute, maySign);
  const { hasWeights } = content;
  if (!hasWeights && typeof options.weightAttribute === 'string')
    refuseAbsentWeights(network, options.weightAttribute);
  const directed = flag('directed', options.directed, !content.isUndirected.includes(1));
  const build = (weighted: boolean): GraphParts =>
    partsOfContent(content, { directed, weighted, signed: hasWeights && maySign });
  const parts = build(hasWeights);
  const graph = Graph.fromParts(parts);
  if (hasWeights || graph.edgeCount >= edgesOf(content, directed)) return { graph, warnings: [] };
  if (options.model === 'sbm' || options.method === 'bp') return { graph, warnings: [PARALLELS_IGNORED] };
  return { graph: Graph.fromParts(build(true)), warnings: [] };
}

/** Other code runs during the fit, and may drop nodes. Returns a warning if it did. */
function writeLabels(
  network: GraphologyTarget,
  graph: Graph,
  { labels }: FitResult,
  attribute: string,
): string[] {
  const ids = [...graph.ids].map(String);
  const gone: string[] = [];
  for (let node = 0; node < ids.length; node++) {
    if (network.hasNode(ids[node])) network.setNodeAttribute(ids[node], attribute, labels[node]);
    else gone.push(ids[node]);
  }
  if (gone.length === 0) return [];
  return [
    `The graph lost ${counted(gone.length, 'node')} during the fit, such as ${show(gone[0])}. The communities are those of the graph as it was before.`,
  ];
}

/** Fits a graphology graph, with its directions and weights, and writes each node's community on it. */
export async function assignCommunities(
  network: GraphologyLike & GraphologyTarget,
  options: AssignCommunitiesOptions = {},
): Promise<FitResult> {
  if (
    [network?.forEachEdge, network?.hasNode, network?.setNodeAttribute].some(
      (call) => typeof call !== 'function',
    )
  )
    throw invalid('the first argument', 'a graphology graph', network);
  if (typeof options !== 'object' || options === null) throw invalid('options', 'an object', options);
  checkOptions(options, [
    'attribute',
    'weightAttribute',
    'directed',
    'signed',
    'method',
    'restarts',
    'runs',
    ...GUIDED_KEYS,
  ]);
  const { attribute, weightAttribute: _weights, directed: _directed, signed: _signed, ...others } = options;
  const fitOptions = snapshotOptions(others);
  const name = checkAttribute(attribute);
  const { graph, warnings } = graphOf(network, options);
  const result = await fit(graph, fitOptions).catch((error: unknown) => {
    if (graph.nodeCount === 0 && (error as BlockfitError).code === 'INVALID_GRAPH')
      return Object.assign(emptyFit(graph), { options: keptOptions(fitOptions) });
    throw error;
  });
  result.warnings.push(...warnings, ...writeLabels(network, graph, result, name));
  return result;
}
