import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { BlockfitError } from '../errors.js';
import { integer, oneOf } from '../validate.js';
import type { Addon } from './addon-type.js';
import { BUNDLED } from './bundled.js';
import { usableCores } from './cpu-quota.js';
import { loadWasm } from './wasm.js';

export interface RuntimeInfo {
  /** A binary for this platform, or WebAssembly where none loads. `BLOCKFIT_BACKEND` forces either. */
  backend: 'native' | 'wasm';
  /** The size of the thread pool that all jobs share. */
  threads: number;
  /** The vector kernels in use. */
  simd: 'avx2' | 'baseline';
}

type Backend = RuntimeInfo['backend'];

const BACKENDS = ['native', 'wasm'] as const;
const PLATFORM = `${process.platform}-${process.arch}`;
const WARNING_CODE = 'BLOCKFIT_WASM_FALLBACK';
const REMEDY =
  'To compile a binary, install a C++20 compiler (GCC or Clang), make and Python, ' +
  'then run "npm explore blockfit -- npm run compile"';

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

function requireRoot(): string {
  const root = packageRoot();
  if (!root) throw new BlockfitError('LOAD_FAILED', BUNDLED);
  return root;
}

/** A binary that was compiled here, or else the package's own for this platform. */
function loadNative(): Addon {
  const chosen = process.env.BLOCKFIT_BINARY;
  if (chosen) return createRequire(join(packageRoot() ?? process.cwd(), 'package.json'))(chosen);
  const root = requireRoot();
  const load = createRequire(join(root, 'package.json'));
  const compiled = join(root, 'build/Release/blockfit.node');
  if (existsSync(compiled)) return load(compiled);
  const libc = process.platform === 'linux' ? `.${load('detect-libc').familySync() ?? 'glibc'}` : '';
  const shipped = `prebuilds/${PLATFORM}/blockfit${libc}.node`;
  if (!existsSync(join(root, shipped))) throw new Error(`the package has no ${shipped}`);
  return load(join(root, shipped));
}

const firstLine = (error: unknown): string => (error as Error).message.trim().split('\n')[0];

function warnOnce(reason: string): void {
  // Worker threads inherit this mark.
  if (getEnvironmentData(WARNING_CODE)) return;
  setEnvironmentData(WARNING_CODE, true);
  process.emitWarning(
    `blockfit runs as WebAssembly, which is slower and has 4 GB of memory, as no binary for ${PLATFORM} loads: ` +
      `${reason}. Set BLOCKFIT_BACKEND=wasm to accept this. ${REMEDY}`,
    { code: WARNING_CODE },
  );
}

function loadFirst(backends: readonly Backend[], threads: number): { addon: Addon; info: RuntimeInfo } {
  const causes: unknown[] = [];
  for (const backend of backends) {
    try {
      const addon = backend === 'native' ? loadNative() : loadWasm(requireRoot());
      const info = { backend, ...addon.configure(threads) };
      if (causes.length > 0) warnOnce(firstLine(causes[0]));
      return { addon, info };
    } catch (cause) {
      if (cause instanceof BlockfitError) throw cause;
      causes.push(cause);
    }
  }
  const what = backends
    .map((backend) => (backend === 'native' ? 'native binary' : 'WebAssembly'))
    .join(' or ');
  throw new BlockfitError(
    'LOAD_FAILED',
    `Could not load blockfit's ${what} for ${PLATFORM} on Node ${process.version}: ` +
      `${causes.map(firstLine).join('; ')}. ${backends.includes('native') ? REMEDY : 'Unset BLOCKFIT_BACKEND to try a binary'}`,
    { cause: causes[0] },
  );
}

function load(): { addon: Addon; info: RuntimeInfo } {
  if (!loaded) {
    const { BLOCKFIT_THREADS: setting, BLOCKFIT_BACKEND: forced, BLOCKFIT_BINARY: binary } = process.env;
    const threads = setting
      ? integer('BLOCKFIT_THREADS', Number(setting) || setting, 1, 1024)
      : usableCores();
    // Whoever names a binary wants no other.
    const only = forced ? oneOf('BLOCKFIT_BACKEND', forced, BACKENDS) : binary && 'native';
    loaded = loadFirst(only ? [only] : BACKENDS, threads);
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
