import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import type { RowGroup } from 'hyparquet' with { 'resolution-mode': 'import' };
import { BlockfitError, show, showNames } from '../../errors.js';
import { isAttributeValue } from '../../graph/attributes.js';
import type { AttributeList, AttributeValue } from '../../graph/types.js';
import { CsvBuilder } from '../read/csv-builder.js';
import { Limits } from '../read/limits.js';
import { damaged } from '../read/problems.js';
import { addList, linesOf, type TableLists } from '../read/table-lists.js';
import { isCode, parseDecimal } from '../read/values.js';
import type { ParquetJob, ParquetPart } from './parquet.js';
import { type FlatColumn, ParquetFile } from './parquet-file.js';
import type { Library } from './parquet-library.js';
import type { Spelling, Stored } from './parquet-pages.js';
import { hexOf, isBareBinary, spellingOf } from './parquet-values.js';

const ROWS_WITH_LISTS = 1000;
const MAX_COMPARED = 2 ** 16;
const MAX_COMPARED_BYTES = 256;

const namesOf = ({ columns }: ParquetFile): string[] => columns.map(({ element }) => element.name);
const isText = (bytes: Buffer): boolean =>
  isUtf8(bytes) && bytes.every((byte) => byte >= 32 || (byte >= 9 && byte <= 13));

function* counting(start: bigint, step: bigint): Generator<string> {
  for (let value = start; ; value += step) yield String(value);
}

/** The parts of a Parquet table as one CSV text with a header. */
export class ParquetTable {
  readonly notes = new Set<string>();
  /** Those of the rows since it was last cleared. */
  readonly lists: TableLists = new Map();
  /** The line of CSV on which the next row starts. It is counted only if there are lists. */
  #line = 1;
  #hasLists = false;
  #listBytes = 0;
  readonly #limits: Limits;
  readonly #files = new Map<ParquetPart, ParquetFile>();
  /** The columns of bytes that are spelt in hex. */
  readonly #binary = new Set<string>();
  /** The part that is being read, for messages. */
  #current?: ParquetPart;

  constructor(
    private readonly library: Library,
    private readonly job: ParquetJob,
  ) {
    this.#limits = new Limits(job.storedSize);
  }

