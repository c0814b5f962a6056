import { describe, expect, onTestFinished, test } from 'vitest';
import {
  fit,
  fitBipartite,
  fitLayers,
  fitVectors,
  Graph,
  readGraph,
  renderReport,
  sampleSbm,
} from '../../lib/index.js';
import { chart } from '../../lib/report/charting.js';
import { explorerCard } from '../../lib/report/drawing.js';
import { Atlas } from '../../lib/report/explorer/atlas.js';
import { Scene } from '../../lib/report/explorer/scene.js';
import { wholeView } from '../../lib/report/explorer/view.js';
import { summarize } from '../../lib/report/summary.js';
import { corpusNetwork, dataPath, publicNetwork, withoutData } from '../shared-data.js';
import { chromiumPath, launchChromium } from './chromium.mjs';

const [WIDTH, HEIGHT] = [708, 590];
const range = (count, of = (i) => i) => Array.from({ length: count }, (_, i) => of(i));
const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const nearestOf = (items, gapTo) => items.reduce((best, item) => (gapTo(item) < gapTo(best) ? item : best));

async function atlasOf(graph, result, options = {}) {
  return new Atlas((await chart(await summarize(graph, result, options), { scripts: false })).data);
}

/** The first screen of a tier, and what was painted on it. */
function sceneOf(atlas, tier = atlas.data.opening, own = {}) {
  const marks = [];
  const painter = {
    lines() {},
    dots(dots, _colour, opacity) {
      for (const dot of dots) if (dot.place || dot.node !== undefined) marks.push({ ...dot, opacity });
    },
    caption() {},
    widthOf: (text) => 8 * text.length,
    ...own,
  };
  return { scene: new Scene(atlas, wholeView(atlas, WIDTH, HEIGHT), { tier }, painter).paint(), marks };
}

/** Communities that are rings, with an edge for each link. Each of `coarser` gives a community's ancestor. */
function drawn(sizes, links, coarser = [], level = 0) {
  const labels = sizes.flatMap((size, block) => range(size, () => block));
  const starts = [0];
  for (const size of sizes) starts.push(starts.at(-1) + size);
  const edges = [
    ...labels.map((block, node) => [node, node + 1 < starts[block + 1] ? node + 1 : starts[block]]),
    ...links.map((ends) => ends.map((block) => starts[block])),
  ];
  const levels = [labels, ...coarser.map((ancestorOf) => labels.map(ancestorOf))].map((own) => ({
    labels: own,
  }));
  return [Graph.fromEdges(edges, { nodeCount: labels.length }), { ...levels[level], levels, level }];
}

const equal = (count, size) => range(count, () => size);
const path = (count) => range(count - 1, (i) => [i, i + 1]);
/** A square grid whose cells are numbered in no helpful order. */
const grid = (side) =>
  range(side * side)
    .flatMap((i) => [(i + 1) % side > 0 && [i, i + 1], i + side < side * side && [i, i + side]])
    .filter(Boolean)
    .map((ends) => ends.map((i) => (i * 7919) % (side * side)));
const halvings = (count) => range(count, (t) => (block) => block >> (t + 1));

function expectFilled(atlas) {
  const { marks } = sceneOf(atlas);
  for (const [axis, length] of [
    ['x', WIDTH],
    ['y', HEIGHT],
  ]) {
    const places = marks.map((mark) => mark[axis]).sort((a, b) => a - b);
    expect((places.at(-1) - places[0]) / length).toBeGreaterThan(0.75);
  }
}

function expectApart(atlas, tier) {
  const { scene } = sceneOf(atlas);
  const discs = atlas.data.tiers[tier].communities.map((_, block) => scene.discOf({ tier, block }));
  const touching = discs.filter((a, i) => discs.some((b, j) => j < i && distance(a, b) < 0.99 * (a.r + b.r)));
  expect(touching).toEqual([]);
}

/** The mean gap from a community to its closest, over that to all others, among the 100 largest. */
function linkedOverAny(atlas) {
  const { scene } = sceneOf(atlas);
  const tier = atlas.data.opening;
  const { communities } = atlas.data.tiers[tier];
  const discs = communities.map((_, block) => scene.discOf({ tier, block }));
  const gap = (a, b) => distance(a, b) - a.r - b.r;
  const ratios = communities.slice(0, 100).flatMap(({ closest }, block) => {
    const own = discs[block];
    const toAny = mean(discs.filter((other) => other !== own).map((other) => gap(own, other)));
    return closest.slice(0, 1).map(([other]) => gap(own, discs[other]) / toAny);
  });
  return mean(ratios);
}

