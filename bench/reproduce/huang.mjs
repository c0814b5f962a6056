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
  selectCovariates,
  spectralClustering,
} from '../../dist/index.js';
import { denseSetting, GAMMA, plantedRates, randomDraws, symmetric } from './huang-settings.mjs';
import { dataPath, mean, repeat, sweep } from './study.mjs';

/** @import { Effort, Experiment } from './study.mjs' */

/** @type {(values: number[]) => number} */
function deviation(values) {
  const centre = mean(values);
  return Math.sqrt(
    (mean(values.map((value) => (value - centre) ** 2)) * values.length) / (values.length - 1),
  );
}

const PAPERS_ESTIMATE = { k: 1, method: 'plem' };

const TABLE_1 = [
  { n: 100, means: [0.393, 0.796, 1.206, 1.596, 2.005], deviations: [0.0471, 0.0345, 0.056, 0.041, 0.0454] },
  { n: 300, means: [0.399, 0.801, 1.198, 1.603, 2.003], deviations: [0.0198, 0.016, 0.0256, 0.018, 0.0213] },
  { n: 500, means: [0.399, 0.8, 1.197, 1.599, 2.002], deviations: [0.0147, 0.0117, 0.0162, 0.0148, 0.0155] },
];

/** Estimates in half standard errors, beside the normal law. @type {(rows: object[], a: number) => object} */
function histogram(rows, a) {
  const bins = rows.map((row) => Math.round((2 * (row.estimate - GAMMA[a])) / row.standardError));
  const points = Array.from({ length: 15 }, (_, i) => i - 7).flatMap((bin) => [
    { x: bin / 2, y: 2 * mean(bins.map((found) => Number(found === bin))), series: 'simulated' },
    { x: bin / 2, y: Math.exp(-(bin ** 2) / 8) / Math.sqrt(2 * Math.PI), series: 'normal' },
  ]);
  return { title: `Figure 2: γ${a + 1}, n = 500`, x: 'error in standard errors', y: 'density', points };
}

/** @type {(count: number) => Promise<Experiment>} */
export async function estimation(count) {
  const rows = [];
  const plots = [];
  for (const { n, means, deviations } of TABLE_1) {
    const draws = await repeat(count, async (seed) => {
      const { graph, covariates } = await denseSetting({ n, seed });
      return (await fitCovariates(graph, covariates, PAPERS_ESTIMATE)).coefficients;
    });
    const setting = `n = ${n}`;
    for (const a of GAMMA.keys()) {
      const own = draws[a];
      const estimates = own.map((row) => row.estimate);
      rows.push(
        { setting, measure: `mean of γ${a + 1}`, published: means[a], ours: mean(estimates) },
        { setting, measure: `s.d. of γ${a + 1}`, published: deviations[a], ours: deviation(estimates) },
      );
      if (n === 500 && a < 3) plots.push(histogram(own, a));
    }
    const covered = GAMMA.flatMap((gamma, a) =>
      draws[a].map(({ interval: [low, high] }) => low <= gamma && gamma <= high),
    );
    rows.push({ setting, measure: 'coverage of 95% intervals', published: null, ours: mean(covered) });
  }
  return { title: 'Table 1 and Figure 2: estimating γ', note: `${count} draws.`, rows, plots };
}

/** The ARI of each method, by the paper's names. @type {(data: object, score?: (labels: Int32Array) => number) => Promise<Record<string, number>>} */
async function compareMethods({ graph, covariates, labels }, score = (found) => ari(found, labels)) {
  const binary = graph.weighted
    ? Graph.fromEdges({ ...graph.edges(), weight: undefined }, { nodeCount: graph.nodeCount })
    : graph;
  const fits = {
    default: await fitCovariates(graph, covariates, { k: 2 }),
    'PCABM.PL': await fitCovariates(graph, covariates, { k: 2, method: 'scwa-plem' }),
    'PCABM.SCWA': await fitCovariates(graph, covariates, { k: 2, method: 'scwa' }),
    'SBM.MLE': await fit(binary, { k: 2, model: 'sbm', method: 'greedy', init: 'scp' }),
    'SBM.SC': await spectralClustering(graph, { k: 2, method: 'laplacian' }),
    'DCBM.MLE': await fit(graph, { k: 2, model: 'dcsbm', method: 'greedy', init: 'spherical' }),
    SCORE: await spectralClustering(graph, { k: 2, method: 'score' }),
  };
  return Object.fromEntries(Object.entries(fits).map(([name, result]) => [name, score(result.labels)]));
}

/** @type {(accuracy: number, seed: number) => Promise<Record<string, number>>} */
async function fromNoisyLabels(accuracy, seed) {
  const { graph, covariates, labels } = await denseSetting({ n: 200, density: 2, strength: 1.5, seed });
  const { uniform } = randomDraws(-seed);
  const init = labels.map((label) => (uniform() < accuracy ? label : 1 - label));
  const accuracyOf = async (options) =>
    1 - misclassification((await fitCovariates(graph, covariates, { k: 2, ...options })).labels, labels);
  return { PLEM: await accuracyOf({ init, method: 'plem' }), SCWA: await accuracyOf({ method: 'scwa' }) };
}

const SIZES = [200, 400, 600, 800, 1000];
const DENSITIES = [2, 3, 4, 5, 6];
const BASELINES =
  "The MLE baselines are this package's greedy search from a spectral start, not the paper's tabu search.";

