// The simulation settings of Huang, Sun and Feng (2024), section 7.
import { covariate, sampleCovariates } from '../../dist/index.js';

export const GAMMA = [0.4, 0.8, 1.2, 1.6, 2];

/** Seeded draws (SplitMix32). @type {(seed: number) => Record<string, (parameter?: number) => number>} */
export function randomDraws(seed) {
  let state = Math.imul(seed, 0x85ebca6b);
  const uniform = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (((bits ^ (bits >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  };
  const poisson = (mean) => {
    let count = 0;
    for (let rest = uniform() * Math.exp(mean), term = 1; rest > term; term *= mean / ++count) rest -= term;
    return count;
  };
  return {
    uniform,
    poisson,
    exponential: (mean) => -mean * Math.log(uniform()),
    normal: (deviation) =>
      deviation * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()),
  };
}

/** @type {(n: number, entry: (i: number, j: number) => number) => Float64Array} */
export function symmetric(n, entry) {
  const values = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) values[i * n + j] = values[j * n + i] = entry(i, j);
  }
  return values;
}

/** 2ρ within blocks and ρ between, with ρ = density · log n / n. @type {(n: number, k: number, density: number) => number[][]} */
export function plantedRates(n, k, density) {
  const rho = (density * Math.log(n)) / n;
  return Array.from({ length: k }, (_, a) => Array.from({ length: k }, (_, b) => (a === b ? 2 * rho : rho)));
}

/** @type {(n: number, seed: number) => Float64Array[]} */
export function fiveMatrices(n, seed) {
  const { uniform, poisson, exponential, normal } = randomDraws(seed);
  const laws = [
    () => Number(uniform() < 0.1),
    () => poisson(0.1),
    uniform,
    () => exponential(0.3),
    () => normal(0.3),
  ];
  return laws.map((law) => symmetric(n, law));
}

/** A graph with five dense covariates. @type {(setting: { n: number, k?: number, density?: number, strength?: number, seed: number }) => Promise<object>} */
export async function denseSetting({ n, k = 2, density = 5, strength = 1, seed }) {
  const matrices = fiveMatrices(n, seed);
  const covariates = Object.fromEntries(matrices.map((values, a) => [`z${a + 1}`, covariate.matrix(values)]));
  const coefficients = Object.fromEntries(GAMMA.map((gamma, a) => [`z${a + 1}`, strength * gamma]));
  const connectivity = plantedRates(n, k, density);
  return {
    covariates,
    coefficients,
    matrices,
    ...(await sampleCovariates({ nodeCount: n, connectivity, covariates, coefficients, seed })),
  };
}
