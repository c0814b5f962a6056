import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { type FileHandle, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isatty } from 'node:tty';
import { BlockfitError, show } from '../../errors.js';
import { checkOptions, throwIfAborted } from '../../run-options.js';
import { knownOptions } from '../../validate.js';
import { checkPath } from '../read/options.js';
import { printableText } from './printable.js';

export interface FileOptions {
  /** Aborting rejects the call with code 'ABORTED', and leaves any earlier file as it was. */
  signal?: AbortSignal;
}

export type Piece = string | Uint8Array;

export function checkFileOptions(path: string, options: FileOptions, ownKeys: string[] = []): void {
  checkPath('path', path);
  knownOptions(options, [...ownKeys, 'signal']);
  checkOptions(options, ownKeys);
}

/** The texts of items 0 to count − 1, joined into pieces that are worth a system call. */
export function* batched(count: number, textOf: (item: number) => string): Generator<string> {
  let text = '';
  for (let item = 0; item < count; item++) {
    text += textOf(item);
    if (text.length < 2 ** 18) continue;
    yield text;
    text = '';
  }
  if (text !== '') yield text;
}

function suited(piece: Piece, isTerminal: boolean): Piece {
  return isTerminal && typeof piece === 'string' ? printableText(piece) : piece;
}

async function toStandardOutput(pieces: Iterable<Piece>, signal?: AbortSignal): Promise<void> {
  // A failed write is reported to its callback and then as an event, which unheard would end the process.
  const ignore = (): void => {};
  process.stdout.once('error', ignore);
  let isBroken = false;
  try {
    for (const piece of pieces) {
      throwIfAborted(signal);
      const error = await new Promise((done) =>
        process.stdout.write(suited(piece, process.stdout.isTTY), done),
      );
      isBroken = Boolean(error);
      if (error) throw error;
      await new Promise(setImmediate);
    }
  } finally {
    if (!isBroken) process.stdout.off('error', ignore);
  }
}

async function withFile(
  path: string,
  flags: string,
  use: (file: FileHandle) => Promise<void>,
): Promise<void> {
  const file = await open(path, flags);
  try {
    await use(file);
  } finally {
    await file.close();
  }
}

const drafts = new Set<string>();

/** For a process that must end before its aborted writes have tidied up. */
export function removeDrafts(): void {
  for (const draft of drafts) rmSync(draft, { force: true });
}

async function toFile(path: string, pieces: Iterable<Piece>, signal?: AbortSignal): Promise<void> {
  const fill = async (file: FileHandle): Promise<void> => {
    for (const piece of pieces) {
      throwIfAborted(signal);
      await file.writeFile(suited(piece, isatty(file.fd)));
    }
  };
  const earlier = await stat(path).catch(() => undefined);
  // Renaming would put a plain file in the place of a pipe or device.
  if (earlier && !earlier.isFile()) return withFile(path, 'w', fill);
  const target = earlier ? await realpath(path) : path;
  const draft = join(dirname(target), `.blockfit-${randomBytes(6).toString('hex')}.tmp`);
  drafts.add(draft);
  try {
    await withFile(draft, 'wx', async (file) => {
      if (earlier) await file.chmod(earlier.mode);
      await fill(file);
      await file.sync();
    });
    throwIfAborted(signal);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  } finally {
    drafts.delete(draft);
  }
}

/** A system error as an IO_ERROR that names the user's file; any other error as it is. */
export function fileError(verb: 'read' | 'write', name: string, error: unknown): unknown {
  const { syscall, message } = (error ?? {}) as NodeJS.ErrnoException;
  if (!syscall) return error;
  const reason = message.split(`, ${syscall}`)[0];
  return new BlockfitError('IO_ERROR', `Cannot ${verb} ${name}: ${reason}`, { cause: error });
}

export function fileName(path: string): string {
  return /\p{Cc}/u.test(path) ? show(path) : path;
}

/** Writes to standard output for '-', or else to a file that appears whole or not at all. */
export async function writePieces(
  path: string,
  pieces: Iterable<Piece>,
  signal?: AbortSignal,
): Promise<void> {
  throwIfAborted(signal);
  try {
    await (path === '-' ? toStandardOutput(pieces, signal) : toFile(path, pieces, signal));
  } catch (error) {
    throw fileError('write', path === '-' ? 'standard output' : fileName(path), error);
  }
}
