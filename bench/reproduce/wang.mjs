import {
  confidenceIntervals,
  fit,
  fitBipartite,
  goodnessOfFit,
  misclassification,
  nmi,
  sampleBipartite,
  sampleDcsbm,
  sampleSbm,
  spectralClustering,
} from '../../dist/index.js';
import {
  eachMethod,
  mean,
  onNetwork,
  onTrade,
  repeat,
  row,
  square,
  sweep,
  timedLabels,
  uniform,
} from './study.mjs';

/** @import { Graph } from '../../dist/index.js' */
/** @import { Experiment, Outcome, Plot, Sample } from './study.mjs' */

const PROPORTIONS = [0.2, 0.3, 0.5];
const PLAIN = { PL: { model: 'sbm', method: 'pl' }, PPL: { model: 'sbm', method: 'ppl' } };
const CORRECTED = { CPL: { model: 'dcsbm', method: 'pl' }, 'DC-PPL': { model: 'dcsbm', method: 'ppl' } };
/** @type {(k: number, base: number, extra: number) => number[][]} */
const planted = (k, base, extra) => square(k, (a, b) => base + (a === b ? extra : 0));
const BY_LIMIT = { bootstrap: false };
const INFERENCE = { proportions: PROPORTIONS, connectivity: planted(3, 0.12, 0.08) };

/** SCP, scaled as in the authors' code, and each method started from it.
 * @type {(graph: Graph, k: number, methods: Record<string, object>, seed: number) => Promise<Record<string, Outcome>>} */
