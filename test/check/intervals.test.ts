import { describe, expect, it } from 'vitest';
import { checkStudies } from '../../bench/levels/model-checks.mjs';
import { mean, repeat } from '../../bench/reproduce/study.mjs';
import { confidenceIntervals, fit, Graph, medianRatio, sampleDcsbm, sampleSbm } from '../../lib/index.js';
import { planted, range, total } from '../reference/model-checks.js';

describe('confidenceIntervals', () => {
  it("gives Wilson's intervals, in the order of `blocks`", async () => {
    const graph = Graph.fromMatrix(planted(263, 0, 0));
    const result = await confidenceIntervals(
      graph,
      range(263).map((i) => (i < 81 ? 'yes' : 'no')),
    );
    expect(result).toMatchObject({ level: 0.95, model: 'sbm', k: 2, blocks: ['yes', 'no'], warnings: [] });
    expect(result.proportions[0].standardError).toBeCloseTo(Math.sqrt((81 * 182) / 263 ** 3), 12);
    // The ends are where the score test just rejects.
    for (const end of result.proportions[0].interval)
      expect(Math.abs(81 / 263 - end) / Math.sqrt((end * (1 - end)) / 263)).toBeCloseTo(1.959964, 5);
    expect(result.connectivity[0][0].interval[0]).toBeCloseTo(0, 15);
    expect(result.connectivity[0][0].interval[1]).toBeCloseTo(3.841459 / (81 * 40 + 3.841459), 8);
  });

  const connectivity = [
    [0.2, 0.05],
    [0.05, 0.1],
  ];
  const blocks = { nodeCount: 150, proportions: [0.4, 0.6], connectivity };
  it.each([
    ['undirected', (seed) => sampleSbm({ ...blocks, seed })],
    ['directed', (seed) => sampleSbm({ ...blocks, directed: true, seed })],
    ['weighted', (seed) => sampleDcsbm({ ...blocks, weighted: true, degreeRatio: 1, seed })],
  ])('covers the truth at its level: %s', async (_, sample) => {
    const hits = [];
    for (const seed of range(400)) {
      const { graph, labels } = await sample(seed);
      const result = await confidenceIntervals(graph, labels, { level: 0.8 });
      const truths = [0.4, 0.6, ...connectivity.flat()];
      const entries = [...result.proportions, ...result.connectivity.flat()];
      hits.push(
        entries.map(({ interval: [low, high] }, at) => Number(low <= truths[at] && truths[at] <= high)),
      );
    }
    for (const at of range(6))
      expect(Math.abs(total(hits.map((hit) => hit[at])) / 400 - 0.8)).toBeLessThan(0.07);
  });

  it('covers from a fit where many labels are wrong, and warns of the same labels alone', async () => {
    const { draw } = checkStudies.find((study) => study.call === 'confidenceIntervals');
    const shares = await repeat(12, draw);
    expect(mean(shares['wrong labels'])).toBeGreaterThan(0.12);
    expect(mean(shares.covers)).toBeGreaterThanOrEqual(0.9);
    expect(mean(shares['from bare labels'])).toBeLessThan(0.7);
    const { graph, labels } = await sampleSbm({ nodeCount: 500, k: 2, meanDegree: 5, outInRatio: 0.2 });
    expect((await confidenceIntervals(graph, labels)).warnings).toEqual([
      expect.stringContaining('Pass the fit'),
    ]);
    const single = await confidenceIntervals(graph, { labels }, { threads: 1 });
    expect(single).toMatchObject({ bootstrap: 30, warnings: [] });
    expect(await confidenceIntervals(graph, { labels }, { threads: 4 })).toEqual(single);
  });

  it.each(['sbm', 'dcsbm'])(
    'gives a fit the intervals of its labels where they are sure: %s',
    async (model) => {
      const { graph } = await sampleSbm({ sizes: [150, 100], connectivity: planted(2, 0.3, 0.03) });
      const result = await fit(graph, { k: 2, model });
      const bare = await confidenceIntervals(graph, result.labels, { model });
      const allowing = await confidenceIntervals(graph, result);
      expect([allowing.model, bare.warnings]).toEqual([model, []]);
      for (const [at, entry] of bare.connectivity.flat().entries()) {
        for (const end of [0, 1]) {
          const gap = allowing.connectivity.flat()[at].interval[end] - entry.interval[end];
          expect(Math.abs(gap) / entry.standardError).toBeLessThan(0.1);
        }
      }
      await expect(confidenceIntervals(graph, result.labels, { bootstrap: 30 })).rejects.toThrow(
        /bare labels/,
      );
      await expect(confidenceIntervals(graph, { ...result, model: 'pcabm' })).rejects.toThrow(/fit's model/);
    },
  );

  it('knows nothing of the inside of a single node, and refuses a bad level or model', async () => {
    const graph = Graph.fromEdges([
      [0, 1],
      [1, 2],
    ]);
    const result = await confidenceIntervals(graph, [0, 0, 1]);
    expect(result.connectivity[1][1].interval).toEqual([0, 1]);
    expect(result.warnings).toEqual([expect.stringContaining('one node')]);
    for (const level of [0, 1, 95, Number.NaN])
      await expect(confidenceIntervals(graph, [0, 0, 1], { level })).rejects.toThrow(/Expected level/);
    await expect(
      confidenceIntervals(Graph.fromEdges([[0, 1, 2]], { weighted: true }), [0, 1], { model: 'sbm' }),
    ).rejects.toThrow(/weighted/);
  });
});

describe('medianRatio', () => {
  // 3, 1 and 0 edges within the blocks; 4, 2 and 1 between them.
  const edges = '01 02 12 34 03 04 13 23 05 15 35'
    .split(' ')
    .map((pair) => [Number(pair[0]), Number(pair[1])] as const);
  const ids = range(6);

  it.each([false, true])('divides the medians of the edge counts (directed: %s)', (directed) => {
    const graph = Graph.fromEdges(edges, { ids, directed });
    expect(medianRatio(graph, [...'aaabbc'])).toBe(1 / 2);
    expect(medianRatio(graph, [...'aaabbb'])).toBe(2.5 / 6);
  });

  it('is infinite without edges between, and needs two communities', () => {
    const graph = Graph.fromEdges([
      [0, 1],
      [2, 3],
    ]);
    expect(medianRatio(graph, [0, 0, 1, 1])).toBe(Infinity);
    expect(() => medianRatio(graph, [0, 0, 0, 0])).toThrow(/at least 2/);
  });
});
