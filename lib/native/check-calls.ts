import type { GraphHandle, NativeGraph } from './graph-calls.js';
import type { BlockArgs, DegreeArgs } from './sample-calls.js';

export interface LabelledArgs {
  graph: GraphHandle;
  labels: Int32Array;
  k: number;
}

export interface CorrelationArgs {
  rho: number;
  decays: boolean;
}

export interface CheckCalls {
  goodnessOfFit(args: LabelledArgs & { test: string; draws: number; onlyIfUnsafe: boolean }): {
    statistic: number;
    pValue: number;
    draws: number;
    warnings: string[];
  };
  testHomogeneity(args: LabelledArgs): {
    statistic: number;
    pValue: number;
    scoreCount: number;
    misfit: number;
    misfits: Float64Array;
  };
  /** Four numbers a parameter: its estimate, its standard error and the ends of its interval. */
  confidenceIntervals(args: LabelledArgs & { model: string; level: number; draws: number }): {
    /** How many nodes even the best labels would misplace; 0 if there were draws. */
    misplaced: number;
    sizes: number[];
    proportions: Float64Array;
    connectivity: Float64Array;
  };
  clusterSpectrally(args: {
    graph: GraphHandle;
    k: number;
    method: string;
    order: string;
    scaling: string;
    tolerance: number;
    restarts: number;
    regularization?: number;
  }): {
    labels: Int32Array;
    k: number;
    sizes: number[];
    dimension: number;
    embedding: Float64Array;
    eigenvalues: number[];
    converged: boolean;
  };
  medianRatio(args: LabelledArgs): number;
  fitMixedMembership(args: { graph: GraphHandle; k: number; maxIterations?: number; tolerance?: number }): {
    labels: Int32Array;
    sizes: number[];
    proportions: number[];
    memberships: Float64Array;
    connectivity: number[][];
    alpha: number[];
    logLikelihood: number;
    effectiveDimension: number;
    trace: number[];
    converged: boolean;
  };
  sampleMixedMembership(args: {
    nodeCount: number;
    alpha: Float64Array;
    connectivity: Float64Array;
    directed: boolean;
  }): { graph: NativeGraph; labels: Int32Array; memberships: Float64Array };
  sampleCorrelated(
    args: BlockArgs &
      DegreeArgs & {
        connectivity: Float64Array;
        blockwise: boolean;
        within: CorrelationArgs;
        between: CorrelationArgs;
      },
  ): { graph: NativeGraph; labels: Int32Array; degreeParameters: Float64Array };
}
