import type { FitResult, IterationOptions } from '../fit/types.js';
import type { LabelsLike } from '../labels.js';
import type { Communities } from '../result/types.js';
import type { RunOptions } from '../run-options.js';

export const COVARIATE_METHODS = ['scwa', 'plem', 'scwa-plem'] as const;
export const COVARIATE_STARTS = [
  'residual',
  'spherical',
  'magnitude',
  'scwa',
  'random',
  'multilevel',
] as const;
export const COVARIATE_MODELS = ['pcabm', 'dcsbm'] as const;
export const LOSSES = ['snll', 'l2', 'nll'] as const;
export const ESTIMATORS = ['joint', 'pooled'] as const;
export const STANDARD_ERRORS = ['model', 'clustered'] as const;
export const COVARIATE_CRITERIA = ['evidence', 'cross-validation'] as const;

/** Algorithms 2, 1 and 3 of Huang, Sun and Feng (2024). */
export type CovariateMethod = (typeof COVARIATE_METHODS)[number];
export type CovariateModel = (typeof COVARIATE_MODELS)[number];
export type CovariateStart = (typeof COVARIATE_STARTS)[number];

export interface ValidationOptions {
  /** The share of pairs that cross-validation trains on. Default 0.9. */
  trainingShare?: number;
  /** How many times it splits the pairs. Default 5. */
  repeats?: number;
}

export interface CovariateFitOptions extends RunOptions, IterationOptions, ValidationOptions {
  /** The number of communities. Default 'auto', by `criterion`; with labels as `init`, their number. */
  k?: number | 'auto';
  /** 'dcsbm' gives each node its own activity. The default is 'pcabm', for which 'sbm' and 'auto' stand too. */
  model?: CovariateModel | 'sbm' | 'auto';
  /** Default 'auto': 'plem', with other defaults for the next three options than a named method has. */
  method?: CovariateMethod | 'auto';
  /** 'joint' estimates γ given the labels. 'pooled', the default of a named method, ignores them, as the paper does. */
  estimator?: (typeof ESTIMATORS)[number];
  /** 'auto' is 'clustered' by node where degrees are uneven. The default of a named method is 'model'. */
  standardErrors?: (typeof STANDARD_ERRORS)[number] | 'auto';
  /** What chooses k. Default 'evidence'; 'cross-validation' for a named method, or if one of its options is given. */
  criterion?: (typeof COVARIATE_CRITERIA)[number] | 'auto';
  /** Where 'plem' starts. Default 'auto': from several starts, keeping the most likely result. */
  init?: CovariateStart | 'auto' | LabelsLike;
  /** The values of k to compare. By default 'evidence' counts up while it gains, and cross-validation tries 1 to 8. */
  candidates?: ArrayLike<number>;
  /** Of cross-validation. Default 'snll'. */
  loss?: (typeof LOSSES)[number];
}

/** One covariate's effect: a unit more of it multiplies the expected count of edges by exp(estimate). */
export interface Coefficient {
  name: string;
  estimate: number;
  standardError: number;
  z: number;
  /** Two-sided, against no effect. */
  pValue: number;
  /** At 95%. */
  interval: [low: number, high: number];
}

type SharedFields =
  | 'proportions'
  | 'memberships'
  | 'logLikelihood'
  | 'trace'
  | 'converged'
  | 'selection'
  | 'degreeParameters'
  | 'inDegreeParameters';

export interface CovariateFitResult extends Communities, Pick<FitResult, SharedFields> {
  model: CovariateModel;
  directed: boolean;
  method: CovariateMethod;
  estimator: (typeof ESTIMATORS)[number];
  standardErrors: (typeof STANDARD_ERRORS)[number];
  /** The start that won. */
  init: CovariateStart | 'labels';
  /** In the order of the covariates. */
  coefficients: Coefficient[];
  /** Each covariate's mean over the graph's `edgeCount` edges, by which it is recognised when it is given again. */
  edgeMeans: number[];
  edgeCount: number;
  /** K rows of K. A pair's expected count is its communities' entry times exp(zᵀγ − offset), and any degree parameters. */
  connectivity: number[][];
  /** 0, unless the covariates are so large that `connectivity` would leave the range of numbers. */
  offset: number;
  /** Every start that was tried, with its log-likelihood at the γ that it started from. */
  attempts: { init: CovariateStart | 'labels'; model: CovariateModel; score: number }[];
}
