import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eventfulTeams } from '../../bench/drawn-timelines.mjs';
import {
  describeCommunities,
  fitTimeline,
  Graph,
  placeNodes,
  readTimeline,
  updateFit,
} from '../../lib/index.js';
import { check, expectFailure, range } from '../helpers.js';
import { clique, SPLITTING } from '../timelines.js';
import { drawn, pairsOf } from './drawn.js';

const SMALL = { nodes: 120, k: 3, slices: 6, degree: 5, random: 0.2, redrawn: 0.05 };

const node = fc.nat(14);
const untidy = fc.record({
  slices: fc.array(
    fc.record({
      edges: fc.array(fc.tuple(node, node, fc.constantFrom(1, 1, 0.001, 7, 1e9)), { maxLength: 40 }),
      isFull: fc.boolean(),
    }),
    { minLength: 1, maxLength: 7 },
  ),
  flags: fc.record({ directed: fc.boolean(), weighted: fc.boolean() }),
  options: fc.record({
    k: fc.constantFrom('auto', 'auto', 1, 2),
    structure: fc.constantFrom('auto', 'auto', 'roles'),
    weights: fc.constantFrom('relative', 'counts'),
  }),
});

test('flows, histories and events agree with the slices of any timeline', () =>
  check(
    untidy,
    async ({ slices, flags, options }) => {
      const graphs = slices.map(({ edges, isFull }) =>
        Graph.fromEdges(edges, { ...flags, ...(isFull && { nodeCount: 15 }) }),
      );
      fc.pre(graphs.some(({ edgeCount }) => edgeCount > 0));
      const timeline = await fitTimeline(graphs, options);
      const labelAt = (slice, id) => timeline.slices[slice].labels[graphs[slice].ids.indexOf(id)] ?? null;
      const counts = {};
      for (const id of timeline.ids) {
        const history = range(graphs.length).map((slice) => [slice, labelAt(slice, id)]);
        expect(timeline.history(id).map(({ slice, community }) => [slice, community])).toEqual(
          history.filter(([, label]) => label !== null),
        );
        for (const [slice, label] of history.slice(1)) {
          const key = JSON.stringify([slice, labelAt(slice - 1, id), label]);
          if (!key.endsWith('null,null]')) counts[key] = (counts[key] ?? 0) + 1;
        }
      }
      expect(
        Object.fromEntries(
          timeline.flows.map(({ slice, from, to, count }) => [JSON.stringify([slice, from, to]), count]),
        ),
      ).toEqual(counts);
      const used = new Set(timeline.slices.flatMap(({ labels }) => [...labels]));
      expect([...used].sort((a, b) => a - b)).toEqual(range(timeline.k));
      if (options.k !== 'auto') expect(timeline.k).toBe(options.k);
      for (const chance of [
        timeline.persistence,
        ...timeline.slices.flatMap(({ confidence }) => [...confidence]),
      ])
        expect(chance >= 0 && chance <= 1).toBe(true);
      for (const { evidence } of timeline.attempts) expect(Number.isFinite(evidence)).toBe(true);
      for (const { kind, slice, community } of timeline.events) {
        const during = ['born', 'split'].includes(kind) ? range(graphs.length).slice(slice) : range(slice);
        expect(during.some((own) => timeline.slices[own].sizes[community] > 0)).toBe(true);
      }
    },
    300,
  ));

test('the bits do not depend on the threads', async () => {
  const { graphs } = drawn({ ...eventfulTeams(true), nodes: 3000, redrawn: 0.03 });
  const [one, many] = await Promise.all([1, 4].map((threads) => fitTimeline(graphs, { threads })));
  expect(JSON.stringify(many)).toBe(JSON.stringify(one));
});

test('nodes are matched by id, in any order', async () => {
  const named = (slice) => Graph.fromEdges(pairsOf(slice).map((pair) => pair.map(String)));
  const { graphs, score } = drawn(SMALL, named);
  const timeline = await fitTimeline(graphs);
  expect(graphs[0].ids).not.toEqual(graphs[1].ids);
  expect(score(timeline)).toBeGreaterThan(0.9);
  expect(timeline.history(7)).toEqual(timeline.history('7'));
  await expectFailure(() => timeline.history('nobody'), 'INVALID_ARGUMENT', /a node of the timeline.*nobody/);
});

test('a node without edges follows its community through a merger, and one that never has any is a guess', async () => {
  const change = (labels, slice) => slice === 5 && labels.set(labels.map((label) => Math.min(label, 1)));
  const { slices } = drawn({ ...SMALL, slices: 10, degree: 8, redrawn: 0, change });
  const graphs = slices.map((slice, i) =>
    Graph.fromEdges(
      pairsOf(slice).filter((pair) => i < 3 || !pair.some((id) => id === 1 || id === 2)),
      { nodeCount: 121 },
    ),
  );
  const { slices: fits } = await fitTimeline(graphs);
  for (const { labels } of fits) expect([labels[1], labels[2]]).toEqual([labels[4], labels[5]]);
  expect(fits[9].labels[1]).toBe(fits[9].labels[2]);
  expect(fits[0].confidence[120]).toBeCloseTo(1 / 3);
  expect(fits[0].warnings.join()).toMatch(/1 node \(120\) could not be placed/);
});

