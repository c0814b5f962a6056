import { BlockfitError, invalid, show } from '../errors.js';
import { NodeIndex } from '../graph/node-index.js';
import type { NodeId } from '../graph/types.js';
import { callNative, runNative } from '../native/invoke.js';
import { type HierarchyLike, hierarchyOf, partitionAt } from '../result/partitions.js';
import { checkOptions } from '../run-options.js';
import { snapshotOptions } from '../snapshot.js';
import { integer, list, oneOf } from '../validate.js';
import { nativeVectors, type VectorRows, vectorRows } from './input.js';
import {
  METRICS,
  type PlaceVectorsOptions,
  type VectorPlacement,
  type VectorsLike,
  type VectorsResult,
} from './types.js';

/** A result of `fitVectors`, its JSON, or a loaded one. */
export type PlacingVectorsFit = HierarchyLike &
  Pick<VectorsResult, 'metric' | 'neighbors' | 'dimension'> & { ids?: readonly NodeId[] };

/** The fitted vectors in the order of the result, if both have ids. */
function inOrderOf({ ids }: PlacingVectorsFit, fitted: VectorRows): VectorRows {
  if (!ids || !fitted.ids) return fitted;
  const index = NodeIndex.of('fitted.ids', fitted.ids, fitted.count);
  const rows = Array.from(list('result.ids', ids) as ArrayLike<NodeId>, (id) => index.find(id));
  // A fit of vectors without ids has their positions instead.
  if (rows.every((row, node) => row === undefined && ids[node] === node)) return fitted;
  const missing = rows.indexOf(undefined);
  if (missing >= 0)
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `Expected a fitted vector for each id of the result, but there is none for ${show(ids[missing])}`,
    );
  return { ...fitted, ids, count: rows.length, rowAt: (node) => fitted.rowAt(rows[node] as number) };
}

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
  const sets = [
    inOrderOf(result, vectorRows('fitted', fitted, result.dimension)),
    vectorRows('fresh', fresh, result.dimension),
  ];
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
