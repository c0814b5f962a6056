// Checks an earlier fit, in any form that it may have been kept in, and finds its nodes in a later graph.

import { invalid } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import { NodeIndex } from '../graph/node-index.js';
import type { GivenId, NodeId } from '../graph/types.js';
import { largestOf } from '../labels.js';
import type { StoredFitArgs } from '../native/fit-calls.js';
import { areSameIds } from '../result/own-ids.js';
import { checkPlainVersion } from '../result/plain.js';
import { snapshotFields } from '../snapshot.js';
import { finite, integer, isList, list, optional } from '../validate.js';
import { earlierKeys } from './earlier-keys.js';
import { featureRowsOf } from './feature-result.js';
import { MAX_NUMBER } from './fixed.js';
import { keptOptions } from './kept.js';
import type { FeatureFit, KeptOptions } from './types.js';

/**
 * Any result with labels: as it came, loaded, or parsed from JSON. `{ ids, labels }` is enough, but only the
 * whole of a fit tells an update what has changed, and which options to keep.
 */
export interface PreviousFit {
  ids: ArrayLike<GivenId>;
  labels: ArrayLike<number>;
  /** Nodes are matched by these instead, where their ids are only positions in a file. */
  nodeNames?: ArrayLike<NodeId>;
  k?: number;
  names?: readonly (string | null)[];
  levels?: readonly { labels: ArrayLike<number>; keys?: ArrayLike<number> }[];
  nextKey?: number;
  plainVersion?: number;
  structure?: string;
  options?: KeptOptions;
  isFixed?: ArrayLike<number>;
  fingerprints?: ArrayLike<number>;
  drift?: number;
  coefficients?: readonly unknown[];
  features?: unknown;
  modelFits?: unknown;
  /** These two can only cause a warning. */
  model?: unknown;
  directed?: unknown;
  /** This is accepted, and not used. */
  sparseConnectivity?: unknown;
}

export interface MatchedFit {
  args: Omit<StoredFitArgs, 'repinned'>;
  options: KeptOptions;
  names: readonly (string | null)[];
  isFixed?: Uint32Array;
  features: FeatureFit[];
  /** The graph's ids or names, whichever the earlier fit knows the nodes by, and its own. */
  ids: readonly NodeId[];
  earlierIds: ArrayLike<NodeId>;
}

const READ_FIELDS = [
  'ids',
  'labels',
  'nodeNames',
  'k',
  'names',
  'levels',
  'nextKey',
  'plainVersion',
  'structure',
  'options',
  'isFixed',
  'fingerprints',
  'drift',
  'features',
  'modelFits',
  'model',
  'coefficients',
  'directed',
] as const;

/** A copy of what an update reads. */
export function snapshotPrevious(previous: PreviousFit): PreviousFit {
  // What is no fit stays as it is, for the error to show.
  return previous?.ids === undefined ? previous : snapshotFields(previous, READ_FIELDS);
}

function areIndices(ids: ArrayLike<unknown>, limit: number): ids is ArrayLike<number> {
  for (let i = 0; i < ids.length; i++) {
    const id = ids[i];
    if (typeof id !== 'number' || id >>> 0 !== id || id >= limit) return false;
  }
  return true;
}

function ownPositions(count: number): Int32Array {
  const positions = new Int32Array(count);
  for (let node = 0; node < count; node++) positions[node] = node;
  return positions;
}

/** For each of `ids`, its position in `earlier`, or −1. */
function positionsIn(earlier: ArrayLike<NodeId>, ids: readonly NodeId[]): Int32Array {
  // A graph's ids are distinct, so the same list needs neither an index nor a check.
  if (areSameIds(ids, earlier)) return ownPositions(ids.length);
  const positions = new Int32Array(ids.length);
  const limit = 4 * Math.max(earlier.length, ids.length);
  // A table of small whole numbers is some twenty times as fast as a hash of strings.
  if (areIndices(earlier, limit) && areIndices(ids, limit)) {
    const table = new Int32Array(limit).fill(-1);
    for (let i = 0; i < earlier.length; i++) {
      if (table[earlier[i]] >= 0)
        throw invalid(`previous.ids[${i}]`, 'a distinct string or number', earlier[i]);
      table[earlier[i]] = i;
    }
    for (let node = 0; node < ids.length; node++) positions[node] = table[ids[node] as number];
    return positions;
  }
  const index = NodeIndex.of('previous.ids', earlier);
  return positions.map((_, node) => index.find(ids[node]) ?? -1);
}

