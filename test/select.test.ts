import { describe, expect, test } from 'vitest';
import { criteria, fit, Graph, nmi, sampleDcsbm, sampleSbm, selectK } from '../lib/index.js';
import {
  adjacencyOf,
  check,
  expectClose,
  expectFailure,
  randomCase,
  range,
  SETTINGS,
  SHAPES,
  sum,
} from './helpers.js';
import { eigenvalues } from './reference/eigenvalues.js';
import { jackknifeDimension, logLikelihood, table, xLogY } from './reference/likelihood.js';
import { integratedLikelihood } from './reference/methods.js';
import { publicNetwork, withoutData } from './shared-data.js';

describe('criteria', () => {
  test('agree with their definitions and with a literal jackknife', () =>
    check(
      randomCase,
      async (draw) => {
        const { graph, labels, k, model } = await draw();
        const { directed, nodeCount: n } = graph;
        const A = adjacencyOf(graph);
        const likelihood = logLikelihood(A, labels, k, model, directed);
        const dimension = jackknifeDimension(A, labels, k, model, directed);
        const parameters = directed ? k * k : (k * (k + 1)) / 2;
        const logPairs = Math.log((n * (n - 1)) / (directed ? 1 : 2));
        const deviance = (model === 'dcsbm' && !directed ? -4 : -2) * likelihood;
        const complete =
          likelihood +
          sum(
            range(k)
              .map((a) => labels.filter((l) => l === a).length)
              .map((size) => xLogY(size, size / n)),
          );
        const result = await criteria(graph, labels, { model });
        expectClose(
          [
            result.logLikelihood,
            result.effectiveDimension,
            result.bic,
            result.clbic,
            result.icl,
            result.lrbic,
          ],
          [
            likelihood,
            dimension,
            deviance + parameters * logPairs,
            deviance + dimension * logPairs,
            complete - (parameters / 2) * logPairs - ((k - 1) / 2) * Math.log(n),
            complete - parameters * Math.log(n),
          ],
        );
      },
      100,
    ));

  test.skipIf(withoutData).each([
    ['karate', 'sbm', 529.7208869, 21.66700849],
    ['karate', 'dcsbm', 1031.275339, 56.3605042],
    ['football', 'sbm', 3667.186716, 169.9370999],
    ['football', 'dcsbm', 9692.793641, 474.0488656],
  ])("CL-BIC of %s under %s is that of the authors' code", async (name, model, clbic, dimension) => {
    const graph = publicNetwork(name);
    const result = await criteria(graph, graph.attribute('truth'), { model });
    expectClose([result.clbic, result.effectiveDimension], [clbic, dimension], 1e-9);
  });
});

