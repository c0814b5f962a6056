import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  fitTimeline,
  Graph,
  loadFit,
  loadTimeline,
  placeNodes,
  readTimeline,
  saveFit,
  saveTimeline,
  updateFit,
} from '../../lib/index.js';
import { valueSections } from '../../lib/io/saved/contents.js';
import { sectionPieces } from '../../lib/io/saved/sections.js';
import { range } from '../helpers.js';
import { clique, givenTimeline, SPLITTING, team } from '../timelines.js';
import { expectFailure, fileOf } from './files.js';

const FIXTURE = join(__dirname, '../fixtures/saved/timeline-1.fit');
const graphs = [...SPLITTING, [], SPLITTING[9]].map((edges) => Graph.fromEdges(edges));
const timeline = await fitTimeline(graphs);

async function saved(value) {
  const path = fileOf('');
  await saveTimeline(path, value);
  return path;
}

test('version 1 stays readable', async () => {
  const loaded = await loadTimeline(FIXTURE);
  expect(loaded).toMatchObject({ k: 2, times: [2021, 2022, 2023], ids: ['Zoë', '007', 7, 'd', 'e', 'f'] });
  expect(loaded.slices.map(({ sizes }) => sizes)).toEqual([[3, 3], [], [3, 3]]);
  expect(loaded.flows).toContainEqual({ slice: 1, from: 0, to: null, count: 3 });
  expect(loaded.history('Zoë').map(({ time }) => time)).toEqual([2021, 2023]);
  expect(loaded.slices[2].memberships).toHaveLength(12);
});

test('a timeline comes back whole, with its empty slices and its histories', async () => {
  const loaded = await loadTimeline(await saved(timeline));
  expect(loaded).toStrictEqual({ ...timeline, slices: timeline.slices.map((slice) => ({ ...slice })) });
  expect(loaded.history('b3')).toEqual(timeline.history('b3'));
  expect(await loadTimeline(await saved(loaded))).toStrictEqual(loaded);
});

test('JSON keeps a timeline, loaded or not, and what it kept can be saved', async () => {
  const parsed = JSON.parse(JSON.stringify(timeline));
  expect(parsed.slices[0].labels).toEqual([...timeline.slices[0].labels]);
  for (const value of [timeline, parsed])
    expect(JSON.parse(JSON.stringify(await loadTimeline(await saved(value))))).toEqual(parsed);
});

test('a loaded slice is an ordinary result', async () => {
  const [own, loaded] = [timeline, await loadTimeline(await saved(timeline))].map(({ slices }) => slices[9]);
  const later = Graph.fromEdges([...SPLITTING[9], ['new', 'c0'], ['new', 'c1']]);
  expect(await updateFit(later, loaded)).toEqual(await updateFit(later, own));
  const nodes = [{ links: ['c0', 'c1'] }];
  expect(placeNodes(loaded, nodes)).toEqual(placeNodes(own, nodes));
});

test("names come back, and so does each slice's spelling of an id", async () => {
  const [, given] = givenTimeline([[[7, 'x']], [['7', 'x']]]);
  given.slices[0].nodeNames = ['Ann', 'Bob'];
  given.slices[1].nodeNames = ['Bob', 'Cy'];
  expect((await loadTimeline(await saved(given))).slices).toMatchObject(given.slices);
});

test('each id is stored once, and nothing is stored for each node and community', async () => {
  const sizeWith = async (count) => {
    const rows = range(3).flatMap((time) =>
      range(count).flatMap((i) => clique(team(`team ${i} no. `, 6)).map((edge) => [...edge, time])),
    );
    const bytes = readFileSync(
      await saved(await fitTimeline(await readTimeline(rows, { time: 2 }), { k: count })),
    );
    expect(bytes.toString('latin1').split('team 0 no. 0')).toHaveLength(2);
    return bytes.length;
  };
  expect(await sizeWith(40)).toBeLessThan(4 * (await sizeWith(10)));
});

test('saveFit saves a timeline as one, and each loader names the other', async () => {
  const [bare, withSlices, ofFit] = [fileOf(''), fileOf(''), fileOf('')];
  await saveFit(bare, timeline);
  await saveFit(withSlices, graphs, timeline);
  await saveFit(ofFit, graphs[0], timeline.slices[0]);
  const expected = readFileSync(await saved(timeline));
  expect([bare, withSlices].map((path) => readFileSync(path).equals(expected))).toEqual([true, true]);
  await expectFailure(loadFit(bare), 'PARSE_ERROR', /is a saved timeline.*loadTimeline/);
  await expectFailure(loadTimeline(ofFit), 'PARSE_ERROR', /is a saved fit.*loadFit/);
});

test('what is no timeline is not saved', async () => {
  await expectFailure(
    saved(timeline.slices[0]),
    'INVALID_ARGUMENT',
    /timeline to be a result of fitTimeline/,
  );
  await expectFailure(saved({ ...timeline, times: [] }), 'INVALID_ARGUMENT', /timeline\.times/);
  await expectFailure(saved({ ...timeline, k: 1 }), 'INVALID_ARGUMENT', /timeline\.slices\[0\]\.labels/);
});

test('damaged files and later versions are refused', async () => {
  const bytes = readFileSync(FIXTURE);
  for (let at = 1; at < bytes.length; at += 97) {
    await expectFailure(loadTimeline(fileOf(bytes.subarray(0, at))), 'PARSE_ERROR', /truncated/);
    const changed = bytes.map((byte, i) => (i === at ? byte ^ 0x41 : byte));
    await expectFailure(loadTimeline(fileOf(changed)), 'PARSE_ERROR', /damaged|not a saved timeline/);
  }
  await expectFailure(loadTimeline(fileOf(bytes.with(12, 2))), 'PARSE_ERROR', /version 2.*update blockfit/);
  for (const head of [null, {}, { slices: 3 }, { slices: 0, ids: [5] }]) {
    const sections = valueSections(head, 'head');
    const path = fileOf(Buffer.concat([...sectionPieces(sections.length, sections, 'timeline')]));
    await expectFailure(loadTimeline(path), 'PARSE_ERROR', /damaged/);
  }
});
