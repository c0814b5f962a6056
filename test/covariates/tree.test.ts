// Beyond 2,900 distinct nodes, pairs are summed by a tree. These sum every pair, at the estimate that it gave.
import { expect, test } from 'vitest';
import { covariate, fitCovariates, sampleCovariates } from '../../lib/index.js';
import { column, kindsOn, modelOf, noise } from './cases.js';

const n = 7001;

function distanceOf(points, gamma) {
  const z = (i, j) => Math.sqrt((points[i][0] - points[j][0]) ** 2 + (points[i][1] - points[j][1]) ** 2);
  return { built: covariate.distance(points), z, gamma };
}

const square = column(n, (i) => [noise(i, 20), noise(i, 21)]);
// Towns of very different sizes, many nodes at one address, and one node far from all others.
const towns = square.map(([x, y], i) =>
  i === 0 ? [40, 40] : i % 10 === 0 ? [1, 1] : [(i % 3) + x / 4 ** (i % 3), y / 4 ** (i % 3)],
);
const kinds = {
  ...kindsOn(n, false),
  near: distanceOf(square, -12),
  far: distanceOf(square, 2),
  towns: distanceOf(towns, -4),
};

/** The total weight of the pairs in and between two blocks, and the mean and variance of each covariate under it. */
function sumAllPairs(zs, gamma, labels) {
  const totals = [0, 0, 0];
  const [first, second, z] = [0, 0, 0].map(() => new Float64Array(zs.length));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      let exponent = 0;
      for (let a = 0; a < zs.length; a++) {
        z[a] = zs[a](i, j);
        exponent += gamma[a] * z[a];
      }
      const weight = Math.exp(exponent);
      totals[labels[i] + labels[j]] += weight;
      for (let a = 0; a < zs.length; a++) {
        first[a] += weight * z[a];
        second[a] += weight * z[a] * z[a];
      }
    }
  }
  const total = totals[0] + totals[1] + totals[2];
  const means = first.map((sum) => sum / total);
  return { totals, means, variances: second.map((sum, a) => sum / total - means[a] ** 2) };
}

test.each([
  [['age'], 1e-3],
  [['age', 'both', 'few', 'sum'], 1e-3],
  [['near', 'sum'], 0.02],
  [['far'], 0.02],
  [['towns', 'few'], 0.02],
])('%s: the estimate is within %f standard errors of that from all pairs', async (names, tolerance) => {
  const { covariates, coefficients, zs } = modelOf(kinds, names);
  const model = { nodeCount: n, k: 2, meanDegree: 12, outInRatio: 0.2, weighted: false };
  const { graph, labels } = await sampleCovariates({ ...model, covariates, coefficients });
  const options = { init: labels, method: 'plem', standardErrors: 'model' };
  const result = await fitCovariates(graph, covariates, options);
  expect(await fitCovariates(graph, covariates, { ...options, threads: 1 })).toEqual(result);

  const gamma = result.coefficients.map((row) => row.estimate);
  const { totals, means, variances } = sumAllPairs(zs, gamma, result.labels);
  const { source, target } = graph.edges();
  for (const [a, z] of zs.entries()) {
    const observed = source.reduce((sum, i, e) => sum + z(i, target[e]), 0) / source.length;
    expect(Math.abs(observed - means[a]) / Math.sqrt(variances[a] / source.length)).toBeLessThan(tolerance);
    // These covariates are nearly independent of each other.
    expect(result.coefficients[a].standardError * Math.sqrt(variances[a] * source.length)).toBeCloseTo(1, 2);
  }
  const between = source.filter((i, e) => result.labels[i] !== result.labels[target[e]]).length;
  expect((result.connectivity[0][1] * totals[1]) / between).toBeCloseTo(1, 3);
});
