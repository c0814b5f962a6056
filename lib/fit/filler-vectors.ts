// Many pipelines write a vector of zeros, or of a value such as -999, where they have no embedding. Read as values, those would all be alike.
import { show } from '../errors.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import { mostCommon } from '../io/read/rows.js';
import type { PackedFeature } from './feature-input.js';

export interface FilledFeature extends PackedFeature {
  /** Vectors that had one of these in every coordinate were taken as missing. */
  fillers?: number[];
}

/** Longer vectors of counts are bags of words, and one without any word is missing, as an empty array is. */
const SHORT = 16;
/** So many vectors tell how often each coordinate has a value, to a few percent. */
const SAMPLED = 1000;
/** Coordinates are not independent, so chance need only explain this share of the filled vectors. */
const LEAST_EXPLAINED = 0.1;

export const isAll = (row: Float32Array, value: number): boolean => row.every((own) => own === value);

/** Whether a value is further from all of these than they are from each other. */
function isFar(value: number, rows: Float32Array[]): boolean {
  const [least, most] = [Math.min, Math.max].map((pick) =>
    rows.reduce((end, row) => row.reduce((own, one) => pick(own, one), end), rows[0][0]),
  );
  return Math.max(least - value, value - most) > most - least;
}

/**
 * Whether vectors of nothing but `value` are ordinary among the `others`: those are single numbers or short lists
 * of counts, or have it so often that chance gives about this share of all vectors.
 */
function isOrdinary(value: number, others: Float32Array[], width: number, share: number): boolean {
  if (value !== 0) {
    if (2 * others.filter((row) => isAll(row, row[0])).length >= others.length) return true;
    if (isFar(value, others)) return false;
    // Two coordinates agree by chance, and so do the answers on one scale, however many.
    const holders = others.filter((row) => row.includes(value));
    if (width === 2 || holders.length >= LEAST_EXPLAINED * others.length) return true;
  }
  const isCount = (own: number): boolean => Number.isInteger(own) && own >= 0;
  if (width === 1 || (width <= SHORT && others.every((row) => row.every(isCount)))) return true;
  let chance = 1;
  for (let i = 0; i < width && chance > 0; i++)
    chance *= others.filter((row) => row[i] === value).length / others.length;
  return chance >= LEAST_EXPLAINED * share;
}

/** Marks as unknown the vectors of zeros, and those of the commonest other value, unless they are ordinary. Returns warnings. */
export function dropFillerVectors(feature: FilledFeature, graph: Graph): string[] {
  const { vectors } = feature.args;
  if (!vectors) return [];
  const width = vectors.length / graph.nodeCount;
  const rowOf = (node: number): Float32Array => vectors.subarray(node * width, (node + 1) * width);
  const nodes = Array.from({ length: graph.nodeCount }, (_, node) => node);
  const flat = nodes.filter((node) => isAll(rowOf(node), vectors[node * width]));
  const commonest = mostCommon(flat.map((node) => vectors[node * width]).filter(Boolean));
  return [...new Set([commonest, 0])].flatMap((value) => {
    const filled = new Set(flat.filter((node) => vectors[node * width] === value));
    if (filled.size === 0) return [];
    const others = nodes.filter((node) => !filled.has(node) && !Number.isNaN(vectors[node * width]));
    const step = Math.ceil(others.length / SAMPLED);
    const sample = others.filter((_, i) => i % step === 0).map(rowOf);
    if (isOrdinary(value, sample, width, filled.size / (filled.size + others.length))) return [];
    for (const node of filled) rowOf(node).fill(Number.NaN);
    feature.fillers = [...(feature.fillers ?? []), value];
    const [first] = filled;
    return (
      `Feature ${show(feature.name)} is all ${Number(value.toPrecision(7)) || 'zeros'} for ${counted(filled.size, 'node')}, such as ` +
      `${show(namesOf(graph)[first])}, and was taken as missing there. Give null for a missing vector. ` +
      'If those are real values, add 1 to the first coordinate of every vector.'
    );
  });
}
