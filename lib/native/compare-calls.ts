import type { SparseRows } from './fit-calls.js';

/** A row of node indices for each community. */
export type MemberRows = Omit<SparseRows, 'values'>;

interface LabelPair {
  first: Int32Array;
  second: Int32Array;
}

export interface CompareCalls {
  /** Entropies and mutual information, in nats; `expected` is 0 unless adjusted. */
  information(args: LabelPair & { adjusted: boolean }): {
    first: number;
    second: number;
    mutual: number;
    expected: number;
    same: boolean;
  };
  pairCounts(args: LabelPair): { both: number; first: number; second: number };
  bestMatch(args: LabelPair): number;
  agreement(
    args: LabelPair,
  ): Record<'entropies' | 'mutual' | 'both' | 'first' | 'second' | 'matched', number> & { same: boolean };
  overlappingNmi(args: { first: MemberRows; second: MemberRows; nodeCount?: number }): number;
}
