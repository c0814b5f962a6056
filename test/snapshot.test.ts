import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MultiGraph from 'graphology';
import { describe, expect, test } from 'vitest';
import * as blockfit from '../lib/index.js';
import { range } from './helpers.js';
import { fileOf, folderOf } from './io/files.js';

const { covariate, fit, Graph } = blockfit;
const API = { ...blockfit, from: Graph.from };
const n = 90;
const blocks = { nodeCount: n, k: 3, meanDegree: 7, outInRatio: 0.2 };
const { graph, labels: truth } = await blockfit.sampleSbm(blocks);
const { graph: other } = await blockfit.sampleSbm({ ...blocks, nodeCount: n + 5, seed: 2 });
const rates = (): number[][] => [
  [0.5, 0.05],
  [0.05, 0.5],
];
const twoMode = await blockfit.sampleBipartite({
  rows: { nodeCount: 30 },
  columns: { nodeCount: 30 },
  connectivity: rates(),
});
const labels = (): Int32Array => truth.slice();
const features = (): object => ({
  signal: range(n).map((i) => `t${truth[i]}`),
  age: Float64Array.from(truth, (label, i) => label + Math.sin(i)),
  tags: range(n).map((i) => [`a${truth[i]}`, `b${i % 4}`]),
  place: range(n).map((i) => Float32Array.of(truth[i] + Math.sin(i), Math.cos(i))),
});
const fixed = (count = n): unknown[] =>
  range(count).map((i) => (i % 9 === 0 && i < n ? `c${truth[i]}` : null));
const covariates = (): object => ({
  same: covariate.same(labels()),
  sum: covariate.sum(range(n).map(Math.sin)),
});
const list = (): string => fileOf('from,to,kind\na,b,x\nb,c,y\nc,a,x\nd,e,y\n');
const nodes = (): object => ({ path: fileOf('team,key\nred,a\nblue,b\nred,f\n'), idColumn: 'key' });
const output = (name: string): string => join(folderOf({}), name);

function network(): MultiGraph {
  const built = new MultiGraph({ type: 'undirected' });
  for (const node of range(n)) built.addNode(node);
  const { source, target } = graph.edges();
  for (const [edge, node] of source.entries()) built.addEdge(node, target[edge]);
  return built;
}

async function saved(): Promise<string> {
  const path = output('saved.fit');
  await blockfit.saveFit(path, graph, await fit(graph));
  return path;
}

const slices = (): blockfit.Graph[] => [graph, other];
const timeline = (): Promise<blockfit.Timeline> => blockfit.fitTimeline(slices(), { times: [2023, 2024] });
const points = (): number[][] => Array.from(truth, (label, row) => [10 * label + Math.sin(row), row % 2]);

async function savedTimeline(): Promise<string> {
  const path = output('timeline.fit');
  await blockfit.saveTimeline(path, await timeline());
  return path;
}

const studyOptions = (): blockfit.StudyOptions => ({
  grid: { k: [2, 3] },
  sample: { name: 'sampleSbm', options: { ...blocks }, nodes: { age: { law: 'normal' } } },
  methods: { own: { name: 'fit', options: { k: '$k', features: ['age'] } } },
  runs: 2,
});
const STUDY = await blockfit.runStudy(studyOptions());

