import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { uniforms } from '../../bench/drawn-features.mjs';
import { ami, fitTimeline, Graph, readTimeline } from '../../lib/index.js';
import { mean, range } from '../helpers.js';
import { denseChances } from '../reference/timeline.js';
import { dataPath, withoutData } from '../shared-data.js';
import { drawn, pairsOf } from './drawn.js';

test.each([
  { nodes: 600, k: 4, slices: 12, degree: 3, random: 0.4, redrawn: 0.04 },
  { nodes: 600, k: 3, slices: 10, degree: 6, random: 0.35, redrawn: 0.2 },
  { nodes: 900, k: 15, slices: 12, degree: 3, random: 0.3, redrawn: 0.05 },
])(
  'labels and confidence are those of dense belief propagation that is told the truth: %o',
  async (setting) => {
    const { slices, graphs, score } = drawn(setting);
    const timeline = await fitTimeline(graphs);
    const chances = denseChances(slices, setting);
    const likeliest = (own) => own.indexOf(Math.max(...own));
    const dense = timeline.slices.map(({ ids }, i) => ({
      ids,
      labels: ids.map((id) => likeliest(chances[i][id])),
    }));
    expect(timeline.k).toBe(setting.k);
    expect(score(timeline)).toBeGreaterThan(score({ slices: dense }) - 0.01);
    const errors = timeline.slices.flatMap(({ ids, confidence }, i) =>
      ids.map((id, node) => Math.abs(confidence[node] - Math.max(...chances[i][id]))),
    );
    expect(mean(errors)).toBeLessThan(0.012);
    const stays = slices
      .slice(1)
      .flatMap(({ labels }, i) => Array.from(labels, (label, node) => +(label === slices[i].labels[node])));
    expect(Math.abs(timeline.persistence - mean(stays))).toBeLessThan(0.15 * (1 - mean(stays)));
  },
);

test('slices that share nothing are not pooled', async () => {
  const { graphs, score } = drawn({ nodes: 200, k: 4, slices: 8, degree: 14, random: 0.2, redrawn: 1 });
  const timeline = await fitTimeline(graphs);
  expect(score(timeline)).toBeGreaterThan(0.97);
  expect(timeline.persistence).toBeLessThan(0.35);
});

test('moving nodes do not hide many small communities', async () => {
  const { graphs, score } = drawn({ nodes: 2400, k: 80, slices: 24, degree: 3, random: 0.25, redrawn: 0.03 });
  const timeline = await fitTimeline(graphs);
  expect(timeline.k).toBe(80);
  expect(score(timeline)).toBeGreaterThan(0.98);
});

test('nodes that come and go form no communities by their dates', async () => {
  const change = (labels, slice) =>
    labels.set(labels.map((_, i) => (i >= 30 * slice && i < 30 * slice + 200 ? i % 4 : -1)));
  const timeline = await fitTimeline(
    drawn({ nodes: 1100, k: 4, slices: 30, degree: 4, random: 0.2, change }).graphs,
  );
  expect([timeline.k, timeline.events]).toEqual([4, []]);
});

test('noise has no communities, whether its edges are fresh or last', async () => {
  const next = uniforms(5);
  const noise = { nodes: 300, k: 1, degree: 6, random: 1 };
  const ties = pairsOf(drawn({ ...noise, slices: 1 }).slices[0]);
  const starts = ties.map(() => 20 * next() - 5);
  for (const graphs of [
    drawn({ ...noise, slices: 15, uneven: true }).graphs,
    drawn({ ...noise, nodes: 60, degree: 20, slices: 20, uneven: true }).graphs,
    range(15).map(() => Graph.fromEdges(ties)),
    range(15).map(() => Graph.fromEdges(ties.filter(() => next() < 0.4))),
    range(15).map((slice) =>
      Graph.fromEdges(ties.filter((_, i) => slice >= starts[i] && slice < starts[i] + 6)),
    ),
  ]) {
    const { k, events, warnings } = await fitTimeline(graphs);
    expect([k, events]).toEqual([1, []]);
    expect(warnings.join()).toMatch(/One community/);
  }
});

test('twenty copies of a graph are no surer than one', async () => {
  const [graph] = drawn({ nodes: 600, k: 3, slices: 1, degree: 7, random: 0.35 }).graphs;
  const sureness = async (count) =>
    mean((await fitTimeline(range(count).map(() => graph))).slices[0].confidence);
  const once = await sureness(1);
  expect(once).toBeLessThan(0.95);
  expect(await sureness(20)).toBeLessThan(once + 0.03);
});

test('communities may lie in the weights alone', async () => {
  const next = uniforms(2);
  const full = ({ labels }) =>
    Graph.fromEdges(
      range(60).flatMap((a) => range(a).map((b) => [a, b, next() + (labels[a] === labels[b] ? 0.3 : 0)])),
      { weighted: true },
    );
  for (const seed of [1, 2, 3]) {
    const { graphs, score } = drawn(
      { nodes: 60, k: 3, slices: 15, degree: 0, random: 0, redrawn: 0.1, seed },
      full,
    );
    const timeline = await fitTimeline(graphs);
    expect(score(timeline)).toBeGreaterThan(0.95);
    expect(timeline.events).toEqual([]);
  }
});

test('roles may lie in the directions alone', async () => {
  const next = uniforms(3);
  const cycle = ({ labels }) => {
    const members = range(3).map((role) => range(300).filter((node) => labels[node] === (role + 1) % 3));
    const targetOf = (node) => members[labels[node]][Math.floor(next() * members[labels[node]].length)];
    return Graph.fromEdges(
      range(600).map((i) => [i % 300, targetOf(i % 300)]),
      { directed: true },
    );
  };
  const { graphs, score } = drawn(
    { nodes: 300, k: 3, slices: 10, degree: 0, random: 0, redrawn: 0.1 },
    cycle,
  );
  const timeline = await fitTimeline(graphs);
  expect([timeline.k, timeline.structure]).toEqual([3, 'roles']);
  expect(score(timeline)).toBeGreaterThan(0.97);
  expect((await fitTimeline(graphs, { structure: 'communities' })).structure).toBe('communities');
});

test('a community of a two-mode graph has both sides', async () => {
  const across = (slice) => Graph.fromEdges(pairsOf(slice).filter(([a, b]) => a < 300 !== b < 300));
  const { graphs, score } = drawn(
    { nodes: 600, k: 5, slices: 12, degree: 8, random: 0.2, redrawn: 0.05 },
    across,
  );
  const timeline = await fitTimeline(graphs);
  expect(timeline.k).toBe(5);
  expect(score(timeline)).toBeGreaterThan(0.93);
});

test.skipIf(withoutData)(
  'the divisions of English football keep their numbers through 56 seasons',
  async () => {
    const path = (end) => dataPath(`corpus/temporal/english_football.${end}.csv`);
    const timeline = await fitTimeline(await readTimeline(path('edges'), { time: 'time', weighted: true }));
    const rows = readFileSync(path('labels'), 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number));
    const found = rows.map(
      ([id, season]) => timeline.history(id).find(({ time }) => time === season).community,
    );
    expect(
      ami(
        rows.map((row) => row[2]),
        found,
      ),
    ).toBeCloseTo(1);
    expect(timeline.events).toEqual([]);
  },
);
