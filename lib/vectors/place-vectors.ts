import { invalid } from '../errors.js';
import { callNative, runNative } from '../native/invoke.js';
import { type HierarchyLike, hierarchyOf, partitionAt } from '../result/partitions.js';
import { checkOptions } from '../run-options.js';
import { snapshotOptions } from '../snapshot.js';
import { integer, list, oneOf } from '../validate.js';
import { nativeVectors, vectorRows } from './input.js';
import {
  METRICS,
  type PlaceVectorsOptions,
  type VectorPlacement,
  type VectorsLike,
  type VectorsResult,
} from './types.js';

/** A result of `fitVectors`, its JSON, or a loaded one. */
export type PlacingVectorsFit = HierarchyLike & Pick<VectorsResult, 'metric' | 'neighbors' | 'dimension'>;

/** Gives each new vector the cluster of its nearest fitted ones. The fit stays as it is. */
export async function placeVectors(
  result: PlacingVectorsFit,
  fitted: VectorsLike,
  fresh: VectorsLike,
  options: PlaceVectorsOptions = {},
): Promise<VectorPlacement> {
  options = snapshotOptions(options);
  checkOptions(options, ['level']);
  if (result?.metric === undefined) throw invalid('result', 'a result of fitVectors', result);
  const metric = oneOf('result.metric', result.metric, METRICS);
  const neighbors = integer('result.neighbors', result.neighbors, 0);
  const { labels } = partitionAt(
    hierarchyOf(result, list('result.labels', result.labels).length),
    options.level,
  );
  const sets = [vectorRows('fitted', fitted, result.dimension), vectorRows('fresh', fresh, result.dimension)];
  if (sets[0].count !== labels.length)
    throw invalid(
      'the number of fitted vectors',
      `that of the result's labels, ${labels.length}`,
      sets[0].count,
    );
  const vectors = nativeVectors(sets, metric);
  try {
    return await runNative('placeVectors', { vectors, labels, neighbors }, options);
  } finally {
    callNative('releaseVectors', { vectors });
  }
}
