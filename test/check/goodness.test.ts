import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph, goodnessOfFit, sampleDcsbm, sampleSbm } from '../../lib/index.js';
import { deviationStatistic, planted, range, spectralStatistic, total } from '../reference/model-checks.js';
import { publicNetwork, withoutData } from '../shared-data.js';

const TESTS = ['deviation', 'spectral'] as const;
const threeBlocks = (seed) => sampleSbm({ sizes: [40, 50, 60], connectivity: planted(3, 0.3, 0.08), seed });

describe('goodnessOfFit', () => {
  it('agrees with the dense formulas, also for blocks of one node and probabilities of 0 and 1', async () => {
    const chance = fc.constantFrom(0, 0.1, 0.4, 0.9, 1);
    const sizes = fc.array(fc.integer({ min: 1, max: 14 }), { minLength: 2, maxLength: 4 });
    const property = fc.asyncProperty(sizes, chance, chance, fc.nat(), async (sizes, inner, outer, seed) => {
      const { graph, labels } = await sampleSbm({
        sizes,
        connectivity: planted(sizes.length, inner, outer),
        seed,
      });
      expect((await goodnessOfFit(graph, labels, { bootstrap: false })).statistic).toBeCloseTo(
        deviationStatistic(graph, labels),
        9,
      );
      const spectral = await goodnessOfFit(graph, labels, { test: 'spectral', bootstrap: false });
      expect(spectral.statistic).toBeCloseTo(spectralStatistic(graph, labels), 3);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it.skipIf(withoutData)(
    'gives the known statistic for the football conferences, and warns of its limit',
    async () => {
      const graph = publicNetwork('football');
      const result = await goodnessOfFit(graph, graph.attribute('truth'), { bootstrap: false });
      expect(result).toMatchObject({
        test: 'deviation',
        bootstrap: 0,
        k: 12,
        warnings: [expect.stringContaining('bootstrap')],
      });
      expect(result.statistic).toBeCloseTo(34.85505, 5);
      expect(result.pValue).toBeCloseTo(
        1 - Math.exp(-Math.exp(-34.85505 / 2) / (2 * Math.sqrt(Math.PI))),
        12,
      );
    },
  );

  it('puts the spectral p-value between the tabulated Tracy–Widom quantiles', async () => {
    const quantiles = [
      [-Infinity, 0],
      [-3.1804, 0.05],
      [-1.9104, 0.3],
      [-1.2686, 0.5],
      [-0.5923, 0.7],
      [0.4501, 0.9],
      [0.9793, 0.95],
      [2.0234, 0.99],
      [Infinity, 1],
    ];
    for (const seed of range(40)) {
      const { graph, labels } = await threeBlocks(seed);
      const { statistic, pValue } = await goodnessOfFit(graph, labels, { test: 'spectral', bootstrap: 0 });
      const above = quantiles.findIndex(([x]) => x > statistic);
      expect(Math.sqrt(1 - pValue)).toBeGreaterThan(quantiles[above - 1][1] - 0.002);
      expect(Math.sqrt(1 - pValue)).toBeLessThan(quantiles[above][1] + 0.002);
    }
  });

  it.each(TESTS)('has roughly uniform bootstrap p-values under the model: %s', async (test) => {
    const pValues = [];
    for (const seed of range(100)) {
      const { graph, labels } = await threeBlocks(seed);
      pValues.push((await goodnessOfFit(graph, labels, { test, bootstrap: 30, seed })).pValue);
    }
    expect(Math.abs(total(pValues) / 100 - 0.5)).toBeLessThan(0.09);
    expect(pValues.filter((p) => p < 0.05).length).toBeLessThan(13);
  });

  it('bootstraps by default where counts are small, and so holds its level', async () => {
    let rejections = 0;
    for (const seed of range(100)) {
      const { graph, labels } = await sampleSbm({
        nodeCount: 500,
        k: 3,
        meanDegree: 5,
        outInRatio: 0.1,
        seed,
      });
      const result = await goodnessOfFit(graph, labels, { seed });
      expect(result).toMatchObject({ bootstrap: 100, warnings: [] });
      rejections += Number(result.pValue < 0.05);
    }
    expect(rejections).toBeLessThanOrEqual(10);
    const dense = await sampleSbm({ sizes: [300, 300], connectivity: planted(2, 0.5, 0.3) });
    expect(await goodnessOfFit(dense.graph, dense.labels)).toMatchObject({ bootstrap: 0, warnings: [] });
  });

  it('rejects merged blocks by the spectral test, and uneven degrees by the deviation', async () => {
    const { graph, labels } = await threeBlocks(1);
    const merged = await goodnessOfFit(
      graph,
      labels.map((label) => Math.min(label, 1)),
      { test: 'spectral' },
    );
    expect(merged).toMatchObject({ bootstrap: 100, k: 2, warnings: [] });
    expect(merged.pValue).toBeLessThan(0.001);
    const uneven = await sampleDcsbm({
      sizes: [150, 150],
      connectivity: planted(2, 0.2, 0.05),
      degreeRatio: 4,
    });
    expect((await goodnessOfFit(uneven.graph, uneven.labels, { bootstrap: true })).pValue).toBeLessThan(
      0.001,
    );
  });

  it.each(TESTS)('gives the same bits at any thread count, and others for another seed: %s', async (test) => {
    const { graph, labels } = await sampleSbm({ nodeCount: 5000, k: 2, meanDegree: 20, outInRatio: 0.2 });
    const run = (options) => goodnessOfFit(graph, labels, { test, bootstrap: 3, ...options });
    const single = await run({ threads: 1 });
    expect(await run({ threads: 4 })).toEqual(single);
    expect((await run({ seed: 2 })).statistic).not.toBe(single.statistic);
    expect(single.warnings).toEqual([expect.stringContaining('rough')]);
  });

  it.each(TESTS)('says when there is nothing to test: %s', async (test) => {
    for (const rows of [
      [[0]],
      [
        [0, 1],
        [1, 0],
      ],
      planted(3, 0, 0),
    ]) {
      const result = await goodnessOfFit(
        Graph.fromMatrix(rows),
        rows.map(() => 'all'),
        { test },
      );
      expect(result).toMatchObject({ pValue: 1, warnings: [expect.stringContaining('nothing to test')] });
    }
  });

  it('refuses what it cannot test, and stops when aborted', async () => {
    const { graph, labels } = await threeBlocks(1);
    for (const bootstrap of [1, -1, 2.5, Number.NaN, 'yes' as never])
      await expect(goodnessOfFit(graph, labels, { bootstrap })).rejects.toThrow(/Expected bootstrap/);
    await expect(goodnessOfFit(graph, labels.slice(1))).rejects.toThrow(/length of labels/);
    for (const kind of ['directed', 'weighted'])
      await expect(goodnessOfFit(Graph.fromEdges([[0, 1, 2]], { [kind]: true }), [0, 0])).rejects.toThrow(
        `got a ${kind} one`,
      );
    const stop = new AbortController();
    const options = { bootstrap: 1e6, signal: stop.signal, onProgress: () => stop.abort() };
    await expect(goodnessOfFit(graph, labels, options)).rejects.toMatchObject({ code: 'ABORTED' });
  });
});