function expectTitlesAtHome(atlas) {
  for (const tier of atlas.data.tiers.keys()) {
    const { scene, marks } = sceneOf(atlas, tier);
    if (tier === atlas.data.opening) expect(scene.titles.length).toBeGreaterThan(0);
    for (const title of scene.titles) {
      const under = nearestOf(marks, (mark) => distance(mark, title) - mark.r);
      expect(scene.blockUnder(under, title.place.tier)).toBe(title.place.block);
      expect(distance(under, title) - under.r).toBeLessThan(15);
      // So no other title lies over any corner of it.
      for (const dx of [1 - title.half, title.half - 1])
        for (const dy of [1 - title.rise, title.rise - 1])
          expect(scene.titleAt(title.x + dx, title.y + dy)).toBe(title.place);
    }
  }
}

describe('drawn graphs', () => {
  test.each([
    ['one community', () => drawn([1200], [])],
    ['two communities', () => drawn([700, 600], path(2))],
    ['three unlinked communities', () => drawn([500, 400, 300], [])],
    ['a giant and one crumb', () => drawn([2000, 3], path(2))],
    [
      'a giant and many crumbs',
      () =>
        drawn(
          [3000, ...equal(300, 3)],
          range(300, (i) => [0, i + 1]),
        ),
    ],
    ['thousands of islands', () => drawn([300, ...equal(3000, 2)], [])],
    ['levels that halve, shown at the top', () => drawn(equal(64, 20), path(64), halvings(5), 5)],
    ['levels of one child', () => drawn(equal(5, 300), path(5), [(b) => b, (b) => b, () => 0], 1)],
  ])('%s: the canvas is filled, and titles are at home', async (_, make) => {
    const atlas = await atlasOf(...make());
    expectFilled(atlas);
    for (const tier of [0, atlas.data.opening]) expectApart(atlas, tier);
    expectTitlesAtHome(atlas);
  });

  test.each([
    ['levels that halve', () => drawn(equal(64, 20), path(64), halvings(5))],
    [
      'levels that each add one community',
      () =>
        drawn(
          equal(16, 80),
          path(16),
          range(14, (t) => (block) => Math.max(0, block - t - 1)),
        ),
    ],
    ['a grid without levels', () => drawn(equal(400, 20), grid(20))],
    ['a small ring', () => drawn(equal(12, 8), [...path(12), [11, 0]])],
  ])('%s: linked communities are near', async (_, make) => {
    const atlas = await atlasOf(...make());
    expectFilled(atlas);
    expect(linkedOverAny(atlas)).toBeLessThan(0.4);
    expectTitlesAtHome(atlas);
  });

  test.each([0, 2])(
    'siblings stay together though all their links lead away, from level %d',
    async (level) => {
      const atlas = await atlasOf(...drawn(equal(300, 5), path(300), [(b) => b % 3, () => 0], level));
      const { scene } = sceneOf(atlas);
      const discs = atlas.data.tiers[0].communities.map(({ parent }, block) => ({
        ...scene.discOf({ tier: 0, block }),
        parent,
      }));
      const besideSibling = discs.map(
        (disc) => nearestOf(discs, (other) => distance(disc, other) || Infinity).parent === disc.parent,
      );
      expect(mean(besideSibling.map(Number))).toBeGreaterThan(0.85);
    },
  );

  test('a graph with more communities than the page holds has a disc for each that it does', async () => {
    const coarser = [(block) => block >> 1, (block) => block >> 12];
    const atlas = await atlasOf(...drawn(equal(60_000, 2), path(60_000), coarser));
    expectFilled(atlas);
    expectApart(atlas, 2);
    expect(sceneOf(atlas).marks).toHaveLength(50_000 + 5000);
  });

  test('a thousand small discs have titles, which are cut between names and keep off the buttons', async () => {
    const atlas = await atlasOf(...drawn(equal(1024, 50), grid(32)));
    expectTitlesAtHome(atlas);
    const [covered] = sceneOf(atlas).scene.titles;
    const texts = [];
    const { scene } = sceneOf(atlas, 0, { covered, caption: ({ text }) => texts.push(text) });
    expect(scene.titleAt(covered.x, covered.y)).toBeUndefined();
    expect(texts.join()).toContain(', …');
    expect(texts.join()).not.toMatch(/\d…/);
  });

  test('the map repeats, whatever the threads', async () => {
    const input = drawn(equal(144, 9), grid(12), halvings(3), 2);
    expect((await atlasOf(...input, { threads: 1 })).data).toEqual(
      (await atlasOf(...input, { threads: 3 })).data,
    );
  });

  test('what is not stable is pale, and only then does the hint say so', async () => {
    const atlas = await atlasOf(...drawn([6, 5, 4], path(3)));
    const pale = () => sceneOf(atlas).marks.flatMap(({ node, opacity }) => (opacity < 1 ? node : []));
    atlas.data.stability = equal(15, 90);
    expect(pale()).toEqual([]);
    expect(explorerCard(atlas).markup).not.toContain('pale');
    atlas.data.stability[2] = 40;
    atlas.data.tiers[0].communities[2].stability = 0.5;
    expect(pale()).toEqual([2, 11, 12, 13, 14]);
    expect(explorerCard(atlas).markup).toContain('pale');
  });
});

