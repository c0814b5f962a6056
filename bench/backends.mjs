// How many times as long WebAssembly takes as the native binary. Needs `npm run prebuilds -- wasm32`.
// Usage: node bench/backends.mjs [rounds]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { fit, modularityClustering, sampleLfr, sampleSbm } from '../dist/index.js';
import { sparseSetting } from './graphs.mjs';
import { median, printRow } from './scoring.mjs';

/** The seconds of each call on this process's backend. Each is timed once, as a user's first call would be.
 * @type {() => Promise<Record<string, number>>} */
async function timeCalls() {
  const seconds = {};
  for (const nodeCount of [1e5, 1e6]) {
    const many = (await sampleLfr({ nodeCount })).graph;
    const three = (await sampleSbm(sparseSetting(nodeCount))).graph;
    const calls = {
      'fit, many communities': () => fit(many),
      'fit, three blocks': () => fit(three),
      'Leiden, many communities': () => modularityClustering(many),
    };
    for (const [name, call] of Object.entries(calls)) {
      const start = performance.now();
      await call();
      seconds[`${name}, ${nodeCount.toLocaleString('en')} nodes`] = (performance.now() - start) / 1000;
    }
  }
  return seconds;
}

/** @type {(backend: string) => Record<string, number>} */
function timesOn(backend) {
  const options = { env: { ...process.env, BLOCKFIT_BACKEND: backend }, encoding: 'utf8' };
  return JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), 'child'], options));
}

if (process.argv[2] === 'child') {
  console.log(JSON.stringify(await timeCalls()));
} else {
  // The two take turns, so that a machine whose speed drifts favours neither.
  const rounds = Array.from({ length: Number(process.argv[2] ?? 3) }, () => ['native', 'wasm'].map(timesOn));
  printRow(['call', 'native, s', 'WebAssembly, s', 'ratio']);
  printRow(['---', '---:', '---:', '---:']);
  for (const name of Object.keys(rounds[0][0])) {
    const [native, wasm] = [0, 1].map((side) => median(rounds.map((round) => round[side][name])));
    printRow([name, ...[native, wasm, wasm / native].map((value) => value.toFixed(2))]);
  }
}
