import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ari,
  fit,
  fitBipartite,
  Graph,
  modularityClustering,
  nmi,
  sampleBipartite,
  sampleDcsbm,
  sampleLfr,
  sampleSbm,
} from '../../lib/index.js';
import {
  adjacencyOf,
  expectClose,
  expectFailure,
  mean,
  randomCase,
  range,
  SETTINGS,
  sum,
} from '../helpers.js';
import { logLikelihood } from '../reference/likelihood.js';
import { blocksOf, edgeList, pieceCount, planted, shapes, uniform, weighted } from './networks.js';

function expectNested({ levels, level, labels }) {
  expect(levels[level].labels).toEqual(labels);
  levels.forEach((own, i) => {
    expect([own.sizes.length, own.parents.length, sum(own.sizes)]).toEqual([own.k, own.k, labels.length]);
    const next = levels[i + 1];
    expect(own.labels.map((label) => own.parents[label])).toEqual(next?.labels ?? labels.map(() => -1));
    if (next) expect(next.k).toBeLessThan(own.k);
  });
}

describe('many communities', () => {
  test('are found with one level, and with the same bits at any thread count', async () => {
    const { graph, labels, k } = await sampleLfr({ nodeCount: 120_000 });
    const [one, many] = await Promise.all([1, 8].map((threads) => fit(graph, { threads })));
    expect(nmi(labels, one.labels)).toBeGreaterThan(0.99);
    expect(Math.abs(one.k / k - 1)).toBeLessThan(0.03);
    expect(one.levels).toHaveLength(1);
    for (const field of ['labels', 'confidence'])
      expect(Buffer.from(many[field].buffer).equals(Buffer.from(one[field].buffer))).toBe(true);
    const [first, second] = await Promise.all(
      [1, 8].map((threads) => modularityClustering(graph, { threads })),
    );
    expect(Buffer.from(first.labels.buffer).equals(Buffer.from(second.labels.buffer))).toBe(true);
  });

  test('have calibrated confidence where they are faint', async () => {
    const { graph, labels } = await sampleLfr({ nodeCount: 20_000, mixing: 0.6 });
    const result = await fit(graph);
    const votes = range(result.k).map(() => new Map());
    for (const [node, label] of result.labels.entries())
      votes[label].set(labels[node], (votes[label].get(labels[node]) ?? 0) + 1);
    const truthOf = votes.map((counts) => [...counts].sort((a, b) => b[1] - a[1])[0][0]);
    const gaps = new Array(11).fill(0);
    for (const [node, chance] of result.confidence.entries())
      gaps[Math.floor(10 * chance)] += chance - Number(truthOf[result.labels[node]] === labels[node]);
    expect(mean(result.confidence)).toBeLessThan(0.92);
    expect(sum(gaps.map(Math.abs)) / graph.nodeCount).toBeLessThan(0.05);
  });

  test('may be asked for beyond 4,096, and their dense fields wait to be used', async () => {
    const { graph, labels } = shapes('clique', new Array(4200).fill(4), true);
    const result = await fit(graph, { k: 4200 });
    expect(ari(labels, result.labels)).toBe(1);
    expect(Object.keys(result)).not.toContain('memberships');
    expect(Object.keys(result)).not.toContain('connectivity');
    expect(result.connectivity[7][7]).toBe(result.model === 'sbm' ? 1 : 0.75);
    await expectFailure(() => fit(graph, { k: 4200, method: 'ppl' }), 'TOO_LARGE', /4096/);
  });
});

test('ten groups of twenty communities give those two levels', async () => {
  const group = (block) => Math.floor(block / 20);
  const { graph, labels } = await blocksOf(200, 40, (a, b) =>
    a === b ? 0.25 : group(a) === group(b) ? 0.003 : 0.0002,
  );
  const result = await fit(graph);
  expectNested(result);
  expect(result.levels.map(({ k }) => k)).toEqual([200, 10]);
  expect(nmi(labels.map(group), result.levels[1].labels)).toBeGreaterThan(0.99);
});

test('on any graph, levels nest, chances add up and the estimates are those of the labels', () =>
  fc.assert(
    fc.asyncProperty(randomCase, fc.constantFrom('auto', 'communities', 'roles'), async (draw, structure) => {
      const { graph } = await draw();
      const result = await fit(graph, { structure });
      const { k, labels, model, memberships, confidence } = result;
      expectNested(result);
      expect(result.sizes).not.toContain(0);
      expectClose(
        range(graph.nodeCount).map((i) => sum(memberships.subarray(i * k, (i + 1) * k))),
        new Array(graph.nodeCount).fill(1),
        1e-6,
      );
      expectClose(
        Array.from(labels, (label, i) => memberships[i * k + label]),
        [...confidence],
        1e-6,
      );
      expectClose(result.logLikelihood, logLikelihood(adjacencyOf(graph), labels, k, model, graph.directed));
      if (structure === 'communities') expect(pieceCount(graph, labels)).toBe(k);
    }),
    { seed: 1, numRuns: 150 },
  ));

