// The stability that a result carries, and what a reader should be told of it.

import type { NativeStability } from '../native/stability-calls.js';
import { ifValid, integer, nonNegativeNumbers } from '../validate.js';
import { LEAST_STABLE } from './limit.js';
import type { Stability } from './types.js';

const MAX_RUNS = 10_000;
export const NAMED_IN_A_WARNING = 8;

export const runCount = (runs: unknown): number => integer('runs', runs, 1, MAX_RUNS);

export function stabilityFrom({ nodes, communities, counts }: NativeStability): Stability {
  return { nodes, communities: Array.from(communities), counts };
}

/** Of any result with n nodes and k communities. A caller's own field may have the same name, and gives none. */
export function checkedStability(given: unknown, n: number, k: number): Stability | undefined {
  return ifValid(given ?? undefined, (value) => {
    const { nodes, communities, counts } = value as Stability;
    return {
      nodes: nonNegativeNumbers('nodes', nodes, n, 1),
      communities: Array.from(nonNegativeNumbers('communities', communities, k, 1)),
      counts: Array.from(nonNegativeNumbers('counts', counts)),
    };
  });
}

/** Only a number without members has 0, or one whose members are all guesses. */
export const isUnstable = (overlap: number): boolean => overlap > 0 && overlap < LEAST_STABLE;

export function stabilityWarnings({ communities }: Stability, sizes: ArrayLike<number>): string[] {
  const unstable = communities.flatMap((overlap, label) => (isUnstable(overlap) ? [label] : []));
  if (unstable.length === 0) return [];
  const used = communities.filter((overlap) => overlap > 0).length;
  const sizeOf = (labels: number[]): number => labels.reduce((sum, label) => sum + sizes[label], 0);
  const share = (100 * sizeOf(unstable)) / sizeOf([...communities.keys()]);
  const named =
    unstable.slice(0, NAMED_IN_A_WARNING).join(', ') + (unstable.length > NAMED_IN_A_WARNING ? ', …' : '');
  const [which, verb, their] =
    unstable.length === 1
      ? [`Community ${named}`, 'is', 'its']
      : [`${unstable.length} of the ${used} communities (${named})`, 'are', 'their'];
  return [
    `${which}, with ${share < 1 ? 'under 1' : Math.round(share)}% of the nodes, ${verb} not stable: ${their} mean ` +
      `overlap with the best match in a refit is below ${LEAST_STABLE}.`,
  ];
}
