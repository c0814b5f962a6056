import { fitChecked } from '../covariates/fit.js';
import { adjustmentOf, keepCovariates, type WithCovariates } from '../covariates/kept.js';
import type { CovariateModel } from '../covariates/types.js';
import { invalid } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { isNodeId, NodeIndex } from '../graph/node-index.js';
import type { NodeId } from '../graph/types.js';
import type { LabelsLike } from '../labels.js';
import { runNative } from '../native/invoke.js';
import type { WantedLinks } from '../native/link-calls.js';
import { checkOptions, type RunOptions, runOptionsOf } from '../run-options.js';
import { atMostOneOf } from '../sample/blocks.js';
import { integer, list, oneOf } from '../validate.js';
import { combinedScorer } from './combined.js';
import { graphOfFit, indicesBelow, modelScorer } from './link-model.js';
import { LINK_METHODS, type LinkFitter, type LinkMethod, type LinkSource, type Links } from './types.js';

export interface LinkOptions extends RunOptions, WithCovariates {
  /** For bare labels with `covariates`. Default 'pcabm'. */
  model?: CovariateModel;
  /** Default 'model'. */
  method?: LinkMethod;
  /** The pairs to score, in place of `top` and `for`: `[a, b]` tuples of ids, or arrays of node indices. */
  pairs?: Iterable<readonly [NodeId, NodeId]> | { source: ArrayLike<number>; target: ArrayLike<number> };
  /** How many of the likeliest missing links to list. Default 100. */
  top?: number;
  /** Lists only the links from the node with this id. */
  for?: NodeId;
  /** With 'combined': fits the graph again without some edges. Default: the call that made the result. */
  refit?: LinkFitter;
}

function nodeOf(index: NodeIndex, place: string, id: unknown): number {
  const node = isNodeId(id) ? index.find(id) : undefined;
  if (node === undefined) throw invalid(place, 'the id of a node', id);
  return node;
}

function pairIndices(graph: Graph, pairs: LinkOptions['pairs']): Omit<Links, 'probability'> {
  if (typeof pairs !== 'object' || pairs === null)
    throw invalid('pairs', 'a list of [a, b] ids, or { source, target } indices', pairs);
  if (!(Symbol.iterator in pairs)) {
    const source = indicesBelow('pairs.source', pairs.source, graph.nodeCount);
    return { source, target: indicesBelow('pairs.target', pairs.target, graph.nodeCount, source.length) };
  }
  const index = NodeIndex.of('ids', graph.ids);
  const tuples = Array.from(pairs, (pair, i) => list(`pairs[${i}]`, pair, 2));
  const side = (end: number): Uint32Array =>
    Uint32Array.from(tuples, (pair, i) => nodeOf(index, `pairs[${i}][${end}]`, pair[end]));
  return { source: side(0), target: side(1) };
}

function wantedLinks(graph: Graph, options: LinkOptions): WantedLinks {
  if (options.pairs !== undefined) return pairIndices(graph, options.pairs);
  const top = integer('top', options.top ?? 100, 0);
  return options.for === undefined
    ? { top }
    : { top, node: nodeOf(NodeIndex.of('ids', graph.ids), 'for', options.for) };
}

/** The probability of an edge under a fit: for given pairs, or for the likeliest pairs that have none. */
export async function predictLinks(given: Graph, fit: LinkSource, options: LinkOptions = {}): Promise<Links> {
  checkOptions(options, ['method', 'pairs', 'top', 'for', 'refit', 'covariates', 'model']);
  atMostOneOf(options, ['pairs', 'top']);
  atMostOneOf(options, ['pairs', 'for']);
  const { refit } = options;
  const method = oneOf('method', options.method ?? 'model', LINK_METHODS);
  if (refit !== undefined && method !== 'combined')
    throw invalid('refit', "left out unless method is 'combined'", refit);
  if (refit !== undefined && typeof refit !== 'function')
    throw invalid('refit', 'a function that fits a graph', refit);
  const graph = graphOfFit(given, fit);
  const wanted = wantedLinks(graph, options);
  const run = runOptionsOf(options);
  const adjustment = adjustmentOf(graph, fit, options);
  if (!adjustment && options.model !== undefined)
    throw invalid('model', 'left out without `covariates`', options.model);
  const source = !adjustment
    ? fit
    : adjustment.fit
      ? keepCovariates({ ...adjustment.fit }, adjustment.args.covariates)
      : await fitChecked(graph, adjustment.args, adjustment.names, { ...run, init: fit as LabelsLike }, true);
  const scorer = await (method === 'combined'
    ? combinedScorer(graph, source, { ...run, refit })
    : modelScorer(graph, source, run));
  return runNative('predictLinks', { ...scorer, ...wanted }, run);
}
