import { fit, nmi, sampleDcsbm } from '../../dist/index.js';
import { call, mean, onNetwork, plotsOf, row, rowsOf, study, uniform } from './study.mjs';

/** @import { Graph } from '../../dist/index.js' */
/** @import { Experiment } from './study.mjs' */

const K = 3;
const WEIGHTS = [
  [1, 1, 1],
  [1, 5, 10],
];
const MODELS = { UPL: 'sbm', CPL: 'dcsbm' };
/** @type {(a: Int32Array, b: Int32Array) => number} */
const jointNmi = (a, b) => nmi(a, b, { normalization: 'joint' });
const ASSUMED =
  'Our copy of the paper has lost its formulas and figures, so these are our choices: 3 equal blocks, weights (1, 1, 1) or (1, 5, 10), hubs with 5 times the θ of the rest, and the fixed values in the titles.';

/** With `hubs`, a tenth of the nodes are hubs. θ has expectation 1.
 * @type {(setting: object) => Promise<object>} */
function sample({ nodeCount = 4000, hubs = false, seed, ...blocks }) {
  const degreeParameters = Float64Array.from({ length: nodeCount }, (_, node) =>
    hubs ? (uniform(seed, node) < 0.1 ? 1 : 0.2) / 0.28 : 1,
  );
  return sampleDcsbm({ nodeCount, k: K, degreeParameters, seed, ...blocks });
}

/** Lloyd's iterations on each node's degree and number of paths of length 2. `fit` has this start, but does not return it.
 * @type {(graph: Graph) => Int32Array} */
function degreeClustering(graph) {
  const { degrees, nodeCount } = graph;
  const { source, target } = graph.edges();
  const paths = new Float64Array(nodeCount);
  source.forEach((a, edge) => {
    paths[a] += degrees[target[edge]];
    paths[target[edge]] += degrees[a];
  });
  const ranked = paths.toSorted();
  let centres = Array.from({ length: K }, (_, c) => [
    0,
    ranked[Math.floor(((c + 0.5) * nodeCount) / K)] + c / K,
  ]);
  const labels = new Int32Array(nodeCount).fill(-1);
  for (let moved = true; moved; ) {
    moved = false;
    const sums = centres.map(() => [0, 0, 0]);
    for (let i = 0; i < nodeCount; i++) {
      const gaps = centres.map(([x, y]) => (x - degrees[i]) ** 2 + (y - paths[i]) ** 2);
      const nearest = gaps.indexOf(Math.min(...gaps));
      moved ||= nearest !== labels[i];
      labels[i] = nearest;
      sums[nearest][0] += degrees[i];
      sums[nearest][1] += paths[i];
      sums[nearest][2]++;
    }
    centres = sums.map(([x, y, size], c) => (size > 0 ? [x / size, y / size] : centres[c]));
  }
  return labels;
}

const spectral = (method) => call('spectralClustering', { k: K, method, tolerance: 1e-2 });
/** The paper's seven methods. The times of UPL and CPL leave out their start. */
const METHODS = { DC: degreeClustering, SC: spectral('laplacian'), SCP: spectral('scp') };
for (const start of ['DC', 'SCP']) {
  for (const [name, model] of Object.entries(MODELS))
    METHODS[`${name} from ${start}`] = call('fit', { k: K, model, method: 'pl', maxIterations: 20 }, start);
}
const score = ({ labels }, { truth }) => ({ 'joint NMI': jointNmi(labels, truth.labels) });

/** @type {(title: string, x: string, y: string, grid: object, runs: number) => Promise<Experiment>} */
async function comparison(title, x, y, grid, runs) {
  const done = await study({ grid: { weights: WEIGHTS, ...grid }, sample, methods: METHODS, score, runs });
  return {
    title,
    note: `${runs} graphs a point. DC runs in JavaScript. ${ASSUMED}`,
    plots: plotsOf(done, '', x, y),
  };
}

/** @type {(runs: number) => Promise<Experiment>} */
async function beliefPropagation(runs) {
  const fitBy = (method) => call('fit', { k: K, model: 'sbm', method, init: 'scp' });
  const grid = { meanDegree: [3, 5, 10], outInRatio: [0.05] };
  return {
    title: 'Against belief propagation',
    note: 'The paper gives no setting, and found BP similar or a little worse. Both start from SCP here.',
    rows: rowsOf(await study({ grid, sample, methods: { UPL: fitBy('pl'), BP: fitBy('bp') }, score, runs }), [
      'joint NMI',
    ]),
  };
}

/** @type {(graph: Graph) => Promise<Omit<Experiment, 'title'>>} */
async function blogs(graph) {
  const rows = [
    row('network', 'nodes', graph.nodeCount, 1222),
    row('network', 'mean degree', mean(graph.degrees), 27),
  ];
  for (const [name, model] of Object.entries(MODELS)) {
    const { labels } = await fit(graph, { k: 2, model, method: 'pl', init: 'scp' });
    const degrees = [0, 1].map((block) => mean(graph.degrees.filter((_, node) => labels[node] === block)));
    rows.push(
      row(name, 'NMI (joint)', jointNmi(labels, graph.attribute('truth'))),
      row(name, "ratio of the blocks' mean degrees", Math.max(...degrees) / Math.min(...degrees)),
    );
  }
  return { note: 'In the paper CPL is close to the truth, and UPL splits the blogs by degree.', rows };
}

export default {
  paper: 'Amini, Chen, Bickel and Levina (2013)',
  async run({ full, draws }) {
    const runs = draws(2, 100);
    const accuracy = (x, grid) =>
      comparison(`Accuracy by ${x}, on 4,000 nodes`, x, 'joint NMI', { hubs: [false, true], ...grid }, runs);
    const sizes = {
      nodeCount: full ? [1e3, 1e4, 1e5, 1e6] : [1e3, 1e4, 3e4],
      meanDegree: [10],
      outInRatio: [0.05],
    };
    return [
      await accuracy('outInRatio', { outInRatio: [0, 0.05, 0.1, 0.15, 0.2], meanDegree: [7] }),
      await accuracy('meanDegree', { meanDegree: [1, 3, 5, 10, 15], outInRatio: [0.05] }),
      await comparison('Running time', 'nodeCount', 'seconds', sizes, draws(1, 5)),
      await beliefPropagation(runs),
      await onNetwork('Political blogs', 'polblogs', blogs),
    ];
  },
};
