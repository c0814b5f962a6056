// Which communities share members. Here communities go by their labels, as some are no node's main one.
import type { SparseRows } from '../native/fit-calls.js';
import type { GraphHandle } from '../native/graph-calls.js';
import { runNative } from '../native/invoke.js';
import type { RunOptions } from '../run-options.js';
import type { OverlapDescription } from './types.js';

export const LISTED = 5;

/** One community's entries in lists of `LISTED` each, which are padded with −1. */
export function listOf(lists: Int32Array, block: number): number[] {
  const items: number[] = [];
  for (let at = block * LISTED; items.length < LISTED && lists[at] >= 0; at++) items.push(lists[at]);
  return items;
}

export interface OverlapPortrait {
  k: number;
  /** The nodes that are in more than one community. */
  sharedNodeCount: number;
  leadersOf(label: number): number[];
  describe(label: number): OverlapDescription;
  /** The pairs of communities with the most members in common. */
  topPairs(most: number): { first: number; second: number; count: number }[];
}

export async function portrayOverlaps(
  graph: GraphHandle,
  shares: SparseRows,
  k: number,
  run: RunOptions,
): Promise<OverlapPortrait> {
  const found = await runNative('sharedMembers', { graph, shares, k, listed: LISTED }, run);
  const describe: OverlapPortrait['describe'] = (label) => ({
    memberCount: found.counts[label],
    sharedCount: found.sharedCounts[label],
    overlaps: listOf(found.partners, label).map((other, i) => ({
      label: other,
      count: found.partnerCounts[label * LISTED + i],
    })),
  });
  const topPairs: OverlapPortrait['topPairs'] = (most) => {
    const { partners, partnerCounts } = found;
    const least = Math.max(1, partnerCounts.toSorted().at(-2 * most) ?? 0);
    const pairs = new Map<string, { first: number; second: number; count: number }>();
    for (const [at, count] of partnerCounts.entries()) {
      if (count < least) continue;
      const [first, second] = [Math.floor(at / LISTED), partners[at]].sort((a, b) => a - b);
      pairs.set(`${first} ${second}`, { first, second, count });
    }
    return [...pairs.values()].sort((a, b) => b.count - a.count).slice(0, most);
  };
  const { offsets } = shares;
  return {
    k,
    sharedNodeCount: offsets.reduce((sum, start, node) => sum + Number(offsets[node + 1] > start + 1), 0),
    leadersOf: (label) => listOf(found.leaders, label),
    describe,
    topPairs,
  };
}
