import { counted } from '../graph/builders.js';
import { Graph } from '../graph/graph.js';
import { held } from '../graph/lazy-ids.js';
import { NodeIndex } from '../graph/node-index.js';
import { callNative, runNative } from '../native/invoke.js';
import type { NeighbourGraph } from '../native/vector-calls.js';
import { checkOptions } from '../run-options.js';
import { snapshot, snapshotOptions } from '../snapshot.js';
import { integer, oneOf, optional } from '../validate.js';
import { nativeVectors, vectorRows } from './input.js';
import { type KnnOptions, METRICS, type Metric, type VectorsLike } from './types.js';

export const KNN_KEYS = ['metric', 'neighbors', 'dimension', 'ids'];
/** The search aims above this, and falls short only where the vectors fill many dimensions evenly. */
const LOW_RECALL = 0.85;

export interface Neighbourhood extends Omit<NeighbourGraph, 'graph'> {
  graph: Graph;
  metric: Metric;
  dimension: number;
}

export function recallNotes(recall: number): string[] {
  if (recall >= LOW_RECALL) return [];
  return [
    `The search found about ${Math.round(100 * recall)}% of the nearest neighbours, and others nearly as close, as the vectors fill many dimensions evenly.`,
  ];
}

/** Lends `use` the neighbours of the vectors, which it copies before it returns. With `fewestPoints`, near copies count as copies. */
export async function withNeighbours<Result>(
  given: unknown,
  options: KnnOptions,
  use: (found: Neighbourhood) => Result | Promise<Result>,
  fewestPoints?: number,
): Promise<Result> {
  const metric = oneOf('metric', options.metric ?? 'euclidean', METRICS);
  const neighbors = optional(options.neighbors, (value) => integer('neighbors', value, 1));
  const rows = vectorRows('vectors', given, options.dimension);
  const ids = optional(options.ids ?? rows.ids, (value) => NodeIndex.of('ids', value, rows.count).ids);
  const attributes = Object.entries(snapshot(rows.attributes) ?? {});
  const vectors = nativeVectors([{ ...rows, ids }], metric);
  let found: NeighbourGraph | undefined;
  try {
    found = await runNative('neighbourGraph', { vectors, neighbors, fewestPoints }, options);
    const copies = rows.count - found.distinct;
    const notes = [
      ...(copies > 0
        ? [`Gave ${counted(copies, 'repeated vector')} the neighbours of the first of its kind.`]
        : []),
      ...recallNotes(found.recall),
    ];
    const bare = Graph.fromParts({ native: found.graph, ids: ids && held(ids), notes });
    const graph = attributes.reduce((own, [name, values]) => own.withAttribute(name, values), bare);
    return await use({ ...found, graph, metric, dimension: rows.dimension });
  } finally {
    callNative('releaseVectors', { vectors, cloud: found?.cloud });
  }
}

/** Links each vector to its nearest others, without weights or directions. */
export async function knnGraph(vectors: VectorsLike, options: KnnOptions = {}): Promise<Graph> {
  options = snapshotOptions(options);
  checkOptions(options, KNN_KEYS);
  return withNeighbours(vectors, options, ({ graph }) => graph);
}
