// The formulas of Huang, Sun and Feng (2024) over all pairs. A covariate is a function z(i, j).

export const sumOf = (values) => values.reduce((total, value) => total + value, 0);
const range = (n) => Array.from({ length: n }, (_, i) => i);

export function adjacencyOf(graph) {
  const rows = range(graph.nodeCount).map(() => new Float64Array(graph.nodeCount));
  const { source, target, weight } = graph.edges();
  source.forEach((i, e) => {
    rows[i][target[e]] = rows[target[e]][i] = weight?.[e] ?? 1;
  });
  return rows;
}

export function forPairs(n, visit) {
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) visit(i, j);
}

/** exp(zᵀγ), with a zero diagonal. */
export const weightsOf = (n, zs, gamma) =>
  range(n).map((i) =>
    range(n).map((j) => (i === j ? 0 : Math.exp(sumOf(zs.map((z, a) => gamma[a] * z(i, j)))))),
  );

function inverseOf(matrix) {
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (const [i, pivot] of rows.entries()) {
    rows[i] = pivot.map((value) => value / pivot[i]);
    for (const r of rows.keys())
      if (r !== i) rows[r] = rows[r].map((value, j) => value - rows[r][i] * rows[i][j]);
  }
  return rows.map((row) => row.slice(matrix.length));
}

/** Poisson regression of the counts on an intercept and the covariates, as a GLM would do it. */
export function regress(adjacency, zs) {
  const n = adjacency.length;
  const pairs = [];
  forPairs(n, (i, j) => pairs.push({ count: adjacency[i][j], x: [1, ...zs.map((z) => z(i, j))] }));
  const terms = range(zs.length + 1);
  const inner = (left, right) => sumOf(left.map((value, a) => value * right[a]));
  const outer = (weights) =>
    terms.map((a) =>
      terms.map((b) => pairs.reduce((total, { x }, e) => total + weights[e] * x[a] * x[b], 0)),
    );
  const total = sumOf(pairs.map(({ count }) => count));
  let beta = terms.map((a) => (a === 0 ? Math.log(total / pairs.length) : 0));
  for (;;) {
    const means = pairs.map(({ x }) => Math.exp(inner(x, beta)));
    const inverse = inverseOf(outer(means));
    const score = terms.map((a) => sumOf(pairs.map(({ count, x }, e) => (count - means[e]) * x[a])));
    const step = inverse.map((row) => inner(row, score));
    const size = Math.max(...step.map(Math.abs));
    beta = beta.map((value, a) => value + step[a] / Math.max(1, size));
    if (size > 1e-9) continue;
    const excess = sumOf(
      pairs.map(({ count }, e) => (count * (count - 1)) / Math.max(means[e], (0.02 * total) / n / n)),
    );
    const dispersion = Math.max(0, excess / total - 1);
    const meat = outer(means.map((mean) => mean + dispersion * mean * mean));
    const errors = inverse.map((row) =>
      Math.sqrt(
        inner(
          row,
          meat.map((line) => inner(line, row)),
        ),
      ),
    );
    return { gamma: beta.slice(1), errors: errors.slice(1), dispersion };
  }
}

/**
 * Regression on the three pairs of two blocks and on the covariates: Poisson for counts, and otherwise binary with
 * P = 1 − exp(−mean). Each error is the largest of the model's, the pairwise (for counts) and the node-clustered one.
 */
export function regressGivenLabels(adjacency, zs, labels, areCounts) {
  const n = adjacency.length;
  const size = 3 + zs.length;
  const pairs = [];
  forPairs(n, (i, j) => {
    const x = [...range(3).map((kind) => Number(labels[i] + labels[j] === kind)), ...zs.map((z) => z(i, j))];
    pairs.push({ i, j, x, seen: adjacency[i][j] });
  });
  const zeros = (rows) => range(rows).map(() => Array(size).fill(0));
  const inner = (left, right) => left.reduce((total, value, a) => total + value * right[a], 0);
  const addSquare = (matrix, factor, x) => {
    for (let a = 0; a < size; a++) for (let b = 0; b < size; b++) matrix[a][b] += factor * x[a] * x[b];
  };
  let beta = range(size).map((a) => (a < 3 ? -2 : 0));
  for (;;) {
    const [information, ofPairs, ofNodes, scores] = [zeros(size), zeros(size), zeros(size), zeros(n)];
    let logLikelihood = 0;
    for (const { i, j, x, seen } of pairs) {
      const mean = Math.exp(inner(x, beta));
      const count = areCounts || !seen ? seen : mean / (1 - Math.exp(-mean));
      addSquare(information, mean - (areCounts ? 0 : count * (1 + mean - count)), x);
      if (seen) addSquare(ofPairs, count * (count - mean), x);
      for (let a = 0; a < size; a++) {
        scores[i][a] += (count - mean) * x[a];
        scores[j][a] += (count - mean) * x[a];
      }
      logLikelihood += areCounts || !seen ? -mean : Math.log(1 - Math.exp(-mean));
      for (let c = 1; areCounts && c <= seen; c++) logLikelihood += Math.log(mean / c);
    }
    const inverse = inverseOf(information);
    const gradient = range(size).map((a) => sumOf(scores.map((score) => score[a] / 2)));
    const step = inverse.map((row) => inner(row, gradient));
    const length = Math.max(...step.map(Math.abs));
    beta = beta.map((value, a) => value + step[a] / Math.max(1, length));
    if (length > 1e-4) continue;
    for (const score of scores) addSquare(ofNodes, 1, score);
    const errors = inverse.map((row, a) => {
      const through = (meat) => sumOf(meat.map((line, b) => row[b] * inner(line, row)));
      return Math.sqrt(
        Math.max(row[a], areCounts ? through(ofPairs) : 0, through(ofNodes) - through(ofPairs)),
      );
    });
    return { gamma: beta.slice(3), errors: errors.slice(3), between: Math.exp(beta[1]), logLikelihood };
  }
}

