// Which two columns of a table are the ends of its edges. The content decides, and names break ties.

import { isCode } from '../values.js';
import type { ColumnSample } from './column-sample.js';
import { MAX_NAMES, type NamedPair, Naming, namedPairs } from './header.js';

/**
 * "Kinship" says, from 0 to 1, how plainly two columns hold ids from one set (see `ColumnSample.kinship`).
 * From this value on it counts as evidence. One shared word, or a triangle of small numbers, falls just
 * short.
 */
const TELLING = 0.35;
/** The lead in kinship that makes one reading better than another. */
const CLEAR = 0.25;
/** Columns of the same nodes share at least this part of their values, even in a short sample. */
const TELLING_OVERLAP = 0.2;
/** It takes this many rows to tell row numbers from ids, since a column of any triangle may read 1, 2, 3. */
export const MIN_NUMBERED_ROWS = 4;

/** One pair of columns that might be the ends of the edges. */
interface Reading extends NamedPair {
  kinship: number;
  /** The names are such as from and to, and the numbers below them may be the limits of a range. */
  isRange?: boolean;
}

/** With a `rival` or without `ends`, the user must choose. */
export interface Verdict {
  ends?: number[];
  naming?: Naming;
  rival?: number[];
}

const comesFirst = (a: Reading, b: Reading): boolean => Math.min(...a.ends) < Math.min(...b.ends);

export class EndsJudge {
  /** The columns whose values may be ids. */
  readonly #ids: number[];

  /** `free` are the columns that have no other use. */
  constructor(
    private readonly sample: ColumnSample,
    private readonly free: number[],
    private readonly header: string[] = [],
  ) {
    this.#ids = free.slice(0, MAX_NAMES).filter((column) => sample.mayBeIds(column));
  }

