// Communities that share nodes. `shares` holds all the facts, and `members` follows from it.
import type { SparseRows } from '../native/fit-calls.js';
import { callNative } from '../native/invoke.js';
import { ifValid, nonNegativeNumbers, numbers } from '../validate.js';
import { codes, type Partition } from './partitions.js';

export interface Overlaps {
  /** The node indices of each community, rising. A node may be in several. */
  members: Uint32Array[];
  /** A row a node: its communities in `indices`, and its share in each in `values`. A row sums to 1. */
  shares: SparseRows;
}

/** Whether it came from `fitOverlapping`, even if it found no overlap. */
export const isOverlappingFit = (result: object): boolean =>
  (result as { model?: unknown }).model === 'link-communities';

export function membersOf({ offsets, indices }: SparseRows, k: number): Uint32Array[] {
  const all = callNative('transpose', { rows: { offsets, indices }, columns: k });
  return Array.from({ length: k }, (_, c) => all.indices.subarray(all.offsets[c], all.offsets[c + 1]));
}

function checkedShares(given: unknown, { labels, k }: Partition): SparseRows | undefined {
  const { offsets: starts, indices: columns, values: parts } = (given ?? {}) as Record<string, unknown>;
  const offsets = numbers('offsets', starts, labels.length + 1);
  const count = offsets[labels.length];
  const indices = codes('indices', columns, count, k);
  const values = nonNegativeNumbers('values', parts, count, 1);
  // Each number gets a list, so there may not be more numbers than memberships.
  if (offsets[0] !== 0 || k > count || !offsets.every(Number.isInteger)) return undefined;
  for (let node = 0; node < labels.length; node++) {
    let hasLabel = false;
    for (let at = offsets[node]; at < Math.min(offsets[node + 1], count); at++) {
      if (at > offsets[node] && indices[at] <= indices[at - 1]) return undefined;
      hasLabel ||= indices[at] === labels[node];
    }
    if (!hasLabel) return undefined;
  }
  return { offsets, indices: new Uint32Array(indices.buffer, indices.byteOffset, count), values };
}

/** A result's shares, if they are rows that hold its labels. Any other field of that name is the caller's own. */
export function sharesOfResult(result: object, own: Partition): SparseRows | undefined {
  return ifValid((result as { shares?: unknown }).shares, (given) => checkedShares(given, own));
}

/** One node's communities with its share in each: its main one first, and then by falling share. */
export function membershipsAt(
  { offsets, indices, values }: SparseRows,
  node: number,
  main: number,
): [label: number, share: number][] {
  const own: [number, number][] = [];
  for (let at = offsets[node]; at < offsets[node + 1]; at++) own.push([indices[at], values[at]]);
  return own.sort((a, b) => Number(b[0] === main) - Number(a[0] === main) || b[1] - a[1]);
}
