import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { BlockfitError } from '../errors.js';
import { integer } from '../validate.js';
import { usableCores } from './cpu-quota.js';

export interface RuntimeInfo {
  /** The size of the thread pool that all jobs share. */
  threads: number;
  /** The vector kernels in use. */
  simd: 'avx2' | 'baseline';
}

export type JobListener = (event: 'progress' | 'done' | 'failed', payload: unknown) => void;

interface Addon {
  configure(threads: number): RuntimeInfo;
  call(name: string, args: object): unknown;
  /** Returns a function that cancels the job. */
  start(
    name: string,
    args: object,
    threads: number,
    reportsProgress: boolean,
    listener: JobListener,
  ): () => void;
}

let loaded: { addon: Addon; info: RuntimeInfo } | undefined;

/** The package's folder, unless a bundler has moved this code out of it. */
function packageRoot(): string | undefined {
  try {
    const root = join(__dirname, '..', '..');
    const { name } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    return name === 'blockfit' ? root : undefined;
  } catch {
    return undefined;
  }
}

function loadBinary(): Addon {
  const path = process.env.BLOCKFIT_BINARY;
  const root = packageRoot();
  if (!path && !root) {
    throw new BlockfitError(
      'LOAD_FAILED',
      "Could not find blockfit's native binary, as its code has been bundled. Mark blockfit as external in " +
        'your bundler, and ship node_modules/blockfit with the bundle',
    );
  }
  try {
    const load = createRequire(join(root ?? process.cwd(), 'package.json'));
    return path ? load(path) : load('node-gyp-build')(root);
  } catch (cause) {
    throw new BlockfitError(
      'LOAD_FAILED',
      `Could not load blockfit's native binary for ${process.platform}-${process.arch} on Node ${process.version}. ` +
        'Install a C++20 compiler (GCC or Clang), make and Python, then run "npm rebuild blockfit". ' +
        `The cause: ${(cause as Error).message.trim().split('\n')[0]}`,
      { cause },
    );
  }
}

function load(): { addon: Addon; info: RuntimeInfo } {
  if (!loaded) {
    const setting = process.env.BLOCKFIT_THREADS;
    const threads = setting ? integer('BLOCKFIT_THREADS', Number(setting), 1, 1024) : usableCores();
    const addon = loadBinary();
    loaded = { addon, info: addon.configure(threads) };
  }
  return loaded;
}

export function addon(): Addon {
  return load().addon;
}

/** How the native core runs on this machine. */
export function runtimeInfo(): RuntimeInfo {
  return { ...load().info };
}
