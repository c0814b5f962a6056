import { adjustmentOf, type WithCovariates } from '../covariates/kept.js';
import type { Coefficient } from '../covariates/types.js';
import { BlockfitError, invalid } from '../errors.js';
import { modelFor } from '../fit/request.js';
import type { Model } from '../fit/types.js';
import type { Graph } from '../graph/graph.js';
import { graphFor } from '../graph/implied-weights.js';
import { type FittedLabels, isFitted, type LabelsLike } from '../labels.js';
import { runNative } from '../native/invoke.js';
import { checkOptions, type RunOptions } from '../run-options.js';
import { integer } from '../validate.js';
import { adjustedIntervals, modelOfAdjustment } from './adjusted.js';
import { labelled } from './labelled.js';

/** The result holds K² objects. */
const MAX_INTERVAL_BLOCKS = 1024;
/** Each draw is a fit, at K² an edge. */
const MAX_REFITTED_BLOCKS = 32;
const DEFAULT_DRAWS = 30;
const MIN_DRAWS = 10;
const MAX_DRAWS = 10_000;
/**
 * The standard error of a block's size is up to √n / 2 nodes. Misplacing a fifth of that, or this many times
 * √n nodes, barely moves the interval of its proportion.
 */
const HARMLESS_SHARE_OF_ROOT = 0.1;

export interface IntervalOptions extends RunOptions, WithCovariates {
  /** Default 0.95. */
  level?: number;
  /** Default: that of the fit; else 'sbm', or 'dcsbm' for a weighted graph. */
  model?: Model | 'pcabm';
  /** With a fit: how many graphs to draw and fit, to measure the labels' uncertainty. Default 30. */
  bootstrap?: number;
}

export interface IntervalEstimate {
  estimate: number;
  standardError: number;
  interval: [number, number];
}

export interface IntervalResult {
  level: number;
  model: Model | 'pcabm';
  k: number;
  /** The number of draws; 0 if the labels were taken as true. */
  bootstrap: number;
  /** The label of each block, in the order of the fields below. */
  blocks: (string | number | boolean)[];
  proportions: IntervalEstimate[];
  /** K rows of K, on the scale of a fit's `connectivity`. */
  connectivity: IntervalEstimate[][];
  /** With covariates: as in their fit, with intervals at `level`. */
  coefficients?: Coefficient[];
  offset?: number;
  warnings: string[];
}

function estimates(values: Float64Array, first: number, count: number): IntervalEstimate[] {
  return Array.from({ length: count }, (_, i) => {
    const at = 4 * (first + i);
    return {
      estimate: values[at],
      standardError: values[at + 1],
      interval: [values[at + 2], values[at + 3]],
    };
  });
}

function modelOf({ model }: FittedLabels): Model | undefined {
  if (model === undefined || model === 'sbm' || model === 'dcsbm') return model;
  throw invalid("the fit's model", "'sbm' or 'dcsbm', unless the option model names one", model);
}

function drawCount(source: LabelsLike | FittedLabels, { bootstrap }: IntervalOptions): number {
  if (bootstrap === undefined) return isFitted(source) ? DEFAULT_DRAWS : 0;
  if (bootstrap === 0) return 0;
  if (!isFitted(source)) throw invalid('bootstrap', 'left out, as bare labels are taken as true', bootstrap);
  return integer('bootstrap', bootstrap, MIN_DRAWS, MAX_DRAWS);
}

/**
 * Intervals for the proportions and the connectivity, one at a time. Given a fit, they allow for the uncertainty of
 * its labels; bare labels are taken as true.
 */
export async function confidenceIntervals(
  given: Graph,
  source: LabelsLike | FittedLabels,
  options: IntervalOptions = {},
): Promise<IntervalResult> {
  checkOptions(options, ['level', 'model', 'bootstrap', 'covariates']);
  const adjustment = adjustmentOf(given, source, options);
  if (adjustment && options.bootstrap)
    throw invalid('bootstrap', 'left out, as no graphs are drawn with covariates', options.bootstrap);
  // With covariates, only the proportions come from this model.
  const named = adjustment ? 'dcsbm' : (options.model ?? (isFitted(source) ? modelOf(source) : undefined));
  const graph = graphFor(given, named === 'sbm');
  const { args, blocks } = labelled(graph, source);
  const { k } = args;
  if (k > MAX_INTERVAL_BLOCKS)
    throw new BlockfitError('TOO_LARGE', `Expected at most ${MAX_INTERVAL_BLOCKS} distinct labels, got ${k}`);
  const { level = 0.95 } = options;
  if (typeof level !== 'number' || !(level > 0 && level < 1))
    throw invalid('level', 'a number between 0 and 1', level);
  const model = modelFor(graph, named);
  const wanted = adjustment ? 0 : drawCount(source, options);
  const draws = k > 1 && k <= MAX_REFITTED_BLOCKS && graph.edgeCount > 0 ? wanted : 0;
  const [native, adjusted] = await Promise.all([
    runNative('confidenceIntervals', { ...args, model, level, draws }, options),
    adjustment && adjustedIntervals(adjustment, args, level, options),
  ]);
  const warnings: string[] = [];
  if (native.misplaced > HARMLESS_SHARE_OF_ROOT * Math.sqrt(graph.nodeCount)) {
    const remedy = adjustment
      ? 'Only the coefficients of a fit allow for that.'
      : k > MAX_REFITTED_BLOCKS
        ? `Their uncertainty can be allowed for with up to ${MAX_REFITTED_BLOCKS} communities.`
        : 'Pass the fit in place of its labels to allow for that.';
    warnings.push(
      `The graph is too sparse to place every node, so if these labels were fitted, the intervals cover too rarely. ${remedy}`,
    );
  }
  if (native.sizes.includes(1))
    warnings.push('A block of one node has no pairs, so its inner connectivity is unknown.');
  if (graph.weighted)
    warnings.push('The intervals take the weights for Poisson counts, and depend on their unit.');
  return {
    level,
    model: adjustment ? modelOfAdjustment(adjustment) : model,
    k,
    bootstrap: draws,
    blocks,
    proportions: estimates(native.proportions, 0, k),
    connectivity: blocks.map((_, row) => estimates(adjusted?.rates ?? native.connectivity, row * k, k)),
    ...(adjusted && { coefficients: adjusted.coefficients, offset: adjusted.offset }),
    warnings,
  };
}
