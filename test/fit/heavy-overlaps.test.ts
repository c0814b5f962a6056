import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  edgeCommunities,
  fit,
  fitOverlapping,
  Graph,
  knnGraph,
  overlappingNmi,
  writeEdgeLabels,
} from '../../lib/index.js';
import { expectFailure, range } from '../helpers.js';
import { folderOf } from '../io/files.js';
import { circles, run } from './circles.js';
import { edgeList, uniform, weighted } from './networks.js';

/** Puts each node into `each` of k groups, by lot. */
function teams(nodeCount, k, each) {
  const next = uniform(7);
  const sets = range(k).map(() => []);
  for (const node of range(nodeCount)) {
    const own = new Set();
    while (own.size < each) own.add(Math.floor(next() * k));
    for (const team of own) sets[team].push(node);
  }
  return sets.filter(({ length }) => length > 0);
}

const ring = (count, size, shared) =>
  range(count).map((c) => range(size).map((i) => (c * (size - shared) + i) % (count * (size - shared))));

describe('overlaps that no partition can hold', () => {
  test.each([
    ['a bow tie', [run(0, 3), run(2, 5)]],
    ['two cliques that share half', [run(0, 8), run(4, 12)]],
    ['two cliques that share three quarters', [run(0, 20), run(5, 25)]],
    ['a ring of triangles', ring(30, 3, 1)],
    ['a ring of cliques that share an edge', ring(20, 5, 2)],
    ['rows and columns', range(7).flatMap((i) => [run(7 * i, 7 * i + 7), range(7).map((j) => i + 7 * j)])],
  ])('%s', async (_, sets) => {
    const graph = circles(new Set(sets.flat()).size, sets, 1);
    for (const k of ['auto', sets.length])
      expect(overlappingNmi(await fitOverlapping(graph, { k }), sets)).toBe(1);
  });

  test.each([
    ['small teams', 900, 300, 2, 1, 0],
    ['small teams with gaps and noise', 600, 120, 2, 0.85, 2],
    ['large groups', 400, 8, 2, 0.3, 0],
    ['everyone in three', 600, 20, 3, 0.4, 0],
    ['a graph so large that triangles must call for the second start', 15_000, 5000, 2, 1, 0],
  ])('%s', async (_, nodeCount, k, each, chance, noise) => {
    const sets = teams(nodeCount, k, each);
    const result = await fitOverlapping(circles(nodeCount, sets, chance, noise));
    expect(overlappingNmi(result, sets)).toBeGreaterThan(0.9);
  });

  test('so many small teams that they close triangles by chance', async () => {
    const sets = teams(300, 200, 3).filter(({ length }) => length > 2);
    expect(overlappingNmi(await fitOverlapping(circles(300, sets, 1)), sets)).toBeGreaterThan(0.8);
  });

  test('but stray edges between separate cliques make no communities', async () => {
    const sets = teams(600, 30, 1);
    expect(overlappingNmi(await fitOverlapping(circles(600, sets, 1, 1)), sets)).toBe(1);
  });

  test('weights that are only noise are not cut', async () => {
    const sets = [run(0, 10), run(6, 16)];
    const next = uniform(2);
    const graph = weighted(circles(16, sets, 1), () => 1 + Math.floor(5 * next()));
    expect(overlappingNmi(await fitOverlapping(graph), sets)).toBe(1);
  });

  test('an outlier in a full matrix is no sure member', async () => {
    const edges = range(61).flatMap((a) =>
      range(a).map((b) => [a, b, a < 60 && (a < 40 || b >= 20) ? 0.8 : 0.1]),
    );
    const { confidence } = await fitOverlapping(Graph.fromEdges(edges, { nodeCount: 61, weighted: true }));
    expect(confidence[0]).toBeGreaterThan(0.99);
    expect(confidence[60]).toBeLessThan(0.6);
  });

  test('a full matrix of similarities', async () => {
    const sets = [run(0, 40), run(30, 70), run(60, 100)];
    const next = uniform(2);
    const edges = range(100).flatMap((a) =>
      range(a).map((b) => [
        a,
        b,
        0.3 * next() + (sets.some((set) => set.includes(a) && set.includes(b)) ? 0.7 : 0.2),
      ]),
    );
    const result = await fitOverlapping(Graph.fromEdges(edges, { nodeCount: 100, weighted: true }));
    expect(overlappingNmi(result, sets)).toBe(1);
  });
});

