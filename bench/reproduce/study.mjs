// Replication and bookkeeping for the simulation studies.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readGraph } from '../../dist/index.js';

/** @import { Graph } from '../../dist/index.js' */
/** @typedef {{ graph: Graph, labels: Int32Array, connectivity: number[][] }} Sample */
/** @typedef {{ labels: Int32Array, seconds: number }} Outcome */
/** @typedef {{ setting: string, measure: string, published: number | null, ours: number }} Row */
/** @typedef {{ title: string, x: string, y: string, points: { x: number, y: number, series: string }[] }} Plot */
/** @typedef {{ title: string, note?: string, rows?: Row[], plots?: Plot[] }} Experiment */
/** `draws` picks a number of replications, given a quick one and the paper's.
 * @typedef {{ full: boolean, draws: (few: number, all: number) => number }} Effort */

const dataFolder =
  process.env.BLOCKFIT_DATA ?? fileURLToPath(new URL('../../../shared/data', import.meta.url));

/** @type {(name: string) => string | undefined} */
export const dataPath = (name) => (existsSync(join(dataFolder, name)) ? join(dataFolder, name) : undefined);

/** @type {(values: (number | boolean)[]) => number} */
export const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;

/** @type {(values: number[], share: number) => number} */
export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}

/** A number in [0, 1) that depends only on the keys.
 * @type {(...keys: (string | number)[]) => number} */
export const uniform = (...keys) => createHash('md5').update(keys.join()).digest().readUInt32LE() / 2 ** 32;

/** K rows of K.
 * @type {(k: number, entry: (a: number, b: number) => number) => number[][]} */
export const square = (k, entry) =>
  Array.from({ length: k }, (_, a) => Array.from({ length: k }, (_, b) => entry(a, b)));

/** Runs `draw(seed)` for seeds 1 to `count`, and gathers each field of its results in an array.
 * @type {(count: number, draw: (seed: number) => Promise<object>) => Promise<Record<string, number[]>>} */
export async function repeat(count, draw) {
  const columns = {};
  for (let seed = 1; seed <= count; seed++) {
    for (const [name, value] of Object.entries(await draw(seed))) {
      columns[name] ??= [];
      columns[name].push(value);
    }
  }
  return columns;
}

/** The mean of each field of `draw(x, seed)` at each x, as the points of a plot.
 * @type {(xs: number[], count: number, draw: (x: number, seed: number) => Promise<object>) => Promise<Plot['points']>} */
export async function sweep(xs, count, draw) {
  const points = [];
  for (const x of xs) {
    const columns = await repeat(count, (seed) => draw(x, seed));
    points.push(...Object.entries(columns).map(([series, values]) => ({ x, y: mean(values), series })));
  }
  return points;
}

/** The labels that a call gives, and the seconds it takes.
 * @type {(call: () => Promise<{ labels: Int32Array }>) => Promise<Outcome>} */
export async function timedLabels(call) {
  const start = performance.now();
  const { labels } = await call();
  return { labels, seconds: (performance.now() - start) / 1000 };
}

/** One field of each method's outcome.
 * @type {(outcomes: Record<string, Outcome>, measure: (outcome: Outcome) => number) => Record<string, number>} */
export const eachMethod = (outcomes, measure) =>
  Object.fromEntries(Object.entries(outcomes).map(([name, outcome]) => [name, measure(outcome)]));

/** @type {(setting: string, measure: string, ours: number, published?: number | null) => Row} */
export const row = (setting, measure, ours, published = null) => ({ setting, measure, published, ours });

/** The experiment `describe(graph)` on a public network's largest component, or a note that it is absent.
 * @type {(title: string, name: string, describe: (graph: Graph) => Promise<object>, table?: string) => Promise<Experiment>} */
export async function onNetwork(title, name, describe, table = `${name}.nodes.csv`) {
  const [edges, nodes] = [`${name}.edges.csv`, table].map(dataPath);
  if (!edges || !nodes) return { title, note: `Not run: the ${name} network is not in the data folder.` };
  return { title, ...(await describe(await readGraph(edges, { nodes, largestComponent: true }))) };
}

/** The same on the trade of 58 countries in 1995 (Westveld and Hoff 2011), whose attribute `iso3` names them.
 * @type {(title: string, describe: (graph: Graph) => Promise<object>) => Promise<Experiment>} */
export const onTrade = (title, describe) =>
  onNetwork(title, 'corpus/trade/trade1995', describe, 'corpus/trade/countries.csv');
