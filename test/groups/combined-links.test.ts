import { describe, expect, test } from 'vitest';
import { withoutATenth } from '../../bench/doubt.mjs';
import { uniforms } from '../../bench/drawn-features.mjs';
import {
  fit,
  fitBipartite,
  fitGrouped,
  Graph,
  linkPredictionAuc,
  modularityClustering,
  predictLinks,
  sampleSbm,
} from '../../lib/index.js';
import { adjacency, expectRefusal, fourBlocks } from './networks.js';

const method = 'combined';
const range = (count) => Array.from({ length: count }, (_, i) => i);
const pairsOf = ({ source, target }) => Array.from(source, (node, i) => [node, target[i]]);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const graphOf = (pairs, nodeCount, options = {}) =>
  Graph.fromEdges(
    { source: Uint32Array.from(pairs, ([a]) => a), target: Uint32Array.from(pairs, ([, b]) => b) },
    { nodeCount, ...options },
  );

/** Nodes on a ring link to the near ones, which blocks describe only roughly. With `isTwoMode`, only odd to even. */
function ring(nodeCount, isTwoMode, options = {}) {
  const next = uniforms(3);
  const steps = range(12).map((i) => (isTwoMode ? 2 * i + 1 : i + 1));
  const pairs = range(nodeCount).flatMap((node) =>
    steps.filter((_, i) => next() < 1 - i / 14).map((step) => [node, (node + step) % nodeCount]),
  );
  return graphOf(pairs, nodeCount, options);
}

/** Predicts from nine tenths of the edges, and says which of the links are among the rest. */
async function trial(graph, fitter, options) {
  const training = Graph.fromEdges(...withoutATenth(graph, uniforms(5)));
  const links = await predictLinks(training, await fitter(training), options);
  const rows = adjacency(graph);
  return { links, share: mean(pairsOf(links).map(([a, b]) => Number(rows[a][b] > 0))) };
}

test.each([
  ['undirected', () => ring(500, false)],
  ['directed', () => ring(500, false, { directed: true })],
  ['two-mode', () => ring(500, true)],
])('%s: finds more hidden edges than the model, about as many as it expects', async (_, build) => {
  const { links, share } = await trial(build(), fit, { method, top: 300 });
  expect(share).toBeGreaterThan((await trial(build(), fit, { top: 300 })).share + 0.1);
  expect(Math.abs(mean([...links.probability]) - share)).toBeLessThan(0.12);
});

/** Forecasts for the top of a graph without a tenth of these pairs, from one block, and the share that were right. */
async function trialOfOneBlock(pairs, nodeCount, top) {
  const labels = new Int32Array(nodeCount);
  const training = Graph.fromEdges(...withoutATenth(graphOf(pairs, nodeCount), uniforms(5)));
  const links = await predictLinks(training, labels, { method, top, refit: async () => labels });
  const edges = new Set(pairs.map((pair) => `${pair.toSorted()}`));
  const share = mean(pairsOf(links).map((pair) => Number(edges.has(`${pair.toSorted()}`))));
  return { forecast: mean([...links.probability]), share };
}

test('is sure of the edges that cliques have lost', async () => {
  const pairs = range(600).flatMap((i) => range(i % 30).map((j) => [i - (i % 30) + j, i]));
  const { forecast, share } = await trialOfOneBlock(pairs, 600, 500);
  expect(share).toBe(1);
  expect(forecast).toBeGreaterThan(0.9);
});

test('finds lost edges of hubs, about as many as it expects', async () => {
  const next = uniforms(7);
  const pairs = range(40_000).flatMap((node) =>
    range(3).map(() => [500 + node, Math.floor(500 ** next()) - 1]),
  );
  const { forecast, share } = await trialOfOneBlock(pairs, 40_500, 1000);
  expect(share).toBeGreaterThan(0.08);
  expect(Math.abs(forecast - share)).toBeLessThan(0.05);
});

test('is not misled by labels that have seen the edges, nor by labels that say nothing', async () => {
  const { graph: noise } = await sampleSbm({ nodeCount: 1500, k: 1, meanDegree: 4, outInRatio: 1 });
  const overfitted = (graph) => modularityClustering(graph, { resolution: 20 });
  for (const fitter of [overfitted, async (graph) => (await overfitted(graph)).labels]) {
    const { links } = await trial(noise, fitter, { method });
    expect(mean([...links.probability])).toBeLessThan(0.02);
  }
  const { links, share } = await trial(ring(500, false), () => range(500).map((i) => `${(i * i) % 7}`), {
    method,
    top: 300,
  });
  expect(Math.abs(mean([...links.probability]) - share)).toBeLessThan(0.12);
});

