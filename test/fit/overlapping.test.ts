import { describe, expect, test } from 'vitest';
import { corpusMembers } from '../../bench/corpus.mjs';
import {
  fit,
  fitMixedMembership,
  fitOverlapping,
  Graph,
  overlappingNmi,
  readGraph,
  replicate,
  sampleLfr,
  sampleSbm,
} from '../../lib/index.js';
import { check, expectClose, expectFailure, mean, randomCase, range, SHAPES, sum } from '../helpers.js';
import { dataPath, withoutData } from '../shared-data.js';
import { CHOIR, circles, listsOf, run } from './circles.js';
import { edgeList, uniform, weighted } from './networks.js';

const LAWS = { minDegree: 15, maxDegree: 80, minSize: 30, maxSize: 200 };
const overlapping = (nodeCount) => sampleLfr({ ...LAWS, nodeCount, overlap: 0.3, mixing: 0.2 });

function expectCoherent({ labels, k, sizes, members, shares, confidence }) {
  expect(members).toHaveLength(k);
  expect(members.every(({ length }) => length > 0)).toBe(true);
  expect(sizes).toEqual(range(k).map((c) => labels.filter((label) => label === c).length));
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  for (const [node, label] of labels.entries()) {
    const [own, parts] = [shares.indices, shares.values].map((all) => [
      ...all.subarray(shares.offsets[node], shares.offsets[node + 1]),
    ]);
    expect(own).toEqual(range(k).filter((c) => members[c].includes(node)));
    expectClose(sum(parts), 1);
    expect(parts[own.indexOf(label)]).toBe(Math.max(...parts));
    expect(confidence[node] >= 0 && confidence[node] <= 1).toBe(true);
  }
}

