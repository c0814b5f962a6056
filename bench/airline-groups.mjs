// The number of groups in the airline routes and in Facebook, as Zhang, Song, Lu and Zhu chose it and by each rule.
// Usage: node bench/airline-groups.mjs
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fitGrouped, modularityClustering, readGraph } from '../dist/index.js';
import { printRow } from './scoring.mjs';

const DATA = process.env.BLOCKFIT_DATA ?? fileURLToPath(new URL('../../shared/data', import.meta.url));
const NETWORKS = [
  ['openflights-routes.dat', { columns: [3, 5], header: false }, 13],
  ['facebook_combined.txt', {}, 10],
];

printRow([
  'network',
  'null model',
  "modularity at the paper's G",
  'at its peak',
  'groups there',
  'with delta 0.001',
]);
for (const [file, options, count] of NETWORKS) {
  const whole = await readGraph(join(DATA, file), options);
  const graph = whole.largestComponent();
  for (const model of ['sbm', 'dcsbm']) {
    const peak = await modularityClustering(graph, { method: 'fast-greedy', model });
    const cut = await modularityClustering(graph, { method: 'fast-greedy', model, k: count });
    const byGain = await fitGrouped(graph, { division: 'fast-greedy', model, delta: 0.001, maxK: 1 });
    printRow([file, model, cut.modularity, peak.modularity, `${peak.k}`, `${byGain.groupCount}`]);
    const hubs = [...graph.ids.keys()].sort((a, b) => graph.degrees[b] - graph.degrees[a]);
    for (const [group, size] of cut.sizes.slice(0, file === NETWORKS[0][0] ? 7 : 0).entries()) {
      const names = hubs.filter((node) => cut.labels[node] === group).map((node) => graph.ids[node]);
      console.log(`  ${size} airports, led by ${names.slice(0, 6).join(', ')}`);
    }
  }
}
