// Reads a column, such as one of a node table, as a feature of the kind that is stated or that its cells show.
import { BlockfitError, invalid, show } from '../errors.js';
import { isAttributeValue } from '../graph/attributes.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import type { AnyAttribute } from '../graph/types.js';
import { mostCommon, mostly } from '../io/read/rows.js';
import { isList } from '../validate.js';
import {
  amountsOf,
  HUMP,
  hasBrackets,
  isGap,
  numberOf,
  numbersOf,
  runsOf,
  startOfShortened,
  vectorOf,
  wordsOf,
} from './feature-text.js';
import type { FeatureKind, FeatureValue } from './types.js';

/** A name such as 'San Francisco Bay' is one value, and no text. */
const MAX_WORDS_IN_NAME = 3;
/** So few values, such as the floors 'G', 1 and 2, lose nothing as categories. */
const MAX_CODES = 10;
/** A value that so many nodes have tells enough as it is, and need not be taken apart. */
const OFTEN = 10;
const STATE_KIND = '`featureKinds` (--feature-kinds) states the kind.';

/** Such values tell nothing as categories. */
const mostlyDiffer = (cells: readonly unknown[]): boolean => 2 * new Set(cells).size > cells.length;

const isFraction = (number: number): boolean => Math.abs(number % 1) > 0;

type Numbers = number[] | Float32Array | Float64Array;

function listOf(cell: AnyAttribute): Numbers | undefined {
  if (cell instanceof Float32Array || cell instanceof Float64Array) return cell;
  if (isGap(cell)) return [];
  return isAttributeValue(cell) ? vectorOf(String(cell)) : numbersOf(cell);
}

export class ColumnReader {
  readonly warnings: string[] = [];
  readonly #known: AnyAttribute[];
  #numberLists?: (Numbers | undefined)[];
  #wordLists?: string[][];

  constructor(
    private readonly name: string,
    private readonly cells: readonly AnyAttribute[],
    private readonly graph: Graph,
  ) {
    this.#known = cells.filter((cell) => !isGap(cell));
  }

