import { describe, expect, test } from 'vitest';
import {
  ari,
  covariate,
  fit,
  fitCovariates,
  misclassification,
  sampleCovariates,
  selectCovariates,
} from '../../lib/index.js';
import { adjacencyOf, forPairs, sumOf, weightsOf } from '../reference/covariates.js';
import { publicNetwork, withoutData } from '../shared-data.js';
import { column, kindsOn, modelOf, noise } from './cases.js';

const SEEDS = column(10, (i) => i + 1);

function expectEstimates({ coefficients }, expected) {
  for (const [a, value] of expected.entries()) expect(coefficients[a].estimate).toBeCloseTo(value, 3);
}

describe.skipIf(withoutData)('public networks', () => {
  test('political blogs', async () => {
    const graph = publicNetwork('polblogs');
    const covariates = { degree: covariate.logDegree() };
    const published = await fitCovariates(graph, covariates, { k: 2, method: 'plem' });
    expectEstimates(published, [1.00175]);
    expect(published.coefficients[0].standardError).toBeCloseTo(0.00547, 5);
    for (const seed of SEEDS) {
      const result = await fitCovariates(graph, covariates, { k: 2, seed });
      expect(misclassification(result.labels, graph.attribute('truth')) * 1222).toBeLessThan(62.5);
    }
  });

  test('school and race are each found once the other is adjusted for', async () => {
    const graph = publicNetwork('addhealth16');
    const race = graph.attribute('race');
    const school = graph.attribute('school');
    const sex = covariate.same(graph.attribute('sex').map((code) => code || 2));
    const named = covariate.sum(graph.attribute('nominations').map(Math.log1p));
    const grade = covariate.absDiff(graph.attribute('grade').map((year, i) => year || (school[i] ? 10 : 8)));
    const [white, black, hispanic, other] = [[1], [2], [3], [0, 5]].map((codes) =>
      covariate.both(race.map((code) => codes.includes(code))),
    );
    const ofTwoRaces = (values) => values.filter((_, i) => [1, 2].includes(race[i]));
    const butSchool = { white, black, hispanic, other, sex, named };
    const butRace = { school: covariate.same(school), grade, sex, named };
    const published = { k: 2, method: 'plem' } as const;
    expectEstimates(
      await fitCovariates(graph, butSchool, published),
      [1.2335, 1.9875, 1.4403, 1.074, 0.1621, 0.6009],
    );
    expectEstimates(await fitCovariates(graph, butRace, published), [1.3724, -1.0381, 0.1557, 0.5743]);
    for (const seed of SEEDS) {
      const schools = await fitCovariates(graph, butSchool, { k: 2, seed });
      expect(ari(schools.labels, school)).toBeGreaterThanOrEqual(0.9);
      const races = await fitCovariates(graph, butRace, { k: 2, seed });
      expect(ari(ofTwoRaces(races.labels), ofTwoRaces(race))).toBeGreaterThanOrEqual(0.9);
    }
    const chosen = await fitCovariates(graph, butSchool);
    expect(chosen.k).toBeLessThan(10);
    expect(chosen.warnings).toEqual([]);
  });
});

