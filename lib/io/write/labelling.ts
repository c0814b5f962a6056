import { BlockfitError, invalid, show } from '../../errors.js';
import type { BipartiteSide } from '../../fit/types.js';
import { type Graph, handleOf } from '../../graph/graph.js';
import type { NodeId } from '../../graph/types.js';
import { integer, list, numbers, optional } from '../../validate.js';

/** What the writers need of a result. Every result with labels fits, as does `{ labels }`. */
export interface Labelling {
  /** Each node's community, from 0, in the order of `graph.ids`. */
  labels: ArrayLike<number>;
  /** Default: one more than the largest label. */
  k?: number;
  /** n × K, row-major. */
  memberships?: ArrayLike<number>;
  /** Each node's group of communities, from 0. */
  groups?: ArrayLike<number>;
  rows?: BipartiteSide;
  columns?: BipartiteSide;
  /** Of a loaded fit. They must be the graph's, in its order. */
  ids?: readonly NodeId[];
}

/** One node's memberships, of the communities numbered from `first`. */
export interface Shares {
  first: number;
  values: Float64Array;
}

export interface CheckedLabelling {
  labels: Int32Array;
  k: number;
  groups?: Int32Array;
  /** Each node's membership of its own community. */
  confidence?: Float64Array;
  sharesOf?: (node: number) => Shares;
}

export function isSameId(a: NodeId, b: NodeId): boolean {
  return a === b || String(a) === String(b);
}

function codes(place: string, value: unknown, length: number, limit: number): Int32Array {
  const items = list(place, value, length) as ArrayLike<number>;
  for (let i = 0; i < length; i++) {
    const code = items[i];
    if (!Number.isInteger(code) || code < 0 || code >= limit) integer(`${place}[${i}]`, code, 0, limit - 1);
  }
  return items instanceof Int32Array ? items : Int32Array.from(items);
}

function checkIds(graph: Graph, ids: unknown): void {
  const own = list('result.ids', ids, graph.nodeCount) as ArrayLike<NodeId>;
  const at = graph.ids.findIndex((id, node) => !isSameId(id, own[node]));
  if (at < 0) return;
  throw new BlockfitError(
    'INVALID_ARGUMENT',
    `Node ${at} is ${show(graph.ids[at])} in the graph and ${show(own[at])} in the result; align them with loadFit(path, graph)`,
  );
}

type Memberships = Pick<CheckedLabelling, 'confidence' | 'sharesOf'>;

function plainMemberships(memberships: unknown, labels: Int32Array, k: number): Memberships {
  const all = numbers('result.memberships', memberships, labels.length * k);
  return {
    confidence: new Float64Array(labels.length).map((_, node) => all[node * k + labels[node]]),
    sharesOf: (node) => ({ first: 0, values: all.subarray(node * k, (node + 1) * k) }),
  };
}

function bipartiteMemberships(rows: BipartiteSide, columns: BipartiteSide, labels: Int32Array): Memberships {
  const confidence = new Float64Array(labels.length);
  const position = new Uint32Array(labels.length);
  for (const { nodes, memberships, k, labels: own } of [rows, columns]) {
    nodes.forEach((node, i) => {
      position[node] = i;
      confidence[node] = memberships[i * k + own[i]];
    });
  }
  const sharesOf = (node: number): Shares => {
    const [first, { memberships, k }] = labels[node] < rows.k ? [0, rows] : [rows.k, columns];
    return { first, values: memberships.subarray(position[node] * k, (position[node] + 1) * k) };
  };
  return { confidence, sharesOf };
}

/** Checks that a result belongs to the graph, and gives its values of nodes in one shape. */
export function checkLabelling(graph: Graph, result: Labelling): CheckedLabelling {
  handleOf(graph);
  if (typeof result !== 'object' || result === null || !('labels' in result))
    throw invalid('result', 'an object with labels', result);
  const n = graph.nodeCount;
  const given = optional(result.k, (value) => integer('result.k', value, 1, Math.max(n, 1)));
  const labels = codes('result.labels', result.labels, n, given ?? n);
  if (result.ids !== undefined) checkIds(graph, result.ids);
  const k = given ?? labels.reduce((most, label) => Math.max(most, label), 0) + 1;
  const groups = optional(result.groups, (value) => codes('result.groups', value, n, n));
  const { memberships, rows, columns } = result;
  if (memberships !== undefined) return { labels, k, groups, ...plainMemberships(memberships, labels, k) };
  if (rows && columns) return { labels, k, groups, ...bipartiteMemberships(rows, columns, labels) };
  return { labels, k, groups };
}
