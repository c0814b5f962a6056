// Life inside a long-running process. Whatever could crash or hang runs in a child process.
import { getEventListeners } from 'node:events';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fit, Graph, runtimeInfo, sampleSbm } from '../../lib/index.js';
import { expectClose, expectFailure, range, SETTINGS } from '../helpers.js';
import { ENDLESS, inChild, PPL, PRELUDE } from './child.js';

let graph: Graph;
beforeAll(async () => {
  ({ graph } = await SETTINGS.sparse(1));
});

test('fifty fits at once give what each gives alone', async () => {
  const all = await Promise.all(range(50).map((seed) => fit(graph, { ...PPL, seed })));
  for (const seed of [0, 17, 49]) expect(all[seed]).toEqual(await fit(graph, { ...PPL, seed }));
});

test('files are read while fifty fits run, and an abort ends both the running and the waiting', async () => {
  const controller = new AbortController();
  const stages = new Set();
  const fits = range(50).map((job) =>
    fit(graph, { ...ENDLESS, signal: controller.signal, onProgress: () => stages.add(job) }).catch(
      (error) => error,
    ),
  );
  while (stages.size < Math.min(50, runtimeInfo().threads))
    expect((await readFile(__filename)).length).toBeGreaterThan(0);
  expect(stages.size).toBe(Math.min(50, runtimeInfo().threads));
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort('enough');
  for (const error of await Promise.all(fits))
    expect(error).toMatchObject({ code: 'ABORTED', cause: 'enough' });
  await expectFailure(() => fit(graph, { signal: controller.signal }), 'ABORTED', /aborted/);
});

test.runIf(process.platform === 'linux')('jobs start no threads of their own', async () => {
  const [idle, busy] = await inChild(`
    const threads = () => require('node:fs').readdirSync('/proc/self/task').length;
    const graph = await draw(20000);
    const idle = threads();
    const fits = Array.from({ length: 50 }, () => fit(graph, PPL));
    await fits[5];
    return [idle, threads()];`);
  expect(busy).toBe(idle);
});

test('progress names each stage, and a callback that throws stops the fit', async () => {
  const stages = new Set();
  await fit(graph, { ...PPL, onProgress: ({ stage }) => stages.add(stage) });
  expect([...stages]).toEqual(['eigenvectors', 'k-means', 'ppl']);
  const onProgress = () => {
    throw new RangeError('mine');
  };
  await expect(fit(graph, { ...ENDLESS, onProgress })).rejects.toThrow(RangeError);
});

test('changing an input after the call changes nothing', async () => {
  const edges = graph.edges();
  const copy = Graph.fromEdges(edges, { nodeCount: graph.nodeCount });
  edges.source.fill(0);
  copy.degrees.fill(0);
  const init = Int32Array.from(range(graph.nodeCount), (i) => i % 3);
  const expected = await fit(graph, { ...PPL, init });
  const pending = fit(copy, { ...PPL, init });
  init.fill(1e9);
  expect(await pending).toEqual(expected);
});

test('a job that cannot fit in memory is refused beforehand, with the estimate', async () => {
  await expectFailure(
    () => sampleSbm({ nodeCount: 3e6, connectivity: [[0.5]] }),
    'TOO_LARGE',
    /needs about \d+ GB/,
  );
  await expectFailure(
    () => fit(Graph.fromEdges([], { nodeCount: 3e7 }), { k: 4000, method: 'ppl' }),
    'TOO_LARGE',
    /4000 blocks to 30000000 nodes needs about \d+/,
  );
});

