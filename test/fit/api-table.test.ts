// Holds the table of fits in docs/reference/api.md to what the calls take and give.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import * as blockfit from '../../lib/index.js';
import { range } from '../helpers.js';

const { graph } = await blockfit.sampleSbm({ sizes: [20, 20], meanDegree: 10, outInRatio: 0.1 });
const shop = await blockfit.sampleBipartite({
  rows: { sizes: [20, 20] },
  columns: { sizes: [20, 20] },
  connectivity: [
    [0.5, 0.05],
    [0.05, 0.5],
  ],
});
/** What each call needs before its options. */
const INPUTS = {
  fit: [graph],
  updateFit: [graph, await blockfit.fit(graph)],
  fitLayers: [{ one: graph, other: graph }],
  fitVectors: [range(40).map((i) => [10 * (i % 2) + Math.sin(i), Math.cos(i * i)])],
  fitOverlapping: [graph],
  fitTimeline: [[graph, graph]],
  fitBipartite: [shop.graph],
  fitCovariates: [graph, { school: blockfit.covariate.same(range(40).map((i) => i % 3)) }],
  fitGrouped: [graph],
  fitMixedMembership: [graph],
  modularityClustering: [graph],
  spectralClustering: [graph],
};
const calls = { ...blockfit };
const RUN_OPTIONS = ['seed', 'threads', 'signal', 'onProgress'];

const page = readFileSync(resolve(__dirname, '../../docs/reference/api.md'), 'utf8');
const section = page.split(/^## /m).find((text) => text.startsWith('What each fit takes and gives'));
const rows = Object.fromEntries(
  Array.from(section.matchAll(/^\| `(\w+)` +\|(.*)\|(.*)\|$/gm), ([, call, options, fields]) => [
    call,
    { options, fields },
  ]),
);

/** A cell lists names. `fit` stands for all those in its row, and the names after "without" are taken away. */
function listed(call: string, column: 'options' | 'fields'): string[] {
  const [added, removed = []] = rows[call][column]
    .split('without')
    .map((text) => Array.from(text.matchAll(/`(\w+)`/g), ([, name]) => name));
  return added
    .flatMap((name) => (name === 'fit' ? listed(name, column) : name))
    .filter((name) => !removed.includes(name));
}

test('the table has a row for every fit', () => {
  const fits = Object.keys(calls).filter((name) => /^fit|^updateFit$|Clustering$/.test(name));
  expect(Object.keys(rows).sort()).toEqual(fits.sort());
});

test.each(Object.keys(INPUTS))('%s takes exactly the options in its row', async (call) => {
  const { message } = await calls[call](...INPUTS[call], { unknown: 1 }).catch((error) => error);
  const taken = message.split('expected any of ')[1].split(', ');
  expect(taken.sort()).toEqual([...listed(call, 'options'), ...RUN_OPTIONS].sort());
});

test.each(Object.keys(INPUTS))('of all the fields in the table, %s gives those in its row', async (call) => {
  const result = await calls[call](...INPUTS[call], call === 'spectralClustering' ? { k: 2 } : {});
  const all = new Set(Object.keys(rows).flatMap((other) => listed(other, 'fields')));
  expect([...all].filter((name) => result[name] !== undefined).sort()).toEqual(listed(call, 'fields').sort());
});
