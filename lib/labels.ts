import { invalid } from './errors.js';
import { list } from './validate.js';

/** One label a node: strings, numbers or booleans, in an array or a typed array. */
export type LabelsLike = ArrayLike<string | number | boolean | null | undefined>;

/** A result whose labels were estimated from the graph. */
export interface FittedLabels {
  labels: LabelsLike;
  model?: string;
}

export const isFitted = (source: unknown): source is FittedLabels =>
  typeof source === 'object' && source !== null && 'labels' in source;

export interface EncodedLabels {
  /** Codes from 0 to k − 1, all in use. */
  codes: Int32Array;
  k: number;
  /** The label behind each code. */
  values: (string | number | boolean)[];
}

/** Labels that already are codes keep their numbers, which spares a hash look-up a node. */
function asCodes(labels: ArrayLike<unknown>): EncodedLabels | undefined {
  const used = new Uint8Array(labels.length);
  let k = 0;
  for (let i = 0; i < labels.length; i++) {
    const label = labels[i];
    if (typeof label !== 'number' || label >>> 0 !== label || label >= labels.length) return undefined;
    used[label] = 1;
    if (label >= k) k = label + 1;
  }
  if (used.subarray(0, k).includes(0)) return undefined;
  const codes = labels instanceof Int32Array ? labels : new Int32Array(labels as ArrayLike<number>);
  return { codes, k, values: Array.from({ length: k }, (_, code) => code) };
}

/** Codes labels, or those of a result, by first appearance, unless they are the numbers 0 to k − 1. A missing label is an error. */
export function encodeLabels(place: string, value: unknown, length?: number): EncodedLabels {
  const labels = list(place, isFitted(value) ? value.labels : value, length);
  const ready = asCodes(labels);
  if (ready) return ready;
  const codeOf = new Map<string | number | boolean, number>();
  const codes = new Int32Array(labels.length);
  for (let i = 0; i < labels.length; i++) {
    const label = labels[i];
    if (
      typeof label !== 'string' &&
      typeof label !== 'boolean' &&
      (typeof label !== 'number' || Number.isNaN(label))
    ) {
      throw invalid(`${place}[${i}]`, 'a string or a number', label);
    }
    let code = codeOf.get(label);
    if (code === undefined) {
      code = codeOf.size;
      codeOf.set(label, code);
    }
    codes[i] = code;
  }
  return { codes, k: codeOf.size, values: [...codeOf.keys()] };
}

/** The same, with the code −1 for a label that is null or undefined. */
export function encodePartialLabels(place: string, value: unknown, length: number): EncodedLabels {
  const labels = list(place, value, length);
  const known = Array.isArray(labels)
    ? labels.find((label) => label !== null && label !== undefined)
    : labels[0];
  if (known === undefined) return { codes: new Int32Array(length).fill(-1), k: 0, values: [] };
  if (!Array.isArray(labels)) return encodeLabels(place, labels);
  const encoded = encodeLabels(
    place,
    Array.from(labels, (label) => label ?? known),
  );
  return {
    ...encoded,
    codes: encoded.codes.map((code, node) => ((labels[node] ?? null) === null ? -1 : code)),
  };
}

/** −1 if there are none. */
export function largestOf(numbers: Uint32Array | Int32Array): number {
  let largest = -1;
  for (let i = 0; i < numbers.length; i++) largest = Math.max(largest, numbers[i]);
  return largest;
}
