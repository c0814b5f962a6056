import type { BipartiteSide, MarkingWord } from '../../fit/types.js';
import { type Graph, requireGraph } from '../../graph/graph.js';
import type { NodeId } from '../../graph/types.js';
import type { SparseRows } from '../../native/fit-calls.js';
import { builtField, isTooLargeToCopy, isUnbuilt } from '../../result/lazy-fields.js';
import { withMarkingWords } from '../../result/marking-words.js';
import { isOverlappingFit, sharesOfResult } from '../../result/overlaps.js';
import { checkIds } from '../../result/own-ids.js';
import { codes, type Hierarchy, hierarchyOf, type Partition, partitionAt } from '../../result/partitions.js';
import { fittedLabels, isReplaced } from '../../result/replaced.js';
import { checkedStability } from '../../stability/result.js';
import type { Stability } from '../../stability/types.js';
import { ifValid, numbers, optional } from '../../validate.js';

export { isSameId } from '../../result/own-ids.js';

/**
 * What the writers need of a result. Every result with labels fits, as does `{ labels }`. A `confidence`, `levels`
 * or `names` of another shape is taken for the caller's own, and passed over.
 */
export interface Labelling {
  /** Each node's community, from 0, in the order of `graph.ids`. */
  labels: ArrayLike<number>;
  /** Default: one more than the largest label. */
  k?: number;
  /** Each node's probability of its own community. Default: from `memberships`. */
  confidence?: ArrayLike<number>;
  /** Of a fit of vectors. */
  outlierScores?: ArrayLike<number>;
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
  /** As a fit with `runs` or `assessStability` gives it. */
  stability?: unknown;
  rows?: BipartiteSide;
  columns?: BipartiteSide;
  /** If they were loaded or assigned, they must be the graph's. They may never be the graph's in another order. */
  ids?: readonly NodeId[];
}

/** One node's memberships, of the communities numbered from `first`. */
export interface Shares {
  first: number;
  values: Float64Array;
}

export interface CheckedLabelling extends Hierarchy {
  /** By label. Each level has its own. */
  words?: MarkingWord[][];
  names?: readonly (string | null)[];
  groups?: Int32Array;
  /** Each node's membership of its own community. */
  confidence?: Float64Array;
  stability?: Stability;
  sharesOf?: (node: number) => Shares;
  /** Present if communities may overlap. */
  shares?: SparseRows;
}

type Memberships = Pick<CheckedLabelling, 'confidence' | 'sharesOf'>;

function sharesIn(memberships: () => Float64Array, k: number): (node: number) => Shares {
  return (node) => ({ first: 0, values: memberships().subarray(node * k, (node + 1) * k) });
}

function plainMemberships(memberships: unknown, labels: Int32Array, k: number): Memberships {
  const all = numbers('result.memberships', memberships, labels.length * k);
  return {
    confidence: new Float64Array(labels.length).map((_, node) => all[node * k + labels[node]]),
    sharesOf: sharesIn(() => all, k),
  };
}

/** The sides of a bipartite fit, each with the number of its first community. */
function sidesOf({ rows, columns }: Labelling): [first: number, side: BipartiteSide][] {
  if (!rows?.nodes || !columns?.nodes) return [];
  return [
    [0, rows],
    [rows.k, columns],
  ];
}

function bipartiteMemberships(sides: [number, BipartiteSide][], labels: Int32Array): Memberships {
  const confidence = new Float64Array(labels.length);
  const position = new Uint32Array(labels.length);
  const sideOf = new Uint8Array(labels.length);
  for (const [side, [first, { nodes, memberships, k }]] of sides.entries()) {
    nodes.forEach((node, i) => {
      position[node] = i;
      sideOf[node] = side;
      const label = labels[node] - first;
      confidence[node] = label >= 0 && label < k ? memberships[i * k + label] : 0;
    });
  }
  const sharesOf = (node: number): Shares => {
    const [first, { memberships, k }] = sides[sideOf[node]];
    return {
      first,
      values: Float64Array.from(memberships.slice(position[node] * k, (position[node] + 1) * k)),
    };
  };
  return { confidence, sharesOf };
}

