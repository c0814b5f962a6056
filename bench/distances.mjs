// How fitCovariates grows with the nodes when a covariate is continuous, and how far its tree moves an estimate.
// Usage: node bench/distances.mjs [nodes…]
import { ari, covariate, fitCovariates, Graph } from '../dist/index.js';
import { randomDraws } from './reproduce/huang-settings.mjs';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [30_000, 300_000];
const MOST_NODES_FOR_ALL_PAIRS = 100_000;
const MEAN_DEGREE = 10;
const OUT_IN_RATIO = 0.1;

/** @typedef {{ built: object, z: (i: number, j: number) => number, gamma: number }} Term */

/** @type {Record<string, (n: number, uniform: () => number) => Term>} */
const KINDS = {
  distance(n, uniform) {
    const [x, y] = [0, 1].map(() => Float64Array.from({ length: n }, () => uniform()));
    const z = (i, j) => Math.sqrt((x[i] - x[j]) ** 2 + (y[i] - y[j]) ** 2);
    return { built: covariate.distance(Array.from(x, (own, i) => [own, y[i]])), z, gamma: -10 };
  },
  absDiff(n, uniform) {
    const x = Float64Array.from({ length: n }, () => uniform());
    return { built: covariate.absDiff(x), z: (i, j) => Math.abs(x[i] - x[j]), gamma: -3 };
  },
};

/** Two blocks, by rejection, as `sampleCovariates` takes quadratic time.
 * @type {(labels: Int32Array, term: Term, uniform: () => number) => Graph} */
function sampled(labels, { z, gamma }, uniform) {
  const n = labels.length;
  const [source, target] = [0, 1].map(() => new Uint32Array((n * MEAN_DEGREE) / 2));
  for (let edge = 0; edge < source.length; ) {
    const [i, j] = [Math.floor(n * uniform()), Math.floor(n * uniform())];
    if (uniform() > Math.exp(gamma * z(i, j)) * (labels[i] === labels[j] ? 1 : OUT_IN_RATIO)) continue;
    source[edge] = i;
    target[edge++] = j;
  }
  return Graph.fromEdges({ source, target }, { nodeCount: n });
}

/** Newton's step from the paper's estimate, with every pair summed, in standard errors.
 * @type {(graph: Graph, term: Term) => Promise<number>} */
async function errorOf(graph, { built, z }) {
  const { estimate } = (await fitCovariates(graph, { built }, { k: 1, method: 'plem' })).coefficients[0];
  let [total, first, second] = [0, 0, 0];
  for (let i = 0; i < graph.nodeCount; i++) {
    for (let j = 0; j < i; j++) {
      const value = z(i, j);
      const weight = Math.exp(estimate * value);
      total += weight;
      first += weight * value;
      second += weight * value * value;
    }
  }
  const { source, target } = graph.edges();
  const observed = source.reduce((sum, i, edge) => sum + z(i, target[edge]), 0) / source.length;
  const variance = second / total - (first / total) ** 2;
  return Math.abs(observed - first / total) / Math.sqrt(variance / source.length);
}

console.log('| covariate | nodes | seconds | ARI | estimate | error, in standard errors |');
console.log(`| --- |${' ---: |'.repeat(5)}`);
for (const [name, termOf] of Object.entries(KINDS)) {
  for (const n of SIZES) {
    const { uniform } = randomDraws(1);
    const term = termOf(n, uniform);
    const labels = Int32Array.from({ length: n }, () => 2 * uniform());
    const graph = sampled(labels, term, uniform);
    const start = performance.now();
    const result = await fitCovariates(graph, { [name]: term.built }, { k: 2 });
    const seconds = (performance.now() - start) / 1000;
    const error = n <= MOST_NODES_FOR_ALL_PAIRS ? (await errorOf(graph, term)).toPrecision(1) : '';
    const figures = [seconds, ari(result.labels, labels), result.coefficients[0].estimate];
    console.log(`| ${[name, n, ...figures.map((figure) => figure.toFixed(3)), error].join(' | ')} |`);
  }
}
