import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ami,
  ari,
  fit,
  fitBipartite,
  Graph,
  modularity,
  nmi,
  readGraph,
  sampleBipartite,
  sampleDcsbm,
  sampleSbm,
} from '../../lib/index.js';
import { check, randomCase, range, SETTINGS, sum } from '../helpers.js';
import { dataPath, withoutData } from '../shared-data.js';
import { edgeList, planted, shapes, uniform, weighted } from './networks.js';

const normals = (next) => () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());

/** Each point of well separated clouds is joined to its 12 nearest. */
function clouds(sizes, seed) {
  const normal = normals(uniform(seed));
  const labels = sizes.flatMap((size, cloud) => new Array(size).fill(cloud));
  const points = labels.map((cloud) => range(8).map((axis) => normal() + (axis === cloud ? 8 : 0)));
  const edges = points.flatMap((point, i) => {
    const distances = points.map((other) => sum(point.map((x, axis) => (x - other[axis]) ** 2)));
    const reach = Float64Array.from(distances).sort()[12];
    return distances.flatMap((distance, j) => (j !== i && distance <= reach ? [[i, j]] : []));
  });
  return { graph: Graph.fromEdges(edges, { nodeCount: labels.length }), labels };
}

/** The correlations of series that each have `shared` of their group's factor. */
function correlations(groups, length, shared, seed) {
  const normal = normals(uniform(seed));
  const factors = range(1 + Math.max(...groups)).map(() => range(length).map(normal));
  const series = groups.map((group) => {
    const values = factors[group].map((factor) => shared * factor + normal());
    const norm = Math.hypot(...values);
    return values.map((value) => value / norm);
  });
  const edges = series.flatMap((own, i) =>
    range(i).map((j) => [i, j, sum(own.map((x, t) => x * series[j][t]))]),
  );
  return Graph.fromEdges(edges, { nodeCount: groups.length, weighted: true, signed: true });
}

const withIsolated = (graph, count) =>
  Graph.fromEdges(graph.edges(), {
    nodeCount: graph.nodeCount + count,
    directed: graph.directed,
    weighted: graph.weighted,
  });

describe('islands', () => {
  test('isolated nodes change no other label', () =>
    check(
      fc.tuple(
        randomCase,
        fc.integer({ min: 1, max: 60 }),
        fc.constantFrom({}, { structure: 'communities' }, { structure: 'roles' }, { k: 2 }),
      ),
      async ([draw, count, options]) => {
        const { graph } = await draw();
        const linked = range(graph.nodeCount).filter((node) => graph.degrees[node] > 0);
        const [alone, beside] = await Promise.all(
          [graph, withIsolated(graph, count)].map((own) => fit(own, options)),
        );
        expect(linked.map((node) => beside.labels[node])).toEqual(linked.map((node) => alone.labels[node]));
      },
      200,
    ));

  test.each([{}, { k: 3 }])('nor do they where blocks are faint, with %j', async (options) => {
    const { graph } = await SETTINGS.sparser(1);
    const linked = range(graph.nodeCount).filter((node) => graph.degrees[node] > 0);
    const [alone, beside] = await Promise.all(
      [graph, withIsolated(graph, 3000)].map((own) => fit(own, options)),
    );
    expect(linked.map((node) => beside.labels[node])).toEqual(linked.map((node) => alone.labels[node]));
  });

  test('are the answer where they hold most nodes', async () => {
    const { graph, labels } = shapes(
      'clique',
      range(600).map((i) => 1 + (i % 5)),
      false,
    );
    expect(ari(labels, (await fit(graph)).labels)).toBe(1);
  });

  test('do not use up k', async () => {
    const { graph: core, labels } = await planted(4, 60, 0.2, 0.01);
    const triangles = edgeList(shapes('clique', new Array(10).fill(3), false).graph).map((edge) =>
      edge.map((node) => 240 + node),
    );
    const result = await fit(Graph.fromEdges([...edgeList(core), ...triangles], { nodeCount: 270 }), {
      k: 4,
    });
    expect(ari(labels, result.labels.slice(0, 240))).toBeGreaterThan(0.98);
  });
});

describe('graphs without an odd cycle', () => {
  test('a grid gets districts', async () => {
    const edges = range(900).flatMap((node) => [
      ...(node % 30 < 29 ? [[node, node + 1]] : []),
      ...(node < 870 ? [[node, node + 30]] : []),
    ]);
    const graph = Graph.fromEdges(edges);
    expect(modularity(graph, (await fit(graph)).labels)).toBeGreaterThan(0.7);
    expect(modularity(graph, (await fit(graph, { k: 2 })).labels)).toBeGreaterThan(0.4);
  });

  test('a two-mode graph that is told K gets its communities, not its sides', async () => {
    const { graph, rowLabels } = await sampleBipartite({
      rows: { sizes: [100, 100] },
      columns: { sizes: [150, 150] },
      connectivity: [
        [0.08, 0.01],
        [0.01, 0.08],
      ],
    });
    expect(ari(rowLabels, (await fit(graph, { k: 2 })).labels.slice(0, 200))).toBeGreaterThan(0.9);
  });
});

