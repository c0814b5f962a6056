import { BlockfitError, invalid, show } from '../../errors.js';
import type { BipartiteSide } from '../../fit/types.js';
import { type Graph, requireGraph } from '../../graph/graph.js';
import type { NodeId } from '../../graph/types.js';
import { integer, list, numbers, optional } from '../../validate.js';

/** What the writers need of a result. Every result with labels fits, as does `{ labels }`. */
export interface Labelling {
  /** Each node's community, from 0, in the order of `graph.ids`. */
  labels: ArrayLike<number>;
  /** Default: one more than the largest label. */
  k?: number;
  /** Each node's probability of its own community. Default: from `memberships`. */
  confidence?: ArrayLike<number>;
  /** n × K, row-major. */
  memberships?: ArrayLike<number>;
  /** Each node's group of communities, from 0. */
  groups?: ArrayLike<number>;
  /** Nested partitions, from fine to coarse. */
  levels?: readonly { labels: ArrayLike<number>; k?: number }[];
  /** Which of them is in `labels`. */
  level?: number;
  /** Each community's name, if it has one. */
  names?: readonly (string | null)[];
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

export interface Partition {
  labels: Int32Array;
  k: number;
}

export interface CheckedLabelling extends Partition {
  /** From fine to coarse; a result without levels has one. */
  levels: Partition[];
  level: number;
  names?: readonly (string | null)[];
  groups?: Int32Array;
  /** Each node's membership of its own community. */
  confidence?: Float64Array;
  sharesOf?: (node: number) => Shares;
}

/** Labels have gaps after an update or where some were fixed, so only their type bounds them. */
const MAX_K = 2 ** 31 - 1;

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

/** A field, unless it is built on first use, as those of size n × K or K × K are where they would be large. */
export function storedField<Result extends object, Name extends keyof Result>(
  result: Result,
  name: Name,
): Result[Name] | undefined {
  return Object.getOwnPropertyDescriptor(result, name)?.value;
}

function membershipsOf(result: Labelling, { labels, k }: Partition): Memberships {
  const { rows, columns } = result;
  if (result.confidence !== undefined) {
    const confidence = numbers('result.confidence', result.confidence, labels.length);
    const stored = storedField(result, 'memberships');
    return { ...(stored && plainMemberships(stored, labels, k)), confidence };
  }
  if (result.memberships !== undefined) return plainMemberships(result.memberships, labels, k);
  return rows && columns ? bipartiteMemberships(rows, columns, labels) : {};
}

function partitionOf(place: string, value: Pick<Labelling, 'labels' | 'k'>, n: number): Partition {
  if (typeof value !== 'object' || value === null || !('labels' in value))
    throw invalid(place, 'an object with labels', value);
  const given = optional(value.k, (k) => integer(`${place}.k`, k, 1, MAX_K));
  const labels = codes(`${place}.labels`, value.labels, n, given ?? MAX_K);
  return { labels, k: given ?? labels.reduce((most, label) => Math.max(most, label), 0) + 1 };
}

/** Levels that do not hold the labels belong to a result whose labels were replaced, and are left out. */
function levelsOf(result: Labelling, own: Partition): Pick<CheckedLabelling, 'levels' | 'level'> {
  const levels = Array.from(list('result.levels', result.levels ?? []), (level, i) =>
    partitionOf(`result.levels[${i}]`, level as Partition, own.labels.length),
  );
  const level = levels.findIndex(
    ({ labels }) => labels === own.labels || labels.every((label, node) => label === own.labels[node]),
  );
  return level < 0 ? { levels: [own], level: 0 } : { levels, level };
}

function checkNames(names: unknown): readonly (string | null)[] {
  (list('result.names', names) as unknown[]).forEach((name, i) => {
    if (typeof name !== 'string' && name !== null)
      throw invalid(`result.names[${i}]`, 'a string or null', name);
  });
  return names as (string | null)[];
}

/** Checks that a result belongs to the graph, and gives its values of nodes in one shape. */
export function checkLabelling(graph: Graph, result: Labelling): CheckedLabelling {
  requireGraph(graph);
  const n = graph.nodeCount;
  const own = partitionOf('result', result, n);
  if (result.ids !== undefined) checkIds(graph, result.ids);
  return {
    ...own,
    ...levelsOf(result, own),
    ...membershipsOf(result, own),
    names: optional(result.names, checkNames),
    groups: optional(result.groups, (value) => codes('result.groups', value, n, n)),
  };
}

/** The same with another level in `labels`. Confidence and names hold only for the result's own. */
export function atLevel(checked: CheckedLabelling, wanted: number | undefined): CheckedLabelling {
  if (wanted === undefined || wanted === checked.level) return checked;
  const { levels, groups } = checked;
  if (levels.length === 1) throw invalid('level', '0, as the result has one level', wanted);
  const level = integer('level', wanted, 0, levels.length - 1);
  return { ...levels[level], levels, level, groups };
}
