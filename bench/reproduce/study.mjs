// What the experiments share: rows and plots from a study, and the real networks.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readGraph, runStudy } from '../../dist/index.js';

/** @import { Graph, Study, StudyMean, StudyOptions } from '../../dist/index.js' */
/** @typedef {{ setting: string, measure: string, published: number | null, ours: number, error?: number }} Row */
/** @typedef {{ title: string, x: string, y: string, points: { x: number, y: number, error?: number, series: string }[] }} Plot */
/** @typedef {{ title: string, note?: string, rows?: Row[], plots?: Plot[] }} Experiment */
/** `draws` picks a number of replications, given a quick one and the paper's.
 * @typedef {{ full: boolean, draws: (few: number, all: number) => number }} Effort */

const dataFolder =
  process.env.BLOCKFIT_DATA ?? fileURLToPath(new URL('../../../shared/data', import.meta.url));

/** @type {(name: string) => string | undefined} */
export const dataPath = (name) => (existsSync(join(dataFolder, name)) ? join(dataFolder, name) : undefined);

/** @type {(values: (number | boolean)[]) => number} */
export const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;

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

/** A method that fails here is a fault.
 * @type {(options: StudyOptions) => Promise<Study>} */
export async function study(options) {
  const done = await runStudy(options);
  if (done.warnings.length > 0) throw new Error(done.warnings.join('\n'));
  return done;
}

/** A sampler or a method. `init` is the method whose labels it starts from.
 * @type {(name: string, options?: object, init?: string) => object} */
export const call = (name, options, init) => ({ name, options, ...(init && { init }) });

/** @type {(record: object, change: (value: unknown, key: string) => unknown) => object} */
export const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** @type {(setting: object) => string} */
export const nameOf = (setting) =>
  JSON.stringify(setting).replace(/[{}"]/g, '').replaceAll(':', ' ').replaceAll(',', ', ');

/** One score in each run of the method and setting that a mean is of.
 * @type {(done: Study, mean: StudyMean) => number[]} */
export const valuesOf = ({ rows }, { setting, method, score }) =>
  rows.filter((own) => own.setting === setting && own.method === method).map(({ scores }) => scores[score]);

/** A row for each mean of these scores.
 * @type {(done: Study, scores: string[], published?: (mean: StudyMean) => number | undefined) => Row[]} */
export const rowsOf = ({ summary }, scores, published) =>
  summary
    .filter(({ score }) => scores.includes(score))
    .map((own) => ({
      ...row(nameOf(own.setting), `${own.method}: ${own.score}`, own.mean, published?.(own)),
      error: own.standardError,
    }));

/** A score against `x`, with a plot for each combination of the grid's other values.
 * @type {(done: Study, title: string, x: string, y: string) => Plot[]} */
export function plotsOf({ summary }, title, x, y) {
  const plots = {};
  for (const { setting, method, mean, standardError } of summary.filter(({ score }) => score === y)) {
    const { [x]: at, ...others } = setting;
    const name = [title, nameOf(others)].filter(Boolean).join(': ');
    plots[name] ??= { title: name, x, y, points: [] };
    plots[name].points.push({ x: at, y: mean, error: standardError, series: method });
  }
  return Object.values(plots);
}

/** Histograms of the samples over 20 bins, beside the limiting density.
 * @type {(title: string, x: string, samples: Record<string, number[]>, range: number[], limit: (x: number) => number) => Plot} */
export function densityPlot(title, x, samples, [low, high], limit) {
  const width = (high - low) / 20;
  const points = Array.from({ length: 20 }, (_, bin) => low + (bin + 0.5) * width).flatMap((centre) => [
    ...Object.entries(samples).map(([series, values]) => ({
      x: centre,
      y: mean(values.map((value) => value >= centre - width / 2 && value < centre + width / 2)) / width,
      series,
    })),
    { x: centre, y: limit(centre), series: 'limit' },
  ]);
  return { title, x, y: 'density', points };
}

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
