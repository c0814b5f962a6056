import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  fitBipartite,
  fit as fitBlocks,
  Graph,
  loadFit,
  modularityClustering,
  renderReport,
  sampleSbm,
  saveFit,
  spectralClustering,
} from '../../lib/index.js';
import { chart } from '../../lib/report/charting.js';
import { Atlas } from '../../lib/report/explorer/atlas.js';
import { density, summarize } from '../../lib/report/summary.js';
import { expectFailure, fileOf } from '../io/files.js';

const headings = (page) =>
  Array.from(page.split('</main>')[0].matchAll(/<h2>(.*?)<\/h2>/g), (match) => match[1]);
const { graph, labels } = await sampleSbm({ sizes: [30, 20], meanDegree: 6, outInRatio: 0.2 });
const ALWAYS = ['Adjacency matrix', 'Connectivity', 'Sizes'];

function denseMatrix(source) {
  const rows = source.ids.map(() => new Float64Array(source.nodeCount));
  const edges = source.edges();
  edges.source.forEach((from, i) => {
    rows[from][edges.target[i]] = edges.weight[i];
    if (!source.directed) rows[edges.target[i]][from] = edges.weight[i];
  });
  return rows;
}

test('bins and densities agree with the dense matrix', async () => {
  const node = fc.nat(1000);
  const edges = fc.array(fc.tuple(node, node, fc.integer({ min: 1, max: 5 })), {
    minLength: 100,
    maxLength: 600,
  });
  const property = fc.asyncProperty(
    fc.constantFrom(9, 407),
    edges,
    fc.boolean(),
    async (n, list, directed) => {
      const source = Graph.fromEdges(
        list.map(([a, b, weight]) => [a % n, b % n, weight]),
        { nodeCount: n, directed, weighted: true },
      );
      const blocks = source.ids.map((i) => (i * i) % 7);
      const groups = blocks.map((block) => block % 2);
      const summary = await summarize(source, { labels: blocks, k: 7, groups }, {});
      const matrix = denseMatrix(source);
      const mean = (rows, columns) => {
        const pairs = rows.flatMap((i) => columns.filter((j) => j !== i).map((j) => matrix[i][j]));
        return pairs.reduce((a, b) => a + b, 0) / pairs.length;
      };
      const { bins, cells, tier } = summary;
      const placeOf = (i) => tier.order.indexOf(tier.labels.indexOf(blocks[i]));
      const order = source.ids.toSorted(
        (a, b) => placeOf(a) - placeOf(b) || source.degrees[b] - source.degrees[a],
      );
      expect(order.filter((i, at) => groups[i] !== groups[order[at - 1]])).toHaveLength(2);
      const binned = Array.from({ length: bins }, (_, b) =>
        order.slice(Math.floor((b * n) / bins), Math.floor(((b + 1) * n) / bins)),
      );
      expect([...cells]).toEqual(binned.flatMap((rows) => binned.map((columns) => mean(rows, columns) || 0)));
      const members = tier.labels.map((block) => order.filter((i) => blocks[i] === block));
      for (const [a, rows] of members.entries()) {
        expect(members.map((_, b) => density(summary, a, b))).toEqual(
          members.map((columns) => mean(rows, columns)),
        );
      }
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 6 });
});

test('shows the parts that each kind of result has', async () => {
  const fitted = await fitBlocks(graph, { k: 2, method: 'bp' });
  const page = await renderReport(graph, fitted);
  expect(headings(page)).toEqual([...ALWAYS, 'Convergence', 'Least certain nodes']);
  const path = fileOf('');
  await saveFit(path, graph, fitted);
  expect(await renderReport(graph, await loadFit(path, graph), { threads: 1 })).toBe(page);
  for (const result of [await spectralClustering(graph, { k: 2 }), await modularityClustering(graph)])
    expect(headings(await renderReport(graph, result))).toEqual(ALWAYS);
  expect(headings(await renderReport(graph, { labels, groups: labels }))).toEqual(['Hierarchy', ...ALWAYS]);
  const ring = Graph.fromEdges(Array.from({ length: 12 }, (_, i) => [i, (i + 1) % 12]));
  expect(headings(await renderReport(ring, await fitBipartite(ring, { k: 2 })))).toContain(
    'Convergence of the columns',
  );
});

test('says how K was chosen', async () => {
  const result = await fitBlocks(graph, { k: 'auto' });
  const page = await renderReport(graph, result);
  expect(headings(page)).toContain('Number of communities');
  expect(page).toContain(`${result.selection.better} scores are better`);
});

test('lists the least certain nodes first', async () => {
  const memberships = [...labels].flatMap((label, i) =>
    label ? [i / 200, 1 - i / 200] : [1 - i / 200, i / 200],
  );
  const page = await renderReport(graph, { labels, memberships });
  expect(Array.from(page.matchAll(/class="name">(\d+)/g), (match) => Number(match[1]))).toEqual([
    49, 48, 47, 46, 45, 44, 43, 42,
  ]);
  expect(page).toContain('29 of 50 nodes have under 90%');
});

