import { expect, test } from 'vitest';
import { covariate, fitCovariates, Graph, sampleCovariates, sampleSbm } from '../../lib/index.js';
import { column, noise } from './cases.js';

const n = 120;
const ids = column(n, (i) => `n${i}`);
const sample = await sampleSbm({ nodeCount: n, k: 2, meanDegree: 12, outInRatio: 0.1 });
const edges = sample.graph.edges();
const graph = Graph.fromEdges(edges, { ids });
const x = column(n, noise);
const changed = (values, i, value) => values.with(i, value);
const rows = column(n, (i) => column(n, (j) => x[i] * x[j]));
const linked = Array.from(edges.source, (i, e) => [ids[i], ids[edges.target[e]]]);
const unlinked = column(n - 1, (j) => ['n0', ids[j + 1]]).filter(
  ([a, b]) => !linked.some((pair) => pair[0] === a && pair[1] === b),
);
const fine = covariate.sum(x);

test.each([
  [covariate.same(changed(x, 7, null)), /'bad' is missing for node 'n7'/],
  [covariate.sum(changed(x, 8, Number.NaN)), /'bad' is missing for node 'n8'/],
  [covariate.absDiff(changed(x, 9, '3')), /'bad' for node 'n9' to be a number/],
  [covariate.sum(changed(x, 9, Infinity)), /'bad' for node 'n9'/],
  [covariate.both(column(n, (i) => i)), /'bad' for node 'n2' to be true, false/],
  [covariate.sum(x.slice(1)), /length of covariate 'bad' to be 120/],
  [covariate.distance(changed(rows, 3, [1])), /'bad' for node 'n3' to be an array of 120/],
  [covariate.distance(column(n, (i) => [i, i === 4 ? null : 0])), /missing for node 'n4'/],
  [covariate.matrix(changed(rows, 5, changed(rows[5], 2, 9))), /'bad' for nodes 'n5' and 'n2'.*symmetric/],
  [
    covariate.matrix(Float64Array.from(changed(rows.flat(), 1, Number.NaN))),
    /missing for nodes 'n0' and 'n1'/,
  ],
  [covariate.matrix(changed(rows, 6, [])), /row of node 'n6' in covariate 'bad'/],
  [covariate.pairs([['n1', 'nobody']]), /'bad' to be the id of a node, got 'nobody'/],
  [covariate.pairs([['n1', 'n1']]), /two different nodes/],
  [
    covariate.pairs([
      ['n1', 'n2', 1],
      ['n2', 'n1', 2],
    ]),
    /nodes 'n2' and 'n1' to be 1, as listed before/,
  ],
  [x, /'bad' to be made by covariate/],
  [covariate.same(column(n, () => 'a')), /'bad' is constant/],
  [covariate.same(ids), /'bad' is constant/],
  [covariate.sum(column(n, () => 0.1)), /'bad' is constant/],
  [covariate.pairs([]), /'bad' is constant/],
  [covariate.matrix(column(n * n, () => 7)), /'bad' is constant/],
  [covariate.sum(x.map((value) => 5 - 3 * value)), /'fine', 'bad' are collinear/],
  [covariate.pairs(linked), /Covariate 'bad' is perfectly separating/],
  [covariate.pairs(unlinked), /Covariate 'bad' is perfectly separating/],
  [covariate.both(ids.map((id) => unlinked[0].includes(id))), /Covariate 'bad' is perfectly separating/],
])('bad covariate %#', async (bad, message) => {
  await expect(fitCovariates(graph, { fine, bad }, { k: 2 })).rejects.toMatchObject({
    code: 'INVALID_COVARIATE',
    message: expect.stringMatching(message),
  });
});

test.each([2, 30])('separation by %i groups, with edges only within or only between', async (groups) => {
  const group = column(n, (i) => i % groups);
  for (const within of [true, false]) {
    const all = column(n, (i) => column(i, (j) => [i, j])).flat();
    const kept = all.filter(([i, j]) => (group[i] === group[j]) === within && noise(i, j) < 0.5);
    const covariates = {
      group: covariate.same(group),
      other: covariate.same(column(n, (i) => Math.floor(7 * noise(i, 3)))),
      fine,
    };
    await expect(
      fitCovariates(Graph.fromEdges(kept, { nodeCount: n }), covariates, { k: 1 }),
    ).rejects.toThrow(/Covariate 'group' is perfectly separating/);
  }
});

