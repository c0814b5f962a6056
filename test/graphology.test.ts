import graphology from 'graphology';
import louvain from 'graphology-communities-louvain';
import { expect, test } from 'vitest';
import { assignCommunities, communityById, fit, Graph, idsByCommunity, nmi } from '../lib/index.js';
import { expectFailure, range } from './helpers.js';

const N = 16;
const truth = range(N).map((node) => Number(node < N / 2));
const pairs = range(N).flatMap((a) => range(a).map((b) => [a, b]));
const written = (network) => network.mapNodes((_, { community }) => community);

/** Every pair is linked, so the groups lie only in what `link` adds within them. */
function networkOf(link, type = 'undirected') {
  const network = new graphology.MultiGraph({ type });
  for (const node of range(N)) network.addNode(node);
  for (const [a, b] of pairs) link(network, a, b, truth[a] === truth[b]);
  return network;
}

const repeated = (network, a, b, isInner) => range(isInner ? 5 : 1).map(() => network.addEdge(a, b));

test('parallel edges add up, as in Louvain', async () => {
  const network = networkOf(repeated);
  network.addEdge(0, 0);
  expect(nmi(truth, Object.values(louvain(network)))).toBe(1);
  for (const options of [{}, { weightAttribute: null }, { directed: true }, { k: 2, method: 'ppl' }]) {
    const result = await assignCommunities(network, options);
    expect(nmi(truth, written(network))).toBe(1);
    expect(written(network)).toEqual([...communityById(result).values()]);
  }
});

test.each([
  ['arcs', 'directed', {}, repeated, 5],
  [
    'opposite arcs read as edges',
    'directed',
    { directed: false },
    (network, a, b, isInner) => [network.addEdge(a, b), isInner && network.addEdge(b, a)],
    2,
  ],
  [
    'an arc beside an edge',
    'mixed',
    {},
    (network, a, b, isInner) => [network.addUndirectedEdge(a, b), isInner && network.addDirectedEdge(a, b)],
    2,
  ],
  [
    'edges with and without a weight',
    'undirected',
    {},
    (network, a, b, isInner) => [network.addEdge(a, b), isInner && network.addEdge(a, b, { weight: 2.5 })],
    3.5,
  ],
  [
    'edges of both signs',
    'undirected',
    { signed: true },
    (network, a, b, isInner) => [network.addEdge(a, b), network.addEdge(a, b, { weight: isInner ? 2 : -3 })],
    3,
    -2,
  ],
])('%s give the fit of their sums', async (_name, type, options, link, inner, outer = 1) => {
  const result = await assignCommunities(networkOf(link, type), options);
  const sums = Graph.fromEdges(
    pairs.map(([a, b]) => [a, b, truth[a] === truth[b] ? inner : outer]),
    { ids: range(N).map(String), weighted: true, signed: outer < 0, directed: result.directed },
  );
  expect(result).toEqual(await fit(sums));
  expect(nmi(truth, result.labels)).toBe(1);
});

test('a graph without parallel edges stays unweighted, whatever its self-loops', async () => {
  const network = networkOf((own, a, b, isInner) => isInner && own.addEdge(a, b));
  for (const _ of range(2)) network.addEdge(0, 0);
  for (const directed of [false, true])
    expect(await assignCommunities(network, { directed })).toEqual(
      await fit(Graph.fromGraphology(network, { directed })),
    );
});

test('a fit that takes no counts still runs, and says what it left out', async () => {
  for (const options of [{ model: 'sbm' }, { k: 2, method: 'bp' }])
    expect((await assignCommunities(networkOf(repeated), options)).warnings.at(-1)).toMatch(/Parallel edges/);
});

test('a weightAttribute that no edge has is an error, and nothing is written', async () => {
  const network = networkOf((own, a, b) => own.addEdge(a, b, { strength: 2, unset: null }));
  for (const weightAttribute of ['strenght', 'weight', 'unset'])
    await expectFailure(
      () => assignCommunities(network, { weightAttribute }),
      'INVALID_ARGUMENT',
      new RegExp(`weightAttribute '${weightAttribute}'.*'strength'`),
    );
  expect(network.getNodeAttributes(0)).toEqual({});
  expect((await assignCommunities(network)).k).toBe(1);
});

test("an option of Louvain's is answered with ours", () =>
  expectFailure(
    () => assignCommunities(networkOf(repeated), { getEdgeWeight: 'w' }),
    'INVALID_ARGUMENT',
    /'getEdgeWeight'.*attribute, weightAttribute/,
  ));

test('a node that is dropped during the fit costs the others nothing', async () => {
  const network = networkOf(repeated);
  const pending = assignCommunities(network);
  network.dropNode(0);
  const { labels, warnings } = await pending;
  expect(network.mapNodes((_, { community }) => community)).toEqual([...labels.subarray(1)]);
  expect(warnings.at(-1)).toMatch(/lost 1 node during the fit, such as '0'/);
});

test('an empty graph has no communities, and one without edges has one', async () => {
  const network = new graphology.Graph();
  const result = await assignCommunities(network, { weightAttribute: 'strength' });
  expect(JSON.parse(JSON.stringify(result))).toMatchObject({ k: 0, ids: [], labels: [], sizes: [] });
  expect(idsByCommunity(result)).toEqual([]);
  await expectFailure(() => assignCommunities(network, { resolution: 2 }), 'INVALID_ARGUMENT', /resolution/);
  for (const node of range(3)) network.addNode(node);
  expect((await assignCommunities(network, { weightAttribute: 'strength' })).warnings[0]).toMatch(/no edges/);
  expect(written(network)).toEqual([0, 0, 0]);
});
