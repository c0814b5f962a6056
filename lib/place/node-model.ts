// The field `nodeModel` of a fit, which is a stored format.
import { BlockfitError, show } from '../errors.js';
import type { FeatureKind, NodeModel } from '../fit/types.js';
import type { Graph } from '../graph/graph.js';
import type { NativeNodeModel } from '../native/fit-calls.js';
import { isList, numbers } from '../validate.js';

const VERSION = 1;
const NUMBER_FIELDS = [
  'sizes',
  'masses',
  'inners',
  'inputs',
  'outputs',
  'offsets',
  'values',
  'sums',
  'known',
];
/** A model nests five levels deep. */
const MAX_DEPTH = 8;

export interface LayerSource {
  name?: string;
  signed: boolean;
  isUsed: boolean;
}

/** What only JavaScript knows of the layers and the features. */
export interface ModelSources {
  layers?: LayerSource[];
  features?: { name: string; kind: FeatureKind; vocabulary: unknown[]; fillers?: number[] }[];
}

export function nodeModelOf(graph: Graph, native: NativeNodeModel, sources: ModelSources): NodeModel {
  const { layers = [{ signed: graph.signed, isUsed: true }], features = [] } = sources;
  const titles = layers
    .filter(({ isUsed }) => isUsed)
    .flatMap(({ name, signed }) =>
      (signed ? [false, true] : [false]).map((negative) => ({
        ...(name !== undefined && { name }),
        negative,
      })),
    );
  return {
    version: VERSION,
    layers: native.layers.map((reading, i) => ({ ...titles[i], ...reading })),
    unusedLayers: layers.filter(({ isUsed }) => !isUsed).map(({ name }) => name as string),
    levels: native.levels,
    features: native.features.map(({ source, codes, width = codes?.length ?? 0, ...sums }) => {
      const { name, kind, vocabulary, fillers } = features[source];
      return {
        name,
        kind,
        width,
        ...sums,
        ...(fillers && { fillers }),
        ...(codes && { words: Array.from(codes, (code) => String(vocabulary[code])) }),
      };
    }),
  };
}

/** JSON writes a typed array as a plain one, or as an object if it stands in a copy of a result. */
export function listed(value: unknown): unknown {
  return typeof value === 'object' && value !== null && !isList(value) ? Object.values(value) : value;
}

function withTypedArrays(value: unknown, name: string, depth: number): unknown {
  if (name === 'indices') return Uint32Array.from(numbers(name, listed(value)));
  if (NUMBER_FIELDS.includes(name)) return numbers(name, listed(value));
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH || name === 'words') return value;
  if (Array.isArray(value)) return value.map((item) => withTypedArrays(item, '', depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withTypedArrays(item, key, depth + 1)]),
  );
}

const HOW_TO_RENEW =
  '`await updateFit(graph, result)`, with the graph that was fitted, gives a result that places new nodes';

/** Runs `read`, whose refusals mean that the model is not as the fit left it. */
export function readingModel<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof BlockfitError) || error.code !== 'INVALID_ARGUMENT') throw error;
    throw new BlockfitError(
      error.code,
      `The result's nodeModel cannot be used (${error.message}). ${HOW_TO_RENEW}`,
    );
  }
}

/** The model of any result, with typed arrays. */
export function storedModel({
  nodeModel,
  labels,
}: {
  nodeModel?: unknown;
  labels?: ArrayLike<number>;
}): NodeModel {
  if (labels?.length === 0)
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      'The result has no nodes, and so no communities to place new ones in',
    );
  if (typeof nodeModel !== 'object' || nodeModel === null) {
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      'The result has no nodeModel, as it was made by an earlier release or by a method other than `fit`. ' +
        HOW_TO_RENEW,
    );
  }
  const { version } = nodeModel as NodeModel;
  if (version > VERSION) {
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `The result's nodeModel is version ${show(version)}, and this release reads up to ${VERSION}; update blockfit`,
    );
  }
  return readingModel(() => {
    const model = withTypedArrays(nodeModel, '', 0) as NodeModel;
    const areRecords = (items: unknown): boolean =>
      Array.isArray(items) && items.every((item) => typeof item === 'object' && item !== null);
    const isWhole =
      [model.layers, model.levels, model.features].every(areRecords) &&
      Array.isArray(model.unusedLayers) &&
      model.features.every(
        ({ counts, words, width }) => !counts || (Array.isArray(words) && words.length === width),
      );
    if (version === VERSION && isWhole) return model;
    throw new BlockfitError('INVALID_ARGUMENT', 'some of its fields are missing');
  });
}
