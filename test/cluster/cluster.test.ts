import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { redisExecutor, startWorker } from '../../lib/cluster/index.js';
import { fitGrouped, replicate, runStudy, sampleGrouped } from '../../lib/index.js';
import { expectRefusal, fourBlocks, withCrumbs } from '../groups/networks.js';
import { fileOf } from '../io/files.js';
import { COVARIATE_STUDY, timeless } from '../replicate/studies.js';
import { forkWorker, PASSWORD, startRedis, withoutRedis } from './machines.js';

const GROUPS = 8;
const simulation = {
  sample: { name: 'sampleGrouped', options: { nodeCount: 200, groups: 2, communities: 2 } },
  calls: { grouped: { name: 'fitGrouped' }, links: { name: 'linkPredictionAuc' } },
};

describe.skipIf(withoutRedis)('with redis-server', () => {
  let graph = null;
  let local = null;
  beforeAll(async () => {
    graph = withCrumbs((await sampleGrouped({ nodeCount: 500 * GROUPS, groups: GROUPS })).graph, 2, 1);
    local = await fitGrouped(graph);
  });

  test('two workers give the local results, leave no jobs behind, and close cleanly', async () => {
    const redis = await startRedis();
    const workers = await Promise.all([forkWorker(redis.url), forkWorker(redis.url)]);
    const executor = redisExecutor(redis.url);
    expect(await fitGrouped(graph, { executor })).toEqual(local);
    for (const kind of [{ directed: true }, { weighted: true }]) {
      const other = (await fourBlocks(kind)).graph;
      const options = { seed: 5, method: 'd-vdcsbm' };
      expect(await fitGrouped(other, { ...options, executor })).toEqual(await fitGrouped(other, options));
    }
    expect(await replicate(simulation, { runs: 8, executor })).toEqual(
      await replicate(simulation, { runs: 8 }),
    );
    expect(await redis.jobKeys()).toEqual([]);
    for (const { child, count } of workers) {
      expect(count('Finished')).toBeGreaterThan(0);
      child.disconnect();
      expect(await once(child, 'exit')).toEqual([0, null]);
    }
  });

  test('a study on workers has the local rows, failures included, and resumes a local checkpoint', async () => {
    const redis = await startRedis();
    const worker = await forkWorker(redis.url);
    const executor = redisExecutor(redis.url);
    const study = { ...COVARIATE_STUDY, checkpoint: fileOf('') };
    await runStudy({ ...study, runs: 1 });
    const remote = await runStudy({ ...study, runs: 3, executor });
    expect(timeless(remote)).toEqual(timeless(await runStudy({ ...COVARIATE_STUDY, runs: 3 })));
    expect(worker.count('Started')).toBe(4);
    expect(await redis.jobKeys()).toEqual([]);
  });

  test('the job of a killed worker goes to another', async () => {
    const redis = await startRedis();
    const [, survivor] = await Promise.all([
      forkWorker(redis.url, (line, child) => line.startsWith('Started') && child.kill('SIGKILL')),
      forkWorker(redis.url),
    ]);
    // Slow jobs, so that the kill lands within one.
    const options = { method: 'd-vsbm', maxK: 7 };
    const remote = await fitGrouped(graph, { ...options, executor: redisExecutor(redis.url) });
    expect(remote).toEqual(await fitGrouped(graph, options));
    expect(survivor.count('Took back')).toBe(1);
  });

  test('a crash and restart of Redis changes nothing, and no log has the password', async () => {
    const redis = await startRedis();
    const workers = await Promise.all([forkWorker(redis.url), forkWorker(redis.url)]);
    let restart = null;
    const onProgress = ({ stage, done }) => {
      if (stage === 'groups' && done > 0)
        restart ??= redis
          .stop()
          .then(() => sleep(400))
          .then(redis.start);
    };
    expect(await fitGrouped(graph, { executor: redisExecutor(redis.url), onProgress })).toEqual(local);
    await restart;
    const log = workers.flatMap(({ lines }) => lines).join('\n');
    expect(log).toMatch(/ECONNREFUSED/);
    expect(log).not.toMatch(/w0rd/);
  });

  test('a coordinator that starts again repeats no finished group', async () => {
    const redis = await startRedis();
    const worker = await forkWorker(redis.url);
    const stop = new AbortController();
    const onProgress = ({ done }) => done >= 4 && stop.abort();
    const first = fitGrouped(graph, { executor: redisExecutor(redis.url), signal: stop.signal, onProgress });
    await expectRefusal(first, /aborted/, 'ABORTED');
    expect(await fitGrouped(graph, { executor: redisExecutor(redis.url) })).toEqual(local);
    expect(worker.count('Started')).toBe(GROUPS);
    expect(await redis.jobKeys()).toEqual([]);
  });

  test('jobs that Redis loses are sent again, and two coordinators may share jobs', async () => {
    const redis = await startRedis();
    const executor = redisExecutor(redis.url);
    const both = Promise.all([1, 2].map(() => replicate(simulation, { runs: 4, executor })));
    await expect.poll(() => redis.call('llen', 'blockfit:default:wait')).toBe(4);
    await redis.call('flushall');
    await forkWorker(redis.url);
    const expected = await replicate(simulation, { runs: 4 });
    expect(await both).toEqual([expected, expected]);
  });

  test.each([
    ['list of waiting jobs', (keys) => keys.filter((key) => key.endsWith(':wait'))],
    ['content of the jobs', (keys) => keys.filter((key) => /:[\da-f]{64}$/.test(key))],
  ])('an evicted %s is sent again', async (_, choose) => {
    const redis = await startRedis();
    const run = replicate(simulation, { runs: 2, executor: redisExecutor(redis.url) });
    await expect.poll(() => redis.call('llen', 'blockfit:default:wait')).toBe(2);
    expect(await redis.call('del', ...choose(await redis.jobKeys()))).toBeGreaterThan(0);
    await forkWorker(redis.url);
    expect(await run).toEqual(await replicate(simulation, { runs: 2 }));
  });

  test('a user without the right to INFO or CLIENT LIST can work', async () => {
    const redis = await startRedis();
    await redis.call('acl', 'setuser', 'plain', 'on', '>word', '~*', '&*', '+@all', '-@dangerous');
    const url = redis.url.replace(/\/\/.*@/, '//plain:word@');
    const run = (timeout) => replicate(simulation, { runs: 2, executor: redisExecutor(url, { timeout }) });
    await expectRefusal(run(400), /No worker served/, 'IO_ERROR');
    const worker = await forkWorker(url);
    expect(await run(30_000)).toEqual(await replicate(simulation, { runs: 2 }));
    worker.child.disconnect();
    expect(await once(worker.child, 'exit')).toEqual([0, null]);
  });

  test("a bad job fails once, with the worker's code and message", async () => {
    const redis = await startRedis();
    const worker = await forkWorker(redis.url);
    const bad = { ...simulation, calls: { a: { name: 'fit', options: { k: -1 } } } };
    const run = replicate(bad, { runs: 1, executor: redisExecutor(redis.url) });
    await expectRefusal(run, /Job 0 failed on a worker: Expected k/);
    expect(worker.count('Started')).toBe(1);
  });

  test('no worker, a wrong password, a lost Redis and no Redis each give a message', async () => {
    const redis = await startRedis();
    const run = (url, timeout = 400) =>
      replicate(simulation, { runs: 2, executor: redisExecutor(url, { timeout }) });
    const elsewhere = await startWorker(`${redis.url}/1`);
    await expectRefusal(run(redis.url), /No worker served queue default at redis:\/\/127/, 'IO_ERROR');
    expect(await redis.call('llen', 'blockfit:default:wait')).toBe(0);

    const refused = await run(redis.url.replace('w0rd', 'w0rd2'), 5000).catch((error) => error);
    expect(refused.message).toMatch(/WRONGPASS/);
    expect(inspect(refused, { depth: 9, showHidden: true })).not.toMatch(/w0rd/);

    const lost = expectRefusal(run(redis.url, 1500), /Lost Redis/, 'IO_ERROR');
    await expect.poll(() => redis.call('llen', 'blockfit:default:wait')).toBe(2);
    await redis.stop();
    await lost;
    await elsewhere.close();
    await expectRefusal(run(redis.url), /Could not connect.*ECONNREFUSED/, 'IO_ERROR');
    await expectRefusal(startWorker(redis.url), /Could not connect.*ECONNREFUSED/, 'IO_ERROR');
  });
});

test.each(['rediss', 'REDISS', ' rediss'])('%j opens with TLS and names the server', async (scheme) => {
  let greeting = Buffer.alloc(0);
  const server = createServer((socket) =>
    socket.once('data', (bytes) => {
      greeting = bytes;
      socket.destroy();
    }),
  ).listen(0, 'localhost');
  await once(server, 'listening');
  const url = `${scheme}://:w0rd@localhost:${server.address().port}`;
  await expectRefusal(startWorker(url), /Could not connect to Redis at rediss:/, 'IO_ERROR');
  server.close();
  const TLS_HANDSHAKE = 22;
  expect([greeting[0], greeting.includes('localhost'), greeting.includes('w0rd')]).toEqual([
    TLS_HANDSHAKE,
    true,
    false,
  ]);
});

test.each([`http://:${PASSWORD}@127.0.0.1`, 'redis://:w0rd/x@127.0.0.1', { url: PASSWORD }, undefined])(
  'a bad address is refused without being shown %#',
  (url) => expect(() => redisExecutor(url)).toThrow(/^(?!.*w0rd).*address of Redis/),
);
