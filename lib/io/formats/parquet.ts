import { on } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { BlockfitError, type ErrorCode } from '../../errors.js';
import type { Bytes } from '../../native/io-calls.js';
import type { Role } from '../read/archive.js';
import type { Limits } from '../read/limits.js';
import type { SourceOptions } from '../read/options.js';
import { addList, type TableLists } from '../read/table-lists.js';

export interface ParquetPart {
  source: Bytes;
  /** Its path within a folder of parts. */
  name?: string;
  /** The columns that the folders above it give, as key=value. */
  partition: Map<string, string>;
}

export interface ParquetJob {
  parts: ParquetPart[];
  storedSize: number;
  /** In bytes. */
  longestValue: number;
  /** Columns are asked for by number, so an index that is not stored must not move them. */
  keepsPositions: boolean;
  /** Times will be read, so those that are stored without a zone must not be spelt as UTC. */
  keepsWallClock: boolean;
  /** A column of lists is spelt as JSON, and not skipped. */
  keepsLists: boolean;
  /** Otherwise, whether it is sent beside the CSV. */
  sendsLists: boolean;
}

export type ParquetMessage =
  { csv: Uint8Array; lists: TableLists } | { notes: string[] } | { code: ErrorCode; message: string };

/** The compiled file, also when this one is run from its source. */
const SCRIPT = join(__dirname, '../../../dist/io/formats/parquet-worker.js');

/**
 * Longer values are replaced by a digest. The limit is low for edges, because a row of an edge list may take
 * at most 1 MiB and writing bytes as hex doubles their length.
 */
const LONGEST_VALUE: Record<Role, number> = { edges: 2 ** 16, nodes: 2 ** 20 };

/** The fifth byte opens the first page or the footer, and tells Parquet from a list about the gene PAR1. */
export const isParquet = (head: string): boolean => head.startsWith('PAR1\x15');

function workerFailure(error: unknown, heapMebibytes: number): BlockfitError {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ERR_WORKER_OUT_OF_MEMORY')
    return new BlockfitError(
      'TOO_LARGE',
      `its Parquet data could not be decoded in the memory that is allowed, at most ${heapMebibytes} MiB`,
    );
  const reason =
    code === 'ERR_ACCESS_DENIED'
      ? "Node's permission model forbids it; run Node with --allow-worker, or save the table as CSV"
      : String(message).split('\n', 1)[0];
  return new BlockfitError('IO_ERROR', `the worker thread that decodes Parquet could not run: ${reason}`, {
    cause: error,
  });
}

async function* messagesOf(
  job: ParquetJob,
  limits: Limits,
  signal?: AbortSignal,
): AsyncGenerator<ParquetMessage> {
  const heapMebibytes = Math.ceil((2 * limits.bytes) / 2 ** 20) + 256;
  let worker: Worker | undefined;
  try {
    worker = new Worker(SCRIPT, {
      workerData: job,
      resourceLimits: { maxOldGenerationSizeMb: heapMebibytes },
      // The program's preloads are kept out, except under Yarn's Plug'n'Play, which finds modules by one.
      ...(process.versions.pnp ? {} : { execArgv: [], env: {} }),
    });
    const started = worker;
    // Without a listener, an error after the last message would end the process.
    started.on('error', () => {});
    started.once('exit', (code) => started.emit('error', new Error(`it stopped with code ${code}`)));
    for await (const [message] of on(started, 'message', { signal })) {
      started.postMessage('next');
      yield message;
    }
  } catch (error) {
    throw workerFailure(error, heapMebibytes);
  } finally {
    await worker?.terminate();
  }
}

/** A Parquet table as CSV with a header. It is decoded in a thread of its own, with a bounded heap. */
export async function* parquetAsCsv(
  parts: ParquetPart[],
  role: Role,
  { limits, notes, lists }: { limits: Limits; notes: string[]; lists: TableLists },
  { columns = [], idColumn, layer, time, hasVectors = false, signal }: SourceOptions,
): AsyncGenerator<Buffer> {
  const keepsPositions = [...columns, idColumn, layer, time].some((column) => typeof column === 'number');
  const job = {
    parts,
    storedSize: limits.storedSize,
    longestValue: LONGEST_VALUE[role],
    keepsPositions,
    keepsWallClock: time !== undefined,
    keepsLists: hasVectors,
    sendsLists: role === 'nodes',
  };
  for await (const message of messagesOf(job, limits, signal)) {
    if ('code' in message) throw new BlockfitError(message.code, message.message);
    if ('notes' in message) {
      for (const note of message.notes) notes.push(note);
      return;
    }
    for (const [name, own] of message.lists) for (const [line, list] of own) addList(lists, name, line, list);
    yield Buffer.from(message.csv.buffer, message.csv.byteOffset, message.csv.length);
  }
}
