import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pipeline, Readable, type Writable } from 'node:stream';
import { BlockfitError } from '../../errors.js';
import type { Bytes } from '../../native/io-calls.js';
import type { Limits } from '../read/limits.js';
import { BIG_CHUNK, chunksOf } from '../read/text.js';
import type { ParquetOutcome } from './parquet-process.js';

/** The compiled file, also when this one is run from its source. */
const SCRIPT = join(__dirname, '../../../dist/io/formats/parquet-process.js');

/**
 * A Parquet table as CSV with a header. The library decodes it in a process of its own with a bounded heap, as it
 * blocks for a whole group of rows, and a false run length in a page makes it fill all the memory that it gets.
 */
export async function* parquetAsCsv(
  source: Bytes,
  limits: Limits,
  notes: string[],
  signal?: AbortSignal,
): AsyncGenerator<Buffer> {
  const heapMebibytes = Math.ceil((2 * limits.bytes) / 2 ** 20) + 256;
  const child = fork(SCRIPT, [String(limits.storedSize)], {
    execArgv: [`--max-old-space-size=${heapMebibytes}`],
    stdio: ['pipe', 'pipe', 'ignore', 'ipc'],
    signal,
  });
  let outcome: ParquetOutcome | undefined;
  child.once('message', (message: ParquetOutcome) => {
    outcome = message;
  });
  const closed = once(child, 'close');
  // Both failures show below: the first when it is awaited, and the second in the outcome.
  closed.catch(() => {});
  pipeline(Readable.from(chunksOf(source, signal, BIG_CHUNK)), child.stdin as Writable, () => {});
  try {
    yield* child.stdout as Readable;
    await closed;
  } finally {
    child.kill('SIGKILL');
  }
  if (!outcome)
    throw new BlockfitError(
      'TOO_LARGE',
      `its Parquet data could not be decoded in ${heapMebibytes} MiB of memory`,
    );
  if (outcome.failure) throw new BlockfitError(outcome.failure.code, outcome.failure.message);
  notes.push(...outcome.notes);
}
