// Private copies of a caller's input, for calls that read it after their first `await`.
import { types } from 'node:util';
import { withoutBigInts } from './graph/given-ids.js';
import { Graph } from './graph/graph.js';
import { areGraphIds } from './graph/lazy-ids.js';

type Fields = Record<string, unknown>;
type Copies = Map<object, unknown>;

/** Options that the caller must stay in touch with. */
const LIVE_OPTIONS = ['signal', 'executor'];
/** No valid input nests so deep, and the checks that follow will refuse it. */
const MAX_DEPTH = 32;

const sliceTyped: (this: unknown) => unknown = Object.getPrototypeOf(Uint8Array.prototype).slice;
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const ownOptions = new WeakSet<object>();

function copyList(items: unknown[], copies: Copies, depth: number): unknown[] {
  if (areGraphIds(items)) return items;
  if (!items.some(isObject)) return Object.isFrozen(items) ? items : items.slice();
  const copy = items.slice();
  copies.set(items, copy);
  for (let i = 0; i < copy.length; i++) if (isObject(copy[i])) copy[i] = copyOf(copy[i], copies, depth);
  return copy;
}

/** Inherited fields and getters, as of a class, are read too, but stay out of `Object.keys`. */
function copyRecord(record: object, copies: Copies, depth: number, live: readonly string[] = []): object {
  const copy = Object.create(Object.getPrototypeOf(record));
  copies.set(record, copy);
  // The last prototype is that of all objects, in whichever realm.
  const holders = [record];
  for (let next = Object.getPrototypeOf(record); next; next = Object.getPrototypeOf(next))
    if (Object.getPrototypeOf(next) || !Object.hasOwn(next, 'hasOwnProperty')) holders.push(next);
  for (const key of new Set(holders.flatMap(Object.getOwnPropertyNames))) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(record, key);
    try {
      const given = (record as Fields)[key];
      const value = live.includes(key) ? given : copyOf(given, copies, depth);
      Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
    } catch (error) {
      // A getter that throws matters only if the call needs it.
      const get = (): never => {
        throw error;
      };
      Object.defineProperty(copy, key, { get, enumerable });
    }
  }
  return copy;
}

function copyOf(value: unknown, copies: Copies, depth: number): unknown {
  if (!isObject(value) || depth > MAX_DEPTH) return value;
  // A Buffer's own `slice` shares its memory.
  if (ArrayBuffer.isView(value)) return types.isDataView(value) ? value : sliceTyped.call(value);
  if (copies.has(value)) return copies.get(value);
  if (Array.isArray(value)) return copyList(value, copies, depth + 1);
  if (value instanceof Map) {
    const copy = new Map();
    copies.set(value, copy);
    for (const [key, item] of value) copy.set(key, copyOf(item, copies, depth + 1));
    return copy;
  }
  const isRecord = Object.prototype.toString.call(value) === '[object Object]' && !(value instanceof Graph);
  return isRecord ? copyRecord(value, copies, depth + 1) : value;
}

/** A deep copy of arrays, typed arrays, maps and records. Graphs, functions and all else are shared. */
export function snapshot<Value>(value: Value): Value {
  return copyOf(value, new Map(), 0) as Value;
}

/** The same for some fields of a result, whose others may be large or not yet built. BigInt ids become text. */
export function snapshotFields<Result, Key extends keyof Result>(
  result: Result,
  keys: readonly Key[],
): Pick<Result, Key> {
  if (!isObject(result)) return result;
  const fields = keys
    .map((key) => [key, key === 'ids' ? withoutBigInts(result[key]) : result[key]])
    .filter(([, value]) => value !== undefined);
  return snapshot(Object.fromEntries(fields));
}

/** The same for a call's options. One call may hand them on to another, which does not copy them again. */
export function snapshotOptions<Options>(options: Options): Options {
  if (!isObject(options) || Array.isArray(options) || ownOptions.has(options)) return options;
  const copy = copyRecord(options, new Map(), 0, LIVE_OPTIONS);
  ownOptions.add(copy);
  return copy as Options;
}
