import {
  confidenceIntervals,
  fit,
  goodnessOfFit,
  misclassification,
  nmi,
  sampleSbm,
  spectralClustering,
} from '../../dist/index.js';
import {
  call,
  densityPlot,
  mapValues,
  mean,
  onNetwork,
  onTrade,
  plotsOf,
  row,
  rowsOf,
  square,
  study,
  uniform,
} from './study.mjs';

/** @import { Graph } from '../../dist/index.js' */
/** @import { Experiment, Plot } from './study.mjs' */

const PROPORTIONS = [0.2, 0.3, 0.5];
const PLAIN = { PL: { model: 'sbm', method: 'pl' }, PPL: { model: 'sbm', method: 'ppl' } };
const CORRECTED = { CPL: { model: 'dcsbm', method: 'pl' }, 'DC-PPL': { model: 'dcsbm', method: 'ppl' } };
/** @type {(k: number, base: number, extra: number) => number[][]} */
const planted = (k, base, extra) => square(k, (a, b) => base + (a === b ? extra : 0));
const BY_LIMIT = { bootstrap: false };
const INFERENCE = { proportions: PROPORTIONS, connectivity: planted(3, 0.12, 0.08) };

/** Scaled as in the authors' code. */
const SCP = { method: 'scp', scaling: 'random-walk' };

/** SCP, and each method started from it, for a study.
 * @type {(k: number, methods: Record<string, object>) => Record<string, object>} */
const afterScp = (k, methods) => ({
  SCP: call('spectralClustering', { k, ...SCP }),
  ...mapValues(methods, (method) => call('fit', { k, ...method }, 'SCP')),
});

/** The same on one graph.
 * @type {(graph: Graph, k: number, methods: Record<string, object>, seed: number) => Promise<Record<string, object>>} */
async function fromScp(graph, k, methods, seed) {
  const outcomes = { SCP: await spectralClustering(graph, { k, ...SCP, seed }) };
  for (const [name, method] of Object.entries(methods))
    outcomes[name] = await fit(graph, { k, ...method, init: outcomes.SCP.labels });
  return outcomes;
}

/** Redraws the truth node by node until its NMI has fallen to the target.
 * @type {(truth: Int32Array, k: number, target: number, seed: number) => Int32Array} */
function noisyLabels(truth, k, target, seed) {
  const labels = truth.slice();
  for (let step = 0; nmi(labels, truth) > target; step++)
    labels[Math.floor(uniform(seed, step) * labels.length)] = Math.floor(uniform(seed, step, 'to') * k);
  return labels;
}

/** @type {(runs: number) => Promise<Experiment>} */
async function convergence(runs) {
  const rates = { 2: planted(2, 0.13, 0.07), 5: planted(5, 0.1, 0.13) };
  const methods = mapValues(PLAIN, (method) => (graph, run, { setting: { k, startNmi }, truth }) => {
    const init = noisyLabels(truth.labels, k, startNmi, run.seed);
    return fit(graph, { k, init, maxIterations: 60, tolerance: 1e-6, ...method, ...run });
  });
  const done = await study({
    grid: { k: [2, 5], startNmi: [0.1, 0.2, 0.3, 0.4, 0.5] },
    sample: ({ k, seed }) => sampleSbm({ sizes: Array(k).fill(500 / k), connectivity: rates[k], seed }),
    methods,
    score: ({ trace }) => ({ trace: trace.join() }),
    runs,
  });
  const first = Math.max(
    0,
    done.rows.findIndex(({ method, scores }) => method === 'PL' && !scores.converged),
  );
  const traces = done.rows.slice(first, first + 2).map(({ method: series, scores }) => ({
    title: `Figure 1, ${series}`,
    x: 'iteration',
    y: 'log pseudo-likelihood',
    points: scores.trace.split(',').map((y, i) => ({ x: i + 1, y: Number(y), series })),
  }));
  return {
    title: 'Setting 1: convergence',
    note: `${runs} graphs a point. Figure 1 shows the first graph on which PL did not converge, if there was one.`,
    plots: [...traces, ...plotsOf(done, 'Figure 2', 'startNmi', 'converged')],
  };
}

/** Plots of NMI, and of time without the start, along each name of `axes` in turn.
 * @type {(title: string, figure: string, axes: object, options: object, note?: string) => Promise<Experiment>} */
async function comparison(title, figure, axes, options, note = '') {
  const plots = [];
  for (const [x, values] of Object.entries(axes)) {
    const done = await study({ grid: { [x]: values }, ...options });
    plots.push(...['nmi', 'seconds'].flatMap((y) => plotsOf(done, figure, x, y)));
  }
  return { title, note: `${options.runs} graphs a point. ${note}`, plots };
}

