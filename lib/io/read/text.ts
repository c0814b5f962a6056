import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { StringDecoder } from 'node:string_decoder';
import { setImmediate } from 'node:timers/promises';
import type { Bytes } from '../../native/io-calls.js';
import { type RunOptions, throwIfAborted } from '../../run-options.js';
import type { Limits } from './limits.js';
import type { TextOptions } from './options.js';
import { problem } from './problems.js';
import type { TableLists } from './table-lists.js';

export const BIG_CHUNK = 2 ** 20;
const CHUNK_BYTES = 2 ** 16;
const MAX_LINE = 2 ** 24;

/** Small pieces, with a turn of the event loop between them. */
export async function* chunksOf(
  source: Bytes,
  signal?: AbortSignal,
  size = CHUNK_BYTES,
): AsyncGenerator<Buffer> {
  if ('path' in source) {
    for await (const chunk of createReadStream(source.path, { start: source.start, highWaterMark: size })) {
      throwIfAborted(signal);
      yield chunk;
    }
    return;
  }
  const bytes = Buffer.from(source.bytes.buffer, source.bytes.byteOffset, source.bytes.length);
  for (let at = 0; at < source.size; at += size) {
    if (at > 0) await setImmediate();
    throwIfAborted(signal);
    yield bytes.subarray(at, at + size);
  }
}

/** Like chunksOf, but each piece overwrites the last: fresh memory costs more than a quick scan of it. */
export async function* fleetingChunksOf(
  source: Bytes,
  signal: AbortSignal | undefined,
  size: number,
): AsyncGenerator<Buffer> {
  if (!('path' in source)) return yield* chunksOf(source, signal, size);
  const buffer = Buffer.allocUnsafe(size);
  const file = await open(source.path);
  try {
    for (let at = source.start; ; ) {
      const { bytesRead } = await file.read(buffer, 0, buffer.length, at);
      throwIfAborted(signal);
      if (bytesRead === 0) return;
      at += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

export async function headOf(source: Bytes): Promise<Buffer> {
  for await (const chunk of chunksOf(source)) return chunk;
  return Buffer.alloc(0);
}

export function countBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export interface Line {
  text: string;
  line: number;
}

/** Where a text came from. */
export interface Origin {
  /** The file's name, whose extension may tell its format. */
  name: string;
  limits: Limits;
  /** Set if the text is CSV that was made from this. */
  container?: 'xlsx' | 'parquet' | 'json' | 'jsonl';
  /** The container has named its columns. */
  hasHeader?: boolean;
  /** The member of an archive was chosen by its name. This asks for another, should it hold no network. */
  doubt?: Error;
  /** Where a line of the CSV came from, for messages. */
  placeOf?: (line: number) => string;
  lists?: TableLists;
}

export interface Unpacked extends Origin {
  source: Bytes;
  notes: string[];
  /** It is NumPy's .npy, and no text. */
  isArray?: boolean;
}

/** A file as UTF-8 without a byte-order mark, which can be read any number of times. */
export class Text {
  /** What reading did, for `graph.notes`. */
  readonly notes: string[] = [];
  readonly name: string;
  readonly limits: Limits;
  readonly container: Origin['container'];
  #reported = 0;

  constructor(
    readonly source: Bytes,
    /** The first 64 KiB, with LF for every line break. */
    readonly head: string,
    readonly run: RunOptions,
    readonly origin: Origin,
  ) {
    this.name = origin.name;
    this.limits = origin.limits;
    this.container = origin.container;
  }

  /** The options, with what a binary table settles for itself. */
  settled<Options extends TextOptions>(options: Options): Options {
    if (!this.container) return options;
    return { ...options, delimiter: ',', header: this.origin.hasHeader || options.header };
  }

  /** The text in pieces, with LF for every line break. */
  async *pieces(): AsyncGenerator<string> {
    const decoder = new StringDecoder('utf8');
    let afterReturn = false;
    let done = 0;
    for await (const chunk of chunksOf(this.source, this.run.signal)) {
      const piece = decoder.write(chunk);
      yield (afterReturn && piece[0] === '\n' ? piece.slice(1) : piece).replace(/\r\n?/g, '\n');
      afterReturn = piece.endsWith('\r');
      done += chunk.length;
      // Sniffing reads the start more than once, which is no progress.
      if (done < this.#reported + 2 ** 22) continue;
      this.#reported = done;
      this.run.onProgress?.({ stage: 'read', done, total: this.source.size });
    }
  }

  /** The lines, in batches: a promise for each would cost more than parsing it. */
  async *lines(): AsyncGenerator<Line[]> {
    let rest = '';
    let line = 1;
    for await (const piece of this.pieces()) {
      const parts = piece.split('\n');
      parts[0] = rest + parts[0];
      if (parts[0].length > MAX_LINE) throw problem('TOO_LARGE', line, 'expected a line of at most 16 MiB');
      rest = parts.pop() ?? '';
      this.limits.check(line, this.limits.items, 'lines');
      yield parts.map((text) => ({ text, line: line++ }));
    }
    if (rest) yield [{ text: rest, line }];
  }
}
