import { blockCount, requireNodes } from './block-count.js';
import { invalid } from './errors.js';
import { fit, fitAmong } from './fit/fit.js';
import { fitArgs, ITERATION_KEYS, modelFor, takesNoWeights } from './fit/request.js';
import { selectedFit } from './fit/result.js';
import {
  type FitOptions,
  type FitResult,
  type IterationOptions,
  METHODS,
  type Method,
  type Model,
  type Selection,
  type Start,
} from './fit/types.js';
import { type Graph, handleOf } from './graph/graph.js';
import { graphFor } from './graph/implied-weights.js';
import { encodeLabels, type FittedLabels, type LabelsLike } from './labels.js';
import { runNative } from './native/invoke.js';
import { fittedBy } from './result/fitted-by.js';
import { checkOptions, type RunOptions } from './run-options.js';
import { snapshotOptions } from './snapshot.js';
import { SPECTRAL_METHODS, type SpectralMethod } from './spectral.js';
import { finite, integer, list, oneOf, optional } from './validate.js';

export const CRITERIA = [
  'auto',
  'clbic',
  'bic',
  'icl',
  'lrbic',
  'variational-bayes',
  'bethe-hessian',
  'cross-validation',
] as const;
export type Criterion = (typeof CRITERIA)[number];

export interface CriteriaOptions extends RunOptions {
  /** Default 'sbm', or 'dcsbm' for a weighted graph. */
  model?: Model;
  /** The weight of LRBIC's penalty. Default 1/n. */
  lambda?: number;
}

export interface Criteria {
  k: number;
  model: Model;
  logLikelihood: number;
  /** Lower is better. */
  bic: number;
  /** Lower is better. */
  clbic: number;
  /** The jackknife estimate that CL-BIC puts in place of the number of parameters. */
  effectiveDimension: number;
  /** Higher is better. */
  icl: number;
  /** Higher is better. */
  lrbic: number;
}

export interface SelectOptions extends RunOptions, IterationOptions {
  /** Default 'auto', the rule of `fit`, restricted to the `candidates` if there are any. */
  criterion?: Criterion;
  /** Default 'auto'. */
  model?: Model | 'auto';
  /** The choice is among exactly these. A named criterion's default follows from the Bethe Hessian. */
  candidates?: ArrayLike<number>;
  /** A fitting method, or a spectral method to cluster without refining. Default 'auto'. */
  method?: Method | SpectralMethod | 'auto';
  /** The start of a fitting method. Default 'auto'. */
  init?: Start | 'auto';
  /** The weight of LRBIC's penalty. Default 1/n. */
  lambda?: number;
}

/** After a spectral method, memberships are 0 or 1 and the trace is empty. */
export interface SelectedFit extends Omit<FitResult, 'method'> {
  method: Method | SpectralMethod;
}

export interface SelectResult extends Selection {
  k: number;
  criterion: Criterion;
  model: Model;
  fit: SelectedFit;
  warnings: string[];
}

function lambdaOf(options: { lambda?: number }): number | undefined {
  return optional(options.lambda, (value) => finite('lambda', value, 0, 1e100));
}

/** Scores any labelling by the likelihood and by the information criteria. */
export async function criteria(
  given: Graph,
  labels: LabelsLike | FittedLabels,
  options: CriteriaOptions = {},
): Promise<Criteria> {
  checkOptions(options, ['model', 'lambda']);
  const graph = graphFor(given, takesNoWeights(options));
  const handle = handleOf(graph);
  requireNodes(graph);
  const model = modelFor(graph, options.model);
  const encoded = encodeLabels('labels', labels, graph.nodeCount);
  const k = blockCount('the number of distinct labels', encoded.k, graph.nodeCount);
  const args = { graph: handle, labels: encoded.codes, k, model, lambda: lambdaOf(options) };
  return { k, model, ...(await runNative('criteria', args, options)) };
}

function candidateList(value: unknown): number[] {
  const candidates = Array.from(list('candidates', value), (k, i) => integer(`candidates[${i}]`, k, 1));
  if (candidates.length === 0) throw invalid('candidates', 'a non-empty array', value);
  return [...new Set(candidates)].sort((a, b) => a - b);
}

function selectionOf(chosen: SelectedFit, criterion: Criterion, options: SelectOptions): SelectResult {
  if (criterion !== 'auto' || options.candidates) Object.assign(chosen, fittedBy('selectK', options));
  const { k, model, warnings } = chosen;
  return { ...(chosen.selection as Selection), k, criterion, model, fit: chosen, warnings };
}

/** Chooses the number of communities, and fits it. */
export async function selectK(given: Graph, options: SelectOptions = {}): Promise<SelectResult> {
  options = snapshotOptions(options);
  checkOptions(options, ['criterion', 'model', 'candidates', 'method', 'init', 'lambda', ...ITERATION_KEYS]);
  const criterion = oneOf('criterion', options.criterion ?? 'auto', CRITERIA);
  const method = oneOf('method', options.method ?? 'auto', [...METHODS, ...SPECTRAL_METHODS, 'auto']);
  const spectral = SPECTRAL_METHODS.find((name) => name === method);
  if (options.init !== undefined && (spectral || typeof options.init !== 'string')) {
    throw invalid('init', spectral ? `left out with method '${spectral}'` : "a start's name", options.init);
  }
  if (spectral && criterion === 'auto')
    throw invalid('criterion', `named, such as 'clbic', with method '${spectral}'`, criterion);
  if (options.lambda !== undefined && criterion !== 'lrbic')
    throw invalid('lambda', "left out unless the criterion is 'lrbic'", options.lambda);
  const graph = graphFor(given, takesNoWeights(options) || criterion === 'variational-bayes');
  handleOf(graph);
  const args = fitArgs(graph, { ...options, method: spectral ? undefined : (method as Method | 'auto') });
  const candidates = optional(options.candidates, candidateList);
  if (criterion === 'auto') {
    const { criterion: _auto, candidates: _listed, lambda: _unset, ...rest } = options;
    return selectionOf(
      await (candidates ? fitAmong(graph, candidates, rest as FitOptions) : fit(graph, rest as FitOptions)),
      criterion,
      options,
    );
  }
  if (method === 'multilevel' || options.init === 'multilevel')
    throw invalid('criterion', "'auto' with the multilevel search", criterion);
  const native = await runNative(
    'selectK',
    { ...args, criterion, candidates, spectral, lambda: lambdaOf(options) },
    options,
  );
  const result = selectedFit(graph, criterion, native);
  return selectionOf(
    spectral ? Object.assign(result, { method: spectral, init: spectral }) : result,
    criterion,
    options,
  );
}
