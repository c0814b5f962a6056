import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { uniforms } from '../../bench/drawn-features.mjs';
import { drawnClouds, normals } from '../../bench/drawn-vectors.mjs';
import {
  ami,
  assessStability,
  describeCommunities,
  fitVectors,
  loadFit,
  placeVectors,
  readVectors,
  renderReport,
  saveFit,
} from '../../lib/index.js';
import { check, expectFailure, mean, range } from '../helpers.js';
import { dataPath, withoutData } from '../shared-data.js';

const rowsOf = ({ values, dimension }) =>
  range(values.length / dimension).map((row) => values.slice(row * dimension, (row + 1) * dimension));
const FIVE = drawnClouds({ count: 600, dimension: 16, k: 5, distance: 12 });

test.each([10, 16, 30, 100, 384])('one cloud in %i dimensions is one cluster', async (dimension) => {
  for (const count of [300, 3000]) {
    const result = await fitVectors(drawnClouds({ count, dimension }));
    expect(result.k).toBe(1);
    expect(result.warnings.join()).toMatch(/One cluster/);
  }
});

test.each([
  { count: 3000, dimension: 2, k: 4, distance: 30 },
  { count: 2000, dimension: 384, k: 8, distance: 9 },
  { count: 2000, dimension: 50, k: 10, distance: 7 },
  { count: 3000, dimension: 64, k: 300, distance: 20 },
  { count: 1500, dimension: 384, k: 75, distance: 15 },
])('clouds are found, also where they touch or are tiny: %o', async (setting) => {
  const vectors = drawnClouds(setting);
  const result = await fitVectors(vectors);
  expect(result.k).toBe(setting.k);
  expect(ami(vectors.labels, result.labels)).toBeGreaterThan(0.96);
});

test('a ring around a disc is one cluster, and stray points have the highest scores', async () => {
  const [uniform, normal] = [uniforms(1), normals(2)];
  const around = (radius) => {
    const angle = 2 * Math.PI * uniform();
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  };
  const rows = [
    ...range(2000).map(() => around(10 + normal() / 3)),
    ...range(600).map(() => around(3 * Math.sqrt(uniform()))),
  ];
  const { labels, levels, outlierScores } = await fitVectors([...rows, ...range(10).map(() => around(6.5))]);
  expect(
    ami(
      rows.map((_, row) => row < 2000),
      labels.subarray(0, 2600),
    ),
  ).toBe(1);
  expect(levels[0].k).toBeGreaterThan(10);
  expect(Math.min(...outlierScores.subarray(2600))).toBeGreaterThan(
    Math.max(...outlierScores.subarray(0, 2600)),
  );
});

test.each([500, 1500, 5000])(
  'two moons of %i points are two clusters in nine draws of ten',
  async (count) => {
    let found = 0;
    for (const seed of range(20)) {
      const [uniform, normal] = [uniforms(seed + 3), normals(seed + 4)];
      const rows = range(count).map((row) => {
        const angle = Math.PI * uniform();
        const [x, y] = [Math.cos(angle), Math.sin(angle)];
        return (row % 2 === 0 ? [x, y] : [1 - x, 0.5 - y]).map((value) => value + 0.06 * normal());
      });
      found += Number(
        ami(
          (await fitVectors(rows)).labels,
          range(count).map((row) => row % 2),
        ) > 0.99,
      );
    }
    expect(found).toBeGreaterThanOrEqual(18);
  },
);

test('copies stay together, and change no other label', async () => {
  const rows = rowsOf(FIVE);
  const copied = [...rows, ...range(900).map((i) => rows[i % 3])];
  for (const options of [{}, { k: 2 }, { k: 40 }]) {
    const { labels } = await fitVectors(copied, options);
    for (const i of range(900)) expect(labels[600 + i]).toBe(labels[i % 3]);
    expect(ami(labels.subarray(0, 600), (await fitVectors(rows, options)).labels)).toBeCloseTo(1);
  }
  await expectFailure(() => fitVectors([[1], [1], [2]], { k: 3 }), 'INVALID_ARGUMENT', /distinct vectors, 2/);
});

