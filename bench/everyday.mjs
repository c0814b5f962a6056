// Warm calls on the corpus's plain networks: `fit` beside igraph's Leiden, and `assignCommunities` beside
// graphology's Louvain, both from a graphology graph. The contenders take turns on each network, so that a machine
// whose speed drifts favours none. Usage: node bench/everyday.mjs
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { corpusGraph, corpusNames } from './corpus.mjs';
import { withEdgeFile } from './graphs.mjs';
import { mean } from './reproduce/study.mjs';

const ROUNDS = 3;
const THREADS = 2;

/** @type {(name: string) => string} */
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The median milliseconds of `fit`, Leiden, `assignCommunities` and Louvain, each in its fastest round.
 * @type {(graph: import('../dist/index.js').Graph) => Promise<number[]>} */
async function timesOf(graph) {
  const nodes = String(graph.nodeCount);
  const repeats = String(graph.edgeCount > 100_000 ? 3 : graph.edgeCount > 5000 ? 15 : 51);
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
    const commands = [
      javascript('fit', { threads: THREADS }),
      [process.env.PYTHON ?? '/usr/bin/python3', here('peers.py'), 'leiden', folder, nodes, '0', repeats],
      javascript('assignCommunities', { threads: THREADS }),
      javascript('louvain', {}),
    ];
    for (let round = 0; round < ROUNDS; round++) {
      times = commands.map(([program, ...args], i) =>
        Math.min(
          times[i] ?? Infinity,
          1000 * JSON.parse(execFileSync(program, args, { encoding: 'utf8' })).seconds,
        ),
      );
    }
  });
  return times;
}

console.log('| network | edges | fit, ms | Leiden | speed-up | assignCommunities | Louvain | speed-up |');
console.log(`| --- |${' ---: |'.repeat(7)}`);
const rows = [];
for (const name of corpusNames('plain')) {
  const graph = await corpusGraph('plain', name);
  const [fit, leiden, assigning, louvain] = await timesOf(graph);
  rows.push({ edges: graph.edgeCount, Leiden: leiden / fit, Louvain: louvain / assigning });
  const figures = [fit, leiden, leiden / fit, assigning, louvain, louvain / assigning];
  console.log(`| ${[name, graph.edgeCount, ...figures.map((value) => value.toFixed(2))].join(' | ')} |`);
}
console.log('\n| peer | edges | networks | geometric mean | least | most | ahead on |');
console.log(`| --- | --- |${' ---: |'.repeat(5)}`);
for (const peer of ['Leiden', 'Louvain']) {
  for (const [least, most] of [
    [0, 1000],
    [1000, 5000],
    [5000, Infinity],
  ]) {
    const ratios = rows.filter(({ edges }) => edges >= least && edges < most).map((row) => row[peer]);
    const figures = [Math.exp(mean(ratios.map(Math.log))), Math.min(...ratios), Math.max(...ratios)];
    const cells = [peer, `${least} to ${most}`, ratios.length, ...figures.map((value) => value.toFixed(2))];
    console.log(`| ${[...cells, ratios.filter((ratio) => ratio > 1).length].join(' | ')} |`);
  }
}