test.each([
  [1e290, 0],
  [1e-200, 0],
  [1, 1e7],
])('values times %d plus %d change only the unit', async (scale, shift) => {
  const build = (move) => ({
    sum: covariate.sum(x.map(move)),
    distance: covariate.distance(x.map((value, i) => [value, noise(i, 1)].map(move))),
    matrix: covariate.matrix(rows.map((row) => row.map(move))),
  });
  const plain = await fitCovariates(
    graph,
    build((value) => value),
    { k: 2 },
  );
  const moved = await fitCovariates(
    graph,
    build((value) => value * scale + shift),
    { k: 2 },
  );
  expect(moved.labels).toEqual(plain.labels);
  expect(moved.logLikelihood).toBeCloseTo(plain.logLikelihood, 4);
  for (const [a, row] of moved.coefficients.entries()) {
    expect(row.estimate * scale).toBeCloseTo(plain.coefficients[a].estimate, 5);
    expect(row.z).toBeCloseTo(plain.coefficients[a].z, 5);
  }
  expect(moved.connectivity.flat().every((rate) => rate > 0 && rate < Infinity)).toBe(true);
  expect(moved.offset !== 0).toBe(shift > 0);
});

test.each([
  [{ k: 0 }, /k to be an integer/],
  [{ method: 'bp' }, /method to be one of/],
  [{ method: 'scwa', init: 'random' }, /its own start/],
  [{ k: 2, loss: 'l2' }, /loss helps to choose k/],
  [{ candidates: [] }, /at least one/],
  [{ trainingShare: 1 }, /trainingShare/],
  [{ k: 2, init: ids }, /distinct labels/],
  [{ signal: AbortSignal.abort() }, /aborted/],
])('bad options %j', async (options, message) => {
  await expect(fitCovariates(graph, { fine }, options)).rejects.toThrow(message);
});

test('a graph without edges is refused', async () => {
  await expect(fitCovariates(Graph.fromEdges([], { nodeCount: n }), { fine })).rejects.toMatchObject({
    code: 'INVALID_GRAPH',
  });
});

test.each(['auto', 'scwa', 'scwa-plem'])(
  '%s labels tiny graphs and isolated nodes at any k',
  async (method) => {
    const tiny = Graph.fromEdges(
      [
        [0, 1],
        [1, 2],
        [2, 0],
        [2, 3],
        [4, 5],
      ],
      { nodeCount: 8 },
    );
    for (const k of ['auto', 1, 2, 5, 8]) {
      const result = await fitCovariates(tiny, { degree: covariate.logDegree() }, { k, method });
      expect(result.labels).toHaveLength(8);
      expect(result.logLikelihood).toBeLessThan(0);
      const numbers = [...result.memberships, ...result.connectivity.flat(), ...result.trace];
      expect(numbers.every(Number.isFinite)).toBe(true);
    }
  },
);

test('quadratic work has a limit, which ages and many levels of same do not meet', async () => {
  const nodeCount = 100_500;
  const large = (await sampleSbm({ nodeCount, k: 1, meanDegree: 8 })).graph;
  const taste = covariate.distance(column(nodeCount, (i) => column(12, (axis) => noise(i, axis))));
  const tooLarge = { code: 'TOO_LARGE', message: expect.stringContaining("'taste'") };
  await expect(fitCovariates(large, { taste })).rejects.toMatchObject(tooLarge);
  const grid = {
    age: covariate.absDiff(column(nodeCount, (i) => i)),
    row: covariate.same(column(nodeCount, (i) => i % 500)),
    line: covariate.same(column(nodeCount, (i) => Math.floor(i / 500))),
  };
  for (const { z } of (await fitCovariates(large, grid, { k: 1 })).coefficients)
    expect(Math.abs(z)).toBeLessThan(4);
});

test.each([
  [{ coefficients: {} }, /coefficients.fine/],
  [{ coefficients: { fine: 1, stray: 1 } }, /stray/],
  [{ coefficients: { fine: 500 } }, /expected counts/],
  [{ covariates: { fine: covariate.logDegree() } }, /degrees follow from the graph/],
])('bad sampling options %#', async (options, message) => {
  const model = { nodeCount: n, connectivity: [[0.1]], covariates: { fine }, coefficients: { fine: 1 } };
  await expect(sampleCovariates({ ...model, ...options })).rejects.toThrow(message);
});