test.each([
  { every: 20, times: 5, noise: 0.01 },
  { every: 5, times: 5, noise: 1e-5 },
  { every: 1, times: 3, noise: 0.05 },
])('near copies do not shatter clusters: %o', async ({ every, times, noise }) => {
  const normal = normals(5);
  const vectors = drawnClouds({ count: 1500, dimension: 64, k: 3, distance: 12 });
  const origins = range(1500).flatMap((row) => range(row % every === 0 ? times : 1).map(() => row));
  const rows = rowsOf(vectors);
  const copied = origins.map((row) => rows[row].map((value) => value + noise * normal()));
  expect(
    ami(
      (await fitVectors(copied)).labels,
      origins.map((row) => vectors.labels[row]),
    ),
  ).toBe(1);
  expect((await fitVectors(copied, { k: 1520 })).k).toBe(1520);
});

test('tight groups are the clusters where there is nothing else', async () => {
  for (const [k, size] of [
    [30, 3],
    [200, 6],
  ]) {
    const vectors = drawnClouds({ count: k * size, dimension: 8, k, distance: 300 });
    expect(ami((await fitVectors(vectors)).labels, vectors.labels)).toBeCloseTo(1);
  }
  const oneHot = range(400).map((row) => range(4).map((axis) => Number(axis === row % 4)));
  expect((await fitVectors(oneHot)).sizes).toEqual([100, 100, 100, 100]);
});

test('with k, separate clouds are joined by their distance', async () => {
  const normal = normals(3);
  const rows = range(400).map((row) => [[0, 30, 1000, 1030][row % 4] + normal(), normal()]);
  expect(
    ami(
      (await fitVectors(rows, { k: 2 })).labels,
      range(400).map((row) => row % 4 < 2),
    ),
  ).toBe(1);
});

test('any vectors and options give nested levels that keep to the limits', () =>
  check(
    fc.record({
      rows: fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.constantFrom(0, 1, 2.5, 100, 101)), {
        minLength: 1,
        maxLength: 90,
        size: 'max',
      }),
      options: fc.record(
        {
          k: fc.integer({ min: 1, max: 4 }),
          maxSize: fc.constant(40),
          maxChildren: fc.constant(3),
          runs: fc.constant(3),
          neighbors: fc.constantFrom(1, 200),
          metric: fc.constant('cosine'),
        },
        { requiredKeys: [] },
      ),
    }),
    async ({ rows, options }) => {
      const { k = 0, maxSize = Infinity, maxChildren = Infinity } = options;
      fc.pre(
        k === 0 ||
          (new Set(rows.map(([x, y]) => (y / x).toFixed(6))).size >= k && k * maxSize >= rows.length),
      );
      const result = await fitVectors(rows, options);
      expect(result.k).toBe(k || result.k);
      expect(Math.max(...result.sizes)).toBeLessThanOrEqual(maxSize);
      expect(result.levels.at(-1).k).toBeLessThanOrEqual(maxChildren);
      for (const [i, { labels, parents }] of result.levels.slice(0, -1).entries())
        expect(labels.map((label) => parents[label])).toEqual(result.levels[i + 1].labels);
      for (const value of [...result.outlierScores, ...result.confidence])
        expect(value >= 0 && value <= 1).toBe(true);
    },
    200,
  ));

test('limits on size divide and join clouds', async () => {
  const small = await fitVectors(FIVE, { maxSize: 50, minSize: 10 });
  expect(small.sizes.every((size) => size >= 10 && size <= 50)).toBe(true);
  expect(new Set(range(600).map((row) => `${small.labels[row]} ${FIVE.labels[row]}`)).size).toBe(small.k);
  expect(Math.min(...(await fitVectors(FIVE, { minSize: 200 })).sizes)).toBeGreaterThanOrEqual(200);
});

test('runs say how stable the clusters are, and one cloud stays one', async () => {
  const result = await fitVectors(FIVE, { runs: 4 });
  expect([result.k, Math.min(...result.stability.communities)]).toEqual([5, 1]);
  expect((await fitVectors(drawnClouds({ count: 1000, dimension: 12 }), { runs: 4 })).k).toBe(1);
  await expectFailure(
    () => assessStability(result.graph, result),
    'INVALID_ARGUMENT',
    /give `runs` to `fitVectors`/,
  );
});

