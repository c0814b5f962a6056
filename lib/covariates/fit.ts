import { blockCount } from '../block-count.js';
import { BlockfitError, invalid } from '../errors.js';
import { ITERATION_KEYS, iterationArgs } from '../fit/request.js';
import { fitWarnings } from '../fit/result.js';
import type { Graph } from '../graph/graph.js';
import { encodeLabels } from '../labels.js';
import type { ModelArgs, NativeStart } from '../native/covariate-calls.js';
import { runNative } from '../native/invoke.js';
import { finishResult } from '../result/finish.js';
import { fittedBy } from '../result/fitted-by.js';
import { checkOptions } from '../run-options.js';
import { snapshotOptions } from '../snapshot.js';
import { oneOf } from '../validate.js';
import { CHOICE_KEYS, choiceArgs, selectionOf } from './choice.js';
import type { Covariates } from './covariate.js';
import { keepCovariates } from './kept.js';
import { modelArgs, withInterval, withoutOffset } from './request.js';
import {
  COVARIATE_METHODS,
  COVARIATE_STARTS,
  type CovariateFitOptions,
  type CovariateFitResult,
  type CovariateMethod,
  ESTIMATORS,
  STANDARD_ERRORS,
} from './types.js';

const NORMAL_QUANTILE = 1.959963984540054;

interface StartArgs {
  init: NativeStart | 'auto';
  labels?: Int32Array;
  labelCount?: number;
}

function startArgs(graph: Graph, method: CovariateMethod, { init = 'auto' }: CovariateFitOptions): StartArgs {
  if (method !== 'plem') {
    if (init === 'auto' || init === 'scwa') return { init: 'scwa' };
    throw invalid('init', `left out, as the method '${method}' is its own start`, init);
  }
  if (typeof init === 'string') return { init: oneOf('init', init, [...COVARIATE_STARTS, 'auto']) };
  const { codes, k } = encodeLabels('init', init, graph.nodeCount);
  return { init: 'labels', labels: codes, labelCount: k };
}

function givenK(graph: Graph, options: CovariateFitOptions, labelCount?: number): number | undefined {
  const wanted = (options.k ?? 'auto') === 'auto' ? labelCount : options.k;
  if (wanted === undefined) return undefined;
  const k = blockCount('k', wanted, graph.nodeCount);
  if ((labelCount ?? 0) > k)
    throw invalid('the number of distinct labels in init', `at most k = ${k}`, labelCount);
  const unused = CHOICE_KEYS.find((key) => options[key] !== undefined);
  if (unused)
    throw new BlockfitError('INVALID_ARGUMENT', `The option ${unused} helps to choose k, but k is ${k}`);
  return k;
}

/** Finds the communities that remain once the covariates' effects are taken out, and the size of those effects. */
export async function fitCovariates(
  graph: Graph,
  covariates: Covariates,
  options: CovariateFitOptions = {},
): Promise<CovariateFitResult> {
  options = snapshotOptions(options);
  checkOptions(options, [
    'k',
    'model',
    'method',
    'estimator',
    'standardErrors',
    'init',
    ...CHOICE_KEYS,
    ...ITERATION_KEYS,
  ]);
  return fitChecked(graph, modelArgs(graph, covariates, options.model), Object.keys(covariates), options);
}

/** The same for covariates that have been encoded. With `keepsLabels`, those of `init` are only renumbered. */
export async function fitChecked(
  graph: Graph,
  model: ModelArgs,
  names: string[],
  options: CovariateFitOptions,
  keepsLabels = false,
): Promise<CovariateFitResult> {
  const asked = oneOf('method', options.method ?? 'auto', [...COVARIATE_METHODS, 'auto']);
  const method = asked === 'auto' ? 'plem' : asked;
  const { labelCount, ...start } = startArgs(graph, method, options);
  const k = givenK(graph, options, labelCount);
  const choice =
    k === undefined ? choiceArgs(graph, model, asked, options) : { candidates: [k], stopsEarly: false };
  const isPublished = asked !== 'auto' && !model.isDegreeCorrected;
  const estimator = oneOf('estimator', options.estimator ?? (isPublished ? 'pooled' : 'joint'), ESTIMATORS);
  if (model.isDegreeCorrected) oneOf("the estimator of the model 'dcsbm'", estimator, ['joint']);
  const errors = options.standardErrors ?? (isPublished ? 'model' : 'auto');
  const { scores, thetas, unmatched, hasFractions, ...fit } = await runNative(
    'fitCovariates',
    {
      ...model,
      ...start,
      ...choice,
      ...iterationArgs(options),
      refine: method !== 'scwa' && !keepsLabels,
      estimator,
      standardErrors: oneOf('standardErrors', errors, [...STANDARD_ERRORS, 'auto']),
      isChosen: k === undefined,
    },
    options,
  );

  const name = model.isDegreeCorrected ? 'dcsbm' : 'pcabm';
  const n = graph.nodeCount;
  const result: Omit<CovariateFitResult, 'ids'> = {
    ...fit,
    ...withoutOffset(fit),
    model: name,
    directed: graph.directed,
    edgeCount: graph.edgeCount,
    attempts: fit.attempts.map(({ init, score }) => ({ init, model: name, score })),
    ...(thetas.length > 0 && { degreeParameters: thetas.slice(0, n) }),
    ...(thetas.length > n && { inDegreeParameters: thetas.slice(n) }),
    method,
    estimator,
    coefficients: fit.coefficients.map((row, a) => withInterval({ name: names[a], ...row }, NORMAL_QUANTILE)),
    ...fittedBy('fitCovariates', options),
    warnings: [...fitWarnings(graph, fit), ...fit.warnings],
  };
  if (hasFractions)
    result.warnings.push(
      'Weights are read as counts, so those below 1 weaken the evidence: k may be too small, and the errors too large. Scale them so that the smallest is 1.',
    );
  if (unmatched > 0)
    result.warnings.push(
      `Too few edges join some regions of the graph to match their communities. The labels of ${unmatched} nodes could be swapped region by region, whatever their memberships say, so compare labels within a region only.`,
    );
  if (result.offset !== 0)
    result.warnings.push('The covariates lie far from 0, so the connectivity is scaled by exp(offset).');
  if (k === undefined) {
    result.selection = selectionOf(choice, scores);
    if (scores.length > 1 && fit.k === choice.candidates.at(-1))
      result.warnings.push(`The largest candidate, k = ${fit.k}, won; a larger k may suit better.`);
  }
  return keepCovariates(finishResult(result, graph), model.covariates);
}
