import { appendFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Bytes } from '../../native/io-calls.js';

export const MAX_IN_MEMORY = 2 ** 23;

/** Keeps streams so that they can be read again: in memory, or in a temporary folder if they are long. */
export class Spool {
  #folder?: string;
  #files = 0;

  async keep(chunks: AsyncIterable<Buffer>): Promise<Bytes> {
    let held: Buffer[] = [];
    let size = 0;
    let written = 0;
    let path: string | undefined;
    for await (const chunk of chunks) {
      held.push(chunk);
      size += chunk.length;
      if (size - written <= MAX_IN_MEMORY) continue;
      this.#folder ??= await mkdtemp(join(tmpdir(), 'blockfit-'));
      path ??= join(this.#folder, String(this.#files++));
      await appendFile(path, Buffer.concat(held));
      held = [];
      written = size;
    }
    if (path === undefined) return { bytes: Buffer.concat(held), size };
    await appendFile(path, Buffer.concat(held));
    return { path, start: 0, size };
  }

  async clear(): Promise<void> {
    if (this.#folder) await rm(this.#folder, { recursive: true, force: true });
  }
}