test('a tree that is told K gets subtrees', async () => {
  const graph = Graph.fromEdges(range(510).map((node) => [node >> 1, node + 1]));
  expect((await fit(graph)).k).toBe(1);
  expect(modularity(graph, (await fit(graph, { k: 4 })).labels)).toBeGreaterThan(0.6);
});

test.each([{}, { structure: 'communities' }, { maxSize: 50 }])(
  'start labels may lie on isolated nodes, with %j',
  async (options) => {
    const graph = withIsolated((await planted(4, 50, 0.25, 0.01)).graph, 16);
    for (const init of [range(216), range(216).map((node) => node % 20)]) {
      const { k, sizes } = await fit(graph, { init, ...options });
      expect(sum(sizes)).toBe(216);
      if (options.maxSize) expect(Math.max(...sizes)).toBeLessThanOrEqual(50);
      else expect(k).toBe(new Set(init).size);
    }
  },
);

test('one community comes with a reason and a remedy, unless it was asked for', async () => {
  const { graph } = await sampleSbm({ nodeCount: 300, k: 1, meanDegree: 12 });
  const result = await fit(graph);
  expect(result.k).toBe(1);
  expect(result.warnings).toEqual([expect.stringMatching(/chance.*`k`.*modularityClustering/)]);
  expect((await fit(graph, { k: 1 })).warnings).toEqual([]);
});

test('separate clouds are a level, and the answer for their K', async () => {
  const { graph, labels } = clouds([700, 300, 100, 30], 1);
  expect(Math.max(...(await fit(graph)).levels.map((level) => ari(labels, level.labels)))).toBe(1);
  expect(ari(labels, (await fit(graph, { k: 4 })).labels)).toBe(1);
});

test.each(['auto', 'communities'])(
  'groups that lie in the weights alone are found, with structure %s',
  async (structure) => {
    const next = uniform(1);
    const { graph } = await sampleSbm({ nodeCount: 900, k: 1, meanDegree: 20 });
    const result = await fit(
      weighted(graph, (a, b) => (a % 3 === b % 3 ? 5 : 1) * (1 + next())),
      { structure },
    );
    expect(
      ari(
        range(900).map((node) => node % 3),
        result.labels,
      ),
    ).toBeGreaterThan(0.95);
  },
);

test('correlations have groups only if the series do', async () => {
  const groups = range(90).map((i) => i % 3);
  const results = await Promise.all(range(10).map((seed) => fit(correlations(groups, 120, 0, seed))));
  expect(results.map(({ k }) => k)).toEqual(new Array(10).fill(1));
  expect(ari(groups, (await fit(correlations(groups, 120, 0.5, 1))).labels)).toBe(1);
});

test('groups of communities with power-law degrees give both levels', async () => {
  const groupOf = (block) => Math.floor(block / 10);
  const rateOf = (a, b) => (a === b ? 20 / 250 : groupOf(a) === groupOf(b) ? 6 / 2250 : 2 / 17_500);
  const { graph, labels } = await sampleDcsbm({
    sizes: new Array(80).fill(250),
    connectivity: range(80).map((a) => range(80).map((b) => rateOf(a, b))),
    degreeExponent: 2.5,
  });
  const { levels } = await fit(graph);
  expect(levels).toHaveLength(2);
  expect(nmi(labels, levels[0].labels)).toBeGreaterThan(0.99);
  expect(nmi(labels.map(groupOf), levels[1].labels)).toBeGreaterThan(0.99);
});

describe('results tell the truth', () => {
  test('hard labels that were stopped early have not converged', async () => {
    const { graph } = clouds([800], 1);
    const stopped = await fit(graph, { maxIterations: 1 });
    expect(stopped).toMatchObject({ method: 'multilevel', converged: false });
    expect(stopped.warnings.join()).toMatch(/before it converged/);
    expect((await fit(graph)).converged).toBe(true);
  });

  test.each([{}, { structure: 'communities' }, { maxSize: 40 }, { k: 5 }])(
    'no runner-up is likelier than the label, with %j',
    async (options) => {
      const { confidence, runnersUp } = await fit(clouds([600], 2).graph, options);
      expect(Math.max(...runnersUp.confidence)).toBeGreaterThan(0.1);
      expect(range(600).filter((node) => runnersUp.confidence[node] > confidence[node])).toEqual([]);
    },
  );

  test('fitBipartite without k obeys maxIterations and tolerance', async () => {
    const { graph, sides } = await sampleBipartite({
      rows: { sizes: [300, 300] },
      columns: { sizes: [300, 300] },
      connectivity: [
        [0.03, 0.006],
        [0.006, 0.03],
      ],
    });
    const converged = async (options) => (await fitBipartite(graph, { sides, ...options })).converged;
    expect(await converged({})).toBe(true);
    expect(await converged({ maxIterations: 1, tolerance: 0 })).toBe(false);
    expect(await converged({ maxIterations: 2, tolerance: 1 })).toBe(true);
  });
});

test.skipIf(withoutData)('the neighbours of handwritten digits give about the ten digits', async () => {
  const path = (table) => dataPath(`corpus/plain/knn_pendigits.${table}.csv`);
  const graph = await readGraph(path('edges'), { nodes: path('labels') });
  expect(ami(graph.attribute('label'), (await fit(graph)).labels)).toBeGreaterThan(0.8);
});
