import type { SparseRows } from './fit-calls.js';
import type { NativeGraph } from './graph-calls.js';

/** Labels, or the proportions to draw them by. */
export interface BlockArgs {
  nodeCount: number;
  k: number;
  labels?: Int32Array;
  proportions: Float64Array;
}

export interface DegreeArgs {
  degreeParameters?: Float64Array;
  degreeRatio?: number;
  degreeExponent?: number;
}

export interface PowerLawArgs {
  least: number;
  most: number;
  exponent: number;
}

export interface SampleCalls {
  /** Standard normal, or else uniform on [0, 1). */
  randomNumbers(args: { count: number; isNormal: boolean }): { values: Float64Array };
  sampleLfr(args: {
    nodeCount: number;
    degrees: PowerLawArgs;
    sizes: PowerLawArgs;
    mixing: number;
    overlap: number;
  }): {
    shares: SparseRows;
    graph: NativeGraph;
    labels: Int32Array;
    k: number;
  };
  sampleBipartite(args: { rows: BlockArgs; columns: BlockArgs; connectivity: Float64Array }): {
    graph: NativeGraph;
    labels: Int32Array;
  };
  sampleBlocks(
    args: BlockArgs & DegreeArgs & { connectivity: Float64Array; directed?: boolean; weighted?: boolean },
  ): {
    graph: NativeGraph;
    labels: Int32Array;
    degreeParameters: Float64Array;
  };
}
