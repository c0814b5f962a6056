// The keys of an earlier fit, in any form that it may have been kept in.
import { largestOf } from '../labels.js';
import type { StoredFitArgs } from '../native/fit-calls.js';
import { callNative } from '../native/invoke.js';
import { listed } from '../place/node-model.js';
import { ifValid, integer, numbers } from '../validate.js';

const MAX_KEY = 2 ** 31 - 2;

function isSameList(first: Int32Array, second: Int32Array): boolean {
  return Buffer.from(first.buffer).equals(Buffer.from(second.buffer));
}

function keysOf(given: unknown, count: number): Int32Array | undefined {
  const keys = ifValid(given, (value) => numbers('keys', listed(value)));
  const isKey = (key: number): boolean => Number.isInteger(key) && key >= -1 && key <= MAX_KEY;
  return keys && keys.length >= count && keys.every(isKey) ? Int32Array.from(keys) : undefined;
}

/**
 * Where it has none, as after an earlier release or with bare labels, they are those that a fit would have given:
 * counted from the finest level up.
 */
export function earlierKeys(
  previous: { levels?: readonly { keys?: unknown }[]; nextKey?: unknown },
  labels: Int32Array,
  levels: Int32Array[],
): StoredFitArgs['keyed'] {
  const own = levels.findIndex((level) => isSameList(level, labels));
  const all = (own < 0 ? [labels] : levels).map((level, i) => {
    const count = largestOf(new Uint32Array(level.buffer)) + 1;
    return { labels: level, count, keys: own < 0 ? undefined : keysOf(previous.levels?.[i].keys, count) };
  });
  let nextKey = integer('previous.nextKey', previous.nextKey ?? 0, 0, MAX_KEY);
  for (const { keys = [] } of all) for (const key of keys) nextKey = Math.max(nextKey, key + 1);
  const keys = all.map((level) => {
    const sizes = level.keys ? [] : callNative('blockSizes', { labels: level.labels, k: level.count });
    return level.keys ?? Int32Array.from(sizes, (size) => (size > 0 ? nextKey++ : -1));
  });
  return { keys, level: own < 0 ? undefined : own, nextKey };
}
