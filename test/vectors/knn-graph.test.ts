import fc from 'fast-check';
import { expect, test } from 'vitest';
import { denseNearest, drawnClouds } from '../../bench/drawn-vectors.mjs';
import { knnGraph } from '../../lib/index.js';
import { check, expectFailure, mean, range } from '../helpers.js';

function neighboursOf(graph) {
  const lists = range(graph.nodeCount).map(() => new Set());
  const { source, target } = graph.edges();
  source.forEach((a, edge) => {
    lists[a].add(target[edge]);
    lists[target[edge]].add(a);
  });
  return lists;
}

const rowsOf = ({ values, dimension }) =>
  range(values.length / dimension).map((row) =>
    Array.from(values.subarray(row * dimension, (row + 1) * dimension)),
  );

test('a small graph links exactly the nearest of a dense search', () =>
  check(
    fc.record({
      count: fc.integer({ min: 2, max: 150 }),
      dimension: fc.integer({ min: 1, max: 40 }),
      seed: fc.integer({ min: 1, max: 999 }),
      wanted: fc.integer({ min: 1, max: 40 }),
    }),
    async ({ wanted, ...setting }) => {
      const vectors = drawnClouds(setting);
      const lists = range(setting.count).map(() => new Set());
      for (const row of range(setting.count)) {
        for (const other of denseNearest(vectors, row, Math.min(wanted, setting.count - 1))) {
          lists[row].add(other);
          lists[other].add(row);
        }
      }
      expect(neighboursOf(await knnGraph(vectors, { neighbors: wanted }))).toEqual(lists);
    },
  ));

test.each([
  { count: 24_000, dimension: 48, k: 30, distance: 8, rank: 12 },
  { count: 40_000, dimension: 3 },
])('a large one has nine in ten of them, with the same bits on any threads: %o', async (setting) => {
  const vectors = drawnClouds(setting);
  const [graph, onOne] = await Promise.all(
    [4, 1].map((threads) => knnGraph(vectors, { neighbors: 10, threads })),
  );
  expect(
    Buffer.compare(Buffer.from(graph.edges().target.buffer), Buffer.from(onOne.edges().target.buffer)),
  ).toBe(0);
  const lists = neighboursOf(graph);
  const recall = mean(
    range(150).map(
      (row) => denseNearest(vectors, row, 10).filter((other) => lists[row].has(other)).length / 10,
    ),
  );
  expect(recall).toBeGreaterThan(0.9);
  expect(recall).toBeLessThan(1);
});

test('every shape of input gives one graph', async () => {
  const vectors = drawnClouds({ count: 80, dimension: 6 });
  const rows = rowsOf(vectors);
  const edges = (await knnGraph(rows)).edges();
  for (const [given, options] of [
    [rows.map((row) => Float64Array.from(row)), {}],
    [vectors.values, { dimension: 6 }],
    [rows.flat(), { dimension: 6 }],
    [vectors, {}],
  ])
    expect((await knnGraph(given, options)).edges()).toEqual(edges);
});

test('offsets, units and a far outlier change no neighbours, nor do lengths under cosine', async () => {
  const rows = rowsOf(drawnClouds({ count: 80, dimension: 6 }));
  const lists = neighboursOf(await knnGraph(rows, { neighbors: 5 }));
  for (const change of [(x) => x + 1.7e9, (x) => x * 1e-200, (x) => x * 1e200])
    expect(
      neighboursOf(
        await knnGraph(
          rows.map((row) => row.map(change)),
          { neighbors: 5 },
        ),
      ),
    ).toEqual(lists);
  const beside = neighboursOf(await knnGraph([range(6).map(() => 1e30), ...rows], { neighbors: 5 }));
  expect(beside.slice(1).map((own) => new Set([...own].filter(Boolean).map((row) => row - 1)))).toEqual(
    lists,
  );
  const byCosine = async (given) => (await knnGraph(given, { metric: 'cosine' })).edges();
  expect(await byCosine(rows.map((row, i) => row.map((x) => x * 3 ** i)))).toEqual(await byCosine(rows));
});

test('copies use up no neighbours', async () => {
  const rows = rowsOf(drawnClouds({ count: 60, dimension: 4 }));
  const alone = neighboursOf(await knnGraph(rows, { neighbors: 4 }));
  const graph = await knnGraph([...rows, ...range(50).map(() => rows[7])], { neighbors: 4 });
  const lists = neighboursOf(graph);
  expect(lists.slice(0, 60).map((own) => new Set([...own].filter((row) => row < 60)))).toEqual(alone);
  expect([...lists[100]].filter((row) => row === 7 || alone[7].has(row))).toHaveLength(5);
  expect(graph.notes.join()).toMatch(/50 repeated vectors/);
});

test('ids and attributes come along', async () => {
  const graph = await knnGraph({
    values: [0, 1, 5],
    dimension: 1,
    ids: ['a', 'b', 'c'],
    attributes: { text: ['x', 'y', null] },
  });
  expect([graph.ids, graph.attribute('text')]).toEqual([
    ['a', 'b', 'c'],
    ['x', 'y', null],
  ]);
});

test.each([
  [[[1, 2], [3]], {}, /length of vectors\[1\] to be 2/],
  [
    [
      [1, 2],
      [3, Number.NaN],
    ],
    { ids: ['a', 'b'] },
    /value 1 of vectors\[1\] \(id 'b'\) to be a finite number, got NaN/,
  ],
  [Float32Array.of(1, 2, Infinity, 4), { dimension: 2 }, /value 0 of vectors\[1\]/],
  [
    [
      [1, 2],
      [null, 4],
    ],
    {},
    /value 0 of vectors\[1\].*got null/,
  ],
  [
    [
      [1, 2],
      ['3', 4],
    ],
    {},
    /value 0 of vectors\[1\]/,
  ],
  [[[1, 2], null], {}, /vectors\[1\] to be an array/],
  [
    [
      [1, 2],
      [0, 0],
    ],
    { metric: 'cosine' },
    /vectors\[1\] is all zeros/,
  ],
  [Float32Array.of(1, 2, 3), {}, /`dimension`/],
  [Float32Array.of(1, 2, 3), { dimension: 2 }, /multiple of dimension = 2/],
  [[], {}, /one or more vectors/],
  [[[]], {}, /vectors\[0\]/],
  ['1,2', {}, /vectors to be an array/],
  [[[1], [2]], { ids: ['a'] }, /ids/],
  [[[1], [2]], { metric: 'dot' }, /metric/],
  [[[1], [2]], { neighbors: 0 }, /neighbors/],
])('bad input names its place: %j %j', (vectors, options, message) =>
  expectFailure(() => knnGraph(vectors, options), 'INVALID_ARGUMENT', message),
);
