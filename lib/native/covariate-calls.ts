import type { GraphHandle, NativeGraph } from './graph-calls.js';
import type { BlockArgs } from './sample-calls.js';

export interface NativeCovariate {
  /** As messages should show it. */
  name: string;
  kind: 'same' | 'both' | 'sum' | 'absDiff' | 'distance' | 'pairs' | 'matrix';
  /** Node by node, perhaps as a source and as a target for 'sum'; a value a pair for 'pairs'; row by row for 'matrix'. */
  values: Float64Array;
  /** For 'pairs', the two nodes of each. */
  ends?: Uint32Array;
}

export type NativeStart =
  'residual' | 'spherical' | 'magnitude' | 'scwa' | 'random' | 'labels' | 'multilevel';

export interface ValidationArgs {
  loss: 'snll' | 'l2' | 'nll';
  starts: NativeStart[];
  trainingShare: number;
  repeats: number;
}

/** A pair's mean is its blocks' entry times exp(zᵀγ − offset). */
export interface Rates {
  connectivity: number[][];
  offset: number;
}

export interface ModelArgs {
  graph: GraphHandle;
  covariates: NativeCovariate[];
  isDegreeCorrected: boolean;
}

interface BlockedArgs extends ModelArgs {
  labels: Int32Array;
  k: number;
}

export interface ScreeningArgs extends BlockedArgs {
  /** The chance that a given covariate without an effect passes. */
  falseShare: number;
}

export interface NativeSelection {
  chosen: number[];
  emptyLoss: number;
  trials: { step: number; covariate: number; loss: number; gain: number; error: string }[];
}

type NativeCoefficient = { estimate: number; standardError: number; z: number; pValue: number };

export interface CovariateCalls {
  fitCovariates(
    args: ModelArgs & {
      /** Rising. If k `isChosen` without `validation`, they are compared by their evidence. */
      candidates: number[];
      isChosen: boolean;
      stopsEarly: boolean;
      validation?: ValidationArgs & { discardsEmptyPairs: boolean };
      estimator: 'joint' | 'pooled';
      standardErrors: 'model' | 'clustered' | 'auto';
      init: NativeStart | 'auto';
      labels?: Int32Array;
      refine: boolean;
      maxIterations?: number;
      tolerance?: number;
    },
  ): Rates & {
    labels: Int32Array;
    k: number;
    init: NativeStart;
    sizes: number[];
    proportions: number[];
    memberships: Float64Array;
    logLikelihood: number;
    trace: number[];
    converged: boolean;
    attempts: { init: NativeStart; score: number }[];
    warnings: string[];
    coefficients: NativeCoefficient[];
    standardErrors: 'model' | 'clustered';
    /** Of the candidates that were compared; infinite if one was discarded. */
    scores: { k: number; score: number }[];
    /** As sources and then, if that differs, as targets; or empty. */
    thetas: Float64Array;
    /** How many nodes lie in regions whose labels could be swapped. */
    unmatched: number;
    edgeMeans: number[];
    /** Whether some weight is below 1. */
    hasFractions: boolean;
  };
  selectCovariates(
    args: ModelArgs & { k: number; minGain: number; validation: ValidationArgs },
  ): NativeSelection;
  covariateMeans(args: ModelArgs): number[];
  screenCovariates(args: ScreeningArgs & { order?: Uint32Array }): NativeSelection;
  lassoCovariates(args: ScreeningArgs): {
    penalty: number;
    penalties: number[];
    coefficients: number[][];
    chosen: number[];
  };
  /** `rates` has four values for each pair of blocks, as in `confidenceIntervals`. */
  covariateIntervals(args: BlockedArgs & { level: number }): {
    rates: Float64Array;
    offset: number;
    coefficients: NativeCoefficient[];
    quantile: number;
  };
  covariateGoodness(args: BlockedArgs & { draws: number }): {
    homogeneity: number;
    degrees?: number;
    pValue: number;
  };
  sampleCovariates(
    args: BlockArgs & {
      covariates: NativeCovariate[];
      coefficients: Float64Array;
      connectivity: Float64Array;
      meanDegree?: number;
      weighted: boolean;
      directed: boolean;
    },
  ): Rates & { graph: NativeGraph; labels: Int32Array };
}
