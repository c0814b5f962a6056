import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as blockfit from '../../lib/index.js';
import { GRAPH_CALLS, SAMPLERS } from '../../lib/replicate/table.js';
import { expectRefusal } from '../groups/networks.js';
import { fileOf } from '../io/files.js';
import { COVARIATE_STUDY, SMALL_STUDY, timeless } from './studies.js';

const { fit, replicate, runStudy, sampleSbm, writeStudy } = blockfit;
const BLOCKS = { nodeCount: 90, k: 2, meanDegree: 14, outInRatio: 0.05 };
const sample = { name: 'sampleSbm', options: BLOCKS };
const MEASURES = { ari: blockfit.ari, nmi: blockfit.nmi, misclassification: blockfit.misclassification };
const USUAL = Object.keys(MEASURES);
const meanOf = (values) => values.reduce((a, b) => a + b) / values.length;
const entry = ({ summary }, method, score) =>
  summary.filter((own) => own.method === method && own.score === score);

test('has a row for each setting, run and method, the same at any thread count, and their means', async () => {
  const study = await runStudy({ ...SMALL_STUDY, runs: 3 });
  expect(
    study.rows.map(({ setting, run, method }) => [setting.meanDegree, setting.k, run, method].join()),
  ).toEqual(
    [5, 9].flatMap((degree) =>
      [2, 3].flatMap((k) =>
        [0, 1, 2].flatMap((run) => ['told', 'leiden'].map((name) => [degree, k, run, name].join())),
      ),
    ),
  );
  const told = study.rows.filter(({ method }) => method === 'told');
  expect(
    told.every(({ scores, setting, seconds }) => scores.k === setting.k && scores.rightK && seconds > 0),
  ).toBe(true);
  const values = told.slice(0, 3).map(({ scores }) => scores.nmi);
  const variance = (meanOf(values.map((value) => (value - meanOf(values)) ** 2)) * 3) / 2;
  expect(entry(study, 'told', 'nmi')[0]).toMatchObject({
    setting: { meanDegree: 5, k: 2 },
    count: 3,
    mean: expect.closeTo(meanOf(values), 12),
    standardError: expect.closeTo(Math.sqrt(variance / 3), 12),
  });
  expect(timeless(await runStudy({ ...SMALL_STUDY, runs: 3, threads: 1 }))).toBe(timeless(study));
});

test('a row depends on neither the shape of the grid, the order of keys, nor the other methods', async () => {
  const small = await runStudy({ ...SMALL_STUDY, grid: { meanDegree: [9], k: [3] }, runs: 2 });
  const large = await runStudy({
    sample: SMALL_STUDY.sample,
    grid: [
      { k: [2, 3], meanDegree: [9, 4] },
      { meanDegree: [9], k: [3, 4] },
    ],
    methods: { other: { name: 'fit' }, leiden: SMALL_STUDY.methods.leiden },
    runs: 3,
  });
  const scores = ({ rows }) =>
    rows
      .filter(
        (row) =>
          row.setting.k === 3 && row.setting.meanDegree === 9 && row.method === 'leiden' && row.run < 2,
      )
      .map((row) => row.scores);
  expect(scores(large)).toEqual(scores(small));
  expect(large.rows.length).toBe(5 * 3 * 2);
});

test('each setting and run has a seed of its own, which is fixed for good', async () => {
  const { graph } = await sampleSbm(BLOCKS);
  const seedsOf = async (grid) => {
    const methods = { own: (_graph, _run, { truth }) => ({ seed: truth.seed }) };
    const { rows } = await runStudy({ grid, sample: ({ seed }) => ({ graph, seed }), methods, runs: 2 });
    return rows.map(({ scores }) => scores.seed);
  };
  const seeds = await seedsOf({ a: [1, '1', { x: 1, y: 2 }], b: [true] });
  expect(new Set(seeds).size).toBe(6);
  expect(await seedsOf({ b: [true], a: [{ y: 2, x: 1 }] })).toEqual(seeds.slice(4));
  expect(seeds[0]).toBe(82214403271108);
});

