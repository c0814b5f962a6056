// Flat vectors as a feature of a graph's nodes.
import { BlockfitError, invalid, show } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { matchKeys, NodeFinder } from '../graph/matching.js';
import { keysOf } from '../graph/names.js';
import { NodeIndex } from '../graph/node-index.js';
import { vectorRows } from './input.js';
import type { FlatVectors } from './types.js';

/** The number of the first row, if the graph's ids are numbers of rows. */
export function firstRowNumber({ ids }: Graph, count: number): 0 | 1 | undefined {
  return ([0, 1] as const).find((first) =>
    ids.every((id) => Number.isInteger(id) && Number(id) >= first && Number(id) < first + count),
  );
}

function rowsById(name: string, graph: Graph, given: unknown, count: number): (number | undefined)[] {
  const values = NodeIndex.of(`the ids of ${name}`, given, count).ids;
  const keys = keysOf(graph);
  const { own, count: found } = matchKeys(keys, [{ title: name, values }]);
  if (found === 0 && graph.nodeCount > 0)
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `Expected ${name} to have ids of the graph, such as ${show(keys[0].values.slice(0, 3))}, got ${show(values.slice(0, 3))}`,
    );
  const finder = new NodeFinder(values);
  return own.values.map((id) => finder.find(id));
}

/** An edge list has its nodes in order of first appearance, so numbered ones go by their numbers. */
function rowsByPosition(name: string, graph: Graph, count: number): number[] {
  const first = firstRowNumber(graph, count);
  if (first !== undefined) return graph.ids.map((id) => Number(id) - first);
  if (count !== graph.nodeCount)
    throw invalid(
      `the rows of ${name}, which has no ids,`,
      `one for each of the ${graph.nodeCount} nodes`,
      count,
    );
  return graph.ids.map((_, node) => node);
}

/** Each node's vector, or null if it has no row, or one of nothing but NaN. */
export function vectorsByNode(
  name: string,
  vectors: FlatVectors,
  graph: Graph,
): (ArrayLike<number> | null)[] {
  const { ids, count, rowAt } = vectorRows(name, vectors);
  return (ids ? rowsById(name, graph, ids, count) : rowsByPosition(name, graph, count)).map((row) => {
    const vector = row === undefined ? [] : (rowAt(row) as number[]);
    return vector.every(Number.isNaN) ? null : vector;
  });
}
