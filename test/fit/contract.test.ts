import { describe, expect, test } from 'vitest';
import {
  fit,
  Graph,
  modularityClustering,
  nmi,
  sampleDcsbm,
  sampleSbm,
  selectK,
  spectralClustering,
} from '../../lib/index.js';
import { adjacencyOf, expectClose, expectFailure, range, SHAPES, sum } from '../helpers.js';
import { logLikelihood } from '../reference/likelihood.js';

const METHODS = ['ppl', 'pl', 'vem', 'bp', 'greedy', 'auto'];
const STARTS = ['scp', 'laplacian', 'spherical', 'score', 'assortative', 'degrees', 'modularity', 'random'];
const CASES = METHODS.flatMap((method) => ['sbm', 'dcsbm'].map((model) => ({ method, model })));

function expectContract(graph, result, k) {
  const n = graph.nodeCount;
  expect(result.k).toBe(k);
  expect(result.labels).toBeInstanceOf(Int32Array);
  expect(result.sizes).toEqual(
    range(k).map((block) => result.labels.filter((label) => label === block).length),
  );
  expect(sum(result.sizes)).toBe(n);
  expect(result.sizes).toEqual(result.sizes.toSorted((a, b) => b - a));
  expectClose(
    result.proportions,
    result.sizes.map((size) => size / n),
  );
  expect(result.connectivity.map((row) => row.length)).toEqual(new Array(k).fill(k));
  const numbers = [
    result.logLikelihood,
    result.trace,
    result.connectivity,
    result.learned.connectivity,
    result.learned.proportions,
  ].flat(2);
  expect([...numbers, ...(result.degreeParameters ?? [])].every(Number.isFinite)).toBe(true);
  expect(result.degreeParameters?.length).toBe(result.model === 'dcsbm' ? n : undefined);
  const rows = range(n).map((i) => result.memberships.subarray(i * k, (i + 1) * k));
  expectClose(rows.map(sum), new Array(n).fill(1));
  expect(rows.every((row, i) => row[result.labels[i]] === Math.max(...row) && Math.min(...row) >= 0)).toBe(
    true,
  );
  if (result.sizes.includes(0)) expect(result.warnings.join()).toMatch(/empty/);
}

describe.each(CASES)('$method under $model', ({ method, model }) => {
  test.each([false, true])('recovers clear blocks and their parameters (directed: %s)', async (directed) => {
    const connectivity = [
      [0.2, 0.01, 0.02],
      [0.01, 0.25, 0.01],
      [directed ? 0.06 : 0.02, 0.01, 0.3],
    ];
    const { graph, labels } = await sampleSbm({ sizes: [150, 100, 70], connectivity, directed });
    const result = await fit(graph, { k: 3, model, method });
    expectContract(graph, result, 3);
    expect(nmi(labels, result.labels)).toBeGreaterThan(0.97);
    expect(result).toMatchObject({
      model,
      converged: true,
      warnings: [],
      ...(method === 'auto' ? {} : { method }),
    });
    expectClose(result.connectivity, connectivity, 0.02);
    expectClose(result.logLikelihood, logLikelihood(adjacencyOf(graph), result.labels, 3, model, directed));
  });

  test('gives the same bits at any thread count', async () => {
    const { graph } = await sampleDcsbm({
      nodeCount: 70_000,
      k: 3,
      meanDegree: 8,
      outInRatio: 0.05,
      degreeRatio: 2,
    });
    const [one, many] = await Promise.all(
      [1, 8].map((threads) => fit(graph, { k: 3, model, method, threads, maxIterations: 3 })),
    );
    expect(Buffer.from(many.memberships.buffer).equals(Buffer.from(one.memberships.buffer))).toBe(true);
    expect([many.trace, many.learned, many.sizes]).toEqual([one.trace, one.learned, one.sizes]);
  });

  test.each(Object.keys(SHAPES))('survives the %s, from K = 1 to K = n', async (shape) => {
    for (const [n, k] of [
      [12, 1],
      [12, 2],
      [12, 12],
      [72, 3],
      [72, 10],
    ]) {
      const graph = SHAPES[shape](n);
      const result = await fit(graph, { k, model, method });
      expectContract(graph, result, k);
      if (method === 'auto') expect(result.sizes).not.toContain(0);
    }
  });
});

