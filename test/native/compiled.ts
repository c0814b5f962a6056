import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

export const root = join(__dirname, '../..');
const [compiler, ...compilerArgs] = (process.env.CXX?.trim() || 'c++').split(/\s+/);
export const hasCompiler = spawnSync(compiler, [...compilerArgs, '--version']).status === 0;
export const compile = (args: string[]) =>
  promisify(execFile)(compiler, [...compilerArgs, ...args], { cwd: root });

/** Compiles the C++ checks with the sources or objects that they need, and makes a test of each. */
export function describeChecks(title, { checkSources, sources = [], objects = [] }) {
  // Read from the sources, as vitest needs the names before anything is compiled.
  const checks = checkSources.flatMap((path) =>
    Array.from(readFileSync(join(root, path), 'utf8').matchAll(/\{"(\w+: [^"]+)",/g), (match) => match[1]),
  );

  describe.skipIf(process.platform === 'win32' || (!hasCompiler && !process.env.CI))(title, () => {
    let folder: string;
    const run = (...args: string[]) =>
      spawnSync(join(folder, 'laws'), args, { encoding: 'utf8', timeout: 120_000 });

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'blockfit-test-'));
      expect(hasCompiler, 'CI needs a C++ compiler: install one, or set CXX').toBe(true);
      // One translation unit reads the headers once, and ccache can keep it if linking is a step of its own.
      const unit = [...sources, ...checkSources].flatMap((path, index, all) =>
        index < all.length - 1 ? ['-include', path] : [path],
      );
      const object = join(folder, 'laws.o');
      await compile([
        '-std=c++20',
        '-O1',
        '-pthread',
        '-Inative',
        '-isystem',
        'native/vendor',
        '-c',
        ...unit,
        '-o',
        object,
      ]);
      await compile(['-pthread', object, ...objects, '-o', join(folder, 'laws')]);
    }, 300_000);

    afterAll(() => rmSync(folder, { recursive: true }));

    it('has a test for each check', () => {
      expect(run().stdout.trim().split('\n').sort()).toEqual([...checks].sort());
    });

    for (const name of checks) {
      it(name, () => {
        const { status, signal, stdout, stderr } = run(name);
        expect(signal ?? status, stdout + stderr).toBe(0);
      });
    }
  });
}
