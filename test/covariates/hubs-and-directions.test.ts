import { describe, expect, test } from 'vitest';
import { uniforms } from '../../bench/drawn-features.mjs';
import { normals } from '../../bench/drawn-vectors.mjs';
import { ami, covariate, fitCovariates, Graph, sampleCovariates } from '../../lib/index.js';
import { expectFailure, mean } from '../helpers.js';
import { regressWithDummies } from '../reference/covariates.js';
import { column, kindsOn, modelOf, noise } from './cases.js';

/** Those of `kindsOn`, with a sender's and a receiver's value, and pairs that are listed one way. */
function kindsWithDirections(n, withPairs) {
  const x = column(n, (i) => 2 * noise(i, 21));
  const oneWay = (i, j) => Number(j === (i + 1) % n || j === (i + 5) % n);
  const listed = column(n, (i) => [
    [i, (i + 1) % n],
    [i, (i + 5) % n],
  ]).flat();
  return {
    ...kindsOn(n, withPairs),
    sender: { built: covariate.sender(x), z: (i) => x[i], gamma: 0.5 },
    receiver: { built: covariate.receiver(x), z: (_, j) => x[j], gamma: -0.3 },
    oneWay: { built: covariate.pairs(listed), z: oneWay, gamma: 0.8 },
  };
}

describe.each([
  { directed: true, model: 'pcabm', names: ['sender', 'receiver', 'few', 'grade'] },
  { directed: true, model: 'pcabm', names: ['sender', 'sum', 'many', 'oneWay'] },
  { directed: true, model: 'pcabm', names: ['receiver', 'distance', 'matrix'] },
  { directed: true, model: 'dcsbm', names: ['few', 'age', 'oneWay'] },
  { directed: false, model: 'dcsbm', names: ['few', 'distance', 'pairs'] },
  { directed: false, model: 'dcsbm', names: ['many', 'grade'] },
])('%o', ({ directed, model, names }) => {
  const n = 70;
  const { covariates, coefficients, zs } = modelOf(kindsWithDirections(n), names);

  test.each([true, false])('agrees with a dense regression; weighted: %s', async (weighted) => {
    const { graph } = await sampleCovariates({
      nodeCount: n,
      k: 2,
      meanDegree: 20,
      outInRatio: 0.15,
      covariates,
      coefficients,
      directed,
      weighted,
    });
    const result = await fitCovariates(graph, covariates, { k: 2, model, standardErrors: 'model' });
    const dense = regressWithDummies(graph, zs, result.labels, model === 'dcsbm');
    for (const [a, { estimate, standardError }] of result.coefficients.entries()) {
      expect(Math.abs(estimate - dense.gamma[a])).toBeLessThan(0.03 * standardError);
      // Degree parameters follow γ as they would for counts, which shows in a graph as dense as this.
      expect(standardError / dense.errors[a]).toBeGreaterThan(model === 'dcsbm' && !weighted ? 0.93 : 0.98);
      // Counts may raise an error to the sandwich estimate.
      expect(standardError / dense.errors[a]).toBeLessThan(weighted ? 1.5 : 1.02);
    }
    const { labels, connectivity, degreeParameters: out, inDegreeParameters: into = out } = result;
    for (const [i, j] of column(40, (e) => [e, (7 * e + 1) % n])) {
      const effect = zs.reduce((sum, z, a) => sum + result.coefficients[a].estimate * z(i, j), 0);
      const fitted = connectivity[labels[i]][labels[j]] * Math.exp(effect) * (out ? out[i] * into[j] : 1);
      expect(fitted / dense.meanOf(i, j)).toBeCloseTo(1, 1);
    }
  });
});

test('sums over a tree know directions too', async () => {
  const n = 3200;
  const { covariates, coefficients } = modelOf(kindsWithDirections(n, false), ['sender', 'receiver', 'age']);
  const { graph } = await sampleCovariates({
    nodeCount: n,
    k: 1,
    meanDegree: 10,
    covariates,
    coefficients,
    directed: true,
  });
  const [pooled, joint] = await Promise.all(
    ['pooled', 'joint'].map((estimator) => fitCovariates(graph, covariates, { k: 1, estimator })),
  );
  // The first takes moments, and the second products with W.
  for (const [a, { name, estimate, standardError }] of pooled.coefficients.entries()) {
    expect(estimate).toBeCloseTo(joint.coefficients[a].estimate, 5);
    expect(standardError / joint.coefficients[a].standardError).toBeCloseTo(1, 1);
    expect(Math.abs(estimate - coefficients[name])).toBeLessThan(3 * standardError);
  }
});

