import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { hostBinary } from '../../scripts/binaries.cjs';

const root = join(__dirname, '../..');
const BACKEND = "console.log(require('./dist').runtimeInfo().backend)";

/** A copy of the package with no binary, and a way to run Node in it. */
function bare() {
  const cwd = mkdtempSync(join(tmpdir(), 'blockfit-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const name of ['dist', 'package.json', 'prebuilds/wasm32'])
    cpSync(join(root, name), join(cwd, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const node = (script: string, env = {}, flags: string[] = []) =>
    spawnSync(process.execPath, [...flags, '-e', script], { cwd, env, encoding: 'utf8', timeout: 120_000 });
  return { cwd, node };
}

test('falling back is said once with the reason, also with worker threads, and not if it was asked for', () => {
  const { node } = bare();
  const { stdout, stderr } = node(
    `${BACKEND}; new (require('node:worker_threads').Worker)(${JSON.stringify(BACKEND)}, { eval: true })`,
  );
  expect(stdout).toBe('wasm\nwasm\n');
  expect(stderr.match(/BLOCKFIT_WASM_FALLBACK.*the package has no prebuilds/g)).toHaveLength(1);
  expect(node(BACKEND, { BLOCKFIT_BACKEND: 'wasm' })).toMatchObject({ stdout: 'wasm\n', stderr: '' });
});

test('a damaged binary, or a ban on addons, falls back', () => {
  const { cwd, node } = bare();
  const binary = join(cwd, 'prebuilds', hostBinary());
  mkdirSync(dirname(binary));
  writeFileSync(binary, 'no binary');
  expect(node(BACKEND)).toMatchObject({ stdout: 'wasm\n', stderr: expect.stringContaining(binary) });
  expect(node(BACKEND, {}, ['--no-addons']).stderr).toMatch(/WebAssembly.*addons is disabled/);
});

test('a forced backend has no fallback, and a failure of both gives both reasons', () => {
  const { cwd, node } = bare();
  expect(node(BACKEND, { BLOCKFIT_BACKEND: 'native' }).stderr).toMatch(/native binary for.*LOAD_FAILED/s);
  rmSync(join(cwd, 'prebuilds'), { recursive: true });
  expect(node(BACKEND).stderr).toMatch(/has no prebuilds.*; Cannot find module.*wasm32.*LOAD_FAILED/s);
});

test("the program's flags, globals and last words are left alone", () => {
  const script = `
    const names = Object.keys(globalThis).join();
    const { fit, Graph } = (await import('./dist/index.js')).default;
    const job = async () => (await fit(Graph.fromEdges([[0, 1]]), { k: 1 })).k;
    process.once('beforeExit', async () => console.log(await job(), Object.keys(globalThis).join() === names));
    await job();`;
  expect(bare().node(script, { BLOCKFIT_BACKEND: 'wasm' }, ['--input-type=module'])).toMatchObject({
    status: 0,
    stdout: '1 true\n',
    stderr: '',
  });
});
