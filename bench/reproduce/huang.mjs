// The experiments of Huang, Sun and Feng (2024): sections 7 and 8, and the supplement's choice of covariates.
import {
  ari,
  covariate,
  fit,
  fitCovariates,
  Graph,
  misclassification,
  nmi,
  readGraph,
  sampleCovariates,
  sampleDcsbm,
  spectralClustering,
} from '../../dist/index.js';
import { denseSetting, GAMMA, plantedRates, randomDraws, symmetric } from './huang-settings.mjs';
import { call, dataPath, densityPlot, mapValues, nameOf, plotsOf, row, rowsOf, study } from './study.mjs';

/** @import { Effort, Experiment } from './study.mjs' */

const PAPERS_ESTIMATE = { k: 1, method: 'plem' };

const TABLE_1 = [
  { n: 100, means: [0.393, 0.796, 1.206, 1.596, 2.005], deviations: [0.0471, 0.0345, 0.056, 0.041, 0.0454] },
  { n: 300, means: [0.399, 0.801, 1.198, 1.603, 2.003], deviations: [0.0198, 0.016, 0.0256, 0.018, 0.0213] },
  { n: 500, means: [0.399, 0.8, 1.197, 1.599, 2.002], deviations: [0.0147, 0.0117, 0.0162, 0.0148, 0.0155] },
];

/** @type {(runs: number) => Promise<Experiment>} */
async function estimation(runs) {
  const methods = { PLEM: call('fitCovariates', PAPERS_ESTIMATE) };
  const done = await study({ grid: { n: TABLE_1.map(({ n }) => n) }, sample: denseSetting, methods, runs });
  const names = GAMMA.map((_, a) => `z${a + 1}`);
  const rows = done.summary.flatMap(({ setting, score, mean, standardError, deviation }) => {
    const a = names.findIndex((name) => score === `${name}.estimate`);
    const { means, deviations } = TABLE_1.find(({ n }) => n === setting.n);
    if (a < 0) return [];
    return [
      { ...row(nameOf(setting), `mean of γ${a + 1}`, mean, means[a]), error: standardError },
      row(nameOf(setting), `s.d. of γ${a + 1}`, deviation, deviations[a]),
    ];
  });
  const normal = (x) => Math.exp(-(x ** 2) / 2) / Math.sqrt(2 * Math.PI);
  const plots = names.slice(0, 3).map((name, a) => {
    const simulated = done.rows
      .slice(-runs)
      .map(({ scores }) => scores[`${name}.error`] / scores[`${name}.standardError`]);
    return densityPlot(
      `Figure 2: γ${a + 1}, n = 500`,
      'error in standard errors',
      { simulated },
      [-4, 4],
      normal,
    );
  });
  rows.push(
    ...rowsOf(
      done,
      names.map((name) => `${name}.covered`),
    ),
  );
  return { title: 'Table 1 and Figure 2: estimating γ', note: `${runs} draws.`, rows, plots };
}

/** @type {(graph: Graph) => Graph} */
const binary = (graph) =>
  graph.weighted
    ? Graph.fromEdges({ ...graph.edges(), weight: undefined }, { nodeCount: graph.nodeCount })
    : graph;
const adjusted =
  (method) =>
  (graph, run, { truth }) =>
    fitCovariates(graph, truth.covariates, { k: 2, method, ...run });
/** By the paper's names. */
const METHODS = {
  default: adjusted('auto'),
  'PCABM.PL': adjusted('scwa-plem'),
  'PCABM.SCWA': adjusted('scwa'),
  'SBM.MLE': (graph, run) =>
    fit(binary(graph), { k: 2, model: 'sbm', method: 'greedy', init: 'scp', ...run }),
  'SBM.SC': (graph, run) => spectralClustering(graph, { k: 2, method: 'laplacian', ...run }),
  'DCBM.MLE': (graph, run) =>
    fit(graph, { k: 2, model: 'dcsbm', method: 'greedy', init: 'spherical', ...run }),
  SCORE: (graph, run) => spectralClustering(graph, { k: 2, method: 'score', ...run }),
};

const SIZES = [200, 400, 600, 800, 1000];
const DENSITIES = [2, 3, 4, 5, 6];
const BASELINES =
  "The MLE baselines are this package's greedy search from a spectral start, not the paper's tabu search.";

/** One plot along the first name of the grid.
 * @type {(title: string, grid: object, options: object, y?: string) => Promise<object>} */
