import { BlockfitError, invalid } from '../errors.js';
import type { FitResult } from '../fit/types.js';
import { type Graph, handleOf } from '../graph/graph.js';
import { graphFor } from '../graph/implied-weights.js';
import type { LinkArgs } from '../native/group-calls.js';
import { builtField } from '../result/lazy-fields.js';
import { isOverlappingFit } from '../result/overlaps.js';
import { isReplaced } from '../result/replaced.js';
import { integer, list, nonNegativeNumbers, numbers, optional } from '../validate.js';
import type { LinkFit, SparseRows } from './types.js';

/** Whole numbers below `limit`. */
export function indicesBelow(place: string, value: unknown, limit: number, length?: number): Uint32Array {
  const items = list(place, value, length);
  const result = new Uint32Array(items.length);
  for (let i = 0; i < items.length; i++) {
    const item = items[i] as number;
    if (typeof item !== 'number' || item >>> 0 !== item || item >= limit)
      integer(`${place}[${i}]`, item, 0, limit - 1);
    result[i] = item;
  }
  return result;
}

function sparseFromRows(connectivity: unknown, directed: boolean): SparseRows {
  const rows = list('fit.connectivity', connectivity);
  const offsets = new Float64Array(rows.length + 1);
  const indices: number[] = [];
  const values: number[] = [];
  for (let a = 0; a < rows.length; a++) {
    const row = nonNegativeNumbers(`fit.connectivity[${a}]`, rows[a], rows.length);
    for (let b = directed ? 0 : a; b < row.length; b++) {
      if (row[b] === 0) continue;
      indices.push(b);
      values.push(row[b]);
    }
    offsets[a + 1] = indices.length;
  }
  return { offsets, indices: Uint32Array.from(indices), values: Float64Array.from(values) };
}

function ratesOf(fit: LinkFit, directed: boolean): SparseRows {
  if (!('sparseConnectivity' in fit)) return sparseFromRows(fit.connectivity, directed);
  // A fit of one graph has both forms, and a caller may have changed the dense one.
  const dense = 'runnersUp' in fit && builtField(fit as FitResult, 'connectivity');
  if (dense && !isReplaced(fit as FitResult, 'sparseConnectivity')) return sparseFromRows(dense, directed);
  const offsets = numbers('fit.sparseConnectivity.offsets', fit.sparseConnectivity?.offsets);
  return {
    offsets,
    indices: indicesBelow(
      'fit.sparseConnectivity.indices',
      fit.sparseConnectivity.indices,
      offsets.length - 1,
    ),
    values: numbers('fit.sparseConnectivity.values', fit.sparseConnectivity.values),
  };
}

/** Checks that a fit belongs to a graph like this one. */
export function linkArgs(graph: Graph, fit: LinkFit): LinkArgs {
  const handle = handleOf(graphFor(graph, (fit as Partial<FitResult> | undefined)?.model === 'sbm'));
  if (typeof fit !== 'object' || fit === null) throw invalid('fit', 'the result of a fit', fit);
  // Their connectivity means nothing without the covariates' factor on each pair.
  if ('coefficients' in fit) throw invalid('fit', 'a fit without covariates', fit.coefficients);
  if (isOverlappingFit(fit))
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      'An overlapping fit cannot predict links; use the result of `fit` or `fitGrouped`',
    );
  const rates = ratesOf(fit, graph.directed);
  const thetas = (key: 'degreeParameters' | 'inDegreeParameters'): Float64Array | undefined =>
    optional(fit[key], (value) => nonNegativeNumbers(`fit.${key}`, value, graph.nodeCount));
  const outThetas = thetas('degreeParameters');
  const inThetas = thetas('inDegreeParameters');
  if (Boolean(inThetas) !== Boolean(outThetas && graph.directed)) {
    const expected = inThetas ? 'absent' : 'present, as the graph is directed';
    throw invalid('fit.inDegreeParameters', expected, inThetas);
  }
  const labels = indicesBelow('fit.labels', fit.labels, rates.offsets.length - 1, graph.nodeCount);
  return {
    graph: handle,
    labels: new Int32Array(labels.buffer),
    rates,
    outThetas,
    inThetas: inThetas ?? outThetas,
  };
}
