import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { runtimeInfo } from '../../lib/index.js';

/** The native calls that the library runs as jobs. */
function jobNames(): string[] {
  const lib = join(__dirname, '../../lib');
  const names = (readdirSync(lib, { recursive: true }) as string[])
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => [...readFileSync(join(lib, path), 'utf8').matchAll(/\brunNative\(\s*'?(\w+)/g)])
    .map(([, name]) => name);
  return [...new Set(names)].sort();
}

// WebAssembly cannot tell which polls come from the same place, and trying them all takes too long.
test.runIf(runtimeInfo().backend === 'native')(
  'every kind of job can be cancelled wherever it polls',
  async () => {
    const { stdout, stderr } = await promisify(execFile)(
      process.execPath,
      [join(__dirname, 'cancel-everywhere.mjs')],
      // With this, glibc overwrites freed memory, so that a later use shows.
      { env: { ...process.env, MALLOC_PERTURB_: '165' }, timeout: 170_000 },
    );
    expect(stderr).toBe('');
    const aborts: Record<string, number> = JSON.parse(stdout);
    expect(Object.keys(aborts).sort()).toEqual(jobNames());
    for (const [name, count] of Object.entries(aborts)) expect(count, name).toBeGreaterThan(1);
    expect(aborts.fit).toBeGreaterThan(1000);
  },
);
