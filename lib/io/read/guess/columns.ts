// Which columns of an edge list are the nodes and the weight.
import { type BlockfitError, invalid, show } from '../../../errors.js';
import type { ScanLayout } from '../../../native/io-calls.js';
import { needsWeights, type ReadOptions, type Split } from '../options.js';
import { problem } from '../problems.js';
import { columnIndex, mostCommon } from '../rows.js';
import type { ColumnSample } from './column-sample.js';
import { EndsJudge, MIN_NUMBERED_ROWS, type Verdict } from './ends.js';
import { isNoWeight, isUnnamed, mayNameRowNumbers, Naming, namedPairs, namedWeight } from './header.js';

export type Columns = Pick<ScanLayout, 'source' | 'target' | 'weight' | 'width' | 'dictionary' | 'weightKey'>;

/** A shorter list may have been typed, with the weights 1, 2, 3 and so on. */
const MIN_COUNTED_ROWS = 20;

export function checkApart(split: Split<number> | undefined, { source, target, weight }: Columns): void {
  if (split && [source, target, weight].includes(split.column))
    throw invalid(`\`${split.option}\``, 'a column other than the nodes and the weight', split.column + 1);
}

export class ColumnChooser {
  readonly #width: number;

  constructor(
    private readonly header: string[] | undefined,
    private readonly sample: ColumnSample,
    private readonly split: Split<number> | undefined,
    private readonly options: ReadOptions,
    private readonly notes: string[],
  ) {
    // A last column may be empty in most rows.
    const widest = sample.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    const usual = Math.max(2, Math.min(widest, mostCommon(sample.rows.map(({ width }) => width))));
    this.#width = header?.length ?? (usual === 2 && sample.isNumbers(2) ? 3 : usual);
  }

