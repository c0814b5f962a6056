import { BlockfitError, show } from '../../errors.js';
import type { BipartiteSide, Dendrogram } from '../../fit/types.js';
import { NodeIndex } from '../../graph/node-index.js';
import type { NodeId } from '../../graph/types.js';
import type { SparseRows } from '../../native/fit-calls.js';
import { isList } from '../../validate.js';
import { isSameId } from '../write/labelling.js';

/** The fields of results that hold one value, or one row, a node. A new such field must be named here. */
const NODE_FIELDS = [
  'labels',
  'confidence',
  'outlierScores',
  'groups',
  'nodeNames',
  'memberships',
  'degreeParameters',
  'inDegreeParameters',
  'embedding',
  'fingerprints',
  'isFixed',
];

type Fields = Record<string, unknown>;

/** For each of the graph's nodes, its position in the file. */
function savedPositions(saved: readonly NodeId[], ids: readonly NodeId[]): Uint32Array {
  const mismatch = (id: NodeId, has: string, lacks: string): BlockfitError =>
    new BlockfitError(
      'INVALID_ARGUMENT',
      `node ${show(id)} is in the ${has} and not in the ${lacks} (the fit has ${saved.length} nodes, the graph ${ids.length})`,
    );
  const index = NodeIndex.of('the saved ids', saved);
  const isUsed = new Uint8Array(saved.length);
  const positions = Uint32Array.from(ids, (id) => {
    const position = index.find(id);
    if (position === undefined) throw mismatch(id, 'graph', 'fit');
    isUsed[position] = 1;
    return position;
  });
  if (saved.length > ids.length) throw mismatch(saved[isUsed.indexOf(0)], 'fit', 'graph');
  return positions;
}

/** A copy in which row i of each field of nodes is its row from[i]. */
function withRowsFrom(fields: object, from: Uint32Array): Fields {
  const copy: Fields = { ...fields };
  for (const name of NODE_FIELDS) {
    if (!isList(copy[name])) continue;
    const values = copy[name] as unknown[];
    const width = values.length / from.length;
    if (!Number.isInteger(width)) continue;
    copy[name] = values.map((_, i) => values[from[Math.floor(i / width)] * width + (i % width)]);
  }
  // A caller's own field may have either name, and then has no labels.
  const moved = (part: unknown): unknown =>
    isList((part as Fields | null)?.labels) ? withRowsFrom(part as Fields, from) : part;
  if (copy.runnersUp) copy.runnersUp = moved(copy.runnersUp);
  const { nodes } = (copy.stability ?? {}) as Fields;
  if (isList(nodes) && nodes.length === from.length)
    copy.stability = {
      ...(copy.stability as Fields),
      nodes: (nodes as unknown[]).map((_, i) => nodes[from[i]]),
    };
  if (Array.isArray(copy.levels)) copy.levels = copy.levels.map(moved);
  return copy;
}

function alignedSide(side: BipartiteSide, newIndex: Uint32Array): Fields {
  const moved = side.nodes.map((node) => newIndex[node]);
  const rising = moved.map((_, i) => i).sort((a, b) => moved[a] - moved[b]);
  return { ...withRowsFrom(side, rising), nodes: rising.map((i) => moved[i]) };
}

function alignedShares(shares: SparseRows, from: Uint32Array): SparseRows {
  const [offsets, indices, values] = [shares.offsets.slice(), shares.indices.slice(), shares.values.slice()];
  let at = 0;
  for (const [node, old] of from.entries()) {
    for (let entry = shares.offsets[old]; entry < shares.offsets[old + 1]; entry++, at++) {
      indices[at] = shares.indices[entry];
      values[at] = shares.values[entry];
    }
    offsets[node + 1] = at;
  }
  return { offsets, indices, values };
}

/** A result whose nodes were `saved`, with its nodes in the order of `ids`. `shares` are its own, checked. */
export function aligned(
  result: Fields,
  saved: readonly NodeId[],
  ids: readonly NodeId[],
  shares?: SparseRows,
): Fields {
  if (saved.length === ids.length && ids.every((id, node) => isSameId(id, saved[node]))) return result;
  const from = savedPositions(saved, ids);
  const newIndex = new Uint32Array(from.length);
  for (let node = 0; node < from.length; node++) newIndex[from[node]] = node;
  const copy = withRowsFrom(result, from);
  if (shares) copy.shares = alignedShares(shares, from);
  for (const name of ['rows', 'columns']) {
    const side = result[name] as BipartiteSide | undefined;
    if (side?.nodes) copy[name] = alignedSide(side, newIndex);
  }
  const dendrogram = result.dendrogram as Dendrogram | undefined;
  if (dendrogram?.merges) {
    const merges = dendrogram.merges.map((cluster) => (cluster < from.length ? newIndex[cluster] : cluster));
    copy.dendrogram = { ...dendrogram, merges };
  }
  return copy;
}