test.each([10, 15])(
  'a cloud with %d neighbours a point is not cut into overlapping patches, unless k is given',
  async (neighbors) => {
    const next = uniform(4);
    const graph = await knnGraph(
      range(1500).map(() => range(4).map(next)),
      { neighbors, metric: 'euclidean' },
    );
    const [finest] = (await fit(graph, { structure: 'communities' })).levels;
    const result = await fitOverlapping(graph);
    expect(overlappingNmi(result, finest)).toBeGreaterThan(0.95);
    expect(result.warnings).toEqual([expect.stringMatching(/fade into each other/)]);
    const told = await fitOverlapping(graph, { k: result.k });
    expect(told.shares.indices.length).toBeGreaterThan(1.1 * graph.nodeCount);
    expect(told.warnings).toEqual([]);
  },
);

describe("each edge's community", () => {
  const folder = folderOf({});

  test('is the team that made it', async () => {
    const graph = circles(300, teams(300, 60, 2), 1, 1);
    const result = await fitOverlapping(graph);
    const communities = edgeCommunities(graph, JSON.parse(JSON.stringify(result)));
    const sets = result.members.map((nodes) => new Set(nodes));
    const common = edgeList(graph).map(([a, b]) =>
      range(result.k).filter((c) => sets[c].has(a) && sets[c].has(b)),
    );
    expect(common.some(({ length }) => length === 0) && common.some(({ length }) => length > 1)).toBe(true);
    expect(common.filter((own, i) => !(own.length > 0 ? own : [-1]).includes(communities[i]))).toEqual([]);
  });

  test('is the one with the higher rate, where the ends have two in common', () => {
    const graph = Graph.fromEdges([
      [0, 1],
      [0, 2],
      [1, 3],
    ]);
    // The volumes are 3.4 and 2.6, so the rates are 0.36 / 3.4 and 0.16 / 2.6, and then the reverse.
    const withShare = (share) => ({
      labels: [0, 0, 0, 1],
      shares: {
        offsets: [0, 2, 4, 5, 6],
        indices: [0, 1, 0, 1, 0, 1],
        values: [share, 1 - share, share, 1 - share, 1, 1],
      },
    });
    expect([...edgeCommunities(graph, withShare(0.6))]).toEqual([0, 0, 1]);
    expect([...edgeCommunities(graph, withShare(0.4))]).toEqual([1, 0, 1]);
  });

  test('is written in every format, for a partition too', async () => {
    const graph = Graph.fromEdges(
      [
        ['a', '=b', 2],
        ['=b', 'c', 1],
      ],
      { weighted: true },
    );
    const written = async (name) => {
      await writeEdgeLabels(join(folder, name), graph, { labels: [0, 0, 1] });
      return readFileSync(join(folder, name), 'utf8');
    };
    expect(await written('e.csv')).toBe("source,target,weight,community\na,'=b,2,0\n'=b,c,1,\n");
    expect(JSON.parse(await written('e.json'))).toEqual([
      { source: 'a', target: '=b', weight: 2, community: 0 },
      { source: '=b', target: 'c', weight: 1, community: null },
    ]);
    expect(await written('e.gexf')).toMatch(
      /class="edge".*weight="2"><attvalues><attvalue for="0" value="0".*weight="1"\/>/s,
    );
    await expectFailure(() => edgeCommunities(graph, { labels: [0, 1] }), 'INVALID_ARGUMENT', /labels/);
  });
});
