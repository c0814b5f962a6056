import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parkMiller } from '../../bench/graphs.mjs';
import { knowledgeEdges } from '../../bench/knowledge-graph.mjs';
import {
  ami,
  fit,
  fitBipartite,
  fitLayers,
  Graph,
  placeNodes,
  plainFit,
  sampleBipartite,
  sampleSbm,
  updateFit,
} from '../../lib/index.js';
import { expectFailure, range } from '../helpers.js';
import { corpusNetwork, withoutData } from '../shared-data.js';
import { blocksOf, edgeList, pieceCount, planted, shapes } from './networks.js';
import { checkUpdate, membersByKey } from './promises.js';

const BOUNDED = { maxSize: 10, maxChildren: 8, structure: 'communities' };
const edges = knowledgeEdges(2400);
const upTo = (percent) => Graph.fromEdges(edges.slice(0, (edges.length * percent) / 100));
const counts = ({ levels }) => levels.map(({ sizes }) => sizes.filter(Boolean).length);
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe('maxChildren', () => {
  test("adds levels along the graph's seams, and changes no label", async () => {
    const { graph, labels } = await blocksOf(25, 20, (a, b) =>
      a === b ? 0.7 : a % 5 === b % 5 ? 0.012 : 0.002,
    );
    const free = await fit(graph, { structure: 'communities' });
    // Bare labels have no levels to inherit.
    const bounded = await updateFit(graph, { ...free, levels: undefined }, { maxChildren: 5 });
    expect(bounded.labels).toEqual(free.labels);
    expect(counts(bounded)).toEqual([25, 5]);
    expect(
      ami(
        bounded.levels[1].labels,
        labels.map((label) => label % 5),
      ),
    ).toBeCloseTo(1);
  });

  test.each([
    ['the leaves of a hub', shapes('star', [2000], false).graph],
    ['islands', shapes('clique', new Array(600).fill(3), false).graph],
  ])('gathers %s in few levels', async (_, graph) => {
    const result = await fit(graph, { ...BOUNDED, maxChildren: 10 });
    expect(result.levels.length).toBeLessThanOrEqual(4);
    expect(result.levels.at(-1).k).toBeLessThanOrEqual(10);
  });

  test('new islands every night do not keep deepening the tree', async () => {
    const withIslands = (count) =>
      Graph.fromEdges([...edges.slice(0, 600), ...range(count).map((i) => [`a${i}`, `b${i}`])]);
    const options = { ...BOUNDED, maxChildren: 4 };
    let result = await fit(withIslands(0), options);
    const depth = result.levels.length;
    for (let night = 1; night <= 40; night++) {
      const updated = await updateFit(withIslands(2 * night), result);
      checkUpdate(result, updated);
      result = updated;
    }
    expect(result.levels.length).toBeLessThanOrEqual(depth + 2);
  });

  test('a level keeps its keys when another is added above it', async () => {
    const isolated = (nodeCount) => Graph.fromEdges([], { nodeCount });
    const earlier = await fit(isolated(4), { maxSize: 1, maxChildren: 2 });
    const after = membersByKey(await updateFit(isolated(5), earlier));
    expect(earlier.levels).toHaveLength(2);
    for (const [key, members] of membersByKey(earlier)) expect(after.get(key)).toBe(members);
  });

  test('must be two or more, and cannot be met by a named method', async () => {
    await expectFailure(
      () => fit(upTo(5), { maxChildren: 1 }),
      'INVALID_ARGUMENT',
      /maxChildren to be an integer of at least 2/,
    );
    await expectFailure(
      () => fit(upTo(5), { maxChildren: 4, method: 'ppl' }),
      'INVALID_ARGUMENT',
      /maxChildren cannot be combined/,
    );
  });
});