describe('what is found', () => {
  test.each([
    [0, 0.3],
    [0.5, 0.2],
    [0.3, 0.4],
  ])('a sample with overlap %d and mixing %d', async (overlap, mixing) => {
    const truth = await sampleLfr({ ...LAWS, nodeCount: 10_000, overlap, mixing });
    expect(overlappingNmi(await fitOverlapping(truth.graph), truth)).toBeGreaterThan(0.97);
  });

  test('shares are the parts of the edges, where cliques share a node', async () => {
    const sets = [run(0, 13), run(12, 19), run(19, 30)];
    const { shares, labels, ...result } = await fitOverlapping(circles(30, sets, 1));
    expect(listsOf(result)).toEqual([sets[0], sets[2], sets[1]]);
    expectClose(shares.values.subarray(shares.offsets[12], shares.offsets[13]), [12 / 18, 6 / 18], 0.01);
    expect(labels[12]).toBe(0);
  });

  test.each([12, 30])('a node in %d cliques', async (count) => {
    const sets = range(count).map((c) => [0, ...run(1 + 8 * c, 9 + 8 * c)]);
    expect(overlappingNmi(await fitOverlapping(circles(1 + 8 * count, sets, 1)), sets)).toBe(1);
  });

  test('a ring of cliques that share a node with the next', async () => {
    const sets = range(40).map((c) => run(5 * c, 5 * c + 6).map((node) => node % 200));
    expect(overlappingNmi(await fitOverlapping(circles(200, sets, 1)), sets)).toBe(1);
  });

  test('communities that the partition merges are split', async () => {
    const sets = range(14).map((c) => run(70 * c, Math.min(1000, 70 * c + 100)));
    const graph = circles(1000, sets, 0.2, 2);
    expect((await fit(graph, { structure: 'communities' })).levels[0].k).toBeLessThan(12);
    const result = await fitOverlapping(graph);
    expect(result.k).toBe(14);
    expect(overlappingNmi(result, sets)).toBeGreaterThan(0.97);
  });

  test('a community that is the main one of no node is born', async () => {
    const result = await fitOverlapping(circles(1000, CHOIR, 0.3, 2));
    expect(result.sizes).toEqual([...new Array(10).fill(100), 0]);
    expect(overlappingNmi(result, CHOIR)).toBeGreaterThan(0.99);
    expectCoherent(result);
  });

  test.each(range(5))(
    'graphs without overlaps get none, and noise gets one community: seed %d',
    async (seed) => {
      const inGroups = range(20).map((a) =>
        range(20).map((b) => (a === b ? 0.3 : Math.floor(a / 5) === Math.floor(b / 5) ? 0.03 : 0.001)),
      );
      for (const { graph } of [
        await sampleLfr({ nodeCount: 3000, seed }),
        await sampleSbm({ nodeCount: 2000, k: 2, meanDegree: 10, outInRatio: 0.2, seed }),
        await sampleSbm({ nodeCount: 1200, k: 20, connectivity: inGroups, seed }),
      ])
        expect((await fitOverlapping(graph)).shares.indices).toHaveLength(graph.nodeCount);
      for (const meanDegree of [4, 10, 40]) {
        const { graph } = await sampleSbm({ nodeCount: 1000, k: 1, meanDegree, outInRatio: 1, seed });
        const { k, warnings } = await fitOverlapping(graph);
        expect([k, warnings[0]]).toEqual([1, expect.stringMatching(/^One community/)]);
      }
    },
  );

  test('confidence says how often the main community is a true one', async () => {
    const truth = await sampleLfr({ nodeCount: 4000, minSize: 500, mixing: 0.45, overlap: 0.1 });
    const { labels, members, confidence } = await fitOverlapping(truth.graph);
    const sets = truth.members.map((nodes) => new Set(nodes));
    const matches = members.map((nodes) => {
      const common = sets.map((set) => nodes.filter((node) => set.has(node)).length);
      return sets[common.indexOf(Math.max(...common))];
    });
    const isRight = Array.from(labels, (label, node) => Number(matches[label].has(node)));
    const rightAmong = (isSure) => mean(isRight.filter((_, node) => confidence[node] > 0.9 === isSure));
    expect(rightAmong(true)).toBeGreaterThan(0.95);
    expect(rightAmong(false)).toBeLessThan(0.8);
  });

  test('k may be more or fewer than were found', async () => {
    const truth = await overlapping(2000);
    for (const k of [1, 3, truth.k - 1, truth.k, truth.k + 2]) {
      const result = await fitOverlapping(truth.graph, { k });
      expect(result.k).toBe(k);
      expect(result.warnings).toHaveLength(k > truth.k ? 1 : 0);
      if (k > 3) expect(overlappingNmi(result, truth)).toBeGreaterThan(0.9);
    }
  });
});