  *#each(): Generator<[ParquetPart, ParquetFile]> {
    for (const entry of this.#files) {
      this.#current = entry[0];
      yield entry;
    }
  }

  #open(): void {
    const limits = this.#limits;
    let [rows, values] = [0, 0];
    for (const part of this.job.parts) {
      this.#current = part;
      const file = new ParquetFile(this.library, part.source, limits, this.job.keepsLists);
      rows += file.rowCount;
      limits.check(rows, limits.items, 'rows');
      values += file.measure();
      limits.check(values, limits.cells, 'cells');
      for (const name of file.nested) this.notes.add(`Skipped the nested column ${show(name)}.`);
      // A part without rows may have any columns.
      if (file.rowCount > 0) this.#files.set(part, file);
    }
    const names = [...this.#files.values()].flatMap(({ lists }) => lists.map(({ element }) => element.name));
    this.#hasLists = this.job.sendsLists && names.length > 0 && this.#listsFit();
    if (!this.#hasLists) for (const name of names) this.notes.add(`Skipped the nested column ${show(name)}.`);
  }

  /** Lists that are too large, or damaged, must not keep the other columns from being read. */
  #listsFit(): boolean {
    const limits = new Limits(this.job.storedSize);
    try {
      const files = [...this.#files.values()];
      return files.reduce((sum, file) => sum + file.measure(file.lists, limits), 0) <= limits.cells;
    } catch {
      return false;
    }
  }

  /** Floats stay in typed arrays, as embeddings are large. */
  #listsOf(
    file: ParquetFile,
    group: RowGroup,
    column: FlatColumn,
  ): Generator<AttributeList | AttributeValue> {
    const { type } = column.element;
    if (type === 'FLOAT' || type === 'DOUBLE') {
      const Floats = type === 'FLOAT' ? Float32Array : Float64Array;
      return file.entries(
        group,
        column,
        Number,
        (items) => new Floats(items.map((item) => item ?? Number.NaN)),
      );
    }
    const spell = spellingOf(column.element, this.library);
    const itemOf = (value: Stored): AttributeValue => {
      if (typeof value === 'boolean') return value;
      const text = spell(value);
      return type === 'BYTE_ARRAY' || isCode(text) ? text : (parseDecimal(text) ?? text);
    };
    return file.entries(group, column, itemOf, (items) => {
      for (const item of items) if (typeof item === 'string') this.#listBytes += item.length;
      this.#limits.check(this.#listBytes, this.#limits.bytes, 'bytes');
      return items;
    });
  }

  #visitBareBinary(visit: (name: string, value: Buffer) => void, passOver: Set<string>): void {
    for (const [, file] of this.#each()) {
      for (const column of file.columns) {
        const { name } = column.element;
        if (!isBareBinary(column.element) || passOver.has(name)) continue;
        let length = 0;
        const look: Spelling = (value) => {
          length += (value as Buffer).length;
          this.#limits.check(length, this.#limits.bytes, 'bytes');
          visit(name, value as Buffer);
          return '';
        };
        for (const group of file.groups) for (const _ of file.cells(group, column, look));
      }
    }
  }

  /** Bytes are text unless some in their column are not, or in a column that has some of the same values. */
  #findBinary(): void {
    const binary = this.#binary;
    this.#visitBareBinary((name, value) => {
      if (!binary.has(name) && !isText(value)) binary.add(name);
    }, binary);
    if (binary.size === 0) return;
    const shared = new Set<string>();
    const isShort = ({ length }: Buffer): boolean => length > 0 && length <= MAX_COMPARED_BYTES;
    this.#visitBareBinary((name, value) => {
      if (binary.has(name) && shared.size < MAX_COMPARED && isShort(value) && isText(value))
        shared.add(hexOf(value));
    }, new Set());
    if (shared.size === 0) return;
    this.#visitBareBinary((name, value) => {
      if (isShort(value) && shared.has(hexOf(value))) binary.add(name);
    }, binary);
  }

  /** A value too long for a row, such as a picture, gives way to its digest, which still tells it from others. */
  #spelling({ element, list }: FlatColumn): Spelling {
    const isHex = this.#binary.has(element.name) && isBareBinary(element);
    const plain = isHex ? hexOf : spellingOf(element, this.library, this.job.keepsWallClock);
    const spell: Spelling =
      list && element.type === 'BYTE_ARRAY' ? (value) => JSON.stringify(plain(value)) : plain;
    const { longestValue } = this.job;
    return (value) => {
      if (typeof value !== 'object' || value.length <= longestValue) return spell(value);
      this.notes.add(
        `Replaced values of over ${longestValue} bytes in ${show(element.name)} by their SHA-256.`,
      );
      return createHash('sha256').update(value).digest('hex');
    };
  }

  *#rows(): Generator<string[]> {
    const [entry] = this.#files;
    if (!entry) throw new BlockfitError('PARSE_ERROR', 'it has no rows');
    const [firstPart, first] = entry;
    const names = namesOf(first);
    const keysOf = ({ partition }: ParquetPart): string[] =>
      [...partition.keys()].filter((key) => !names.includes(key));
    const keys = keysOf(firstPart);
    const rangeName = first.range?.name;
    const hasRange =
      rangeName !== undefined && [...this.#files.values()].every(({ range }) => range?.name === rangeName);
    const withRange = <T>(cells: T[], cell: T): T[] =>
      !hasRange ? cells : this.job.keepsPositions ? [...cells, cell] : [cell, ...cells];
    if (names.length === 0 && !(hasRange && this.#hasLists))
      throw new BlockfitError('PARSE_ERROR', 'it has only nested columns');
    const header = names.map((name) => (/^__(index_level_\d+|null_dask_index)__$/.test(name) ? '' : name));
    yield [...withRange(header, rangeName ?? ''), ...keys];
    for (const [part, file] of this.#each()) {
      const [own, wanted] = [
        [...namesOf(file), ...keysOf(part)],
        [...names, ...keys],
      ];
      if (JSON.stringify(own.toSorted()) !== JSON.stringify(wanted.toSorted())) {
        const message = `expected the columns of ${show(firstPart.name)} (${showNames(wanted)}), got ${showNames(own)}; give the path of one file`;
        throw new BlockfitError('PARSE_ERROR', message);
      }
      const isInOrder = names.every((name, i) => own[i] === name);
      const columns = isInOrder ? file.columns : names.map((name) => file.columns[own.indexOf(name)]);
      const spellings = columns.map((column) => this.#spelling(column));
      const index = counting(file.range?.start ?? 0n, file.range?.step ?? 1n);
      const constants = keys.map((key) => part.partition.get(key) ?? '');
      for (const group of file.groups) {
        const stored = columns.map((column, i) => file.cells(group, column, spellings[i]));
        const readers = withRange(stored, index);
        const lists = (this.#hasLists ? file.lists : []).map(
          (column) => [column.element.name, this.#listsOf(file, group, column)] as const,
        );
        for (let left = Number(group.num_rows); left > 0; left--) {
          const cells = readers.map((reader) => reader.next().value);
          if (cells.includes(undefined)) throw new Error('a column is cut short');
          for (const [name, reader] of lists) {
            const { value, done } = reader.next();
            if (done) throw new Error('a column is cut short');
            if (!isAttributeValue(value)) addList(this.lists, name, this.#line, value);
          }
          yield constants.length > 0 ? cells.concat(constants) : cells;
        }
      }
    }
  }

  *csv(): Generator<Buffer> {
    const csv = new CsvBuilder(this.#limits);
    let rows = 0;
    try {
      this.#open();
      this.#findBinary();
      for (const cells of this.#rows()) {
        csv.add(cells);
        if (this.#hasLists) this.#line += linesOf(cells);
        // Short rows may have long lists, which must not pile up in this thread.
        if (csv.hasBatch || (this.#hasLists && ++rows % ROWS_WITH_LISTS === 0)) yield csv.take();
      }
      yield csv.take();
    } catch (error) {
      const failure = damaged('Parquet', error);
      const name = this.#current?.name;
      if (!name || !(failure instanceof BlockfitError)) throw failure;
      throw new BlockfitError(failure.code, `part ${show(name)}: ${failure.message}`);
    }
  }
}
