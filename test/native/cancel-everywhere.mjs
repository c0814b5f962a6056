// Makes public calls on small inputs, and repeats each job that they start, cancelled at one poll after another.
// It prints how often each kind of job was aborted. A fault in unwinding ends the process.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drawnTimeline } from '../../bench/drawn-timelines.mjs';
import { drawnClouds } from '../../bench/drawn-vectors.mjs';
import { runJob } from '../../dist/cluster/jobs.js';
import blockfit from '../../dist/index.js';
import { addon } from '../../dist/native/addon.js';

/** A job with more polls is cancelled once for each chain of DEPTH calls that leads to one, as loops repeat them. */
const EVERY_POLL = 200;
/** An unoptimised build has more frames, and needs about twice the default as the first argument. */
const DEPTH = Number(process.argv[2] ?? 9);

const { covariate, fit, fitLayers, Graph, updateFit } = blockfit;
const range = (count) => Array.from({ length: count }, (_, i) => i);
const aborts = {};

function cancelEverywhere(name, args) {
  const run = (poll) => JSON.stringify(addon().call('cancelAtPoll', { name, args, poll }));
  const { count, fresh } = addon().call('listPolls', { name, args, depth: DEPTH });
  const ordinary = run(count);
  aborts[name] ??= 0;
  for (const poll of count <= EVERY_POLL ? range(count) : [...fresh, count - 1]) {
    try {
      assert.equal(run(poll), ordinary, `${name} gave another result when cancelled at poll ${poll}`);
    } catch (error) {
      if (error.blockfitCode !== 'ABORTED') throw error;
      aborts[name]++;
    }
  }
}

const { start } = addon();
addon().start = (name, args, ...rest) => {
  cancelEverywhere(name, args);
  return start(name, args, ...rest);
};

const n = 48;
const blocks = { nodeCount: n, k: 3, meanDegree: 8, outInRatio: 0.05 };
const { graph, labels } = await blockfit.sampleSbm(blocks);
const { graph: other } = await blockfit.sampleSbm({ ...blocks, nodeCount: n + 3, seed: 2 });
const { graph: directed } = await blockfit.sampleSbm({ ...blocks, directed: true });
const { graph: weighted } = await blockfit.sampleDcsbm({ ...blocks, degreeRatio: 3, weighted: true });
const { graph: roles } = await blockfit.sampleSbm({ ...blocks, k: 2, outInRatio: 20 });
const { source, target } = graph.edges();
const edges = range(source.length).map((i) => [source[i], target[i]]);
const signed = Graph.fromEdges(
  edges.map(([a, b]) => [a, b, labels[a] === labels[b] ? 1 : -1]),
  { signed: true },
);
const unlinked = Graph.fromEdges(
  [...edges, ...edges.map(([a, b]) => [a + n, b + n]), [2 * n, 2 * n + 1], [2 * n + 2, 2 * n + 3]],
  { nodeCount: 2 * n + 6 },
);
const features = {
  team: range(n).map((i) => `t${labels[i]}`),
  age: range(n).map((i) => labels[i] + Math.sin(i)),
  tags: range(n).map((i) => [`a${labels[i]}`, `b${i % 4}`]),
  place: range(n).map((i) => [labels[i] + Math.sin(i) / 4, Math.cos(i)]),
};
const fixed = range(n).map((i) => (i % 6 === 0 ? `c${labels[i]}` : null));

