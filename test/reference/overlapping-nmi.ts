import { sum } from '../helpers.js';

/** McDaid, Greene and Hurley (2011), on a vector of n flags for each community and over all pairs of them. */
export function denseOverlappingNmi(first, second, n) {
  const flagsOf = (members) => Array.from({ length: n }, (_, node) => members.includes(node));
  const [xs, ys] = [first.map(flagsOf), second.map(flagsOf)];
  const h = (count) => (count === 0 ? 0 : -count * Math.log2(count / n));
  const entropy = (x) => h(x.filter(Boolean).length) + h(x.filter((flag) => !flag).length);
  const given = (x, y) => {
    const count = (inX, inY) => x.filter((flag, node) => flag === inX && y[node] === inY).length;
    const [a, b, c, d] = [count(false, false), count(false, true), count(true, false), count(true, true)];
    if (h(a) + h(d) < h(b) + h(c)) return h(c + d) + h(a + b);
    return h(a) + h(b) + h(c) + h(d) - h(b + d) - h(a + c);
  };
  const conditional = (own, others) => sum(own.map((x) => Math.min(...others.map((y) => given(x, y)))));
  const [hx, hy] = [sum(xs.map(entropy)), sum(ys.map(entropy))];
  if (Math.max(hx, hy) === 0) return 1;
  return (hx - conditional(xs, ys) + hy - conditional(ys, xs)) / 2 / Math.max(hx, hy);
}
