// Data that JSON carries unchanged.
import { invalid } from '../errors.js';
import { isList } from '../validate.js';

const MAX_DEPTH = 8;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/** A frozen copy, as all runs share it. */
export function plain(place: string, value: unknown, depth = 0): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value))
    return value;
  if (depth < MAX_DEPTH && isList(value))
    return Object.freeze(Array.from(value, (item, i) => plain(`${place}[${i}]`, item, depth + 1)));
  if (depth >= MAX_DEPTH || !isRecord(value))
    throw invalid(place, 'plain data: finite numbers, strings, booleans, arrays and objects', value);
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.freeze(
    Object.fromEntries(present.map(([key, item]) => [key, plain(`${place}.${key}`, item, depth + 1)])),
  );
}

/** JSON that is the same for any order of keys. Seeds are made from it, so it must never change. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
}