describe('selectK', () => {
  // Small blocks: BIC does not pay for labels, so it splits large ones along their noise.
  const planted = () => sampleSbm({ nodeCount: 120, k: 4, meanDegree: 20, outInRatio: 0.08 });

  test.each([
    'auto',
    'clbic',
    'bic',
    'icl',
    'lrbic',
    'variational-bayes',
    'bethe-hessian',
    'cross-validation',
  ])(
    '%s finds four blocks among exactly the candidates given, alike at any thread count',
    async (criterion) => {
      const { graph } = await planted();
      const options = { criterion, candidates: [6, 1, 3, 4, 5], method: 'ppl' };
      const result = await selectK(graph, options);
      expect(result).toMatchObject({ k: 4, criterion, fit: { k: 4, method: 'ppl' }, warnings: [] });
      expect(result.table.map((row) => row.k)).toEqual([1, 3, 4, 5, 6]);
      const scores = result.table.map((row) => row.score);
      expect(scores[2]).toBe((result.better === 'lower' ? Math.min : Math.max)(...scores));
      expect(await selectK(graph, { ...options, threads: 1 })).toEqual(result);
    },
  );

  test.each(['auto', 'bic'])(
    '%s survives a candidate that fails, and warns at the edge',
    async (criterion) => {
      const { graph } = await planted();
      const result = await selectK(graph, { criterion, candidates: [2, 3, 500] });
      expect(result.k).toBe(3);
      expect(result.table[2]).toEqual({
        k: 500,
        score: null,
        error: 'Expected k to be at most 120, got 500',
      });
      expect(result.warnings.join('\n')).toMatch(/k = 500 failed.*\n.*largest that was tried/);
      await expectFailure(
        () => selectK(graph, { criterion, candidates: [500] }),
        'INVALID_ARGUMENT',
        /at most 120/,
      );
    },
  );

  /** Nodes that link to their nearest in two rings, so that finer arcs always have more evidence. */
  const rings = () =>
    Graph.fromEdges(
      range(240).flatMap((i) => [
        ...range(8).map((step) => [i, i - (i % 120) + ((i + step + 1) % 120)]),
        ...(i % 3 ? [] : [[i, (i * 37 + 120) % 240]]),
      ]),
    );
  /** Three stars, which are returned although they have less evidence than one block. */
  const stars = () =>
    Graph.fromEdges([...range(30).map((i) => [`hub${i % 3}`, i]), ['hub0', 'hub1'], ['hub1', 'hub2']]);

  test.each([
    ['rings', rings],
    ['stars', stars],
  ])("'auto' gives the answer of fit for %s, if its k is a candidate", async (_, make) => {
    const graph = make();
    const free = await fit(graph);
    const candidates = range(2 * free.k + 2).map((i) => i + 1);
    const result = await selectK(graph, { candidates });
    expect(result).toMatchObject({ k: free.k, fit: { labels: free.labels } });
    expect(result.table.map((row) => row.k)).toEqual(candidates);
    expect(result.table[free.k - 1].score).toBe(Math.max(...result.table.map((row) => row.score)));
  });

  test.skipIf(withoutData)("'auto' keeps to the two camps of the blogs, or as near as it may", async () => {
    const graph = publicNetwork('polblogs');
    expect((await selectK(graph, { candidates: [1, 2, 3, 4, 5, 6, 7, 8] })).k).toBe(2);
    expect((await selectK(graph, { candidates: [1, 4, 8] })).k).toBe(4);
  });

  test('with certain labels, the variational Bayes bound is their integrated likelihood', async () => {
    const { graph } = await sampleSbm({
      sizes: [40, 30],
      connectivity: [
        [0.8, 0.03],
        [0.03, 0.7],
      ],
    });
    const result = await selectK(graph, { criterion: 'variational-bayes', candidates: [2] });
    expectClose(
      result.table[0].score,
      integratedLikelihood(adjacencyOf(graph), [...result.fit.labels], 2),
      1e-8,
    );
  });

  test.each([0.02, 20])(
    'the Bethe Hessian count is that of its dense matrices (out-in ratio %f)',
    async (outInRatio) => {
      const { graph } = await sampleDcsbm({
        nodeCount: 130,
        k: outInRatio < 1 ? 9 : 3,
        meanDegree: 20,
        outInRatio,
        degreeRatio: 2,
      });
      const A = adjacencyOf(graph);
      const r = Math.sqrt(sum(graph.degrees.map((d) => d * d)) / sum(graph.degrees) - 1);
      const negatives = (sign) =>
        eigenvalues(
          table(130, 130, (i, j) => (i === j ? r * r - 1 + graph.degrees[i] : sign * r * A[i][j])),
        ).filter((x) => x < 0).length;
      const expected = negatives(-1) + negatives(1);
      expect(negatives(outInRatio < 1 ? -1 : 1)).toBeGreaterThan(1);
      expect((await selectK(graph, { criterion: 'bethe-hessian' })).k).toBe(expected);
    },
  );

  test.skipIf(withoutData)(
    'on the school of Saldaña et al., CL-BIC with SCORE chooses the six grades and BIC more',
    async () => {
      const choose = (criterion) =>
        selectK(publicNetwork('addhealth7'), {
          criterion,
          model: 'dcsbm',
          method: 'score',
          candidates: range(15).map((i) => i + 1),
        });
      expect(await choose('clbic')).toMatchObject({ k: 6, fit: { method: 'score' } });
      expect((await choose('bic')).k).toBeGreaterThan(6);
    },
  );

  test('bad arguments are named', async () => {
    const graph = SHAPES.cycle(8);
    await expectFailure(() => selectK(graph, { candidates: [] }), 'INVALID_ARGUMENT', /non-empty/);
    await expectFailure(() => selectK(graph, { candidates: [1, 0] }), 'INVALID_ARGUMENT', /candidates\[1\]/);
    await expectFailure(
      () => selectK(graph, { criterion: 'variational-bayes', model: 'dcsbm' }),
      'INVALID_ARGUMENT',
      /needs model 'sbm'/,
    );
    await expectFailure(() => criteria(graph, [0, 1]), 'INVALID_ARGUMENT', /length of labels to be 8/);
  });
});

test.each([
  ['Erdős–Rényi graphs', 1, 0.95, (seed) => sampleSbm({ nodeCount: 600, k: 1, meanDegree: 8, seed })],
  [
    'denser ones, where a surplus block is least stable',
    1,
    0.95,
    (seed) => sampleSbm({ nodeCount: 500, k: 1, meanDegree: 40, seed }),
  ],
  [
    'heavy-tailed random graphs',
    1,
    0.95,
    (seed) => sampleDcsbm({ nodeCount: 1000, k: 1, meanDegree: 10, degreeExponent: 2.4, seed }),
  ],
  ['the sparse setting', 3, 0.9, SETTINGS.sparse],
  ['the degree-corrected setting', 3, 0.9, SETTINGS.uneven],
  ['the dense setting', 2, 0.9, SETTINGS.dense],
  [
    'twenty clear blocks',
    20,
    0.9,
    (seed) => sampleSbm({ nodeCount: 1000, k: 20, meanDegree: 20, outInRatio: 0.015, seed }),
  ],
])('fit(graph) on %s finds K = %i', async (_name, k, share, draw) => {
  const found = await Promise.all(range(20).map(async (seed) => (await fit((await draw(seed + 1)).graph)).k));
  expect(found.filter((value) => value === k).length).toBeGreaterThanOrEqual(share * 20);
});

test('fit(graph) tells how it chose k, and agrees with the fit that is told', async () => {
  const { graph } = await SETTINGS.uneven(1);
  const { selection, k, labels } = await fit(graph);
  expect(selection).toMatchObject({ criterion: 'auto', better: 'higher' });
  expect(selection.table.toSorted((a, b) => b.score - a.score)[0].k).toBe(k);
  expect(nmi(labels, (await fit(graph, { k })).labels)).toBeGreaterThan(0.98);
});
