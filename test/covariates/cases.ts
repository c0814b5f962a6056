import { covariate } from '../../lib/index.js';

/** A fixed number in [0, 1) for any integers. */
export const noise = (...keys) =>
  Math.abs(Math.sin(keys.reduce((key, next) => key * 1.7 + next * 12.9898, 1)) * 43758.5453) % 1;
export const column = (n, value) => Array.from({ length: n }, (_, i) => value(i));

/** A covariate of each kind on n nodes: its builder's result, its formula, and a coefficient to sample with. Those of pairs take O(n²). */
export function kindsOn(n, withPairs = true) {
  const same = (levels, key) => {
    const x = column(n, (i) => `level ${Math.floor(noise(i, key) * levels)}`);
    return { built: covariate.same(x), z: (i, j) => Number(x[i] === x[j]), gamma: 0.8 };
  };
  const sum = (key) => {
    const x = column(n, (i) => 2 * noise(i, key) + 1);
    return { built: covariate.sum(x), z: (i, j) => x[i] + x[j], gamma: 0.4 };
  };
  const absDiff = (x) => ({ built: covariate.absDiff(x), z: (i, j) => Math.abs(x[i] - x[j]), gamma: -0.3 });
  const pairs = (key) => {
    const z = (i, j) =>
      (i + j) % 7 === 0 && noise(i + j, i * j, key) < 0.5 ? 2 * noise(i * j, key) - 0.5 : 0;
    const list = column(n, (i) => column(i, (j) => [i, j, z(i, j)])).flat();
    return { built: covariate.pairs(list.filter((entry) => entry[2] !== 0)), z, gamma: 0.7 };
  };
  const flags = column(n, (i) => noise(i, 7) < 0.4);
  const points = column(n, (i) => [noise(i, 8), noise(i, 9), noise(i, 10)]);
  const ofNodes = {
    few: same(3, 1),
    many: same(40, 2),
    more: { ...same(25, 3), gamma: -0.6 },
    sum: sum(4),
    otherSum: sum(5),
    grade: absDiff(column(n, (i) => Math.floor(noise(i, 6) * 5))),
    age: absDiff(column(n, (i) => noise(i, 11) * 5)),
    both: { built: covariate.both(flags), z: (i, j) => Number(flags[i] && flags[j]), gamma: 0.5 },
    distance: {
      built: covariate.distance(points),
      z: (i, j) => Math.hypot(...points[i].map((x, axis) => x - points[j][axis])),
      gamma: -1.5,
    },
  };
  if (!withPairs) return ofNodes;
  const rows = column(n, (i) => column(n, (j) => (i === j ? null : noise(i + j, i * j) - 3)));
  return {
    ...ofNodes,
    pairs: pairs(12),
    otherPairs: pairs(13),
    matrix: { built: covariate.matrix(rows), z: (i, j) => rows[i][j], gamma: 1 },
  };
}

export function modelOf(kinds, names) {
  const pick = (field) => Object.fromEntries(names.map((name) => [name, kinds[name][field]]));
  return { covariates: pick('built'), coefficients: pick('gamma'), zs: names.map((name) => kinds[name].z) };
}