test('a slice is an ordinary result', async () => {
  const { graphs } = drawn(SMALL);
  const slice = (await fitTimeline(graphs)).slices[5];
  expect((await describeCommunities(graphs[5], slice)).communities).toHaveLength(3);
  expect((await updateFit(graphs[5], slice)).labels).toEqual(slice.labels);
  const mates = slice.ids.filter((_, at) => slice.labels[at] === 2).slice(0, 4);
  expect((await placeNodes(slice, [{ id: 'new', links: mates }])).labels[0]).toBe(2);
});

test('times are the given ones, or else positions', async () => {
  const graphs = SPLITTING.map((edges) => Graph.fromEdges(edges));
  expect((await fitTimeline(graphs)).events).toEqual([
    { time: 5, slice: 5, kind: 'split', community: 2, from: 0, size: 10 },
  ]);
  const times = range(10).map((day) => new Date(Date.UTC(2024, 0, day + 1)));
  expect((await fitTimeline(graphs, { times })).events[0].time).toBe('2024-01-06T00:00:00.000Z');
});

test('tiny trees are a guess, and a triangle is a community', async () => {
  const withIslands = (slice, i) =>
    Graph.fromEdges([...pairsOf(slice), ...clique(['x', 'y', 'z']), ['u', 'v'], [`a${i}`, `b${i}`]]);
  const timeline = await fitTimeline(drawn({ ...SMALL, slices: 24 }, withIslands).graphs);
  expect(timeline.k).toBe(4);
  expect(timeline.history('x').map(({ community }) => community)).toEqual(range(24).map(() => 3));
  for (const id of ['u', ...range(24).map((i) => `a${i}`)])
    expect(timeline.history(id)[0].confidence).toBe(0.25);
  expect(timeline.warnings.join()).toMatch(/could not be placed/);
});

test('keys are the numbers, which last', async () => {
  const { slices } = await fitTimeline(SPLITTING.toReversed().map((edges) => Graph.fromEdges(edges)));
  expect([0, 9].map((i) => [...slices[i].levels[0].keys])).toEqual([
    [0, 1, 2],
    [0, 1, -1],
  ]);
  expect(slices[9].nextKey).toBe(3);
});

test('an empty graph stands in for any slice, and no event is dated to it', async () => {
  const rows = SPLITTING.toReversed().flatMap((edges, time) => edges.map((edge) => [...edge, time]));
  const graphs = await readTimeline(rows, { time: 2, directed: true });
  const timeline = await fitTimeline(graphs.with(5, Graph.fromEdges([])));
  expect(timeline.events).toMatchObject([{ kind: 'merged', slice: 6 }]);
  expect(timeline.warnings.join()).toMatch(/slices\[5\] has no time/);
  await expectFailure(
    () => placeNodes(timeline.slices[5], [{ id: 1, links: [] }]),
    'INVALID_ARGUMENT',
    /has no nodes/,
  );
  await expectFailure(
    () => fitTimeline(graphs.toReversed()),
    'INVALID_ARGUMENT',
    /slices\[1\].time to be no earlier/,
  );
});

test('k holds where a window has more pieces', async () => {
  const timeline = await fitTimeline(
    SPLITTING.map((edges) => Graph.fromEdges(edges)),
    { k: 2, structure: 'communities' },
  );
  expect([timeline.k, timeline.events]).toEqual([2, []]);
});

test('its JSON has no value for each node and community', async () => {
  const { slices } = JSON.parse(JSON.stringify(await fitTimeline(drawn(SMALL).graphs)));
  expect(slices[0].labels.length).toBeGreaterThan(100);
  expect(slices[0]).not.toHaveProperty('memberships');
});

test('it reports progress, and can be aborted', async () => {
  const { graphs } = drawn({ ...SMALL, nodes: 6000, slices: 20 });
  const controller = new AbortController();
  const stages = new Set();
  const onProgress = ({ stage }) => stages.add(stage) && controller.abort();
  await expectFailure(
    () => fitTimeline(graphs, { signal: controller.signal, onProgress }),
    'ABORTED',
    /abort/,
  );
  expect(stages).toEqual(new Set(['timeline']));
});

test('bad input names its cause and place', async () => {
  const edge = (options = {}) => Graph.fromEdges([[0, 1, 1]], options);
  for (const [slices, options, code, message] of [
    [edge(), {}, 'INVALID_ARGUMENT', /slices to be an array of one or more graphs/],
    [[], {}, 'INVALID_ARGUMENT', /one or more graphs/],
    [[edge(), [[0, 1]]], {}, 'INVALID_ARGUMENT', /slices\[1\] to be a Graph/],
    [[edge(), edge({ directed: true })], {}, 'INVALID_GRAPH', /slices\[1\] differs/],
    [[edge({ signed: true })], {}, 'INVALID_GRAPH', /slices\[0\] is signed/],
    [[Graph.fromEdges([], { nodeCount: 3 })], {}, 'INVALID_GRAPH', /an edge in at least one slice/],
    [[edge()], { k: 3 }, 'INVALID_ARGUMENT', /k to be/],
    [[edge()], { times: [1, 2] }, 'INVALID_ARGUMENT', /times/],
    [[edge()], { times: [new Date(Number.NaN)] }, 'INVALID_ARGUMENT', /times\[0\]/],
    [[edge()], { maxSize: 3 }, 'INVALID_ARGUMENT', /maxSize/],
  ])
    await expectFailure(() => fitTimeline(slices, options), code, message);
});
