import type { GraphHandle, NativeGraph } from './graph-calls.js';
import type { BlockArgs } from './sample-calls.js';

export interface NativeCovariate {
  /** As messages should show it. */
  name: string;
  kind: 'same' | 'both' | 'sum' | 'absDiff' | 'distance' | 'pairs' | 'matrix';
  /** Node by node; a value a pair for 'pairs'; row by row for 'matrix'. */
  values: Float64Array;
  /** For 'pairs', the two nodes of each. */
  ends?: Uint32Array;
}

export type NativeStart = 'residual' | 'spherical' | 'magnitude' | 'scwa' | 'random' | 'labels';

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

interface ModelArgs {
  graph: GraphHandle;
  covariates: NativeCovariate[];
}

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
    attempts: { init: NativeStart; model: 'pcabm'; score: number }[];
    warnings: string[];
    coefficients: { estimate: number; standardError: number; z: number; pValue: number }[];
    standardErrors: 'model' | 'clustered';
    /** Of the candidates that were compared; infinite if one was discarded. */
    scores: number[];
  };
  selectCovariates(args: ModelArgs & { k: number; minGain: number; validation: ValidationArgs }): {
    chosen: number[];
    emptyLoss: number;
    trials: { step: number; covariate: number; loss: number; gain: number; error: string }[];
  };
  sampleCovariates(
    args: BlockArgs & {
      covariates: NativeCovariate[];
      coefficients: Float64Array;
      connectivity: Float64Array;
      meanDegree?: number;
      weighted: boolean;
    },
  ): Rates & { graph: NativeGraph; labels: Int32Array };
}
