import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawCategories, drawVectors, drawWords, shuffled, uniforms } from '../../bench/drawn-features.mjs';
import { ami, fit, fitLayers, Graph, placeNodes, sampleSbm } from '../../lib/index.js';
import { range } from '../helpers.js';
import { reloaded } from './networks.js';
import { situation } from './situations.js';

const DRAWS = {
  words: (labels, k, seed = 1) =>
    drawWords(labels, { length: 12, vocabulary: 20 * k, own: 20, signal: 0.7, seed }),
  vectors: (labels, _, seed = 1) => drawVectors(labels, { length: 16, spread: 1.5, seed }),
  categories: (labels, k, seed = 1) => drawCategories(labels, { k, signal: 1, seed }),
};

function picker(seed) {
  const next = uniforms(seed);
  return (count) => Math.floor(next() * count);
}

/** Dense groups of 15 nodes, with `strays` edges at random. */
function clumps(count, strays) {
  const pick = picker(3);
  const nodeCount = 15 * count;
  const inner = range(7 * nodeCount).map((i) => [i % nodeCount, (i % nodeCount) - (i % 15) + pick(15)]);
  return Graph.fromEdges([...inner, ...range(strays).map(() => [pick(nodeCount), pick(nodeCount)])], {
    nodeCount,
  });
}

describe.each(Object.entries(DRAWS))('%s', (_, draw) => {
  test('count if only one side of a two-mode graph has them', async () => {
    const pick = picker(1);
    const topics = range(300).map((item) => item % 3);
    const edges = range(4800).map((i) => [300 + (i % 600), pick(2) ? 3 * pick(100) + (i % 3) : pick(300)]);
    const graph = Graph.fromEdges(edges, { nodeCount: 900 });
    const fitWith = (values) => fit(graph, { features: { own: range(900).map((i) => values[i] ?? null) } });
    const values = draw(topics, 3);
    const result = await fitWith(values);
    expect(result.features[0].gain).toBeGreaterThan(100);
    expect(ami(topics, result.labels.slice(0, 300))).toBeGreaterThan(0.9);
    expect((await fitWith(shuffled(values))).features[0].gain).toBe(0);
  });

  test.each([1, 3])('that follow only the order of the nodes stay out beside %d hubs', async (hubs) => {
    for (const seed of [1, 2, 3]) {
      const pick = picker(seed);
      const spokes = range(hubs).flatMap((hub) => range(500).map((node) => [100 * hub, node]));
      const others = range(150 * seed).map(() => [pick(500), pick(500)]);
      const topics = range(500).map((node) => Math.floor(node / 100));
      const graph = Graph.fromEdges([...spokes, ...others], { nodeCount: 500 });
      expect((await fit(graph, { features: { own: draw(topics, 5, seed) } })).features[0].gain).toBe(0);
    }
  });

  test.each([
    ['topics of unequal size', 60, 400, (clump) => Math.floor(4 * (clump / 60) ** 2)],
    ['clumps without any link', 60, 0, (clump) => clump % 5],
    ['more topics than features can propose', 450, 1000, (clump) => clump % 150],
  ])('guide the merges down to k, for %s', async (_name, count, strays, topicOf) => {
    const topics = range(15 * count).map((node) => topicOf(Math.floor(node / 15)));
    const k = new Set(topics).size;
    const result = await fit(clumps(count, strays), { k, features: { own: draw(topics, k) } });
    expect(ami(topics, result.labels)).toBeGreaterThan(0.97);
    expect(result.levels[0].sizes.length).toBeGreaterThan(count / 2);
  });
});

test('features that told nothing leave the labels alone, whatever the options', async () => {
  let silent = 0;
  const starts = fc.constantFrom('auto', 'auto', 'labels', 'scp', 'modularity');
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat(99_999)), starts, fc.boolean(), async (seed, start, hasRuns) => {
      const { subject, options: drawn, nodeCount } = situation(seed);
      const run = subject instanceof Graph ? fit : fitLayers;
      const init = start === 'labels' ? range(nodeCount).map((node) => node % (drawn.k ?? 2)) : start;
      const options = { ...drawn, init, runs: hasRuns ? 3 : undefined };
      // A named start may refuse the graph.
      const plain = await run(subject, options).catch(({ code }) => expect(code).toBe('INVALID_ARGUMENT'));
      fc.pre(plain !== undefined);
      // Features that follow the blocks a little may pass the test, and yet tell nothing in the end.
      const pick = picker(seed);
      const topics = Array.from(plain.labels, (label) => (pick(4) < seed % 3 ? label % 3 : pick(3)));
      const own = Object.values(DRAWS)[(seed >> 2) % 3](topics, 3, seed);
      const result = await run(subject, { ...options, features: { own } });
      if (!result.warnings.join().includes('told nothing')) return;
      silent++;
      for (const field of ['labels', 'levels', 'confidence']) expect(result[field]).toEqual(plain[field]);
    }),
    { seed: 1, numRuns: 400, endOnFailure: true },
  );
  expect(silent).toBeGreaterThan(150);
}, 120_000);

