// Times fitCovariates with matrices and with categories, each in a process of its own, beside a dense NumPy fit.
// Usage: node bench/covariates.mjs [scale]      A scale below 1 shrinks the numbers of nodes.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ari, covariate, fit, fitCovariates, Graph, sampleCovariates } from '../dist/index.js';
import { peakKilobytes } from './memory.mjs';
import { fiveMatrices, GAMMA, plantedRates, randomDraws } from './reproduce/huang-settings.mjs';

const SPARSE = { meanDegree: 10, outInRatio: 0.1, weighted: false };

/** Each has its size, its target, and a model made from seeded draws. */
const CASES = {
  dense: {
    nodes: 1000,
    target: '0.3 s',
    model: (n) => ({
      covariates: Object.fromEntries(fiveMatrices(n, 1).map((values, a) => [a, covariate.matrix(values)])),
      coefficients: { ...GAMMA },
      connectivity: plantedRates(n, 2, 5),
    }),
  },
  cells: {
    nodes: 1_000_000,
    target: '10 s, 1 GB',
    model: (n, { uniform, normal }) => ({
      covariates: {
        region: covariate.same(Int32Array.from({ length: n }, () => 50 * uniform())),
        sex: covariate.same(Int32Array.from({ length: n }, () => 2 * uniform())),
        activity: covariate.sum(Float64Array.from({ length: n }, () => normal(1))),
      },
      coefficients: { region: 2, sex: 0.5, activity: 0.4 },
      ...SPARSE,
    }),
  },
};

// The paper's Algorithm 3 on an n × n × p array.
const NUMPY = `
import json, resource, sys, time
import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import eigsh
from sklearn.cluster import KMeans
from sklearn.metrics import adjusted_rand_score
read = lambda name, kind: np.fromfile(sys.argv[1] + '/' + name, kind)
truth = read('labels', np.int32); n = len(truth)
A = np.zeros((n, n)); A[read('source', np.uint32), read('target', np.uint32)] = read('weight', float); A += A.T
Z = read('matrices', float).reshape(-1, n, n)
start = time.perf_counter()
upper = np.triu_indices(n, 1); z = Z[:, upper[0], upper[1]]
wanted = z @ A[upper] / A[upper].sum(); gamma = np.zeros(len(z))
for _ in range(100):
    w = np.exp(gamma @ z); w /= w.sum(); mean = z @ w
    step = np.linalg.solve((z * w) @ z.T - np.outer(mean, mean), wanted - mean)
    gamma += step / max(1, abs(step).max())
    if abs(step).max() < 1e-6: break
W = np.exp(np.tensordot(gamma, Z, 1)); adjusted = A / W; np.fill_diagonal(W, 0)
d = adjusted.sum(1); shrink = np.sqrt(np.minimum(2 * d.mean() / np.maximum(d, 1e-9), 1))
labels = KMeans(2, n_init=10, random_state=1).fit_predict(eigsh(csr_matrix(adjusted * np.outer(shrink, shrink)), 2)[1])
for _ in range(20):
    tau = np.eye(2)[labels]; b = A @ tau; xi = W @ tau
    for _ in range(10):
        B = (tau.T @ b) / (tau.T @ xi); log = np.log(tau.mean(0)) + b @ np.log(B).T - xi @ B.T
        tau = np.exp(log - log.max(1, keepdims=True)); tau /= tau.sum(1, keepdims=True)
    before, labels = labels, tau.argmax(1)
    if (before == labels).all(): break
seconds = time.perf_counter() - start
print(json.dumps([seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, adjusted_rand_score(truth, labels)]))`;

/** @type {(name: string, n: number) => object} */
const modelOf = (name, n) => CASES[name].model(n, randomDraws(1));

/** Samples in one child and fits in others, so that the peak memory is the fit's. @type {(task: string, name: string, n: number, folder: string) => Promise<void>} */
async function child(task, name, n, folder) {
  if (task === 'sample') {
    const { graph, labels } = await sampleCovariates({ nodeCount: n, k: 2, ...modelOf(name, n) });
    const { source, target, weight = new Float64Array() } = graph.edges();
    for (const [file, values] of Object.entries({ source, target, weight, labels }))
      writeFileSync(join(folder, file), values);
    if (name === 'dense')
      writeFileSync(
        join(folder, 'matrices'),
        Buffer.concat(fiveMatrices(n, 1).map((values) => Buffer.from(values.buffer))),
      );
    return;
  }
  const read = (file, Type) => new Type(new Uint8Array(readFileSync(join(folder, file))).buffer);
  const weighted = name === 'dense';
  const weight = weighted ? read('weight', Float64Array) : undefined;
  const graph = Graph.fromEdges(
    { source: read('source', Uint32Array), target: read('target', Uint32Array), weight },
    { nodeCount: n, weighted },
  );
  const { covariates } = modelOf(name, n);
  const start = performance.now();
  const result =
    task === 'fitCovariates'
      ? await fitCovariates(graph, covariates, { k: 2 })
      : await fit(graph, { k: 2, model: 'dcsbm', method: 'ppl', init: 'spherical' });
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify([seconds, peakKilobytes(), ari(result.labels, read('labels', Int32Array))]));
}

/** @type {(run: import('node:child_process').SpawnSyncReturns<string>) => object} */
function figuresOf(run) {
  if (run.status !== 0)
    return {
      failed:
        run.error?.message ??
        run.stderr
          .trim()
          .split('\n')
          .findLast((line) => /Error/.test(line)),
    };
  const [seconds, kilobytes, agreement] = JSON.parse(run.stdout);
  return {
    seconds: Number(seconds.toFixed(3)),
    'peak MB': Math.round(kilobytes / 1024),
    ARI: Number(agreement.toFixed(3)),
  };
}

/** @type {(scale: number, folder: string) => object[]} */
function measureAll(scale, folder) {
  return Object.entries(CASES).flatMap(([name, { nodes, target }]) => {
    const n = Math.max(100, Math.round(nodes * scale));
    const inChild = (task) =>
      spawnSync(
        process.execPath,
        [fileURLToPath(import.meta.url), '--child', task, name, String(n), folder],
        { encoding: 'utf8' },
      );
    const sampled = inChild('sample');
    if (sampled.status !== 0) throw new Error(sampled.stderr);
    const ours = figuresOf(inChild('fitCovariates'));
    if ('failed' in ours) process.exitCode = 1;
    const rows = [
      { method: 'fitCovariates', ...ours, target },
      { method: 'fit, ignoring the covariates', ...figuresOf(inChild('fit')) },
    ];
    if (name === 'dense')
      rows.push({
        method: 'dense NumPy',
        ...figuresOf(spawnSync('/usr/bin/python3', ['-c', NUMPY, folder], { encoding: 'utf8' })),
      });
    return rows.map((row) => ({ case: name, nodes: n, ...row }));
  });
}

const [first = '1', task, name, nodes, given] = process.argv.slice(2);
if (first === '--child') {
  await child(task, name, Number(nodes), given);
} else if (Number(first) > 0) {
  const folder = mkdtempSync(join(tmpdir(), 'blockfit-covariates-'));
  try {
    console.table(measureAll(Number(first), folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
} else {
  console.error('Usage: node bench/covariates.mjs [scale, above 0]');
  process.exitCode = 2;
}
