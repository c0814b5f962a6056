import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlappingNmi, sampleLfr } from '../lib/index.js';
import { check, expectClose, expectFailure, range, sum } from './helpers.js';
import { denseOverlappingNmi } from './reference/overlapping-nmi.js';

test('it equals the dense formula, with repeats, empty communities and nodes in none', () => {
  const covers = fc.integer({ min: 1, max: 60 }).chain((n) => {
    const members = fc.oneof(fc.array(fc.nat(n - 1), { maxLength: 4 }), fc.subarray(range(n)));
    const cover = fc.array(members, { minLength: 1, maxLength: 6 });
    return fc.tuple(cover, cover, fc.constant(n));
  });
  return check(
    covers,
    async ([a, b, n]) => expectClose(overlappingNmi(a, b, { nodeCount: n }), denseOverlappingNmi(a, b, n)),
    500,
  );
});

test('a small community is matched with a large one that it does not touch', () => {
  const [a, b] = [[range(70)], [[98, 99]]];
  expect(denseOverlappingNmi(a, b, 100)).toBeGreaterThan(0.01);
  expectClose(overlappingNmi(a, b, { nodeCount: 100 }), denseOverlappingNmi(a, b, 100));
});

test('labels, lists and results are read alike, and by default only the named nodes count', () => {
  const lists = [
    [0, 1, 2],
    [3, 4],
  ];
  const other = [
    [0, 1],
    [1, 2, 3, 4],
  ];
  const labels = ['a', 'a', 'a', 'b', 'b'];
  for (const form of [lists, labels, { labels }, { members: lists, labels: [0, 0, 0, 0, 0] }])
    expectClose(overlappingNmi(form, other), denseOverlappingNmi(lists, other, 5));
  const far = (cover) => cover.map((members) => members.map((node) => node * 5e8));
  expect(overlappingNmi(far(lists), far(other))).toBe(overlappingNmi(lists, other));
  expect(overlappingNmi(other, other.toReversed())).toBe(1);
});

test.each([
  [[['ann']], {}, /first communities\[0\]\[0\].*node index.*ann/],
  [[[0], 1], {}, /first communities\[1\].*array of node indices/],
  [[[5]], { nodeCount: 5 }, /from 0 to 4/],
  [[0, 0, 1], { nodeCount: 5 }, /length of the first/],
  [[], {}, /first communities/],
  [null, {}, /first communities/],
])('%j is refused', (first, options, message) =>
  expectFailure(() => overlappingNmi(first, [[0]], options), 'INVALID_ARGUMENT', message),
);

test.each([0, 0.3, 1])(
  'sampleLfr puts a share of %d in two communities, with edges in both',
  async (overlap) => {
    const options = { nodeCount: 1000, minDegree: 20, maxDegree: 20, minSize: 100, maxSize: 300, mixing: 0 };
    const { graph, members, shares, labels, k } = await sampleLfr({ ...options, overlap });
    const own = range(1000).map((node) => range(k).filter((c) => members[c].includes(node)));
    expect(own.filter(({ length }) => length === 2)).toHaveLength(1000 * overlap);
    expect([...shares.indices]).toEqual(own.flat());
    expect(own.every((list, node) => list.includes(labels[node]))).toBe(true);
    expect(members.every(({ length }) => length >= 100 && length <= 300)).toBe(true);
    const { source, target } = graph.edges();
    const common = Array.from(source, (a, e) => own[a].filter((c) => own[target[e]].includes(c)));
    expect(common.every(({ length }) => length > 0)).toBe(true);
    for (const [c, nodes] of members.entries()) {
      const stubs = sum(Array.from(nodes, (node) => 20 / own[node].length));
      expect((2 * common.filter((list) => list.includes(c)).length) / stubs).toBeGreaterThan(0.85);
    }
  },
);