/** @type {(runs: number) => Promise<Experiment>} */
function dense(runs) {
  const sample = call('sampleSbm', {
    sizes: ['$blockSize', '$blockSize'],
    connectivity: planted(2, 0.84, 0.06),
  });
  const axes = { blockSize: [200, 300, 400, 500, 600] };
  const note = "The paper's text does not list its sizes.";
  return comparison(
    'Setting 2: small dense graphs',
    'Figure 3',
    axes,
    { sample, methods: afterScp(2, PLAIN), runs },
    note,
  );
}

/** @type {(runs: number, full: boolean) => Promise<Experiment>} */
function sparse(runs, full) {
  const sample = call('sampleSbm', {
    nodeCount: 4000,
    proportions: PROPORTIONS,
    meanDegree: 5,
    outInRatio: 0.05,
  });
  const axes = {
    outInRatio: [0, 0.05, 0.1, 0.15, 0.2],
    meanDegree: [3, 3.5, 4, 4.5, 5],
    nodeCount: full ? [1e3, 1e4, 1e5, 1e6] : [1e3, 1e4, 5e4],
  };
  return comparison('Setting 3: large sparse graphs', 'Figure 4', axes, {
    sample,
    methods: afterScp(3, PLAIN),
    runs,
  });
}

/** @type {(runs: number) => Promise<Experiment>} */
function degreeCorrected(runs) {
  const connectivity = square(3, (a, b) => 0.01 * (1 + (a === b ? a + 2 : 0)));
  const sample = call('sampleDcsbm', { nodeCount: 1200, proportions: PROPORTIONS, connectivity });
  const options = { sample, methods: afterScp(3, CORRECTED), runs };
  return comparison('Section 5.3: degree correction', 'Figure 7', { degreeRatio: [2, 4, 6] }, options);
}

