import fc from 'fast-check';
import { expect, test } from 'vitest';

import { ami, describeCommunities, Graph, modularityClustering, sampleSbm } from '../../lib/index.js';
import { expectFailure } from '../io/files.js';
import { publicNetwork, withoutData } from '../shared-data.js';

const { graph, labels } = await sampleSbm({ sizes: [120, 100, 80], meanDegree: 8, outInRatio: 0.1 });
const noise = (node, salt = 0) => (Math.abs(Math.sin(node * 12.9898 + salt * 78.233)) * 43758.5453) % 1;
const having = (columns) =>
  Object.entries(columns).reduce(
    (own, [name, value]) => own.withAttribute(name, Array.from(labels, value)),
    graph,
  );
const titles = ({ communities }) => communities.map(({ title }) => title);

test('sizes, shares, leaders, bridges and neighbours agree with a count over the edges', async () => {
  const node = fc.nat(23);
  const edges = fc.array(fc.tuple(node, node, fc.integer({ min: 1, max: 9 })), { maxLength: 120 });
  const blocks = fc.array(fc.constantFrom(0, 2, 3, 900), { minLength: 24, maxLength: 24 });
  const property = fc.asyncProperty(edges, blocks, fc.boolean(), async (list, own, directed) => {
    const source = Graph.fromEdges(list, { nodeCount: 24, directed, weighted: true });
    const ends = list
      .filter(([a, b]) => a !== b)
      .flatMap(([a, b, w]) => [
        [a, b, w],
        [b, a, w],
      ]);
    const weigh = (keep) => ends.filter(([a, b]) => keep(a, b)).reduce((sum, end) => sum + end[2], 0);
    const best = (items, key) => items.toSorted((a, b) => key(b) - key(a)).slice(0, 5);
    const { communities } = await describeCommunities(source, { labels: own });
    expect(communities.map(({ label }) => label)).toEqual([...new Set(own)].sort((a, b) => a - b));
    for (const { label, size, innerShare, leaders, bridges, closest } of communities) {
      const members = source.ids.filter((i) => own[i] === label);
      const total = weigh((a) => own[a] === label);
      const shared = (other) => weigh((a, b) => own[a] === label && own[b] === other);
      const inner = (i) => weigh((a, b) => a === i && own[b] === label);
      const outer = (i) => source.degrees[i] - inner(i);
      const isCohesive = shared(label) / total > total / weigh(() => true);
      expect([size, innerShare]).toEqual([members.length, shared(label) / total || 0]);
      expect(leaders).toEqual(best(members, (i) => 1e4 * isCohesive * inner(i) + source.degrees[i]));
      expect(bridges).toEqual(best(members.filter(outer), outer));
      const others = [...new Set(own)].filter((other) => other !== label && shared(other));
      expect(closest.map(({ weight }) => weight)).toEqual(best(others, shared).map(shared));
      for (const close of closest) expect(close.share).toBe(shared(close.label) / total);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 40 });
});

test('attributes are scored against chance, best first', async () => {
  const source = having({
    coin: (_, i) => noise(i) < 0.5,
    serial: (_, i) => i,
    email: (_, i) => `${i}@example.org`,
    pair: (_, i) => `p${i % 150}`,
    same: () => 'x',
    none: () => null,
    blurred: (label, i) => 'abc'[noise(i, 1) < 0.8 ? label : i % 3],
    halfKnown: (label, i) => (i % 2 ? null : label),
    team: (label) => ['red', 'green', 'blue'][label],
  });
  const { attributes, communities } = await describeCommunities(source, { labels });
  const row = Object.fromEntries(attributes.map((own) => [own.name, own]));
  expect(attributes.slice(0, 3).map(({ name }) => name)).toEqual(['team', 'blurred', 'halfKnown']);
  expect(row.team.score).toBeCloseTo(1, 12);
  expect(row.blurred.score).toBeCloseTo(ami(labels, source.attribute('blurred')), 12);
  expect(row.halfKnown).toMatchObject({ score: expect.closeTo(0.5, 12), missing: 150, distinct: 3 });
  for (const name of ['serial', 'email']) expect(row[name]).toMatchObject({ score: 0, kind: 'identifier' });
  for (const name of ['coin', 'pair', 'same', 'none']) expect(row[name].score).toBeLessThan(0.03);
  expect(titles({ communities })).toEqual(['team red', 'team green', 'team blue']);
  expect(communities[1].marks[0]).toMatchObject({
    attribute: 'team',
    values: ['green'],
    share: 1,
    elsewhere: 0,
  });
});

test('measurements are read as ranges, and codes as categories', async () => {
  const source = having({ age: (label, i) => 20 + 20 * label + 10 * noise(i) });
  const { attributes, communities } = await describeCommunities(source, { labels });
  expect(attributes[0].kind).toBe('ranges');
  expect(attributes[0].score).toBeGreaterThan(0.6);
  for (const { label, title, marks } of communities) {
    expect(title).toMatch(/^age [\d.]+–[\d.]+$/);
    for (const end of marks[0].range) expect(Math.floor(end / 10)).toBe(2 + 2 * label);
  }
  const coded = having({ room: (label, i) => label + 3 * (i % 2) });
  expect(titles(await describeCommunities(coded, { labels }))[1]).toBe('room 1 or 4');
});

test('unrelated attributes seldom mark a community', async () => {
  const columns = Array.from({ length: 100 }, (_, salt) => [
    `x${salt}`,
    (_, i) => (salt % 2 ? noise(i, salt) : 'abcde'[Math.floor(5 * noise(i, salt))]),
  ]);
  const { communities } = await describeCommunities(having(Object.fromEntries(columns)), { labels });
  expect(communities.flatMap(({ marks }) => marks).length).toBeLessThanOrEqual(5);
});

test('titles differ, and come from names, marks or leaders', async () => {
  const source = having({ adult: (label) => label > 0, nick: (_, i) => `n${i}` });
  const described = await describeCommunities(source, { labels }, { nodeLabel: 'nick' });
  const lead = (label) => `n${described.communities[label].leaders[0]}`;
  expect(titles(described)).toEqual(['not adult', `adult (${lead(1)})`, `adult (${lead(2)})`]);
  const { communities } = await describeCommunities(graph, { labels, names: [null, 'Sales'] });
  expect(titles({ communities }).slice(0, 2)).toEqual([
    `nodes ${communities[0].leaders.slice(0, 3).join(', ')}`,
    'Sales',
  ]);
});

test('a signed graph is described by its positive edges', async () => {
  const signed = Graph.fromEdges(
    [
      ['a', 'b', 2],
      ['c', 'd', 1],
      ['a', 'c', -5],
      ['b', 'd', 1],
    ],
    { signed: true },
  );
  const [first] = (await describeCommunities(signed, { labels: [0, 0, 1, 1] })).communities;
  expect(first).toMatchObject({ innerShare: 0.8, bridges: ['b'], closest: [{ label: 1, weight: 1 }] });
});

test('describes any level, the same at any thread count, and names bad input', async () => {
  const result = { labels, level: 0, levels: [{ labels }, { labels: labels.map((label) => label >> 1) }] };
  const coarse = await describeCommunities(graph, result, { level: 1 });
  expect(coarse.communities.map(({ size }) => size)).toEqual([220, 80]);
  expect(await describeCommunities(graph, result, { level: 1, threads: 1 })).toEqual(coarse);
  await expectFailure(describeCommunities(graph, { labels }, { level: 1 }), 'INVALID_ARGUMENT', /one level/);
  await expectFailure(
    describeCommunities(graph, result, { nodeLabel: 'x' }),
    'INVALID_ARGUMENT',
    /nodeLabel/,
  );
  await expectFailure(
    describeCommunities(graph, result, { signal: AbortSignal.abort() }),
    'ABORTED',
    /abort/,
  );
  const empty = await describeCommunities(Graph.fromEdges([]), { labels: [] });
  expect(empty).toEqual({ communities: [], attributes: [] });
});

test.skipIf(withoutData)('in a school, a community that is mostly one grade is named after it', async () => {
  const school = publicNetwork('addhealth7');
  const result = await modularityClustering(school);
  const { attributes, communities } = await describeCommunities(school, result);
  expect(attributes[0].name).toBe('grade');
  const dominated = communities.flatMap(({ label, title, size }) => {
    const grades = school.attribute('grade').filter((_, node) => result.labels[node] === label);
    const grade = grades.find((own) => grades.filter((other) => other === own).length > (2 / 3) * size);
    return grade ? [[title, grade]] : [];
  });
  expect(dominated.length).toBeGreaterThanOrEqual(4);
  for (const [title, grade] of dominated) expect(title).toMatch(new RegExp(`^grade .*\\b${grade}\\b`));
});