function foundCount(positions: Int32Array): number {
  let count = 0;
  for (let node = 0; node < positions.length; node++) count += Number(positions[node] >= 0);
  return count;
}

/** One whole number below `limit` a node. JSON makes an object of a typed array that stands in a copy of a result. */
function wholeNumbers(field: string, value: unknown, length: number, limit: number): Uint32Array {
  const isKeyed = typeof value === 'object' && value !== null && !isList(value) && 0 in value;
  const items = list(`previous.${field}`, isKeyed ? Object.values(value) : value, length);
  if (items instanceof Int32Array || items instanceof Uint32Array) {
    // The snapshot is a copy already. A negative number wraps around to a large one.
    const view = new Uint32Array(items.buffer);
    if (largestOf(view) < Math.min(limit, items instanceof Int32Array ? 2 ** 31 : limit)) return view;
  }
  const numbers = new Uint32Array(length);
  for (let i = 0; i < length; i++) {
    const item = items[i] as number;
    const isWhole = typeof item === 'number' && item >>> 0 === item && item < limit;
    numbers[i] = isWhole ? item : integer(`previous.${field}[${i}]`, item, 0, limit - 1);
  }
  return numbers;
}

/** A label file holds names, where a saved fit holds ids too, and either graph may lack names. */
function bestMatch(
  graph: Graph,
  previous: PreviousFit,
): Pick<MatchedFit, 'ids' | 'earlierIds'> & { positions: Int32Array } {
  const own = list('previous.ids', previous.ids) as ArrayLike<NodeId>;
  const names = optional(
    previous.nodeNames,
    (value) => list('previous.nodeNames', value, own.length) as ArrayLike<NodeId>,
  );
  // Where both have names, ids are only positions in a file, and match by chance.
  const haveNames = names !== undefined && namesOf(graph) !== graph.ids;
  // Names that are numbers match as many. A fit that lists the graph's very ids, in their order, means the ids.
  if (names === undefined && areSameIds(graph.ids, own))
    return { ids: graph.ids, earlierIds: own, positions: ownPositions(own.length) };
  const matches = [...new Set([namesOf(graph), graph.ids])].flatMap((ids) =>
    [...new Set([names ?? own, haveNames ? names : own])].map((earlierIds) => {
      const positions = positionsIn(earlierIds, ids);
      return { ids, earlierIds, positions, count: foundCount(positions) };
    }),
  );
  return matches.reduce((best, match) => (match.count > best.count ? match : best));
}

/** `previous` must come from snapshotPrevious. */
export function matchedFit(graph: Graph, previous: PreviousFit): MatchedFit {
  if (typeof previous !== 'object' || previous === null || previous.ids === undefined)
    throw invalid('previous', 'a result, a loaded fit, or { ids: earlierGraph.ids, labels }', previous);
  checkPlainVersion(previous);
  const { ids, earlierIds, positions } = bestMatch(graph, previous);
  const n = earlierIds.length;
  const limit = Math.max(MAX_NUMBER, n);
  const labelsOf = (field: string, value: unknown, most: number): Int32Array =>
    new Int32Array(wholeNumbers(field, value, n, most).buffer);
  const labels = labelsOf('labels', previous.labels, limit);
  const given = integer('previous.k', previous.k ?? 0, 0, limit);
  const k = Math.max(given, largestOf(new Uint32Array(labels.buffer)) + 1);
  const levels = Array.from(
    list('previous.levels', previous.levels ?? []) as { labels: unknown }[],
    (level, i) => labelsOf(`levels[${i}].labels`, level?.labels, Math.max(n, k)),
  );
  return {
    args: {
      labels,
      k,
      positions,
      levels,
      keyed: earlierKeys(previous, labels, levels),
      fingerprints: optional(previous.fingerprints, (value) =>
        wholeNumbers('fingerprints', value, n, 2 ** 32),
      ),
      drift: finite('previous.drift', previous.drift ?? 0, 0),
      areRoles: previous.structure === 'roles',
      modelFits: typeof previous.modelFits === 'boolean' ? previous.modelFits : undefined,
    },
    options: keptOptions(previous.options ?? {}),
    names: Array.isArray(previous.names) ? previous.names : [],
    isFixed: optional(previous.isFixed, (value) => wholeNumbers('isFixed', value, n, 2)),
    features: featureRowsOf(previous),
    ids,
    earlierIds,
  };
}
