import { runFit } from '../fit/run.js';
import { fittedBy } from '../result/fitted-by.js';
import { checkOptions } from '../run-options.js';
import { snapshotOptions } from '../snapshot.js';
import { KNN_KEYS, recallNotes, withNeighbours } from './knn-graph.js';
import type { VectorOptions, VectorsLike, VectorsResult } from './types.js';

const ONE_CLOUD =
  'One cluster was found, as the vectors form one cloud without a gap. To divide it anyway, give `k` (-k), or use a finer level.';

/** Clusters vectors, such as embeddings, and chooses the number of clusters. */
export async function fitVectors(vectors: VectorsLike, options: VectorOptions = {}): Promise<VectorsResult> {
  options = snapshotOptions(options);
  checkOptions(options, [
    ...KNN_KEYS,
    'k',
    'minSize',
    'maxSize',
    'maxChildren',
    'runs',
    'features',
    'featureKinds',
  ]);
  const { ids: _named, dimension: _flat, ...kept } = options;
  return withNeighbours(
    vectors,
    options,
    async ({ graph, cloud, metric, neighbors, dimension, recall, outlierScores }) => {
      const { result } = await runFit({ graph }, { ...kept, cloud });

      if (result.k === 1 && (options.k ?? 'auto') === 'auto') result.warnings.push(ONE_CLOUD);
      result.warnings.push(...recallNotes(recall));
      Object.assign(
        result,
        { outlierScores, metric, neighbors, dimension, recall },
        fittedBy('fitVectors', kept),
      );
      return Object.defineProperty(result, 'graph', { value: graph }) as VectorsResult;
    },
    Number.isInteger(options.k) ? Math.max(options.k as number, 1) : 1,
  );
}