test('communities that send in a circle are found, with their rates', async () => {
  const n = 600;
  const { covariates, coefficients } = modelOf(kindsWithDirections(n, false), ['sender', 'few']);
  const connectivity = column(4, (a) => column(4, (b) => (b === (a + 1) % 4 ? 0.03 : 0.002)));
  const { graph, labels } = await sampleCovariates({
    nodeCount: n,
    connectivity,
    covariates,
    coefficients,
    directed: true,
  });
  const result = await fitCovariates(graph, covariates);
  expect(ami(result.labels, labels)).toBeGreaterThan(0.95);
  const [from, to] = [0, 1].map((label) => result.labels[labels.indexOf(label)]);
  expect(result.connectivity[from][to]).toBeCloseTo(0.03, 2);
  expect(result.connectivity[to][from]).toBeLessThan(0.004);
});

async function drawnWithHubs(seed, options) {
  const [uniform, normal] = [uniforms(seed), normals(seed + 500)];
  const group = column(500, () => Number(uniform() < 0.25));
  const same = covariate.same(group);
  const activity = covariate.sum(group.map((own) => own + 0.7 * normal()));
  const blocks = { nodeCount: 500, k: 2, meanDegree: 20, outInRatio: 0.2 };
  const drawn = await sampleCovariates({
    ...blocks,
    covariates: { same, activity },
    coefficients: { same: 0.5, activity: 1 },
    seed,
    ...options,
  });
  return { graph: drawn.graph, covariates: { same } };
}

test.each([{}, { weighted: false }, { directed: true }])(
  'intervals cover where activity follows a covariate: %o',
  async (options) => {
    let covered = 0;
    for (let seed = 1; seed <= 100; seed++) {
      const { graph, covariates } = await drawnWithHubs(seed, options);
      const [low, high] = (await fitCovariates(graph, covariates, { k: 2, model: 'dcsbm' })).coefficients[0]
        .interval;
      covered += Number(low < 0.5 && 0.5 < high);
    }
    // Two standard errors below 95.
    expect(covered).toBeGreaterThanOrEqual(91);
  },
);

test('without the model, hubs bring a warning that names it', async () => {
  const { graph, covariates } = await drawnWithHubs(1);
  for (const options of [{ k: 1 }, { k: 2 }, { k: 2, method: 'plem' }])
    expect((await fitCovariates(graph, covariates, options)).warnings.join()).toMatch(
      /may be biased.*model: 'dcsbm'/,
    );
});

test('degree parameters have mean 1 in each community, and are 0 without edges', async () => {
  const drawn = await drawnWithHubs(2, { directed: true, meanDegree: 5 });
  const { graph, covariates } = drawn;
  const [result, again] = await Promise.all(
    [1, 3].map((threads) => fitCovariates(graph, covariates, { model: 'dcsbm', threads })),
  );
  expect(JSON.stringify(again)).toBe(JSON.stringify(result));
  const senders = new Set(graph.edges().source);
  expect(senders.size).toBeLessThan(500);
  expect(column(500, (i) => result.degreeParameters[i] > 0)).toEqual(column(500, (i) => senders.has(i)));
  for (const thetas of [result.degreeParameters, result.inDegreeParameters])
    expect(mean(thetas.filter((_, i) => result.labels[i] === 0))).toBeCloseTo(1, 9);
});

test('what cannot be estimated is named', async () => {
  const { graph, covariates } = await drawnWithHubs(3);
  const directed = Graph.fromEdges(graph.edges(), { directed: true, nodeCount: 500 });
  const x = column(500, noise);
  const dcsbm = { k: 2, model: 'dcsbm' };
  await expectFailure(
    () => fitCovariates(graph, { x: covariate.sender(x) }),
    'INVALID_COVARIATE',
    /directed graph for covariate .x./,
  );
  await expectFailure(
    () => fitCovariates(directed, { x: covariate.receiver(x) }, dcsbm),
    'INVALID_COVARIATE',
    /.x. only makes single nodes/,
  );
  await expectFailure(
    () => fitCovariates(graph, covariates, { ...dcsbm, estimator: 'pooled' }),
    'INVALID_ARGUMENT',
    /'joint'/,
  );
  await expectFailure(
    () => fitCovariates(directed, covariates, { repeats: 2 }),
    'INVALID_GRAPH',
    /only for undirected/,
  );
  // For a flag, `same` is twice `both`, less what single nodes add.
  const flags = x.map((value) => value < 0.5);
  const tied = await fitCovariates(
    graph,
    { same: covariate.same(flags), both: covariate.both(flags) },
    dcsbm,
  );
  expect(tied.warnings.join()).toMatch(/degree parameters all but explain/);
});