function hasOtherLabels(result: Labelling, labels: Int32Array): boolean {
  const fitted = fittedLabels(result);
  return (
    labels.some((label, node) => label !== fitted[node]) ||
    sidesOf(result).some(
      ([first, side]) =>
        side.runnersUp && side.nodes.some((node, i) => labels[node] !== first + side.labels[i]),
    )
  );
}

/** A fit's confidence is that of the labels that it found, and says nothing of others. */
function confidenceOf(result: Labelling, labels: Int32Array): Float64Array | undefined {
  if (!isReplaced(result, 'confidence') && hasOtherLabels(result, labels)) return undefined;
  return ifValid(result.confidence, (value) => numbers('result.confidence', value, labels.length));
}

/** Likewise. */
function stabilityOf(result: Labelling, { labels, k }: Partition): Stability | undefined {
  if (!result.stability || (!isReplaced(result, 'stability') && hasOtherLabels(result, labels)))
    return undefined;
  return checkedStability(result.stability, labels.length, k);
}

function membershipsOf(result: Labelling, { labels, k }: Partition): Memberships {
  const confidence = confidenceOf(result, labels);
  if (isTooLargeToCopy(result, 'memberships')) return { confidence };
  // Only a report asks for shares, so writing labels does not build them.
  if (confidence && isUnbuilt(result, 'memberships'))
    return { confidence, sharesOf: sharesIn(() => result.memberships as Float64Array, k) };
  const read = (value: unknown): Memberships => plainMemberships(value, labels, k);
  if (confidence) return { ...ifValid(builtField(result, 'memberships'), read), confidence };
  // A fit's memberships have the wrong size once a caller has replaced its k, which is no fault.
  if ('runnersUp' in result) return ifValid(result.memberships, read) ?? {};
  if (result.memberships !== undefined) return read(result.memberships);
  const sides = sidesOf(result);
  const hasShares = sides.every(([, side]) => !isTooLargeToCopy(side, 'memberships') && side.memberships);
  return sides.length > 0 && hasShares ? bipartiteMemberships(sides, labels) : {};
}

function communityNames(names: unknown, { labels, k }: Partition): readonly (string | null)[] | undefined {
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string' && name !== null))
    return undefined;
  const areOfNodes = names.length === labels.length && names.length > k;
  return areOfNodes ? undefined : names;
}

/** Checks that a result belongs to the graph, and gives its values of nodes in one shape. */
export function checkLabelling(graph: Graph, result: Labelling): CheckedLabelling {
  requireGraph(graph);
  const n = graph.nodeCount;
  const own = hierarchyOf(result, n);
  if (result.ids !== undefined) checkIds(graph.ids, result);
  const { markingWords } = result as { markingWords?: unknown };
  const areStale =
    markingWords !== undefined && own.levels.length === 1 && hasOtherLabels(result, own.labels);
  const shares = sharesOfResult(result, own);
  const levels = withMarkingWords(own.levels, areStale ? undefined : markingWords);
  return {
    ...own,
    levels,
    words: levels[own.level].words,
    // Labels that its shares do not hold were replaced, and its confidence is not of those.
    ...((shares || !isOverlappingFit(result)) && membershipsOf(result, own)),
    shares,
    stability: stabilityOf(result, own),
    names: communityNames(result.names, own),
    groups: optional(result.groups, (value) => codes('result.groups', value, n, n)),
  };
}

/** The same with another level in `labels`. Confidence, stability and names hold only for the result's own. */
export function atLevel(checked: CheckedLabelling, wanted: number | undefined): CheckedLabelling {
  if (wanted === undefined || wanted === checked.level) return checked;
  const { levels, groups } = checked;
  return { ...partitionAt(checked, wanted), levels, level: wanted, groups };
}
