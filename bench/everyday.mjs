// Warm calls on the corpus's plain networks, beside igraph's Leiden and graphology's Louvain. The contenders take
// turns on each network, so that a machine whose speed drifts favours none. Usage: node bench/everyday.mjs
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { corpusGraph, corpusNames } from './corpus.mjs';
import { withEdgeFile } from './graphs.mjs';
import { mean } from './reproduce/study.mjs';

const LEAST_EDGES = 5000;
const THREADS = 2;

/** @type {(name: string) => string} */
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The median milliseconds of `fit`, Leiden and Louvain.
 * @type {(graph: import('../dist/index.js').Graph) => Promise<number[]>} */
async function timesOf(graph) {
  const nodes = String(graph.nodeCount);
  const repeats = String(graph.edgeCount > 100_000 ? 5 : graph.edgeCount > LEAST_EDGES ? 15 : 51);
  let times = [];
  await withEdgeFile(graph, (folder) => {
    const javascript = (name, options) => [
      process.execPath,
      here('contender.mjs'),
      name,
      folder,
      nodes,
      JSON.stringify(options),
      repeats,
    ];
    times = [
      javascript('fit', { threads: THREADS }),
      [process.env.PYTHON ?? '/usr/bin/python3', here('peers.py'), 'leiden', folder, nodes, '0', repeats],
      javascript('louvain', {}),
    ].map(
      ([program, ...args]) => 1000 * JSON.parse(execFileSync(program, args, { encoding: 'utf8' })).seconds,
    );
  });
  return times;
}

console.log('| network | edges | fit, ms | Leiden | Louvain | over Leiden | over Louvain |');
console.log(`| --- |${' ---: |'.repeat(6)}`);
const rows = [];
for (const name of corpusNames('plain')) {
  const graph = await corpusGraph('plain', name);
  const [ours, ...peers] = await timesOf(graph);
  const ratios = peers.map((time) => ours / time);
  rows.push({ isSmall: graph.edgeCount < LEAST_EDGES, ours, ratios });
  console.log(
    `| ${[name, graph.edgeCount, ...[ours, ...peers, ...ratios].map((value) => value.toFixed(1))].join(' | ')} |`,
  );
}
const [small, large] = [true, false].map((isSmall) => rows.filter((row) => row.isSmall === isSmall));
console.log();
for (const [peer, title] of ['Leiden', 'Louvain'].entries()) {
  const ratios = large.map((row) => row.ratios[peer]);
  const typical = Math.exp(mean(ratios.map(Math.log)));
  console.log(
    `Over ${title}, on ${large.length} networks: geometric mean ${typical.toFixed(2)}, worst ${Math.max(...ratios).toFixed(1)}`,
  );
}
const times = small.map((row) => row.ours);
console.log(
  `The ${small.length} smaller ones: ${Math.min(...times).toFixed(1)} to ${Math.max(...times).toFixed(1)} ms`,
);