describe('under maxSize', () => {
  test('a node is alone only where its neighbours can neither take it nor spare a member', async () => {
    const graph = Graph.fromEdges([...edges, ...range(30).map((i) => ['t0/0', `note${i}`])]);
    const { labels, sizes } = await fit(graph, BOUNDED);
    const links = edgeList(graph).flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ]);
    const whole = pieceCount(graph, labels);
    const couldHelp = ([alone, other]) =>
      sizes[labels[other]] < 10 || pieceCount(graph, labels.with(other, labels[alone])) === whole;
    const ofLoners = links.filter(([node]) => sizes[labels[node]] === 1);
    expect(ofLoners.length).toBeGreaterThan(0);
    expect(ofLoners.filter(couldHelp)).toEqual([]);
  });

  test("a hub's community takes its leaves before nodes that have other company", async () => {
    const ring = range(30).flatMap((i) => [
      ['hub', `r${i}`],
      [`r${i}`, `r${(i + 1) % 30}`],
    ]);
    const leaves = range(9).map((i) => ['hub', `leaf${i}`]);
    expect(Math.min(...(await fit(Graph.fromEdges([...ring, ...leaves]), BOUNDED)).sizes)).toBeGreaterThan(1);
  });

  test('roles that are too large give way to connected groups, unless they were asked for', async () => {
    const { graph, labels } = await planted(2, 100, 0.002, 0.2);
    const result = await fit(graph, { maxSize: 10 });
    expect([pieceCount(graph, result.labels), result.structure]).toEqual([result.k, 'communities']);
    expect(ami((await fit(graph, { maxSize: 100 })).labels, labels)).toBe(1);
    const asked = await fit(graph, { maxSize: 10, structure: 'roles' });
    expect(new Set(Array.from(labels, (label, node) => `${label} ${asked.labels[node]}`)).size).toBe(asked.k);
  });

  test('most leaves outlast every night, also that of a search', async () => {
    let result = await fit(upTo(76), BOUNDED);
    const depth = result.levels.length;
    const drifts = [];
    for (let percent = 77; percent <= 100; percent++) {
      const updated = await updateFit(upTo(percent), asJson(plainFit(result)));
      checkUpdate(result, updated);
      const { keys, changes } = updated.levels[updated.level];
      expect(changes.born.length + changes.changed.length).toBeLessThan(
        0.4 * keys.filter((key) => key >= 0).length,
      );
      drifts.push(updated.drift);
      result = updated;
    }
    expect(drifts).toContain(0);
    expect(result.levels.length).toBeLessThanOrEqual(depth + 1);
  });

  test('a search replaces the region that has changed, and leaves the other alone', async () => {
    const tenant = async (name, seed) => {
      const { graph } = await planted(30, 10, 0.8, 0.01, seed);
      const idOf = (node) => `${name}${seed === 1 ? node : (node * 31) % 300}`;
      return edgeList(graph).map((ends) => ends.map(idOf));
    };
    const steady = knowledgeEdges(800);
    const earlier = await fit(Graph.fromEdges([...steady, ...(await tenant('a', 1))]), BOUNDED);
    const updated = await updateFit(Graph.fromEdges([...steady, ...(await tenant('a', 2))]), earlier, {
      seed: 5,
    });
    expect(updated.changes.moved.filter((id) => id[0] !== 'a')).toEqual([]);
    const nodes = range(updated.ids.length).filter((node) => updated.ids[node][0] === 'a');
    const truth = new Map(range(300).map((node) => [`a${(node * 31) % 300}`, Math.floor(node / 10)]));
    expect(
      ami(
        nodes.map((node) => updated.labels[node]),
        nodes.map((node) => truth.get(updated.ids[node])),
      ),
    ).toBeGreaterThan(0.95);
  });

  test.each([
    { maxSize: 10 },
    { minSize: 15, maxSize: 30 },
    { minSize: 8, maxSize: 12, structure: 'communities' },
  ])('replacing 20 of 1,500 nodes moves few others, with %o', async (options) => {
    const { graph } = await sampleSbm({ nodeCount: 1520, k: 10, meanDegree: 12, outInRatio: 0.02 });
    const earlier = await fit(graph.subgraph(range(1500)), options);
    const { changes } = await updateFit(graph.subgraph(range(1520).slice(20)), earlier);
    expect(changes.added).toHaveLength(20);
    expect(changes.moved.length).toBeLessThan(40);
  });
});

