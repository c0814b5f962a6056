import { blockCount } from './block-count.js';
import { invalid } from './errors.js';
import { type Graph, handleOf } from './graph/graph.js';
import { encodeLabels, type LabelsLike } from './labels.js';
import { callNative } from './native/invoke.js';
import { knownOptions, oneOf } from './validate.js';

export interface NmiOptions {
  /** Divide by the mean of the two entropies (default), or by the joint entropy as Amini et al. do. */
  normalization?: 'arithmetic' | 'joint';
}

function encodePair(a: LabelsLike, b: LabelsLike): { first: Int32Array; second: Int32Array } {
  const first = encodeLabels('the first labels', a).codes;
  if (first.length === 0) throw invalid('the first labels', 'a non-empty array', a);
  return { first, second: encodeLabels('the second labels', b, first.length).codes };
}

function pairsAmong(count: number): number {
  return (count * (count - 1)) / 2;
}

/** Normalised mutual information: 1 for the same partition, 0 for independent ones. */
export function nmi(a: LabelsLike, b: LabelsLike, options: NmiOptions = {}): number {
  knownOptions(options, ['normalization']);
  const normalization = oneOf('normalization', options.normalization ?? 'arithmetic', [
    'arithmetic',
    'joint',
  ]);
  const { first, second, mutual, same } = callNative('information', { ...encodePair(a, b), adjusted: false });
  if (same) return 1;
  return mutual / (normalization === 'joint' ? first + second - mutual : (first + second) / 2);
}

/** Mutual information adjusted for chance, with arithmetic normalisation. */
export function ami(a: LabelsLike, b: LabelsLike): number {
  const { first, second, mutual, expected, same } = callNative('information', {
    ...encodePair(a, b),
    adjusted: true,
  });
  return same ? 1 : (mutual - expected) / ((first + second) / 2 - expected);
}

/** The share of pairs of nodes that both labellings join, or both separate. */
export function randIndex(a: LabelsLike, b: LabelsLike): number {
  const { both, first, second } = callNative('pairCounts', encodePair(a, b));
  return a.length < 2 ? 1 : 1 - (first + second - 2 * both) / pairsAmong(a.length);
}

function adjustedRand(
  { both, first, second }: Record<'both' | 'first' | 'second', number>,
  count: number,
): number {
  if (both === first && both === second) return 1;
  const expected = (first * second) / pairsAmong(count);
  return (both - expected) / ((first + second) / 2 - expected);
}

/** The Rand index adjusted for chance (Hubert and Arabie 1985). */
export function ari(a: LabelsLike, b: LabelsLike): number {
  return adjustedRand(callNative('pairCounts', encodePair(a, b)), a.length);
}

/** The share of nodes, from 0 to 1, that disagree under the best one-to-one matching of labels. */
export function misclassification(a: LabelsLike, b: LabelsLike): number {
  const matched = callNative('bestMatch', encodePair(a, b));
  return (a.length - matched) / a.length;
}

/** Three measures at the cost of one. On small graphs, that cost is a fair part of a fit's. */
export function agreementOf(
  a: LabelsLike,
  b: LabelsLike,
): Record<'nmi' | 'ari' | 'misclassification', number> {
  const counts = callNative('agreement', encodePair(a, b));
  return {
    nmi: counts.same ? 1 : counts.mutual / (counts.entropies / 2),
    ari: adjustedRand(counts, a.length),
    misclassification: (a.length - counts.matched) / a.length,
  };
}

/**
 * The median number of edges within a community, over the median number between two (Saldaña, Yu and Feng 2017).
 * Infinity if only the second median is 0, and NaN if both are.
 */
export function medianRatio(graph: Graph, labels: LabelsLike): number {
  const handle = handleOf(graph);
  const { codes, k } = encodeLabels('labels', labels, graph.nodeCount);
  if (k < 2) throw invalid('the number of distinct labels', 'at least 2', k);
  blockCount('the number of distinct labels', k, graph.nodeCount);
  return callNative('medianRatio', { graph: handle, labels: codes, k });
}