describe('simulated networks', () => {
  const n = 300;
  const kinds = kindsOn(n);
  const { covariates, coefficients, zs } = modelOf(kinds, ['few', 'sum', 'grade']);
  const draw = (options) =>
    sampleCovariates({
      nodeCount: n,
      k: 3,
      meanDegree: 50,
      outInRatio: 0.2,
      covariates,
      coefficients,
      ...options,
    });

  test.each(['auto', 'scwa', 'plem', 'scwa-plem'])('%s finds the blocks and their number', async (method) => {
    const { graph, labels } = await draw();
    const result = await fitCovariates(graph, covariates, { method });
    expect(result).toMatchObject({ k: 3, model: 'pcabm', converged: true, offset: 0, warnings: [] });
    expect(ari(result.labels, labels)).toBeGreaterThan(0.95);
    expect(result.sizes).toEqual(result.sizes.toSorted((a, b) => b - a));
    expect(result.selection.table.map((row) => row.k)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(sumOf(result.memberships)).toBeCloseTo(n, 8);
  });

  test('the default chooses k on a sparse graph, and despite a few huge counts', async () => {
    const wild = covariate.matrix(column(n, (i) => column(n, (j) => -Math.log(noise(i + j, i * j, 3)))));
    const heavy = { covariates: { wild }, coefficients: { wild: 0.8 }, meanDegree: 120 };
    for (const model of [{ covariates, meanDegree: 12, outInRatio: 0.08 }, heavy]) {
      const { graph, labels } = await draw(model);
      expect((await fitCovariates(graph, model.covariates)).k).toBe(3);
      const result = await fitCovariates(graph, model.covariates, { k: 3, init: 'residual' });
      expect(ari(result.labels, labels)).toBeGreaterThan(0.85);
    }
  });

  test('the default finds blocks that avoid themselves', async () => {
    const { graph, labels } = await draw({ k: 2, outInRatio: 5 });
    const result = await fitCovariates(graph, covariates);
    expect(result.k).toBe(2);
    expect(ari(result.labels, labels)).toBeGreaterThan(0.95);
  });

  test('held-out losses are the held-out share of the dense losses', async () => {
    const { graph } = await draw();
    const options = { candidates: [3], repeats: 40, trainingShare: 0.75 };
    const result = await fitCovariates(graph, covariates, { ...options, loss: 'nll' });
    const adjacency = adjacencyOf(graph);
    const raw = weightsOf(
      n,
      zs,
      result.coefficients.map((row) => row.estimate),
    );
    // Losses take W to have a geometric mean of 1 over the edges.
    let logCentre = 0;
    forPairs(n, (i, j) => {
      logCentre += (2 * adjacency[i][j] * Math.log(raw[i][j])) / sumOf(graph.degrees);
    });
    const dense = { nll: 0, snll: 0, l2: 0 };
    forPairs(n, (i, j) => {
      const weight = raw[i][j] / Math.exp(logCentre);
      const rate = result.connectivity[result.labels[i]][result.labels[j]] * Math.exp(logCentre);
      dense.nll += rate * weight - adjacency[i][j] * Math.log(rate);
      dense.snll += rate - (adjacency[i][j] / weight) * Math.log(rate);
      dense.l2 += (rate - adjacency[i][j] / weight) ** 2;
    });
    for (const [loss, total] of Object.entries(dense)) {
      const { selection } = await fitCovariates(graph, covariates, { ...options, loss });
      expect(Math.abs(selection.table[0].score / (0.25 * total) - 1)).toBeLessThan(0.025);
    }
  });

  test('intervals cover the truth, also where blocks overdisperse large counts', async () => {
    const small = modelOf(kindsOn(80), ['matrix']);
    const model = { covariates: small.covariates, coefficients: { matrix: 2 } };
    let covered = 0;
    for (let seed = 1; seed <= 600; seed++) {
      const { graph } = await sampleCovariates({
        nodeCount: 80,
        k: 2,
        meanDegree: 200,
        outInRatio: 0.3,
        ...model,
        seed,
      });
      const [{ interval }] = (await fitCovariates(graph, model.covariates, { k: 1, method: 'plem' }))
        .coefficients;
      covered += Number(interval[0] < 2 && 2 < interval[1]) / 600;
    }
    expect(covered).toBeGreaterThan(0.93);
    expect(covered).toBeLessThan(0.97);
  });

  test('z and the p-value follow from the normal law', async () => {
    const { graph } = await draw();
    const [row] = (await fitCovariates(graph, { idle: kinds.matrix.built }, { k: 1 })).coefficients;
    expect(row.z).toBeCloseTo(row.estimate / row.standardError, 10);
    const tail = sumOf(
      column(8000, (i) => Math.exp(-((Math.abs(row.z) + (i + 0.5) / 1000) ** 2) / 2) / 1000),
    );
    expect(row.pValue).toBeCloseTo(tail * Math.sqrt(2 / Math.PI), 5);
  });

  test('blocks hidden by short distances are found without keeping all pairs', async () => {
    const points = column(3200, (i) => [noise(i, 1), noise(i, 2)]);
    const model = { covariates: { far: covariate.distance(points) }, coefficients: { far: -20 } };
    const { graph, labels } = await sampleCovariates({
      nodeCount: 3200,
      k: 2,
      meanDegree: 16,
      outInRatio: 0.15,
      ...model,
    });
    const result = await fitCovariates(graph, model.covariates, { k: 2 });
    expect(Math.abs(result.coefficients[0].estimate + 20)).toBeLessThan(
      3 * result.coefficients[0].standardError,
    );
    expect(ari(result.labels, labels)).toBeGreaterThan(0.95);
    expect(
      ari((await fit(graph, { k: 2, model: 'dcsbm', method: 'ppl', init: 'scp' })).labels, labels),
    ).toBeLessThan(0.1);
  });

  test('selection keeps effects of either sign, and leaves out idle, confounded and repeated covariates', async () => {
    const model = {
      covariates: { up: kinds.few.built, down: kinds.age.built },
      coefficients: { up: 2, down: -0.8 },
    };
    const { graph, labels } = await draw({ ...model, k: 2, outInRatio: 0.5 });
    const confounded = covariate.matrix(
      column(n, (i) => column(n, (j) => noise(i + j, i * j, 5) + 0.5 * Number(labels[i] === labels[j]))),
    );
    const offered = { idle: kinds.matrix.built, confounded, ...model.covariates, again: kinds.few.built };
    const { selected, table, fit: kept } = await selectCovariates(graph, offered, { k: 2 });
    expect(selected.toSorted()).toEqual(['down', 'up']);
    expect(kept.coefficients.map((row) => row.name)).toEqual(selected);
    expect(table.at(-1)).toMatchObject({
      step: 3,
      name: 'again',
      loss: null,
      error: expect.stringMatching(/collinear/),
    });
    expect((await selectCovariates(graph, { idle: offered.idle })).selected).toEqual([]);
  });
});
