/** Two settings, and a method that always fails. */
export const COVARIATE_STUDY = {
  grid: { gamma: [0, 0.5], k: [2] },
  sample: {
    name: 'sampleCovariates',
    nodes: { age: { law: 'normal', mean: [0, 1] } },
    options: {
      nodeCount: 100,
      meanDegree: 40,
      outInRatio: 0.05,
      covariates: { age: { kind: 'absDiff', of: 'age' } },
      coefficients: { age: '$gamma' },
    },
  },
  methods: {
    adjusted: { name: 'fitCovariates', options: { k: '$k' } },
    wrong: { name: 'fit', options: { k: -1 } },
  },
};

export const SMALL_STUDY = {
  grid: { meanDegree: [5, 9], k: [2, 3] },
  sample: { name: 'sampleSbm', options: { nodeCount: 90, outInRatio: 0.1 } },
  methods: { told: { name: 'fit', options: { k: '$k' } }, leiden: { name: 'modularityClustering' } },
};

/** All of a study that must not differ between two makings of it, as text, so that the order of keys counts. */
export const timeless = ({ rows, summary, warnings }) =>
  JSON.stringify(
    {
      rows: rows.map((row) => ({ ...row, seconds: 0 })),
      summary: summary.filter(({ score }) => score !== 'seconds'),
      warnings,
    },
    null,
    1,
  );
