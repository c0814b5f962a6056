import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { addAbortSignal } from 'node:stream';
import { BlockfitError, show } from '../../errors.js';
import type { Bytes } from '../../native/io-calls.js';
import { throwIfAborted } from '../../run-options.js';
import { decode } from '../formats/encodings.js';
import { withJsonAsCsv } from '../formats/json-table.js';
import type { ParquetPart } from '../formats/parquet.js';
import { partsIn } from '../formats/parquet-folder.js';
import type { Role } from './archive.js';
import { withTrueCause } from './no-table.js';
import type { SourceOptions } from './options.js';
import { MAX_IN_MEMORY, Spool } from './spool.js';
import type { Origin, Text, Unpacked } from './text.js';
import { unpack } from './unpack.js';

const MAX_SHOWN_PATH = 300;

async function open(path: string, spool: Spool, signal?: AbortSignal): Promise<Bytes | ParquetPart[]> {
  if (path !== '-') {
    const status = await stat(path);
    if (status.isDirectory()) return partsIn(path, signal);
    if (status.isFile() && status.size > MAX_IN_MEMORY)
      return { path: resolve(path), start: 0, size: status.size };
  }
  const stream = path === '-' ? process.stdin : createReadStream(path);
  return spool.keep(signal ? addAbortSignal(signal, stream) : stream);
}

function withName(error: unknown, path: string, placeOf: Origin['placeOf']): unknown {
  // Such a path is most likely a file's content, given by mistake.
  const isOdd = path.length > MAX_SHOWN_PATH || /\p{Cc}/u.test(path);
  const name = path === '-' ? 'standard input' : isOdd ? show(path) : path;
  if (error instanceof BlockfitError) {
    if (['ABORTED', 'LOAD_FAILED'].includes(error.code)) return error;
    const message = error.message.replace(
      /(?<=^| on )line (\d+)/g,
      (place, line) => placeOf?.(+line) ?? place,
    );
    return new BlockfitError(error.code, `Cannot read ${name}: ${message}`);
  }
  const { syscall, code, message } = (error ?? {}) as NodeJS.ErrnoException;
  return syscall || code === 'ERR_ACCESS_DENIED'
    ? new BlockfitError('IO_ERROR', `Cannot read ${name}: ${isOdd ? message.split(',', 1)[0] : message}`, {
        cause: error,
      })
    : error;
}

/** Opens, unpacks and decodes a file, or standard input for '-', for as long as `use` runs. A .npy file goes to `useArray`. */
export async function withText<T>(
  path: string,
  role: Role,
  options: SourceOptions,
  use: (text: Text) => Promise<T>,
  useArray?: (file: Unpacked) => Promise<T>,
): Promise<T> {
  const spool = new Spool();
  let placeOf: Origin['placeOf'];
  try {
    throwIfAborted(options.signal);
    const stored = await open(path, spool, options.signal);
    const file = await unpack(stored, path, role, spool, options);
    if (useArray && file.isArray) return await useArray(file);
    const plain = await decode(file, spool, options);
    const text = await withJsonAsCsv(plain, role, spool, options);
    placeOf = text.origin.placeOf;
    return await use(text).catch((error: unknown) => {
      throw withTrueCause(error, text, options);
    });
  } catch (error) {
    throwIfAborted(options.signal);
    throw withName(error, path, placeOf);
  } finally {
    await spool.clear();
  }
}
