// Checks the nodes' features, and packs them for the native core.
import { setImmediate } from 'node:timers/promises';
import { type BlockfitError, invalid, show, showNames } from '../errors.js';
import { isAttribute } from '../graph/attributes.js';
import type { Graph } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import type { AnyAttribute } from '../graph/types.js';
import type { FeatureArgs } from '../native/fit-calls.js';
import { type RunOptions, throwIfAborted } from '../run-options.js';
import { isList, list, oneOf } from '../validate.js';
import { vectorsByNode } from '../vectors/by-node.js';
import { isFlat } from '../vectors/input.js';
import { ColumnReader } from './feature-columns.js';
import { columnOf } from './feature-names.js';
import type { Subject } from './layer-set.js';
import { FEATURE_KINDS, type FeatureKind, type FitOptions } from './types.js';

export interface PackedFeature {
  name: string;
  kind: FeatureKind;
  args: FeatureArgs;
  /** The words or categories, by their numbers in `args.words`. */
  vocabulary: (string | boolean | number)[];
  /** What reading its values took for granted. */
  warnings: string[];
}

/** The values that are packed between two turns of the event loop. */
const STRIDE = 2 ** 16;
/**
 * The most entries that a Map can hold, and the most that a typed array can hold on every version of Node.
 */
const [MAX_VOCABULARY, MAX_VALUES] = [2 ** 24 - 1, 2 ** 31 - 1];

const KIND_NAMES: Record<FeatureKind, string> = {
  category: 'a string or a boolean',
  number: 'a number',
  words: 'an array of strings',
  vector: 'an array of numbers',
};

export const isUnknown = (value: unknown): boolean =>
  value === null ||
  value === undefined ||
  Number.isNaN(value) ||
  (isList(value) && value.length === 0) ||
  value === '';

function kindOf(value: unknown): FeatureKind | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return 'category';
  if (typeof value === 'number') return 'number';
  return isList(value) ? (typeof value[0] === 'string' ? 'words' : 'vector') : undefined;
}

