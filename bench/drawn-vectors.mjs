// Drawn vectors, for the benchmark and the tests.
import { uniforms } from './drawn-features.mjs';

/** @type {(seed: number) => () => number} */
export function normals(seed) {
  const [first, second] = [uniforms(seed), uniforms(seed + 1000)];
  return () => Math.sqrt(-2 * Math.log(first())) * Math.cos(2 * Math.PI * second());
}

/** Gaussian clouds of unit variance, whose centres lie about `distance` apart. With `rank`, they fill only so many
 * of the dimensions, as embeddings do, and have a tenth of that spread in all.
 * @type {(setting: { count: number, dimension: number, k?: number, distance?: number, rank?: number, seed?: number }) => { values: Float32Array, dimension: number, labels: Int32Array }} */
export function drawnClouds({ count, dimension, k = 1, distance = 0, rank, seed = 1 }) {
  const next = normals(seed);
  const width = rank ?? dimension;
  const centres = Float64Array.from({ length: k * width }, () => (next() * distance) / Math.sqrt(2 * width));
  const axes = Float64Array.from({ length: (rank ?? 0) * dimension }, () => next() / Math.sqrt(dimension));
  const labels = Int32Array.from({ length: count }, (_, row) => row % k);
  const values = new Float32Array(count * dimension);
  const point = new Float64Array(width);
  for (let row = 0; row < count; row++) {
    for (let axis = 0; axis < width; axis++) point[axis] = centres[labels[row] * width + axis] + next();
    for (let axis = 0; axis < dimension; axis++) {
      let value = rank ? next() / 10 : point[axis];
      for (let own = 0; own < (rank ?? 0); own++) value += point[own] * axes[axis * rank + own];
      values[row * dimension + axis] = value;
    }
  }
  return { values, dimension, labels };
}

/** The rows nearest to one, by comparing it with all.
 * @type {(vectors: { values: Float32Array, dimension: number }, row: number, count: number) => number[]} */
export function denseNearest({ values, dimension }, row, count) {
  const squares = Float64Array.from({ length: values.length / dimension }, (_, other) => {
    let sum = 0;
    for (let axis = 0; axis < dimension; axis++)
      sum += (values[row * dimension + axis] - values[other * dimension + axis]) ** 2;
    return other === row ? Infinity : sum;
  });
  const bound = squares.toSorted()[count - 1];
  return [...squares.keys()].filter((other) => squares[other] <= bound);
}
