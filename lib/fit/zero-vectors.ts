// Many pipelines write a vector of zeros where they have no embedding. Read as values, those would all be alike.
import { show } from '../errors.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import type { PackedFeature } from './feature-input.js';

export interface ZerolessFeature extends PackedFeature {
  /** Set if it had vectors of zeros, which were taken as missing. */
  zeroIsMissing?: true;
}

/** Longer vectors of counts are bags of words, and one without any word is missing, as an empty array is. */
const SHORT = 16;
/** So many vectors tell each coordinate's share of zeros to a few percent. */
const SAMPLED = 1000;
/** Coordinates are not independent, so chance need only explain this share of the vectors of zeros. */
const LEAST_EXPLAINED = 0.1;

/**
 * Whether zero is an ordinary value among the `others`: they are single numbers or short lists of counts, or
 * so sparse that chance leaves about this share of all vectors empty.
 */
function isOrdinary(others: Float32Array[], width: number, share: number): boolean {
  const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;
  if (width === 1 || (width <= SHORT && others.every((row) => row.every(isCount)))) return true;
  let chance = 1;
  for (let i = 0; i < width && chance > 0; i++)
    chance *= others.filter((row) => row[i] === 0).length / others.length;
  return chance >= LEAST_EXPLAINED * share;
}

/** Marks the vectors of zeros as unknown, unless they are ordinary values. Returns a warning if it did. */
export function dropZeroVectors(feature: ZerolessFeature, graph: Graph): string[] {
  const { vectors } = feature.args;
  if (!vectors) return [];
  const width = vectors.length / graph.nodeCount;
  const rowOf = (node: number): Float32Array => vectors.subarray(node * width, (node + 1) * width);
  const [zeros, others]: number[][] = [[], []];
  for (let node = 0; node < graph.nodeCount; node++) {
    let i = 0;
    while (i < width && vectors[node * width + i] === 0) i++;
    if (i === width) zeros.push(node);
    else if (!Number.isNaN(vectors[node * width])) others.push(node);
  }
  if (zeros.length === 0) return [];
  const step = Math.ceil(others.length / SAMPLED);
  const sample = others.filter((_, i) => i % step === 0).map(rowOf);
  if (isOrdinary(sample, width, zeros.length / (zeros.length + others.length))) return [];
  for (const node of zeros) rowOf(node).fill(Number.NaN);
  feature.zeroIsMissing = true;
  return [
    `Feature ${show(feature.name)} is all zeros for ${counted(zeros.length, 'node')}, such as ` +
      `${show(namesOf(graph)[zeros[0]])}, and was taken as missing there. Give null for a missing vector. ` +
      'If the zeros are real values, add 1 to every coordinate of every vector.',
  ];
}
