import { describe, expect, it } from 'vitest';
import { fit, Graph, goodnessOfFit, sampleDcsbm } from '../../lib/index.js';
import { shell } from '../cli/shell.js';
import { planted, range, total } from '../reference/model-checks.js';

const check = (graph, labels, options = {}) => goodnessOfFit(graph, labels, { model: 'dcsbm', ...options });
const heavy = { nodeCount: 1000, k: 3, meanDegree: 10, outInRatio: 0.1, degreeExponent: 2.5 };

describe('the test of the degree-corrected model', () => {
  it('holds its level with fitted labels, and rejects one block too few', async () => {
    const rejections = { 2: 0, 3: 0 };
    for (const seed of range(40)) {
      const { graph } = await sampleDcsbm({ ...heavy, seed });
      for (const k of [2, 3]) {
        const { labels } = await fit(graph, { k, model: 'dcsbm', init: 'spherical' });
        rejections[k] += Number((await check(graph, labels, { seed })).pValue < 0.05);
      }
    }
    expect(rejections[3]).toBeLessThanOrEqual(4);
    expect(rejections[2]).toBeGreaterThanOrEqual(36);
  });

  it.each([
    ['directed', { directed: true }],
    ['weighted', { nodeCount: 200, meanDegree: 200, outInRatio: 0.4, weighted: true }],
    ['disassortative', { meanDegree: 16, outInRatio: 10 }],
    ['with hubs that fill their blocks', { k: 20, meanDegree: 14, outInRatio: 0.01 }],
  ])('holds its level and notices merged blocks: %s', async (_, setting) => {
    const rejections = { right: 0, merged: 0 };
    for (const seed of range(40)) {
      const { graph, labels } = await sampleDcsbm({ ...heavy, ...setting, seed });
      const merged = labels.map((label) => Math.max(label, 1));
      rejections.right += Number((await check(graph, labels, { seed })).pValue < 0.05);
      rejections.merged += Number((await check(graph, merged, { seed })).pValue < 0.05);
    }
    expect(rejections.right).toBeLessThanOrEqual(4);
    expect(rejections.merged).toBeGreaterThanOrEqual(36);
  });

  it('has p-values close to uniform on a sparse graph with the true labels', async () => {
    const pValues = [];
    for (const seed of range(200)) {
      const { graph, labels } = await sampleDcsbm({ ...heavy, degreeExponent: 4, seed });
      pValues.push((await check(graph, labels, { seed })).pValue);
    }
    expect(Math.abs(total(pValues) / 200 - 0.5)).toBeLessThan(0.15);
  });

  it('measures a merged pair by its assortativity, and names it', async () => {
    const { graph, labels } = await sampleDcsbm({
      sizes: [1500, 1500, 1500],
      connectivity: planted(3, 0.02, 0.005),
      degreeRatio: 2,
    });
    const result = await check(
      graph,
      Array.from(labels, (label) => (label === 0 ? 'alone' : 'pair')),
    );
    expect(result).toMatchObject({ test: 'homogeneity', model: 'dcsbm', k: 2, bootstrap: 0, warnings: [] });
    expect(result.worst.map((row) => row.community)).toEqual(['pair', 'alone']);
    const assortativity = (0.02 - 0.005) / (0.02 + 0.005);
    expect(result.worst[0].misfit).toBeCloseTo(assortativity, 1);
    expect(result.misfit).toBeCloseTo((2 / 3) * assortativity, 1);
  });

  it('notices misplaced nodes', async () => {
    const { graph, labels } = await sampleDcsbm(heavy);
    const misplaced = labels.map((label, i) => (i % 20 === 0 ? (label + 1) % 3 : label));
    expect((await check(graph, misplaced)).pValue).toBeLessThan(1e-6);
  });

  it('takes more blocks than a fit may have, with the same bits at any thread count', async () => {
    const cliques = range(5000).flatMap((block) =>
      range(5).flatMap((i) => range(i).map((j) => [5 * block + i, 5 * block + j] as const)),
    );
    const graph = Graph.fromEdges(cliques, { nodeCount: 25000 });
    const labels = range(25000).map((i) => Math.floor(i / 5));
    const single = await check(graph, labels, { threads: 1 });
    expect(single.k).toBe(5000);
    expect(single.pValue).toBeGreaterThan(0.05);
    expect(await check(graph, labels, { threads: 4 })).toEqual(single);
  });

  it('does not depend on the unit of the weights', async () => {
    const { graph, labels } = await sampleDcsbm({ ...heavy, weighted: true });
    const edges = graph.edges();
    const scaled = Graph.fromEdges(
      { ...edges, weight: edges.weight.map((weight) => weight * 2 ** 30) },
      { nodeCount: graph.nodeCount, weighted: true },
    );
    expect(await check(scaled, labels)).toEqual(await check(graph, labels));
  });

  it('says when there is nothing to test, and refuses the options of the plain model', async () => {
    const graph = Graph.fromMatrix(planted(3, 0, 0));
    expect(await check(graph, [0, 0, 1])).toMatchObject({
      pValue: 1,
      misfit: 0,
      warnings: [expect.stringContaining('nothing to test')],
    });
    await expect(check(graph, [0, 0, 1], { test: 'spectral' })).rejects.toThrow(/test of the model 'dcsbm'/);
    await expect(check(graph, [0, 0, 1], { bootstrap: true })).rejects.toThrow(/needs none/);
    await expect(check(graph, [0, 0, 1], { model: 'other' })).rejects.toThrow(/Expected model/);
  });

  it('runs from the command line', async () => {
    const sh = shell();
    expect(await sh.json('test net.csv -k 2 --model dcsbm --directed')).toMatchObject({
      test: 'homogeneity',
    });
    expect((await sh.ok('test net.csv -k 1 --model dcsbm')).stdout).toMatch(/Misfit.*\nLargest in/);
  });
});
