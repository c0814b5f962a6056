// Clusters of vectors beside k-means and UMAP with HDBSCAN, and their speed beside two searches for neighbours.
// Usage: node bench/vectors.mjs [speed] [accuracy] [clouds]. PYTHON must name a Python that has scikit-learn,
// umap-learn, hdbscan and faiss, and `require` must find hnswlib-node.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ami, fitVectors, readVectors } from '../dist/index.js';
import { corpusNames, corpusTruth, vectorsFile } from './corpus.mjs';
import { areaUnderCurve } from './doubt.mjs';
import { denseNearest, drawnClouds } from './drawn-vectors.mjs';
import { peakKilobytes } from './memory.mjs';
import { mean } from './reproduce/study.mjs';
import { printRow, timed } from './scoring.mjs';

/** @typedef {{ values: Float32Array, dimension: number }} Vectors */

const SEEDS = [1, 2, 3, 4, 5];
/** Embeddings of texts, images and judgements. */
const BY_COSINE = ['commands_minilm', 'office_googlenet', 'things_vice'];
const NEIGHBOURS = 30;

/** @type {(name: string, vectors: Vectors, k: number) => [Int32Array, number]} */
function peer(name, { values, dimension }, k) {
  const folder = mkdtempSync(join(tmpdir(), 'blockfit-bench-'));
  try {
    writeFileSync(join(folder, 'vectors'), values);
    const args = [
      fileURLToPath(new URL('vector_peers.py', import.meta.url)),
      name,
      folder,
      `${dimension}`,
      `${k}`,
    ];
    const seconds = Number(execFileSync(process.env.PYTHON ?? '/usr/bin/python3', args, { stdio: 'pipe' }));
    return [new Int32Array(Uint8Array.from(readFileSync(join(folder, 'found'))).buffer), seconds];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @type {(vectors: Vectors, row: number) => Float32Array} */
const rowOf = ({ values, dimension }, row) => values.subarray(row * dimension, (row + 1) * dimension);

async function accuracy() {
  printRow(['vectors', 'k-means, told K', 'UMAP and HDBSCAN', 'fitVectors', 'told K']);
  const rows = [];
  for (const name of corpusNames('vectors')) {
    const vectors = await readVectors(vectorsFile(name));
    const ids = Array.from({ length: vectors.values.length / vectors.dimension }, (_, row) => row);
    const { truth, k, score } = corpusTruth('vectors', name, ids);
    const metric = BY_COSINE.includes(name) ? 'cosine' : 'euclidean';
    const fits = (options) =>
      Promise.all(SEEDS.map((seed) => fitVectors(vectors, { metric, seed, ...options })));
    const [free, told] = [await fits({}), await fits({ k })];
    for (const row of metric === 'cosine' ? ids : []) {
      const own = rowOf(vectors, row);
      const length = Math.hypot(...own);
      own.set(own.map((value) => value / length));
    }
    const theirs = ['kmeans', 'umap_hdbscan'].map((other) => score(peer(other, vectors, k)[0]));
    rows.push([...theirs, ...[free, told].map((own) => mean(own.map(({ labels }) => score(labels))))]);
    printRow([name, ...rows.at(-1)]);
    const noise = ids.map((row) => [free[0].outlierScores[row], Number(/^(noise|OOS)$/.test(truth[row]))]);
    if (noise.some(([, isNoise]) => isNoise))
      printRow(['AUC of its noise by outlierScores', areaUnderCurve(noise)]);
  }
  printRow(['mean', ...rows[0].map((_, column) => mean(rows.map((row) => row[column])))]);
}

async function clouds() {
  printRow(['dimensions', 'draws of one cloud with K = 1']);
  for (const dimension of [2, 5, 10, 16, 32, 64, 128, 384]) {
    const counts = [];
    for (const count of [100, 300, 1000, 3000, 10_000])
      for (const seed of [1, 2, 3, 4])
        counts.push((await fitVectors(drawnClouds({ count, dimension, seed }))).k);
    printRow([`${dimension}`, `${counts.filter((k) => k === 1).length} of ${counts.length}`]);
  }
}

/** With M = 16, and the least effort that gives about our recall. @type {(vectors: Vectors, count: number) => number[][]} */
function byHnswlib(vectors, count) {
  const { HierarchicalNSW } = createRequire(import.meta.url)('hnswlib-node');
  const index = new HierarchicalNSW('l2', vectors.dimension);
  index.initIndex(count, 16, 40);
  for (let row = 0; row < count; row++) index.addPoint(Array.from(rowOf(vectors, row)), row);
  index.setEf(40);
  return Array.from(
    { length: count },
    (_, row) => index.searchKnn(Array.from(rowOf(vectors, row)), NEIGHBOURS + 1).neighbors,
  );
}

async function speed() {
  printRow([
    'vectors',
    'K',
    'AMI',
    'seconds',
    'peak MB so far',
    'recall',
    'hnswlib-node: seconds, recall',
    'faiss: seconds, recall',
  ]);
  for (const count of [200_000, 20_000]) {
    const vectors = drawnClouds({ count, dimension: 384, k: 100, distance: 10, rank: 24 });
    const [result, seconds] = await timed(() => fitVectors(vectors));
    const megabytes = Math.round(peakKilobytes() / 1024);
    const sample = Array.from({ length: 100 }, (_, i) => Math.floor((i * count) / 100) + i);
    const truth = sample.map((row) => denseNearest(vectors, row, NEIGHBOURS));
    const recallOf = (nearestTo) =>
      mean(
        sample.map(
          (row, i) => truth[i].filter((other) => nearestTo(row).includes(other)).length / NEIGHBOURS,
        ),
      ).toFixed(2);
    const [lists, taken] = await timed(async () => byHnswlib(vectors, count));
    const [flat, byFaiss] = peer('faiss_hnsw', vectors, NEIGHBOURS + 1);
    printRow([
      `${count}`,
      `${result.k}`,
      ami(vectors.labels, result.labels),
      seconds,
      `${megabytes}`,
      result.recall,
      `${taken.toFixed(1)}, ${recallOf((row) => lists[row])}`,
      `${byFaiss.toFixed(1)}, ${recallOf((row) => rowOf({ values: flat, dimension: NEIGHBOURS + 1 }, row))}`,
    ]);
  }
}

// The peak of memory must be that of the largest fit alone.
for (const part of [speed, accuracy, clouds]) {
  if (process.argv.length === 2 || process.argv.includes(part.name)) await part();
}