describe('maxMoved', () => {
  const n = 600;
  const draw = (labels, seed) =>
    sampleSbm({
      labels,
      connectivity: range(4).map((a) => range(4).map((b) => (a === b ? 0.12 : 0.003))),
      seed,
    });
  const before = range(n).map((node) => node % 4);
  const after = before.map((label, node) => (node < 90 ? (label + 1) % 4 : label));

  test.each([{}, { structure: 'communities' }, { k: 4 }, { maxSize: 160 }])(
    'lets the rest wait until all have moved, with %o',
    async (options) => {
      let result = await fit((await draw(before, 1)).graph, { ...options, maxMoved: 0.05 });
      const { graph } = await draw(after, 2);
      const moved = [];
      do {
        result = await updateFit(graph, result);
        moved.push(result.changes.moved.length);
      } while (result.changes.waiting && moved.length < 9);
      expect(moved.slice(0, 3)).toEqual([30, 30, 30]);
      expect(Math.max(...moved)).toBe(30);
      expect(ami(result.labels, after)).toBeGreaterThan(0.99);
    },
  );

  test('makes the best moves first', async () => {
    const { graph } = await draw(before, 1);
    const earlier = await fit(graph);
    // Nodes 0 to 9 leave their blocks, each with three more links to block 3 than the one before.
    const leavers = range(10).map((i) => 4 * i);
    const kept = edgeList(graph).filter((ends) => !ends.some((node) => leavers.includes(node)));
    const added = leavers.flatMap((node, i) => range(3 * (i + 1)).map((j) => [node, 103 + 4 * j]));
    const { changes } = await updateFit(Graph.fromEdges([...kept, ...added], { nodeCount: n }), earlier, {
      maxMoved: 4 / n,
    });
    expect([changes.moved, changes.waiting]).toEqual([leavers.slice(6), leavers.slice(0, 6)]);
  });

  test('moves only what has fallen away from a connected leaf', async () => {
    const earlier = await fit(upTo(80), BOUNDED);
    const graph = Graph.fromEdges(edges.filter((_, row) => row % 7 !== 0));
    const { changes } = await updateFit(graph, earlier, { maxMoved: 0 });
    const leafOf = new Map(earlier.ids.map((id, node) => [id, earlier.labels[node]]));
    const members = range(earlier.k).map((leaf) =>
      range(graph.nodeCount).filter((node) => leafOf.get(graph.ids[node]) === leaf),
    );
    const fallen = members
      .filter((own) => own.length > 0)
      .map((own) => own.length - graph.subgraph(own).components().sizes[0]);
    expect(changes.moved.length).toBeLessThanOrEqual(fallen.reduce((sum, count) => sum + count));
  });

  test('gives way to a limit, with a warning', async () => {
    const { graph } = await draw(before, 1);
    const { sizes, warnings } = await updateFit(graph, await fit(graph), { maxSize: 50, maxMoved: 0 });
    expect(Math.max(...sizes)).toBeLessThanOrEqual(50);
    expect(warnings).toEqual([expect.stringMatching(/more than maxMoved = 0/)]);
    await expectFailure(
      () => fit(graph, { maxMoved: 5 }),
      'INVALID_ARGUMENT',
      /maxMoved to be a finite number from 0 to 1/,
    );
  });
});

test('a fit without keys is taken to have those that it would have been given', async () => {
  const result = await fit(upTo(50), BOUNDED);
  const { nextKey: _, ...earlier } = {
    ...asJson(result),
    levels: result.levels.map(({ labels }) => ({ labels })),
  };
  const updated = await updateFit(upTo(50), earlier);
  expect(membersByKey(updated)).toEqual(membersByKey(result));
  expect(updated.levels.map(({ changes }) => changes)).toEqual(
    result.levels.map(() => ({ born: [], ended: [], changed: [] })),
  );
});

