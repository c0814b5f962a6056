import type { NativeGraph } from './graph-calls.js';

declare const vectorsHandle: unique symbol;
declare const cloudHandle: unique symbol;

/** Vectors in native memory. */
export interface VectorsHandle {
  readonly [vectorsHandle]: true;
}

/** Vectors with their nearest neighbours. */
export interface CloudHandle {
  readonly [cloudHandle]: true;
}

export interface NeighbourGraph {
  graph: NativeGraph;
  cloud: CloudHandle;
  neighbors: number;
  /** The number of vectors, without their copies. */
  distinct: number;
  recall: number;
  outlierScores: Float64Array;
}

export interface VectorCalls {
  startVectors(args: { count: number; dimension: number; isCosine: boolean }): VectorsHandle;
  /** Stores the rows from `first` on. The answer has the place of a bad value, or of a bad row, among these. */
  addVectors(args: { vectors: VectorsHandle; first: number; values: Float64Array }): {
    notFinite?: number;
    zeroRow?: number;
  };
  /** No job on either may be running. */
  releaseVectors(args: { vectors: VectorsHandle; cloud?: CloudHandle }): undefined;
  /** With `fewestPoints`, near copies count as copies, if that leaves so many. */
  neighbourGraph(args: { vectors: VectorsHandle; neighbors?: number; fewestPoints?: number }): NeighbourGraph;

  /** Places the rows beyond those that have labels. */
  placeVectors(args: { vectors: VectorsHandle; labels: Int32Array; neighbors: number }): {
    labels: Int32Array;
    confidence: Float64Array;
    runnersUp: { labels: Int32Array; confidence: Float64Array };
    outlierScores: Float64Array;
  };
}