/** @type {(runs: number) => Promise<Experiment>} */
async function nullDensities(runs) {
  const methods = afterScp(3, { PPL: PLAIN.PPL });
  const { rows } = await study({
    grid: { nodeCount: [600, 800, 1200] },
    sample: call('sampleSbm', INFERENCE),
    methods,
    // Blocks come by falling size.
    score: async ({ labels }, { truth }) => ({
      ...PROPORTIONS.map((_, block) => mean(labels.map((label) => label === 2 - block))),
      statistic: (await goodnessOfFit(truth.graph, labels, BY_LIMIT)).statistic,
    }),
    runs,
  });
  const samples = (n, score) =>
    mapValues(methods, (_, name) =>
      rows
        .filter(({ setting, method }) => setting.nodeCount === n && method === name)
        .map((own) => own.scores[score]),
    );
  const gumbel = (t) => {
    const rate = Math.exp(-t / 2) / (2 * Math.sqrt(Math.PI));
    return (rate * Math.exp(-rate)) / 2;
  };
  const plots = [600, 1200].map((n) =>
    densityPlot(`Figure 5, n = ${n}`, 'statistic', samples(n, 'statistic'), [-8, 22], gumbel),
  );
  for (const [block, share] of PROPORTIONS.entries()) {
    const sd = Math.sqrt((share * (1 - share)) / 800);
    const normal = (x) => Math.exp(-(((x - share) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI));
    const range = [share - 5 * sd, share + 5 * sd];
    plots.push(densityPlot(`Figure 6, π${block + 1}`, 'estimate', samples(800, block), range, normal));
  }
  return { title: 'Section 5.2: null distributions', note: `${runs} graphs a plot.`, plots };
}

/** Rejection rates at level 0.05 and coverage at 95%, with PPL labels.
 * @type {(runs: number) => Promise<Experiment>} */
async function calibration(runs) {
  const test = (labels, options) => ({
    name: 'goodnessOfFit',
    labels,
    options: { bootstrap: true, ...options },
  });
  const covers = ({ interval: [low, high] }, truth) => low <= truth && truth <= high;
  const methods = {
    ...afterScp(3, { PPL: PLAIN.PPL }),
    merged: call('fit', { k: 2, ...PLAIN.PPL, init: 'scp' }),
    'size of the deviation test, by its limit': test('PPL', BY_LIMIT),
    'size of the deviation test, bootstrap': test('PPL'),
    'size of the spectral test, bootstrap': test('PPL', { test: 'spectral' }),
    'power of the deviation test at K = 2, bootstrap': test('merged'),
    'power of the spectral test at K = 2, bootstrap': test('merged', { test: 'spectral' }),
    async coverage(graph, run, { results }) {
      const { proportions, connectivity } = await confidenceIntervals(graph, results.PPL.labels, run);
      const cells = connectivity.flatMap((entries, a) =>
        entries.slice(a).map((entry, gap) => covers(entry, INFERENCE.connectivity[a][a + gap])),
      );
      return {
        proportions: mean(proportions.map((entry, a) => covers(entry, PROPORTIONS[2 - a]))),
        connectivity: mean(cells),
      };
    },
  };
  const score = ({ pValue }) => (pValue === undefined ? {} : { rejected: pValue < 0.05 });
  const done = await study({
    grid: { nodeCount: [1200] },
    sample: call('sampleSbm', INFERENCE),
    methods,
    score,
    runs,
  });
  return {
    title: 'Section 5.2: sizes, power and coverage',
    note: `${runs} graphs. The paper plots the distributions and prints no rates.`,
    rows: rowsOf(done, ['rejected', 'proportions', 'connectivity']),
  };
}

/** @type {(graph: Graph) => Promise<Omit<Experiment, 'title'>>} */
async function blogs(graph) {
  const published = { SCP: 0.653, CPL: 0.722, 'DC-PPL': 0.727 };
  const outcomes = await fromScp(graph, 2, { ...PLAIN, ...CORRECTED }, 1);
  const score = ({ labels }) => nmi(labels, graph.attribute('truth'));
  const symmetric = await spectralClustering(graph, { k: 2, method: 'scp' });
  return {
    note: 'The paper puts PL and PPL close to zero.',
    rows: [
      ...Object.entries(outcomes).map(([name, outcome]) => row(name, 'NMI', score(outcome), published[name])),
      row('SCP, symmetric scaling', 'NMI', score(symmetric)),
    ],
  };
}

/** Groups 1 and 2 of the paper's Table 1; the other countries are its group 3. */
const TRADE_GROUPS = [
  'DZA BRB BOL CRI CYP ECU SLV GTM HND ISL JAM MUS NPL OMN PAN PRY PER TTO TUN URY VEN',
  'BEL BRA CAN FRA DEU ITA JPN KOR MEX NLD ESP CHE GBR USA',
];

/** @type {(graph: Graph) => Promise<Omit<Experiment, 'title'>>} */
async function trade(graph) {
  const groups = graph.attribute('iso3').map((code) => TRADE_GROUPS.findIndex((list) => list.includes(code)));
  const rows = [];
  for (const [k, published] of [
    [3, { SCP: 52.13, PPL: 4.59 }],
    [4, { PPL: 2.38 }],
  ]) {
    for (const [name, { labels }] of Object.entries(await fromScp(graph, k, { PPL: PLAIN.PPL }, 1))) {
      const { statistic } = await goodnessOfFit(graph, labels, BY_LIMIT);
      rows.push(row(`${name}, K = ${k}`, 'deviation statistic', statistic, published[name]));
      if (name !== 'PPL' || k !== 3) continue;
      const moved = Math.round(misclassification(labels, groups) * graph.nodeCount);
      rows.push(row('PPL, K = 3', 'countries outside their group of Table 1', moved, 0));
    }
  }
  const { statistic } = await goodnessOfFit(graph, groups, BY_LIMIT);
  rows.push(row('the groups of Table 1', 'deviation statistic', statistic, 4.59));
  return { note: `${graph.nodeCount} countries.`, rows };
}

/** @type {(runs: number) => Promise<Experiment>} */
async function bipartite(runs) {
  const side = { sizes: ['$blockSize', '$blockSize'] };
  const done = await study({
    grid: { blockSize: [200, 300, 400, 500, 600] },
    sample: call('sampleBipartite', { rows: side, columns: side, connectivity: planted(2, 0.12, 0.04) }),
    methods: { PPL: call('fitBipartite', { k: 2 }) },
    score: ({ rows, columns }, { truth }) => ({
      'NMI of the rows': nmi(rows.labels, truth.rowLabels),
      'NMI of the columns': nmi(columns.labels, truth.columnLabels),
    }),
    runs,
  });
  return {
    title: 'Bipartite networks',
    note: `${runs} graphs a point. The paper's settings are in its supplement, which we lack, so these are ours: two equal blocks a side, linked with probability 0.16 if they match and 0.12 if not.`,
    rows: rowsOf(done, ['NMI of the rows', 'NMI of the columns']),
  };
}

export default {
  paper: 'Wang, Zhang, Liu, Zhu and Guo (2023)',
  async run({ full, draws }) {
    const count = draws(5, 100);
    return [
      await convergence(draws(10, 100)),
      await dense(draws(3, 100)),
      await sparse(count, full),
      await nullDensities(draws(40, 1000)),
      await calibration(draws(2, 1000)),
      await degreeCorrected(count),
      await onNetwork('Section 6.1: political blogs', 'polblogs', blogs),
      await onTrade('Section 6.2: international trade', trade),
      await bipartite(count),
    ];
  },
};
