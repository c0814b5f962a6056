import graphology from 'graphology';
import { describe, expect, test } from 'vitest';
import {
  ari,
  assignCommunities,
  fit,
  fitLayers,
  Graph,
  modularityClustering,
  sampleLfr,
  sampleSbm,
  updateFit,
} from '../../lib/index.js';
import { expectFailure, range } from '../helpers.js';
import { blocksOf, edgeList, planted, reloaded, rewired, shapes, uniform } from './networks.js';

describe('options of the earlier fit', () => {
  test('are kept through a saved fit, replaced when given, and dropped by null', async () => {
    const { graph } = await planted(4, 40, 0.4, 0.01);
    const options = { maxSize: 25, structure: 'communities' };
    const earlier = await reloaded(graph, await fit(graph, options));
    const later = rewired(graph, 0.05, uniform(1));
    const kept = await updateFit(later, earlier);
    expect([kept.options, Math.max(...kept.sizes) <= 25]).toEqual([options, true]);
    const tighter = await updateFit(later, kept, { maxSize: 10 });
    expect([tighter.options.structure, Math.max(...tighter.sizes) <= 10]).toEqual(['communities', true]);
    const freed = await updateFit(later, tighter, { maxSize: null });
    expect([freed.options, freed.sizes.filter(Boolean)]).toEqual([
      { structure: 'communities' },
      [40, 40, 40, 40],
    ]);
  });

  test('hold fixed nodes against the graph, in any order, until they are freed', async () => {
    const { graph } = await planted(3, 30, 0.5, 0.01);
    const fixed = range(90).map(
      (node) => ({ 0: 'red', 1: 'red', 30: 'blue', 31: 'blue', 2: 'blue' })[node] ?? null,
    );
    const turned = Graph.fromEdges(edgeList(rewired(graph, 0.02, uniform(1))).reverse());
    const earlier = await reloaded(graph, await fit(graph, { fixed }));
    const nameOfStray = ({ names, labels }) => names[labels[turned.ids.indexOf(2)]];
    const kept = await updateFit(turned, earlier);
    expect(nameOfStray(kept)).toBe('blue');
    expect(nameOfStray(await updateFit(turned, kept, { fixed: null }))).toBe('red');
  });

  test('are named where the graph has outgrown them', async () => {
    const earlier = await fit(shapes('clique', [6, 6], true).graph, { k: 2, maxSize: 6 });
    await expectFailure(
      () => updateFit(shapes('clique', [6, 6, 6], true).graph, earlier),
      'INVALID_ARGUMENT',
      /cannot hold the graph's 18 \(kept from the previous fit: k, maxSize/,
    );
  });
});

describe('a graph that arrives in batches', () => {
  const communities = () => sampleLfr({ nodeCount: 2000, maxSize: 150 });
  const chain = () => blocksOf(4, 150, (a, b) => (Math.abs(a - b) === 1 ? 0.06 : 0.004));

  test.each([
    ['auto', 'communities', communities],
    ['communities', 'communities', communities],
    ['auto', 'roles', chain],
    ['roles', 'roles', chain],
  ])('ends near a fresh fit under structure %s, with planted %s', async (structure, _kind, draw) => {
    const { graph, labels } = await draw();
    const next = uniform(1);
    const dated = edgeList(graph).map((edge) => ({ edge, batch: Math.floor(20 * next()) }));
    const upTo = (last) =>
      Graph.fromEdges(dated.filter(({ batch }) => batch <= last).map(({ edge }) => edge));
    let result = await fit(upTo(0), { structure });
    for (let batch = 1; batch < 20; batch++) result = await updateFit(upTo(batch), result);
    const truth = result.ids.map((id) => labels[id]);
    const fresh = await fit(upTo(19), { structure });
    expect(ari(truth, result.labels)).toBeGreaterThan(Math.max(0.8, ari(truth, fresh.labels) - 0.05));
  });
});

test('drift adds up the changes, and starts again once the whole graph has been searched', async () => {
  let { graph } = await planted(6, 100, 0.15, 0.005);
  const next = uniform(1);
  let result = await fit(graph);
  const drifts = [];
  for (const _night of range(12)) {
    graph = rewired(graph, 0.01, next);
    result = await updateFit(graph, result);
    drifts.push(result.drift);
  }
  expect(drifts[0]).toBeCloseTo(0.02, 1.7);
  expect(drifts[1]).toBeGreaterThan(drifts[0]);
  expect([Math.min(...drifts), Math.max(...drifts) < 0.1]).toEqual([0, true]);
});

test('a node whose edges have all moved follows them, and no other node moves', async () => {
  const { graph } = await planted(40, 30, 0.4, 0.002);
  const edges = [...edgeList(graph).filter((edge) => !edge.includes(5)), ...range(9).map((i) => [5, 60 + i])];
  const result = await updateFit(Graph.fromEdges(edges, { nodeCount: 1200 }), await fit(graph));
  expect([result.changes.moved, result.labels[5]]).toEqual([[5], result.labels[60]]);
});