  #place(node: number): string {
    return `feature ${show(this.name)} of node ${show(namesOf(this.graph)[node])}`;
  }

  #wrong(node: number, expected: string): BlockfitError {
    const { code, message } = invalid(this.#place(node), expected, this.cells[node]);
    return new BlockfitError(code, `${message}; mend the cell, or state another kind in \`featureKinds\``);
  }

  get #lists(): (Numbers | undefined)[] {
    this.#numberLists ??= this.cells.map(listOf);
    return this.#numberLists;
  }

  /** Names in camel case are split where there are many different ones, and so not iPhone or McDonald. */
  get #texts(): string[][] {
    if (this.#wordLists) return this.#wordLists;
    const counts = new Map<string, number>();
    for (const cell of this.#known) {
      if (typeof cell !== 'string' || !HUMP.test(cell)) continue;
      for (const run of runsOf(cell))
        if (HUMP.test(run)) counts.set(run.toLowerCase(), (counts.get(run.toLowerCase()) ?? 0) + 1);
    }
    const areMany = counts.size > Math.max(MAX_CODES, this.#known.length / OFTEN);
    this.#wordLists = this.#split(areMany ? (word) => (counts.get(word) ?? OFTEN) >= OFTEN : undefined);
    return this.#wordLists;
  }

  #split(isWhole?: (word: string) => boolean): string[][] {
    return this.cells.map((cell) => wordsOf(String(cell ?? ''), isWhole));
  }

  #category(): FeatureValue[] {
    return this.cells.map((cell, node) => {
      if (!isAttributeValue(cell)) throw this.#wrong(node, 'one category');
      return cell === null || Number.isNaN(cell) ? null : typeof cell === 'number' ? String(cell) : cell;
    });
  }

  #number(gap?: AnyAttribute, amounts?: (number | undefined)[]): FeatureValue[] {
    return this.cells.map((cell, node) => {
      const number = cell === gap ? Number.NaN : (amounts?.[node] ?? numberOf(cell));
      if (number === undefined) throw this.#wrong(node, 'a finite number');
      return Number.isNaN(number) ? null : number;
    });
  }

  /** The items of lists are words as they are, and so is a single value among lists. */
  #words(): FeatureValue[] {
    if (!this.#known.some(isList))
      return this.#texts.some(({ length }) => length > 1) ? this.#texts : this.#split(() => false);
    return this.cells.map((cell) =>
      (isAttributeValue(cell) ? (isGap(cell) ? [] : [cell]) : Array.from(cell))
        .filter((item) => item !== null && !Number.isNaN(item))
        .map(String),
    );
  }

  #vector(): FeatureValue[] {
    const lists = this.#lists;
    const width = mostCommon(lists.flatMap((list) => (list?.some(Number.isFinite) ? list.length : [])));
    const partial: number[] = [];
    const vectors = lists.map((list, node) => {
      if (!list && startOfShortened(String(this.cells[node])))
        throw this.#wrong(node, "all numbers of a list, and not one that was cut short with '...'");
      if (list?.every(Number.isNaN)) return null;
      if (!list) throw this.#wrong(node, 'a list of finite numbers');
      if (list.length !== width)
        throw this.#wrong(node, `a list of ${counted(width, 'number')} like most, and not of ${list.length}`);
      if (!list.some(Number.isNaN)) return list;
      partial.push(node);
      return null;
    });
    if (partial.length > 0)
      this.warnings.push(
        `Took ${counted(partial.length, 'vector')} with missing coordinates as unknown, such as ${this.#place(partial[0])}.`,
      );
    return vectors;
  }

  #warnOfText(expected: string, oddNode: number): void {
    this.warnings.push(
      `Read ${show(this.name)} as text, as ${this.#place(oddNode)} is ${show(this.cells[oddNode])}, which is no ${expected}; ${STATE_KIND}`,
    );
  }

  /** Whether a column that is nearly of this kind must be read so. Values that repeat still serve as text. */
  #insists(kind: FeatureKind, oddNode: number): boolean {
    if (oddNode < 0 || mostlyDiffer(this.#known)) return true;
    this.#warnOfText(kind, oddNode);
    return false;
  }

  /** Lists of numbers are vectors, unless they may be tags, which are whole, not negative, and do not repeat. */
  #asVectors(): FeatureValue[] | undefined {
    const isMarked = (cell: AnyAttribute): boolean =>
      isAttributeValue(cell) ? hasBrackets(String(cell)) : typeof cell[0] !== 'string';
    const found = this.cells.flatMap((cell, node) => {
      const list = this.#lists[node] ?? startOfShortened(String(cell));
      return list?.some(Number.isFinite) && (list.length > 1 || isMarked(cell)) ? [list] : [];
    });
    const oddNode = this.#lists.indexOf(undefined);
    const filled = this.#lists.filter((list) => !list || list.some(Number.isFinite));
    if (2 * found.length <= filled.length) return undefined;
    const areMarked = mostly(this.#known, isMarked);
    const width = mostCommon(found.map(({ length }) => length));
    const areEven = found.every(({ length }) => length === width);
    const areCoordinates = mostly(found, (list) => list.some((item) => item < 0 || isFraction(item)))
      ? areMarked || mostly(found, ({ length }) => length === width)
      : areEven &&
        (found.some((list) => list.some(isFraction)) ||
          this.#lists.some((list) => list?.some(Number.isNaN)) ||
          mostly(found, (list) => new Set(list).size < width) ||
          (areMarked && found.length === this.#known.length));
    return areCoordinates && this.#insists('vector', oddNode) ? this.#vector() : undefined;
  }

  /** Among many different numbers, a single word such as 'unknown' stands for a missing one. */
  #asNumbers(): FeatureValue[] | undefined {
    const { cells } = this;
    const known = this.#known;
    if (new Set(cells).size <= MAX_CODES) return undefined;
    const odd = known.filter((cell) => numberOf(cell) === undefined);
    const oddNode = cells.indexOf(odd[0]);
    if (odd.some((cell) => cell !== odd[0]))
      return 2 * odd.length < known.length && this.#insists('number', oddNode) ? this.#number() : undefined;
    // Whole numbers that repeat, and that were given as text, are codes.
    const areCodes =
      cells.every((cell) => cell === null || Number.isInteger(numberOf(cell))) && !mostlyDiffer(known);
    if (areCodes) return undefined;
    if (oddNode >= 0)
      this.warnings.push(`Took ${show(odd[0])} for a missing number, as in ${this.#place(oddNode)}.`);
    return this.#number(odd[0]);
  }

  /** Numbers that are all formatted alike, as $1,200 is. A single word among them stands for a missing one. */
  #asAmounts(): FeatureValue[] | undefined {
    const { cells } = this;
    const amounts = amountsOf(cells);
    if (!amounts || new Set(cells).size <= MAX_CODES) return undefined;
    const odd = cells.filter((cell, node) => amounts[node] === undefined && !isGap(cell));
    if (new Set(odd).size > 1) {
      // Without a unit they may be lists, such as 3,17 and 3,17,20.
      if (mostly(this.#known, (cell) => !listOf(cell)))
        this.#warnOfText('number like the others', cells.indexOf(odd[0]));
      return undefined;
    }
    const node = amounts.findIndex((amount, at) => amount !== undefined && numberOf(cells[at]) === undefined);
    const gap = odd.length > 0 ? `, and ${show(odd[0])} as missing` : '';
    this.warnings.push(
      `Read ${show(this.name)} as numbers, such as ${show(cells[node])} as ${amounts[node]}${gap}; ${STATE_KIND}`,
    );
    return amounts.map((amount) => amount ?? null);
  }

  /** Text is split into words, unless its values are single words, or a few short names that come again and again. */
  #asText(): FeatureValue[] {
    if (this.#known.some(isList)) return this.#words();
    const { cells } = this;
    const longest = this.#texts.reduce((most, { length }) => Math.max(most, length), 0);
    const areNames = longest <= MAX_WORDS_IN_NAME && OFTEN * new Set(cells).size <= cells.length;
    return longest <= 1 || areNames
      ? cells.map((cell) => (cell === null ? null : String(cell)))
      : this.#texts;
  }

  /** Whether these strings serve as they are. Rare ones do not if they are put together from far fewer words. */
  get areCategories(): boolean {
    const known = this.#known;
    const { size } = new Set(known);
    if (OFTEN * size <= known.length) return true;
    return !mostlyDiffer(known) && 2 * new Set(this.#texts.flat()).size >= size;
  }

  read(kind?: FeatureKind): readonly FeatureValue[] {
    if (kind === 'category') return this.#category();
    if (kind === 'number') return this.#number(undefined, amountsOf(this.cells));
    if (kind === 'words') return this.#words();
    if (kind === 'vector') return this.#vector();
    if (this.cells.some((cell) => typeof cell === 'string' || isList(cell)))
      return this.#asAmounts() ?? this.#asVectors() ?? this.#asNumbers() ?? this.#asText();
    return this.cells.map((cell) => (isGap(cell) ? null : cell)) as FeatureValue[];
  }
}
