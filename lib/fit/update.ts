import { invalid } from '../errors.js';
import { type Graph, requireGraph } from '../graph/graph.js';
import { indices } from '../graph/lazy-ids.js';
import type { NodeId } from '../graph/types.js';
import type { LabelsLike } from '../labels.js';
import type { NativeLineage } from '../native/fit-calls.js';
import { checkOptions } from '../run-options.js';
import { snapshotOptions } from '../snapshot.js';
import { list } from '../validate.js';
import { keptFeatures, keptKinds } from './feature-names.js';
import { areSameOptions, blamingKept, renewedOptions, withoutKept } from './kept.js';
import { areLayers, type Layers, layerSet, type Subject } from './layer-set.js';
import type { LayersOptions, LayersResult } from './layers.js';

import { GUIDED_KEYS } from './options.js';
import { type MatchedFit, matchedFit, type PreviousFit, snapshotPrevious } from './previous.js';
import { ONE_COMMUNITY } from './result.js';
import { runFit } from './run.js';
import type { Changes, FitOptions, FitResult, KeptOptions } from './types.js';
import { updateWarnings } from './update-warnings.js';

export type { PreviousFit };

type Droppable = keyof KeptOptions | 'fixed';

/** Options that are left out are those of the earlier fit. With null, or 'auto', an earlier one is dropped. */
export interface UpdateOptions
  extends Omit<LayersOptions, Droppable | 'runs'>,
    Nullable<Pick<LayersOptions, Droppable>> {}

type Nullable<Options> = { [Key in keyof Options]: Options[Key] | null };

export interface UpdatedFit extends FitResult {
  changes: Changes;
}

type Label = LabelsLike[number];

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

function changesOf({ args, ids, earlierIds }: MatchedFit, lineage: NativeLineage): Changes {
  const isKept = new Uint8Array(earlierIds.length);
  const added: NodeId[] = [];
  for (let node = 0; node < ids.length; node++) {
    if (args.positions[node] < 0) added.push(ids[node]);
    else isKept[args.positions[node]] = 1;
  }
  const removed: NodeId[] = [];
  for (let i = isKept.indexOf(0); i >= 0; i = isKept.indexOf(0, i + 1)) removed.push(earlierIds[i]);
  const [moved, waiting] = [lineage.moved, lineage.waiting].map((nodes) =>
    Array.from(nodes, (node) => ids[node]),
  );
  const movedFrom = Array.from(lineage.moved, (node) => args.labels[args.positions[node]]);
  return {
    moved,
    ...(moved.length > 0 && { movedFrom }),
    added,
    removed,
    ...descents(lineage),
    ...(waiting.length > 0 && { waiting }),
  };
}

/** Who moved on each level. There communities go by their keys, as their numbers do not last. */
function addLevelMoves({ levels }: FitResult, { ids }: MatchedFit, { levelMoves }: NativeLineage): void {
  for (const [i, moves] of levelMoves.entries()) {
    if (!moves) continue;
    const { nodes, earlierKeys } = moves;
    const places = indices(nodes.length);
    const moved = places.map((at) => ids[nodes[at]]);
    Object.assign(levels[i].changes ?? {}, { moved, movedFrom: places.map((at) => earlierKeys[at]) });
  }
}

/** Each node's earlier community as `fixed` and `init` would give it: by name or number, or null. */
function earlierLabels({ args: { labels, positions }, names }: MatchedFit, among?: Uint32Array): Label[] {
  return Array.from(positions, (at) =>
    at < 0 || among?.[at] === 0 ? null : (names[labels[at]] ?? labels[at]),
  );
}

/** The labels that are given, and the earlier ones where they are null. A number may stand for its name. */
function startLabels(init: unknown, earlier: MatchedFit): Label[] {
  const given = list('init', init, earlier.ids.length) as LabelsLike;
  return earlierLabels(earlier).map((label, node) => {
    const own = given[node];
    return (typeof own === 'number' ? earlier.names[own] : undefined) ?? own ?? label;
  });
}

/** The nodes that new pins move or free, and whether a class is no earlier community. */
function repinning(fixed: unknown, earlier: MatchedFit): { repinned: Int32Array; hasNewClass: boolean } {
  if (fixed === undefined) return { repinned: new Int32Array(), hasNewClass: false };
  const given = (fixed === null ? [] : list('fixed', fixed, earlier.ids.length)) as LabelsLike;
  const { labels, positions } = earlier.args;
  const known = new Set<unknown>([...new Set(labels), ...earlier.names]);
  const nodes: number[] = [];
  let hasNewClass = false;
  for (const [node, at] of positions.entries()) {
    const value = given[node] ?? null;
    if (value === null) {
      if (earlier.isFixed?.[at]) nodes.push(node);
      continue;
    }
    const pin = typeof value === 'number' ? value : String(value);
    if (at < 0 || pin === labels[at] || pin === earlier.names[labels[at]]) continue;
    nodes.push(node);
    hasNewClass ||= !known.has(pin);
  }
  return { repinned: Int32Array.from(nodes), hasNewClass };
}