test.each([
  ['Erdős–Rényi', (seed) => sampleSbm({ nodeCount: 200, k: 1, meanDegree: 2 + (seed % 7), seed })],
  ['directed', (seed) => sampleSbm({ nodeCount: 200, k: 1, meanDegree: 5, directed: true, seed })],
  ['power-law', (seed) => sampleDcsbm({ nodeCount: 500, k: 1, meanDegree: 8, degreeExponent: 2.2, seed })],
  [
    'weighted',
    async (seed) => {
      const next = uniform(seed);
      return {
        graph: weighted(
          (await sampleSbm({ nodeCount: 200, k: 1, meanDegree: 8, seed })).graph,
          () => 1 / next(),
        ),
      };
    },
  ],
])('%s noise has one level of one block', async (_kind, draw) => {
  const results = await Promise.all(range(50).map(async (seed) => fit((await draw(seed + 1)).graph)));
  expect(results.filter(({ k, levels }) => k === 1 && levels.length === 1).length).toBeGreaterThanOrEqual(49);
});

describe('plain structure', () => {
  test.each([
    ['clique', [3, 3], true],
    ['clique', new Array(10).fill(3), false],
    ['clique', [30, 4, 9, 5], true],
    ['clique', new Array(500).fill(6), true],
    ['star', new Array(5).fill(20), true],
    ['star', [8, 40, 15, 100], false],
  ])('%ss, case %#', async (kind, sizes, linked) => {
    const { graph, labels } = shapes(kind, sizes, linked);
    expect(ari(labels, (await fit(graph)).labels)).toBe(1);
  });

  test('a small group beside large ones', async () => {
    const connectivity = [
      [0.03, 0.002, 0.002],
      [0.002, 0.04, 0.002],
      [0.002, 0.002, 0.6],
    ];
    const { graph } = await sampleSbm({ sizes: [600, 400, 15], connectivity });
    expect((await fit(graph)).sizes).toEqual([600, 400, 15]);
  });

  test('modules under hubs, in any order of the edges', async () => {
    const { graph, labels } = await planted(8, 40, 0.12, 0.002);
    const next = uniform(1);
    const edges = [
      ...edgeList(graph),
      ...range(3).flatMap((hub) =>
        range(320)
          .filter(() => next() < 0.5)
          .map((node) => [320 + hub, node]),
      ),
    ];
    for (const _order of range(3)) {
      const shuffled = Graph.fromEdges(
        edges
          .map((edge) => [next(), edge])
          .sort((a, b) => a[0] - b[0])
          .map(([, edge]) => edge),
      );
      const result = await fit(shuffled);
      const members = range(shuffled.nodeCount).filter((node) => shuffled.ids[node] < 320);
      expect(
        ari(
          members.map((node) => labels[shuffled.ids[node]]),
          members.map((node) => result.labels[node]),
        ),
      ).toBeGreaterThan(0.9);
    }
  });

  test('clouds in a graph of nearest neighbours', async () => {
    const next = uniform(2);
    const labels = [400, 250, 20].flatMap((size, cloud) => new Array(size).fill(cloud));
    const points = labels.map((cloud) => range(8).map((axis) => next() + next() + (axis === cloud ? 3 : 0)));
    const edges = points.flatMap((point, i) => {
      const distances = points.map((other) => Math.hypot(...point.map((x, axis) => x - other[axis])));
      return range(points.length)
        .sort((a, b) => distances[a] - distances[b])
        .slice(1, 13)
        .map((j) => [i, j]);
    });
    expect((await fit(Graph.fromEdges(edges, { nodeCount: labels.length }))).sizes).toEqual([400, 250, 20]);
  });

  test('scraps are named, doubted, and no part of K, unless islands are to stand apart', async () => {
    const { graph: core } = await planted(4, 50, 0.2, 0.01);
    const graph = Graph.fromEdges([...edgeList(core), [200, 201]], { nodeCount: 210 });
    const result = await fit(graph);
    expect(result.k).toBe(4);
    expect(result.warnings.join()).toMatch(/10 nodes \(200, 201, .*isolated/);
    expect(Math.max(...result.confidence.slice(200))).toBeLessThan(0.5);
    expect(await fit(graph, { structure: 'communities' })).toMatchObject({ k: 13, structure: 'communities' });
    await expectFailure(
      () => fit(graph, { structure: 'communities', k: 4 }),
      'INVALID_ARGUMENT',
      /10 components/,
    );
  });
});

test('faint blocks at mean degree 3 are as clear as belief propagation makes them', async () => {
  const scores = await Promise.all(
    range(10).map(async (seed) => {
      const { graph, labels } = await SETTINGS.sparser(seed + 1);
      return nmi(labels, (await fit(graph)).labels);
    }),
  );
  expect(mean(scores)).toBeGreaterThan(0.56);
});

test('blocks that each link to the next are roles', async () => {
  const { graph, labels } = await blocksOf(7, 500, (a, b) =>
    [1, 6].includes(Math.abs(a - b)) ? 0.01 : 0.0003,
  );
  const result = await fit(graph);
  expect(result).toMatchObject({ k: 7, structure: 'roles' });
  expect(nmi(labels, result.labels)).toBeGreaterThan(0.9);
});

describe('weights', () => {
  test('may be in any unit, while estimates keep it', async () => {
    const { graph, labels } = await planted(4, 50, 0.25, 0.03);
    const bare = await fit(graph);
    const uneven = (a, b) => 1 + ((a * 31 + b * 17) % 9);
    const unit = await fit(weighted(graph, uneven));
    expect(nmi(labels, unit.labels)).toBeGreaterThan(0.95);
    for (const scale of [1e-6, 0.1, 5, 1e9]) {
      expect((await fit(weighted(graph, () => scale))).labels).toEqual(bare.labels);
      const scaled = await fit(weighted(graph, (a, b) => scale * uneven(a, b)));
      expect(scaled.labels).toEqual(unit.labels);
      expectClose(
        scaled.connectivity.flat().map((rate) => rate / scale),
        unit.connectivity.flat(),
      );
    }
  });

  test('of a full similarity matrix show its groups', async () => {
    const next = uniform(1);
    const { graph, labels } = await planted(5, 30, 1, 1);
    const similar = weighted(graph, (a, b) => (labels[a] === labels[b] ? 0.8 : 0.7) + 0.15 * next());
    expect(ari(labels, (await fit(similar)).labels)).toBe(1);
  });

  test('are evidence in proportion only as counts', async () => {
    const graph = weighted((await planted(4, 25, 0.3, 0.03)).graph, () => 20);
    expect((await fit(graph)).k).toBe(4);
    expect((await fit(graph, { weights: 'counts' })).k).toBeGreaterThan(10);
  });

  test('that were ignored get a warning', async () => {
    expect(
      (
        await fit(
          Graph.fromEdges([
            [0, 1, 2],
            [1, 2, 3],
          ]),
        )
      ).warnings.join(),
    ).toMatch(/weights, which were ignored/);
  });
});

test('a two-mode graph has communities within its sides, of a number for each', async () => {
  const connectivity = [
    [0.1, 0.01, 0.1],
    [0.01, 0.1, 0.1],
  ];
  const { graph, labels } = await sampleBipartite({
    rows: { sizes: [200, 150] },
    columns: { sizes: [150, 120, 100] },
    connectivity,
  });
  expect(nmi(labels, (await fit(graph)).labels)).toBeGreaterThan(0.95);
  const result = await fitBipartite(graph);
  expect([result.rows.k, result.columns.k]).toEqual([2, 3]);
  expectClose(result.connectivity, connectivity, 0.01);
  expect(result.columns.memberships).toHaveLength(370 * 3);
});

test('sampleLfr keeps its bounds and its mixing', async () => {
  const { graph, labels, k } = await sampleLfr({
    nodeCount: 20_000,
    mixing: 0.4,
    minSize: 200,
    maxSize: 500,
    maxDegree: 30,
  });
  const sizes = range(k).map((block) => labels.filter((label) => label === block).length);
  expect([Math.min(...sizes) >= 200, Math.max(...sizes) <= 500, Math.max(...graph.degrees) <= 30]).toEqual([
    true,
    true,
    true,
  ]);
  expect(mean(edgeList(graph).map(([a, b]) => Number(labels[a] !== labels[b])))).toBeCloseTo(0.4, 1.7);
  await expectFailure(
    () => sampleLfr({ nodeCount: 100, minSize: 60, maxSize: 70 }),
    'INVALID_ARGUMENT',
    /add up to 100/,
  );
});