test('without a grid it gives what replicate does, and functions give what descriptions do', async () => {
  const methods = { own: { name: 'fit' }, judged: { name: 'criteria', labels: 'own' } };
  const { rows } = await runStudy({ sample, methods, runs: 2, seed: 4 });
  const runs = await replicate({ sample, calls: methods }, { runs: 2, seed: 4 });
  expect(rows.map(({ scores }) => scores)).toMatchObject(runs.flatMap(Object.values));
  const byFunctions = await runStudy({
    grid: SMALL_STUDY.grid,
    sample: (options) => sampleSbm({ ...SMALL_STUDY.sample.options, ...options }),
    methods: {
      told: (graph, run, { setting }) => fit(graph, { k: setting.k, ...run }),
      leiden: blockfit.modularityClustering,
    },
    runs: 2,
  });
  expect(timeless(byFunctions)).toBe(timeless(await runStudy({ ...SMALL_STUDY, runs: 2 })));
});

test("functions give labels or scores, and see the run's graph and earlier results", async () => {
  const { rows } = await runStudy({
    sample,
    methods: {
      oracle: (_graph, _run, { truth }) => Array.from(truth.labels, String),
      own: (graph, _run, { truth, results }) => ({
        labels: results.oracle.labels,
        isSame: graph === truth.graph,
        nmi: -1,
        scores: { endless: Infinity },
      }),
      still: { name: 'fit', init: 'truth', options: { method: 'ppl' } },
    },
    score: ({ labels }) => ({ count: labels.length }),
    runs: 1,
  });
  expect(rows.map(({ scores }) => scores)).toMatchObject([
    { nmi: 1, ari: 1, misclassification: 0, k: 2, rightK: true, count: 90 },
    { nmi: -1, ari: 1, isSame: true, endless: null },
    { init: 'labels', nmi: 1 },
  ]);
});

test('a failure is a row, is left out of the means, and fails what depends on it', async () => {
  let calls = 0;
  const study = await runStudy({
    sample,
    methods: {
      flaky: (graph, run) => (calls++ % 2 ? fit(graph, run) : Promise.reject(new RangeError('no luck'))),
      judged: { name: 'criteria', labels: 'flaky' },
      empty: () => {},
    },
    runs: 4,
    threads: 1,
  });
  expect(study.rows.slice(0, 3)).toMatchObject([
    { scores: {}, error: 'no luck' },
    { error: "Expected labels from 'flaky', which failed", errorCode: 'INVALID_ARGUMENT' },
    { error: expect.stringMatching(/what 'empty' returns/) },
  ]);
  expect(['nmi', 'seconds', 'failed'].map((score) => entry(study, 'flaky', score)[0])).toMatchObject([
    { count: 2, mean: 1 },
    { count: 2 },
    { count: 4, mean: 0.5 },
  ]);
  expect(study.warnings[0]).toMatch(/'flaky' failed in 2 of 4 runs.*no luck/);
});

test('the usual scores are those of the public functions, to the bit', async () => {
  const score = ({ labels }, { truth }) =>
    Object.fromEntries(USUAL.map((name) => [`own ${name}`, MEASURES[name](labels, truth.labels)]));
  for (const { scores } of (await runStudy({ ...SMALL_STUDY, score, runs: 2 })).rows)
    expect(USUAL.map((name) => scores[name])).toEqual(USUAL.map((name) => scores[`own ${name}`]));
});

test('progress counts runs, and tells the time left', async () => {
  const seen = [];
  await runStudy({ ...SMALL_STUDY, runs: 1, onProgress: (progress) => seen.push(progress) });
  expect(seen.map(({ done, total, secondsLeft }) => `${done}/${total} ${secondsLeft > 0}`)).toEqual([
    '1/4 true',
    '2/4 true',
    '3/4 true',
    '4/4 false',
  ]);
});