/** Row i has Σ_j M_ij [j in block], for each block. */
const byBlock = (matrix, labels, k) =>
  matrix.map((row) => range(k).map((block) => sumOf(row.filter((_, j) => labels[j] === block))));

/** B_lk = Σ τ_il b_ik / Σ τ_il Ξ_ik */
const ratesOf = (tau, counts, exposures) =>
  tau[0].map((_, l) =>
    tau[0].map(
      (_, c) =>
        sumOf(tau.map((row, i) => row[l] * counts[i][c])) /
        sumOf(tau.map((row, i) => row[l] * exposures[i][c])),
    ),
  );

const indicators = (labels, k) =>
  Array.from(labels, (label) => range(k).map((block) => Number(block === label)));

export function blockEstimates(adjacency, weights, labels, k) {
  const rates = ratesOf(indicators(labels, k), byBlock(adjacency, labels, k), byBlock(weights, labels, k));
  let logLikelihood = 0;
  forPairs(labels.length, (i, j) => {
    const mean = rates[labels[i]][labels[j]] * weights[i][j];
    logLikelihood -= mean;
    for (let count = 1; count <= adjacency[i][j]; count++) logLikelihood += Math.log(mean / count);
  });
  return { rates, logLikelihood };
}

/** Algorithm 1, with 50 EM steps a round. */
export function plem(adjacency, weights, start, k, rounds) {
  let labels = Array.from(start);
  let tau = indicators(labels, k);
  let rates = blockEstimates(adjacency, weights, labels, k).rates;
  const trace = [];
  for (let round = 0; round < rounds; round++) {
    const counts = byBlock(adjacency, labels, k);
    const exposures = byBlock(weights, labels, k);
    for (let step = 0; step < 50; step++) {
      const shares = range(k).map((l) => sumOf(tau.map((row) => row[l])) / tau.length);
      const joint = counts.map((own, i) =>
        rates.map(
          (row, l) =>
            shares[l] *
            Math.exp(sumOf(row.map((rate, c) => own[c] * Math.log(rate) - exposures[i][c] * rate))),
        ),
      );
      trace[round] = sumOf(joint.map((row) => Math.log(sumOf(row))));
      tau = joint.map((row) => row.map((value) => value / sumOf(row)));
      rates = ratesOf(tau, counts, exposures);
    }
    labels = tau.map((row) => row.indexOf(Math.max(...row)));
  }
  return { labels, tau };
}

/**
 * Regression with a dummy for each pair of blocks and, with `hasThetas`, for each side of each node. A slight ridge
 * settles the dummies that repeat each other. `meanOf` gives any pair's fitted mean.
 */
export function regressWithDummies(graph, zs, labels, hasThetas) {
  const { nodeCount: n, directed, weighted } = graph;
  const k = Math.max(...labels) + 1;
  const counts = range(n).map(() => new Float64Array(n));
  const { source, target, weight } = graph.edges();
  for (const [e, i] of source.entries()) counts[i][target[e]] = weight?.[e] ?? 1;
  const first = zs.length + k * k;
  const size = first + (hasThetas ? (directed ? 2 * n : n) : 0);
  const termsOf = (i, j) => [
    ...zs.map((z, a) => [a, z(i, j)]),
    [
      zs.length + (directed || labels[i] < labels[j] ? labels[i] * k + labels[j] : labels[j] * k + labels[i]),
      1,
    ],
    ...(hasThetas
      ? [
          [first + i, 1],
          [first + (directed ? n : 0) + j, 1],
        ]
      : []),
  ];
  const pairs = range(n).flatMap((i) =>
    range(n)
      .filter((j) => (directed ? j !== i : j > i))
      .map((j) => [counts[i][j], termsOf(i, j)]),
  );
  let beta = range(size).map(() => 0);
  const meanAt = (terms) => Math.exp(sumOf(terms.map(([a, x]) => beta[a] * x)));
  for (;;) {
    const information = range(size).map((a) => range(size).map((b) => (a === b ? 1e-7 : 0)));
    const gradient = beta.map((value) => -1e-7 * value);
    for (const [seen, terms] of pairs) {
      const mean = meanAt(terms);
      const count = weighted || !seen ? seen : mean / -Math.expm1(-mean);
      const curvature = mean - (weighted ? 0 : count * (1 + mean - count));
      for (const [a, x] of terms) {
        gradient[a] += (count - mean) * x;
        for (const [b, y] of terms) information[a][b] += curvature * x * y;
      }
    }
    const inverse = inverseOf(information);
    const step = inverse.map((row) => sumOf(row.map((value, a) => value * gradient[a])));
    const length = Math.max(...step.map(Math.abs));
    beta = beta.map((value, a) => value + step[a] / Math.max(1, length));
    if (length < 1e-5)
      return {
        gamma: beta.slice(0, zs.length),
        errors: zs.map((_, a) => Math.sqrt(inverse[a][a])),
        meanOf: (i, j) => meanAt(termsOf(i, j)),
      };
  }
}
