// Which attributes of a graph a feature's name stands for.
import { BlockfitError, invalid, show, showNames } from '../errors.js';
import { attributesOf, type Graph } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import type { AnyAttribute, NodeId } from '../graph/types.js';
import { isList } from '../validate.js';
import { numbersOf } from './feature-text.js';
import type { Subject } from './layer-set.js';
import type { FeatureFit, FeatureKind, FeatureKinds, KeptOptions } from './types.js';

const sourcesOf = ({ graph, layers }: Subject): Graph[] => layers?.map(({ source }) => source) ?? [graph];

function attributeNamesOf(subject: Subject): string[] {
  return [...new Set(sourcesOf(subject).flatMap((source) => source.attributeNames))];
}

/** The attribute of this name, or else those that `dim_*` or `x+y` stands for. None if any part is absent. */
export function columnsNamed(name: string, known: readonly string[]): string[] {
  if (known.includes(name)) return [name];
  const parts = name.split('+').map((part) => {
    const literals = part.split(/\*+/).map((text) => text.replace(/[\\^$.?()[\]{}|]/g, '\\$&'));
    const pattern = new RegExp(`^${literals.join('.*')}$`, 's');
    return known.filter((column) => pattern.test(column));
  });
  return parts.every(({ length }) => length > 0) ? [...new Set(parts.flat())] : [];
}

/** With layers, each node's value comes from the first that has one. */
function cellsOf(subject: Subject, name: string): readonly AnyAttribute[] {
  if (!subject.layers) return attributesOf(subject.graph).get(name) ?? [];
  const byId = new Map<NodeId, AnyAttribute>();
  for (const source of sourcesOf(subject)) {
    const { ids } = source;
    for (const [node, value] of attributesOf(source).get(name)?.entries() ?? [])
      byId.set(ids[node], byId.get(ids[node]) ?? value);
  }
  return subject.graph.ids.map((id) => byId.get(id) ?? null);
}

/** A cell for each node. Several columns are the coordinates of a vector. */
export function columnOf(
  subject: Subject,
  name: string,
): { cells: readonly AnyAttribute[]; kind?: FeatureKind } {
  const known = attributeNamesOf(subject);
  const names = columnsNamed(name, known);
  if (names.length === 0)
    throw invalid(
      'each name in features',
      `an attribute of the graph (${showNames(known) || 'it has none'})`,
      name,
    );
  const columns = names.map((own) => cellsOf(subject, own));
  if (columns.length === 1) return { cells: columns[0] };
  const cells = columns[0].map((_, node) => {
    const row = columns.map((column) => column[node]);
    const numbers = numbersOf(row);
    if (numbers) return numbers;
    const odd = row.findIndex((cell) => !numbersOf([cell]));
    const place = `${show(names[odd])} of node ${show(namesOf(subject.graph)[node])}`;
    throw invalid(place, `a finite number, as it is part of the feature ${show(name)}`, row[odd]);
  });
  return { cells, kind: 'vector' };
}

/** A fit does not keep its features' values, so they can be read again only if they were attributes. */
export function keptFeatures(
  subject: Subject,
  { features, options }: { features: FeatureFit[]; options: KeptOptions },
  whose: string,
): readonly string[] | undefined {
  const known = options.features ? attributeNamesOf(subject) : [];
  const lost = features.map(({ name }) => name).filter((name) => columnsNamed(name, known).length === 0);
  if (lost.length === 0) return options.features;
  const why = options.features ? 'which are not attributes of this graph' : 'whose values it does not keep';
  throw new BlockfitError(
    'INVALID_ARGUMENT',
    `The ${whose} had the features ${showNames(lost)}, ${why}; give \`features\` again, or null for none`,
  );
}

/** An earlier fit's kinds, without those of the features that are no longer given. */
export function keptKinds({ featureKinds = {} }: KeptOptions, features: unknown): FeatureKinds | undefined {
  const names = isList(features)
    ? Array.from(features)
    : features instanceof Map
      ? [...features.keys()]
      : Object.keys(features ?? {});
  const left = Object.entries(featureKinds).filter(([name]) => names.includes(name));
  return left.length > 0 ? Object.fromEntries(left) : undefined;
}