test.each(Object.keys(SHAPES))('every start, criterion and clustering survives the %s', async (shape) => {
  for (const [n, k] of [
    [12, 1],
    [12, 12],
    [72, 4],
  ]) {
    const graph = SHAPES[shape](n);
    for (const init of STARTS) expectContract(graph, await fit(graph, { k, init }), k);
    for (const method of STARTS.slice(0, 4)) {
      const { embedding, sizes } = await spectralClustering(graph, { k, method });
      expect(embedding.every(Number.isFinite) && sizes.length === k && !sizes.includes(0)).toBe(true);
    }
    for (const method of ['leiden', 'fast-greedy'])
      expect((await modularityClustering(graph, { method })).modularity).toBeGreaterThan(-1e-12);
  }
  for (const graph of [SHAPES[shape](12), SHAPES[shape](72)]) {
    for (const criterion of [
      'auto',
      'clbic',
      'bic',
      'icl',
      'lrbic',
      'variational-bayes',
      'bethe-hessian',
      'cross-validation',
    ]) {
      const result = await selectK(graph, { criterion });
      expectContract(graph, result.fit, result.k);
      expect(result.table.every((row) => Number.isFinite(row.score))).toBe(true);
    }
  }
});

test.each(['ppl', 'pl', 'vem', 'greedy', 'auto'])(
  '%s finds blocks that only the edge counts show',
  async (method) => {
    const { graph, labels } = await sampleDcsbm({
      sizes: [40, 30],
      connectivity: [
        [20, 14],
        [14, 20],
      ],
      degreeRatio: 1.5,
      weighted: true,
    });
    expect(graph.edgeCount).toBe((70 * 69) / 2);
    const result = await fit(graph, { k: 2, method });
    expectContract(graph, result, 2);
    expect([result.model, nmi(labels, result.labels)]).toEqual(['dcsbm', 1]);
  },
);

test('a single node, or no edges, gives a trivial result with a warning', async () => {
  for (const nodeCount of [1, 5]) {
    const result = await fit(Graph.fromEdges([], { nodeCount }));
    expect(result).toMatchObject({ k: 1, sizes: [nodeCount], connectivity: [[0]] });
    expect(result.warnings.join()).toMatch(/no edges/);
  }
});

test('start labels may be names, and set k', async () => {
  const result = await fit(SHAPES.identicalCliques(12), {
    init: range(12).map((i) => (i < 5 ? 'left' : 'right')),
    method: 'greedy',
  });
  expect(result).toMatchObject({ k: 2, init: 'labels', sizes: [6, 6] });
});

test('bad arguments are named', async () => {
  const graph = SHAPES.cycle(6);
  const weighted = Graph.fromEdges(
    [
      [0, 1, 2],
      [1, 2, 3],
    ],
    { weighted: true },
  );
  for (const [target, options, message] of [
    [graph, { k: 0 }, /k to be an integer from 1 to 6, got 0/],
    [graph, { k: 7 }, /got 7/],
    [graph, { k: 2.5 }, /got 2.5/],
    [graph, { k: '2' }, /got '2'/],
    [graph, { K: 2 }, /Unknown key 'K'/],
    [graph, { k: 2, init: [0, 1] }, /length of init to be 6, got 2/],
    [graph, { k: 2, init: [0, 1, 2, 0, 1, 2] }, /at most k = 2, got 3/],
    [graph, { k: 2, init: [0, 1, Number.NaN, 0, 1, 0] }, /init\[2\]/],
    [graph, { k: 2, method: 'mcmc' }, /method to be one of/],
    [graph, { k: 2, seed: -1 }, /seed/],
    [graph, { k: 2, threads: 0 }, /threads/],
    [graph, null, /options to be an object/],
    [{ nodeCount: 3 }, { k: 2 }, /graph to be a Graph/],
    [weighted, { k: 2, model: 'sbm' }, /graph is weighted/],
    [weighted, { model: 'sbm' }, /graph is weighted/],
    [weighted, { k: 2, method: 'bp' }, /no edge counts/],
  ]) {
    await expectFailure(() => fit(target, options), 'INVALID_ARGUMENT', message);
  }
  await expectFailure(() => fit(Graph.fromEdges([]), { k: 1 }), 'INVALID_GRAPH', /empty/);
});
