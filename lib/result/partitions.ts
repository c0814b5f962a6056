// The checked labels of anything that is given as a result: a call's own, a copy, or parsed JSON.
import { invalid } from '../errors.js';
import { ifValid, integer, list, optional } from '../validate.js';

export interface PartitionLike {
  labels: ArrayLike<number>;
  k?: number;
}

export interface HierarchyLike extends PartitionLike {
  levels?: readonly PartitionLike[];
}

export interface Partition {
  labels: Int32Array;
  k: number;
}

export interface Hierarchy extends Partition {
  /** From fine to coarse; a result without levels has one. */
  levels: Partition[];
  level: number;
}

/** Labels have gaps after an update or where some were fixed, so only their type bounds them. */
const MAX_K = 2 ** 31 - 1;

export function codes(place: string, value: unknown, length: number, limit: number): Int32Array {
  const items = list(place, value, length) as ArrayLike<number>;
  for (let i = 0; i < length; i++) {
    const code = items[i];
    if (!Number.isInteger(code) || code < 0 || code >= limit) integer(`${place}[${i}]`, code, 0, limit - 1);
  }
  return items instanceof Int32Array ? items : Int32Array.from(items);
}

export function partitionOf(place: string, value: PartitionLike, n: number): Partition {
  if (typeof value !== 'object' || value === null || !('labels' in value))
    throw invalid(place, 'an object with labels', value);
  const given = optional(value.k, (k) => integer(`${place}.k`, k, Math.min(n, 1), MAX_K));
  const labels = codes(`${place}.labels`, value.labels, n, given ?? MAX_K);
  return { labels, k: given ?? labels.reduce((most, label) => Math.max(most, label), -1) + 1 };
}

/** Levels are left out unless they are partitions, one of which holds the labels. */
export function hierarchyOf(result: HierarchyLike, n: number): Hierarchy {
  const own = partitionOf('result', result, n);
  const levels =
    ifValid(result.levels, (value) =>
      Array.from(list('result.levels', value), (level) => partitionOf('a level', level as Partition, n)),
    ) ?? [];
  const level = levels.findIndex(
    ({ labels }) => labels === own.labels || labels.every((label, node) => label === own.labels[node]),
  );
  return level < 0 ? { ...own, levels: [own], level: 0 } : { ...own, levels, level };
}

/** By default, the result's own. */
export function partitionAt(hierarchy: Hierarchy, wanted: number | undefined): Partition {
  const { levels, level } = hierarchy;
  if (wanted === undefined || wanted === level) return hierarchy;
  if (levels.length === 1) throw invalid('level', '0, as the result has one level', wanted);
  return levels[integer('level', wanted, 0, levels.length - 1)];
}

/** The labels of the level whose number of communities is nearest in ratio. */
export function nearestLevel({ labels, levels = [] }: HierarchyLike, count: number): ArrayLike<number> {
  const distanceOf = ({ k = 1 }: HierarchyLike): number => Math.abs(Math.log(k / count));
  return levels.toSorted((a, b) => distanceOf(a) - distanceOf(b))[0]?.labels ?? labels;
}
