import { BlockfitError, invalid } from '../errors.js';
import { Graph, handleOf } from '../graph/graph.js';
import { runNative } from '../native/invoke.js';
import { checkOptions, type RunOptions, runOptionsOf } from '../run-options.js';
import { snapshotOptions } from '../snapshot.js';
import { oneOf } from '../validate.js';
import { combinedScorer } from './combined.js';
import { fitGrouped } from './fit-grouped.js';
import { graphOfFit, modelScorer } from './link-model.js';
import {
  type GroupedResult,
  LINK_METHODS,
  type LinkFitter,
  type LinkMethod,
  type LinkSource,
} from './types.js';

export interface AucOptions<Fit extends LinkSource = GroupedResult> extends RunOptions {
  /** The share of pairs to mask, above 0 and below 1. Default 0.1. */
  mask?: number;
  /** Fits the graph that is left. Default: `fitGrouped`. */
  fit?: LinkFitter<Fit>;
  /** As in `predictLinks`. With 'combined', `fit` is also called for each fold that it learns from. */
  method?: LinkMethod;
}

export interface AucResult<Fit extends LinkSource = GroupedResult> {
  /** The chance that a masked edge scores above a non-edge, ties counting half. */
  auc: number;
  maskedEdges: number;
  /** How many non-edges they were compared with. */
  nonEdges: number;
  fit: Fit;
}

/** Masks random pairs, fits the rest, and measures how well the fit tells masked edges from non-edges. */
export async function linkPredictionAuc<Fit extends LinkSource = GroupedResult>(
  graph: Graph,
  options: AucOptions<Fit> = {},
): Promise<AucResult<Fit>> {
  options = snapshotOptions(options);
  checkOptions(options, ['mask', 'fit', 'method']);
  const method = oneOf('method', options.method ?? 'model', LINK_METHODS);
  const { mask = 0.1, fit: fitter = fitGrouped } = options;
  if (typeof mask !== 'number' || !(mask > 0 && mask < 1)) throw invalid('mask', 'above 0 and below 1', mask);
  if (typeof fitter !== 'function') throw invalid('fit', 'a function that fits a graph', fitter);
  const native = await runNative('maskPairs', { graph: handleOf(graph), share: mask }, options);
  const maskedEdges = graph.edgeCount - native.edgeCount;
  if (maskedEdges === 0) {
    const message = `Masking a share of ${mask} hid none of the ${graph.edgeCount} edges, so there is no AUC`;
    throw new BlockfitError('INVALID_GRAPH', message);
  }
  const training = Graph.fromParts({ ...Graph.partsOf(graph), native });
  const fit = (await fitter(training, runOptionsOf(options))) as Fit;
  const seen = graphOfFit(training, fit);
  const scorer = await (method === 'combined'
    ? combinedScorer(seen, fit, { ...runOptionsOf(options), refit: fitter })
    : modelScorer(seen, fit, options));
  const scored = await runNative('maskedAuc', { ...scorer, whole: handleOf(graph) }, options);
  if (scored.nonEdges === 0)
    throw new BlockfitError('INVALID_GRAPH', 'Found no pair without an edge, so there is no AUC');
  return { ...scored, maskedEdges, fit };
}