  /** The columns of ids that stand beside a pair. Where rows of nodes and of edges are mixed, some never do. */
  #others(ends: number[]): number[] {
    const rows = this.sample.rows.filter(({ cells }) => cells[ends[0]]);
    const isBeside = (column: number): boolean =>
      rows.length === 0 || rows.some(({ cells }) => cells[column]);
    return this.#ids.filter((column) => !ends.includes(column) && isBeside(column));
  }

  /**
   * Whether a pair looks like attributes of the true ends, such as their grades or places. It then has rows
   * with the same value twice, and comes after two columns of one type that have at least as many distinct
   * values.
   */
  #followsFinerPair(ends: number[], others: number[]): boolean {
    const { sample } = this;
    const isFiner = (column: number): boolean =>
      ends.every((end) => column < end && sample.values(column).size >= sample.values(end).size) &&
      !(sample.isRising(column) || sample.isMoments(column));
    const kinds = others.filter(isFiner).map((column) => sample.isNumbers(column));
    return new Set(kinds).size < kinds.length && sample.countLoops(ends[0], ends[1]) > 0;
  }

  /** Whether the values bear out the names of a pair. */
  #isCredible({ ends, naming }: NamedPair): boolean {
    const { sample, header } = this;
    const [source, target] = ends;
    const others = this.#others(ends);
    // As in drug, target, source: there the source is where the row comes from.
    const mayBeFirstEnd = (other: number): boolean =>
      other < target &&
      !(sample.isDistinct(other) && (sample.isNumbers(other) || /id$/i.test(header[other])));
    if (target < source && sample.overlap(source, target) === 0 && others.some(mayBeFirstEnd)) return false;
    if (others.length < 2 || (naming === Naming.Nodes && /source|src/i.test(header[source]))) return true;
    const isSpan =
      sample.isRange(ends) &&
      (ends.every((end) => sample.isMoments(end)) ||
        (naming < Naming.Nodes && /start/i.test(header[source])));
    const isKinds = naming < Naming.Nodes && sample.isAbsurd(ends);
    return (
      !isSpan &&
      !isKinds &&
      !(naming < Naming.Nodes && this.#followsFinerPair(ends, others)) &&
      ends.every((end) => this.#ids.includes(end))
    );
  }

  #readings(): Reading[] {
    const { sample, header } = this;
    const named = namedPairs(header).filter(({ ends }) => ends.every((end) => this.free.includes(end)));
    const readings = named
      .filter((pair) => this.#isCredible(pair))
      .map(({ ends, naming }): Reading => {
        const isSpan = sample.isRange(ends) || sample.isMoments(ends[0]);
        const isRange = isSpan && /start|from/i.test(header[ends[0]]);
        return { ends, naming, isRange, kinship: isRange ? 0 : sample.kinship(ends[0], ends[1]) };
      })
      .sort((a, b) => b.naming - a.naming || a.ends[0] - b.ends[0]);
    for (const [i, first] of this.#ids.entries()) {
      for (const second of this.#ids.slice(i + 1)) {
        if (named.some(({ ends }) => ends.includes(first) && ends.includes(second))) continue;
        const kinship = sample.kinship(first, second);
        if (kinship > 0) readings.push({ ends: [first, second], naming: Naming.None, kinship });
      }
    }
    return readings;
  }

  /**
   * Whether a pair is plausible by itself. Unless its names clearly mark it, its columns must share ids, and
   * it must not skip a column that may hold a second kind of node.
   */
  #stands({ ends, naming, kinship }: Reading): boolean {
    const { sample } = this;
    const others = this.#others(ends);
    if (naming > Naming.Weak || (naming === Naming.Weak && others.length < 2)) return true;
    if (naming === Naming.Weak && !sample.isNumbers(ends[0])) return sample.overlap(ends[0], ends[1]) > 0;
    const variety = Math.min(...ends.map((end) => sample.values(end).size));
    const isPassedOver = (column: number): boolean =>
      column < ends[1] &&
      2 * sample.values(column).size > variety &&
      !(column < ends[0] && (sample.isDistinct(column) || sample.isMoments(column)));
    const isPaired = sample.rows.every(({ cells }) => !cells[ends[0]] === !cells[ends[1]]);
    // Two columns that count the rows share their numbers too.
    const areCounters = ends.every((end) => sample.isRising(end));
    return kinship >= TELLING && isPaired && !areCounters && !others.some(isPassedOver);
  }

  /** Whether a further column names nodes of the pair too, as in name, friend1, friend2. */
  #isThirdEnd(column: number, { ends, naming }: Reading): boolean {
    const { sample } = this;
    if (column > ends[0] && naming > Naming.Weak) return false;
    if (!sample.isNumbers(column)) return ends.every((end) => sample.kinship(column, end) >= TELLING);
    // Row numbers also cover the ids, but run on beyond them.
    const named = new Set(ends.flatMap((end) => sample.shared(end, column)));
    return ends.every((end) => sample.refersTo(end, column)) && 3 * named.size >= 2 * sample.rows.length;
  }

  #beats(own: Reading, other: Reading): boolean {
    const { sample } = this;
    const isFirst = comesFirst(own, other);
    const lead = own.kinship - other.kinship;
    const further = other.ends.filter((end) => !own.ends.includes(end));
    // Anything describes nodes that come only once.
    const isDescribed = (): boolean =>
      further.length === 2 &&
      (other.naming > Naming.None || !own.ends.every((end) => sample.isDistinct(end))) &&
      sample.describes(other.ends, own.ends);
    if (own.naming < other.naming) return false;
    if (own.naming === Naming.None) return lead >= CLEAR || (isFirst && isDescribed());
    if (other.naming > Naming.None) {
      const isBetter = own.naming > other.naming;
      const isWordier = sample.isNumbers(other.ends[0]) && !sample.isNumbers(own.ends[0]) && lead >= 0;
      return isFirst ? isBetter || isWordier || isDescribed() : isBetter && isDescribed();
    }
    if (own.naming === Naming.Nodes)
      return isFirst || !own.isRange || other.kinship < 2 * CLEAR || isDescribed();
    if (further.length === 1) return !this.#isThirdEnd(further[0], own);
    if (isDescribed()) return true;
    // Facts of the nodes, such as their teams, give the same pairs again.
    const hasRepeats =
      sample.countPairs(own.ends[0], own.ends[1]) < sample.countPairs(other.ends[0], other.ends[1]);
    if (hasRepeats && sample.describes(own.ends, other.ends)) return false;
    return isFirst ? -lead < CLEAR + TELLING : lead > 0 || other.kinship < CLEAR;
  }

  /**
   * Picks the plausible pair that beats all others. Failing that, it gives the first plausible one with its
   * rival.
   */
  #best(): Verdict {
    const readings = this.#readings();
    const rivalOf = (own: Reading): Reading | undefined =>
      readings.find((other) => other !== own && !this.#beats(own, other));
    const standing = readings.filter((reading) => this.#stands(reading));
    const winner = standing.find((reading) => !rivalOf(reading));
    return winner ?? (standing[0] ? { ...standing[0], rival: rivalOf(standing[0])?.ends } : {});
  }

  /** Three columns are two nodes and a weight, unless the first is a time or a row number, or the second a kind. */
  #rivalOfTriple(wantsWeights: boolean): number[] | undefined {
    const { sample } = this;
    const { rows } = sample;
    const [a, b, c] = this.free;
    const variety = (column: number): number => sample.values(column).size;
    if (sample.hasFractions(c) || variety(c) < 2 || (sample.isCounting(c) && !sample.isRising(a)))
      return undefined;
    // A list of parents has a row for each node, and so looks numbered.
    if (sample.refersTo(b, a) && (wantsWeights || sample.countLoops(b, c) > 0)) return undefined;
    const isOdd = (column: number): boolean =>
      !this.#ids.includes(column) ||
      sample.isMoments(column) ||
      (column === b && variety(a) > 1 && sample.isCounting(b) && !sample.refersTo(a, b));
    const odd = [a, b, c].filter(isOdd);
    if (!wantsWeights && odd.length === 1 && odd[0] !== c && rows.length >= MIN_NUMBERED_ROWS)
      return [a + b - odd[0], c];
    const isPath = rows.slice(0, -1).every(({ cells }, i) => cells[b] === rows[i + 1].cells[a]);
    const isKeyed =
      rows.length >= MIN_NUMBERED_ROWS && sample.isNumbers(a) && sample.isDistinct(a) && !isPath;
    // Row numbers that were shuffled are the less likely, and need more evidence.
    if (isKeyed && sample.overlap(b, c) > (sample.isRising(a) ? 0 : TELLING_OVERLAP)) return [b, c];
    // The top of a sorted list has a few sources in runs, which are targets too, and no pair twice.
    const runs = rows.filter(({ cells }, i) => cells[a] !== rows[i - 1]?.cells[a]).length;
    const isSorted =
      sample.isNumbers(a) === sample.isNumbers(b) &&
      runs === variety(a) &&
      runs < rows.length &&
      sample.countPairs(a, b) === rows.length &&
      (runs === 1 || 2 * sample.shared(a, b).length >= runs);
    // Independent columns meet in loops, which edges mostly avoid.
    const leadNeeded = (first: number): number =>
      sample.countLoops(a, b) > 0 && sample.countLoops(first, c) === 0 ? 1 : 2;
    const outdoes = (first: number): boolean =>
      sample.kinship(first, c) > 2 * CLEAR ||
      sample.overlap(first, c) >= Math.max(TELLING_OVERLAP, leadNeeded(first) * sample.overlap(a, b));
    if (isSorted) return undefined;
    if (outdoes(b)) return [b, c];
    const isCoarse =
      variety(b) < variety(c) &&
      (!sample.isNumbers(b) || (!wantsWeights && rows.length > 2 * MIN_NUMBERED_ROWS));
    return (isCoarse || sample.isNumbers(a) !== sample.isNumbers(b)) && outdoes(a) ? [a, c] : undefined;
  }

  verdict(hasWeight: boolean, wantsWeights: boolean): Verdict {
    const { sample, free, header } = this;
    const best = this.#best();
    const usual = best.naming ? best : { ends: free.slice(0, 2) };
    if (free.length === 2) return usual;
    const isTriple =
      free.length === 3 &&
      !hasWeight &&
      !sample.cells(free[2]).some(isCode) &&
      sample.isNumbers(free[2], header.length ? 1 : 0.5) &&
      free.slice(0, 2).every((column) => sample.isFilled(column));
    const isNamed = best.naming
      ? best.naming > Naming.Weak || best.ends?.[0] !== free[0]
      : /id\W*$/i.test(header[free[0]] ?? '');
    return isTriple && !isNamed ? { ...usual, rival: this.#rivalOfTriple(wantsWeights) } : best;
  }
}
