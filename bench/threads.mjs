// What more threads give on a million nodes, and what that predicts for larger machines.
// Usage: node bench/threads.mjs [rounds]
import { fit, modularityClustering, runtimeInfo, sampleLfr, sampleSbm } from '../dist/index.js';
import { sparseSetting } from './graphs.mjs';
import { median, printRow } from './scoring.mjs';

const ROUNDS = Number(process.argv[2] ?? 9);
const { threads } = runtimeInfo();
if (threads < 2) throw new Error('This benchmark needs at least two cores');

/** @type {(call: () => Promise<{ labels: Int32Array }>) => Promise<{ seconds: number, busy: number, labels: Buffer }>} */
async function timed(call) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const { labels } = await call();
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(usage);
  return { seconds, busy: (user + system) / 1e6, labels: Buffer.from(labels.slice().buffer) };
}

/** The share of the work that one thread did alone, from the time that the others were idle. Unlike a speed-up it
 * comes from one run, so a drift in the machine's speed does not disturb it. A thread spins briefly before it
 * sleeps, so very short waits are missed.
 * @type {(run: { seconds: number, busy: number }) => number} */
const serialShare = ({ seconds, busy }) => (threads * seconds - busy) / (threads - 1) / busy;

/** Amdahl's law. @type {(serial: number, cores: number) => number} */
const speedUpOn = (serial, cores) => 1 / (serial + (1 - serial) / cores);

const many = (await sampleLfr({ nodeCount: 1e6 })).graph;
const three = (await sampleSbm(sparseSetting(1e6))).graph;
const CALLS = {
  'fit, many communities': (run) => fit(many, run),
  'fit, three blocks': (run) => fit(three, run),
  'Leiden, many communities': (run) => modularityClustering(many, run),
  'Leiden, three blocks': (run) => modularityClustering(three, run),
};

printRow([
  'call',
  'one thread, s',
  `${threads} threads`,
  'speed-up',
  'range',
  'serial share',
  'on 8 cores',
  'on 64',
]);
printRow(['---', ...new Array(7).fill('---:')]);
for (const [name, call] of Object.entries(CALLS)) {
  const rounds = [];
  // The two take turns, so that a machine whose speed drifts favours neither.
  for (let round = 0; round < ROUNDS; round++) {
    const one = await timed(() => call({ threads: 1 }));
    const all = await timed(() => call({ threads }));
    if (!one.labels.equals(all.labels))
      throw new Error(`${name}: the labels depend on the number of threads`);
    rounds.push([one.seconds, all.seconds, serialShare(all)]);
  }
  const ratios = rounds.map(([one, all]) => one / all);
  const serial = median(rounds.map((round) => round[2]));
  printRow([
    name,
    ...[0, 1].map((column) => median(rounds.map((round) => round[column])).toFixed(2)),
    median(ratios).toFixed(2),
    `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
    `${(100 * serial).toFixed(0)}%`,
    ...[8, 64].map((cores) => speedUpOn(serial, cores).toFixed(1)),
  ]);
}