test('texts give titles, and leave the labels alone', async () => {
  const topics = ['invoice payment', 'password login', 'parcel delivery', 'refund money', 'broken screen'];
  const text = Array.from(FIVE.labels, (label, row) => `about the ${topics[label]} number ${row % 7}`);
  const result = await fitVectors(FIVE, { features: { text } });
  expect(result.labels).toEqual((await fitVectors(FIVE)).labels);
  const { communities } = await describeCommunities(result.graph, result);
  expect(communities[result.labels[1]].title).toMatch(/password|login/);
  expect(await renderReport(result.graph, result)).toMatch(/parcel|delivery/);
});

test('new vectors are placed by a result, its JSON or its file', async () => {
  const rows = rowsOf(FIVE);
  const [old, fresh] = [rows.slice(0, 500), [...rows.slice(500), rows[3], rows[0].map(() => 50)]];
  const result = await fitVectors(old);
  const placed = await placeVectors(result, old, fresh);
  expect([...placed.labels.subarray(0, 101)]).toEqual([
    ...range(100).map((row) => result.labels[row]),
    result.labels[3],
  ]);
  expect(mean(placed.outlierScores.subarray(0, 100))).toBeCloseTo(mean(result.outlierScores), 1);
  expect(placed.outlierScores[101]).toBeGreaterThan(0.95);
  const folder = mkdtempSync(join(tmpdir(), 'blockfit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await saveFit(join(folder, 'a.fit'), result.graph, result);
  const loaded = await loadFit(join(folder, 'a.fit'));
  expect(loaded.outlierScores).toEqual(result.outlierScores);
  for (const stored of [loaded, JSON.parse(JSON.stringify(result))])
    expect(await placeVectors(stored, old, fresh)).toEqual(placed);
  expect((await placeVectors(result, old, [old[9]], { level: 0 })).labels[0]).toBe(
    result.levels[0].labels[9],
  );
  expect((await placeVectors(result, old, [])).labels).toHaveLength(0);
  await expectFailure(
    () => placeVectors(result, rows, fresh),
    'INVALID_ARGUMENT',
    /number of fitted vectors/,
  );
  await expectFailure(
    () => placeVectors(result, old, [[1, 2]]),
    'INVALID_ARGUMENT',
    /length of fresh\[0\] to be 16/,
  );
});

test('fitted vectors are matched by their ids', async () => {
  const points = range(80).map((i) => [Math.sin(i * i) + (i < 50 ? 0 : 50), Math.cos(3 * i * i)]);
  const fileOf = (rows) => ({
    values: rows.flatMap((row) => points[row]),
    dimension: 2,
    ids: rows.map((row) => `p${row}`),
  });
  const fresh = [points[0], points[79]];
  const result = await fitVectors(fileOf(range(80)));
  const placed = await placeVectors(result, points, fresh);
  for (const own of [result, JSON.parse(JSON.stringify(result))])
    expect(await placeVectors(own, fileOf(range(80).reverse()), fresh)).toEqual(placed);
  expect(await placeVectors(await fitVectors(points), fileOf(range(80)), fresh)).toEqual(placed);
  await expectFailure(
    () => placeVectors(result, fileOf(range(79)), fresh),
    'INVALID_ARGUMENT',
    /none for 'p79'/,
  );
});

test('the bits do not depend on the threads', async () => {
  const vectors = drawnClouds({ count: 5000, dimension: 8, k: 12, distance: 6 });
  const [one, many] = await Promise.all([1, 4].map((threads) => fitVectors(vectors, { threads })));
  expect(JSON.stringify(many)).toBe(JSON.stringify(one));
});

test.skipIf(withoutData)('the digits and the shapes are found without K', async () => {
  for (const [name, least] of [
    ['digits', 0.83],
    ['shapes_aggregation', 0.97],
    ['shapes_t7', 0.78],
  ]) {
    const path = (end) => dataPath(`corpus/vectors/${name}.${end}`);
    const truth = readFileSync(path('labels.csv'), 'utf8')
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(','));
    const { labels } = await fitVectors(await readVectors(path('points.npy')));
    expect(
      ami(
        truth.map(([, label]) => label),
        truth.map(([row]) => labels[row]),
      ),
    ).toBeGreaterThan(least);
  }
});
