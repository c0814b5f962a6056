// The container of a saved fit or timeline: a signature, a version, sections with their lengths, and a checksum.
import { createHash } from 'node:crypto';
import { type FileHandle, open } from 'node:fs/promises';
import { BlockfitError } from '../../errors.js';
import { throwIfAborted } from '../../run-options.js';

/** Each has a signature of its own, so that a release without timelines takes none for a fit. */
const FORMATS = {
  fit: { signature: Buffer.from('\x89blockfit\r\n\x1a', 'latin1'), version: 1, loader: 'loadFit' },
  timeline: { signature: Buffer.from('\x89blockfitT\r\n', 'latin1'), version: 1, loader: 'loadTimeline' },
};
export type SavedKind = keyof typeof FORMATS;

const SIGNATURE_BYTES = FORMATS.fit.signature.length;
/** The signature, the version and the number of sections. */
const HEAD_BYTES = SIGNATURE_BYTES + 8;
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

export function* sectionPieces(
  count: number,
  sections: Iterable<ArrayBufferView>,
  kind: SavedKind = 'fit',
): Generator<Uint8Array> {
  const hash = createHash('sha256');
  // A timeline has many small sections, which are not each worth a system call.
  const waiting: Uint8Array[] = [];
  let waitingBytes = 0;
  const joined = (): Uint8Array => {
    const piece = Buffer.concat(waiting.splice(0));
    waitingBytes = 0;
    hash.update(piece);
    return piece;
  };
  const head = Buffer.concat([FORMATS[kind].signature], HEAD_BYTES);
  head.writeUInt32LE(FORMATS[kind].version, SIGNATURE_BYTES);
  head.writeUInt32LE(count, SIGNATURE_BYTES + 4);
  waiting.push(head);
  for (const section of sections) {
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeBigUInt64LE(BigInt(section.byteLength));
    for (const piece of [length, ...steps(section)]) {
      waiting.push(piece);
      waitingBytes += piece.length;
      if (waitingBytes >= STEP_BYTES) yield joined();
    }
  }
  yield joined();
  yield hash.digest();
}

function checkSignature(start: Buffer, kind: SavedKind): void {
  if (start.equals(FORMATS[kind].signature.subarray(0, start.length))) return;
  for (const [other, { signature, loader }] of Object.entries(FORMATS))
    if (start.equals(signature))
      throw unreadable(
        `it is a saved ${other}, where a saved ${kind} is needed; the library's ${loader} reads it`,
      );
  throw unreadable(`it is not a saved ${kind}`);
}

async function sectionsOf(file: FileHandle, kind: SavedKind, signal?: AbortSignal): Promise<ArrayBuffer[]> {
  const stats = await file.stat();
  if (!stats.isFile()) throw new BlockfitError('IO_ERROR', 'it is not a regular file');
  const hash = createHash('sha256');
  const step = Buffer.alloc(Math.min(STEP_BYTES, stats.size));
  let unread = step.subarray(0, 0);
  let position = 0;
  const take = async (length: number): Promise<ArrayBuffer> => {
    const cutShort = (): Error =>
      unreadable(`it is truncated or damaged: it ends early, at byte ${stats.size}`);
    // Checked first, so that a damaged length allocates nothing.
    if (length > stats.size - position) throw cutShort();
    const buffer = new ArrayBuffer(length);
    for (let at = 0; at < length; ) {
      if (unread.length === 0) {
        throwIfAborted(signal);
        unread = step.subarray(0, (await file.read(step, 0, step.length, position)).bytesRead);
        if (unread.length === 0) throw cutShort();
      }
      const piece = unread.subarray(0, length - at);
      new Uint8Array(buffer, at, piece.length).set(piece);
      hash.update(piece);
      unread = unread.subarray(piece.length);
      at += piece.length;
      position += piece.length;
    }
    return buffer;
  };
  if (stats.size === 0) throw unreadable('it is empty');
  checkSignature(Buffer.from(await take(Math.min(SIGNATURE_BYTES, stats.size))), kind);
  const head = Buffer.from(await take(HEAD_BYTES - SIGNATURE_BYTES));
  const version = head.readUInt32LE(0);
  if (version > FORMATS[kind].version)
    throw unreadable(
      `its format is version ${version}, and this release reads up to ${FORMATS[kind].version}; update blockfit`,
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
export async function readSections(
  path: string,
  kind: SavedKind,
  signal?: AbortSignal,
): Promise<ArrayBuffer[]> {
  const file = await open(path);
  try {
    return await sectionsOf(file, kind, signal);
  } finally {
    await file.close();
  }
}
