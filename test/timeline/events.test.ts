import { expect, test } from 'vitest';
import { eventfulTeams, STILL_TEAMS } from '../../bench/drawn-timelines.mjs';
import { fitTimeline, Graph } from '../../lib/index.js';
import { range } from '../helpers.js';
import { drawn, pairsOf, told } from './drawn.js';

/** Eight teams, where `teamOf(node, slice)` may give a node another. */
const teams = (teamOf, more = {}) =>
  drawn({
    ...STILL_TEAMS,
    nodes: 320,
    degree: 4,
    change: (labels, slice) => labels.set(labels.map((_, node) => teamOf(node, slice) ?? node % 8)),
    ...more,
  });
const numbersOf = (timeline, id) => [...new Set(timeline.history(id).map(({ community }) => community))];

test('teams that never change have no events', async () => {
  for (const seed of range(8)) {
    const timeline = await fitTimeline(drawn({ ...STILL_TEAMS, seed: seed + 1 }).graphs);
    expect([timeline.k, timeline.events]).toEqual([8, []]);
    expect(timeline.persistence).toBeGreaterThan(0.998);
  }
});

test.each([
  [false, {}, {}],
  [true, {}, {}],
  [true, { redrawn: 0.02 }, {}],
  [false, { degree: 2, uneven: true }, {}],
  [true, {}, { k: 11 }],
])('a birth, a split, a merger and an end are dated: by moves %s, %o, %o', async (byMoves, more, options) => {
  const timeline = await fitTimeline(drawn({ ...eventfulTeams(byMoves), ...more }).graphs, options);
  expect(told(timeline)).toEqual(['born 5', 'split 10', 'merged 14', 'ended 19']);
  const [born, split, merged, ended] = timeline.events;
  const sizeOf = (community, slice) => timeline.slices[slice].sizes[community];
  expect([sizeOf(born.community, 4), sizeOf(born.community, 5)]).toEqual([0, born.size]);
  expect([sizeOf(ended.community, 18), sizeOf(ended.community, 19)]).toEqual([ended.size, 0]);
  const largestFlow = (slice) =>
    timeline.flows
      .filter(
        (flow) => flow.slice === slice && flow.from !== flow.to && flow.from !== null && flow.to !== null,
      )
      .sort((a, b) => b.count - a.count)[0];
  expect(largestFlow(10)).toMatchObject({ from: split.from, to: split.community });
  expect(largestFlow(14)).toMatchObject({ from: merged.community, to: merged.into });
});

test.each([
  [10, 11],
  [8, 24],
])('a team that is silent from slice %i to %i keeps its number', async (from, to) => {
  const silent = (node, slice) => (node % 8 === 0 && slice >= from && slice < to ? -1 : undefined);
  const timeline = await fitTimeline(teams(silent).graphs);
  expect([timeline.k, timeline.events]).toEqual([8, []]);
  expect(numbersOf(timeline, 0)).toHaveLength(1);
});

test('a team that merges and breaks away again gets its number back', async () => {
  const timeline = await fitTimeline(
    teams((node, slice) => (node % 8 === 0 && slice >= 10 && slice < 15 ? 1 : undefined)).graphs,
  );
  expect([timeline.k, ...told(timeline)]).toEqual([8, 'merged 10', 'split 15']);
});

test.each([
  [
    'a short life',
    (node, slice) => (node < 30 && slice >= 10 && slice < 13 ? 8 : undefined),
    ['born 10', 'ended 13'],
  ],
  [
    'a split in three',
    (node, slice) => (node % 8 === 0 && slice >= 12 ? [0, 8, 9][node % 3] : undefined),
    ['split 12', 'split 12'],
  ],
  ['a merger of the last two', (node, slice) => (slice >= 12 ? 0 : node % 2), ['merged 12']],
  ['a move between two teams', (node, slice) => (node % 24 === 0 && slice >= 12 ? 1 : undefined), []],
])('%s', async (_, teamOf, events) => {
  expect(told(await fitTimeline(teams(teamOf).graphs))).toEqual(events);
});

test('mails to everyone do not turn teams into roles', async () => {
  for (const seed of [1, 2, 3]) {
    const { slices } = teams((node, slice) => (node % 8 === 0 && slice >= 12 ? 1 : undefined), { seed });
    const toAll = (i) => (i % 4 === 0 ? range(320).map((node) => [i, node]) : []);
    const timeline = await fitTimeline(
      slices.map((slice, i) => Graph.fromEdges([...pairsOf(slice), ...toAll(i)])),
    );
    expect([timeline.structure, timeline.k, ...told(timeline)]).toEqual(['communities', 8, 'merged 12']);
  }
});

test('a reorganisation within a window is dated', async () => {
  const { graphs, score } = teams((node, slice) => (slice >= 11 ? Math.floor(node / 40) : undefined));
  const timeline = await fitTimeline(graphs);
  expect(score(timeline)).toBeGreaterThan(0.99);
  expect(new Set(timeline.events.map(({ slice }) => slice))).toEqual(new Set([11]));
});