test('layers are updated with their weights, also when one is gone', async () => {
  const [calls, mail, noise] = await Promise.all(
    [0.2, 0.2, 0.02].map((rate, i) => planted(3, 50, rate, 0.02, i + 1)),
  );
  const layerWeights = { mail: 0.5, noise: 0.1 };
  const earlier = await fitLayers(
    { calls: calls.graph, mail: mail.graph, noise: noise.graph },
    { layerWeights },
  );
  const grown = Graph.fromEdges([...edgeList(mail.graph), ...range(6).map((i) => ['new', 50 + i])]);
  const result = await updateFit({ calls: calls.graph, mail: grown }, earlier);
  expect([...result.labels]).toEqual([...earlier.labels, earlier.labels[50]]);
  expect(result.options).toEqual({ layerWeights });
  expect(result.layers.map(({ name }) => name)).toEqual(['calls', 'mail']);
});

test('a layer that comes back has its earlier weight', async () => {
  const [calls, spam] = await Promise.all([planted(3, 50, 0.2, 0.02), planted(10, 15, 0.9, 0.01, 2)]);
  const layers = { calls: calls.graph, spam: spam.graph };
  const first = await fitLayers(layers, { layerWeights: { spam: 0 } });
  const without = await updateFit({ calls: calls.graph }, first);
  const back = await updateFit(layers, await reloaded(without.graph, without));
  expect([back.options, back.labels]).toEqual([first.options, first.labels]);
});

test('communities keep their numbers on the other levels, whichever is the largest', async () => {
  const rate = (a, b) => (a === b ? 0.5 : Math.floor(a / 5) === Math.floor(b / 5) ? 0.03 : 0.001);
  const { graph } = await sampleSbm({
    sizes: range(30).map(() => 25),
    connectivity: range(30).map((a) => range(30).map((b) => rate(a, b))),
  });
  const earlier = await fit(graph);
  expect(earlier.levels.map(({ k }) => k)).toEqual([30, 6]);
  for (const group of range(6)) {
    const grown = Graph.fromEdges([...edgeList(graph), [750, 125 * group]]);
    const { levels, ids } = await updateFit(grown, earlier);
    const moved = ids.filter(
      (id, node) => id < 750 && levels[1].labels[node] !== earlier.levels[1].labels[id],
    );
    expect(moved).toEqual([]);
  }
});

test('the result of another method is updated under its own numbers', async () => {
  const { graph } = await planted(5, 30, 0.5, 0.01);
  const earlier = await modularityClustering(graph);
  expect((await updateFit(graph, earlier)).labels).toEqual(earlier.labels);
});

test('one block is searched again at any change, since it has no borders to follow', async () => {
  const { graph } = await planted(1, 300, 0.03, 0);
  const earlier = await fit(graph);
  expect((await updateFit(graph, earlier)).warnings).toEqual(earlier.warnings);
  const { k, drift } = await updateFit(rewired(graph, 0.01, uniform(1)), earlier);
  expect([earlier.k, k, drift]).toEqual([1, 1, 0]);
});

test.each([
  ['by number', {}, 0],
  ['with k', { k: 3 }, 0],
  ['by name', { fixed: range(30).map((node) => ({ 1: 'chess', 11: 'choir' })[node] ?? null) }, 'chess'],
])('a node that is fixed to an earlier community moves alone, %s', async (_how, options, pin) => {
  const { graph } = shapes('clique', [10, 10, 10], true);
  const earlier = await fit(graph, options);
  const fixed = range(30).map((node) => (node === 15 ? pin : null));
  const { ids, labels, names } = earlier;
  for (const previous of [earlier, { ids, labels, names }]) {
    const { changes } = await updateFit(graph, previous, { fixed, k: options.k });
    expect(changes).toMatchObject({ moved: [15], born: [], ended: [] });
  }
});

test('the pieces of large communities stay as they are when one edge goes', async () => {
  const { graph } = await sampleLfr({ nodeCount: 5000, mixing: 0.3, maxDegree: 50 });
  const earlier = await fit(graph, { maxSize: 30 });
  expect(earlier.structure).toBe('communities');
  const later = Graph.fromEdges(edgeList(graph).slice(1), { nodeCount: 5000 });
  for (const previous of [earlier, { ids: earlier.ids, labels: earlier.labels }])
    expect((await updateFit(later, previous, { maxSize: 30 })).changes.moved.length).toBeLessThan(10);
});

test('the result for an empty graph hands on its options, and uses up no number', async () => {
  const earlier = await assignCommunities(new graphology.UndirectedGraph(), { maxSize: 5 });
  expect((await updateFit(shapes('clique', [10], false).graph, earlier)).sizes).toEqual([5, 5]);
});
