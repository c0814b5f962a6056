import { expect, test } from 'vitest';
import { normals } from '../../bench/drawn-vectors.mjs';
import {
  confidenceIntervals,
  covariate,
  criteria,
  fit,
  fitCovariates,
  goodnessOfFit,
  linkPredictionAuc,
  predictLinks,
  sampleCovariates,
  sampleDcsbm,
  sampleSbm,
} from '../../lib/index.js';
import { expectFailure, mean } from '../helpers.js';
import { column, kindsOn, modelOf } from './cases.js';

const n = 400;
const { covariates, coefficients, zs } = modelOf(kindsOn(n, false), ['few', 'grade']);
const labels = column(n, (i) => Number(i >= 240));
const connectivity = [
  [0.08, 0.015],
  [0.015, 0.12],
];

/** The activities have mean 1 in each community, as a fit's do. */
function drawn(seed, { spread = 0, ...options } = {}) {
  const normal = normals(seed);
  const raw = column(n, () => Math.exp(spread * normal()));
  const means = [0, 1].map((label) => mean(raw.filter((_, i) => labels[i] === label)));
  const activity = covariate.sum(raw.map((value, i) => Math.log(value / means[labels[i]])));
  return sampleCovariates({
    ...{ labels, connectivity, weighted: false, seed, ...options },
    covariates: { ...covariates, ...(spread > 0 && { activity }) },
    coefficients: { ...coefficients, ...(spread > 0 && { activity: 1 }) },
  });
}

test.each([
  { model: 'pcabm' },
  { model: 'dcsbm', spread: 0.5 },
  { model: 'dcsbm', spread: 0.5, directed: true },
])('a true model is seldom rejected, and its rates are covered: %o', async ({ model, ...setting }) => {
  const [rejected, covered] = [[], []];
  for (let seed = 1; seed <= 40; seed++) {
    const { graph } = await drawn(seed, setting);
    const result = await fitCovariates(graph, covariates, { k: 2, model });
    rejected.push(Number((await goodnessOfFit(graph, result, { bootstrap: 30 })).pValue < 0.05));
    for (const [a, row] of (await confidenceIntervals(graph, result)).connectivity.entries())
      for (const [
        b,
        {
          interval: [low, high],
        },
      ] of row.entries())
        covered.push(Number(low < connectivity[a][b] && connectivity[a][b] < high));
  }
  expect(mean(rejected)).toBeLessThan(0.12);
  expect(mean(covered)).toBeGreaterThan(0.9);
  expect(mean(covered)).toBeLessThan(1);
});

test('hubs and a missing community are noticed, each by its score', async () => {
  const { graph } = await drawn(1, { spread: 0.5 });
  const withHubs = await goodnessOfFit(graph, await fitCovariates(graph, covariates, { k: 2 }));
  expect(withHubs.scores.degrees).toBeGreaterThan(5);
  const tooFew = await goodnessOfFit(graph, await fitCovariates(graph, covariates, { k: 1, model: 'dcsbm' }));
  expect(tooFew).toMatchObject({ test: 'simulation', model: 'dcsbm', bootstrap: 100, k: 1 });
  expect(Object.keys(tooFew.scores)).toEqual(['homogeneity']);
  expect(tooFew.pValue).toBeLessThan(1e-6);
});