  #ambiguous(why: string, orElse = this.#width > 3 ? ", or `format` to 'matrix'" : ''): BlockfitError {
    const message = `${why}; set \`columns\` to the source, the target and any weight${orElse}`;
    return problem('AMBIGUOUS_INPUT', this.sample.rows[0].line, message);
  }

  #name(column: number): string {
    return this.header?.[column] ? show(this.header[column]) : String(column + 1);
  }

  #names([source, target]: number[]): string {
    return `columns ${this.#name(source)} and ${this.#name(target)}`;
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

  /** The columns that are neither the layer or time, the weight nor the numbers of the rows. */
  #free(weight: number | undefined): number[] {
    const { sample, header } = this;
    const all = Array.from({ length: this.#width }, (_, i) => i).filter(
      (i) => i !== this.split?.column && i !== weight,
    );
    const named = namedPairs(header ?? []).flatMap(({ ends }) => ends);
    const firstNamed = header?.findIndex((name) => !isUnnamed(name)) ?? 0;
    const lastFilled = all.findLast((column) => sample.isFilled(column)) ?? 0;
    // Neither an index, which pandas leaves without a name, nor a last column of occasional remarks.
    const own = all.filter((column) =>
      header && isUnnamed(header[column])
        ? column > firstNamed && sample.isNumbers(column) && !sample.isCounting(column)
        : column <= lastFilled || sample.isNumbers(column) || named.includes(column),
    );
    const holdsNodes = (column: number): boolean =>
      !sample.isNumbers(column) && all.some((other) => other !== column && sample.overlap(column, other) > 0);
    const free = own.length < 2 ? all : all.filter((column) => own.includes(column) || holdsNodes(column));
    const [a, b, c] = free;
    const isTree = sample.refersTo(b, a) && 2 * sample.values(c).size < sample.values(b).size;
    // R calls its own columns V1, V2 and V3, and any of them may be the nodes.
    const isNumbered = header
      ? mayNameRowNumbers(header[a] ?? '') && sample.isCounting(a) && !named.includes(a) && !isTree
      : sample.isRising(a) && !sample.isNumbers(b) && sample.overlap(b, c) > 0;
    return free.slice(Number(free.length > 2 && isNumbered));
  }

  #endsOf({ ends, rival }: Verdict): number[] {
    const { header, sample, options } = this;
    if (!ends) {
      const columns = header ? `the columns ${show(header)}` : `${this.#width} columns without a header`;
      const example = header ? '' : `, in ${show(sample.rows[0].cells)}`;
      throw this.#ambiguous(`it is ambiguous which of ${columns} are the nodes${example}`);
    }
    if (rival) {
      const lists = `, or, if a row is a node and all its neighbours, \`format\` to 'adjlist'${header ? ' and `header` to true' : ''}`;
      const why = `the nodes may be ${this.#names(ends)}, or ${this.#names(rival)}`;
      throw this.#ambiguous(why, rival.some((end) => ends.includes(end)) ? lists : undefined);
    }
    const [source, target] = ends;
    if (options.directed && target < source && /head/i.test(header?.[target] ?? ''))
      throw this.#ambiguous(
        'an arc points to its head in graph theory, but from it in a list of triples',
        '',
      );
    return ends;
  }

  /** Whether a column of numbers counts or dates the rows. Its name decides where the values leave doubt. */
  #isBookkeeping(column: number): boolean {
    const [sample, name] = [this.sample, this.header?.[column] ?? ''];
    const isSerial = this.sample.rows.length >= MIN_NUMBERED_ROWS && sample.isCounting(column);
    const isKey =
      /(^|[^a-z])(id|key)$/i.test(name) && sample.isDistinct(column) && !sample.hasFractions(column);
    if (isKey || ((isSerial || sample.isMoments(column)) && isNoWeight(name))) return true;
    if (this.sample.rows.length < MIN_COUNTED_ROWS || !(isSerial || sample.isMoments(column))) return false;
    throw this.#ambiguous(
      `column ${this.#name(column)} may be the weights, or ${isSerial ? 'count' : 'date'} the rows`,
      '',
    );
  }

  /** The only other column of numbers, if there is nothing else that could be meant. */
  #unnamedWeight(rest: number[]): number | undefined {
    const { header } = this;
    const numbers = rest.filter((column) => this.sample.isNumbers(column, header ? 1 : 0.5));
    if (!needsWeights(this.options))
      return rest.length === 1 && !isNoWeight(header?.[rest[0]] ?? '') ? numbers[0] : undefined;
    const weights = numbers.filter((column) => !this.#isBookkeeping(column));
    if (weights.length > 0 && rest.length - numbers.length + weights.length > 1)
      throw this.#ambiguous(
        `none of the columns ${show(header ?? this.sample.rows[0].cells)} is named weight`,
      );
    if (weights.length === 0 && numbers.length > 0)
      this.notes.push(`Did not take ${this.#name(numbers[0])} for the weights; \`weightAttribute\` would.`);
    return weights[0];
  }

  #guessed(): Columns {
    const { sample, header, options } = this;
    if (!header && sample.rows.every(({ cells }) => cells[2]?.startsWith('{')))
      return { source: 0, target: 1, weight: 2, dictionary: true, weightKey: options.weightAttribute };
    if (!header && options.weightAttribute !== undefined)
      throw invalid('`weightAttribute`', 'left out, as the file has no header', options.weightAttribute);
    const named =
      this.#askedWeight() ??
      namedWeight(header?.map((name, i) => (i === this.split?.column ? '' : name)) ?? []);
    const free = this.#free(named);
    const verdict = new EndsJudge(sample, free, header).verdict(named !== undefined, needsWeights(options));
    const ends = this.#endsOf(verdict);
    const [source, target] = ends;
    const rest = free.filter((column) => !ends.includes(column));
    const weight = named ?? this.#unnamedWeight(rest);
    const columns = { source, target, weight, width: this.#width };
    if (rest.length === 0 && (verdict.naming === Naming.Nodes || this.#width === 2)) return columns;
    if (sample.isAbsurd(ends))
      throw this.#ambiguous(`${this.#names(ends)} give little but loops and repeats`);
    const weights =
      weight !== undefined && needsWeights(options)
        ? `, and ${header ? '' : 'column '}${this.#name(weight)} for the weights`
        : '';
    this.notes.push(`Took ${this.#names(ends)} for the nodes${weights}.`);
    return columns;
  }

  choose(): Columns {
    const columns = this.options.columns ? this.#given() : this.#guessed();
    checkApart(this.split, columns);
    return columns;
  }
}