test('worker threads may load the addon, and be terminated in the middle of a fit', async () => {
  const sizes = await inChild(`
    const { Worker } = require('node:worker_threads');
    const { once } = require('node:events');
    const start = (body) => new Worker(${JSON.stringify(PRELUDE)} + "; const post = (x) => require('node:worker_threads').parentPort.postMessage(x);" + body, { eval: true });
    for (let round = 0; round < 5; round++) {
      const doomed = start('draw(20000).then((graph) => [1, 2, 3, 4].map(() => fit(graph, { ...ENDLESS, onProgress: post })))');
      await once(doomed, 'message');
      await doomed.terminate();
    }
    const workers = [1, 2, 3].map(() => start('draw(5000).then((graph) => fit(graph, PPL)).then((result) => post(result.sizes))'));
    return [...(await Promise.all(workers.map((worker) => once(worker, 'message')))).flat(), (await fit(await draw(5000), PPL)).sizes];`);
  expect(sizes).toEqual(new Array(4).fill(sizes[3]));
});

test('the process may exit in the middle of a fit', async () => {
  const body = `await fit(await draw(200000), { ...ENDLESS, onProgress: () => { console.log('"left"'); process.exit(0); } });`;
  expect(await inChild(body)).toBe('left');
});

// WebAssembly's memory never shrinks; test/wasm has its own tests of it.
test.runIf(runtimeInfo().backend === 'native')(
  'ten thousand fits leak nothing, and V8 knows of native memory',
  async () => {
    const { growth, external, freed } = await inChild(
      `
    const settle = async () => { for (let i = 0; i < 3; i++) { gc(); await new Promise(setImmediate); } return process.memoryUsage().rss; };
    const signal = new AbortController().signal;
    const repeat = async (count) => { for (let i = 0; i < count; i += 50) await Promise.all(Array.from({ length: 50 }, async () => fit(await draw(200), { ...PPL, signal, onProgress() {} }))); };
    await repeat(3000);
    const before = await settle();
    await repeat(10000);
    const growth = (await settle()) - before;
    // Graphs of 10 MB that V8 took for a few bytes would pile up, as nothing here asks for a collection.
    for (let i = 0; i < 40; i++) await draw(300000);
    const external = process.memoryUsage().rss - before;
    return { growth, external, freed: (await settle()) - before };`,
      { NODE_OPTIONS: '--max-semi-space-size=1' },
    );
    expect(growth).toBeLessThan(6e6);
    expect(external).toBeLessThan(250e6);
    expect(freed).toBeLessThan(80e6);
  },
);

test('more threads than cores give the same bits, and the baseline kernels the same answer', async () => {
  const body = `const graph = await draw(210000);
    return { ...runtimeInfo(), traces: [(await fit(graph, PPL)).trace, (await fit(graph, { k: 3, maxIterations: 3 })).trace] };`;
  const one = await inChild(body, { BLOCKFIT_THREADS: '1' });
  expect(await inChild(body, { BLOCKFIT_THREADS: '7' })).toEqual({ ...one, threads: 7 });
  const baseline = await inChild(body, { BLOCKFIT_SIMD: 'baseline' });
  expect(baseline.simd).toBe('baseline');
  expectClose(
    baseline.traces.map((trace) => trace.at(-1)),
    one.traces.map((trace) => trace.at(-1)),
    1e-5,
  );
});

test('a binary that does not load names the platform and the remedy', async () => {
  const error = await inChild('return draw(100).catch(({ code, message }) => ({ code, message }));', {
    BLOCKFIT_BACKEND: '',
    BLOCKFIT_BINARY: resolve('missing.node'),
  });
  expect(error.code).toBe('LOAD_FAILED');
  expect(error.message).toMatch(new RegExp(`${process.platform}-${process.arch}.*npm run compile`));
});

test('an unknown backend is refused by name', async () => {
  const message = await inChild('return draw(100).catch(({ code, message }) => code + message);', {
    BLOCKFIT_BACKEND: 'gpu',
  });
  expect(message).toMatch(/^INVALID_ARGUMENT.*BLOCKFIT_BACKEND.*native.*wasm.*gpu/);
});

test('properties that other code has put on Object.prototype do no harm', async () => {
  const body = `
    Object.assign(Object.prototype, { extra: {}, helper() {} });
    return [Graph.fromEdges([[1, 2]]).edgeCount, (await fit(await draw(600), { k: 3 })).k];`;
  expect(await inChild(body)).toEqual([1, 3]);
});
