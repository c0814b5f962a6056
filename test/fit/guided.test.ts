import fc from 'fast-check';
import graphology from 'graphology';
import { describe, expect, test } from 'vitest';
import {
  assignCommunities,
  fit,
  fitLayers,
  Graph,
  loadFit,
  nmi,
  sampleLfr,
  sampleSbm,
  updateFit,
} from '../../lib/index.js';
import { expectFailure, mean, range, SETTINGS } from '../helpers.js';
import { edgeList, planted, reloaded, rewired, shapes, uniform } from './networks.js';

const withIds = async (graph) => ({ ...(await fit(graph)), ids: graph.ids });

describe('updateFit', () => {
  test('matches nodes by id, whatever their order, and keeps the numbers', async () => {
    const { graph } = await planted(6, 40, 0.4, 0.01);
    const previous = await withIds(graph);
    const edges = [
      ...edgeList(graph).filter((edge) => !edge.includes(7)),
      ['new', 0],
      ['new', 1],
      ['new', 2],
    ];
    const changed = Graph.fromEdges(edges.reverse());
    const result = await updateFit(changed, previous);
    expect(result.changes).toEqual({
      moved: [],
      added: ['new'],
      removed: [7],
      born: [],
      ended: [],
      split: [],
      merged: [],
    });
    expect([...result.labels]).toEqual(changed.ids.map((id) => previous.labels[id === 'new' ? 0 : id]));
  });

  test.each([6, 40])('tells which of %i communities split, merged, ended and were born', async (k) => {
    const { graph } = await planted(k, 40, 0.5, 0.02 / k);
    const previous = await withIds(graph);
    const numberOf = (block) => previous.labels[40 * block];
    const next = uniform(1);
    const isCut = ([a, b]) => b < 40 && a < 25 !== b < 25;
    const isGone = (node) => node >= 120 && node < 160;
    const joining = range(1600)
      .map((i) => [40 + (i % 40), 80 + Math.floor(i / 40)])
      .filter(() => next() < 0.5);
    const newcomers = range(12).flatMap((a) => range(a).map((b) => [`n${a}`, `n${b}`]));
    const kept = edgeList(graph).filter((edge) => !isCut(edge) && !edge.some(isGone));
    const { changes } = await updateFit(
      Graph.fromEdges([...kept, ...joining, ...newcomers, ['n0', 200]]),
      previous,
    );
    expect(changes.born).toEqual([k, k + 1]);
    expect(changes.split).toEqual([{ from: numberOf(0), into: [numberOf(0), k] }]);
    expect(changes.merged.map(({ from }) => from.toSorted())).toEqual([
      [numberOf(1), numberOf(2)].toSorted(),
    ]);
    expect(changes.ended.toSorted()).toEqual([changes.merged[0].from[1], numberOf(3)].toSorted());
    expect(changes.moved).toHaveLength(55);
  });

  test.each([
    ['many communities', () => sampleLfr({ nodeCount: 5000, maxSize: 200 })],
    ['three faint blocks', () => SETTINGS.sparse(1)],
  ])('does not drift on %s', async (_kind, draw) => {
    const drawn = await draw();
    const next = uniform(1);
    let { graph } = drawn;
    let result = await withIds(graph);
    for (const _night of range(30)) {
      graph = rewired(graph, 0.005, next);
      result = await updateFit(graph, result);
      expect(result.changes.moved.length).toBeLessThan(0.01 * graph.nodeCount);
    }
    expect(nmi(drawn.labels, result.labels)).toBeGreaterThan(
      nmi(drawn.labels, (await fit(graph)).labels) - 0.01,
    );
  });

  test('takes a fit of the first release, and names a bad one', async () => {
    const previous = await loadFit('test/fixtures/saved/version-1.fit');
    const pairs = previous.ids.flatMap((id, i) =>
      range(i)
        .filter((j) => previous.labels[i] === previous.labels[j])
        .map((j) => [id, previous.ids[j]]),
    );
    const graph = Graph.fromEdges(pairs);
    expect((await updateFit(graph, previous)).changes).toMatchObject({ moved: [], added: [] });
    await expectFailure(() => updateFit(graph, { labels: [0] }), 'INVALID_ARGUMENT', /ids: earlierGraph.ids/);
    await expectFailure(
      () => updateFit(graph, { ids: [1, 1], labels: [0, 0] }),
      'INVALID_ARGUMENT',
      /ids\[1\]/,
    );
    await expectFailure(
      () => updateFit(graph, { ids: [1], labels: [-1] }),
      'INVALID_ARGUMENT',
      /labels\[0\]/,
    );
  });
});

