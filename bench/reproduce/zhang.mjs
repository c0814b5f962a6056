// Sections 5 and 6 of "Distributed Community Detection in Large Networks".
import {
  fitGrouped,
  linkPredictionAuc,
  modularityClustering,
  readGraph,
  replicate,
  selectK,
} from '../../dist/index.js';
import { call, dataPath, mapValues, mean, plotsOf, rowsOf, study } from './study.mjs';

/** @import { Graph } from '../../dist/index.js' */
/** @import { Effort, Experiment } from './study.mjs' */

const MODELS = {
  sbm: { degrees: {}, methods: ['d-vsbm', 'd-ssp'], whole: { VSBM: 'vem', SSP: 'spherical' } },
  dcsbm: {
    degrees: { degreeRatio: 1.5 },
    methods: ['d-vdcsbm', 'd-score'],
    whole: { VDCSBM: 'vem', SCORE: 'score' },
  },
};

/** NMI and group NMI, by size and method. */
const TABLE_1 = {
  5000: { 'd-vsbm': [0.97, 0.95], 'd-ssp': [0.86, 0.95], 'd-vdcsbm': [0.95, 0.96], 'd-score': [0.89, 0.96] },
  50000: { 'd-vsbm': [0.96, 0.96], 'd-ssp': [0.9, 0.96], 'd-vdcsbm': [0.95, 0.97], 'd-score': [0.88, 0.97] },
};

const NETWORKS = [
  {
    title: 'airline routes',
    file: 'openflights-routes.dat',
    read: { columns: [3, 5] },
    groups: 13,
    auc: null,
  },
  { title: 'Facebook', file: 'facebook_combined.txt', read: {}, groups: 10, auc: 0.985, wholeAuc: 0.986 },
];

/** @type {(count: number) => number[]} */
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
/** The paper's methods with these options, and the default.
 * @type {(model: string, options: object) => Record<string, object>} */
const divided = (model, options) => ({
  ...Object.fromEntries(
    MODELS[model].methods.map((method) => [method, call('fitGrouped', { method, ...options })]),
  ),
  [`default ${model}`]: call('fitGrouped', { model }),
});

/** The whole network at once, with K up to `largest` by LRBIC.
 * @type {(graph: Graph, method: string, model: string, largest: number, run?: object) => Promise<object>} */
async function fitWhole(graph, method, model, largest, run) {
  const init = method === 'vem' ? 'spherical' : undefined;
  return (
    await selectK(graph, { criterion: 'lrbic', candidates: upTo(largest), method, init, model, ...run })
  ).fit;
}

/** @type {(model: string, effort: Effort) => Promise<Experiment>} */
async function smallNetworks(model, { full, draws }) {
  const { degrees, whole } = MODELS[model];
  const done = await study({
    grid: { nodeCount: full ? [200, 400, 600, 800, 1000, 1200] : [200, 400, 600] },
    sample: call('sampleGrouped', { communities: [2, 3, 3, 4], ...degrees }),
    methods: {
      FG: call('modularityClustering', { method: 'fast-greedy', model }),
      ...mapValues(whole, (method) => (graph, run) => fitWhole(graph, method, model, 12, run)),
      ...divided(model, { division: 'fast-greedy' }),
    },
    runs: draws(2, 100),
  });
  return {
    title: `Figure ${model === 'sbm' ? 2 : 3}: four groups of 2, 3, 3 and 4 communities, ${model}`,
    note: 'The sizes are ours, as the text does not give those of the figure.',
    plots: ['nmi', 'seconds', 'groupNmi'].flatMap((y) => plotsOf(done, y, 'nodeCount', y)),
  };
}

/** @type {(effort: Effort) => Promise<Experiment>} */
async function largeNetworks({ full, draws }) {
  const rows = [];
  for (const nodeCount of full ? [5000, 50000] : [5000]) {
    const division = full && nodeCount === 5000 ? 'fast-greedy' : 'leiden';
    for (const [model, { degrees }] of Object.entries(MODELS)) {
      const done = await study({
        grid: { nodeCount: [nodeCount] },
        sample: call('sampleGrouped', { groups: nodeCount / 500, ...degrees }),
        methods: divided(model, { division, maxK: full ? 10 : 6 }),
        runs: draws(1, 500000 / nodeCount),
      });
      const scores = ['nmi', 'groupNmi'];
      rows.push(
        ...rowsOf(done, scores, ({ method, score }) => TABLE_1[nodeCount][method]?.[scores.indexOf(score)]),
      );
    }
  }
  const note = full
    ? `${draws(1, 100)} graphs of 5,000 nodes, which the paper's methods divide by fast greedy, and ${draws(1, 10)} of 50,000, divided by Leiden.`
    : "One graph, divided by Leiden; the paper's methods try up to 6 communities a group.";
  return {
    title: 'Table 1: groups of 500 nodes in 5 communities, K not given',
    note: `${note} The undivided methods are left out; n = 500,000 is run by 'node bench/groups.mjs 500000'.`,
    rows,
  };
}

/** @type {(network: object, effort: Effort) => Promise<Experiment>} */
async function realNetwork({ title, file, read, groups, auc, wholeAuc = null }, { full, draws }) {
  const heading = `Figures 6 and 7, Table 2: ${title}`;
  if (!dataPath(file)) return { title: heading, note: `Not run: ${file} is absent.` };
  const graph = await readGraph(dataPath(file), read);
  const main = graph.largestComponent();
  const { modularities } = (await modularityClustering(main, { method: 'fast-greedy' })).dendrogram;
  const curve = upTo(30).map((x) => ({ x, y: modularities[main.nodeCount - x], series: 'fast greedy' }));
  const paper = { method: 'd-ssp', division: 'fast-greedy', groups };
  const fitters = [
    ['D-SSP', auc, (training, run) => fitGrouped(training, { ...paper, ...run })],
    ['default', null, fitGrouped],
    ...(full ? [['SSP', wholeAuc, (training, run) => fitWhole(training, 'spherical', 'sbm', 60, run)]] : []),
  ];
  const rows = [];
  const points = [];
  for (const [series, published, fit] of fitters) {
    for (const mask of [0.1, 0.3, 0.5, 0.7, 0.99]) {
      const once = async ({ seed, threads }) =>
        (await linkPredictionAuc(graph, { mask, fit, seed, threads })).auc;
      const ours = mean(await replicate(once, { runs: draws(1, 5) }));
      points.push({ x: mask, y: ours, series });
      if (mask === 0.1) rows.push({ setting: `${series}, 10% masked`, measure: 'AUC', published, ours });
    }
  }
  return {
    title: heading,
    note: `${graph.nodeCount} nodes and ${graph.edgeCount} edges. D-SSP has the paper's ${groups} groups.`,
    rows,
    plots: [
      { title: 'Modularity of the largest component', x: 'groups', y: 'modularity', points: curve },
      { title: 'Link prediction', x: 'share of pairs masked', y: 'AUC', points },
    ],
  };
}

export default {
  paper: 'Zhang, Song, Lu and Zhu',
  /** @type {(effort: Effort) => Promise<object[]>} */
  async run(effort) {
    const experiments = [];
    for (const model of Object.keys(MODELS)) experiments.push(await smallNetworks(model, effort));
    experiments.push(await largeNetworks(effort));
    for (const network of NETWORKS) experiments.push(await realNetwork(network, effort));
    const note =
      'Not run: the Twitter and Google+ networks, and the positions of airports, are not among the data.';
    return [...experiments, { title: 'Figures 4 and 5, and the rest of Table 2', note }];
  },
};