describe('descriptions', () => {
  test('can name every sampler, and every fit', () => {
    const names = Object.keys(blockfit).filter((name) => /^(sample|fit|select)/.test(name));
    expect(names.filter((name) => !(name in SAMPLERS || name in GRAPH_CALLS))).toEqual([]);
  });

  const sides = { rows: { sizes: [30, 30] }, columns: { sizes: [20, 20] } };
  const rates = [
    [0.7, 0.02],
    [0.02, 0.7],
  ];
  const faint = { ...BLOCKS, meanDegree: 2, outInRatio: 0.1 };
  const nodes = { x: { law: 'normal', mean: [0, 20] }, y: { law: 'uniform' }, tag: { law: 'labels' } };
  test.each([
    ['fitBipartite', { name: 'sampleBipartite', options: { ...sides, connectivity: rates } }, { k: 2 }],
    ['fitLayers', { name: 'sampleDcsbm', options: { ...faint, degreeRatio: 2 }, graphs: 12 }, {}],
    ['fitTimeline', { name: 'sampleSbm', options: faint, graphs: 12 }, {}],
    ['fitVectors', { name: 'sampleSbm', options: faint, nodes }, { vectors: ['x', 'y'], k: 2 }],
    ['fit', { name: 'sampleSbm', options: faint, nodes }, { features: ['tag'], k: 2 }],
    ['linkPredictionAuc', sample, { fit: { name: 'fit', options: { k: 2 } } }],
  ])('%s finds what it needs in the draw', async (name, own, options) => {
    const { rows, warnings } = await runStudy({ sample: own, methods: { own: { name, options } }, runs: 1 });
    expect(warnings).toEqual([]);
    expect(rows[0].scores.nmi).toBeGreaterThan(0.85);
  });

  test('node values follow their laws in each community, and are new in each run', async () => {
    const laws = {
      normal: { law: 'normal', mean: [0, '$gap'], deviation: 2 },
      uniform: { law: 'uniform', min: 1, max: [2, 5] },
      plain: { law: 'categories', probabilities: [0.5, 0, 0.5] },
      tied: {
        law: 'categories',
        probabilities: [
          [0.9, 0.1],
          [0.3, 0.7],
        ],
      },
      noisy: { law: 'labels', noise: 0.4 },
    };
    const moments = (graph, _run, { truth }) => {
      const inBlock = (name, block) =>
        graph.attribute(name).filter((_, node) => truth.labels[node] === block);
      const means = Object.keys(laws).flatMap((name) =>
        [0, 1].map((block) => [name + block, meanOf(inBlock(name, block))]),
      );
      return {
        ...Object.fromEntries(means),
        square: meanOf(inBlock('normal', 0).map((x) => x * x)),
        middle: graph.attribute('plain').includes(1),
      };
    };
    const { rows } = await runStudy({
      grid: { gap: [3] },
      sample: { name: 'sampleSbm', options: { ...BLOCKS, nodeCount: 100_000, meanDegree: 0 }, nodes: laws },
      methods: { moments },
      runs: 2,
    });
    const expected = {
      normal0: 0,
      normal1: 3,
      uniform0: 1.5,
      uniform1: 3,
      plain0: 1,
      tied0: 0.1,
      tied1: 0.7,
      noisy0: 0.2,
      noisy1: 0.8,
    };
    for (const [name, mean] of Object.entries(expected))
      expect(rows[0].scores[name], name).toBeCloseTo(mean, 1);
    expect(rows[0].scores).toMatchObject({ square: expect.closeTo(4, 0), middle: false });
    expect(rows[0].scores.normal0).not.toBe(rows[1].scores.normal0);
  });

  test('a coefficient of the grid is estimated without bias, and its intervals cover', async () => {
    const study = await runStudy({ ...COVARIATE_STUDY, runs: 20 });
    const means = (score) => entry(study, 'adjusted', score).map(({ mean }) => mean);
    expect(means('age.estimate')).toEqual([expect.closeTo(0, 1), expect.closeTo(0.5, 1)]);
    for (const { mean, standardError } of entry(study, 'adjusted', 'age.error'))
      expect(Math.abs(mean)).toBeLessThan(3 * standardError);
    for (const { scores } of study.rows.filter(({ method }) => method === 'adjusted'))
      expect(scores['age.covered']).toBe(
        Math.abs(scores['age.error']) <= 1.959964 * scores['age.standardError'],
      );
  });

  test("a fit takes some of the sampler's covariates, or others, whose truth is unknown", async () => {
    const fitting = (covariates, name = 'fitCovariates') => ({ name, options: { k: 2, covariates } });
    const { rows } = await runStudy({
      ...COVARIATE_STUDY,
      grid: { gamma: [1], k: [2] },
      methods: {
        some: fitting(['age']),
        others: fitting({ degree: { kind: 'logDegree' }, far: { kind: 'distance', of: ['age', 'age'] } }),
        selecting: fitting(undefined, 'selectCovariates'),
        stray: fitting({ age: { kind: 'constructor' } }),
      },
      runs: 1,
    });
    const names = ({ scores }) => Object.keys(scores).filter((name) => name.includes('.'));
    expect(names(rows[0])).toEqual(['age.estimate', 'age.standardError', 'age.error', 'age.covered']);
    expect(names(rows[1])).toEqual([
      'degree.estimate',
      'degree.standardError',
      'far.estimate',
      'far.standardError',
    ]);
    expect(rows[2].scores['age.selected']).toBe(true);
    expect(rows[3].error).toMatch(/covariates.age.kind to be one of 'same'/);
  });
});