describe.skipIf(withoutData)('public networks', () => {
  const routes = { columns: [3, 5], header: false, largestComponent: true };
  const ego = () => corpusNetwork('overlap', 'fb_ego_348');
  const airlines = () => readGraph(dataPath('openflights-routes.dat'), routes);

  test.each([
    ['airline routes', airlines],
    ['Cora', () => publicNetwork('cora')],
    ['amazon_cds', () => corpusNetwork('big', 'amazon_cds')],
    ['fb_ego_348', ego],
  ])('%s fills the canvas by its links, with titles at home', async (_, read) => {
    const graph = await read();
    const atlas = await atlasOf(graph, await fit(graph));
    expectFilled(atlas);
    expect(linkedOverAny(atlas)).toBeLessThan(0.75);
    expectTitlesAtHome(atlas);
  });

  test.skipIf(!chromiumPath && !process.env.CI).each([
    ['airline routes', airlines],
    ['fb_ego_348', ego],
  ])('on %s, a click on a title opens it, and titles keep apart without scripts', async (_, read) => {
    const graph = await read();
    const result = await fit(graph);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const settings = { viewport: { width: 1200, height: 800 }, reducedMotion: 'reduce' };
    const [plain, page] = [await browser.newPage(settings), await browser.newPage(settings)];
    await plain.setContent(await renderReport(graph, result, { scripts: false }));
    const boxes = await plain.$$eval('.map .strong', (all) =>
      all.map((one) => one.getBoundingClientRect().toJSON()),
    );
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
    expect(boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)))).toEqual([]);

    await page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      globalThis.titles = new Map();
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
        if (this.font.startsWith('600')) titles.set(text, { x: x + 0.45 * this.measureText(text).width, y });
        fillText.call(this, text, x, y);
      };
    });
    await page.setContent(await renderReport(graph, result));
    await page.waitForFunction(() => titles.size > 3);
    for (const [text, position] of await page.evaluate(() => [...titles])) {
      await page.click('canvas', { position });
      expect(await page.textContent('h3')).toContain(text.replace('…', ''));
      await page.evaluate(() => titles.clear());
      await page.press('canvas', 'Escape');
      await page.waitForFunction((wanted) => titles.has(wanted) && titles.size > 3, text);
    }
  });
});

test('the subtitle says what was fitted', async () => {
  const subtitle = async (graph, result) =>
    (await renderReport(graph, result, { scripts: false })).match(/<\/h1><p>(.*?)<\/p>/)[1];
  const vectors = await fitVectors(range(80, (i) => [Math.sin(i) + 20 * (i % 2), Math.cos(3 * i) + 9]));
  expect(await subtitle(vectors.graph, vectors)).toMatch(
    /^\d+ communities among these 80 vectors\. [^.]*neighbours\.$/,
  );
  const { graph, labels } = await sampleSbm({ sizes: [30, 20], meanDegree: 8, outInRatio: 0.05 });
  const layered = await fitLayers({ calls: graph, mail: graph });
  expect(await subtitle(layered.graph, layered)).toContain('in this network of 2 layers');
  const [ring] = drawn([12], []);
  expect(await subtitle(ring, await fitBipartite(ring, { k: 2 }))).toContain('in this bipartite network');
  const shares = { offsets: [0, 1, 3, 4], indices: [0, 0, 1, 1], values: [1, 0.5, 0.5, 1] };
  expect(await subtitle(Graph.fromEdges(path(3)), { labels: [0, 0, 1], shares })).toMatch(
    /^2 overlapping communities/,
  );
  expect(await subtitle(graph, { labels })).toBe('2 communities in this undirected network.');
});