async function fits() {
  for (const options of [
    { k: 2 },
    { k: 7 },
    { features },
    { features, k: 4 },
    { fixed },
    { init: labels },
    { maxSize: 10, maxChildren: 3 },
    { minSize: 20 },
    { k: 4, minSize: 10, maxSize: 14, fixed },
    { structure: 'roles' },
    ...['ppl', 'pl', 'vem', 'bp', 'greedy'].map((method) => ({ k: 3, method, maxIterations: 2 })),
  ])
    await fit(graph, options);
  for (const own of [directed, weighted, roles, signed, unlinked]) await fit(own);
  await fit(weighted, { weights: 'counts' });
  await fit(unlinked, { k: 5 });
  await fit(graph, { runs: 3, k: 5, structure: 'communities' });
  await blockfit.assessStability(graph, { labels }, { runs: 2 });
  await updateFit(other, await fit(graph));
  await updateFit(other, await fit(graph, { maxSize: 10, maxChildren: 3, maxMoved: 0.1 }));
  await updateFit(weighted, await fit(graph, { features, fixed }), { features, maxSize: 20 });
  await updateFit({ graph, directed }, await fitLayers({ graph, other }, { layerWeights: { other: 0.5 } }));
}

async function otherModels() {
  const { graph: cover } = await blockfit.sampleLfr({
    nodeCount: 60,
    overlap: 0.2,
    mixing: 0.1,
    minDegree: 8,
    maxDegree: 12,
    minSize: 15,
    maxSize: 25,
  });
  await blockfit.describeCommunities(cover, await blockfit.fitOverlapping(cover));
  for (const k of [2, 6]) await blockfit.fitOverlapping(graph, { k });
  await blockfit.fitOverlapping(unlinked);
  const side = { nodeCount: 20 };
  const connectivity = [
    [0.7, 0.05],
    [0.05, 0.7],
  ];
  const { graph: twoMode } = await blockfit.sampleBipartite({ rows: side, columns: side, connectivity });
  for (const k of [2, 'auto']) await blockfit.fitBipartite(twoMode, { k });
  const mixed = await blockfit.sampleMixedMembership({ nodeCount: 16, alpha: 0.1, connectivity });
  await blockfit.fitMixedMembership(mixed.graph, { k: 2, maxIterations: 1 });
  await blockfit.sampleCorrelated({ ...blocks, correlation: { equal: 0.1 } });
  const sample = { name: 'sampleSbm', options: blocks, nodes: { age: { law: 'normal' } } };
  await blockfit.runStudy({ sample, methods: { idle: () => ({}) }, runs: 1 });
  for (const method of ['leiden', 'fast-greedy']) await blockfit.modularityClustering(graph, { method });
  await blockfit.spectralClustering(graph, { k: 3 });

  const covariates = { same: covariate.same(range(n).map((i) => i % 2)), sum: covariate.sum(features.age) };
  await blockfit.sampleCovariates({ ...blocks, covariates, coefficients: { same: 0.5, sum: 0.1 } });
  await blockfit.fitCovariates(graph, covariates, { k: 3, maxIterations: 2 });
  await blockfit.selectCovariates(graph, covariates, { k: 2, repeats: 1 });
  await blockfit.selectCovariates(graph, covariates, { k: 1, method: 'lasso' });
  const adjusted = await blockfit.fitCovariates(
    graph,
    { same: covariates.same },
    { k: 2, model: 'dcsbm', init: 'residual', maxIterations: 1 },
  );
  await blockfit.goodnessOfFit(graph, adjusted, { bootstrap: 2 });
  await blockfit.confidenceIntervals(graph, adjusted);

  const grouped = await blockfit.sampleGrouped({ nodeCount: 80, groups: 2, communities: 2 });
  await blockfit.predictLinks(grouped.graph, await blockfit.fitGrouped(grouped.graph), { top: 3 });
  await blockfit.linkPredictionAuc(graph);
  const few = await blockfit.sampleSbm({ nodeCount: 24, k: 2, meanDegree: 4, outInRatio: 0.2 });
  const combined = { method: 'combined', refit: async () => few.labels };
  await blockfit.predictLinks(few.graph, few.labels, combined);
  await blockfit.predictLinks(few.graph, few.labels, { for: 0 });
  await blockfit.linkPredictionAuc(few.graph, { method: 'combined', mask: 0.3, fit: combined.refit });
  await blockfit.fit(few.graph, { k: 2, method: 'ppl', init: 'random', restarts: 2 });
  const executor = {
    async run({ count, jobAt, accept }) {
      for (const index of range(count)) accept(index, await runJob(await jobAt(index)));
    },
  };
  await blockfit.fitGrouped(grouped.graph, { groups: grouped.groups, executor });
}

