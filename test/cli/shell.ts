import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { releaseSignals } from '../../lib/cli/interrupt.js';
import { buildProgram } from '../../lib/cli/program.js';

export const MAIN = join(__dirname, '../../dist/cli/main.js');

/** Two cliques of eight, a0 to a7 and b0 to b7, joined by one edge. */
export const IDS = ['a', 'b'].flatMap((side) => Array.from({ length: 8 }, (_, i) => side + i));
export const CLIQUES = [
  'source,target',
  ...IDS.flatMap((a) => IDS.filter((b) => a < b && a[0] === b[0]).map((b) => `${a},${b}`)),
  'a0,b0\n',
].join('\n');
export const PUPILS = `id,school,grade\n${IDS.map((id) => `${id},${id[0]},${id[1] % 3}\n`).join('')}`;

/** A folder of this test's own, in which commands run. A command is its words, or a line split at spaces. */
export function shell(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'blockfit-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  for (const [name, text] of Object.entries({ 'net.csv': CLIQUES, ...files }))
    writeFileSync(path(name), text);

  function launch(program, args, env = {}) {
    const child = spawn(program, args, { cwd, env: { ...process.env, BLOCKFIT_REDIS_URL: '', ...env } });
    onTestFinished(() => void child.kill('SIGKILL'));
    const seen = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name]
        .setEncoding('utf8')
        .on('data', (text) => Object.assign(seen, { [name]: seen[name] + text }));
    const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...seen }));
    const shows = (name, pattern) => expect.poll(() => seen[name], { timeout: 60_000 }).toMatch(pattern);
    return { child, ended, shows };
  }
  const start = (command, env = {}) =>
    launch(process.execPath, [MAIN, ...(Array.isArray(command) ? command : command.split(' '))], env);
  function run(command, input = undefined) {
    const { child, ended } = start(command);
    child.stdin.end(input);
    return ended;
  }
  async function ok(command, input = undefined) {
    const result = await run(command, input);
    expect(result.code, result.stderr).toBe(0);
    return result;
  }
  /** As `ok`, for tests of many inputs, where starting a process would take most of the time. */
  async function inProcess(command) {
    const args = command.split(' ');
    const seen = { stdout: '', stderr: '' };
    const spies = Object.keys(seen).map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((text, done) => {
        seen[name] += text;
        done?.();
        return true;
      }),
    );
    const home = process.cwd();
    process.chdir(cwd);
    try {
      await buildProgram(args).parseAsync(args, { from: 'user' });
    } finally {
      releaseSignals();
      process.chdir(home);
      for (const spy of spies) spy.mockRestore();
    }
    return seen;
  }
  return {
    path,
    inProcess,
    launch,
    start,
    run,
    ok,
    json: async (command) => JSON.parse((await inProcess(`${command} --json`)).stdout),
    read: (name) => readFileSync(path(name), 'utf8'),
    list: () => readdirSync(cwd).sort(),
    async fails(command, code, message) {
      expect(await run(command)).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
    },
  };
}
