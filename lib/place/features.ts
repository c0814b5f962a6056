// Checks the features of new nodes, and packs them as the fit read its own.
import { invalid, show, showNames } from '../errors.js';
import { isUnknown } from '../fit/feature-input.js';
import { isGap, numberOf, readingsOf, vectorOf, wordsOf } from '../fit/feature-text.js';
import { isAll } from '../fit/filler-vectors.js';
import type { NodeModel } from '../fit/types.js';
import type { SparseRows } from '../native/fit-calls.js';
import { isList } from '../validate.js';
import type { PreparedFit } from './prepared.js';
import type { NewNode } from './types.js';

type Feature = NodeModel['features'][number];

const placeOf = (row: number, { name }: Feature): string => `feature ${show(name)} of nodes[${row}]`;

/** Text is split into words, as an attribute is, unless it is itself one of the fit's. */
function spelt(value: unknown, feature: Feature, vocabulary: Map<string, number>, row: number): string[] {
  const isSingle = ['string', 'number', 'boolean'].includes(typeof value);
  if (feature.kind !== 'words') {
    if (isSingle) return [String(value)];
    throw invalid(placeOf(row, feature), 'one string, number or boolean, as in the fit', value);
  }
  const texts = isSingle ? [String(value)] : value;
  const isKnown = (word: string): boolean => vocabulary.has(word);
  // Whole numbers in a list may be tags.
  if (Array.isArray(texts) && texts.every((text) => typeof text === 'string' || Number.isInteger(text)))
    return texts.map(String).flatMap((text) => (isKnown(text) ? text : wordsOf(text, isKnown)));
  throw invalid(placeOf(row, feature), 'an array of strings or a text, as in the fit', value);
}

function packedWords(
  values: unknown[],
  feature: Feature,
  vocabulary: Map<string, number>,
): Omit<SparseRows, 'values'> {
  const offsets = new Float64Array(values.length + 1);
  const indices: number[] = [];
  for (const [row, value] of values.entries()) {
    for (const word of isUnknown(value) ? [] : new Set(spelt(value, feature, vocabulary, row))) {
      const index = vocabulary.get(word);
      if (index !== undefined) indices.push(index);
    }
    offsets[row + 1] = indices.length;
  }
  return { offsets, indices: new Uint32Array(indices) };
}

/** They may be text, as in a node table. */
function coordinates(value: unknown, { kind }: Feature): unknown {
  if (typeof value !== 'string') return kind === 'number' ? [value] : value;
  if (kind !== 'number') return vectorOf(value);
  const number = numberOf(value);
  return number === undefined ? readingsOf(value) : [number];
}

function packedVectors(values: unknown[], feature: Feature): Float64Array {
  const { width, kind } = feature;
  const packed = new Float64Array(values.length * width).fill(Number.NaN);
  for (const [row, value] of values.entries()) {
    const own = coordinates(value, feature);
    if (isUnknown(value) || (typeof value === 'string' && isList(own) && Array.from(own).every(isGap)))
      continue;
    if (!isList(own) || own.length !== width || !Array.prototype.every.call(own, Number.isFinite)) {
      const expected = kind === 'number' ? 'a finite number' : `an array of ${width} finite numbers`;
      throw invalid(placeOf(row, feature), `${expected}, as in the fit`, value);
    }
    if (feature.fillers?.some((filler) => isAll(Float32Array.from(own as ArrayLike<number>), filler)))
      continue;
    packed.set(own as ArrayLike<number>, row * width);
  }
  return packed;
}

function checkNames({ featureNames }: PreparedFit, features: unknown, row: number): void {
  if (features === undefined || features === null) return;
  if (Object.prototype.toString.call(features) !== '[object Object]')
    throw invalid(`nodes[${row}].features`, 'an object such as { name: value }', features);
  for (const [name, value] of Object.entries(features)) {
    if (featureNames.includes(name) || isUnknown(value)) continue;
    const known = showNames([...new Set(featureNames)]) || 'it has none';
    throw invalid(`each key of nodes[${row}].features`, `a feature of the fit (${known})`, name);
  }
}

/** One entry for each feature that told something in the fit; nothing if there is none. */
export function packedValues(
  fit: PreparedFit,
  nodes: readonly NewNode[],
): (Float64Array | Omit<SparseRows, 'values'>)[] | undefined {
  for (const [row, { features }] of nodes.entries()) checkNames(fit, features, row);
  if (fit.model.features.length === 0) return undefined;
  return fit.model.features.map((feature, i) => {
    const values = nodes.map(({ features }) =>
      features && Object.hasOwn(features, feature.name) ? features[feature.name] : null,
    );
    return feature.counts
      ? packedWords(values, feature, fit.vocabularies[i])
      : packedVectors(values, feature);
  });
}
