// Ours beside its peers, on one graph in one run: `npm run bench -- [suite...]`. Each contender has a process of
// its own, and is timed from a loaded graph to labels.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { modularity, nmi, runtimeInfo, sampleLfr, sampleSbm } from '../dist/index.js';
import { corpusGraph, corpusNames } from './corpus.mjs';
import { blockCycle, nestedGroups, ringOfCliques, sparseSetting, withEdgeFile } from './graphs.mjs';

/** @typedef {{ title: string, processes: number, command: (folder: string, nodes: string, k: string) => string[] }} Contender */

/** @type {(name: string) => string} */
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** @type {(title: string, name: string) => Contender} */
const python = (title, name) => ({
  title,
  processes: 1,
  command: (...args) => [process.env.PYTHON ?? '/usr/bin/python3', here('peers.py'), name, ...args],
});

/** With repeats, their median in one process; otherwise the median first call of fresh processes.
 * @type {(title: string, name: string, options?: object, counts?: { processes?: number, repeats?: number }) => Contender} */
const javascript = (title, name, options = {}, { processes = 3, repeats = 1 } = {}) => ({
  title,
  processes,
  command: (folder, nodes) => [
    process.execPath,
    '--max-old-space-size=8192',
    here('contender.mjs'),
    name,
    folder,
    nodes,
    JSON.stringify(options),
    String(repeats),
  ],
});

const PPL = { k: 3, model: 'sbm', method: 'ppl', init: 'scp' };
const ppl = javascript('blockfit, PPL from SCP', 'fit', PPL);
const automatic = javascript('blockfit, fit(graph)', 'fit');
const leiden = python('igraph, Leiden', 'leiden');

const ourLeiden = javascript('blockfit, Leiden', 'modularityClustering');
const often = { processes: 3, repeats: 201 };
/** @type {Contender} */
const leidenOften = {
  ...leiden,
  processes: often.processes,
  command: (...args) => [...leiden.command(...args), String(often.repeats)],
};

/** @typedef {[string, () => import('./graphs.mjs').Drawn | Promise<import('./graphs.mjs').Drawn>, ...Contender[]]} Race */

/** @type {(nodeCount: number, ...contenders: Contender[]) => Race} */
const threeBlocks = (nodeCount, ...contenders) => [
  'Three blocks',
  () => sampleSbm(sparseSetting(nodeCount)),
  ...contenders,
];

/** @type {(options: import('../dist/index.js').LfrOptions, ...contenders: Contender[]) => Race} */
const lfr = (options, ...contenders) => [
  `sampleLfr(${JSON.stringify(options)})`,
  () => sampleLfr(options),
  ...contenders,
];

/** The first contender of a graph is the base of its ratios.
 * @type {Record<string, () => Race[]>} */
const SUITES = {
  many: () => [lfr({ nodeCount: 1e6 }, leiden, automatic, ourLeiden)],
  real: () =>
    corpusNames('big').map((name) => [
      name,
      async () => ({ graph: await corpusGraph('big', name) }),
      { ...leiden, processes: 3 },
      automatic,
      ourLeiden,
    ]),
  three: () => [
    threeBlocks(
      1e6,
      leiden,
      ppl,
      javascript('blockfit, fit(graph, { k: 3 })', 'fit', { k: 3 }),
      automatic,
      ourLeiden,
    ),
  ],
  shapes: () => [
    lfr({ nodeCount: 5e4, mixing: 0.6 }, leiden, automatic),
    lfr({ nodeCount: 1e5, mixing: 0.5, minSize: 1000, maxSize: 10_000 }, leiden, automatic),
    lfr({ nodeCount: 5e4, mixing: 1 }, leiden, automatic),
    ['Groups of communities', nestedGroups, leiden, automatic],
    ['A ring of cliques', () => ringOfCliques(2000, 6), leiden, automatic],
    ['Blocks that each link to the next', blockCycle, leiden, automatic],
  ],
  small: () => [
    [
      'Four blocks',
      () => sampleSbm({ nodeCount: 1000, k: 4, meanDegree: 10, outInRatio: 0.1 }),
      leidenOften,
      javascript(automatic.title, 'fit', {}, often),
    ],
    lfr(
      { nodeCount: 1000, maxDegree: 50, maxSize: 100 },
      leidenOften,
      javascript(automatic.title, 'fit', {}, often),
    ),
    threeBlocks(4000, leidenOften, javascript(ppl.title, 'fit', PPL, often)),
  ],
  scale: () =>
    [3e5, 3e6, 1e7].map((nodeCount) =>
      lfr({ nodeCount }, javascript(automatic.title, 'fit', {}, { processes: 1 })),
    ),
  peers: () => [
    threeBlocks(
      1e6,
      leiden,
      python('SciPy eigsh, scikit-learn k-means', 'eigsh'),
      javascript('graphology, Louvain', 'louvain', {}, { processes: 1 }),
      python('SciPy, 100 sparse products', 'products'),
    ),
  ],
  'graph-tool': () => [
    threeBlocks(20_000, python('graph-tool, minimize_blockmodel_dl', 'graph-tool'), automatic),
  ],
};

/** @type {(contender: Contender, args: string[]) => { seconds: number, kilobytes: number }} */
function measure({ processes, command }, args) {
  const [program, ...rest] = command(...args);
  const runs = Array.from({ length: processes }, () => {
    const { status, stdout, stderr, error } = spawnSync(program, rest, { encoding: 'utf8' });
    if (status !== 0) throw new Error(error?.message ?? stderr.trim().split('\n').at(-1));
    return JSON.parse(stdout);
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[processes >> 1];
}

/** @type {(race: Race) => Promise<void>} */
async function compare([title, draw, ...contenders]) {
  const { graph, labels } = await draw();
  const k = new Set(labels).size;
  console.log(`\n${title}: ${graph.nodeCount} nodes, ${graph.edgeCount} edges${k ? `, ${k} blocks` : ''}\n`);
  console.log(
    '| | seconds | speed-up | peak MB | K | NMI | modularity |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: |',
  );
  await withEdgeFile(graph, (folder) => {
    const times = [];
    for (const contender of contenders) {
      try {
        const { seconds, kilobytes } = measure(contender, [folder, String(graph.nodeCount), String(k)]);
        times[contenders.indexOf(contender)] = seconds;
        const found = new Int32Array(Uint8Array.from(readFileSync(`${folder}/labels`)).buffer);
        const speedUp = times[0] ? (times[0] / seconds).toFixed(1) : '';
        const quality = [
          new Set(found).size,
          labels ? nmi(labels, found).toFixed(3) : '',
          modularity(graph, found).toFixed(4),
        ];
        console.log(
          `| ${[contender.title, seconds.toPrecision(3), speedUp, Math.round(kilobytes / 1024), ...quality].join(' | ')} |`,
        );
      } catch (error) {
        console.log(`| ${contender.title} | not run: ${error.message} |`);
      }
    }
  });
}

const names = process.argv.length > 2 ? process.argv.slice(2) : ['many', 'real', 'three'];
if (!names.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`Expected any of ${Object.keys(SUITES).join(', ')}; got ${names.join(', ')}`);
  process.exit(2);
}
console.log(
  `${cpus()[0].model}, ${runtimeInfo().threads} threads, ${runtimeInfo().simd}, Node ${process.version}`,
);
for (const race of names.flatMap((name) => SUITES[name]())) await compare(race);
