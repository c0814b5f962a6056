import {
  medianRatio,
  misclassification,
  randIndex,
  sampleCorrelated,
  selectK,
  spectralClustering,
} from '../../dist/index.js';
import { mean, onNetwork, onTrade, quantile, repeat, row, square, sweep, uniform } from './study.mjs';

/** @import { Graph } from '../../dist/index.js' */
/** @import { Experiment, Row, Sample } from './study.mjs' */

const SIZES = [60, 90, 120, 150, 60, 90, 120, 150];
const CANDIDATES = Array.from({ length: 18 }, (_, i) => i + 1);
const GROWING = [2, 3, 4, 5, 6, 7, 8];
const NAMES = { clbic: 'CL-BIC', bic: 'BIC', 'variational-bayes': 'VB' };
const EQUAL = [0.1, 0.15, 0.2].map((equal) => ({ equal }));
const DECAYING = [0.4, 0.5, 0.6].map((decaying) => ({ decaying }));
const LOST =
  'Our copy of the paper has lost its table entries, so the grid is ours and only figures from its prose are shown.';

/** @type {(k: number) => number[][]} */
const assortative = (k) => square(k, (a, b) => (a === b ? 0.35 : 0.05));
/** @type {(k: number) => number[][]} */
const withHubs = (k) => square(k, (a, b) => (a === b || Math.max(a, b) === k - 1 ? 0.35 : 0.05));
/** @type {(k: number, shape: (k: number) => number[][], correlations: object, seed: number) => Promise<Sample>} */
const samplePlain = (k, shape, correlations, seed) =>
  sampleCorrelated({ sizes: SIZES.slice(0, k), connectivity: shape(k), ...correlations, seed });

/** The largest component, with its nodes' labels and ω. `effect` turns two uniform numbers into an ω.
 * @type {(k: number, setting: object, effect: (u: number, v: number) => number, seed: number) => Promise<Sample>} */
async function sampleCorrected(k, { gamma, correlation }, effect, seed) {
  const sizes = SIZES.slice(0, k);
  const omega = Array.from({ length: sizes.reduce((a, b) => a + b) }, (_, i) =>
    effect(uniform(seed, i), uniform(seed, i, 'kind')),
  );
  const connectivity = square(k, (a, b) => gamma * (a === b ? 7 : 1));
  const whole = await sampleCorrelated({ sizes, connectivity, degreeParameters: omega, correlation, seed });
  const graph = whole.graph.largestComponent();
  return {
    graph,
    connectivity,
    labels: graph.ids.map((i) => whole.labels[i]),
    omega: graph.ids.map((i) => omega[i]),
  };
}

/** @type {(graph: Graph, criterion: string, model: string, seed: number) => Promise<object>} */
function choose(graph, criterion, model, seed) {
  const spectral = model === 'sbm' ? 'laplacian' : 'score';
  return selectK(graph, { criterion, model, candidates: CANDIDATES, method: spectral, seed });
}

/** @type {(graph: Graph, criteria: string[], model: string, seed: number) => Promise<Record<string, number>>} */
async function choices(graph, criteria, model, seed) {
  const chosen = {};
  for (const criterion of criteria)
    chosen[NAMES[criterion]] = (await choose(graph, criterion, model, seed)).k;
  return chosen;
}

/** How often K is right, and the median and robust spread of the error when it is not.
 * @type {(setting: string, name: string, chosen: number[], k: number, published?: number[]) => Row[]} */
function summary(setting, name, chosen, k, published = []) {
  const errors = chosen.filter((value) => value !== k).map((value) => value - k);
  const share = row(setting, `${name}: share correct`, 1 - errors.length / chosen.length, published[0]);
  if (errors.length === 0) return [share];
  return [
    share,
    row(setting, `${name}: median deviation`, quantile(errors, 0.5), published[1]),
    row(setting, `${name}: robust SD`, (quantile(errors, 0.75) - quantile(errors, 0.25)) / 1.349),
  ];
}