const withNodes = (age) => ({ sample: { ...SMALL_STUDY.sample, nodes: { age } } });

test.each([
  [{ grid: { meanDegre: [4] } }, /Nothing uses 'meanDegre' of the grid/],
  [{ grid: { k: 2 } }, /grid.k to be an array/],
  [{ grid: { k: [] } }, /at least one value/],
  [{ grid: { k: [NaN] } }, /grid.k\[0\] to be plain/],
  [{ grid: { seed: [1, 2] } }, /without 'seed'/],
  [{ grid: [{ k: [2] }, { meanDegree: [3] }] }, /names of each grid/],
  [
    { grid: { k: [2], meanDegree: [5, 500] } },
    /Cannot sample with k = 2, meanDegree = 500: Expected meanDegree/,
  ],
  [{ grid: { a: Array(999).fill(0), b: Array(999).fill(0) } }, /at most 100000 settings/, 'TOO_LARGE'],
  [{ methods: {} }, /at least one method/],
  [{ methods: { a: { name: 'fit', init: 'b' } } }, /methods.a.init/],
  [{ sample: () => 3 }, /what sample returns/],
  [withNodes({ law: 'cauchy' }), /sample.nodes.age.law/],
  [withNodes({ law: 'normal', sd: 1 }), /Unknown key 'sd'/],
  [withNodes({ law: 'normal', mean: [1, 2, 3, 4] }), /length of sample.nodes.age.mean/],
  [withNodes({ law: 'categories', probabilities: [0.5, 0.6] }), /sum of sample.nodes.age.probabilities/],
  [{ runs: 0 }, /runs/],
  [{ score: () => ({}), executor: { run() {} } }, /cannot be sent/],
])('refuses a bad study %#', (change, message, code = 'INVALID_ARGUMENT') =>
  expectRefusal(runStudy({ ...SMALL_STUDY, runs: 1, ...change }), message, code),
);

test('rows are written flat, with a true and a found k apart', async () => {
  const path = `${fileOf('')}.csv`;
  const grid = { k: [2], weights: [[1, 2]] };
  await writeStudy(
    path,
    await runStudy({ grid, sample, methods: { own: () => ({ k: 7, run: 8 }) }, runs: 1 }),
  );
  expect(readFileSync(path, 'utf8')).toMatch(
    /^setting.k,weights,run,method,seconds,error,k,scores.run\n2,"\[1,2\]",0,own,[\d.e-]+,,7,8\n$/,
  );
  await expectRefusal(
    writeStudy('study.xlsx', { rows: [], summary: [], warnings: [] }),
    /\.csv, \.json or \.html/,
  );
});
