import { expect, test } from 'vitest';
import { goodnessOfFit, runStudy } from '../../lib/index.js';

test('a study tests a fit with the covariates that it had', async () => {
  const judge = (labels, options = {}) => ({ name: 'goodnessOfFit', labels, options });
  const { rows, warnings } = await runStudy({
    sample: {
      name: 'sampleCovariates',
      nodes: { age: { law: 'normal' } },
      options: {
        nodeCount: 100,
        k: 2,
        weighted: false,
        meanDegree: 12,
        outInRatio: 0.2,
        covariates: { age: { kind: 'absDiff', of: 'age' } },
        coefficients: { age: -1 },
      },
    },
    methods: {
      a: { name: 'fitCovariates', options: { k: 2 } },
      chosen: { name: 'selectCovariates', options: { k: 2 } },
      own: (graph, run, { results }) => goodnessOfFit(graph, results.a, run),
      fitted: judge('a'),
      named: judge('a', { covariates: ['age'] }),
      selected: judge('chosen'),
      plain: judge('a', { test: 'spectral' }),
    },
    runs: 1,
  });
  const scores = Object.fromEntries(rows.map((row) => [row.method, row.scores]));
  expect(warnings).toEqual([]);
  expect(scores.fitted).toEqual(scores.own);
  expect(scores.named).toEqual(scores.own);
  expect(scores.selected.test).toBe('simulation');
  expect(scores.plain.model).toBe('sbm');
});
