import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { expect, test } from 'vitest';
import { replicate } from '../../lib/index.js';
import { PASSWORD, startRedis, withoutRedis } from '../cluster/machines.js';
import { SMALL_STUDY } from '../replicate/studies.js';
import { MAIN, shell } from './shell.js';

const withoutScript =
  !String(spawnSync('script', ['--version']).stdout).includes('util-linux') && !process.env.CI;
const BLOCKS = '-k 2 --mean-degree 20 --out-in-ratio 0.2';

test.skipIf(withoutScript)(
  'a terminal shows a bar, and Ctrl-C takes it away and leaves no file',
  async () => {
    const sh = shell();
    await sh.ok(`sample -n 5000 ${BLOCKS} -o net.csv`);
    const env = { NODE: process.execPath, MAIN, TERM: 'xterm', SHELL: '/bin/sh' };
    const { child, shows, ended } = sh.launch(
      'script',
      ['-qec', 'exec "$NODE" "$MAIN" fit net.csv --mixed', '/dev/null'],
      env,
    );
    await shows('stdout', /\[[#-]{24}\] \d+s (?!reading)/);
    child.stdin.write('\x03');
    const { code, stdout } = await ended;
    expect(code).toBe(130);
    expect(stdout.replace('^C', '').endsWith('\r\x1b[K')).toBe(true);
    expect(sh.list()).toEqual(['net.csv']);
  },
);

test.skipIf(withoutScript)("a study's bar tells the time left", async () => {
  const sh = shell({ 'study.json': JSON.stringify(SMALL_STUDY) });
  const env = { NODE: process.execPath, MAIN, TERM: 'xterm', SHELL: '/bin/sh' };
  const command = 'exec "$NODE" "$MAIN" simulate study.json --runs 100000';
  const { child, shows, ended } = sh.launch('script', ['-qec', command, '/dev/null'], env);
  await shows('stdout', /runs [\d,]+\/400,000, about \d+ (s|min|h \d+ min) left/);
  child.stdin.write('\x03');
  expect((await ended).code).toBe(130);
});

test.skipIf(withoutScript)('labels are spelt out on a terminal, and unchanged in a pipe', async () => {
  const sh = shell({ 'n.json': JSON.stringify({ nodes: [{ id: 'x\x1b[2J' }], links: [] }) });
  const command = 'fit n.json -k 1 -o - -q';
  const args = ['-qec', `"$NODE" "$MAIN" ${command}`, '/dev/null'];
  const { stdout } = await sh.launch('script', args, { NODE: process.execPath, MAIN }).ended;
  expect(stdout).toContain('x\\u001b[2J,0');
  expect((await sh.ok(command)).stdout).toContain('x\x1b[2J,0');
});

// On Windows, child.kill ends a process at once, whatever the signal, so that no handler runs.
const withoutSignals = process.platform === 'win32';

test.skipIf(withoutSignals)('an interrupt in the middle of a write keeps the earlier file', async () => {
  const sh = shell({ 'net.csv': 'earlier' });
  const watcher = watch(sh.path('.'));
  const { child, ended } = sh.start(`sample -n 300000 ${BLOCKS} -o net.csv -q`);
  await once(watcher, 'change');
  child.kill('SIGINT');
  watcher.close();
  expect(await ended).toMatchObject({ signal: 'SIGINT', stdout: '', stderr: '' });
  expect([sh.list(), sh.read('net.csv')]).toEqual([['net.csv'], 'earlier']);
});

test.for([`sample -n 20000 ${BLOCKS} --labels l.csv`, 'fit net.csv -k 2 -o l.csv'])(
  'a closed pipe ends %s quietly, with its files written',
  async (command) => {
    const sh = shell();
    const { child, ended } = sh.start(command);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
    expect(sh.list()).toEqual(['l.csv', 'net.csv']);
  },
);

test('control characters are spelt out', async () => {
  const nasty = 'x\x1b[2J\x9b\u202ey';
  const sh = shell({
    'n.json': JSON.stringify({
      nodes: [{ id: nasty, [nasty]: 1 }, { id: 'b' }],
      links: [{ source: nasty, target: 'b' }],
    }),
  });
  for (const args of [['info', 'n.json'], ['info', nasty], [nasty]]) {
    const { stdout, stderr } = await sh.run(args);
    expect(stdout + stderr).toMatch(/x\\(u001b|x1B)\[2J/);
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
  const { stdout } = await sh.ok('info n.json --json');
  expect(stdout).not.toContain('\x9b');
  expect(JSON.parse(stdout).attributes[0].name).toBe(nasty);
});

test.skipIf(withoutRedis || withoutSignals)(
  'a worker gives the local labels, and no message has the password',
  async () => {
    const sh = shell();
    const redis = await startRedis();
    const worker = sh.start('worker', { BLOCKFIT_REDIS_URL: redis.url });
    await worker.shows('stderr', /Serving queue default/);
    await sh.ok('sample --model grouped -n 400 --groups 2 -o net.csv');
    await sh.ok('fit net.csv --grouped -o local.csv');
    const results = [await sh.ok(`fit net.csv --redis ${redis.url} -o remote.csv`)];
    expect(sh.read('remote.csv')).toBe(sh.read('local.csv'));
    const sample = { name: 'sampleSbm', options: { nodeCount: 60, k: 2, meanDegree: 6, outInRatio: 0.2 } };
    const study = { sample, calls: { leiden: { name: 'modularityClustering' } } };
    results.push(await sh.ok(`simulate - --runs 2 --json --redis ${redis.url}`, JSON.stringify(study)));
    expect(JSON.parse(results.at(-1).stdout).runs).toEqual(await replicate(study, { runs: 2 }));
    worker.child.kill('SIGTERM');
    results.push(await worker.ended);
    expect(results.at(-1)).toMatchObject({ code: 0, stderr: expect.stringContaining('Finished job') });

    await redis.stop();
    for (const [command, code] of [
      [`fit net.csv --redis ${redis.url}`, 1],
      [`worker --redis ${redis.url}/x`, 2],
      [`worker ${redis.url}`, 2],
      [`info net.csv --redis=${redis.url}`, 2],
    ]) {
      results.push(await sh.run(command));
      expect(results.at(-1)).toMatchObject({ code, stderr: expect.stringContaining('Redis') });
    }
    results.push(await sh.run(`fit --title --redis ${redis.url} --report r.html -o l.csv`));
    expect(JSON.stringify(results)).not.toContain(PASSWORD.slice(-6));
  },
);
