// updateFit beside a fresh fit, as 0.5% of the edges move to random pairs night after night.
// Usage: node bench/update.mjs [nights]
import { fit, Graph, nmi, sampleLfr, sampleSbm, updateFit } from '../dist/index.js';
import { corpusGraph, corpusNames } from './corpus.mjs';
import { parkMiller, sparseSetting } from './graphs.mjs';
import { mean } from './reproduce/study.mjs';
import { median, printRow, timed } from './scoring.mjs';

const NIGHTS = Number(process.argv[2] ?? 30);

/** @type {[string, () => Promise<import('./graphs.mjs').Drawn>][]} */
const GRAPHS = [
  ['Many communities', () => sampleLfr({ nodeCount: 1e6 })],
  ['Three blocks', () => sampleSbm(sparseSetting(1e6))],
  ...corpusNames('big').map((name) => [name, async () => ({ graph: await corpusGraph('big', name) })]),
];

/** The cells of one graph's row.
 * @type {(drawn: import('./graphs.mjs').Drawn) => Promise<number[]>} */
async function follow({ graph: first, labels }) {
  const { nodeCount, edgeCount } = first;
  const edges = first.edges();
  const below = parkMiller();
  const [freshSeconds, ratios, moved] = [[], [], []];
  let updated = await fit(Graph.fromEdges(edges, { nodeCount }));
  let fresh = updated;
  for (let night = 1; night <= NIGHTS; night++) {
    for (let count = 0; count < 0.005 * edgeCount; count++) {
      const edge = below(edgeCount);
      for (const ends of [edges.source, edges.target]) ends[edge] = below(nodeCount);
    }
    const graph = Graph.fromEdges(edges, { nodeCount });
    const seconds = [];
    [updated, seconds[0]] = await timed(() => updateFit(graph, updated));
    [fresh, seconds[1]] = await timed(() => fit(graph));
    freshSeconds.push(seconds[1]);
    ratios.push(seconds[0] / seconds[1]);
    moved.push((100 * updated.changes.moved.length) / nodeCount);
  }
  const scores = [updated, fresh].map((result) => (labels ? nmi(labels, result.labels) : Number.NaN));
  return [median(freshSeconds), median(ratios), mean(ratios), Math.max(...ratios), median(moved), ...scores];
}

const TITLES = ['fresh fit, seconds', 'update over fresh', 'its mean', 'its most', '% of nodes moved'];
printRow(['graph', ...TITLES, 'last NMI, updated', 'fresh']);
for (const [name, draw] of GRAPHS) printRow([name, ...(await follow(await draw()))]);
