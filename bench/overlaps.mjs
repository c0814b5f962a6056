// Overlapping communities beside partitions, by overlapping NMI: node bench/overlaps.mjs [scale|seeds]
import { fit, fitOverlapping, overlappingNmi, sampleLfr } from '../dist/index.js';
import { corpusGraph, corpusMembers, corpusNames } from './corpus.mjs';
import { mean } from './reproduce/study.mjs';
import { median, peerLabels, printRow, timed } from './scoring.mjs';

const SEEDS = 12;
const LAWS = { minDegree: 15, maxDegree: 80, minSize: 30, maxSize: 200 };

/** @type {(graph: import('../dist/index.js').Graph, truth: ArrayLike<number>[]) => Promise<number[]>} */
async function scoresOf(graph, truth) {
  const [leiden] = await peerLabels(graph, ['leiden']);
  const [finest] = (await fit(graph, { structure: 'communities' })).levels;
  const found = [
    leiden,
    finest,
    await fitOverlapping(graph),
    await fitOverlapping(graph, { k: truth.length }),
  ];
  return found.map((communities) => overlappingNmi(communities, truth));
}

/** @type {(kind: string, isShown: (name: string) => boolean) => Promise<void>} */
async function printCorpus(kind, isShown) {
  const rows = [];
  for (const name of corpusNames(kind)) {
    const graph = await corpusGraph(kind, name);
    rows.push(await scoresOf(graph, corpusMembers(kind, name, graph.ids)));
    if (isShown(name)) printRow([name, ...rows.at(-1)]);
  }
  const means = rows[0].map((_, i) => rows.reduce((sum, row) => sum + row[i], 0) / rows.length);
  const behind = rows.filter(([, finest, own]) => own < finest - 0.03).length;
  printRow([`mean of ${rows.length} ${kind} networks; ${behind} are 0.03 behind the finest level`, ...means]);
}

/** The two calls take turns, so that a machine whose speed drifts favours neither.
 * @type {() => Promise<void>} */
async function printSeeds() {
  printRow(['graph', `overlapping NMI over ${SEEDS} seeds`, 'times a plain fit']);
  for (const name of corpusNames('overlap')) {
    const graph = await corpusGraph('overlap', name);
    const truth = corpusMembers('overlap', name, graph.ids);
    const [scores, ratios] = [[], []];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const [found, seconds] = await timed(() => fitOverlapping(graph, { seed }));
      scores.push(overlappingNmi(found, truth));
      ratios.push(seconds / (await timed(() => fit(graph, { seed })))[1]);
    }
    printRow([name, mean(scores), median(ratios)]);
  }
}

/** @type {() => Promise<void>} */
async function printScale() {
  const truth = await sampleLfr({ ...LAWS, nodeCount: 500_000, overlap: 0.3, mixing: 0.2 });
  const started = performance.now();
  const found = await fitOverlapping(truth.graph);
  const between = performance.now();
  const gigabytes = process.resourceUsage().maxRSS / 1e6;
  await fit(truth.graph);
  const ratio = (between - started) / (performance.now() - between);
  printRow(['seconds', 'times a plain fit', 'peak GB', 'overlapping NMI']);
  printRow([(between - started) / 1000, ratio, gigabytes, overlappingNmi(found, truth)]);
}

if (process.argv[2] === 'scale') await printScale();
else if (process.argv[2] === 'seeds') await printSeeds();
else {
  printRow(['graph', 'Leiden', 'finest level', 'with overlaps', 'told K']);
  for (const [overlap, mixing] of [
    [0, 0.3],
    [0.5, 0.2],
    [0.3, 0.4],
  ]) {
    const { graph, members } = await sampleLfr({ ...LAWS, nodeCount: 10_000, overlap, mixing });
    printRow([`overlap ${overlap}, mixing ${mixing}`, ...(await scoresOf(graph, members))]);
  }
  await printCorpus('overlap', () => true);
  await printCorpus('plain', (name) => /football|polblogs|knn_digits|primary_school/.test(name));
}