const panel = async (title, grid, options, y = 'ari') =>
  plotsOf(await study({ grid, methods: METHODS, ...options }), title, Object.keys(grid)[0], y)[0];

/** @type {(runs: number) => Promise<Experiment>} */
async function detection(runs) {
  const options = { sample: denseSetting, runs };
  const methods = {
    start(_graph, { seed }, { setting, truth }) {
      const { uniform } = randomDraws(seed);
      return truth.labels.map((label) => (uniform() < setting.startAccuracy ? label : 1 - label));
    },
    PLEM: call('fitCovariates', { k: 2, method: 'plem' }, 'start'),
    SCWA: METHODS['PCABM.SCWA'],
  };
  const starts = { startAccuracy: [0.5, 0.6, 0.7, 0.8, 0.9, 1], n: [200], density: [2], strength: [1.5] };
  const plots = [
    await panel('Figure 3a', { n: SIZES, strength: [1.2] }, options),
    await panel('Figure 3b', { density: DENSITIES, n: [200], strength: [1.2] }, options),
    await panel('Figure 3c', { strength: [0, 0.4, 0.8, 1.2, 1.6, 2], n: [200] }, options),
    await panel('Figure 3d', starts, { ...options, methods }, 'misclassification'),
  ];
  const note = `${runs} draws. The density is the paper's c_ρ, and the strength its c_γ. ${BASELINES}`;
  return { title: 'Figure 3: finding communities', note, plots };
}

/** @type {(runs: number) => Promise<Experiment>} */
async function degreeCorrection(runs) {
  const sample = async ({ n, density, seed }) => {
    const { uniform } = randomDraws(seed);
    const degreeParameters = Array.from({ length: n }, () => (uniform() < 0.5 ? 1 : 4));
    const connectivity = plantedRates(n, 2, density);
    const drawn = await sampleDcsbm({ nodeCount: n, connectivity, degreeParameters, weighted: true, seed });
    return { ...drawn, covariates: { degree: covariate.logDegree() } };
  };
  const plots = [
    await panel('Figure 4a', { n: SIZES, density: [3] }, { sample, runs }),
    await panel('Figure 4b', { density: DENSITIES, n: [200] }, { sample, runs }),
  ];
  return { title: 'Figure 4: degree-corrected graphs', note: `${runs} draws. ${BASELINES}`, plots };
}

/** For K = 2, 3 and 4: the shares with the right K, and with at least that. */
const TABLE_2 = {
  snll: { options: { method: 'scwa', loss: 'snll' }, rightK: [0.97, 1, 0.92], enough: [1, 1, 1] },
  'scaled L2': { options: { method: 'scwa', loss: 'l2' }, rightK: [0.97, 1, 0.93], enough: [1, 1, 0.93] },
  'default, by evidence': {},
};

/** @type {(runs: number) => Promise<Experiment>} */
async function choosingK(runs) {
  const done = await study({
    grid: { n: [1000], k: [2, 3, 4] },
    sample: denseSetting,
    methods: mapValues(TABLE_2, ({ options }) =>
      call('fitCovariates', { ...options, candidates: [1, 2, 3, 4, 5, 6] }),
    ),
    score: ({ k }, { setting }) => ({ enough: k >= setting.k }),
    runs,
  });
  const published = ({ setting, method, score }) => TABLE_2[method][score]?.[setting.k - 2];
  return {
    title: 'Table 2: choosing K',
    note: `${runs} draws.`,
    rows: rowsOf(done, ['rightK', 'enough'], published),
  };
}

/** @type {(runs: number) => Promise<Experiment>} */
async function choosingCovariates(runs) {
  const n = 500;
  const sample = async ({ r, seed }) => {
    const { poisson } = randomDraws(seed);
    const real = covariate.matrix(symmetric(n, () => poisson(0.09)));
    const model = { connectivity: plantedRates(n, 2, 4), covariates: { real }, coefficients: { real: 2 } };
    const { graph, labels } = await sampleCovariates({ nodeCount: n, ...model, seed });
    const pull = (0.6 * r) / Math.sqrt(1 - r * r);
    const spurious = covariate.matrix(
      symmetric(n, (i, j) => poisson(0.09) + pull * (labels[i] === labels[j] ? 0.5 : -0.5)),
    );
    return { graph, labels, covariates: { real, spurious } };
  };
  const grid = { r: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9] };
  const done = await study({
    grid,
    sample,
    methods: { selection: call('selectCovariates', { k: 2, method: 'cross-validation' }) },
    runs,
  });
  const rows = rowsOf(done, ['real.selected', 'spurious.selected']);
  return { title: 'Supplement: choosing covariates', note: `${runs} draws.`, rows };
}

