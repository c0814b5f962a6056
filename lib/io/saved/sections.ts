// The container of a saved fit: a signature, a version, sections with their lengths, and a checksum.
import { createHash } from 'node:crypto';
import { type FileHandle, open } from 'node:fs/promises';
import { BlockfitError } from '../../errors.js';
import { throwIfAborted } from '../../run-options.js';

const SIGNATURE = Buffer.from('\x89blockfit\r\n\x1a', 'latin1');
const VERSION = 1;
/** The signature, the version and the number of sections. */
const HEAD_BYTES = SIGNATURE.length + 8;
const LENGTH_BYTES = 8;
const CHECKSUM_BYTES = 32;
const STEP_BYTES = 2 ** 22;

export function unreadable(reason: string): BlockfitError {
  return new BlockfitError('PARSE_ERROR', reason);
}

function* steps({ buffer, byteOffset, byteLength }: ArrayBufferView): Generator<Uint8Array> {
  for (let at = 0; at < byteLength; at += STEP_BYTES)
    yield new Uint8Array(buffer, byteOffset + at, Math.min(STEP_BYTES, byteLength - at));
}

export function* sectionPieces(count: number, sections: Iterable<ArrayBufferView>): Generator<Uint8Array> {
  const hash = createHash('sha256');
  const hashed = (piece: Uint8Array): Uint8Array => {
    hash.update(piece);
    return piece;
  };
  const head = Buffer.concat([SIGNATURE], HEAD_BYTES);
  head.writeUInt32LE(VERSION, SIGNATURE.length);
  head.writeUInt32LE(count, SIGNATURE.length + 4);
  yield hashed(head);
  for (const section of sections) {
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeBigUInt64LE(BigInt(section.byteLength));
    yield hashed(length);
    for (const piece of steps(section)) yield hashed(piece);
  }
  yield hash.digest();
}

async function sectionsOf(file: FileHandle, signal?: AbortSignal): Promise<ArrayBuffer[]> {
  const stats = await file.stat();
  if (!stats.isFile()) throw new BlockfitError('IO_ERROR', 'it is not a regular file');
  const hash = createHash('sha256');
  let position = 0;
  const take = async (length: number): Promise<ArrayBuffer> => {
    const cutShort = (): Error =>
      unreadable(`it is truncated or damaged: it ends early, at byte ${stats.size}`);
    // Checked first, so that a damaged length allocates nothing.
    if (length > stats.size - position) throw cutShort();
    const buffer = new ArrayBuffer(length);
    for (let at = 0; at < length; ) {
      throwIfAborted(signal);
      const piece = new Uint8Array(buffer, at, Math.min(STEP_BYTES, length - at));
      const { bytesRead } = await file.read(piece, 0, piece.length, position);
      if (bytesRead === 0) throw cutShort();
      hash.update(piece.subarray(0, bytesRead));
      at += bytesRead;
      position += bytesRead;
    }
    return buffer;
  };
  if (stats.size === 0) throw unreadable('it is empty');
  const start = Buffer.from(await take(Math.min(SIGNATURE.length, stats.size)));
  if (!start.equals(SIGNATURE.subarray(0, start.length))) throw unreadable('it is not a saved fit');
  const head = Buffer.from(await take(HEAD_BYTES - SIGNATURE.length));
  const version = head.readUInt32LE(0);
  if (version > VERSION)
    throw unreadable(
      `its format is version ${version}, and this release reads up to ${VERSION}; update blockfit`,
    );
  const sections: ArrayBuffer[] = [];
  for (let left = head.readUInt32LE(4); left > 0; left--) {
    const length = Number(Buffer.from(await take(LENGTH_BYTES)).readBigUInt64LE());
    sections.push(await take(length));
  }
  const expected = hash.copy().digest();
  if (!expected.equals(Buffer.from(await take(CHECKSUM_BYTES))) || position !== stats.size)
    throw unreadable('it is damaged: its checksum does not match');
  return sections;
}

/** The sections of a file whose checksum holds. */
export async function readSections(path: string, signal?: AbortSignal): Promise<ArrayBuffer[]> {
  const file = await open(path);
  try {
    return await sectionsOf(file, signal);
  } finally {
    await file.close();
  }
}