async function checks() {
  for (const criterion of ['clbic', 'variational-bayes', 'bethe-hessian', 'cross-validation'])
    await blockfit.selectK(graph, { criterion, candidates: [2, 3], maxIterations: 2 });
  await blockfit.criteria(graph, labels);
  await blockfit.confidenceIntervals(graph, { labels, model: 'sbm' }, { bootstrap: 10 });
  for (const test of ['deviation', 'spectral'])
    await blockfit.goodnessOfFit(graph, labels, { test, bootstrap: 10 });
  await blockfit.goodnessOfFit(graph, labels, { model: 'dcsbm' });
}

async function timelines() {
  const drawn = (setting) =>
    drawnTimeline({ nodes: 60, k: 3, slices: 4, degree: 8, random: 0.1, ...setting }).map((ends) =>
      Graph.fromEdges({ source: ends.source, target: ends.target }, { nodeCount: 61 }),
    );
  const change = (own, slice) => slice === 2 && own.set(own.map((label) => Math.min(label, 1)));
  const slices = drawn({ change });
  await blockfit.renderReport(slices, await blockfit.fitTimeline(slices));
  await blockfit.fitTimeline([directed, directed], { k: 2, structure: 'roles' });
}

async function vectors() {
  const clouds = drawnClouds({ count: 80, dimension: 4, k: 3, distance: 12 });
  await blockfit.placeVectors(await blockfit.fitVectors(clouds), clouds, [[0, 1, 2, 3]]);
  await blockfit.fitVectors(clouds, { k: 2 });
}

async function rows() {
  // More ids and rows than one chunk holds.
  const ids = range(9000).map((i) => `n${i}`);
  const ring = ids.map((id, i) => [id, ids[(i + 1) % ids.length]]);
  await Graph.from(ring, { ids });
  const repeated = [...edges, ...edges].map(([a, b], i) => [a, b, i % 3]);
  for (const kind of [{ weighted: true }, { signed: true }, { directed: true, nodeCount: n }])
    await Graph.from(repeated, kind);
}

async function files(folder) {
  const fileOf = (name, lines) => {
    writeFileSync(join(folder, name), lines.join('\n'));
    return join(folder, name);
  };
  const list = fileOf('edges.csv', ['from,to,kind', ...edges.map(([a, b]) => `n${a},n${b},k${(a + b) % 2}`)]);
  const nodes = fileOf('nodes.csv', ['id,team', ...range(n + 1).map((i) => `n${i},t${labels[i] ?? 0}`)]);
  const read = await blockfit.readGraph(list, { nodes, columns: ['from', 'to'], largestComponent: true });
  await blockfit.readLayers(list, { layer: 'kind' });
  const timed = edges.map(([a, b], i) => [a, i % 9 === 0 ? a : b, (i % 3) - 1, `${13 + (i % 4)}/03/2024`]);
  const log = fileOf('log.csv', ['from,to,weight,at', ...timed]);
  await blockfit.readTimeline(log, { time: 'at', signed: true, largestComponent: true });
  await blockfit.readTimeline(log, { time: 'at', window: '2 days', threshold: 1 });
  await blockfit.readTimeline(timed, { time: 3, window: 'day', directed: true });
  await blockfit.readGraph(
    fileOf('pair.gml', ['graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]']),
  );
  await blockfit.renderReport(read, await blockfit.modularityClustering(read));
}

const folder = mkdtempSync(join(tmpdir(), 'blockfit-'));
try {
  for (const workload of [fits, otherModels, checks, timelines, vectors, rows, files]) await workload(folder);
} finally {
  rmSync(folder, { recursive: true });
}
console.log(JSON.stringify(aborts));
