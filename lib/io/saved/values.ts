// Turns any result into a small JSON outline and a list of typed arrays, and back. docs/reference/output.md has the tags.
import { invalid } from '../../errors.js';
import { builtEntries } from '../../result/lazy-fields.js';
import { MAX_DEPTH } from '../read/problems.js';

const ARRAY_TYPES = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
};
type ArrayType = keyof typeof ARRAY_TYPES;

/** Plain lists of numbers from this length on are stored as doubles, which keeps the outline small. */
const LONG_LIST = 256;
const SPECIAL_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

/** The outline of `value`. Its arrays are appended to `arrays`, in the order in which `revive` asks for them. */
export function outline(value: unknown, arrays: ArrayBufferView[], place: string, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw invalid('result', `at most ${MAX_DEPTH} levels deep, without cycles`, value);
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === undefined) return { undefined: true };
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { number: '-0' };
    return Number.isFinite(value) ? value : { number: String(value) };
  }
  if (Array.isArray(value)) {
    if (value.length < LONG_LIST || value.findIndex((item) => typeof item !== 'number') >= 0)
      return Array.from(value, (item, i) => outline(item, arrays, `${place}[${i}]`, depth + 1));
    arrays.push(Float64Array.from(value));
    return { array: 'Array' };
  }
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (ArrayBuffer.isView(value) && Object.hasOwn(ARRAY_TYPES, type)) {
    arrays.push(value);
    return { array: type };
  }
  const prototype = Object.getPrototypeOf(value);
  if (type !== 'Object' || (prototype && Object.getPrototypeOf(prototype)))
    throw invalid(place, 'a number, text, a flag, an array or a plain object', value);
  const fields = builtEntries(value as object);
  return { record: fields.map(([key, item]) => [key, outline(item, arrays, `${place}.${key}`, depth + 1)]) };
}

/** The inverse of `outline`. It throws a SyntaxError, RangeError or TypeError if the outline is malformed. */
export function revive(node: unknown, nextArray: () => ArrayBuffer, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw new SyntaxError('its values nest too deep');
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((item) => revive(item, nextArray, depth + 1));
  const { record, array, number } = node as { record?: [string, unknown][]; array?: string; number?: string };
  if (record)
    return Object.fromEntries(record.map(([key, item]) => [key, revive(item, nextArray, depth + 1)]));
  if (array === 'Array') return Array.from(new Float64Array(nextArray()));
  if (array && Object.hasOwn(ARRAY_TYPES, array)) return new ARRAY_TYPES[array as ArrayType](nextArray());
  if (number && SPECIAL_NUMBERS.includes(number)) return Number(number);
  if ('undefined' in node) return undefined;
  throw new SyntaxError('it holds a value of an unknown kind');
}
