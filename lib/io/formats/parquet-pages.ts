// The values of a flat column, a page at a time. A page stays in typed arrays, so the heap does not grow with it.
import type { CompressionCodec, SchemaElement } from 'hyparquet' with { 'resolution-mode': 'import' };
import type { PageHeader } from 'hyparquet/src/types.js' with { 'resolution-mode': 'import' };
import { Cursor, readRuns } from './parquet-bytes.js';
import type { Library } from './parquet-library.js';

/** A value as it is stored, before its logical type gives it a meaning. */
export type Stored = boolean | number | bigint | Buffer;
export type Spelling = (value: Stored) => string;
type Values = (index: number) => Stored;

export interface Page {
  header: PageHeader;
  /** Of values, with those that are missing. */
  count: number;
  bytes: Buffer;
}

const WIDTHS: Record<string, number | undefined> = { INT32: 4, FLOAT: 4, INT64: 8, DOUBLE: 8, INT96: 12 };
const MAX_CACHED_WORDS = 2 ** 18;

export function* pagesOf(library: Library, chunk: Uint8Array): Generator<Page> {
  const cursor = new Cursor(chunk);
  while (cursor.left > 1) {
    const header = library.pageHeader(cursor);
    const own = { DATA_PAGE: header.data_page_header, DATA_PAGE_V2: header.data_page_header_v2 };
    const count = (own[header.type as keyof typeof own] ?? header.dictionary_page_header)?.num_values ?? 0;
    if (![count, header.uncompressed_page_size].every((size) => Number.isInteger(size) && size >= 0))
      throw new Error('a page has no size');
    yield { header, count, bytes: cursor.take(header.compressed_page_size) };
  }
}

function widthOf({ type, type_length }: SchemaElement): number {
  return WIDTHS[type ?? ''] ?? type_length ?? 0;
}

function plainValues(cursor: Cursor, count: number, element: SchemaElement): Values {
  if (element.type === 'BOOLEAN') {
    const bits = cursor.take(Math.ceil(count / 8));
    return (i) => ((bits[i >>> 3] >> (i & 7)) & 1) === 1;
  }
  if (element.type === 'BYTE_ARRAY') {
    const ends = new Uint32Array(count + 1).fill(cursor.offset, 0, 1);
    for (let i = 1; i <= count; i++) {
      cursor.skip(cursor.uint32());
      ends[i] = cursor.offset;
    }
    return (i) => cursor.bytes.subarray(ends[i] + 4, ends[i + 1]);
  }
  const width = widthOf(element);
  const { view, bytes } = new Cursor(cursor.take(count * width));
  if (element.type === 'INT32') return (i) => view.getInt32(4 * i, true);
  if (element.type === 'INT64') return (i) => view.getBigInt64(8 * i, true);
  if (element.type === 'FLOAT') return (i) => view.getFloat32(4 * i, true);
  if (element.type === 'DOUBLE') return (i) => view.getFloat64(8 * i, true);
  return (i) => bytes.subarray(width * i, width * (i + 1));
}

/** They must be asked for in order, as one may start with a part of the one before. */
function deltaStrings(library: Library, cursor: Cursor, count: number, hasPrefixes: boolean): Values {
  const prefixes = hasPrefixes ? library.deltas(cursor, new Int32Array(count)) : undefined;
  const lengths = library.deltas(cursor, new Int32Array(count));
  let last: Buffer = Buffer.alloc(0);
  return (i) => {
    const own = cursor.take(lengths[i]);
    last = prefixes?.[i] ? Buffer.concat([new Cursor(last).take(prefixes[i]), own]) : own;
    return last;
  };
}

function valuesOf(
  library: Library,
  cursor: Cursor,
  count: number,
  encoding: string,
  element: SchemaElement,
): Values {
  const { type } = element;
  const from =
    (values: ArrayLike<Stored>): Values =>
    (i) =>
      values[i];
  if (encoding === 'PLAIN') return plainValues(cursor, count, element);
  if (encoding === 'RLE' && type === 'BOOLEAN') {
    const bits = readRuns(cursor.take(cursor.uint32()), 1, count);
    return (i) => bits[i] === 1;
  }
  if (encoding === 'DELTA_BINARY_PACKED')
    return from(library.deltas(cursor, type === 'INT32' ? new Int32Array(count) : new BigInt64Array(count)));
  if (encoding === 'DELTA_LENGTH_BYTE_ARRAY' || encoding === 'DELTA_BYTE_ARRAY')
    return deltaStrings(library, cursor, count, encoding === 'DELTA_BYTE_ARRAY');
  if (encoding === 'ALP' && (type === 'FLOAT' || type === 'DOUBLE'))
    return from(library.floats(cursor, count, type));
  if (encoding !== 'BYTE_STREAM_SPLIT') throw new Error(`the encoding ${encoding}`);
  const width = widthOf(element);
  const streams = cursor.take(count * width);
  const joined = streams.map((_, at) => streams[(at % width) * count + Math.floor(at / width)]);
  return plainValues(new Cursor(joined), count, element);
}