test('a fit, its JSON with the covariates, and its bare labels give one answer', async () => {
  const { graph } = await drawn(2);
  const result = await fitCovariates(graph, covariates, { k: 2 });
  const stored = JSON.parse(JSON.stringify(result));
  const tested = await goodnessOfFit(graph, result);
  const intervals = await confidenceIntervals(graph, result);
  expect(intervals.connectivity[0][1].estimate / result.connectivity[0][1]).toBeCloseTo(1, 3);
  expect(intervals.coefficients[1].interval[0]).toBeCloseTo(result.coefficients[1].interval[0], 9);
  for (const source of [stored, result.labels]) {
    expect(await goodnessOfFit(graph, source, { covariates })).toEqual(tested);
    expect((await confidenceIntervals(graph, source, { covariates })).connectivity).toEqual(
      intervals.connectivity,
    );
  }
  const swapped = { few: covariates.grade, grade: covariates.few };
  await expectFailure(
    () => predictLinks(graph, stored, { covariates: swapped }),
    'INVALID_COVARIATE',
    /.few. is not that of the fit/,
  );
  await expectFailure(() => goodnessOfFit(graph, stored), 'INVALID_ARGUMENT', /give `covariates` again/);
  expect(
    (await confidenceIntervals(graph, result, { model: 'sbm', bootstrap: 0 })).coefficients,
  ).toBeUndefined();
});

test('the checks hold any result to its own model', async () => {
  const blocks = { nodeCount: 300, k: 2, meanDegree: 20, outInRatio: 0.1 };
  for (const [{ graph }, model] of [
    [await sampleSbm(blocks), 'sbm'],
    [await sampleDcsbm({ ...blocks, degreeRatio: 5 }), 'dcsbm'],
  ]) {
    const result = await fit(graph, { k: 2, model });
    expect(await goodnessOfFit(graph, result)).toEqual(await goodnessOfFit(graph, result.labels, { model }));
    expect(await criteria(graph, result, { model })).toEqual(await criteria(graph, result.labels, { model }));
  }
});

test.each([{}, { directed: true, spread: 0.5 }])(
  'the likeliest links are those of the formula: %o',
  async (setting) => {
    const { graph } = await drawn(3, setting);
    const result = await fitCovariates(graph, covariates, { k: 2, model: setting.spread && 'dcsbm' });
    const { labels: found, degreeParameters: out, inDegreeParameters: into } = result;
    const chance = (i, j) => {
      const effect = zs.reduce((sum, z, a) => sum + result.coefficients[a].estimate * z(i, j), 0);
      return (
        1 -
        Math.exp(-result.connectivity[found[i]][found[j]] * Math.exp(effect) * (out ? out[i] * into[j] : 1))
      );
    };
    const { source, target } = graph.edges();
    const linked = new Set(Array.from(source, (i, e) => i * n + target[e]));
    const open = column(n * n, (pair) => [Math.floor(pair / n), pair % n]).filter(
      ([i, j]) => (graph.directed ? i !== j : i < j) && !linked.has(i * n + j),
    );
    const best = open.map(([i, j]) => chance(i, j)).sort((a, b) => b - a);
    const links = await predictLinks(graph, result, { top: 50 });
    for (const [e, probability] of links.probability.entries()) {
      expect(probability).toBeCloseTo(best[e], 10);
      expect(probability).toBeCloseTo(chance(links.source[e], links.target[e]), 10);
    }
    expect(await predictLinks(graph, JSON.parse(JSON.stringify(result)), { top: 50, covariates })).toEqual(
      links,
    );
  },
);

test('covariates improve the prediction of links, by either method', async () => {
  const { graph } = await drawn(4);
  const fits = [(own) => fit(own, { k: 2 }), (own) => fitCovariates(own, covariates, { k: 2 })];
  for (const method of ['model', 'combined']) {
    const [plain, adjusted] = await Promise.all(
      fits.map((own) => linkPredictionAuc(graph, { fit: own, method })),
    );
    expect(adjusted.auc).toBeGreaterThan(plain.auc + 0.02);
  }
  const result = await fits[1](graph);
  expect((await predictLinks(graph, result, { method: 'combined', for: 0, top: 3 })).target).toHaveLength(3);
  const ofLabels = await predictLinks(graph, result.labels, { covariates, for: 0, top: 1 });
  expect(ofLabels.probability[0]).toBeCloseTo(
    (await predictLinks(graph, result, { for: 0, top: 1 })).probability[0],
    3,
  );
});
