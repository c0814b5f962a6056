// What the nodes' features add: on real networks, on graphs too faint for edges or features alone, and what they
// cost on a big graph. Usage: node bench/features.mjs [real] [faint] [big]
import { ami, fit, nmi, sampleLfr, sampleSbm } from '../dist/index.js';
import { corpusFeatures, corpusGraph, corpusNames, corpusTruth, schoolGraph } from './corpus.mjs';
import { drawCategories, drawVectors, drawWords, shuffled } from './drawn-features.mjs';
import { mean } from './reproduce/study.mjs';
import { peerLabels, printRow, timed } from './scoring.mjs';

const SEEDS = [1, 2, 3];

/** @type {(columns: string[]) => void} */
function printHeader(columns) {
  printRow(columns);
  printRow(columns.map((_, i) => (i === 0 ? '---' : '---:')));
}

/** @type {(rows: number[][]) => number[]} */
const meansOf = (rows) => rows[0].map((_, column) => mean(rows.map((row) => row[column])));

/** Pairs of a node and the number of a word or category. @type {(features: Record<string, unknown[]>) => Uint32Array} */
function wordPairs(features) {
  const numbers = new Map();
  const numberOf = (word) => numbers.get(word) ?? numbers.set(word, numbers.size).size - 1;
  return Uint32Array.from(
    Object.entries(features).flatMap(([name, values]) =>
      values.flatMap((value, node) =>
        [value ?? []].flat().flatMap((word) => [node, numberOf(`${name} ${word}`)]),
      ),
    ),
  );
}

/** @type {(features: Record<string, unknown[]>) => Record<string, ArrayBufferView>} */
function featureFiles(features) {
  const [values] = Object.values(features);
  return typeof values[0]?.[0] === 'number'
    ? { vectors: Float64Array.from(values.flat()) }
    : { words: wordPairs(features) };
}

async function scoresOf(graph, features, { k, score }) {
  const rows = [];
  for (const seed of SEEDS) {
    const scoreOf = async (options) => score((await fit(graph, { ...options, seed })).labels);
    const mixed = Object.fromEntries(
      Object.entries(features).map(([name, values]) => [name, shuffled(values, seed)]),
    );
    const [free, seconds] = await timed(() => scoreOf({ features }));
    rows.push([
      await scoreOf({}),
      free,
      await scoreOf({ features, k }),
      await scoreOf({ features: mixed }),
      seconds,
    ]);
  }
  const [leiden, kMeans] = (await peerLabels(graph, ['leiden', 'kmeans'], k, featureFiles(features))).map(
    score,
  );
  return [leiden, kMeans, ...meansOf(rows)];
}

async function real() {
  printHeader([
    'network',
    'Leiden',
    'k-means, told K',
    'edges alone',
    'with features',
    'and told K',
    'shuffled',
    'seconds',
  ]);
  const rows = [];
  for (const name of corpusNames('attributed')) {
    const graph = await corpusGraph('attributed', name);
    rows.push(
      await scoresOf(graph, corpusFeatures(name, graph.ids), corpusTruth('attributed', name, graph.ids)),
    );
    printRow([name, ...rows.at(-1)]);
  }
  printRow(['**mean**', ...meansOf(rows)]);
  for (const name of ['addhealth16', 'addhealth7']) {
    const graph = await schoolGraph(name);
    const [sex, race, grades] = ['sex', 'race', 'grade'].map((column) => graph.attribute(column).map(String));
    const truth = { k: new Set(grades).size, score: (labels) => ami(grades, labels) };
    printRow([name, ...(await scoresOf(graph, { sex, race }, truth))]);
  }
}

async function faint() {
  printHeader(['feature', 'k-means, told K', 'edges alone, told K', 'with features', 'and told K']);
  const k = 4;
  const draws = {
    '10 words of 400': (labels, seed) =>
      drawWords(labels, { length: 10, vocabulary: 400, own: 100, signal: 0.2, seed }),
    'a vector of 20': (labels, seed) => drawVectors(labels, { length: 20, spread: 0.2, seed }),
    'a category': (labels, seed) => drawCategories(labels, { k, signal: 0.35, seed }),
  };
  for (const [name, draw] of Object.entries(draws)) {
    const rows = [];
    for (const seed of SEEDS) {
      const { graph, labels } = await sampleSbm({ nodeCount: 4000, k, meanDegree: 6, outInRatio: 0.3, seed });
      const features = { [name]: draw(labels, seed) };
      const row = (await peerLabels(graph, ['kmeans'], k, featureFiles(features))).map((found) =>
        ami(labels, found),
      );
      for (const options of [{ k }, { features }, { features, k }])
        row.push(ami(labels, (await fit(graph, options)).labels));
      rows.push(row);
    }
    printRow([name, ...meansOf(rows)]);
  }
}

async function big() {
  const { graph, labels } = await sampleLfr({ nodeCount: 1e6 });
  const words = drawWords(labels, { length: 20, vocabulary: 100_000, own: 20, signal: 0.3 });
  printHeader(['a million nodes', 'K', 'NMI', 'seconds', 'peak GB of the process']);
  for (const [name, options] of [
    ['edges alone', {}],
    ['20 words a node', { features: { words } }],
  ]) {
    const [result, seconds] = await timed(() => fit(graph, options));
    printRow([
      name,
      String(result.k),
      nmi(labels, result.labels),
      seconds,
      process.resourceUsage().maxRSS / 2 ** 20,
    ]);
  }
}

for (const part of [real, faint, big]) {
  if (process.argv.length === 2 || process.argv.includes(part.name)) await part();
}