describe('fixed', () => {
  test('keeps numbers and names, and lets the others form communities', async () => {
    const { graph, labels } = await planted(4, 40, 0.4, 0.01);
    const fixed = range(160).map((node) => ({ 0: 7, 1: 7, 40: 'blue', 41: 'blue' })[node] ?? null);
    const result = await fit(graph, { fixed });
    expect(nmi(labels, result.labels)).toBe(1);
    expect([result.labels[5], result.names[result.labels[45]], result.names[7]]).toEqual([7, 'blue', null]);
    expect(result.warnings).toEqual([]);
    expect(
      (await fit(graph, { k: 4, fixed: fixed.map((label) => (label === 7 ? 3 : label)) })).sizes,
    ).toEqual([40, 40, 40, 40]);
    await expectFailure(() => fit(graph, { fixed: fixed.with(9, 0.5) }), 'INVALID_ARGUMENT', /fixed\[9\]/);
    await expectFailure(() => fit(graph, { fixed, method: 'ppl' }), 'INVALID_ARGUMENT', /a named method/);
  });

  test('holds against the graph, under any structure', () =>
    fc.assert(
      fc.asyncProperty(
        fc.nat(),
        fc.constantFrom('auto', 'communities', 'roles'),
        fc.constantFrom(0.08, 0.6),
        async (seed, structure, inside) => {
          const next = uniform(seed);
          const { graph } = await planted(3, 30, inside, 0.02, seed);
          const fixed = range(90).map(() => (next() < 0.15 ? Math.floor(5 * next()) : null));
          const { labels } = await fit(graph, { fixed, structure });
          expect(fixed.map((label, node) => (label === null ? null : labels[node]))).toEqual(fixed);
        },
      ),
      { seed: 1, numRuns: 40 },
    ));

  test('shows blocks that are too faint to find alone', async () => {
    const { graph, labels } = await sampleSbm({ nodeCount: 4000, k: 4, meanDegree: 5, outInRatio: 0.2 });
    const result = await fit(graph, {
      fixed: Array.from(labels, (label, node) => (node % 20 === 0 ? label : null)),
    });
    expect(mean(Array.from(labels, (label, node) => Number(label === result.labels[node])))).toBeGreaterThan(
      0.6,
    );
    expect(nmi(labels, (await fit(graph)).labels)).toBeLessThan(nmi(labels, result.labels) - 0.1);
  });

  test.each(['auto', 'ppl'])('start labels may be missing under method %s', async (method) => {
    const { graph, labels } = await planted(3, 40, 0.4, 0.01);
    const init = Array.from(labels, (label, node) => (node % 5 === 0 ? `c${label}` : null));
    expect(nmi(labels, (await fit(graph, { init, method })).labels)).toBe(1);
  });
});

describe('limits on size', () => {
  test('hold wherever they can', async () => {
    const { graph } = await sampleLfr({ nodeCount: 1200, maxSize: 300 });
    for (const [minSize, maxSize] of [
      [undefined, 50],
      [100, undefined],
      [40, 80],
      [55, 65],
      [60, 60],
      [undefined, 1],
    ]) {
      const { sizes, warnings } = await fit(graph, { minSize, maxSize });
      expect([sizes[0] <= (maxSize ?? 1200), sizes.at(-1) >= (minSize ?? 1), warnings]).toEqual([
        true,
        true,
        [],
      ]);
    }
  });

  test('leave alone the communities that keep them', async () => {
    const connectivity = range(3).map((a) => range(3).map((b) => (a === b ? 0.4 : 0.005)));
    const { graph, labels } = await sampleSbm({ sizes: [100, 40, 40], connectivity });
    const result = await fit(graph, { maxSize: 60 });
    expect(result.k).toBe(4);
    expect(nmi(labels.slice(100), result.labels.slice(100))).toBe(1);
  });

  test('name the cause where they cannot', async () => {
    const { graph } = shapes('clique', [10, 10, 3], false);
    expect((await fit(graph, { minSize: 5 })).warnings.join()).toMatch(
      /minSize = 5 .*components .*nodes 20, 21, 22/,
    );
    await expectFailure(
      () => fit(graph, { minSize: 12, maxSize: 13 }),
      'INVALID_ARGUMENT',
      /add up to the graph's 23/,
    );
  });
});

