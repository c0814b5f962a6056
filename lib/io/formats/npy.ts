// NumPy's .npy, versions 1 to 3: a header that is a Python dictionary, and then the values.
import { BlockfitError, show } from '../../errors.js';
import type { Bytes } from '../../native/io-calls.js';
import { BIG_CHUNK, fleetingChunksOf, headOf } from '../read/text.js';

type Getter = (view: DataView, at: number, isLittle: boolean) => number;

function float16(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? Number.NaN : bits >> 15 ? -Infinity : Infinity;
  const size = exponent === 0 ? fraction : (1024 + fraction) * (1 << (exponent - 1));
  return (bits >> 15 ? -size : size) / 2 ** 24;
}

/** By NumPy's codes, which are a kind and a width in bytes. */
const GETTERS: Record<string, Getter | undefined> = {
  f2: (view, at, isLittle) => float16(view.getUint16(at, isLittle)),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
  b1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  i8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  u8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
};

const OTHER_KINDS: Record<string, string | undefined> = {
  O: 'Python objects, as an array of lists does',
  U: 'text',
  S: 'text',
  c: 'complex numbers',
  '[': 'records with named fields',
};

export const isNpy = (head: string): boolean => head.startsWith('\x93NUMPY');

const faulty = (message: string): BlockfitError => new BlockfitError('PARSE_ERROR', message);

interface Header {
  /** Where the values start. */
  start: number;
  code: string;
  get: Getter;
  isLittle: boolean;
  isByColumn: boolean;
  shape: number[];
}

function headerOf(head: Buffer): Header {
  if (head.length < 12) throw faulty('it is cut short in its NumPy header');
  const version = head[6];
  if (version < 1 || version > 3) throw faulty(`expected version 1, 2 or 3 of .npy, got ${version}`);
  const start = version === 1 ? 10 + head.readUInt16LE(8) : 12 + head.readUInt32LE(8);
  const text = head.toString('latin1', 10, start);
  const type = /['"]descr['"]\s*:\s*(?:\[|['"]([<>|=]?)(\w+))/.exec(text);
  const code = type?.[2] ?? '[';
  const get = Object.hasOwn(GETTERS, code) ? GETTERS[code] : undefined;
  if (type && !get)
    throw faulty(
      `it holds ${OTHER_KINDS[code[0]] ?? `values of the type ${show(code)}`}; save a matrix of numbers, such as np.stack(rows).astype('float32')`,
    );
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(text)?.[1];
  const sizes = /['"]shape['"]\s*:\s*\(([\dL,\s]*)\)/.exec(text)?.[1];
  if (!type || !get || !order || sizes === undefined || start > head.length)
    throw faulty('its NumPy header is damaged or cut short');
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  if (shape.length !== 2 || shape.includes(0))
    throw faulty(
      `expected a matrix with a row for each vector, got the shape (${sizes})${shape.includes(0) ? '' : '; reshape it to 2 dimensions'}`,
    );
  return { start, code, get, isLittle: type[1] !== '>', isByColumn: order === 'True', shape };
}

/** Row after row, in 32 bits if those hold the file's type exactly. */
export async function readNpy(
  source: Bytes,
  signal?: AbortSignal,
): Promise<{ values: Float32Array | Float64Array; dimension: number }> {
  const { start, code, get, isLittle, isByColumn, shape } = headerOf(await headOf(source));
  const [count, dimension] = shape;
  const width = Number(code[1]);
  const [wanted, size] = [count * dimension * width, source.size - start];
  if (size !== wanted)
    throw faulty(
      `${size < wanted ? 'it is cut short' : 'it has more than one array'}: ${count} rows of ${dimension} take ${wanted} bytes, and it has ${size}`,
    );
  const values = new (width < 4 || code === 'f4' ? Float32Array : Float64Array)(count * dimension);
  const body: Bytes =
    'path' in source
      ? { ...source, start: source.start + start, size }
      : { bytes: source.bytes.subarray(start), size };
  const step = isByColumn ? dimension : 1;
  let to = 0;
  // The size of a chunk is a multiple of every width.
  for await (const { buffer, byteOffset, length } of fleetingChunksOf(body, signal, BIG_CHUNK)) {
    const view = new DataView(buffer, byteOffset, length);
    for (let at = 0; at < length; at += width) {
      values[to] = get(view, at, isLittle);
      to += step;
      if (to >= values.length) to -= values.length - 1;
    }
  }
  return { values, dimension };
}
