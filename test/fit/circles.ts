import { Graph } from '../../lib/index.js';
import { range } from '../helpers.js';
import { uniform } from './networks.js';

export const run = (from, to) => range(to - from).map((i) => from + i);

/** Links the pairs of each set with one chance, and gives each node `noise` edges at random. */
export function circles(nodeCount, sets, chance, noise = 0) {
  const next = uniform(1);
  const inner = sets.flatMap((set) =>
    set.flatMap((a, i) => set.slice(0, i).flatMap((b) => (next() < chance ? [[a, b]] : []))),
  );
  const anyNode = () => Math.floor(next() * nodeCount);
  const outer = range((noise * nodeCount) / 2).map(() => [anyNode(), anyNode()]);
  return Graph.fromEdges([...inner, ...outer], { nodeCount });
}

/** Ten classes, and a choir whose singers each have more friends in their class. */
export const CHOIR = [...range(10).map((c) => run(100 * c, 100 * c + 100)), range(40).map((i) => 25 * i)];
export const listsOf = ({ members }) => members.map((nodes) => [...nodes]);
