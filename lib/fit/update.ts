import { invalid } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import { NodeIndex } from '../graph/node-index.js';
import type { NodeId } from '../graph/types.js';
import type { NativeLineage } from '../native/fit-calls.js';
import { runNative } from '../native/invoke.js';
import { checkOptions } from '../run-options.js';
import { integer, list, oneOf } from '../validate.js';
import { MAX_NUMBER } from './fixed.js';
import { SEARCH_KEYS, searchArgs } from './request.js';
import { fitResult, sizeWarnings } from './result.js';
import { type Changes, type FitResult, MODELS, type Model, type SearchOptions } from './types.js';

/** A loaded fit, or `{ ids: graph.ids, labels }`. Given the rest of a fit, an update of a big graph is faster. */
export interface PreviousFit
  extends Partial<Pick<FitResult, 'k' | 'names' | 'model' | 'directed' | 'sparseConnectivity'>> {
  ids: ArrayLike<NodeId>;
  labels: ArrayLike<number>;
  /** Nodes are matched by these instead, where their ids are only positions in a file. */
  nodeNames?: ArrayLike<NodeId>;
}

export interface UpdateOptions extends SearchOptions {
  /** Default 'auto'. */
  model?: Model | 'auto';
}

/** It has `ids`, so it can be the next update's `previous`. */
export interface UpdatedFit extends FitResult {
  ids: readonly NodeId[];
  changes: Changes;
}

function areIndices(ids: ArrayLike<unknown>, limit: number): ids is ArrayLike<number> {
  for (let i = 0; i < ids.length; i++) {
    const id = ids[i];
    if (typeof id !== 'number' || id >>> 0 !== id || id >= limit) return false;
  }
  return true;
}

/** For each of `ids`, its position in `earlier`, or −1. */
function positionsIn(earlier: ArrayLike<unknown>, ids: readonly NodeId[]): Int32Array {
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

function sizesOf(previous: PreviousFit, labels: ArrayLike<unknown>): Float64Array {
  const limit = Math.max(MAX_NUMBER, labels.length);
  let k = integer('previous.k', previous.k ?? 1, 1, limit);
  for (let i = 0; i < labels.length; i++) {
    const label = labels[i] as number;
    if (label >>> 0 !== label || label >= limit) integer(`previous.labels[${i}]`, label, 0, limit - 1);
    if (label >= k) k = label + 1;
  }
  const sizes = new Float64Array(k);
  for (let i = 0; i < labels.length; i++) sizes[labels[i] as number]++;
  return sizes;
}

/** The edges that each community held, where they can be compared with the graph's. */
function innersOf(
  graph: Graph,
  { sparseConnectivity: rates, model, directed }: PreviousFit,
  sizes: Float64Array,
): Float64Array | undefined {
  if (graph.weighted || graph.directed || directed || rates?.offsets?.length !== sizes.length + 1)
    return undefined;
  return sizes.map((size, block) => {
    const first = rates.offsets[block];
    const rate = first < rates.offsets[block + 1] && rates.indices[first] === block ? rates.values[first] : 0;
    return (rate * size * (model === 'sbm' ? size - 1 : size)) / 2;
  });
}

function descents({
  born,
  ended,
  splits,
  merges,
}: NativeLineage): Pick<Changes, 'born' | 'ended' | 'split' | 'merged'> {
  const hasEnded = new Set(ended);
  const isBorn = new Set(born);
  const heirs = new Map<number, number[]>();
  for (const { from, into } of splits)
    heirs.set(from, [...(heirs.get(from) ?? (hasEnded.has(from) ? [] : [from])), into]);
  const sources = new Map<number, number[]>();
  for (const { from, into } of merges)
    sources.set(into, [...(sources.get(into) ?? (isBorn.has(into) ? [] : [into])), from]);
  return {
    born,
    ended,
    split: Array.from(heirs, ([from, into]) => ({ from, into })).filter(({ into }) => into.length > 1),
    merged: Array.from(sources, ([into, from]) => ({ from, into })).filter(({ from }) => from.length > 1),
  };
}

/** Fits a graph that has changed. Communities that live on keep their numbers, and a node moves only if that pays. */
export async function updateFit(
  graph: Graph,
  previous: PreviousFit,
  options: UpdateOptions = {},
): Promise<UpdatedFit> {
  checkOptions(options, ['model', ...SEARCH_KEYS]);
  const args = {
    ...searchArgs(graph, options),
    model: oneOf('model', options.model ?? 'auto', [...MODELS, 'auto']),
  };
  if (typeof previous !== 'object' || previous === null || previous.ids === undefined)
    throw invalid('previous', 'a loaded fit, or { ...result, ids: earlierGraph.ids }', previous);
  const earlier = list('previous.ids', previous.nodeNames ?? previous.ids) as ArrayLike<NodeId>;
  const labels = list('previous.labels', previous.labels, earlier.length) as ArrayLike<number>;
  const previousSizes = sizesOf(previous, labels);
  // A label file holds names, where a saved fit holds ids.
  const [{ ids, positions }] = [...new Set([namesOf(graph), graph.ids])]
    .map((keys) => ({ ids: keys, positions: positionsIn(earlier, keys) }))
    .sort((a, b) => b.positions.filter((at) => at >= 0).length - a.positions.filter((at) => at >= 0).length);
  const start = new Int32Array(ids.length);
  const isKept = new Uint8Array(earlier.length);
  const added: NodeId[] = [];
  for (let node = 0; node < ids.length; node++) {
    start[node] = positions[node] < 0 ? -1 : labels[positions[node]];
    if (positions[node] < 0) added.push(ids[node]);
    else isKept[positions[node]] = 1;
  }
  const removed: NodeId[] = [];
  for (let i = isKept.indexOf(0); i >= 0; i = isKept.indexOf(0, i + 1)) removed.push(earlier[i]);
  const previousInners = innersOf(graph, previous, previousSizes);
  const native = await runNative('fit', { ...args, previous: start, previousSizes, previousInners }, options);
  const lineage = native.lineage as NativeLineage;
  const result = fitResult(graph, native, true);
  result.warnings.push(...sizeWarnings(graph, result, options));
  if (added.length === ids.length)
    result.warnings.push('No id of the graph is in the previous fit, so all communities are new.');
  const { names } = previous;
  return Object.assign(result, {
    ids: graph.ids,
    ...(namesOf(graph) !== graph.ids && { nodeNames: [...namesOf(graph)] }),
    changes: { moved: Array.from(lineage.moved, (node) => ids[node]), added, removed, ...descents(lineage) },
    ...(Array.isArray(names) && { names: result.sizes.map((_, block) => names[block] ?? null) }),
  });
}
