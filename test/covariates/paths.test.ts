import { describe, expect, test } from 'vitest';
import { ari, fitCovariates, sampleCovariates } from '../../lib/index.js';
import {
  adjacencyOf,
  blockEstimates,
  forPairs,
  plem,
  regress,
  regressGivenLabels,
  weightsOf,
} from '../reference/covariates.js';
import { kindsOn, modelOf, noise } from './cases.js';

// More nodes than a tile holds, and not a multiple of four.
const n = 263;
const kinds = kindsOn(n);

const PATHS = {
  'no covariate': [],
  factorised: ['sum', 'otherSum'],
  cells: ['few', 'both', 'grade'],
  'cells and factors': ['sum', 'few', 'otherSum', 'grade'],
  expanded: ['many', 'sum', 'more', 'both'],
  'expanded twice': ['many', 'more', 'grade', 'sum'],
  listed: ['pairs', 'many', 'sum', 'otherPairs', 'more'],
  streamed: ['distance', 'age', 'sum', 'few'],
  matrix: ['many', 'matrix', 'pairs', 'sum'],
};

describe.each(Object.entries(PATHS))('%s', (_, names) => {
  const { covariates, coefficients, zs } = modelOf(kinds, names);
  const draw = (options) =>
    sampleCovariates({
      nodeCount: n,
      k: 2,
      meanDegree: 24,
      outInRatio: 0.3,
      covariates,
      coefficients,
      ...options,
    });

  test('the fit agrees with the dense formulas', async () => {
    const { graph, labels } = await draw({ weighted: names.length % 2 === 0 });
    const init = labels.map((label, i) => (noise(i) < 0.35 ? 1 - label : label));
    const result = await fitCovariates(graph, covariates, {
      init,
      method: 'plem',
      maxIterations: 2,
      tolerance: 0,
    });
    const adjacency = adjacencyOf(graph);
    const { gamma, errors } = regress(adjacency, zs);
    expect(result.coefficients.map((row) => row.name)).toEqual(names);
    for (const [a, row] of result.coefficients.entries()) {
      expect(row.estimate).toBeCloseTo(gamma[a], 5);
      expect(row.standardError / errors[a]).toBeCloseTo(1, 3);
    }

    const weights = weightsOf(n, zs, gamma);
    const { rates, logLikelihood } = blockEstimates(adjacency, weights, result.labels, 2);
    expect(result.logLikelihood).toBeCloseTo(logLikelihood, 3);
    for (const [i, rate] of rates.flat().entries())
      expect(result.connectivity.flat()[i] / rate).toBeCloseTo(1, 4);

    const expected = plem(adjacency, weights, init, 2, 2);
    expect(ari(result.labels, expected.labels)).toBe(1);
    for (const [i, row] of expected.tau.entries())
      expect(result.memberships[2 * i + result.labels[i]]).toBeCloseTo(Math.max(...row), 4);
  });

  test.each([true, false])(
    'the estimate given the labels is a dense regression (counts: %s)',
    async (weighted) => {
      const { graph } = await draw({ weighted, meanDegree: 40, outInRatio: 0.1 });
      const result = await fitCovariates(graph, covariates, { k: 2, standardErrors: 'clustered' });
      const expected = regressGivenLabels(adjacencyOf(graph), zs, result.labels, weighted);
      for (const [a, row] of result.coefficients.entries()) {
        expect(Math.abs(row.estimate - expected.gamma[a]) / expected.errors[a]).toBeLessThan(0.03);
        expect(row.standardError / expected.errors[a]).toBeCloseTo(1, 1.7);
      }
      expect(result.logLikelihood).toBeCloseTo(expected.logLikelihood, 0);
      expect(result.connectivity[0][1] / expected.between).toBeCloseTo(1, 2);
    },
  );

  test("the sampler's counts have the model's means", async () => {
    const { graph, labels, connectivity } = await draw({ meanDegree: 2000 });
    const adjacency = adjacencyOf(graph);
    const weights = weightsOf(n, zs, Object.values(coefficients));
    let total = 0;
    let chiSquare = 0;
    forPairs(n, (i, j) => {
      const mean = connectivity[labels[i]][labels[j]] * weights[i][j];
      total += mean;
      chiSquare += (adjacency[i][j] - mean) ** 2 / mean;
    });
    expect((2 * total) / n).toBeCloseTo(2000, 5);
    expect(Math.abs(chiSquare / ((n * (n - 1)) / 2) - 1)).toBeLessThan(0.035);
  });

  test('any number of threads gives the same bits', async () => {
    const { graph } = await draw();
    expect((await draw({ threads: 1 })).graph.edges()).toEqual(graph.edges());
    const options = { candidates: [1, 2, 3], repeats: 2 };
    const result = await fitCovariates(graph, covariates, options);
    expect(await fitCovariates(graph, covariates, { ...options, threads: 1 })).toEqual(result);
    expect(result.k).toBe(2);
    const byEvidence = await fitCovariates(graph, covariates, { candidates: [1, 2, 3] });
    expect(await fitCovariates(graph, covariates, { candidates: [1, 2, 3], threads: 1 })).toEqual(byEvidence);
    expect(byEvidence.k).toBe(2);
  });
});
