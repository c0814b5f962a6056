// Which columns of an edge list are the nodes and the weight.
import { type BlockfitError, invalid, show } from '../../errors.js';
import type { ScanLayout } from '../../native/io-calls.js';
import { ColumnSample } from './column-sample.js';
import {
  isNoWeight,
  isUnnamed,
  mayNameRowNumbers,
  type NamedPair,
  namedPairs,
  namedWeight,
} from './header.js';
import { needsWeights, type ReadOptions } from './options.js';
import { problem } from './problems.js';
import { columnIndex, mostCommon, plainName, type Row } from './rows.js';
import { isNumeric } from './values.js';

export type Columns = Pick<ScanLayout, 'source' | 'target' | 'weight' | 'width' | 'dictionary' | 'weightKey'>;

/** Columns of the same nodes share at least this part of their values, even in a short sample. */
const TELLING_OVERLAP = 0.2;
/** Three rows are numbered 1, 2, 3 by chance in any triangle. */
const MIN_NUMBERED_ROWS = 4;

export class ColumnChooser {
  readonly #sample: ColumnSample;
  readonly #width: number;

  constructor(
    private readonly header: string[] | undefined,
    private readonly body: Row[],
    private readonly layer: number | undefined,
    private readonly options: ReadOptions,
    private readonly notes: string[],
  ) {
    this.#sample = new ColumnSample(body);
    this.#width = header?.length ?? Math.max(2, mostCommon(body.map(({ cells }) => cells.length)));
  }

