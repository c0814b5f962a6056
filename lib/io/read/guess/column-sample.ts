import type { Row } from '../rows.js';
import { isCode, isCounting, isMissing, isNumeric, parseDecimal } from '../values.js';

const DATE = /^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?:\d\d)\b/;
/** Counts, years and positions lie below this, so that two columns may share such a number by chance. */
const MIN_TELLING_NUMBER = 1e5;
/** Years, and seconds or milliseconds since 1970 from 1990 to 2040. */
const isMoment = (value: number): boolean =>
  (value >= 1800 && value <= 2100) || [value, value / 1000].some((time) => time >= 6.3e8 && time <= 2.2e9);

type Value = string | number;

/** What the values in the first rows of a table say of its columns. */
export class ColumnSample {
  readonly #values: Set<Value>[] = [];

  constructor(readonly rows: Row[]) {}

  cells(column: number): string[] {
    return this.rows.map(({ cells }) => cells[column] ?? '');
  }

  present(column: number): string[] {
    return this.cells(column).filter((cell) => !isMissing(cell));
  }

  /** Numbers count as one however they are spelt. */
  values(column: number): Set<Value> {
    const read = (cell: string): Value => (isCode(cell) ? cell : (parseDecimal(cell) ?? cell));
    this.#values[column] ??= new Set(this.present(column).map(read));
    return this.#values[column];
  }

  /** Whether at least this share of the values are numbers. */
  isNumbers(column: number, share = 1): boolean {
    const present = this.present(column);
    return present.length > 0 && present.filter(isNumeric).length >= share * present.length;
  }

  hasFractions(column: number): boolean {
    const isFraction = (cell: string): boolean =>
      !Number.isInteger(parseDecimal(cell) ?? parseDecimal(cell, ','));
    return this.isNumbers(column) && this.present(column).some(isFraction);
  }

  /** Measurements, dates and empty columns are not ids. */
  mayBeIds(column: number): boolean {
    return !this.hasFractions(column) && !this.present(column).every((cell) => DATE.test(cell));
  }

  isFilled(column: number): boolean {
    return 2 * this.cells(column).filter(Boolean).length > this.rows.length;
  }

  isMoments(column: number): boolean {
    return this.present(column).every((cell) => isMoment(Number(cell)));
  }

  isDistinct(column: number): boolean {
    return new Set(this.cells(column)).size === this.rows.length;
  }

  isCounting(column: number): boolean {
    return isCounting(this.cells(column));
  }

  isRising(column: number): boolean {
    const cells = this.cells(column);
    return cells.every((cell, i) => /^\d+$/.test(cell) && (i === 0 || Number(cell) > Number(cells[i - 1])));
  }

  /** Whether numbers come before no smaller ones. Chance reverses half of the rows, and slips far fewer. */
  isRange([first, second]: number[]): boolean {
    const reversed = this.rows.filter(({ cells }) => Number(cells[first]) > Number(cells[second] || NaN));
    return this.isNumbers(first, 0.8) && 5 * reversed.length < this.rows.length;
  }

  shared(first: number, second: number): Value[] {
    const others = this.values(second);
    return [...this.values(first)].filter((value) => others.has(value));
  }

  /** The share of their values that two columns have in common. Those of nodes mostly share many. */
  overlap(first: number, second: number): number {
    const { length } = this.shared(first, second);
    return length && length / (this.values(first).size + this.values(second).size - length);
  }

  countLoops(source: number, target: number): number {
    return this.rows.filter(({ cells }) => cells[source] && cells[source] === cells[target]).length;
  }

  countPairs(source: number, target: number): number {
    return new Set(this.rows.map(({ cells }) => `${cells[source]}\n${cells[target]}`)).size;
  }

  /** Whether these columns give a few pairs over and over, many of them loops, as categories or a matrix do. */
  isAbsurd([source, target]: number[]): boolean {
    const { length } = this.rows;
    const hasLoops = 5 * this.countLoops(source, target) >= length;
    return length >= 8 && hasLoops && 3 * this.countPairs(source, target) <= 2 * length;
  }

  /**
   * From 0 to 1, how plainly two columns hold ids from one set. A few shared words are strong evidence. Small
   * numbers are shared by chance, so they count half at most, and only as far as both columns cover the same
   * values and no row has the same value twice. Categories share values too, so loops and repeated pairs
   * lower the result.
   */
  kinship(first: number, second: number): number {
    if (this.overlap(first, second) === 0) return 0;
    const filled = this.rows.filter(({ cells }) => cells[first] && cells[second]);
    const edges = new ColumnSample(filled.filter(({ cells }) => cells[first] !== cells[second]));
    const shared = edges.shared(first, second);
    const telling = shared.filter((value) => typeof value === 'string' || value >= MIN_TELLING_NUMBER);
    const belief = ({ length }: Value[]): number => length / (length + 2);
    const range = edges.rows.length === filled.length ? edges.overlap(first, second) : 0;
    const sharing = Math.max(belief(telling), (belief(shared) * range) / 2);
    return sharing && sharing * Math.sqrt(edges.countPairs(first, second) / filled.length);
  }

  /** Whether `key` has a row for each node, and `column` mostly names the nodes of other rows, as parents are named. */
  refersTo(column: number, key: number): boolean {
    const isWithin = 2 * this.shared(column, key).length >= this.values(column).size;
    return isWithin && this.isDistinct(key) && this.countLoops(column, key) === 0;
  }

  /** Whether the columns `facts` only describe the nodes in `ends`, having one value for each. */
  describes(facts: number[], ends: number[]): boolean {
    return ends.every((end, side) => this.countPairs(end, facts[side]) === this.countPairs(end, end));
  }
}