describe('layers', () => {
  const opposed = () => Promise.all([planted(2, 200, 0.03, 0.004, 1), planted(2, 200, 0.004, 0.03, 2)]);

  test('show blocks that their union hides, and what each adds', async () => {
    const [friends, rivals] = await opposed();
    const noise = await planted(2, 200, 0.01, 0.01, 3);
    const reversed = Graph.fromEdges(edgeList(rivals.graph).reverse());
    const result = await fitLayers({ friends: friends.graph, rivals: reversed, noise: noise.graph });
    expect(nmi(friends.labels, result.labels)).toBeGreaterThan(0.95);
    expect(result.layers.map(({ name, share }) => [name, share > 0.3])).toEqual([
      ['friends', true],
      ['rivals', true],
      ['noise', false],
    ]);
    expect((await fit(result.graph)).k).toBe(1);
    expect((await reloaded(result.graph, result)).layers).toEqual(result.layers);
    await expectFailure(() => fitLayers({}), 'INVALID_ARGUMENT', /one or more graphs/);
  });

  test('of a signed graph leave factions sure beside a node that has only enemies', async () => {
    const next = uniform(1);
    const edges = range(90).flatMap((a) =>
      range(a).flatMap((b) => (next() < 0.2 ? [[a, b, a % 3 === b % 3 ? 1 : -1]] : [])),
    );
    const enemies = range(12).map((node) => [90, node, -1]);
    const { confidence } = await fit(
      Graph.fromEdges([...edges, ...enemies], { nodeCount: 91, signed: true }),
    );
    expect(Math.min(...confidence.subarray(0, 90))).toBeGreaterThan(0.9);
  });

  test('of a signed graph let antagonism part what friendship does not', async () => {
    const [friends, rivals] = await Promise.all([
      planted(2, 200, 0.01, 0.01, 1),
      planted(2, 200, 0.002, 0.04, 2),
    ]);
    const edges = [friends, rivals].flatMap(({ graph }, layer) =>
      edgeList(graph).map((edge) => [...edge, 1 - 2 * layer]),
    );
    const result = await fit(Graph.fromEdges(edges, { nodeCount: 400, signed: true }));
    expect(nmi(friends.labels, result.labels)).toBeGreaterThan(0.95);
    expect(result.layers[1]).toMatchObject({ name: 'negative', share: expect.closeTo(1, 1) });
  });
});

test('a saved fit of many communities keeps its levels and dense fields, in any order of the nodes', async () => {
  const { graph } = shapes('clique', new Array(600).fill(5), true);
  const result = await fit(graph);
  const turned = Graph.fromEdges(edgeList(graph).reverse());
  const loaded = await reloaded(graph, result, turned);
  const inTurn = (values) => turned.ids.map((id) => values[id]);
  expect([...loaded.levels[0].labels]).toEqual(inTurn(result.labels));
  expect([...loaded.confidence]).toEqual(inTurn(result.confidence));
  expect(loaded.memberships[loaded.labels[0]]).toBeCloseTo(loaded.confidence[0], 9);
  expect(loaded.learned.connectivity[3]).toEqual(result.learned.connectivity[3]);
});

test('assignCommunities takes weights and directions from graphology, and writes the attribute', async () => {
  const { graph, labels } = await planted(2, 15, 1, 1);
  const next = uniform(1);
  const network = new graphology.DirectedGraph();
  for (const node of graph.ids) network.addNode(node);
  for (const [a, b] of edgeList(graph))
    network.addEdge(...(next() < 0.5 ? [a, b] : [b, a]), labels[a] === labels[b] ? { weight: 9 } : {});
  const result = await assignCommunities(network, { attribute: 'club' });
  expect(result.directed).toBe(true);
  expect(
    nmi(
      labels,
      network.mapNodes((_, { club }) => club),
    ),
  ).toBe(1);
  expect((await assignCommunities(network, { weightAttribute: null, directed: false })).k).toBe(1);
});