/** A community that lives on keeps its name, unless `fixed` has given it, or the name, another. */
function inheritedNames(
  { sizes, names = [] }: FitResult,
  earlier: MatchedFit,
  born: number[],
): FitResult['names'] {
  const [isGiven, isBorn] = [new Set(names), new Set(born)];
  return sizes.map((_, block) => {
    const name = earlier.names[block] ?? null;
    return names[block] ?? (isGiven.has(name) || isBorn.has(block) ? null : name);
  });
}

/** The options without the weights of layers that the graph lacks. */
function applicableTo({ layers = [] }: Subject, { layerWeights, ...others }: KeptOptions): KeptOptions {
  const left = Object.entries(layerWeights ?? {}).filter(([key]) => layers.some(({ name }) => name === key));
  return left.length > 0 ? { ...others, layerWeights: Object.fromEntries(left) } : others;
}

async function subjectOf(given: unknown, options: UpdateOptions): Promise<Subject> {
  if (areLayers(given)) return layerSet(given, options);
  requireGraph(given);
  if ((options.layerWeights ?? null) !== null)
    throw invalid('layerWeights', 'left out, as the graph is not an object of layers', options.layerWeights);
  return { graph: given };
}

/**
 * Fits a graph, or layers, that have changed. Communities that live on keep their numbers, and nothing changes
 * where the graph has not.
 */
export function updateFit(graph: Graph, previous: PreviousFit, options?: UpdateOptions): Promise<UpdatedFit>;
export function updateFit(
  layers: Layers,
  previous: PreviousFit,
  options?: UpdateOptions,
): Promise<UpdatedFit & LayersResult>;
export async function updateFit(
  given: Graph | Layers,
  previous: PreviousFit,
  options: UpdateOptions = {},
): Promise<UpdatedFit> {
  options = snapshotOptions(options);
  checkOptions(options, [...GUIDED_KEYS, 'layerWeights']);
  previous = snapshotPrevious(previous);
  const subject = await subjectOf(given, options);
  const earlier = matchedFit(subject.graph, previous);
  const { layerWeights, fixed, init, features = keptFeatures(subject, earlier, 'previous fit') } = options;
  const applicable = {
    ...applicableTo(subject, earlier.options),
    featureKinds: keptKinds(earlier.options, features),
  };
  const kept = renewedOptions(applicable, options);
  const { repinned, hasNewClass } = repinning(fixed, earlier);
  // Labels that were found under other options say nothing of where these would change them.
  const isComparable = areSameOptions(kept, applicable) && !hasNewClass;
  const pins = fixed === undefined && earlier.isFixed ? earlierLabels(earlier, earlier.isFixed) : fixed;
  const start = init === undefined || typeof init === 'string' ? init : startLabels(init, earlier);
  const { result, native } = await runFit(
    subject,
    {
      ...(withoutKept(options) as FitOptions),
      ...kept,
      fixed: pins ?? undefined,
      init: start,
      features,
    },
    {
      previous: {
        ...earlier.args,
        repinned,
        fingerprints: isComparable ? earlier.args.fingerprints : undefined,
        modelFits: isComparable ? earlier.args.modelFits : undefined,
      },
      names: earlier.names,
      features: earlier.features,
    },
  ).catch((error: unknown) => {
    const keys = [...Object.keys(kept), ...(pins ? ['fixed'] : [])] as Droppable[];
    throw blamingKept(
      error,
      keys.filter((key) => options[key] === undefined),
    );
  });
  const changes = changesOf(earlier, native.lineage as NativeLineage);
  addLevelMoves(result, earlier, native.lineage as NativeLineage);
  const isUndivided = result.sizes.includes(earlier.ids.length) && subject.graph.edgeCount > 0;
  result.warnings.push(...updateWarnings(subject, previous, earlier, changes, kept));
  if (isUndivided && !(kept.k ?? kept.minSize ?? pins ?? init) && !result.warnings.includes(ONE_COMMUNITY))
    result.warnings.push(ONE_COMMUNITY);
  if (earlier.names.length > 0) result.names = inheritedNames(result, earlier, changes.born);
  // A layer that is missing today may be back tomorrow.
  if (subject.layers && layerWeights === undefined && earlier.options.layerWeights)
    result.options = { ...result.options, layerWeights: earlier.options.layerWeights };
  return Object.assign(result, { changes });
}
