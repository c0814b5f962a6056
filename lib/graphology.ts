import { invalid } from './errors.js';
import { fit } from './fit/fit.js';
import type { FitOptions, FitResult } from './fit/types.js';
import { Graph } from './graph/graph.js';
import type { GraphologyLike } from './graph/types.js';
import { assign, checkAttribute, type GraphologyTarget } from './io/write/assign.js';
import { flag } from './validate.js';

export interface AssignCommunitiesOptions extends FitOptions {
  /** The attribute of nodes to write. Default 'community'. */
  attribute?: string;
  /** The attribute of edges that is their weight, or null to ignore weights. Default 'weight'. */
  weightAttribute?: string | null;
  /** Default: whether all edges are directed. */
  directed?: boolean;
  /** Keeps negative weights, as antagonism. */
  signed?: boolean;
}

/** Fits a graphology graph, with its directions and weights, and writes each node's community on it. */
export async function assignCommunities(
  network: GraphologyLike & GraphologyTarget,
  options: AssignCommunitiesOptions = {},
): Promise<FitResult> {
  if (typeof network?.forEachEdge !== 'function')
    throw invalid('the first argument', 'a graphology graph', network);
  if (typeof options !== 'object' || options === null) throw invalid('options', 'an object', options);
  const { attribute, weightAttribute = 'weight', directed, signed, ...fitOptions } = options;
  checkAttribute(attribute);
  if (weightAttribute !== null && typeof weightAttribute !== 'string')
    throw invalid('weightAttribute', 'a name or null', weightAttribute);
  let hasWeights = false;
  let hasUndirected = false;
  network.forEachEdge((_edge, attributes, _source, _target, _ofSource, _ofTarget, undirected) => {
    hasWeights ||= weightAttribute !== null && attributes[weightAttribute] !== undefined;
    hasUndirected ||= undirected;
  });
  // An edge without a weight counts 1, as it does in graphology's Louvain.
  const view: GraphologyLike = {
    forEachNode: (visit) => network.forEachNode(visit),
    forEachEdge: (visit) =>
      network.forEachEdge((edge, attributes, ...ends) =>
        visit(edge, hasWeights ? { weight: attributes[weightAttribute as string] ?? 1 } : {}, ...ends),
      ),
  };
  const graph = Graph.fromGraphology(view, {
    directed: flag('directed', directed, !hasUndirected),
    weighted: hasWeights,
    signed: hasWeights && flag('signed', signed),
  });
  const result = await fit(graph, fitOptions);
  assign(network, graph, result, { attribute });
  return result;
}