describe('any graph', () => {
  test('weights in any unit, and directions', async () => {
    const truth = await overlapping(2000);
    const inUnit = (unit) => {
      const next = uniform(3);
      return fitOverlapping(weighted(truth.graph, () => unit * (1 + Math.floor(4 * next()))));
    };
    const [light, heavy] = [await inUnit(1e-6), await inUnit(1e9)];
    expect(listsOf(light)).toEqual(listsOf(heavy));
    const edges = edgeList(truth.graph);
    const directed = (arcs) => fitOverlapping(Graph.fromEdges(arcs, { nodeCount: 2000, directed: true }));
    const oneWay = await directed(edges.map(([a, b], i) => (i % 2 ? [a, b] : [b, a])));
    const bothWays = await directed(
      edges.flatMap(([a, b]) => [
        [a, b],
        [b, a],
      ]),
    );
    for (const result of [light, oneWay, bothWays])
      expect(overlappingNmi(result, truth)).toBeGreaterThan(0.95);
  });

  test('islands stand apart, and nodes without edges change nothing', async () => {
    const { graph } = await overlapping(1000);
    const alone = await fitOverlapping(graph);
    const triangle = [
      [1000, 1001],
      [1001, 1002],
      [1000, 1002],
    ];
    const result = await fitOverlapping(
      Graph.fromEdges([...edgeList(graph), ...triangle], { nodeCount: 1005 }),
    );
    const [largest, ...others] = listsOf(alone);
    expect(listsOf(result)).toEqual([[...largest, 1003, 1004], ...others, [1000, 1001, 1002]]);
    expect(result.warnings).toEqual([expect.stringMatching(/^2 nodes \(1003, 1004\) could not be placed/)]);
  });

  test('results are coherent on random graphs, with k given or not', () =>
    check(randomCase, async (build) => {
      const { graph, k } = await build();
      expectCoherent(await fitOverlapping(graph));
      for (const given of [k, graph.nodeCount - k + 1]) {
        const result = await fitOverlapping(graph, { k: given });
        expect(result.k).toBe(given);
        expectCoherent(result);
      }
    }));

  test.each(Object.keys(SHAPES))('and on the shape %s', async (shape) => {
    for (const k of ['auto', 1, 2, 7, 24]) {
      const result = await fitOverlapping(SHAPES[shape](24), { k });
      if (k !== 'auto') expect(result.k).toBe(k);
      expectCoherent(result);
    }
  });

  test('the same bits at any thread count, and an abort amid the overlaps', async () => {
    const { graph } = await overlapping(20_000);
    const { shares, confidence } = await fitOverlapping(graph, { threads: 1 });
    const again = await fitOverlapping(graph, { threads: 2 });
    for (const [a, b] of [
      [shares.indices, again.shares.indices],
      [shares.values, again.shares.values],
      [confidence, again.confidence],
    ])
      expect(Buffer.from(a.buffer).equals(Buffer.from(b.buffer))).toBe(true);
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === 'overlaps' && controller.abort();
    await expectFailure(
      () => fitOverlapping(graph, { signal: controller.signal, onProgress }),
      'ABORTED',
      /./,
    );
  });

  test('bad input is refused, and mixed membership names this call', async () => {
    const graph = SHAPES.cycle(10_001);
    await expectFailure(() => fitOverlapping(graph, { k: 0 }), 'INVALID_ARGUMENT', /k.*from 1 to 10001/);
    await expectFailure(() => fitOverlapping(graph, { minSize: 2 }), 'INVALID_ARGUMENT', /minSize/);
    const signed = Graph.fromEdges(
      [
        [0, 1, -1],
        [1, 2, 1],
      ],
      { signed: true },
    );
    await expectFailure(() => fitOverlapping(signed), 'INVALID_GRAPH', /signed|negative/);
    await expectFailure(() => fitMixedMembership(graph), 'TOO_LARGE', /fitOverlapping/);
  });
});

test('a simulation scores overlaps', async () => {
  const [{ cover, partition }] = await replicate(
    {
      sample: { name: 'sampleLfr', options: { ...LAWS, nodeCount: 1000, overlap: 0.4, mixing: 0.2 } },
      calls: { cover: { name: 'fitOverlapping' }, partition: { name: 'fit' } },
    },
    { runs: 1 },
  );
  expect(cover.overlappingNmi).toBeGreaterThan(0.95);
  expect(partition.overlappingNmi).toBeLessThan(0.8);
});

describe.skipIf(withoutData)('real networks', () => {
  async function scoresOf(kind, name) {
    const graph = await readGraph(dataPath(`corpus/${kind}/${name}.edges.csv`));
    const truth = corpusMembers(kind, name, graph.ids);
    const [finest] = (await fit(graph, { structure: 'communities' })).levels;
    return [await fitOverlapping(graph), finest].map((found) => overlappingNmi(found, truth));
  }

  test.each(['fb_ego_348', 'fb_ego_414', 'fb_ego_1912', 'yeast_collins'])(
    '%s gains on the partition',
    async (name) => {
      const [own, finest] = await scoresOf('overlap', name);
      expect(own).toBeGreaterThan(finest);
    },
  );

  test.each(['football', 'polblogs', 'twitter_football'])(
    '%s, which has clear labels, loses little',
    async (name) => {
      const [own, finest] = await scoresOf('plain', name);
      expect(own).toBeGreaterThan(finest - 0.03);
    },
  );
});
