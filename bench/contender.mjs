// Runs one JavaScript contender in a process of its own: contender.mjs NAME FOLDER NODES OPTIONS REPEATS.
import { readFileSync, writeFileSync } from 'node:fs';
import { assignCommunities, fit, Graph, modularityClustering } from '../dist/index.js';
import { peakKilobytes } from './memory.mjs';

const [name, folder, nodes, options, repeats] = process.argv.slice(2);
const nodeCount = Number(nodes);
// A copy, as a small file is read into a buffer that others share.
const ends = new Uint32Array(new Uint8Array(readFileSync(`${folder}/edges`)).buffer);
const [source, target] = [ends.subarray(0, ends.length / 2), ends.subarray(ends.length / 2)];

/** @type {() => Promise<() => Promise<Int32Array>>} */
async function prepare() {
  if (name === 'fit' || name === 'modularityClustering') {
    const graph = Graph.fromEdges({ source, target }, { nodeCount });
    return async () => (await { fit, modularityClustering }[name](graph, JSON.parse(options))).labels;
  }
  const { default: graphology } = await import('graphology');
  const { default: louvain } = await import('graphology-communities-louvain');
  const graph = new graphology.UndirectedGraph();
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  for (let edge = 0; edge < source.length; edge++) graph.addEdge(source[edge], target[edge]);
  if (name === 'assignCommunities')
    return async () => (await assignCommunities(graph, JSON.parse(options))).labels;
  return async () => Int32Array.from(Object.values(louvain(graph)));
}

const run = await prepare();
const times = [];
let labels;
for (let repeat = 0; repeat < Number(repeats); repeat++) {
  const start = performance.now();
  labels = await run();
  times.push((performance.now() - start) / 1000);
}
writeFileSync(`${folder}/labels`, labels);
const seconds = times.sort((a, b) => a - b)[times.length >> 1];
console.log(JSON.stringify({ seconds, kilobytes: peakKilobytes() }));
