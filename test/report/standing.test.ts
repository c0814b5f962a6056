// What a report says of updates, and of how sure a result is.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  assessStability,
  fit,
  Graph,
  loadFit,
  plainFit,
  renderReport,
  sampleSbm,
  saveFit,
  updateFit,
} from '../../lib/index.js';
import { percent, shortShare } from '../../lib/report/words.js';
import { shell } from '../cli/shell.js';
import { edgeList } from '../fit/networks.js';
import { expectFailure, range } from '../helpers.js';
import { fileOf } from '../io/files.js';
import { moving } from './moving.js';

const textOf = async (graph, result, options = {}): Promise<string> =>
  (await renderReport(graph, result, { ...options, scripts: false })).replace(/<[^>]*>/g, '');

test('an update says who went from where to where, also once saved, and an older one what it knows', async () => {
  const { later, previous } = moving();
  const result = await updateFit(later, previous);
  expect(result.changes).toMatchObject({ moved: ['a0'], movedFrom: [0] });
  const text = await textOf(later, result);
  expect(text).toContain('This is an update of an earlier fit, with 1 node moved, 1 added, 1 removed.');
  expect(text).toContain('From Ants to Bees · 1 nodea0');
  const path = fileOf('');
  await saveFit(path, later, result);
  expect(await textOf(later, await loadFit(path, later))).toBe(text);
  const older = JSON.parse(
    JSON.stringify(plainFit(result), (key, value) => (key === 'movedFrom' ? undefined : value)),
  );
  expect(await textOf(later, older)).toMatch(/does not say where the nodes came from.*To Bees · 1 nodea0/);
});

test('every level of an update has its own moves', async () => {
  const k = 16;
  const connectivity = range(k).map((a) =>
    range(k).map((b) => (a === b ? 0.6 : a >> 2 === b >> 2 ? 0.06 : 0.001)),
  );
  const { graph } = await sampleSbm({ sizes: range(k).map(() => 25), connectivity });
  const before = await fit(graph, { maxChildren: 4 });
  const edges = edgeList(graph).filter((edge) => !edge.includes(0));
  const later = Graph.fromEdges([...edges, ...range(15).map((i) => [0, 399 - i])], { nodeCount: 400 });
  const result = await updateFit(later, before);
  expect(result.levels.length).toBeGreaterThan(1);
  for (const [level, { changes }] of result.levels.entries()) {
    const { keys, labels } = before.levels[level];
    expect(changes).toMatchObject({ moved: [0], movedFrom: [keys[labels[0]]] });
    expect(await textOf(later, result, { level })).toContain(`with 1 node moved on level ${level}.`);
    expect(await textOf(later, result, { level })).toMatch(
      new RegExp(`on level ${level}\\.Nodes moved 1From nodes .* to nodes .* · 1 node0`),
    );
  }
});

test('a key is explained where it is shown', async () => {
  const { later } = moving();
  const labels = range(24).map((i) => i >> 3);
  const changes = { moved: [], added: [], removed: [], born: [], ended: [], split: [], merged: [] };
  const coarse = { labels: labels.map(() => 0), keys: [4], changes: { born: [], ended: [9], changed: [] } };
  const result = { labels, level: 0, levels: [{ labels }, coarse], changes };
  expect(await textOf(later, result, { level: 1 })).toMatch(/goes by its key.*\(key 9\)/);
  expect(await textOf(later, result)).not.toContain('its key');
});

test('a community counts the nodes that were placed in it by a guess', async () => {
  const edges = [...edgeList(moving().later), [24, 25]];
  const graph = Graph.fromEdges(edges, { nodeCount: 29 });
  const result = await fit(graph, { k: 3 });
  const guessedIn = async (own): Promise<number> =>
    [...(await textOf(graph, own)).matchAll(/(\d+) guessed/g)].reduce((sum, [, n]) => sum + Number(n), 0);
  expect(result.warnings.join()).toContain('5 nodes');
  expect(await guessedIn(result)).toBe(5);
  expect(await guessedIn({ labels: result.labels })).toBe(0);
  expect(
    await guessedIn(await fit(graph, { k: 3, fixed: range(29).map((i) => (i === 28 ? 0 : null)) })),
  ).toBe(4);
});

test('the first screen gives stability, or else whether the model fits', async () => {
  const { graph, labels } = await sampleSbm({ sizes: [60, 60, 60], meanDegree: 14, outInRatio: 0.02 });
  const result = await fit(graph);
  expect(await textOf(graph, result)).toContain('The model fits this network');
  expect(await textOf(graph, { ...result, modelFits: false })).toContain('The model does not fit');
  expect(await textOf(graph, { labels })).toContain('does not say how sure it is');
  const stability = await assessStability(graph, result, { runs: 2 });
  const text = await textOf(graph, result, { stability });
  expect(text).toMatch(/3 of 3 communities are stable in 2 refits.*No\. 0 · stability 1\.00/s);
  expect(await textOf(graph, { ...result, stability })).toBe(text);
  await expectFailure(
    () => renderReport(graph, { labels: labels.map(() => 0) }, { stability }),
    'INVALID_ARGUMENT',
    /stability.*assessStability/,
  );
});

test('the command line reports the stability of any level', async () => {
  const sh = shell();
  await sh.ok('sample -n 400 -k 8 --mean-degree 20 --out-in-ratio 0.01 -o g.csv');
  for (const level of [0, 1]) {
    await sh.ok(
      `fit g.csv --max-children 4 --runs 2 --level ${level} --no-test --no-scripts --report r.html`,
    );
    expect(sh.read('r.html')).toMatch(/stable<\/strong> in 2 refits/);
  }
});

test('names in backticks are code, unless they are in the user’s text', async () => {
  const warnings = ["A node's `k` and 'a`b`c', `<i>`"];
  expect(
    await renderReport(moving().later, { labels: range(24).map(() => 0), warnings }, { scripts: false }),
  ).toContain('s <code>k</code> and &#39;a`b`c&#39;, <code>&#60;i&#62;</code>');
});

test('a share reads the same in the explorer as in the cards', () => {
  const shares = fc.oneof(
    fc.double({ min: 0, max: 1, noNaN: true }),
    fc.nat(20_000).map((i) => i / 20_000),
  );
  fc.assert(
    fc.property(shares, (share) => percent(shortShare(share)) === percent(share)),
    { seed: 1, numRuns: 5000 },
  );
});
