// Communities that share nodes. `shares` holds all the facts, and `members` follows from it.
import type { SparseRows } from '../native/fit-calls.js';
import { callNative } from '../native/invoke.js';

export interface Overlaps {
  /** The node indices of each community, rising. A node may be in several. */
  members: Uint32Array[];
  /** A row a node: its communities in `indices`, and its share in each in `values`. A row sums to 1. */
  shares: SparseRows;
}

export function membersOf({ offsets, indices }: SparseRows, k: number): Uint32Array[] {
  const all = callNative('transpose', { rows: { offsets, indices }, columns: k });
  return Array.from({ length: k }, (_, c) => all.indices.subarray(all.offsets[c], all.offsets[c + 1]));
}
