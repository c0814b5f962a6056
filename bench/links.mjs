// How well missing links are predicted, on the networks of the corpus without a random tenth of their edges.
// Usage: node bench/links.mjs [KIND...]
import { fit, Graph, predictLinks } from '../dist/index.js';
import { corpusGraph, corpusNames } from './corpus.mjs';
import { areaUnderCurve, calibrationError, withoutATenth } from './doubt.mjs';
import { uniforms } from './drawn-features.mjs';
import { printRow } from './scoring.mjs';

const TOP = 100;
/** Calibration is judged on a longer list, as a hundred outcomes are mostly noise. */
const JUDGED = 1000;
const NON_EDGES = 50000;

/** @typedef {[source: number, target: number]} Pair */

/** @type {(values: number[]) => number} */
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
/** @type {(links: { source: Uint32Array, target: Uint32Array }) => Pair[]} */
const pairsOf = ({ source, target }) => Array.from(source, (node, i) => [node, target[i]]);

/** @type {(graph: Graph) => (pair: Pair) => boolean} */
function edgeTest(graph) {
  const keyOf = ([a, b]) => (graph.directed || a < b ? a * graph.nodeCount + b : b * graph.nodeCount + a);
  const keys = new Set(pairsOf(graph.edges()).map(keyOf));
  return (pair) => keys.has(keyOf(pair));
}

/** Its best pairs of all, and its score of any pair. It ignores directions and weights.
 * @type {(graph: Graph) => { best: Pair[], score: (pair: Pair) => number }} */
function adamicAdar(graph) {
  const isEdge = edgeTest(graph);
  const near = Array.from({ length: graph.nodeCount }, () => new Set());
  for (const [a, b] of pairsOf(graph.edges())) [near[a].add(b), near[b].add(a)];
  const worth = near.map(({ size }) => 1 / Math.log(size));
  const sums = new Float64Array(graph.nodeCount);
  let best = [];
  for (const [a, own] of near.entries()) {
    for (const between of own) for (const b of near[between]) sums[b] += worth[between];
    const least = best[TOP - 1]?.sum ?? 0;
    for (let b = graph.directed ? 0 : a; b < sums.length; b++)
      if (sums[b] > least && a !== b && !isEdge([a, b])) best.push({ pair: [a, b], sum: sums[b] });
    best = best.sort((x, y) => y.sum - x.sum).slice(0, TOP);
    sums.fill(0);
  }
  return {
    best: best.map(({ pair }) => pair),
    score: ([a, b]) => [...near[a]].reduce((sum, node) => sum + (near[b].has(node) ? worth[node] : 0), 0),
  };
}

/** @type {(graph: Graph) => Promise<number[]>} */
async function figuresOf(graph) {
  const next = uniforms(1);
  const isEdge = edgeTest(graph);
  const training = Graph.fromEdges(...withoutATenth(graph, next));
  const isKept = edgeTest(training);
  const result = await fit(training);
  const peer = adamicAdar(training);
  const byModel = await predictLinks(training, result, { top: TOP });
  const combined = await predictLinks(training, result, { method: 'combined', top: JUDGED });
  const shares = [pairsOf(byModel), peer.best, pairsOf(combined)].map(
    (pairs) => pairs.slice(0, TOP).filter(isEdge).length / TOP,
  );
  const forecasts = pairsOf(combined).map((pair, i) => [combined.probability[i], Number(isEdge(pair))]);

  const draw = () => Math.floor(next() * graph.nodeCount);
  const pairs = [
    ...pairsOf(graph.edges()).filter((pair) => !isKept(pair)),
    ...Array.from({ length: NON_EDGES }, () => [draw(), draw()]).filter(
      ([a, b]) => a !== b && !isEdge([a, b]),
    ),
  ];
  const scoresBy = async (method) => (await predictLinks(training, result, { method, pairs })).probability;
  const areas = [await scoresBy('model'), pairs.map(peer.score), await scoresBy('combined')].map((scores) =>
    areaUnderCurve(pairs.map((pair, i) => [scores[i], Number(isEdge(pair))])),
  );
  return [...shares, ...areas, mean([...combined.probability.slice(0, TOP)]), calibrationError(forecasts)];
}

const METHODS = ['model', 'Adamic–Adar', 'combined'];
printRow([
  'network',
  ...METHODS.map((name) => `top 100, ${name}`),
  ...METHODS.map((name) => `AUC, ${name}`),
  'mean probability of the top 100',
  'calibration error',
]);
for (const kind of process.argv.length > 2
  ? process.argv.slice(2)
  : ['plain', 'directed', 'weighted', 'bipartite']) {
  const rows = [];
  for (const name of corpusNames(kind)) {
    rows.push(await figuresOf(await corpusGraph(kind, name)));
    printRow([name, ...rows.at(-1)]);
  }
  printRow([`mean of ${rows.length}, ${kind}`, ...rows[0].map((_, i) => mean(rows.map((row) => row[i])))]);
}
