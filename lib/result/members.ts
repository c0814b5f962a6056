import { BlockfitError, invalid } from '../errors.js';
import { MAX_IDS } from '../graph/node-index.js';
import type { NodeId } from '../graph/types.js';
import { knownOptions, list } from '../validate.js';
import { membersOf, sharesOfResult } from './overlaps.js';
import { type HierarchyLike, hierarchyOf, type Partition, partitionAt } from './partitions.js';

/** Any result, a copy of one, or what `JSON.parse` makes of one. */
export interface IdentifiedLabels extends HierarchyLike {
  ids: ArrayLike<NodeId>;
}

export interface LevelOptions {
  /** Which of the result's `levels` to read. Default: the one in its `labels`. */
  level?: number;
}

function checked(result: IdentifiedLabels, options: LevelOptions): Partition & { ids: ArrayLike<NodeId> } {
  knownOptions(options, ['level']);
  if (result?.ids === undefined) throw invalid('result', 'a result with ids and labels', result);
  const ids = list('result.ids', result.ids) as ArrayLike<NodeId>;
  return { ...partitionAt(hierarchyOf(result, ids.length), options.level), ids };
}

/** Each community's ids, in the graph's order, at the index of its number. An unused number has none. Where
 * communities overlap, a node is in each of its own. */
export function idsByCommunity(result: IdentifiedLabels, options: LevelOptions = {}): NodeId[][] {
  const { ids, labels, k } = checked(result, options);
  const limit = Math.max(MAX_IDS, ids.length);
  if (k > limit) throw invalid('result.k', `at most ${limit}, as each number gets an array`, k, 'TOO_LARGE');
  const shares = sharesOfResult(result, { labels, k });
  if (shares) return membersOf(shares, k).map((nodes) => Array.from(nodes, (node) => ids[node]));
  const members = Array.from({ length: k }, (): NodeId[] => []);
  for (let node = 0; node < ids.length; node++) members[labels[node]].push(ids[node]);
  return members;
}

/** Each id's community; where they overlap, its main one. */
export function communityById(result: IdentifiedLabels, options: LevelOptions = {}): Map<NodeId, number> {
  const { ids, labels } = checked(result, options);
  if (ids.length > MAX_IDS) {
    throw new BlockfitError(
      'TOO_LARGE',
      `A Map holds at most ${MAX_IDS} ids, and the result has ${ids.length}; read its labels by position`,
    );
  }
  const communities = new Map<NodeId, number>();
  for (let node = 0; node < ids.length; node++) communities.set(ids[node], labels[node]);
  return communities;
}