  #ambiguous(why: string): BlockfitError {
    const orMatrix = this.#width > 3 ? ", or `format` to 'matrix'" : '';
    return problem(
      'AMBIGUOUS_INPUT',
      this.body[0].line,
      `${why}; set \`columns\` to the source, the target and any weight${orMatrix}`,
    );
  }

  #name(column: number): string {
    return this.header?.[column] ? show(this.header[column]) : String(column + 1);
  }

  #names([source, target]: number[]): string {
    return `columns ${this.#name(source)} and ${this.#name(target)}`;
  }

  #rivals(first: number[], second: number[]): BlockfitError {
    return this.#ambiguous(`the nodes may be ${this.#names(first)}, or ${this.#names(second)}`);
  }

  #noted(columns: Columns): Columns {
    const { source, target, weight } = columns;
    if (this.#width > 2 && this.#sample.isAbsurd([source, target]))
      throw this.#ambiguous(`${this.#names([source, target])} give little but loops and repeats`);
    const weights =
      weight !== undefined && needsWeights(this.options)
        ? `, and ${this.header ? '' : 'column '}${this.#name(weight)} for the weights`
        : '';
    this.notes.push(`Took ${this.#names([source, target])} for the nodes${weights}.`);
    return columns;
  }

  #askedWeight(): number | undefined {
    const { weightAttribute } = this.options;
    return weightAttribute === undefined
      ? undefined
      : columnIndex('`weightAttribute`', weightAttribute, this.header);
  }

  #given(): Columns {
    const { columns = [] } = this.options;
    const indices = columns.map((column, i) => columnIndex(`columns[${i}]`, column, this.header));
    const [source, target, weight = this.#askedWeight()] = indices;
    if (new Set([source, target, weight]).size < 3) throw invalid('columns', 'different columns', columns);
    return { source, target, weight };
  }

  /** Three columns are two nodes and a weight, unless the first is a time or a row number, or the second a kind. */
  #checkWeightedTriple([a, b, c]: number[]): void {
    const sample = this.#sample;
    if (sample.hasFractions(c) || sample.values(c).size < 2) return;
    const outdoes = (first: number, second: number): boolean =>
      sample.overlap(first, second) >= Math.max(TELLING_OVERLAP, 2 * sample.overlap(a, b));
    const isPath = this.body.slice(0, -1).every(({ cells }, i) => cells[b] === this.body[i + 1].cells[a]);
    const mayBeNumbered =
      this.body.length >= MIN_NUMBERED_ROWS && sample.isNumbers(a) && sample.isDistinct(a) && !isPath;
    // Row numbers that were shuffled are the less likely, and need more evidence.
    const isNumbered =
      mayBeNumbered &&
      (sample.isRising(a) ? sample.overlap(b, c) > 0 : sample.overlap(b, c) >= TELLING_OVERLAP);
    if (isNumbered || (outdoes(b, c) && !sample.isSortedList(a, b))) throw this.#rivals([a, b], [b, c]);
    if (!sample.isNumbers(b) && sample.values(b).size < sample.values(c).size && outdoes(a, c))
      throw this.#rivals([a, b], [a, c]);
  }

  #withoutHeader(): Columns {
    const sample = this.#sample;
    if (this.body.every(({ cells }) => cells[2]?.startsWith('{')))
      return { source: 0, target: 1, weight: 2, dictionary: true, weightKey: this.options.weightAttribute };
    if (this.options.weightAttribute !== undefined)
      throw invalid('`weightAttribute`', 'left out, as the file has no header', this.options.weightAttribute);
    const width = this.#width === 2 && sample.isNumbers(2) ? 3 : this.#width;
    const free = Array.from({ length: width }, (_, column) => column).filter(
      (column) => column !== this.layer,
    );
    const [a, b, c] = free;
    if (free.length === 2) return { source: a, target: b, width };
    const numbers = sample.cells(c).filter(isNumeric).length;
    if (free.length === 3 && (sample.isNumbers(c) || 2 * numbers > this.body.length)) {
      this.#checkWeightedTriple(free);
      return this.#noted({ source: a, target: b, weight: c, width });
    }
    // Row numbers, and then two columns of the same names.
    const isNumbered =
      free.length > 2 && sample.isRising(a) && !sample.isNumbers(b) && sample.overlap(b, c) > 0;
    if (isNumbered && (free.length === 3 || (free.length === 4 && sample.isNumbers(free[3]))))
      return this.#noted({ source: b, target: c, weight: free[3], width });
    throw this.#ambiguous(
      `it is ambiguous which of ${width} columns without a header are the nodes, in ${show(this.body[0].cells)}`,
    );
  }

  /** Whether the values bear out the names of a pair. `others` are the remaining columns that may be ids. */
  #isCredible({ ends, strength }: NamedPair, others: number[]): boolean {
    const sample = this.#sample;
    const [source, target] = ends;
    const sharesNodes = sample.overlap(source, target) > 0;
    // As in drug, target, source: there the source is where the row comes from.
    const mayBeFirstEnd = (other: number): boolean =>
      other < target &&
      !(sample.isDistinct(other) && (sample.isNumbers(other) || /id$/i.test(this.header?.[other] ?? '')));
    if (target < source && !sharesNodes && others.some(mayBeFirstEnd)) return false;
    if (others.length < 2) return true;
    const isSource = /source|src/i.test(this.header?.[source] ?? '');
    if (isSource && strength === 'nodes') return true;
    if (!ends.every((end) => sample.mayBeIds(end)) || sample.isTimeSpan(ends)) return false;
    return strength !== 'weak' || (sharesNodes && !sample.isNumbers(source));
  }

  /** The pair that leaves no other pair plausible. */
  #bestPair(pairs: NamedPair[]): number[] | undefined {
    const sample = this.#sample;
    const strongest = ['nodes', 'likely', 'weak'].find((level) =>
      pairs.some(({ strength }) => strength === level),
    );
    const leaders = pairs
      .filter(({ strength }) => strength === strongest)
      .sort((a, b) => a.ends[0] - b.ends[0]);
    const beats = ({ ends }: NamedPair, other: NamedPair): boolean =>
      ends === other.ends ||
      (sample.describes(other.ends, ends) &&
        // Of two pairs that say the same, the first is meant.
        (other.ends[0] > ends[0] || other.strength !== strongest)) ||
      (other.ends[0] > ends[0] &&
        (other.strength !== strongest || (sample.isNumbers(other.ends[0]) && !sample.isNumbers(ends[0]))));
    const best = leaders.find((pair) => pairs.every((other) => beats(pair, other)));
    if (best || pairs.length === 0) return best?.ends;
    const rival = pairs.find((other) => !beats(leaders[0], other)) as NamedPair;
    throw this.#rivals(leaders[0].ends, rival.ends);
  }

  #endsAmong(free: number[], header: string[], hasWeight: boolean): { ends: number[]; isNamed: boolean } {
    const sample = this.#sample;
    const named = namedPairs(header).filter(({ ends }) => ends.every((end) => free.includes(end)));
    const othersThan = (ends: number[]): number[] =>
      free.filter((column) => !ends.includes(column) && sample.mayBeIds(column));
    const ends = this.#bestPair(named.filter((pair) => this.#isCredible(pair, othersThan(pair.ends))));
    const isWeak = named.some((pair) => pair.ends === ends && pair.strength === 'weak');
    const isTriple = free.length === 3 && !hasWeight && sample.isNumbers(free[2]);
    if (isTriple && (isWeak || !ends) && (ends ?? free)[0] === free[0]) this.#checkWeightedTriple(free);
    if (ends) return { ends, isNamed: named.some((pair) => pair.ends === ends && pair.strength === 'nodes') };
    if (named.length === 0 && (free.length === 2 || (isTriple && !/id$/.test(plainName(header[free[0]])))))
      return { ends: free.slice(0, 2), isNamed: false };
    throw this.#ambiguous(`it is ambiguous which of the columns ${show(header)} are the nodes`);
  }

  /** The only other column of numbers, if there is nothing else that could be meant. */
  #unnamedWeight(rest: number[], header: string[]): number | undefined {
    const numbers = rest.filter((column) => this.#sample.isNumbers(column));
    if (!needsWeights(this.options))
      return rest.length === 1 && !isNoWeight(header[rest[0]]) ? numbers[0] : undefined;
    if (numbers.length > 0 && rest.length > 1)
      throw this.#ambiguous(`none of the columns ${show(header)} is named weight`);
    return numbers[0];
  }

  #withHeader(header: string[]): Columns {
    const named =
      this.#askedWeight() ?? namedWeight(header.map((name, column) => (column === this.layer ? '' : name)));
    const free = header.flatMap((name, column) =>
      isUnnamed(name) || column === named || column === this.layer ? [] : [column],
    );
    const isNumbered =
      free.length > 2 && mayNameRowNumbers(header[free[0]]) && this.#sample.isCounting(free[0]);
    // R calls its own columns V1, V2 and V3, and any of them may be the nodes.
    if (isNumbered && !namedPairs(header).some(({ ends }) => ends[0] === free[0])) free.shift();
    const { ends, isNamed } = this.#endsAmong(free, header, named !== undefined);
    const rest = free.filter((column) => !ends.includes(column));
    const weight = named ?? this.#unnamedWeight(rest, header);
    const columns = { source: ends[0], target: ends[1], weight, width: this.#width };
    const hadNoChoice = isNamed ? rest.length === 0 : header.length === 2;
    return hadNoChoice ? columns : this.#noted(columns);
  }

  choose(): Columns {
    const columns = this.options.columns
      ? this.#given()
      : this.header
        ? this.#withHeader(this.header)
        : this.#withoutHeader();
    if (this.layer !== undefined && [columns.source, columns.target, columns.weight].includes(this.layer))
      throw invalid('`layer`', 'a column other than the nodes and the weight', this.layer + 1);
    return columns;
  }
}