/** A call's name, and a function that makes new arguments for it. */
const CALLS: [string, () => unknown[] | Promise<unknown[]>][] = [
  // Rows are read later, so these are out of the reach of `spoil`.
  ['from', () => [[{ a: 'x', b: 'y', w: 2 }].values(), { source: 'a', target: 'b', weight: 'w' }]],
  ['from', () => [[[1, 9999]].values(), { ids: range(10_000), directed: true }]],
  ['from', () => [[[1, 9999]].values(), { ids: Int32Array.from(range(10_000)) }]],
  ['readGraph', () => [list(), { columns: ['from', 'to'], nodes: nodes(), largestComponent: true }]],
  ['readLayers', () => [list(), { layer: 'kind', nodes: nodes(), directed: true }]],
  ['readVectors', () => [fileOf('id,x,y\na,1,2\nb,3,4\n'), { columns: ['y', 'x'] }]],
  ['readTimeline', () => [fileOf('from,to,at\na,b,1\nb,c,4\n'), { time: 'at', window: 2, nodes: nodes() }]],
  ['readTimeline', () => [[['x', 'y', '2024-03-31']].values(), { time: 2, window: 'week', ids: ['y', 'x'] }]],
  ['fit', () => [graph, { k: 4, maxSize: 40, features: features(), fixed: fixed(), seed: 3 }]],
  ['fit', () => [graph, { init: labels(), features: new Map(Object.entries(features())) }]],
  [
    'fitLayers',
    () => [
      { graph, other },
      { k: 3, layerWeights: { other: 0.2 }, fixed: fixed(n + 5) },
    ],
  ],
  ['updateFit', async () => [other, await fit(graph, { k: 3, fixed: fixed() }), { maxSize: 50 }]],
  ['updateFit', async () => [{ graph, other }, JSON.parse(JSON.stringify(await fit(graph))), { k: 2 }]],
  ['fit', () => [graph, { runs: 3, fixed: fixed(), features: features() }]],
  [
    'assessStability',
    async () => [
      graph,
      await fit(graph, { fixed: fixed(), features: features() }),
      { runs: 3, features: features() },
    ],
  ],
  [
    'assessStability',
    async () => [{ graph, other }, await blockfit.fitLayers({ graph, other }, { k: 4 }), { runs: 3 }],
  ],
  ['fitBipartite', () => [twoMode.graph, { k: [2, 2], sides: twoMode.sides.slice(), seed: 3 }]],
  ['fitBipartite', () => [twoMode.graph, { model: 'sbm' }]],
  ['fitOverlapping', () => [graph, { k: 3 }]],
  ['fitMixedMembership', () => [graph, { candidates: [2, 3], maxIterations: 2, seed: 3 }]],
  ['modularityClustering', () => [graph, { init: labels(), resolution: 2 }]],
  ['spectralClustering', () => [graph, { k: 3, method: 'score' }]],
  ['goodnessOfFit', () => [graph, labels(), { bootstrap: 10 }]],
  ['goodnessOfFit', () => [graph, Array.from(truth, String), { model: 'dcsbm' }]],
  ['confidenceIntervals', async () => [graph, await fit(graph, { k: 3 }), { level: 0.9, bootstrap: 10 }]],
  ['criteria', () => [graph, labels(), { model: 'sbm' }]],
  ['selectK', () => [graph, { candidates: [2, 3, 4], model: 'sbm' }]],
  ['selectK', () => [graph, { candidates: Int32Array.of(2, 3), criterion: 'clbic' }]],
  ['fitCovariates', () => [graph, covariates(), { candidates: [1, 2], maxIterations: 2 }]],
  ['selectCovariates', () => [graph, covariates(), { k: 2, minGain: 0, repeats: 1, seed: 3 }]],
  ['fitGrouped', () => [graph, { groups: labels(), method: 'd-score', seed: 3 }]],
  ['predictLinks', async () => [graph, await fit(graph), { pairs: [[0, 1]] }]],
  ['predictLinks', async () => [graph, await fit(graph), { method: 'combined', top: 5 }]],
  ['predictLinks', () => [graph, labels(), { for: 0 }]],
  ['linkPredictionAuc', () => [graph, { mask: 0.2, seed: 3 }]],
  [
    'replicate',
    () => [
      {
        sample: { name: 'sampleSbm', options: { ...blocks } },
        calls: { own: { name: 'fit', options: { k: 2 } } },
      },
      { runs: 3, threads: 1, seed: 3 },
    ],
  ],
  ['runStudy', () => [studyOptions()]],
  ['writeStudy', async () => [output('out.html'), structuredClone(STUDY), { title: 'Ours' }]],
  ['writeStudy', async () => [output('out.csv'), structuredClone(STUDY), {}]],
  ['sampleSbm', () => [{ labels: Int32Array.from(truth, (label) => label % 2), connectivity: rates() }]],
  ['sampleDcsbm', () => [{ ...blocks, degreeParameters: Float64Array.from(truth, (label) => label + 1) }]],
  ['sampleBipartite', () => [{ rows: { nodeCount: 9 }, columns: { nodeCount: 8 }, connectivity: rates() }]],
  ['sampleCorrelated', () => [{ ...blocks, correlation: { equal: 0.1 } }]],
  ['sampleCovariates', () => [{ ...blocks, covariates: covariates(), coefficients: { same: 1, sum: 0.1 } }]],
  ['sampleGrouped', () => [{ nodeCount: 40, communities: [2, 3], within: [0.2, 0.9] }]],
  ['sampleLfr', () => [{ nodeCount: 300, overlap: 0.1, minDegree: 5, maxDegree: 20, maxSize: 60 }]],
  ['sampleMixedMembership', () => [{ nodeCount: 20, alpha: [0.1, 0.2], connectivity: rates() }]],
  ['assignCommunities', () => [network(), { k: 3, attribute: 'block', features: features() }]],
  ['describeCommunities', async () => [graph, await fit(graph, { fixed: fixed() }), {}]],
  ['describeCommunities', async () => [graph, await blockfit.fitOverlapping(graph, { k: 3 })]],
  ['loadFit', async () => [await saved(), graph, {}]],
  ['fitTimeline', () => [slices(), { k: 3, times: [2023, 2024] }]],
  ['fitVectors', () => [points(), { k: 3, ids: range(n).map((row) => `p${row}`), features: features() }]],
  ['knnGraph', () => [Float32Array.from(points().flat()), { dimension: 2, neighbors: 3 }]],
  ['placeVectors', async () => [await blockfit.fitVectors(points()), points(), [[0, 1]], { level: 0 }]],
  ['loadTimeline', async () => [await savedTimeline(), {}]],
  ['saveTimeline', async () => [output('out.fit'), await timeline(), {}]],
  ['renderReport', async () => [slices(), await timeline(), { title: 'Ours' }]],
  ['saveFit', async () => [output('out.fit'), graph, await fit(graph), {}]],
  [
    'writeLabels',
    async () => [output('out.csv'), graph, await fit(graph, { fixed: fixed() }), { format: 'json' }],
  ],
  ['writeEdgeLabels', async () => [output('out.gexf'), graph, await fit(graph), { format: 'gexf' }]],
  ['writeLabels', async () => [output('out.gexf'), graph, await blockfit.fitOverlapping(graph, { k: 3 })]],
  [
    'renderReport',
    async () => [
      graph,
      await fit(graph, { k: 4, features: { tags: range(n).map((i) => [`b${i % 4}`]) } }),
      { title: 'Ours', test: await blockfit.goodnessOfFit(graph, truth, { model: 'dcsbm' }) },
    ],
  ],
  ['renderReport', async () => [twoMode.graph, await blockfit.fitBipartite(twoMode.graph, { k: 2 })]],
  [
    'writeReport',
    async () => [
      output('out.html'),
      other,
      await blockfit.updateFit(other, await fit(graph)),
      { scripts: false },
    ],
  ],
];