async function fromScp(graph, k, methods, seed) {
  const outcomes = {
    SCP: await timedLabels(() =>
      spectralClustering(graph, { k, method: 'scp', scaling: 'random-walk', seed }),
    ),
  };
  for (const [name, method] of Object.entries(methods))
    outcomes[name] = await timedLabels(() => fit(graph, { k, ...method, init: outcomes.SCP.labels }));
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

/** @type {(count: number) => Promise<Experiment>} */
async function convergence(count) {
  const plots = [];
  let example;
  for (const [k, base, extra] of [
    [2, 0.13, 0.07],
    [5, 0.1, 0.13],
  ]) {
    const points = await sweep([0.1, 0.2, 0.3, 0.4, 0.5], count, async (target, seed) => {
      const { graph, labels } = await sampleSbm({
        sizes: Array(k).fill(500 / k),
        connectivity: planted(k, base, extra),
        seed,
      });
      const options = { k, init: noisyLabels(labels, k, target, seed), maxIterations: 60, tolerance: 1e-6 };
      const fits = {
        PL: await fit(graph, { ...options, ...PLAIN.PL }),
        PPL: await fit(graph, { ...options, ...PLAIN.PPL }),
      };
      if (!example || (example.PL.converged && !fits.PL.converged)) example = fits;
      return eachMethod(fits, (result) => result.converged);
    });
    plots.push({ title: `Figure 2, K = ${k}`, x: 'NMI of the start', y: 'share converged', points });
  }
  const traces = Object.entries(example).map(([series, { trace }]) => ({
    title: `Figure 1, ${series}`,
    x: 'iteration',
    y: 'log pseudo-likelihood',
    points: trace.map((y, i) => ({ x: i + 1, y, series })),
  }));
  return {
    title: 'Setting 1: convergence',
    note: `${count} graphs a point. Figure 1 shows the first graph on which PL did not converge, if there was one.`,
    plots: [...traces, ...plots],
  };
}

/** The plots of NMI and of time as x varies.
 * @type {(title: string, x: string, xs: number[], count: number, sample: (x: number, seed: number) => Promise<Sample>, methods?: object) => Promise<Plot[]>} */
async function comparison(title, x, xs, count, sample, methods = PLAIN) {
  const points = await sweep(xs, count, async (value, seed) => {
    const { graph, labels, connectivity } = await sample(value, seed);
    const outcomes = await fromScp(graph, connectivity.length, methods, seed);
    const times = Object.keys(methods).map((name) => [`${name} time`, outcomes[name].seconds]);
    return {
      ...eachMethod(outcomes, (outcome) => nmi(outcome.labels, labels)),
      ...Object.fromEntries(times),
    };
  });
  const times = points.filter(({ series }) => series.endsWith(' time'));
  const scores = points.filter((point) => !times.includes(point));
  return [
    { title, x, y: 'NMI', points: scores },
    { title: `${title}, time without the start`, x, y: 'seconds', points: times },
  ];
}

/** @type {(count: number) => Promise<Experiment>} */
async function dense(count) {
  const sample = (n, seed) =>
    sampleSbm({ sizes: [n / 2, n / 2], connectivity: planted(2, 0.84, 0.06), seed });
  return {
    title: 'Setting 2: small dense graphs',
    note: `${count} graphs a point. The paper's text does not list its sizes.`,
    plots: await comparison('Figure 3', 'nodes', [400, 600, 800, 1000, 1200], count, sample),
  };
}

/** @type {(count: number, full: boolean) => Promise<Experiment>} */
async function sparse(count, full) {
  const varying = (key) => (value, seed) =>
    sampleSbm({
      nodeCount: 4000,
      proportions: PROPORTIONS,
      meanDegree: 5,
      outInRatio: 0.05,
      [key]: value,
      seed,
    });
  const sizes = full ? [1e3, 1e4, 1e5, 1e6] : [1e3, 1e4, 5e4];
  const plots = [];
  for (const [x, key, values] of [
    ['out-in ratio', 'outInRatio', [0, 0.05, 0.1, 0.15, 0.2]],
    ['mean degree', 'meanDegree', [3, 3.5, 4, 4.5, 5]],
    ['nodes', 'nodeCount', sizes],
  ]) {
    plots.push(...(await comparison(`Figure 4, by ${x}`, x, values, count, varying(key))));
  }
  return { title: 'Setting 3: large sparse graphs', note: `${count} graphs a point.`, plots };
}

/** Histograms of the samples over 20 bins, beside the limiting density.
 * @type {(title: string, x: string, samples: Record<string, number[]>, range: number[], limit: (x: number) => number) => Plot} */
function densityPlot(title, x, samples, [low, high], limit) {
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

/** A graph of section 5.2, with the labels of SCP and PPL.
 * @type {(nodeCount: number, seed: number) => Promise<object>} */
async function inferenceDraw(nodeCount, seed) {
  const sample = await sampleSbm({ nodeCount, ...INFERENCE, seed });
  const outcomes = await fromScp(sample.graph, 3, { PPL: PLAIN.PPL }, seed);
  return { graph: sample.graph, ...eachMethod(outcomes, (outcome) => outcome.labels) };
}

/** @type {(count: number) => Promise<Experiment>} */
async function nullDensities(count) {
  const gumbel = (t) => {
    const rate = Math.exp(-t / 2) / (2 * Math.sqrt(Math.PI));
    return (rate * Math.exp(-rate)) / 2;
  };
  const plots = [];
  for (const n of [600, 1200]) {
    const statistics = await repeat(count, async (seed) => {
      const { graph, SCP, PPL } = await inferenceDraw(n, seed);
      return {
        SCP: (await goodnessOfFit(graph, SCP, BY_LIMIT)).statistic,
        PPL: (await goodnessOfFit(graph, PPL, BY_LIMIT)).statistic,
      };
    });
    plots.push(densityPlot(`Figure 5, n = ${n}`, 'statistic', statistics, [-8, 22], gumbel));
  }
  const n = 800;
  const draws = await repeat(count, async (seed) => {
    const { SCP, PPL } = await inferenceDraw(n, seed);
    return { SCP, PPL };
  });
  for (const [block, share] of PROPORTIONS.entries()) {
    // Blocks come by falling size.
    const shares = eachMethod(draws, (all) =>
      all.map((labels) => mean(labels.map((label) => label === 2 - block))),
    );
    const sd = Math.sqrt((share * (1 - share)) / n);
    const normal = (x) => Math.exp(-(((x - share) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI));
    plots.push(
      densityPlot(`Figure 6, π${block + 1}`, 'estimate', shares, [share - 5 * sd, share + 5 * sd], normal),
    );
  }
  return { title: 'Section 5.2: null distributions', note: `${count} graphs a plot.`, plots };
}

/** Rejection rates at level 0.05 and coverage at 95%, with PPL labels on 1,200 nodes.
 * @type {(count: number) => Promise<Experiment>} */
async function calibration(count) {
  const rates = await repeat(count, async (seed) => {
    const { graph, PPL } = await inferenceDraw(1200, seed);
    const merged = (await fit(graph, { k: 2, ...PLAIN.PPL, init: 'scp', seed })).labels;
    const rejects = async (labels, options) =>
      (await goodnessOfFit(graph, labels, { ...options, seed })).pValue < 0.05;
    const { proportions, connectivity } = await confidenceIntervals(graph, PPL);
    const covers = ({ interval: [low, high] }, truth) => low <= truth && truth <= high;
    return {
      'size of the deviation test, by its limit': await rejects(PPL, BY_LIMIT),
      'size of the deviation test, bootstrap': await rejects(PPL, { bootstrap: true }),
      'size of the spectral test, bootstrap': await rejects(PPL, { test: 'spectral', bootstrap: true }),
      'power of the deviation test at K = 2, bootstrap': await rejects(merged, { bootstrap: true }),
      'power of the spectral test at K = 2, bootstrap': await rejects(merged, {
        test: 'spectral',
        bootstrap: true,
      }),
      'coverage of the proportions': mean(proportions.map((entry, a) => covers(entry, PROPORTIONS[2 - a]))),
      'coverage of the connectivity': mean(
        connectivity.flatMap((entries, a) =>
          entries.slice(a).map((entry, gap) => covers(entry, INFERENCE.connectivity[a][a + gap])),
        ),
      ),
    };
  });
  return {
    title: 'Section 5.2: sizes, power and coverage',
    note: `${count} graphs. The paper plots the distributions and prints no rates.`,
    rows: Object.entries(rates).map(([measure, values]) => row('n = 1,200', measure, mean(values))),
  };
}

/** @type {(count: number) => Promise<Experiment>} */
async function degreeCorrected(count) {
  const connectivity = square(3, (a, b) => 0.01 * (1 + (a === b ? a + 2 : 0)));
  const sample = (degreeRatio, seed) =>
    sampleDcsbm({ nodeCount: 1200, proportions: PROPORTIONS, connectivity, degreeRatio, seed });
  const [scores] = await comparison('Figure 7', 'm', [2, 4, 6], count, sample, CORRECTED);
  return { title: 'Section 5.3: degree correction', note: `${count} graphs a point.`, plots: [scores] };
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

/** @type {(count: number) => Promise<Experiment>} */
async function bipartite(count) {
  const points = await sweep([400, 600, 800, 1000, 1200], count, async (size, seed) => {
    const side = { sizes: [size / 2, size / 2] };
    const sample = await sampleBipartite({
      rows: side,
      columns: side,
      connectivity: planted(2, 0.12, 0.04),
      seed,
    });
    const { rows, columns } = await fitBipartite(sample.graph, { k: 2, sides: sample.sides, seed });
    return { rows: nmi(rows.labels, sample.rowLabels), columns: nmi(columns.labels, sample.columnLabels) };
  });
  return {
    title: 'Bipartite networks',
    note: `${count} graphs a point. The paper's settings are in its supplement, which we lack, so these are ours: two equal blocks a side, linked with probability 0.16 if they match and 0.12 if not.`,
    rows: points.map(({ x, y, series }) => row(`${x} nodes a side`, `NMI of the ${series}`, y)),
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
