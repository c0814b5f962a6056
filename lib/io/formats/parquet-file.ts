import { closeSync, openSync, readSync } from 'node:fs';
import type { FileMetaData, RowGroup, SchemaElement, SchemaTree } from 'hyparquet' with {
  'resolution-mode': 'import',
};
import type { Bytes } from '../../native/io-calls.js';
import type { Limits } from '../read/limits.js';
import type { Library } from './parquet-library.js';
import { cellsOf, type ListLevels, pagesOf, type Spelling, type Stored } from './parquet-pages.js';

export interface FlatColumn {
  element: SchemaElement;
  /** Its place among the chunks of a group of rows. */
  leaf: number;
  /** Set if each row has a list of such elements. */
  list?: ListLevels;
}

/** An index of evenly spaced numbers, which pandas describes and does not store. */
export interface RangeIndex {
  name: string;
  start: bigint;
  step: bigint;
}

const MAX_PANDAS_LENGTH = 2 ** 23;

function countLeaves({ children }: SchemaTree): number {
  return children.reduce((sum, child) => sum + countLeaves(child), 0) || 1;
}

/** Nothing unless the field is a list of single values. */
function listColumn(field: SchemaTree, leaf: number): FlatColumn | undefined {
  const path = [field];
  while (path[0].children.length === 1) path.unshift(path[0].children[0]);
  const kinds = path.map(({ element }) => element.repetition_type).filter((kind) => kind !== 'REQUIRED');
  const repeated = kinds.indexOf('REPEATED');
  if (path[0].children.length > 0 || repeated < 0 || repeated !== kinds.lastIndexOf('REPEATED'))
    return undefined;
  const list = { item: kinds.length - repeated, value: kinds.length };
  return { element: { ...path[0].element, name: field.element.name }, leaf, list };
}

function pandasIndex({ key_value_metadata: entries }: FileMetaData): unknown[] {
  const text = entries?.find(({ key }) => key === 'pandas')?.value ?? '';
  try {
    // The bounds of a range are quoted, so that they keep all their digits.
    const exact = text.slice(0, MAX_PANDAS_LENGTH).replace(/("(?:start|stop|step)": *)(-?\d+)/g, '$1"$2"');
    return [...JSON.parse(exact).index_columns];
  } catch {
    return [];
  }
}

/** Tools that filter rows copy the description, so it counts only if it has as many numbers as there are rows. */
function namedRange(index: unknown, rows: number): RangeIndex | undefined {
  const { kind, name, ...bounds } = Object(index) as Record<string, unknown>;
  const given = [bounds.start, bounds.stop, bounds.step].map(String);
  if (kind !== 'range' || typeof name !== 'string' || !given.every((text) => /^-?\d{1,20}$/.test(text)))
    return undefined;
  const [start, stop, step] = given.map(BigInt);
  const length = step === 0n ? -1n : (stop - start + step - (step > 0n ? 1n : -1n)) / step;
  return Number(length) === rows ? { name, start, step } : undefined;
}

/** One Parquet file, which is read a group of rows at a time. */
export class ParquetFile {
  readonly groups: RowGroup[];
  /** pandas stores a frame's index last. Here it is first, as in the frame. */
  readonly columns: FlatColumn[] = [];
  /** The columns of lists, unless they are among `columns`. */
  readonly lists: FlatColumn[] = [];
  readonly nested: string[] = [];
  readonly range?: RangeIndex;

  constructor(
    private readonly library: Library,
    private readonly source: Bytes,
    private readonly limits: Limits,
    keepsLists = false,
  ) {
    const tail = this.#read(source.size - 8, 8);
    if (tail.toString('latin1', 4) !== 'PAR1') throw new Error('it does not end in PAR1');
    const length = tail.readUInt32LE() + 8;
    const metadata = library.metadata(this.#read(source.size - length, length), limits.items);
    this.groups = metadata.row_groups.filter((group) => Number(group.num_rows) !== 0);
    if (!this.groups.every((group) => group.num_rows > 0)) throw new Error('a group of rows has no size');
    let leaf = 0;
    for (const child of library.schema(metadata).children) {
      const { element, children } = child;
      const list = listColumn(child, leaf);
      if (list) (keepsLists ? this.columns : this.lists).push(list);
      else if (children.length === 0 && element.repetition_type !== 'REPEATED')
        this.columns.push({ element, leaf });
      else this.nested.push(element.name);
      leaf += countLeaves(child);
    }
    const index = pandasIndex(metadata);
    const stored = new Set(index);
    this.columns.sort((a, b) => Number(stored.has(b.element.name)) - Number(stored.has(a.element.name)));
    const range = namedRange(index[0], this.rowCount);
    if (!this.columns.some(({ element }) => element.name === range?.name)) this.range = range;
  }

  get rowCount(): number {
    return this.groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  }

  #read(start: number, length: number): Buffer {
    const { source } = this;
    if (!(start >= 0 && length >= 0 && start + length <= source.size)) throw new Error('it is cut short');
    if (!('path' in source)) return Buffer.from(source.bytes.buffer, source.bytes.byteOffset + start, length);
    const bytes = Buffer.alloc(length);
    const file = openSync(source.path, 'r');
    try {
      for (let done = 0; done < length; ) {
        const count = readSync(file, bytes, done, Math.min(length - done, 2 ** 30), start + done);
        if (count === 0) throw new Error('it is cut short');
        done += count;
      }
    } finally {
      closeSync(file);
    }
    return bytes;
  }

  #chunk(group: RowGroup, { leaf }: FlatColumn): Buffer {
    const chunk = group.columns[leaf]?.meta_data;
    if (!chunk) throw new Error('a column is missing or encrypted');
    const start = chunk.dictionary_page_offset || chunk.data_page_offset;
    return this.#read(Number(start), Number(chunk.total_compressed_size));
  }

  /** Holds the pages to the limits before any is unpacked, and gives the number of their values. */
  measure(columns = this.columns, limits = this.limits): number {
    let [values, stored] = [0, 0];
    for (const group of this.groups) {
      for (const column of columns) {
        const chunk = this.#chunk(group, column);
        stored += chunk.length;
        if (stored > this.source.size) throw new Error('its columns overlap');
        for (const { header, count } of pagesOf(this.library, chunk)) {
          values += count;
          limits.addUnpacked(header.uncompressed_page_size);
        }
      }
    }
    return values;
  }

  /** `of` makes a list of its items. */
  entries<Item, List>(
    group: RowGroup,
    column: FlatColumn,
    spell: (value: Stored) => Item,
    of: (items: (Item | null)[]) => List,
  ): Generator<Item | List | ''> {
    const codec = group.columns[column.leaf].meta_data?.codec ?? 'UNCOMPRESSED';
    const list = column.list && { ...column.list, of };
    return cellsOf(this.library, this.#chunk(group, column), codec, column.element, spell, list);
  }

  /** A list is spelt in brackets. */
  cells(group: RowGroup, column: FlatColumn, spell: Spelling): Generator<string> {
    return this.entries(group, column, spell, (items) => `[${items.map((item) => item || 'null').join()}]`);
  }
}