/** Overwrites all that a caller could. A graphology graph is left alone, as it is there to be written to. */
function spoil(value: unknown, seen = new Set<unknown>()): void {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  if (value instanceof Graph || value instanceof MultiGraph) return;
  seen.add(value);
  if (ArrayBuffer.isView(value)) {
    (value as Int32Array).fill(77);
    return;
  }
  for (const item of value instanceof Map ? value.values() : Object.values(value)) spoil(item, seen);
  if (value instanceof Map) value.clear();
  for (const key of Object.keys(value).reverse()) Reflect.set(value, key, 'spoiled');
  if (!Array.isArray(value)) Reflect.set(value, 'signal', AbortSignal.abort());
}

async function outcomeOf(name: string, args: unknown[], meddle: (value: unknown) => void): Promise<string> {
  const pending = API[name](...args);
  meddle([...args]);
  const result = await pending;
  if (result === undefined) return readFileSync(args[0] as string, 'latin1');
  // Times differ from call to call.
  if (name === 'runStudy') return JSON.stringify(result.rows.map((row) => ({ ...row, seconds: 0 })));
  return JSON.stringify(result, (_key, value) =>
    value instanceof Graph
      ? [value.ids, value.edges(), value.directed, value.attributeNames.map((own) => value.attribute(own))]
      : value,
  );
}

describe('a call takes its input before it returns', () => {
  test.each(CALLS)('%s (%#)', async (name, argumentsOf) => {
    const calm = await outcomeOf(name, await argumentsOf(), () => {});
    expect(await outcomeOf(name, await argumentsOf(), spoil)).toBe(calm);
  });

  test('the table has every async call', () => {
    const names = Object.keys(API).filter((name) => API[name]?.constructor.name === 'AsyncFunction');
    expect(new Set(CALLS.map(([name]) => name))).toEqual(new Set(names));
  });
});

describe('copied options', () => {
  test('may be inherited, or given by the getters of a class', async () => {
    class Settings {
      #k = 4;
      get k(): number {
        return this.#k;
      }
      get unrelated(): never {
        throw new Error('not an option');
      }
      change(): void {
        this.#k = 2;
      }
    }
    const settings = new Settings();
    const pending = fit(graph, settings);
    settings.change();
    expect(await pending).toMatchObject({ k: 4, options: { k: 4 } });
    expect((await fit(graph, Object.create({ k: 5, unknown: true }))).k).toBe(5);
  });

  test('keep the signal and the executor themselves', async () => {
    const signal = { aborted: false, addEventListener(): void {} };
    const pending = fit(graph, { signal: signal as never });
    signal.aborted = true;
    await expect(pending).rejects.toMatchObject({ code: 'ABORTED' });
    const executor = {
      batches: 0,
      async run(): Promise<void> {
        this.batches++;
      },
    };
    await blockfit.fitGrouped(graph, { executor });
    expect(executor.batches).toBe(1);
  });

  test('do not share the memory of a Buffer', async () => {
    const team = Buffer.from(Array.from(truth));
    const calm = await fit(graph, { features: { age: range(n).map(Math.sin), team } });
    const pending = fit(graph, { features: { age: range(n).map(Math.sin), team } });
    team.fill(0);
    expect((await pending).features).toEqual(calm.features);
  });

  test('are refused as before if they hold a circle', async () => {
    const circle: unknown[] = range(n);
    circle.fill(circle);
    await expect(fit(graph, { fixed: circle as never })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});
