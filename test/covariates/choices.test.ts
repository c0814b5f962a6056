import { expect, test } from 'vitest';
import { uniforms } from '../../bench/drawn-features.mjs';
import { normals } from '../../bench/drawn-vectors.mjs';
import { ami, covariate, fitCovariates, Graph, sampleCovariates, selectCovariates } from '../../lib/index.js';
import { expectFailure } from '../helpers.js';
import { column } from './cases.js';

const TRUE_ONES = ['c0', 'c1', 'c2'];

/** Forty covariates, of which the first three have the effect. */
async function drawnAmongForty(seed, { effect = 0.3, activity = 0, ...options } = {}) {
  const n = 500;
  const [uniform, normal] = [uniforms(seed), normals(seed + 500)];
  const builders = [
    () => covariate.same(column(n, () => Math.floor(3 * uniform()))),
    () => covariate.absDiff(column(n, normal)),
    () => covariate.sum(column(n, normal)),
  ];
  const covariates = Object.fromEntries(column(40, (a) => [`c${a}`, builders[a % 3]()]));
  const { c0, c1, c2 } = covariates;
  const { graph } = await sampleCovariates({
    ...{ nodeCount: n, k: 2, meanDegree: 14, outInRatio: 0.2, weighted: false, seed, ...options },
    covariates: { c0, c1, c2, hidden: builders[2]() },
    coefficients: { c0: effect, c1: -effect, c2: effect, hidden: activity },
  });
  return { graph, covariates };
}

test.each([{}, { activity: 0.7 }, { directed: true, weighted: true }])(
  'three covariates are found among forty: %o',
  async (setting) => {
    const { graph, covariates } = await drawnAmongForty(1, setting);
    const { method, selected, baseline, table, fit } = await selectCovariates(graph, covariates, { k: 2 });
    expect([method, selected.toSorted()]).toEqual(['stepwise', TRUE_ONES]);
    expect(fit.coefficients.map(({ name }) => name)).toEqual(selected);
    expect(table).toHaveLength(40 + 39 + 38 + 37);
    expect(table[0].gain).toBeCloseTo(1 - table[0].loss / baseline, 12);
  },
);

test('hubs make no covariate matter', async () => {
  const { graph, covariates } = await drawnAmongForty(2, { effect: 0, activity: 0.8 });
  expect((await selectCovariates(graph, covariates, { k: 2 })).selected).toEqual([]);
});

test('the lasso starts at 0, and shrinks the coefficients of the fit', async () => {
  const { graph, covariates } = await drawnAmongForty(3);
  const options = { k: 2, method: 'lasso' };
  const { selected, path, penalty, fit } = await selectCovariates(graph, covariates, options);
  expect(selected.toSorted()).toEqual(TRUE_ONES);
  expect(Object.values(path[0].coefficients).map(Math.abs)).toEqual(column(40, () => 0));
  // Two-sided, at 5% for all forty.
  expect(penalty).toBeCloseTo(3.2272, 4);
  // For covariates that are all but independent, the lasso takes that many standard errors off each estimate.
  const { coefficients } = path.find((row) => row.penalty === penalty);
  for (const { name, estimate, standardError } of fit.coefficients) {
    const taken = (Math.abs(estimate) - Math.abs(coefficients[name])) / standardError;
    expect(taken).toBeGreaterThan(penalty - 1);
    expect(taken).toBeLessThan(2 * penalty);
  }
  expect((await selectCovariates(graph, covariates, { ...options, threads: 1 })).path).toEqual(path);
  await expectFailure(
    () => selectCovariates(graph, covariates, { ...options, minGain: 0 }),
    'INVALID_ARGUMENT',
    /minGain/,
  );
});

test('stray edges hide a strong covariate only from the published rule, and a rare one is seen', async () => {
  const [n, uniform, normal] = [600, uniforms(1), normals(2)];
  const age = covariate.absDiff(column(n, () => Math.round(3 * normal())));
  const kin = covariate.pairs(column(60, (i) => [2 * i, 2 * i + 1]));
  const blocks = { nodeCount: n, k: 2, meanDegree: 10, outInRatio: 0.2, weighted: false };
  const drawn = await sampleCovariates({
    ...blocks,
    covariates: { age, kin },
    coefficients: { age: -1, kin: 5 },
  });
  const { source, target } = drawn.graph.edges();
  const withStrays = (ends) => [...ends, ...column(90, () => Math.floor(n * uniform()))];
  const graph = Graph.fromEdges({ source: withStrays(source), target: withStrays(target) }, { nodeCount: n });
  expect((await selectCovariates(graph, { age, kin })).selected).toEqual(['age', 'kin']);
  expect((await selectCovariates(graph, { age }, { k: 2, method: 'cross-validation' })).selected).toEqual([]);
});

test('k is found beyond 24, without trying each', async () => {
  const same = covariate.same(column(1200, (i) => i % 4));
  const blocks = { nodeCount: 1200, k: 33, meanDegree: 20, outInRatio: 0.01 };
  const { graph, labels } = await sampleCovariates({
    ...blocks,
    covariates: { same },
    coefficients: { same: 0.5 },
  });
  const result = await fitCovariates(graph, { same });
  expect(result.k).toBe(33);
  expect(ami(result.labels, labels)).toBeGreaterThan(0.99);
  expect(result.selection.table.length).toBeLessThan(30);
});

test.each([
  { gap: 4, isClear: true },
  { gap: 5.5, isClear: false },
  { gap: 15, isClear: false },
])('labels agree across towns, or a warning says that they may not: %o', async ({ gap, isClear }) => {
  for (let seed = 1; seed <= 6; seed++) {
    const normal = normals(seed);
    const far = covariate.distance(column(1000, (i) => [gap * (i % 5) + normal() / 5, normal() / 5]));
    const blocks = { nodeCount: 1000, k: 3, meanDegree: 15, outInRatio: 0.15, weighted: false, seed };
    const { graph, labels } = await sampleCovariates({
      ...blocks,
      covariates: { far },
      coefficients: { far: -1 },
    });
    const result = await fitCovariates(graph, { far }, { k: 3 });
    const isWarned = /regions/.test(result.warnings.join());
    expect(isWarned || ami(result.labels, labels) > 0.9).toBe(true);
    if (isClear) expect(isWarned).toBe(false);
  }
});

test('the lasso keeps one of two covariates that repeat each other', async () => {
  const {
    graph,
    covariates: { c0, c1 },
  } = await drawnAmongForty(4);
  const { selected, table } = await selectCovariates(graph, { c0, c1, again: c1 }, { k: 2, method: 'lasso' });
  expect(selected).toHaveLength(2);
  expect(table.at(-1).error).toMatch(/collinear/);
});

test('large units of weight change no choice, and small ones bring a warning', async () => {
  const {
    graph,
    covariates: { c0, c1, c2 },
  } = await drawnAmongForty(5, { weighted: true });
  const edges = graph.edges();
  const inUnit = (unit) =>
    fitCovariates(
      Graph.fromEdges(
        { ...edges, weight: edges.weight.map((count) => count * unit) },
        { nodeCount: 500, weighted: true },
      ),
      { c0, c1, c2 },
    );
  expect(await inUnit(1000)).toMatchObject({ k: 2, warnings: [] });
  expect((await inUnit(0.01)).warnings.join()).toMatch(/read as counts/);
});
