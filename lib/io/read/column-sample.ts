import { isCounting } from './header.js';
import type { Row } from './rows.js';
import { isMissing, isNumeric, parseDecimal } from './values.js';

const DATE = /^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?:\d\d)\b/;
/** Years, and seconds since 1970 from 1990 on. */
const isMoment = (value: number): boolean => (value >= 1800 && value <= 2100) || value >= 6.3e8;

/** What the values in the first rows of a table say of its columns. */
export class ColumnSample {
  constructor(readonly rows: Row[]) {}

  cells(column: number): string[] {
    return this.rows.map(({ cells }) => cells[column] ?? '');
  }

  present(column: number): string[] {
    return this.cells(column).filter((cell) => !isMissing(cell));
  }

  /** Numbers count as one however they are spelt. */
  values(column: number): Set<string | number> {
    return new Set(this.present(column).map((cell) => parseDecimal(cell) ?? cell));
  }

  isNumbers(column: number): boolean {
    const present = this.present(column);
    return present.length > 0 && present.every(isNumeric);
  }

  hasFractions(column: number): boolean {
    const isFraction = (cell: string): boolean =>
      !Number.isInteger(parseDecimal(cell) ?? parseDecimal(cell, ','));
    return this.isNumbers(column) && this.present(column).some(isFraction);
  }

  /** Measurements, dates and mostly empty columns are not ids. */
  mayBeIds(column: number): boolean {
    const present = this.present(column);
    return (
      2 * present.length > this.rows.length &&
      !this.hasFractions(column) &&
      !present.every((cell) => DATE.test(cell))
    );
  }

  isDistinct(column: number): boolean {
    return new Set(this.cells(column)).size === this.rows.length;
  }

  isCounting(column: number): boolean {
    return isCounting(this.cells(column));
  }

  isRising(column: number): boolean {
    return this.cells(column).every(
      (cell, i, all) => /^\d+$/.test(cell) && (i === 0 || Number(cell) > Number(all[i - 1])),
    );
  }

  /** The share of their values that two columns have in common. Those of nodes mostly share many. */
  overlap(first: number, second: number): number {
    const [a, b] = [this.values(first), this.values(second)];
    const shared = [...a].filter((value) => b.has(value)).length;
    return shared === 0 ? 0 : shared / (a.size + b.size - shared);
  }

  /**
   * Whether two columns are the top of a list sorted by its sources: a few of them, which are targets too unless
   * there is only one, and no pair twice. A node has several edges at one time or in one layer.
   */
  isSortedList(source: number, target: number): boolean {
    const [sources, targets] = [this.values(source), this.values(target)];
    const shared = [...sources].filter((node) => targets.has(node)).length;
    const hasRuns = sources.size < this.rows.length && this.#countPairs(source, target) === this.rows.length;
    return hasRuns && (sources.size === 1 || 2 * shared >= sources.size);
  }

  #countPairs(source: number, target: number): number {
    return new Set(this.rows.map(({ cells }) => `${cells[source]}\n${cells[target]}`)).size;
  }

  /** Whether each row has a moment and one that is no earlier. */
  isTimeSpan([first, second]: number[]): boolean {
    const isSpan = ({ cells }: Row): boolean =>
      isMoment(Number(cells[first])) &&
      (isMissing(cells[second] ?? '') ||
        (isMoment(Number(cells[second])) && Number(cells[first]) <= Number(cells[second])));
    return this.rows.every(isSpan);
  }

  /** Whether the columns `facts` only describe the nodes in `ends`, having one value for each. */
  describes(facts: number[], ends: number[]): boolean {
    const factOf = new Map<string, string>();
    return this.rows.every(({ cells }) =>
      ends.every((end, side) => {
        const [node, fact] = [`${side} ${cells[end]}`, cells[facts[side]]];
        if (!factOf.has(node)) factOf.set(node, fact);
        return factOf.get(node) === fact;
      }),
    );
  }

  /** Whether these columns give a few pairs over and over, many of them loops, as two columns of a matrix do. */
  isAbsurd([source, target]: number[]): boolean {
    const { rows } = this;
    const loops = rows.filter(({ cells }) => cells[source] === cells[target]).length;
    const pairs = this.#countPairs(source, target);
    return rows.length >= 8 && 5 * loops >= rows.length && 3 * pairs <= 2 * rows.length;
  }
}