/** @type {(path: string | undefined) => Promise<Experiment>} */
async function blogs(path) {
  const title = 'Table 3: political blogs';
  if (!path) return { title, note: 'polblogs.gml is absent.' };
  const graph = await readGraph(path, { largestComponent: true });
  const truth = graph.attribute('value');
  const rows = [];
  for (const method of ['auto', 'scwa-plem']) {
    const { labels, coefficients } = await fitCovariates(
      graph,
      { degree: covariate.logDegree() },
      { k: 2, method },
    );
    const errors = Math.round(misclassification(labels, truth) * graph.nodeCount);
    const figures = {
      γ: [1.0005, coefficients[0].estimate],
      ARI: [0.813, ari(labels, truth)],
      NMI: [0.725, nmi(labels, truth)],
      errors: [60, errors],
    };
    for (const [measure, [published, ours]] of Object.entries(figures))
      rows.push({ setting: method, measure, published, ours });
  }
  return { title, note: "The paper's start, 'scwa-plem', divides by tiny weights and fails here.", rows };
}

/** @type {(edges: string | undefined, nodes: string | undefined) => Promise<Experiment>} */
async function friendships(edges, nodes) {
  const title = 'Tables 4 to 6: school friendships';
  if (!edges || !nodes) return { title, note: 'addhealth16 is absent.' };
  const graph = await readGraph(edges, { nodes });
  const [race, school, grade] = ['race', 'school', 'grade'].map((name) => graph.attribute(name));
  const both = (...codes) => covariate.both(race.map((code) => codes.includes(code)));
  const common = {
    gender: covariate.same(graph.attribute('sex').map((sex) => sex || 2)),
    nomination: covariate.sum(graph.attribute('nominations').map(Math.log1p)),
  };
  const scored = (values) => values.filter((_, i) => race[i] === 1 || race[i] === 2);
  const targets = {
    school: {
      covariates: { white: both(1), black: both(2), hispanic: both(3), others: both(0, 5), ...common },
      gamma: [1.251, 1.999, 0.048, 0.019, 0.192, 0.438],
      agreement: [0.924, 0.924, null, 0.048, 0.043, 0.909, 0.799],
      score: (labels) => ari(labels, school),
    },
    ethnicity: {
      covariates: {
        school: covariate.same(school),
        grade: covariate.absDiff(grade.map((year, i) => year || 8 + 2 * school[i])),
        ...common,
      },
      gamma: [1.005, -1.1, 0.198, 0.498],
      agreement: [0.909, 0.909, null, 0.138, -0.024, 0.001, 0.012],
      score: (labels) => ari(scored(labels), scored(race)),
    },
  };
  const rows = [];
  for (const [setting, { covariates, gamma, agreement, score }] of Object.entries(targets)) {
    const { coefficients } = await fitCovariates(graph, covariates, PAPERS_ESTIMATE);
    rows.push(
      ...coefficients.map(({ name, estimate }, a) => row(setting, `γ of ${name}`, estimate, gamma[a])),
    );
    for (const [m, [name, method]] of Object.entries(METHODS).entries()) {
      const { labels } = await method(graph, {}, { truth: { covariates } });
      rows.push(row(setting, `ARI of ${name}`, score(labels), agreement[m]));
    }
  }
  return {
    title,
    note: `The public graph has ${graph.edgeCount} edges. The paper's 4,124 are probably nominations, which sum to 4,125, so γ differs. ${BASELINES}`,
    rows,
  };
}

export default {
  paper: 'Huang, Sun and Feng (2024)',
  /** @type {(effort: Effort) => Promise<Experiment[]>} */
  async run({ draws }) {
    return [
      await estimation(draws(20, 100)),
      await detection(draws(2, 100)),
      await degreeCorrection(draws(2, 100)),
      await choosingK(draws(2, 100)),
      await choosingCovariates(draws(2, 100)),
      await blogs(dataPath('polblogs.gml')),
      await friendships(dataPath('addhealth16.edges.csv'), dataPath('addhealth16.nodes.csv')),
    ];
  },
};
