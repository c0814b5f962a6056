// Run by parquet.ts: turns the Parquet file on standard input into CSV on standard output.
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import type { ColumnData, Compressors, FileMetaData } from 'hyparquet' with { 'resolution-mode': 'import' };
import { BlockfitError, type ErrorCode, show } from '../../errors.js';
import { CsvBuilder } from '../read/csv-builder.js';
import { Limits } from '../read/limits.js';
import { damaged } from '../read/problems.js';

export interface ParquetOutcome {
  notes: string[];
  failure?: { code: ErrorCode; message: string };
}

const BATCH_LENGTH = 2 ** 18;

/** Each stops at the size that the page declares. Snappy is built into hyparquet. */
async function decompressors(): Promise<Compressors> {
  const { decompress } = await import('fzstd');
  return {
    GZIP: (input, length) => gunzipSync(input, { maxOutputLength: Math.max(1, length) }),
    BROTLI: (input, length) => brotliDecompressSync(input, { maxOutputLength: Math.max(1, length) }),
    ZSTD: (input, length) => decompress(input, new Uint8Array(length)),
  };
}

/** The library allocates whatever a page declares, so the pages are measured before any is unpacked. */
async function checkPages(
  file: ArrayBuffer,
  metadata: FileMetaData,
  columns: string[],
  limits: Limits,
): Promise<void> {
  const { parquetHeader } = await import('hyparquet/src/column.js');
  const wanted = new Set(columns);
  let values = 0;
  let rows = 0;
  for (const group of metadata.row_groups) {
    rows += Math.abs(Number(group.num_rows));
    limits.check(rows, limits.items, 'rows');
    for (const { meta_data: chunk } of group.columns) {
      if (!chunk || !wanted.has(chunk.path_in_schema[0])) continue;
      const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
      const reader = { view: new DataView(file, start, Number(chunk.total_compressed_size)), offset: 0 };
      while (reader.offset < reader.view.byteLength - 1) {
        const page = parquetHeader(reader);
        const counts = [page.data_page_header, page.data_page_header_v2, page.dictionary_page_header].map(
          (header) => header?.num_values ?? 0,
        );
        if (![...counts, page.compressed_page_size, page.uncompressed_page_size].every((size) => size >= 0))
          throw new Error('a page has no size');
        values += Math.max(...counts);
        limits.check(values, limits.cells, 'cells');
        limits.addUnpacked(page.uncompressed_page_size);
        reader.offset += page.compressed_page_size;
      }
    }
  }
}

/** pandas stores a frame's index last, though it stands first in the frame. */
function indexFirst(columns: string[], { key_value_metadata: entries }: FileMetaData): string[] {
  const index: unknown[] =
    JSON.parse(entries?.find(({ key }) => key === 'pandas')?.value ?? '{}').index_columns ?? [];
  return columns.toSorted((a, b) => Number(index.includes(b)) - Number(index.includes(a)));
}

function cellOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}

function* valuesOf(chunks: ColumnData[]): Generator<unknown> {
  for (const { columnData } of chunks) yield* columnData;
}

/** A group of rows at a time. */
async function* csvOf(bytes: Uint8Array, limits: Limits, notes: string[]): AsyncGenerator<Buffer> {
  const { parquetMetadata, parquetRead, parquetSchema } = await import('hyparquet');
  const compressors = await decompressors();
  const file = (bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes))
    .buffer as ArrayBuffer;
  try {
    const metadata = parquetMetadata(file);
    const flat: string[] = [];
    for (const { element, children } of parquetSchema(metadata).children) {
      if (children.length === 0 && element.repetition_type !== 'REPEATED') flat.push(element.name);
      else notes.push(`Skipped the nested column ${show(element.name)}.`);
    }
    const columns = indexFirst(flat, metadata);
    await checkPages(file, metadata, columns, limits);
    const csv = new CsvBuilder(limits);
    csv.add(columns.map((name) => (/^__index_level_\d+__$/.test(name) ? '' : name)));
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      const chunks = new Map(columns.map((name) => [name, [] as ColumnData[]]));
      const onChunk = (chunk: ColumnData): unknown => chunks.get(chunk.columnName)?.push(chunk);
      await parquetRead({ file, metadata, columns, rowStart, rowEnd, compressors, onChunk });
      const readers = [...chunks.values()].map(valuesOf);
      for (; rowStart < rowEnd; rowStart++) {
        csv.add(readers.map((reader) => cellOf(reader.next().value)));
        if (csv.pendingLength >= BATCH_LENGTH) yield csv.take();
      }
    }
    yield csv.take();
  } catch (error) {
    throw damaged('Parquet', error);
  }
}

async function convert(): Promise<ParquetOutcome> {
  const notes: string[] = [];
  try {
    const rows = csvOf(await buffer(process.stdin), new Limits(Number(process.argv[2])), notes);
    await pipeline(rows, process.stdout, { end: false });
    return { notes };
  } catch (error) {
    const code = error instanceof BlockfitError ? error.code : 'IO_ERROR';
    return { notes, failure: { code, message: (error as Error).message } };
  }
}

void convert().then((outcome) => process.send?.(outcome));
