import { medianRatio, randIndex, sampleCorrelated, selectK } from '../../dist/index.js';
import {
  call,
  mean,
  nameOf,
  onNetwork,
  onTrade,
  plotsOf,
  repeat,
  row,
  rowsOf,
  square,
  study,
  uniform,
  valuesOf,
} from './study.mjs';

/** @import { Graph, Study } from '../../dist/index.js' */
/** @import { Experiment, Row } from './study.mjs' */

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
/** @type {(shape: (k: number) => number[][]) => (setting: object) => Promise<object>} */
const plain =
  (shape) =>
  ({ k = 4, edges, seed }) =>
    sampleCorrelated({ sizes: SIZES.slice(0, k), connectivity: shape(k), ...edges, seed });

/** The largest component, with its nodes' labels and ω. `effect` turns two uniform numbers into an ω.
 * @type {(setting: object, effect: (u: number, v: number) => number) => Promise<object>} */
async function sampleCorrected({ k = 4, gamma, correlation, seed }, effect) {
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

/** @type {(criterion: string, model: string) => object} */
const choice = (criterion, model) => ({
  criterion,
  model,
  candidates: CANDIDATES,
  method: model === 'sbm' ? 'laplacian' : 'score',
});
/** @type {(graph: Graph, criterion: string, model: string, seed: number) => Promise<object>} */
const choose = (graph, criterion, model, seed) => selectK(graph, { ...choice(criterion, model), seed });
/** @type {(rival: string, model?: string) => Record<string, object>} */
const against = (rival, model = 'sbm') =>
  Object.fromEntries(['clbic', rival].map((name) => [NAMES[name], call('selectK', choice(name, model))]));

/** @type {(values: number[], share: number) => number} */
function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}

/** The median and the robust spread of the error in K, where there is one.
 * @type {(done: Study, published?: object) => Row[]} */
function deviations(done, published) {
  return done.summary.flatMap((own) => {
    const chosen = own.score === 'k' ? valuesOf(done, own) : [];
    const errors = chosen.map((k) => k - (own.setting.k ?? 4)).filter(Boolean);
    if (errors.length === 0) return [];
    const [setting, name] = [nameOf(own.setting), own.method];
    return [
      row(setting, `${name}: median deviation`, quantile(errors, 0.5), published?.[setting]?.[name][1]),
      row(setting, `${name}: robust SD`, (quantile(errors, 0.75) - quantile(errors, 0.25)) / 1.349),
    ];
  });
}

/** @type {(simulation: object, runs: number) => Promise<Experiment>} */
async function table({ title, published = {}, ...simulation }, runs) {
  const done = await study({ methods: against('bic'), ...simulation, runs });
  const right = rowsOf(done, ['rightK'], ({ setting, method }) => published[nameOf(setting)]?.[method][0]);
  return {
    title,
    note: `${runs} graphs a setting. ${LOST}`,
    rows: [...right, ...deviations(done, published)],
  };
}

const TABLES = [
  {
    title: 'Simulation 1: correlation across all blocks',
    grid: { edges: [...EQUAL, ...DECAYING].map((correlation) => ({ correlation })) },
    sample: plain(assortative),
  },
  {
    title: 'Simulation 2: blockwise correlation',
    grid: {
      edges: [
        ...[...EQUAL, ...DECAYING].map((within) => ({ within })),
        ...EQUAL.slice(0, 2).flatMap((within) => DECAYING.map((between) => ({ within, between }))),
      ],
    },
    sample: plain(assortative),
    published: { 'edges within decaying 0.6': { 'CL-BIC': [1], BIC: [0.14] } },
  },
  {
    title: 'Simulation 3: a community of hubs',
    grid: { edges: [{ equal: 0 }, ...EQUAL, ...DECAYING].map((within) => ({ within })) },
    sample: plain(withHubs),
    methods: against('variational-bayes'),
    published: { 'edges within equal 0.2': { 'CL-BIC': [0.85], VB: [0, 5] } },
  },
  {
    title: 'Simulation 4: degree correction',
    grid: { correlation: [...[0.2, 0.3, 0.4].map((equal) => ({ equal })), ...DECAYING], gamma: [0.02, 0.03] },
    sample: (setting) =>
      sampleCorrected(setting, (u, kind) => (kind < 0.8 ? 2 * u : kind < 0.9 ? 2 / 11 : 20 / 11)),
    methods: against('bic', 'dcsbm'),
  },
];

/** @type {(runs: number) => Promise<Experiment>} */
async function growingK(runs) {
  const plots = [];
  for (const [simulation, shape, edges, rival] of [
    [1, assortative, { correlation: { equal: 0.1 } }, 'bic'],
    [2, assortative, { within: { equal: 0.1 } }, 'bic'],
    [3, withHubs, { within: { decaying: 0.6 } }, 'variational-bayes'],
  ]) {
    const done = await study({
      grid: { k: GROWING, edges: [edges] },
      sample: plain(shape),
      methods: against(rival),
      runs,
    });
    plots.push(...plotsOf(done, `Simulation ${simulation}`, 'k', 'rightK'));
  }
  return {
    title: 'Figure 1: a growing number of communities',
    note: `${runs} graphs a point. In simulation 3 the last community holds the hubs.`,
    plots,
  };
}

/** The relative Frobenius error of the expected adjacency matrix, as estimated from `guess`.
 * @type {(truth: object, guess: Int32Array) => number} */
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

/** @type {(runs: number) => Promise<Experiment>} */
async function growingCorrected(runs) {
  const done = await study({
    grid: { k: GROWING },
    sample: (setting) =>
      sampleCorrected({ ...setting, gamma: 0.03, correlation: { equal: 0.2 } }, (u) => 0.2 + 1.6 * u),
    methods: {
      ...against('bic', 'dcsbm'),
      SCORE: call('spectralClustering', { k: '$k', method: 'score' }),
      oracle: (_graph, _run, { truth }) => ({ estimationError: estimationError(truth, truth.labels) }),
    },
    score({ labels, fit }, { truth }) {
      if (!fit) return labels ? { estimationError: estimationError(truth, labels) } : {};
      const ratio = fit.k > 1 ? medianRatio(truth.graph, fit.labels) : null;
      return { randIndex: randIndex(fit.labels, truth.labels), medianRatio: ratio };
    },
    runs,
  });
  return {
    title: 'Table 5: degree correction and a growing K',
    note: `${runs} graphs a setting. Our copy of the paper has lost the table's entries.`,
    rows: [
      ...rowsOf(done, ['rightK', 'misclassification', 'estimationError', 'randIndex', 'medianRatio']),
      ...deviations(done),
    ],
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
