import { describe, expect, test } from 'vitest';
import { covariateStudies } from '../../bench/levels/covariates.mjs';
import { mean, repeat } from '../../bench/reproduce/study.mjs';
import { ari, covariate, fitCovariates, Graph, sampleCovariates, sampleDcsbm } from '../../lib/index.js';
import { column, kindsOn, modelOf, noise } from './cases.js';

describe("the default's intervals cover where the paper's do not", () => {
  // Of 20 intervals at 95%, fewer than 17 cover with probability 0.016.
  test.each(['80%, `sum`, mean degree 60', 'with faint blocks', 'uneven degrees', 'binary'])(
    '%s',
    async (name) => {
      const shares = await repeat(20, covariateStudies.find(({ graphs }) => graphs.includes(name)).draw);
      expect(mean(shares.covers)).toBeGreaterThanOrEqual(0.85);
      expect(mean(shares["with `'plem'`"])).toBeLessThan(0.8);
    },
  );
});

describe('the joint estimate', () => {
  const n = 300;
  const { covariates, coefficients } = modelOf(kindsOn(n), ['few', 'sum']);
  const draw = (options) =>
    sampleCovariates({ nodeCount: n, meanDegree: 40, outInRatio: 0.1, covariates, coefficients, ...options });

  test.each([1, 10])('chooses K = %i by its evidence', async (k) => {
    const { graph } = await draw({ k, outInRatio: 0.04 });
    const { selection, ...result } = await fitCovariates(graph, covariates);
    expect(result).toMatchObject({ k, estimator: 'joint', standardErrors: 'model', warnings: [] });
    expect(selection.better).toBe('higher');
    expect(selection.table[k - 1].score).toBe(Math.max(...selection.table.map((row) => row.score)));
  });

  test('chooses the same K whatever the unit of the weights', async () => {
    const edges = (await draw({ k: 3 })).graph.edges();
    const weight = edges.weight.map((count) => 1000 * count);
    const graph = Graph.fromEdges({ ...edges, weight }, { nodeCount: n, weighted: true });
    expect((await fitCovariates(graph, covariates)).k).toBe(3);
  });

  test('keeps cross-validation by name, and refuses a mixture of the two', async () => {
    const { graph } = await draw({ k: 2 });
    const result = await fitCovariates(graph, covariates, {
      criterion: 'cross-validation',
      candidates: [1, 2],
    });
    expect(result).toMatchObject({ k: 2, estimator: 'joint', selection: { criterion: 'ecv-snll' } });
    await expect(fitCovariates(graph, covariates, { criterion: 'evidence', loss: 'l2' })).rejects.toThrow(
      /loss belongs to cross-validation/,
    );
  });

  test('finds communities, not classes of degree, among hubs', async () => {
    const model = { nodeCount: 600, k: 2, meanDegree: 20, outInRatio: 0.2, degreeExponent: 2.5 };
    const { graph, labels } = await sampleDcsbm(model);
    const result = await fitCovariates(
      graph,
      { idle: covariate.sum(column(600, (i) => noise(i))) },
      { k: 2 },
    );
    expect(result).toMatchObject({
      standardErrors: 'clustered',
      warnings: [expect.stringContaining('correction for degree'), expect.stringContaining("model: 'dcsbm'")],
    });
    expect(ari(result.labels, labels)).toBeGreaterThan(0.8);
  });

  test('warns of a covariate that is the communities', async () => {
    const { graph, labels } = await draw({ k: 2, weights: [1, 8], meanDegree: 80 });
    const result = await fitCovariates(
      graph,
      { ...covariates, block: covariate.same(labels) },
      { init: labels },
    );
    const { standardError } = result.coefficients.at(-1);
    expect(result.warnings).toContainEqual(expect.stringContaining('coincide'));
    expect(standardError).toBeGreaterThan(0.5);
  });
});

test("the paper's cross-validation discards a K with an empty pair of blocks", async () => {
  const { graph } = await sampleCovariates({
    sizes: [40, 40],
    connectivity: [
      [0.5, 0.1],
      [0.1, 0.5],
    ],
    covariates: {},
    coefficients: {},
  });
  const choose = (candidates) => fitCovariates(graph, {}, { method: 'scwa', candidates });
  expect(await choose([2, 40])).toMatchObject({
    k: 2,
    selection: {
      table: [{ k: 2 }, { k: 40, score: null, error: expect.stringContaining('no training edge') }],
    },
  });
  expect((await choose([40])).selection.table[0].score).toBeTypeOf('number');
});
