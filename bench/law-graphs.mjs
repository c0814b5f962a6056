// The graphs on which the default fit's laws are checked, here and in the tests.
import { Graph } from '../dist/index.js';

/** @typedef {{ nodeCount: number, edges: number[][], directed?: boolean }} Network */
/** @typedef {() => number} Uniform */

/** @type {(graph: Graph) => Network} */
export function networkOf(graph) {
  const { source, target } = graph.edges();
  return { nodeCount: graph.nodeCount, edges: Array.from(source, (node, i) => [node, target[i]]) };
}

/** @type {(network: Network) => Graph} */
export const graphOf = ({ nodeCount, edges, directed = false }) =>
  Graph.fromEdges(edges, { nodeCount, directed, weighted: edges[0].length > 2 });

/** The second network after the first, with `share` of the smaller one's number of edges drawn between them.
 * @type {(first: Network, second: Network, share: number, next: Uniform) => Network} */
export function joined(first, second, share, next) {
  const offset = first.nodeCount;
  const bridges = Array.from({ length: share * Math.min(first.edges.length, second.edges.length) }, () => [
    Math.floor(next() * offset),
    offset + Math.floor(next() * second.nodeCount),
    ...first.edges[0].slice(2),
  ]);
  const moved = second.edges.map(([a, b, ...weight]) => [a + offset, b + offset, ...weight]);
  return { ...first, nodeCount: offset + second.nodeCount, edges: [...first.edges, ...moved, ...bridges] };
}

/** The largest component after the ends of edges have been swapped, which keeps only the degrees.
 * @type {(network: Network, next: Uniform) => Network} */
export function shuffled({ nodeCount, edges: given }, next) {
  const edges = given.map((edge) => [...edge]);
  const keyOf = (a, b) => (a < b ? a * nodeCount + b : b * nodeCount + a);
  const taken = new Set(edges.map(([a, b]) => keyOf(a, b)));
  const anyEdge = () => edges[Math.floor(next() * edges.length)];
  for (let left = 15 * edges.length; left > 0; left--) {
    const [one, other] = [anyEdge(), anyEdge()];
    if (next() < 0.5) one.reverse();
    const [a, b, c, d] = [...one, ...other];
    if (a === d || b === c || taken.has(keyOf(a, d)) || taken.has(keyOf(c, b))) continue;
    taken.delete(keyOf(a, b));
    taken.delete(keyOf(c, d));
    taken.add(keyOf(a, d)).add(keyOf(c, b));
    [one[1], other[1]] = [d, b];
  }
  return networkOf(graphOf({ nodeCount, edges }).largestComponent());
}

/** Ordinary things that can be laid on a network, and that say nothing of communities.
 * @type {Record<string, (network: Network, next: Uniform) => Network>} */
export const DISGUISES = {
  nothing: (network) => network,
  'returned arcs': ({ nodeCount, edges }, next) => ({
    nodeCount,
    directed: true,
    edges: edges.flatMap((edge) => {
      const arc = next() < 0.5 ? edge : edge.toReversed();
      return next() < 0.4 ? [arc, arc.toReversed()] : [arc];
    }),
  }),
  'weights by activity': ({ nodeCount, edges }, next) => {
    const activity = Array.from({ length: nodeCount }, () => Math.exp(2 * next()));
    return { nodeCount, edges: edges.map(([a, b]) => [a, b, activity[a] * activity[b]]) };
  },
  'random weights': ({ nodeCount, edges }, next) => ({
    nodeCount,
    edges: edges.map((edge) => [...edge, Math.exp(3 * next())]),
  }),
};
