// How heavy calls treat the event loop: its longest stall during each, and the slowest of aborts at eight moments.
// Usage: node bench/server.mjs [nodes]
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { fit, modularityClustering, sampleLfr, sampleSbm } from '../dist/index.js';
import { sparseSetting } from './graphs.mjs';

const setting = sparseSetting(Number(process.argv[2] ?? 1e6));
const { graph } = await sampleSbm(setting);
const many = (await sampleLfr({ nodeCount: setting.nodeCount })).graph;
const CALLS = {
  sampleSbm: (run) => sampleSbm({ ...setting, ...run }),
  'PPL from SCP': (run) => fit(graph, { k: 3, model: 'sbm', method: 'ppl', init: 'scp', ...run }),
  'fit(graph, { k: 3 })': (run) => fit(graph, { k: 3, ...run }),
  'fit(graph)': (run) => fit(graph, run),
  'fit(graph), many communities': (run) => fit(many, run),
  Leiden: (run) => modularityClustering(graph, run),
};

/** @type {(call: (run: object) => Promise<unknown>, after: number) => Promise<number>} */
async function abortDelay(call, after) {
  const controller = new AbortController();
  const pending = call({ signal: controller.signal }).catch(() => {});
  await sleep(after);
  const start = performance.now();
  controller.abort();
  await pending;
  return performance.now() - start;
}

console.log('| call | longest stall, ms | slowest abort, ms |\n| --- | ---: | ---: |');
for (const [name, call] of Object.entries(CALLS)) {
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  await sleep(5);
  const start = performance.now();
  await call({ onProgress() {} });
  const duration = performance.now() - start;
  await sleep(5);
  stalls.disable();
  const delays = [];
  for (let moment = 0.5; moment < 8; moment++) delays.push(await abortDelay(call, (duration * moment) / 8));
  console.log(`| ${name} | ${(stalls.max / 1e6).toFixed(0)} | ${Math.max(...delays).toFixed(0)} |`);
}