test.each([
  [0.2, /2 communities is consistent.*p = 0\.2, calibrated on 50 simulated/],
  [1e-9, /2 communities does not explain.*p &#60; 0\.001/],
])('puts p = %d in words', async (pValue, words) => {
  const test = { test: 'deviation', statistic: 2, pValue, bootstrap: 50, k: 2, warnings: [] };
  expect(await renderReport(graph, { labels }, { test })).toMatch(words);
});

test('leads with findings, shows names, changes and layers, and builds nothing large', async () => {
  const gapped = labels.map((label) => 900 * label);
  const result = {
    labels: gapped,
    k: 901,
    confidence: Array.from(labels, () => 0.5),
    names: ['Sales'],
    levels: [{ labels: gapped }, { labels: labels.map(() => 0) }],
    level: 0,
    changes: {
      moved: ['ann'],
      added: [],
      removed: [],
      born: [900],
      ended: [],
      merged: [],
      split: [{ from: 0, into: [0, 900] }],
    },
    layers: [{ name: 'calls', edgeCount: 7, gain: 12.5, share: 1 }],
  };
  for (const name of ['memberships', 'connectivity'])
    Object.defineProperty(result, name, { get: () => expect.unreachable() });
  const page = await renderReport(graph.withAttribute('side', labels), result, { scripts: false });
  expect(headings(page)).toEqual([
    'Hierarchy',
    'Attributes',
    'Changes',
    'Layers',
    ...ALWAYS,
    'Least certain nodes',
  ]);
  expect(Array.from(page.matchAll(/class="title">(.*?)</g), (match) => match[1])).toEqual([
    'Sales',
    'side 1',
  ]);
  for (const words of ['2 communities in', 'No. 900', 'Splits', 'calls']) expect(page).toContain(words);
  expect(page.replace(/<[^>]*>/g, '')).toContain('Sales into Sales + side 1');
  expect(page).not.toContain('<script');
  expect(await renderReport(graph, result, { level: 1, scripts: false })).toContain('1 community in');
});

test('linked communities are neighbours in the matrices', async () => {
  const chain = [0, 3, 1, 4, 2];
  const connectivity = chain.map((_, a) =>
    chain.map((_, b) => [0.5, 0.05][Math.abs(chain.indexOf(a) - chain.indexOf(b))] ?? 0),
  );
  const sample = await sampleSbm({ sizes: [40, 35, 30, 25, 20], connectivity });
  expect((await summarize(sample.graph, { labels: sample.labels }, {})).tier.order).toEqual(chain);
});

test('on the map, communities keep apart and hold their members', async () => {
  const sample = await sampleSbm({ nodeCount: 1500, k: 150, meanDegree: 8, outInRatio: 0.01 });
  const levels = [{ labels: sample.labels }, { labels: sample.labels.map((label) => label % 2) }];
  const atlas = new Atlas(
    (await chart(await summarize(sample.graph, { ...levels[0], levels }, {}), {})).data,
  );
  for (const [tier, { communities }] of atlas.data.tiers.entries()) {
    for (const [block, { disc, size }] of communities.entries()) {
      const gapTo = ([x, y]) => Math.hypot(x - disc[0], y - disc[1]) - disc[2];
      const inside = [...atlas.data.names.keys()].filter((node) => gapTo(atlas.pointOf(node)) < 1);
      expect(inside.filter((node) => atlas.blockOf(node, tier) === block)).toHaveLength(size);
      // A coarser community is a region, and its disc only frames it.
      if (tier === 0) expect(inside).toHaveLength(size);
    }
  }
  const { source, target } = sample.graph.edges();
  const named = [...atlas.ends].flatMap((node, i) =>
    i % 2
      ? []
      : [node, atlas.ends[i + 1]]
          .map((end) => atlas.data.names[end])
          .sort((a, b) => a - b)
          .join(' '),
  );
  expect(named.sort()).toEqual(Array.from(source, (from, i) => `${from} ${target[i]}`).sort());
});

test('a million nodes with names that do not compress stay under 10 MB', async () => {
  const n = 1_000_000;
  const source = new Uint32Array(n).map((_, i) => i);
  const scrambled = (i) => Math.imul(i, i ^ 0x9e3779b1) >>> 0;
  const large = Graph.fromEdges({ source, target: source.map((i) => scrambled(i) % n) }, { nodeCount: n });
  const named = large.withAttribute(
    'name',
    Array.from(source, (i) => scrambled(i).toString(36) + scrambled(i + n).toString(36)),
  );
  const page = await renderReport(named, { labels: source.map((i) => i % 5000) }, { nodeLabel: 'name' });
  expect(page).toContain('5,000 communities');
  expect(Buffer.byteLength(page)).toBeLessThan(1e7);
});

test('names bad input, and can be aborted', async () => {
  await expectFailure(renderReport(graph, { labels }, { titel: '' }), 'INVALID_ARGUMENT', /titel/);
  await expectFailure(
    renderReport(graph, { labels }, { test: { test: 'spectral', statistic: 1 } }),
    'INVALID_ARGUMENT',
    /pValue/,
  );
  await expectFailure(
    renderReport(graph, { labels, coefficients: [{}] }),
    'INVALID_ARGUMENT',
    /coefficients\[0\]/,
  );
  const crossed = [{ labels }, { labels: labels.map((_, i) => i % 2) }];
  await expectFailure(
    renderReport(graph, { labels, levels: crossed }),
    'INVALID_ARGUMENT',
    /levels\[1\] divides/,
  );
  const stop = new AbortController();
  await expectFailure(
    renderReport(graph, { labels }, { signal: stop.signal, onProgress: () => stop.abort() }),
    'ABORTED',
    /aborted/,
  );
});