/** FNV-1a, by which an update knows a word whatever its number. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

class Packer {
  readonly #first: number;
  readonly kind: FeatureKind;
  readonly #numbers = new Map<string | boolean | number, number>();

  constructor(
    private readonly name: string,
    private readonly values: ArrayLike<unknown>,
    private readonly graph: Graph,
    private readonly run: RunOptions,
  ) {
    this.#first = Array.prototype.findIndex.call(values, (value) => !isUnknown(value));
    const kind = this.#first < 0 ? 'category' : kindOf(values[this.#first]);
    if (!kind) throw this.#wrong(this.#first, `${Object.values(KIND_NAMES).join(', ')} or null`);
    this.kind = kind;
  }

  #wrong(node: number, expected: string, actual = this.values[node]): BlockfitError {
    return invalid(this.#place(node), expected, actual);
  }

  #place(node: number): string {
    return `feature ${show(this.name)} of node ${show(namesOf(this.graph)[node])}`;
  }

  get #asFirst(): string {
    return `as for node ${show(namesOf(this.graph)[this.#first])}`;
  }

  /** Visits the nodes whose value is known, and says how many values each has. */
  async #forKnown(visit: (value: never, node: number) => number): Promise<void> {
    for (let node = 0, done = 0; node < this.values.length; node++) {
      const value = this.values[node];
      if (isUnknown(value)) continue;
      if (kindOf(value) !== this.kind) throw this.#wrong(node, `${KIND_NAMES[this.kind]}, ${this.#asFirst}`);
      done += visit(value as never, node);
      if (done < STRIDE) continue;
      done = 0;
      await setImmediate();
      throwIfAborted(this.run.signal);
    }
  }

  #checkSize(count: number, most: number, what: string): void {
    if (count > most)
      throw invalid(`the ${what} of feature ${show(this.name)}`, `at most ${most}`, count, 'TOO_LARGE');
  }

  async #words(): Promise<Pick<FeatureArgs, 'ends' | 'words' | 'hashes'>> {
    const { values } = this;
    const ends = new Uint32Array(values.length);
    let total = 0;
    for (let node = 0; node < values.length; node++) {
      const value = values[node];
      total += isUnknown(value) ? 0 : isList(value) ? value.length : 1;
      ends[node] = total;
    }
    this.#checkSize(total, MAX_VALUES, 'number of words');
    const words = new Uint32Array(total);
    const numbers = this.#numbers;
    let at = 0;
    const add = (word: string | boolean | number): void => {
      let number = numbers.get(word);
      if (number === undefined) {
        number = numbers.size;
        this.#checkSize(number + 1, MAX_VOCABULARY, 'number of distinct values');
        numbers.set(word, number);
      }
      words[at++] = number;
    };
    await this.#forKnown((value: string | string[], node) => {
      if (typeof value !== 'object') add(value);
      else
        for (let i = 0; i < value.length; i++) {
          if (typeof value[i] !== 'string') throw this.#wrong(node, 'an array of nothing but strings');
          add(value[i]);
        }
      return typeof value === 'object' ? value.length : 1;
    });
    return { ends, words, hashes: Uint32Array.from(numbers.keys(), (word) => hashOf(String(word))) };
  }

  /** Whole numbers that come again may be codes, such as those of departments, and are also read so. */
  async #amounts(): Promise<Omit<FeatureArgs, 'key'>> {
    const numbers = new Float64Array(this.values.length).fill(Number.NaN);
    const codes = new Set<number>();
    let known = 0;
    let areWhole = true;
    await this.#forKnown((value: number, node) => {
      if (!Number.isFinite(value)) throw this.#wrong(node, 'a finite number or null');
      numbers[node] = value;
      known++;
      areWhole &&= Number.isInteger(value) && codes.size < MAX_VOCABULARY;
      if (areWhole) codes.add(value);
      return 1;
    });
    return { numbers, ...(areWhole && 2 * codes.size <= known && (await this.#words())) };
  }

  async #vectors(): Promise<Pick<FeatureArgs, 'vectors'>> {
    const width = (this.values[this.#first] as number[]).length;
    this.#checkSize(width * this.values.length, MAX_VALUES, 'number of values');
    const vectors = new Float32Array(width * this.values.length).fill(Number.NaN);
    await this.#forKnown((value: ArrayLike<number>, node) => {
      if (value.length !== width)
        throw invalid(`the length of ${this.#place(node)}`, `${width}, ${this.#asFirst}`, value.length);
      for (let i = 0; i < width; i++) {
        if (typeof value[i] !== 'number' || !Number.isFinite(Math.fround(value[i])))
          throw this.#wrong(node, `a finite number, below 3e38 in size, at position ${i}`, value[i] ?? null);
        vectors[node * width + i] = value[i];
      }
      return width;
    });
    return { vectors };
  }

  async packed(): Promise<Omit<PackedFeature, 'warnings'>> {
    const { name, kind } = this;
    const args = await (kind === 'vector'
      ? this.#vectors()
      : kind === 'number'
        ? this.#amounts()
        : this.#words());
    return { name, kind, args: { ...args, key: hashOf(name) }, vocabulary: [...this.#numbers.keys()] };
  }
}

/** Names of attributes come without values. */
function entriesOf(features: unknown): [name: string, values?: unknown][] {
  if (Array.isArray(features) && features.every((name) => typeof name === 'string'))
    return [...new Set(features)].map((name) => [name]);
  if (features instanceof Map) return Array.from(features, ([name, values]) => [String(name), values]);
  if (typeof features === 'object' && features !== null && !isList(features)) return Object.entries(features);
  throw invalid(
    'features',
    "an object such as { name: values }, or the names of the graph's attributes",
    features,
  );
}

function kindsOf(given: unknown, names: string[]): Map<string, FeatureKind> {
  if (Object.prototype.toString.call(given) !== '[object Object]')
    throw invalid('featureKinds', "an object such as { zip: 'category' }", given);
  return new Map(
    Object.entries(given as object).map(([name, kind]) => {
      if (!names.includes(name))
        throw invalid(
          'each name in `featureKinds`',
          `a feature (${showNames(names) || 'there are none'})`,
          name,
        );
      return [name, oneOf(`the kind of feature ${show(name)}`, kind, FEATURE_KINDS)];
    }),
  );
}

/** Whether some lists of numbers differ in length from the first, or have gaps. */
function areUneven(values: ArrayLike<unknown>, first: unknown): boolean {
  const isOdd = (value: unknown): boolean =>
    !isUnknown(value) &&
    isList(value) &&
    (value.length !== (first as number[]).length || (value as number[]).includes(Number.NaN));
  return kindOf(first) === 'vector' && Array.prototype.some.call(values, isOdd);
}

/**
 * Values are read as a column, unless they serve as they are: numbers, tags, whole vectors, and strings that are
 * categories. With `forTitles`, any strings are read as a column.
 */
function readValues(
  graph: Graph,
  name: string,
  given: unknown,
  forTitles: boolean,
  kind?: FeatureKind,
): { values: ArrayLike<unknown>; warnings: string[] } {
  const own = isFlat(given) ? vectorsByNode(`feature ${show(name)}`, given, graph) : given;
  const values = list(`feature ${show(name)}, with a value or null for each node,`, own, graph.nodeCount);
  const first = Array.prototype.find.call(values, (value) => !isUnknown(value));
  const isText = typeof first === 'string';
  const mayBeColumn = kind || isText || areUneven(values, first);
  const cells = mayBeColumn ? Array.from(values, (value) => value ?? null) : undefined;
  // The packer names a value that no column could hold.
  const reader = cells?.every(isAttribute) && new ColumnReader(name, cells as AnyAttribute[], graph);
  if (!reader || (isText && !kind && !forTitles && reader.areCategories)) return { values, warnings: [] };
  return { values: reader.read(kind), warnings: reader.warnings };
}

export function readAttribute(
  subject: Subject,
  name: string,
  stated?: FeatureKind,
): ReturnType<typeof readValues> {
  const { cells, kind } = columnOf(subject, name);
  const reader = new ColumnReader(name, cells, subject.graph);
  return { values: reader.read(stated ?? kind), warnings: reader.warnings };
}

/** Nothing if there are no features. */
export async function packedFeatures(
  subject: Subject,
  options: FitOptions,
): Promise<PackedFeature[] | undefined> {
  const { graph } = subject;
  const entries = entriesOf(options.features ?? []);
  const kinds = kindsOf(
    options.featureKinds ?? {},
    entries.map(([name]) => name),
  );
  const packed: PackedFeature[] = [];
  for (const [name, given] of entries) {
    const { values, warnings } = isList(options.features)
      ? readAttribute(subject, name, kinds.get(name))
      : readValues(graph, name, given, 'cloud' in options, kinds.get(name));
    packed.push({ ...(await new Packer(name, values, graph, options).packed()), warnings });
  }
  return packed.length > 0 ? packed : undefined;
}