test('new components move no node on any level, though they change the count of each', async () => {
  const mesh = range(1600).flatMap((node) => [1, 2, 40, 41].map((step) => [node, (node + step) % 1600]));
  const triangles = range(60).map((i) => [`t${i}`, `t${i - (i % 3) + ((i + 1) % 3)}`]);
  const earlier = await fit(Graph.fromEdges(mesh));
  expect(earlier.levels.length).toBeGreaterThan(4);
  const updated = await updateFit(Graph.fromEdges([...mesh, ...triangles]), earlier);
  checkUpdate(earlier, updated);
  for (const { changes } of updated.levels) expect(changes).toMatchObject({ moved: [], ended: [] });
});

test.skipIf(withoutData)('an update searches a graph so sparse that no candidate has evidence', async () => {
  const cora = await corpusNetwork('plain', 'cora');
  const { source, target } = cora.edges();
  const below = parkMiller();
  const dates = Array.from(source, () => below(1e6) / 1e6);
  const pairs = Array.from(source, (node, i) => [cora.ids[node], cora.ids[target[i]]]);
  const until = (day) => Graph.fromEdges(pairs.filter((_, i) => dates[i] < day / 30));
  let result = await fit(until(3));
  for (let day = 4; day <= 8; day++) {
    const updated = await updateFit(until(day), result);
    checkUpdate(result, updated);
    result = updated;
  }
});

test.each([6, 20])('one of %i communities that falls apart is split at once', async (k) => {
  for (const seed of [1, 2, 3, 4]) {
    const { graph } = await sampleSbm({
      sizes: Array(k).fill(40),
      meanDegree: 13,
      outInRatio: 0.02 / k,
      seed,
    });
    const { source, target } = graph.edges();
    const halfOf = (node) => Math.min(2, Math.floor(node / 20));
    const pairs = Array.from(source, (node, i) => [node, target[i]]);
    const cut = Graph.fromEdges(
      pairs.filter(([a, b]) => halfOf(a) + halfOf(b) !== 1),
      { nodeCount: 40 * k },
    );
    const { changes } = await updateFit(cut, await fit(graph));
    expect(changes.split, `seed ${seed}`).toHaveLength(1);
  }
});

describe('plainFit', () => {
  test('is plain, linear in the nodes, and builds no large field', async () => {
    const graph = upTo(100);
    const result = await fit(graph, BOUNDED);
    const plain = plainFit(result);
    expect(plain).toStrictEqual(asJson(plain));
    expect(Object.getOwnPropertyDescriptor(result, 'memberships')).not.toHaveProperty('value');
    expect(JSON.stringify(plain).length).toBeLessThan(200 * graph.nodeCount);
    const nodes = [{ links: ['p1', 't1/0'] }];
    expect(placeNodes(plain, nodes)).toEqual(placeNodes(result, nodes));
    const later = Graph.fromEdges([...edges, ['p1', 'new']]);
    expect(plainFit(await updateFit(later, plain))).toEqual(plainFit(await updateFit(later, result)));
  });

  test('leaves out the large fields of layers and sides too', async () => {
    const side = { nodeCount: 30 };
    const { graph } = await sampleBipartite({
      rows: side,
      columns: side,
      connectivity: [
        [0.5, 0.05],
        [0.05, 0.5],
      ],
    });
    for (const result of [await fitBipartite(graph), await fitLayers({ first: graph, second: graph })])
      expect(JSON.stringify(plainFit(result))).not.toMatch(/memberships|onnectivity/);
  });

  test('of version 1 stays readable, and a later one is refused', async () => {
    const stored = JSON.parse(readFileSync(join(__dirname, '../fixtures/saved/plain-1.json'), 'utf8'));
    const { graph } = shapes('clique', new Array(6).fill(4), true);
    const updated = await updateFit(graph, stored);
    expect(updated.options).toEqual({ maxSize: 4, maxChildren: 3, maxMoved: 0.5 });
    expect(updated.levels.map(({ keys }) => Array.from(keys))).toEqual(stored.levels.map(({ keys }) => keys));
    expect(placeNodes(stored, [{ links: [21, 22] }]).labels[0]).toBe(stored.labels[21]);
    await expectFailure(
      () => updateFit(graph, { ...stored, plainVersion: 2 }),
      'INVALID_ARGUMENT',
      /version 2.*update blockfit/,
    );
  });
});
