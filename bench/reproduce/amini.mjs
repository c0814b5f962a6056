import { fit, nmi, sampleDcsbm, spectralClustering } from '../../dist/index.js';
import { eachMethod, mean, onNetwork, row, sweep, timedLabels, uniform } from './study.mjs';

/** @import { Graph } from '../../dist/index.js' */
/** @import { Experiment, Outcome, Sample } from './study.mjs' */

const K = 3;
const WEIGHTS = [
  [1, 1, 1],
  [1, 5, 10],
];
const MODELS = { UPL: 'sbm', CPL: 'dcsbm' };
const AXES = { outInRatio: 'out-in ratio', meanDegree: 'mean degree' };
/** @type {(a: Int32Array, b: Int32Array) => number} */
const jointNmi = (a, b) => nmi(a, b, { normalization: 'joint' });
const ASSUMED =
  'Our copy of the paper has lost its formulas and figures, so these are our choices: 3 equal blocks, weights (1, 1, 1) or (1, 5, 10), hubs with 5 times the θ of the rest, and the fixed values in the titles.';

/** With `hubs`, a tenth of the nodes are hubs. θ has expectation 1.
 * @type {(setting: object) => Promise<Sample>} */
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
  return { labels };
}

/** The paper's seven methods. The times of UPL and CPL leave out their start.
 * @type {(graph: Graph, seed: number) => Promise<Record<string, Outcome>>} */
async function allMethods(graph, seed) {
  const spectral = (method) =>
    timedLabels(() => spectralClustering(graph, { k: K, method, tolerance: 1e-2, seed }));
  const outcomes = {
    DC: await timedLabels(() => degreeClustering(graph)),
    SC: await spectral('laplacian'),
    SCP: await spectral('scp'),
  };
  for (const start of ['DC', 'SCP']) {
    for (const [name, model] of Object.entries(MODELS)) {
      const options = { k: K, model, method: 'pl', init: outcomes[start].labels, maxIterations: 20 };
      outcomes[`${name} from ${start}`] = await timedLabels(() => fit(graph, options));
    }
  }
  return outcomes;
}

/** @type {(key: string, values: number[], fixed: [string, number], count: number) => Promise<Experiment>} */
async function accuracy(key, values, [fixedKey, fixed], count) {
  const x = AXES[key];
  const plots = [];
  for (const weights of WEIGHTS) {
    for (const hubs of [false, true]) {
      const points = await sweep(values, count, async (value, seed) => {
        const { graph, labels } = await sample({ [fixedKey]: fixed, [key]: value, weights, hubs, seed });
        return eachMethod(await allMethods(graph, seed), (outcome) => jointNmi(outcome.labels, labels));
      });
      const name = `4,000 nodes, ${AXES[fixedKey]} ${fixed}, weights (${weights.join(', ')}), ${hubs ? '10% hubs' : 'no hubs'}`;
      plots.push({ title: name, x, y: 'NMI (joint)', points });
    }
  }
  return { title: `Accuracy by ${x}`, note: `${count} graphs a point. ${ASSUMED}`, plots };
}

/** @type {(sizes: number[], count: number) => Promise<Experiment>} */
async function runTimes(sizes, count) {
  const plots = [];
  for (const weights of WEIGHTS) {
    const points = await sweep(sizes, count, async (nodeCount, seed) => {
      const { graph } = await sample({ nodeCount, meanDegree: 10, outInRatio: 0.05, weights, seed });
      return eachMethod(await allMethods(graph, seed), (outcome) => outcome.seconds);
    });
    plots.push({
      title: `Mean degree 10, out-in ratio 0.05, weights (${weights.join(', ')})`,
      x: 'nodes',
      y: 'seconds',
      points,
    });
  }
  return {
    title: 'Running time',
    note: `${count} graphs a point. DC is timed in JavaScript. ${ASSUMED}`,
    plots,
  };
}

/** @type {(count: number) => Promise<Experiment>} */
async function beliefPropagation(count) {
  const points = await sweep([3, 5, 10], count, async (meanDegree, seed) => {
    const { graph, labels } = await sample({ meanDegree, outInRatio: 0.05, seed });
    const score = async (method) =>
      jointNmi((await fit(graph, { k: K, model: 'sbm', method, init: 'scp', seed })).labels, labels);
    return { UPL: await score('pl'), BP: await score('bp') };
  });
  return {
    title: 'Against belief propagation',
    note: 'The paper gives no setting, and found BP similar or a little worse. Both start from SCP here.',
    rows: points.map(({ x, y, series }) => row(`${series}, mean degree ${x}`, 'NMI (joint)', y)),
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
    const count = draws(2, 100);
    return [
      await accuracy('outInRatio', [0, 0.05, 0.1, 0.15, 0.2], ['meanDegree', 7], count),
      await accuracy('meanDegree', [1, 3, 5, 10, 15], ['outInRatio', 0.05], count),
      await runTimes(full ? [1e3, 1e4, 1e5, 1e6] : [1e3, 1e4, 3e4], draws(1, 5)),
      await beliefPropagation(count),
      await onNetwork('Political blogs', 'polblogs', blogs),
    ];
  },
};