/** One plot of ARI. @type {(title: string, x: string, xs: number[], count: number, draw: (x: number, seed: number) => Promise<object>) => Promise<object>} */
async function panel(title, x, xs, count, draw) {
  return {
    title,
    x,
    y: 'ARI',
    points: await sweep(xs, count, async (at, seed) => compareMethods(await draw(at, seed))),
  };
}

/** @type {(count: number) => Promise<Experiment>} */
export async function detection(count) {
  const plots = [
    await panel('Figure 3a', 'n', SIZES, count, (n, seed) => denseSetting({ n, strength: 1.2, seed })),
    await panel('Figure 3b', 'c_ρ', DENSITIES, count, (density, seed) =>
      denseSetting({ n: 200, density, strength: 1.2, seed }),
    ),
    await panel('Figure 3c', 'c_γ', [0, 0.4, 0.8, 1.2, 1.6, 2], count, (strength, seed) =>
      denseSetting({ n: 200, strength, seed }),
    ),
    {
      title: 'Figure 3d',
      x: 'accuracy of the start',
      y: 'accuracy',
      points: await sweep([0.5, 0.6, 0.7, 0.8, 0.9, 1], count, fromNoisyLabels),
    },
  ];
  return { title: 'Figure 3: finding communities', note: `${count} draws. ${BASELINES}`, plots };
}

/** @type {(count: number) => Promise<Experiment>} */
export async function degreeCorrection(count) {
  const draw = async (n, density, seed) => {
    const { uniform } = randomDraws(seed);
    const degreeParameters = Array.from({ length: n }, () => (uniform() < 0.5 ? 1 : 4));
    const connectivity = plantedRates(n, 2, density);
    const sample = await sampleDcsbm({ nodeCount: n, connectivity, degreeParameters, weighted: true, seed });
    return { ...sample, covariates: { degree: covariate.logDegree() } };
  };
  const plots = [
    await panel('Figure 4a', 'n', SIZES, count, (n, seed) => draw(n, 3, seed)),
    await panel('Figure 4b', 'c_ρ', DENSITIES, count, (density, seed) => draw(200, density, seed)),
  ];
  return { title: 'Figure 4: degree-corrected graphs', note: `${count} draws. ${BASELINES}`, plots };
}

/** For K = 2, 3 and 4: the shares with the right K, and with at least that. */
const TABLE_2 = [
  { name: 'snll', options: { method: 'scwa', loss: 'snll' }, right: [0.97, 1, 0.92], enough: [1, 1, 1] },
  {
    name: 'scaled L2',
    options: { method: 'scwa', loss: 'l2' },
    right: [0.97, 1, 0.93],
    enough: [1, 1, 0.93],
  },
  { name: 'default, by evidence', options: {}, right: [], enough: [] },
];

/** @type {(count: number) => Promise<Experiment>} */
export async function choosingK(count) {
  const rows = [];
  for (const k of [2, 3, 4]) {
    const draws = await repeat(count, async (seed) => {
      const { graph, covariates } = await denseSetting({ n: 1000, k, seed });
      const choose = ({ options }) =>
        fitCovariates(graph, covariates, { ...options, candidates: [1, 2, 3, 4, 5, 6], seed });
      return Promise.all(TABLE_2.map(async (variant) => (await choose(variant)).k));
    });
    for (const [v, { name, right, enough }] of TABLE_2.entries()) {
      const setting = `K = ${k}, ${name}`;
      rows.push(
        {
          setting,
          measure: 'Pr(K̂ = K)',
          published: right[k - 2] ?? null,
          ours: mean(draws[v].map((found) => found === k)),
        },
        {
          setting,
          measure: 'Pr(K̂ ≥ K)',
          published: enough[k - 2] ?? null,
          ours: mean(draws[v].map((found) => found >= k)),
        },
      );
    }
  }
  return { title: 'Table 2: choosing K', note: `${count} draws.`, rows };
}

/** @type {(count: number) => Promise<Experiment>} */
export async function choosingCovariates(count) {
  const n = 500;
  const points = await sweep([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9], count, async (r, draw) => {
    const seed = draw + 1000 * Math.round(10 * r);
    const { poisson } = randomDraws(seed);
    const real = covariate.matrix(symmetric(n, () => poisson(0.09)));
    const model = { connectivity: plantedRates(n, 2, 4), covariates: { real }, coefficients: { real: 2 } };
    const { graph, labels } = await sampleCovariates({ nodeCount: n, ...model, seed });
    const pull = (0.6 * r) / Math.sqrt(1 - r * r);
    const spurious = covariate.matrix(
      symmetric(n, (i, j) => poisson(0.09) + pull * (labels[i] === labels[j] ? 0.5 : -0.5)),
    );
    const { selected } = await selectCovariates(graph, { real, spurious }, { k: 2, seed });
    return {
      'true one kept': +selected.includes('real'),
      'false one left out': +!selected.includes('spurious'),
    };
  });
  return {
    title: 'Supplement: choosing covariates',
    note: `${count} draws.`,
    rows: points.map(({ x, y, series }) => ({
      setting: `r = ${x}`,
      measure: series,
      published: null,
      ours: y,
    })),
  };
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
    const scores = Object.entries(await compareMethods({ graph, covariates }, score));
    rows.push(
      ...coefficients.map(({ name, estimate }, a) => ({
        setting,
        measure: `γ of ${name}`,
        published: gamma[a],
        ours: estimate,
      })),
      ...scores.map(([name, ours], m) => ({
        setting,
        measure: `ARI of ${name}`,
        published: agreement[m],
        ours,
      })),
    );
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
