import { requireNodes } from '../block-count.js';
import { adjustmentOf, hasCovariates } from '../covariates/kept.js';
import { BlockfitError, invalid } from '../errors.js';
import type { BipartiteResult, FitResult, Model } from '../fit/types.js';
import { attributesOf, type Graph, handleOf } from '../graph/graph.js';
import { graphFor } from '../graph/implied-weights.js';
import { encodeLabels } from '../labels.js';
import { runNative } from '../native/invoke.js';
import type { LinkArgs, LinkModelArgs, SidedGraph } from '../native/link-calls.js';
import { builtField } from '../result/lazy-fields.js';
import { isOverlappingFit } from '../result/overlaps.js';
import { isReplaced } from '../result/replaced.js';
import type { RunOptions } from '../run-options.js';
import { finite, integer, isList, list, nonNegativeNumbers, numbers, optional } from '../validate.js';
import type { LinkFit, LinkSource, SparseRows } from './types.js';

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

function requireUsable(fit: LinkSource): void {
  if (typeof fit !== 'object' || fit === null)
    throw invalid('fit', 'the result of a fit, or one label a node', fit);

  if (isOverlappingFit(fit))
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      'An overlapping fit cannot predict links; use the result of `fit` or `fitGrouped`',
    );
}

/** Checks that a fit belongs to a graph like this one. */
function modelOfFit(graph: Graph, fit: LinkFit): LinkModelArgs {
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
  const blocks = { labels: new Int32Array(labels.buffer), rates, outThetas, inThetas: inThetas ?? outThetas };
  const adjustment = adjustmentOf(graph, fit, {});
  if (!adjustment?.fit) return blocks;
  const { coefficients, offset } = adjustment.fit;
  return {
    ...blocks,
    covariates: adjustment.args.covariates,
    coefficients: Float64Array.from(coefficients, ({ estimate }, a) =>
      finite(`fit.coefficients[${a}].estimate`, estimate),
    ),
    offset: finite('fit.offset', offset),
  };
}

/** The rates that follow from labels. */
export async function modelOfLabels(
  sided: SidedGraph,
  given: Int32Array,
  model: Model,
  ignoresWeights: boolean,
  run: RunOptions,
): Promise<LinkModelArgs> {
  const found = await runNative('estimateLinks', { ...sided, labels: given, model, ignoresWeights }, run);
  const { labels, sparseConnectivity: rates, degreeParameters: outThetas } = found;
  return { labels, rates, outThetas, inThetas: found.inDegreeParameters ?? outThetas };
}

/** Those of a bipartite fit, or else the attribute that two-mode files get. */
function knownSides(graph: Graph, { rows, labels }: Partial<BipartiteResult>): Int32Array | undefined {
  if (rows)
    return Int32Array.from(list('fit.labels', labels, graph.nodeCount), (label) =>
      Number(Number(label) >= rows.k),
    );
  const sides = attributesOf(graph).get('side');
  return sides?.every((side) => side === 0 || side === 1) ? Int32Array.from(sides as number[]) : undefined;
}

/** What is read of a result whose rates are estimated anew. */
export interface Blocks {
  labels: Int32Array;
  /** The labels of its finest level; `labels` itself if it has no levels. */
  finest: Int32Array;
  model: Model;
  sides?: Int32Array;
  /** The model of a fit with covariates, which does not follow from its labels. */
  adjusted?: LinkModelArgs;
}

export function blocksOf(graph: Graph, source: LinkSource): Blocks {
  requireUsable(source);
  requireNodes(graph);
  const codesOf = (place: string, value: unknown): Int32Array =>
    encodeLabels(place, value, graph.nodeCount).codes.slice();
  const result: Partial<FitResult> = isList(source) ? {} : (source as FitResult);
  const labels = isList(source) ? codesOf('labels', source) : codesOf('fit.labels', result.labels);
  const [finest] = Array.isArray(result.levels) ? result.levels : [];
  return {
    labels,
    finest: finest ? codesOf('fit.levels[0].labels', finest.labels) : labels,
    model: result.model === 'sbm' && !graph.weighted ? 'sbm' : 'dcsbm',
    sides: knownSides(graph, result as Partial<BipartiteResult>),
    adjusted: hasCovariates(source) ? modelOfFit(graph, source as LinkFit) : undefined,
  };
}

/** The graph as the fit saw it. */
export function graphOfFit(graph: Graph, source: LinkSource): Graph {
  return graphFor(graph, (source as Partial<FitResult> | undefined)?.model === 'sbm');
}

/** The method 'model'. It reads all of `source` before it first waits. */
export async function modelScorer(graph: Graph, source: LinkSource, run: RunOptions): Promise<LinkArgs> {
  const handle = handleOf(graph);
  requireUsable(source);
  // A bipartite fit's plain rows are not square.
  const hasRates = 'sparseConnectivity' in source || ('connectivity' in source && !('rows' in source));
  const sided = { graph: handle, sides: knownSides(graph, source as Partial<BipartiteResult>) };
  if (hasRates) return { ...sided, model: modelOfFit(graph, source as LinkFit) };
  const { labels, model } = blocksOf(graph, source);
  return { ...sided, model: await modelOfLabels(sided, labels, model, false, run) };
}
