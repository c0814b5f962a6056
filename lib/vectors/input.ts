// Checks vectors in any of their shapes, and copies them to native memory.
import { BlockfitError, invalid, show } from '../errors.js';
import { callNative } from '../native/invoke.js';
import type { VectorsHandle } from '../native/vector-calls.js';
import { integer, isList, optional } from '../validate.js';
import type { FlatVectors, Metric } from './types.js';

/** A chunk stays in the cache between its two copies. */
const CHUNK_VALUES = 2 ** 16;
/** As `kFirstRows` in native/binding/vector_calls.cpp, which needs them in the first chunk. */
const FEWEST_CHUNK_ROWS = 31;

/** Vectors whose values are yet to be checked. */
export interface VectorRows extends Pick<FlatVectors, 'ids' | 'attributes'> {
  /** What errors call them. */
  name: string;
  count: number;
  dimension: number;
  rowAt(row: number): unknown;
}

export const isFlat = (given: unknown): given is FlatVectors =>
  typeof given === 'object' && given !== null && !isList(given) && 'values' in given && 'dimension' in given;

function flatRows(name: string, values: ArrayLike<unknown>, given: unknown): VectorRows {
  if (given === undefined)
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `Expected \`dimension\`, as ${name} is one flat array of numbers`,
    );
  const dimension = integer('dimension', given, 1);
  if (values.length % dimension !== 0)
    throw invalid(`the length of ${name}`, `a multiple of dimension = ${dimension}`, values.length);
  const cut: (start: number, end: number) => unknown = ArrayBuffer.isView(values)
    ? (values as Float32Array).subarray
    : Array.prototype.slice;
  const rowAt = (row: number): unknown => cut.call(values, row * dimension, (row + 1) * dimension);
  return { name, count: values.length / dimension, dimension, rowAt };
}

export function vectorRows(name: string, given: unknown, dimension?: unknown): VectorRows {
  if (isFlat(given)) {
    if (!isList(given.values)) throw invalid(`${name}.values`, 'an array of numbers', given.values);
    if (dimension !== undefined && dimension !== given.dimension)
      throw invalid(`${name}.dimension`, show(dimension), given.dimension);
    return { ...flatRows(name, given.values, given.dimension), ids: given.ids, attributes: given.attributes };
  }
  if (!isList(given)) throw invalid(name, 'an array of arrays of numbers, or one flat array', given);
  if (ArrayBuffer.isView(given) || typeof given[0] === 'number') return flatRows(name, given, dimension);
  const first = given[0];
  const length =
    optional(dimension, (value) => integer('dimension', value, 1)) ?? (isList(first) ? first.length : 0);
  if (given.length > 0 && length === 0) throw invalid(`${name}[0]`, 'an array of one or more numbers', first);
  return { name, count: given.length, dimension: length, rowAt: (row) => given[row] };
}

function placeOf({ name, ids }: VectorRows, row: number): string {
  return ids?.[row] === undefined ? `${name}[${row}]` : `${name}[${row}] (id ${show(ids[row])})`;
}

function badValue(rows: VectorRows, row: number, axis: number): BlockfitError {
  return invalid(
    `value ${axis} of ${placeOf(rows, row)}`,
    'a finite number',
    (rows.rowAt(row) as unknown[])[axis],
  );
}

function copyRow(rows: VectorRows, row: number, chunk: Float64Array, offset: number): void {
  const values = rows.rowAt(row);
  if (!isList(values)) throw invalid(placeOf(rows, row), 'an array of numbers', values);
  if (values.length !== rows.dimension)
    throw invalid(`the length of ${placeOf(rows, row)}`, `${rows.dimension}, like the others`, values.length);
  // `set` would turn null, '' and true into numbers.
  const checked = Array.isArray(values) ? values.length : 1;
  for (let axis = 0; axis < checked; axis++)
    if (typeof values[axis] !== 'number') throw badValue(rows, row, axis);
  chunk.set(values as ArrayLike<number>, offset);
}

function addRows(vectors: VectorsHandle, rows: VectorRows, before: number): void {
  const { count, dimension } = rows;
  const step = Math.min(count, Math.max(FEWEST_CHUNK_ROWS, Math.floor(CHUNK_VALUES / dimension)));
  const chunk = new Float64Array(step * dimension);
  for (let first = 0; first < count; first += step) {
    const length = Math.min(step, count - first);
    for (let i = 0; i < length; i++) copyRow(rows, first + i, chunk, i * dimension);
    const values = chunk.subarray(0, length * dimension);
    const { notFinite, zeroRow } = callNative('addVectors', { vectors, first: before + first, values });
    if (notFinite !== undefined)
      throw badValue(rows, first + Math.floor(notFinite / dimension), notFinite % dimension);
    if (zeroRow !== undefined)
      throw new BlockfitError(
        'INVALID_ARGUMENT',
        `Expected vectors with a direction, as the metric is 'cosine', but ${placeOf(rows, first + zeroRow)} is all zeros; leave it out`,
      );
  }
}

/** One set after another, all of one dimension. The caller must release the handle. */
export function nativeVectors(sets: VectorRows[], metric: Metric): VectorsHandle {
  const [{ name, count: firstCount, dimension }] = sets;
  if (firstCount === 0) throw invalid(name, 'one or more vectors', []);
  const count = sets.reduce((sum, rows) => sum + rows.count, 0);
  const vectors = callNative('startVectors', { count, dimension, isCosine: metric === 'cosine' });
  try {
    let before = 0;
    for (const rows of sets) {
      addRows(vectors, rows, before);
      before += rows.count;
    }
  } catch (error) {
    callNative('releaseVectors', { vectors });
    throw error;
  }
  return vectors;
}
