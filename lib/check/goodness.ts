import { adjustmentOf, type WithCovariates } from '../covariates/kept.js';
import type { CovariateFitResult, CovariateModel } from '../covariates/types.js';
import { BlockfitError, invalid } from '../errors.js';
import { MODELS, type Model } from '../fit/types.js';
import type { Graph } from '../graph/graph.js';
import { graphFor } from '../graph/implied-weights.js';
import { type FittedLabels, isFitted, type LabelsLike } from '../labels.js';
import { runNative } from '../native/invoke.js';
import { checkOptions, type RunOptions } from '../run-options.js';
import { oneOf } from '../validate.js';
import { type CovariateGoodnessResult, testBySimulation } from './adjusted.js';
import { type HomogeneityResult, testHomogeneity } from './homogeneity.js';
import { labelled } from './labelled.js';

const TESTS = ['deviation', 'spectral'] as const;
const DEFAULT_DRAWS = 100;
const SOUND_DRAWS = 30;
const MAX_DRAWS = 1_000_000;

export type GoodnessTest = (typeof TESTS)[number];

export interface GoodnessOptions extends RunOptions {
  /** The plain block model, which is the default. */
  model?: 'sbm';
  /** 'deviation' (default) notices misplaced nodes and uneven degrees; 'spectral' notices merged blocks. */
  test?: GoodnessTest;
  /** How many graphs to draw from the fit; true means 100. Default: 100 wherever the limit law is unsafe. */
  bootstrap?: number | boolean;
}

export interface HomogeneityOptions extends RunOptions {
  /** The degree-corrected model. It has one test, which needs no bootstrap. */
  model: 'dcsbm';
  test?: 'homogeneity';
  bootstrap?: false | 0;
}

/** For a model that is known only at run time, such as that of a fit. */
export interface AnyGoodnessOptions extends RunOptions {
  model?: Model;
  test?: GoodnessTest | 'homogeneity';
  bootstrap?: number | boolean;
}

export interface CovariateGoodnessOptions extends RunOptions, WithCovariates {
  /** Default: that of the fit, or else 'pcabm'. */
  model?: CovariateModel;
  test?: 'simulation';
  /** How many graphs to draw from the fit. Default 100. */
  bootstrap?: number | true;
}

export interface GoodnessResult {
  test: GoodnessTest;
  model: 'sbm';
  /** Larger is worse. The bootstrap rescales it to the Gumbel limit of the deviation test. */
  statistic: number;
  pValue: number;
  /** The number of draws; 0 if there was no bootstrap. */
  bootstrap: number;
  k: number;
  warnings: string[];
}

function drawCount(bootstrap: number | boolean): number {
  if (typeof bootstrap === 'boolean') return bootstrap ? DEFAULT_DRAWS : 0;
  if (bootstrap === 0 || (Number.isInteger(bootstrap) && bootstrap >= 2 && bootstrap <= MAX_DRAWS))
    return bootstrap;
  throw invalid('bootstrap', `true, false, 0 or an integer from 2 to ${MAX_DRAWS}`, bootstrap);
}

function withDrawWarning<Result extends { bootstrap: number; warnings: string[] }>(result: Result): Result {
  if (result.bootstrap > 0 && result.bootstrap < SOUND_DRAWS)
    result.warnings.push(`With fewer than ${SOUND_DRAWS} draws, the p-value is rough.`);
  return result;
}

async function testPlainModel(
  graph: Graph,
  labels: LabelsLike | FittedLabels,
  options: GoodnessOptions,
): Promise<GoodnessResult> {
  const { args } = labelled(graph, labels);
  if (graph.directed || graph.weighted) {
    throw new BlockfitError(
      'INVALID_GRAPH',
      `Expected an undirected, unweighted graph to test the plain model on, got a ${graph.directed ? 'directed' : 'weighted'} one; the model 'dcsbm' takes any graph`,
    );
  }
  const test = oneOf("the test of the model 'sbm'", options.test ?? 'deviation', TESTS);
  const request = {
    test,
    draws: drawCount(options.bootstrap ?? true),
    onlyIfUnsafe: test === 'deviation' && options.bootstrap === undefined,
  };
  const { draws, ...result } = await runNative('goodnessOfFit', { ...args, ...request }, options);
  return withDrawWarning({ test, model: 'sbm', ...result, bootstrap: draws, k: args.k });
}

/** Tests whether a graph comes from a block model with these labels. The model is that of a fit, or else the plain one. */
export function goodnessOfFit(
  graph: Graph,
  fit: CovariateFitResult,
  options?: CovariateGoodnessOptions,
): Promise<CovariateGoodnessResult>;
export function goodnessOfFit(
  graph: Graph,
  labels: LabelsLike | FittedLabels,
  options: CovariateGoodnessOptions & Required<WithCovariates>,
): Promise<CovariateGoodnessResult>;
export function goodnessOfFit(
  graph: Graph,
  labels: LabelsLike | FittedLabels,
  options: HomogeneityOptions,
): Promise<HomogeneityResult>;
export function goodnessOfFit(
  graph: Graph,
  labels: LabelsLike,
  options?: GoodnessOptions,
): Promise<GoodnessResult>;
export function goodnessOfFit(
  graph: Graph,
  labels: LabelsLike | FittedLabels,
  options?: AnyGoodnessOptions,
): Promise<GoodnessResult | HomogeneityResult>;
export async function goodnessOfFit(
  graph: Graph,
  labels: LabelsLike | FittedLabels,
  options: AnyGoodnessOptions | CovariateGoodnessOptions = {},
): Promise<GoodnessResult | HomogeneityResult | CovariateGoodnessResult> {
  checkOptions(options, ['model', 'test', 'bootstrap', 'covariates']);
  const { test, bootstrap } = options;
  const adjustment = adjustmentOf(graph, labels, options);
  if (adjustment) {
    oneOf('the test of a fit with covariates', test ?? 'simulation', ['simulation']);
    const draws = drawCount(bootstrap ?? true);
    if (draws === 0)
      throw invalid(
        'bootstrap',
        'a number of draws, as the test with covariates has no limit law',
        bootstrap,
      );
    return withDrawWarning(await testBySimulation(adjustment, labelled(graph, labels).args, draws, options));
  }
  // Any result but that of the plain model is held to the degree-corrected one, which takes every graph.
  const isCorrected = test
    ? test === 'homogeneity'
    : isFitted(labels) && !bootstrap && (labels.model !== 'sbm' || graph.directed || graph.weighted);
  const model = oneOf('model', options.model ?? (isCorrected ? 'dcsbm' : 'sbm'), MODELS);
  if (model === 'sbm') return testPlainModel(graphFor(graph, true), labels, options as GoodnessOptions);
  oneOf("the test of the model 'dcsbm'", test ?? 'homogeneity', ['homogeneity']);
  if (drawCount(bootstrap ?? false) > 0)
    throw invalid('bootstrap', "left out, as the test of the model 'dcsbm' needs none", bootstrap);
  return testHomogeneity(graph, labels, options);
}