describe.each([
  ['undirected', {}],
  ['directed', { directed: true }],
  ['weighted', { weighted: true }],
])('a graph that is %s', (_, kind) => {
  test.each(['model', 'combined'])('%s: top, for and pairs agree, at any thread count', async (own) => {
    const { graph, labels } = await fourBlocks(kind);
    const predict = (options) =>
      predictLinks(graph, labels, {
        method: own,
        ...(own === method && { refit: async () => labels }),
        ...options,
      });
    const all = await predict({ top: 1e6 });
    expect(all.probability).toEqual(all.probability.toSorted().reverse());
    expect(await predict({ pairs: all, threads: 1 })).toEqual(all);
    expect((await predict({ top: 7 })).target).toEqual(all.target.slice(0, 7));
    const others = pairsOf(all).flatMap(([a, b], i) =>
      a === 40 || (b === 40 && !graph.directed) ? [all.probability[i]] : [],
    );
    const one = await predict({ for: 40, top: 5 });
    expect([...one.source]).toEqual([40, 40, 40, 40, 40]);
    for (const [i, chance] of one.probability.entries()) expect(chance).toBeCloseTo(others[i], 12);
  });

  test('bare labels have the rates of a degree-corrected fit', async () => {
    const { graph } = await fourBlocks(kind);
    const result = await fitGrouped(graph, { model: 'dcsbm' });
    const names = Array.from(result.labels, (label) => `block ${label}`);
    const wanted = await predictLinks(graph, result);
    const { probability } = await predictLinks(graph, names, { pairs: wanted });
    for (const [i, chance] of probability.entries()) expect(chance).toBeCloseTo(wanted.probability[i], 12);
  });
});

test('the AUC is above that of the model', async () => {
  const graph = ring(500, false);
  expect((await linkPredictionAuc(graph, { method })).auc).toBeGreaterThan(
    (await linkPredictionAuc(graph)).auc,
  );
});

test('proposes no pair within one side, even among components', async () => {
  // The second component starts with a node of the other side.
  const pairs = [
    ...pairsOf(ring(101, true).subgraph(range(60)).edges()).filter(([a, b]) => (a + b) % 2),
    [61, 62],
    [62, 63],
    [63, 64],
  ];
  const graph = graphOf(pairs, 66);
  const sides = range(66).map((node) => node % 2);
  const fromOdd = graphOf(
    pairs.map(([a, b]) => (a % 2 ? [a, b] : [b, a])),
    66,
    { directed: true },
  );
  const path = graphOf(
    range(65).map((i) => [i, i + 1]),
    66,
  ).withAttribute('side', sides);
  const oneBlock = sides.map(() => 0);
  for (const [own, source] of [
    [graph, oneBlock],
    [graph, await fitBipartite(graph, { k: 2, sides })],
    [fromOdd, oneBlock],
    [path, oneBlock],
  ]) {
    for (const options of [{}, { for: 3 }, { method }, { method, for: 3 }]) {
      const found = pairsOf(await predictLinks(own, source, { top: 1e4, ...options }));
      expect(found.length).toBeGreaterThan(0);
      expect(found.filter(([a, b]) => sides[a] === sides[b])).toEqual([]);
    }
  }
  expect((await predictLinks(graph, oneBlock, { method, pairs: [[0, 2]] })).probability[0]).toBe(0);
});

test.each([
  ['one node', [], 1, 0],
  ['no edges', [], 3, 0],
  ['one edge', [[0, 1]], 2, 0],
  [
    'a path',
    [
      [0, 1],
      [1, 2],
    ],
    3,
    1,
  ],
  ['a tree', range(62).map((i) => [i >> 1, i + 1]), 63, 100],
])('has an answer for %s', async (_, pairs, nodeCount, count) => {
  const graph = graphOf(pairs, nodeCount);
  const { probability } = await predictLinks(graph, await fit(graph), { method });
  expect(probability.filter((chance) => chance > 0 && chance < 0.5)).toHaveLength(count);
});

test('finds the missing edge of a clique beside a hub of 100,000', async () => {
  const cliques = range(400).flatMap((i) => range(i % 10).map((j) => [1 + i - (i % 10) + j, 1 + i]));
  const graph = graphOf([...range(100_000).map((i) => [0, i + 1]), ...cliques.slice(1)], 100_001);
  const labels = new Int32Array(100_001);
  const links = await predictLinks(graph, labels, { method, top: 1, refit: async () => labels });
  expect(pairsOf(links)).toEqual([[1, 2]]);
});

test('refuses what it cannot do, and reports its folds', async () => {
  const { graph, labels } = await fourBlocks();
  await expectRefusal(predictLinks(graph, labels, { method: 'best' }), /method/);
  await expectRefusal(predictLinks(graph, labels, { for: 'nobody' }), /for to be the id of a node/);
  await expectRefusal(predictLinks(graph, labels, { for: 0, pairs: [] }), /at most one/);
  await expectRefusal(predictLinks(graph, labels, { refit: fit }), /unless method is 'combined'/);
  await expectRefusal(predictLinks(graph, labels.slice(1), { method }), /length of labels/);
  const seen = [];
  await predictLinks(graph, labels, { method, onProgress: (progress) => seen.push(progress) });
  expect(seen.at(-1)).toEqual({ stage: 'folds', done: 10, total: 10 });
});