/** The levels of definition from which a list has an item, and at which the item is not null. */
export interface ListLevels {
  item: number;
  value: number;
}

interface DataPage {
  /** How much of each value is there: all of it at the deepest level. Left out if none can be missing. */
  levels?: Uint32Array;
  /** In a column of lists, 0 where a row starts. */
  repeats?: Uint32Array;
  encoding: string;
  cursor: Cursor;
}

function openPage(
  library: Library,
  page: Page,
  codec: CompressionCodec,
  deepest: number,
  isList: boolean,
): DataPage {
  const width = 32 - Math.clz32(deepest);
  const { type, data_page_header: first, data_page_header_v2: second } = page.header;
  const size = page.header.uncompressed_page_size;
  if (type === 'DATA_PAGE' && first) {
    const cursor = new Cursor(library.unpack(page.bytes, size, codec));
    const repeats = isList ? readRuns(cursor.take(cursor.uint32()), 1, page.count) : undefined;
    const levels = width > 0 ? readRuns(cursor.take(cursor.uint32()), width, page.count) : undefined;
    return { levels, repeats, encoding: first.encoding, cursor };
  }
  if (type !== 'DATA_PAGE_V2' || !second) throw new Error('a page has no header');
  const raw = new Cursor(page.bytes);
  const repeats = raw.take(second.repetition_levels_byte_length);
  const levels = raw.take(second.definition_levels_byte_length);
  const length = size - raw.offset;
  const rest = raw.take(raw.left);
  return {
    levels: width > 0 ? readRuns(levels, width, page.count) : undefined,
    repeats: isList ? readRuns(repeats, 1, page.count) : undefined,
    encoding: second.encoding,
    cursor: new Cursor(second.is_compressed && length > 0 ? library.unpack(rest, length, codec) : rest),
  };
}

/** The cells of a column in one group of rows. A missing value is an empty cell. */
export function* cellsOf<Item, List>(
  library: Library,
  chunk: Uint8Array,
  codec: CompressionCodec,
  element: SchemaElement,
  spell: (value: Stored) => Item,
  list?: ListLevels & { of(items: (Item | null)[]): List },
): Generator<Item | List | ''> {
  const deepest = list?.value ?? Number(element.repetition_type !== 'REQUIRED');
  /** The row's list, which may go on in the next page, or null if it has none. */
  let items: (Item | null)[] | null | undefined;
  const listCell = (): List | '' => (items && list ? list.of(items) : '');
  let wordCount = 0;
  let words: Values = () => false;
  let cache: Item[] = [];
  const wordAt = (index: number): Item => {
    if (index >= wordCount) throw new Error('a value is not in the dictionary');
    if (index >= cache.length) return spell(words(index));
    cache[index] ??= spell(words(index));
    return cache[index];
  };
  for (const page of pagesOf(library, chunk)) {
    const { header, count, bytes } = page;
    if (count === 0) continue;
    if (header.type === 'DICTIONARY_PAGE') {
      const plain = library.unpack(bytes, header.uncompressed_page_size, codec);
      words = plainValues(new Cursor(plain), count, element);
      wordCount = count;
      cache = new Array(Math.min(count, MAX_CACHED_WORDS));
      continue;
    }
    const { levels, repeats, encoding, cursor } = openPage(library, page, codec, deepest, list !== undefined);
    const given = levels?.reduce((sum, level) => sum + Number(level === deepest), 0) ?? count;
    let cellAt: (index: number) => Item | '' = () => '';
    if (given > 0 && encoding?.endsWith('_DICTIONARY')) {
      const width = cursor.byte();
      const indices = readRuns(cursor.take(cursor.left), width, given);
      cellAt = (i) => wordAt(indices[i]);
    } else if (given > 0) {
      const values = valuesOf(library, cursor, given, encoding, element);
      cellAt = (i) => spell(values(i));
    }
    for (let i = 0, next = 0; i < count; i++) {
      const level = levels?.[i] ?? deepest;
      const cell = level === deepest ? cellAt(next++) : '';
      if (!list) {
        yield cell;
        continue;
      }
      if (repeats?.[i] === 0) {
        if (items !== undefined) yield listCell();
        items = level >= list.item - 1 ? [] : null;
      }
      if (level >= list.item) items?.push(level === deepest ? (cell as Item) : null);
    }
  }
  if (items !== undefined) yield listCell();
}
