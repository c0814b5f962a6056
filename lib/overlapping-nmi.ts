import { invalid } from './errors.js';
import { NodeIndex } from './graph/node-index.js';
import type { NodeId } from './graph/types.js';
import { encodeLabels, type LabelsLike } from './labels.js';
import type { MemberRows } from './native/compare-calls.js';
import { callNative } from './native/invoke.js';
import { areSameIds } from './result/own-ids.js';
import { integer, isList, knownOptions, optional } from './validate.js';

type MemberLists = readonly ArrayLike<number>[];

/** The node indices of each community; or one label a node; or a result or sample that has either. */
export type CommunitiesLike = MemberLists | LabelsLike | { members: MemberLists } | { labels: LabelsLike };

export interface OverlappingNmiOptions {
  /** The number of nodes, with those in no community. Default: the number that either argument names. */
  nodeCount?: number;
}

const MAX_NODES = 2 ** 31 - 1;

function rowsOfLabels(place: string, labels: ArrayLike<unknown>, nodeCount?: number): MemberRows {
  const { codes, k } = encodeLabels(place, labels, nodeCount);
  const offsets = new Float64Array(codes.length + 1).map((_, node) => node);
  return callNative('transpose', { rows: { offsets, indices: new Uint32Array(codes) }, columns: k });
}

function rowsOfLists(place: string, lists: ArrayLike<unknown>, nodeCount = MAX_NODES): MemberRows {
  const offsets = new Float64Array(lists.length + 1);
  for (let c = 0; c < lists.length; c++) {
    const members = lists[c];
    if (!isList(members)) throw invalid(`${place}[${c}]`, 'an array of node indices', members);
    offsets[c + 1] = offsets[c] + members.length;
  }
  const indices = new Uint32Array(offsets[lists.length]);
  for (let c = 0; c < lists.length; c++) {
    const members = lists[c] as ArrayLike<number>;
    for (let i = 0; i < members.length; i++) {
      const node = members[i];
      if (!Number.isInteger(node) || node < 0 || node >= nodeCount)
        throw invalid(`${place}[${c}][${i}]`, `a node index from 0 to ${nodeCount - 1}`, node);
      indices[offsets[c] + i] = node;
    }
  }
  return { offsets, indices };
}

function memberRows(place: string, given: unknown, nodeCount?: number): MemberRows {
  const { members, labels } = (given ?? {}) as { members?: unknown; labels?: unknown };
  const items = isList(given) ? given : (members ?? labels);
  if (!isList(items) || items.length === 0)
    throw invalid(place, "an array of the communities' node indices, labels, or a result", given);
  return (typeof items[0] === 'object' && items[0] !== null ? rowsOfLists : rowsOfLabels)(
    place,
    items,
    nodeCount,
  );
}

/** The number of nodes, where an argument has a label for each. */
function lengthOf(given: unknown): number | undefined {
  const labels = isList(given) ? given : (given as { labels?: unknown } | null)?.labels;
  return isList(labels) && !isList(labels[0]) ? labels.length : undefined;
}

function idsOf(given: unknown): unknown {
  const { ids, graph } = given as { ids?: unknown; graph?: { ids?: unknown } };
  return ids ?? graph?.ids;
}

/** Where two results have the same ids in other orders, the second's nodes get the first's indices. */
function matchById(a: unknown, b: unknown, second: MemberRows): MemberRows {
  const [own, other] = [idsOf(a), idsOf(b)] as (NodeId[] | undefined)[];
  if (!Array.isArray(own) || !Array.isArray(other) || areSameIds(own, other)) return second;
  const index = NodeIndex.of('the ids of the first communities', own);
  const places = other.map((id) => index.find(id));
  if (places.includes(undefined)) return second;
  return { ...second, indices: second.indices.map((node) => places[node] ?? node) };
}

/**
 * Normalised mutual information for communities that may overlap, over the larger entropy (McDaid, Greene and
 * Hurley 2011): 1 for the same communities, 0 for unrelated ones.
 */
export function overlappingNmi(
  a: CommunitiesLike,
  b: CommunitiesLike,
  options: OverlappingNmiOptions = {},
): number {
  knownOptions(options, ['nodeCount']);
  const nodeCount = optional(options.nodeCount, (value) => integer('nodeCount', value, 1, MAX_NODES));
  const lengths = [a, b].map(lengthOf);
  if (lengths[0] && lengths[1] && lengths[0] !== lengths[1])
    throw invalid(
      'the number of nodes in the second communities',
      `${lengths[0]}, as in the first`,
      lengths[1],
    );
  const count = nodeCount ?? lengths[0] ?? lengths[1];
  const first = memberRows('the first communities', a, count);
  const second = memberRows('the second communities', b, count);
  return callNative('overlappingNmi', { first, second: matchById(a, b, second), nodeCount });
}