/** @type {(setting: object) => string} */
const nameOf = (setting) =>
  JSON.stringify(setting).replace(/[{}"]/g, '').replaceAll(':', ' ').replaceAll(',', ', ');

/** @type {(simulation: object, count: number) => Promise<Experiment>} */
async function table({ title, settings, sample, rival = 'bic', model = 'sbm', published = {} }, count) {
  const rows = [];
  for (const setting of settings) {
    const chosen = await repeat(count, async (seed) =>
      choices((await sample(setting, seed)).graph, ['clbic', rival], model, seed),
    );
    for (const [name, values] of Object.entries(chosen))
      rows.push(...summary(nameOf(setting), name, values, 4, published[nameOf(setting)]?.[name]));
  }
  return { title, note: `${count} graphs a setting. ${LOST}`, rows };
}

const TABLES = [
  {
    title: 'Simulation 1: correlation across all blocks',
    settings: [...EQUAL, ...DECAYING].map((correlation) => ({ correlation })),
    sample: (setting, seed) => samplePlain(4, assortative, setting, seed),
  },
  {
    title: 'Simulation 2: blockwise correlation',
    settings: [
      ...[...EQUAL, ...DECAYING].map((within) => ({ within })),
      ...EQUAL.slice(0, 2).flatMap((within) => DECAYING.map((between) => ({ within, between }))),
    ],
    sample: (setting, seed) => samplePlain(4, assortative, setting, seed),
    published: { 'within decaying 0.6': { 'CL-BIC': [1], BIC: [0.14] } },
  },
  {
    title: 'Simulation 3: a community of hubs',
    settings: [{ equal: 0 }, ...EQUAL, ...DECAYING].map((within) => ({ within })),
    sample: (setting, seed) => samplePlain(4, withHubs, setting, seed),
    rival: 'variational-bayes',
    published: { 'within equal 0.2': { 'CL-BIC': [0.85], VB: [0, 5] } },
  },
  {
    title: 'Simulation 4: degree correction',
    settings: [...[0.2, 0.3, 0.4].map((equal) => ({ equal })), ...DECAYING].flatMap((correlation) =>
      [0.02, 0.03].map((gamma) => ({ correlation, gamma })),
    ),
    sample: (setting, seed) =>
      sampleCorrected(4, setting, (u, kind) => (kind < 0.8 ? 2 * u : kind < 0.9 ? 2 / 11 : 20 / 11), seed),
    model: 'dcsbm',
  },
];

/** @type {(count: number) => Promise<Experiment>} */
async function growingK(count) {
  const plots = [];
  for (const [simulation, shape, setting, rival] of [
    [1, assortative, { correlation: { equal: 0.1 } }, 'bic'],
    [2, assortative, { within: { equal: 0.1 } }, 'bic'],
    [3, withHubs, { within: { decaying: 0.6 } }, 'variational-bayes'],
  ]) {
    const points = await sweep(GROWING, count, async (k, seed) => {
      const chosen = await choices(
        (await samplePlain(k, shape, setting, seed)).graph,
        ['clbic', rival],
        'sbm',
        seed,
      );
      return Object.fromEntries(Object.entries(chosen).map(([name, value]) => [name, value === k]));
    });
    plots.push({
      title: `Simulation ${simulation}, ${nameOf(setting)}`,
      x: 'true K',
      y: 'share correct',
      points,
    });
  }
  return {
    title: 'Figure 1: a growing number of communities',
    note: `${count} graphs a point. In simulation 3 the last community holds the hubs.`,
    plots,
  };
}

/** The relative Frobenius error of the expected adjacency matrix, as estimated from `guess`.
 * @type {(truth: Sample & { omega: number[] }, guess: Int32Array) => number} */
function estimationError({ graph, labels, omega, connectivity }, guess) {
  const edges = square(connectivity.length, () => 0);
  const { source, target } = graph.edges();
  source.forEach((i, edge) => {
    edges[guess[i]][guess[target[edge]]]++;
    edges[guess[target[edge]]][guess[i]]++;
  });
  const volumes = edges.map((counts) => counts.reduce((a, b) => a + b));
  const shares = graph.degrees.map((degree, i) => degree / volumes[guess[i]]);
  let error = 0;
  let norm = 0;
  for (let i = 0; i < graph.nodeCount; i++) {
    for (let j = 0; j < i; j++) {
      const truth = omega[i] * omega[j] * connectivity[labels[i]][labels[j]];
      error += (shares[i] * shares[j] * edges[guess[i]][guess[j]] - truth) ** 2;
      norm += truth ** 2;
    }
  }
  return Math.sqrt(error / norm);
}

/** @type {(count: number) => Promise<Experiment>} */
async function growingCorrected(count) {
  const rows = [];
  for (const k of GROWING) {
    const { clbic, bic, ...measures } = await repeat(count, async (seed) => {
      const sample = await sampleCorrected(
        k,
        { gamma: 0.03, correlation: { equal: 0.2 } },
        (u) => 0.2 + 1.6 * u,
        seed,
      );
      const score = await spectralClustering(sample.graph, { k, method: 'score', seed });
      const result = {
        'SCORE: misclustering rate': misclassification(score.labels, sample.labels),
        'oracle error': estimationError(sample, sample.labels),
        'SCORE: estimation error': estimationError(sample, score.labels),
      };
      for (const criterion of ['clbic', 'bic']) {
        const { fit } = await choose(sample.graph, criterion, 'dcsbm', seed);
        result[criterion] = fit.k;
        result[`${NAMES[criterion]}: Rand index`] = randIndex(fit.labels, sample.labels);
        if (fit.k > 1) result[`${NAMES[criterion]}: median ratio`] = medianRatio(sample.graph, fit.labels);
      }
      return result;
    });
    rows.push(
      ...summary(`K = ${k}`, 'CL-BIC', clbic, k),
      ...summary(`K = ${k}`, 'BIC', bic, k),
      ...Object.entries(measures).map(([measure, values]) => row(`K = ${k}`, measure, mean(values))),
    );
  }
  return {
    title: 'Table 5: degree correction and a growing K',
    note: `${count} graphs a setting. Our copy of the paper has lost the table's entries.`,
    rows,
  };
}

/** @type {(graph: Graph) => Promise<Omit<Experiment, 'title'>>} */
async function trade(graph) {
  const rows = [];
  for (const [criterion, k] of Object.entries({ clbic: 3, bic: 10, 'variational-bayes': 7 }))
    rows.push(row(NAMES[criterion], 'K', (await choose(graph, criterion, 'sbm', 1)).k, k));
  return { note: `The largest component, of ${graph.nodeCount} countries.`, rows };
}

/** @type {(graph: Graph) => Promise<Omit<Experiment, 'title'>>} */
async function school(graph) {
  const rows = [];
  for (const [criterion, k, rand, ratio] of [
    ['clbic', 6, 0.811, 40.8],
    ['bic', 9, 0.81, 33.3],
  ]) {
    const { fit } = await choose(graph, criterion, 'dcsbm', 1);
    rows.push(
      row(NAMES[criterion], 'K', fit.k, k),
      row(NAMES[criterion], 'Rand index with grade', randIndex(fit.labels, graph.attribute('grade')), rand),
      row(NAMES[criterion], 'median ratio, inner edges twice', 2 * medianRatio(graph, fit.labels), ratio),
    );
  }
  const { right } = await repeat(20, async (seed) => ({
    right: (await choose(graph, 'clbic', 'dcsbm', seed)).k === 6,
  }));
  rows.push(row(NAMES.clbic, 'share of 20 seeds that give 6', mean(right)));
  return {
    note: "medianRatio counts each edge once, as equation 11 does. The authors' code counts inner edges twice, and so does this table.",
    rows,
  };
}

export default {
  paper: 'Saldaña, Yu and Feng (2017)',
  async run({ draws }) {
    const count = draws(2, 200);
    const experiments = [];
    for (const simulation of TABLES) experiments.push(await table(simulation, count));
    return [
      ...experiments,
      await growingK(count),
      await growingCorrected(count),
      await onTrade('International trade', trade),
      await onNetwork('School friendships', 'addhealth7', school),
    ];
  },
};
