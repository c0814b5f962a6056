import type { FitOptions, FitResult } from '../fit/types.js';
import type { Graph } from '../graph/graph.js';
import type { FlatVectors, GivenId } from '../graph/types.js';
import type { Placement } from '../place/types.js';
import type { LevelOptions } from '../result/members.js';
import type { RunOptions } from '../run-options.js';

export const METRICS = ['euclidean', 'cosine'] as const;
export type Metric = (typeof METRICS)[number];

export type { FlatVectors };

/** An array for each vector, or one flat array, which needs the option `dimension`. */
export type VectorsLike = ArrayLike<ArrayLike<number>> | ArrayLike<number> | FlatVectors;

export interface KnnOptions extends RunOptions {
  /** Default 'euclidean'. */
  metric?: Metric;
  /** How many nearest vectors each is linked to. Default: 0.65 times the root of their number, and at most 30. */
  neighbors?: number;
  /** The length of each vector in a flat array. */
  dimension?: number;
  /** A name for each vector. Default: their positions. */
  ids?: readonly GivenId[];
}

export interface VectorOptions
  extends KnnOptions,
    Pick<FitOptions, 'k' | 'minSize' | 'maxSize' | 'maxChildren' | 'runs' | 'features' | 'featureKinds'> {}

export interface VectorsResult extends FitResult {
  /** For each vector: 0.5 if its neighbours are as near as is usual, and towards 1 where it belongs to nothing. */
  outlierScores: Float64Array;
  metric: Metric;
  neighbors: number;
  dimension: number;
  /** The share of the true nearest neighbours that were found, measured on a sample; 1 after an exact search. */
  recall: number;
  /** The graph of neighbours, to describe, write and report the result with. It is not saved. */
  readonly graph: Graph;
}

export interface PlaceVectorsOptions extends RunOptions, LevelOptions {}

export interface VectorPlacement extends Pick<Placement, 'labels' | 'confidence' | 'runnersUp'> {
  outlierScores: Float64Array;
}
