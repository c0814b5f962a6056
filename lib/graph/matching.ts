// Finds the nodes of one file in another, where either may know them in several ways.
import type { NodeId } from './types.js';

/** One way to know the nodes: a column of a table, or the ids or the names of a graph. */
export interface NodeKey {
  /** For messages, such as "column 'id'". */
  title: string;
  values: readonly NodeId[];
}

/** The plain spelling of a whole number that was written as a float, such as 7.0 or 1e+05. */
export function plainInteger(text: string): string | undefined {
  const isFloat = /^-?(0|[1-9]\d*)(\.\d+(e[+-]?\d+)?|e[+-]\d+)$/i.test(text);
  return isFloat && Number.isSafeInteger(Number(text)) ? String(Number(text)) : undefined;
}

const loosely = (text: string): string => plainInteger(text) ?? text.normalize('NFC');

/** Looks up nodes as spelt, and failing that in spite of how a whole number or an accent is written. */
export class NodeFinder {
  readonly #exact = new Map<string, number>();
  readonly #loose = new Map<string, number>();
  #count = 0;

  constructor(values: readonly NodeId[] = []) {
    for (const value of values) this.add(value);
  }

  /** Gives the next position to this value. Of equal values, the first is found. */
  add(value: NodeId): number {
    const text = String(value);
    if (!this.#exact.has(text)) this.#exact.set(text, this.#count);
    const loose = typeof value === 'number' ? text : loosely(text);
    if (loose !== text && !this.#loose.has(loose)) this.#loose.set(loose, this.#count);
    return this.#count++;
  }

  find(value: NodeId): number | undefined {
    const text = String(value);
    const exact = this.#exact.get(text);
    if (exact !== undefined) return exact;
    const loose = loosely(text);
    return this.#exact.get(loose) ?? this.#loose.get(loose);
  }
}

export interface KeyMatch<Own extends NodeKey, Other extends NodeKey> {
  own: Own;
  other: Other;
  /** How many values of `own` are among those of `other`. */
  count: number;
}

/** A key that finds less than this share of what another finds has met a few values by chance. */
const CHANCE_SHARE = 0.1;

/**
 * The first pair of keys, in their order of preference, that matches by more than chance. Positions match any
 * small numbers, so a larger count proves nothing; the pair that has one is given as the `rival`.
 */
export function matchKeys<Own extends NodeKey, Other extends NodeKey>(
  owns: readonly Own[],
  others: readonly Other[],
  finderOf: (key: Own) => NodeFinder = ({ values }) => new NodeFinder(values),
): KeyMatch<Own, Other> & { rival?: KeyMatch<Own, Other> } {
  const matches: KeyMatch<Own, Other>[] = [];
  for (const own of owns) {
    const finder = finderOf(own);
    for (const other of others) {
      const isFound = new Uint8Array(own.values.length);
      for (const value of other.values) {
        const node = finder.find(value);
        if (node !== undefined) isFound[node] = 1;
      }
      const count = isFound.reduce((sum, found) => sum + found, 0);
      matches.push({ own, other, count });
      if (matches.length === 1 && count === Math.min(own.values.length, other.values.length))
        return matches[0];
    }
  }
  const best = matches.reduce((most, match) => (match.count > most.count ? match : most));
  const chosen = matches.find(({ count }) => count >= CHANCE_SHARE * best.count) ?? best;
  return chosen.count < best.count ? { ...chosen, rival: best } : chosen;
}
