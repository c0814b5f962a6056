// The three laws of the default fit, on the plain networks of the corpus.
// Usage: node bench/laws.mjs [beside] [seeds] [noise]
import { ari, fit, modularityClustering } from '../dist/index.js';
import { corpusGraph, corpusNames, corpusTruth } from './corpus.mjs';
import { parkMiller } from './graphs.mjs';
import { DISGUISES, graphOf, joined, networkOf, shuffled } from './law-graphs.mjs';
import { mean } from './reproduce/study.mjs';
import { printRow } from './scoring.mjs';

const SEEDS = [1, 2, 3, 4];
const networks = [];
for (const name of corpusNames('plain')) {
  const graph = await corpusGraph('plain', name);
  networks.push({ ...networkOf(graph), graph, score: corpusTruth('plain', name, graph.ids).score });
}

/** @type {(edgeCount: number) => typeof networks} */
const upTo = (edgeCount) => networks.filter(({ edges }) => edges.length <= edgeCount);

/** @type {(titles: string[], rows: number[][]) => void} */
function printMeans(titles, rows) {
  for (const [i, title] of titles.entries()) printRow([title, mean(rows.map((row) => row[i]))]);
}

/** @type {(next: () => number) => Promise<void>} */
async function beside(next) {
  const chosen = upTo(60_000).filter(({ nodeCount }) => nodeCount >= 200);
  const rows = [];
  for (const [i, first] of chosen.entries()) {
    const alone = await fit(first.graph);
    for (const share of [0, 0.002, 0.01]) {
      const others = chosen.toSpliced(i, 1);
      const graph = graphOf(joined(first, others[Math.floor(next() * others.length)], share, next));
      const results = [await fit(graph), await modularityClustering(graph)];
      const [ours, leiden] = results.map(({ labels }) => labels.slice(0, first.nodeCount));
      rows.push([
        ...[alone.labels, ours, leiden].map(first.score),
        Number(alone.k > 1 && new Set(ours).size === 1),
      ]);
    }
  }
  printMeans(['AMI alone', 'AMI beside another', "Leiden's there", 'share that become one community'], rows);
}

/** @type {() => Promise<void>} */
async function seeds() {
  const rows = [];
  const agreement = (runs) => mean(runs.map(({ labels }, i) => ari(labels, runs.at(i - 1).labels)));
  for (const { graph } of networks) {
    const ours = await Promise.all(SEEDS.map((seed) => fit(graph, { seed })));
    const leiden = await Promise.all(SEEDS.map((seed) => modularityClustering(graph, { seed })));
    const counts = ours.map(({ k }) => k);
    rows.push([agreement(ours), agreement(leiden), Number(Math.max(...counts) > 1.5 * Math.min(...counts))]);
  }
  printMeans(['ARI between seeds', "Leiden's", 'share whose K swings by over half'], rows);
}

/** @type {(next: () => number) => Promise<void>} */
async function noise(next) {
  const rewired = upTo(30_000).map((network) => shuffled(network, next));
  for (const [name, disguise] of Object.entries(DISGUISES)) {
    const results = await Promise.all(rewired.map((network) => fit(graphOf(disguise(network, next)))));
    printRow([`divided, with ${name}`, `${results.filter(({ k }) => k > 1).length} of ${results.length}`]);
  }
}

for (const law of [beside, seeds, noise]) {
  const below = parkMiller();
  if (process.argv.length === 2 || process.argv.includes(law.name)) await law(() => below(1e6) / 1e6);
}