describe('vectors of zeros', async () => {
  const { graph, labels } = await sampleSbm({ nodeCount: 600, k: 3, meanDegree: 6, outInRatio: 0.2 });
  const pick = picker(1);
  const zeroed = (rows) => rows.map((row, node) => (node % 4 === 3 ? row.map(() => 0) : row));
  const rowsOf = (width, at) => Array.from(labels, (label) => range(width).map((i) => at(label, i)));

  test.each([
    ['embeddings', DRAWS.vectors(labels).map((row) => row.map((value) => value + 5))],
    ['places', rowsOf(2, (label) => 40 + label + pick(100) / 99)],
    ['long rows of counts', rowsOf(60, (label, i) => pick(i % 3 === label ? 4 : 2))],
  ])('among %s are missing, with a warning, and so for new nodes', async (_, rows) => {
    const result = await fit(graph, { features: { at: zeroed(rows) } });
    const nulls = await fit(graph, { features: { at: rows.map((row, i) => (i % 4 === 3 ? null : row)) } });
    expect([result.labels, result.features]).toEqual([nulls.labels, nulls.features]);
    expect(result.warnings.join()).toMatch(/'at' is all zeros for 150 nodes, such as 3,/);
    const copy = await reloaded(graph, result);
    const placed = (at) => placeNodes(copy, [{ links: [0, 1], features: { at } }]);
    expect(placed(zeroed(rows)[3])).toEqual(placed(null));
  });

  test.each([
    ['short rows of counts', rowsOf(3, (label, i) => 1 + pick(i === label ? 9 : 3))],
    ['flags', rowsOf(40, (label, i) => Number(i === 10 * label + pick(10)))],
    ['sparse amounts', rowsOf(5, (label, i) => (i === label ? 0.5 + pick(9) : 0))],
    ['single numbers', rowsOf(1, (label) => label + 0.5)],
  ])('among %s are values', async (_, rows) => {
    const { warnings } = await fit(graph, { features: { at: zeroed(rows) } });
    expect(warnings.join()).not.toMatch(/zeros/);
  });

  const filled = (rows, value) => rows.map((row, node) => (node % 50 === 3 ? row.map(() => value) : row));

  test.each([
    [-999.9, rowsOf(2, (label) => label + pick(100) / 99)],
    [9999, rowsOf(3, (label, i) => (i === label ? 5 : 0) + pick(4))],
    [-1, rowsOf(8, (label, i) => Number(i === label) + pick(999) / 301 - 2)],
  ])('are like those of the filler %d', async (value, rows) => {
    const result = await fit(graph, { features: { at: filled(rows, value) } });
    const nulls = await fit(graph, { features: { at: filled(rows, Number.NaN) } });
    expect([result.labels, result.features]).toEqual([nulls.labels, nulls.features]);
    expect(result.warnings.join()).toContain(`all ${value} for 12 nodes`);
    const copy = await reloaded(graph, result);
    const placed = (at) => placeNodes(copy, [{ links: [0, 1], features: { at } }]);
    expect(placed(filled(rows, value)[3])).toEqual(placed(null));
  });

  test.each([
    [
      'answers on one scale',
      filled(
        rowsOf(30, () => 1 + pick(5)),
        3,
      ),
    ],
    [
      'points on the diagonal',
      filled(
        rowsOf(2, (label) => label + pick(999) / 998),
        1.5,
      ),
    ],
    ['a repeated number', rowsOf(3, (label) => 0.5 + label ** 4)],
  ])('are unlike %s', async (_, at) =>
    expect((await fit(graph, { features: { at } })).warnings.join()).not.toMatch(/missing/),
  );

  test('for every node are missing too', async () => {
    const { warnings } = await fit(graph, { features: { at: rowsOf(32, () => 0) } });
    expect(warnings.join()).toMatch(/all zeros for 600 nodes.*told nothing/);
  });
});
