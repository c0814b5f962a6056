// The fields of size n × K and K × K. Unless they are small they are built on first use, so that a fit does not
// pay for them, and the largest are left out of copies.
import { BlockfitError } from '../errors.js';
import type { SparseRows } from '../native/fit-calls.js';
import { callNative } from '../native/invoke.js';
import { defineLazyField } from '../result/lazy-fields.js';
import { fittedLabels, rememberFields } from '../result/replaced.js';
import { numbers } from '../validate.js';
import type { BipartiteResult, BipartiteSide, FitResult } from './types.js';

/** Up to this many values, building a field costs little beside the fit. */
const MAX_EAGER_VALUES = 2 ** 14;
/** Up to this many values, a field is included in copies of the result, such as `{ ...result }` and JSON. */
const MAX_COPIED_VALUES = 2 ** 23;
/** Plain rows live on the JavaScript heap, which holds a few gigabytes. */
const MAX_ROW_VALUES = 2 ** 27;
const MAX_TYPED_VALUES = 2 ** 30;

function define(target: object, name: string, size: number, limit: number, build: () => unknown): void {
  if (Object.hasOwn(target, name)) return;
  if (size <= MAX_EAGER_VALUES) {
    Object.assign(target, { [name]: build() });
    return;
  }
  defineLazyField(target, name, size <= MAX_COPIED_VALUES, () => {
    if (size <= limit) return build();
    const instead = name === 'memberships' ? 'confidence and runnersUp' : 'sparseConnectivity';
    throw new BlockfitError(
      'TOO_LARGE',
      `${name} would hold ${size} values, and the limit is ${limit}; use ${instead}`,
    );
  });
}

export function plainRows({ offsets, indices, values }: SparseRows, directed: boolean): number[][] {
  const k = offsets.length - 1;
  const rows = Array.from({ length: k }, () => new Array<number>(k).fill(0));
  for (let a = 0; a < k; a++) {
    for (let cell = offsets[a]; cell < offsets[a + 1]; cell++) {
      rows[a][indices[cell]] = values[cell];
      if (!directed) rows[indices[cell]][a] = values[cell];
    }
  }
  return rows;
}

type Chances = Pick<FitResult, 'labels' | 'k' | 'confidence' | 'runnersUp'>;

/** A result that went through JSON, and was then saved and loaded, has plain arrays. */
function typedChances({ labels, confidence }: FitResult['runnersUp']): FitResult['runnersUp'] {
  return { labels: new Int32Array(labels), confidence: numbers('confidence', confidence) };
}

function membershipsOf(result: Chances): Float64Array {
  const { k, runnersUp } = result;
  return callNative('spreadMemberships', { ...typedChances(result), k, runnersUp: typedChances(runnersUp) });
}

type Rates = Pick<FitResult, 'sparseConnectivity' | 'directed' | 'model' | 'sizes'>;

/** Under 'dcsbm', for θ ∝ degree with mean 1 over the whole graph, not within each community. */
function learnedRates({ sparseConnectivity, directed, model, sizes }: Rates): number[][] {
  if (model === 'sbm') return plainRows(sparseConnectivity, directed);
  const rates = {
    offsets: numbers('offsets', sparseConnectivity.offsets),
    indices: new Uint32Array(sparseConnectivity.indices),
    values: numbers('values', sparseConnectivity.values),
  };
  const values = callNative('ratesForCommonScale', { rates, sizes: numbers('sizes', sizes), directed });
  return plainRows({ ...rates, values }, directed);
}

function addMemberships(target: Chances): void {
  const { k, confidence, runnersUp } = target;
  const labels = fittedLabels(target) as Int32Array;
  define(target, 'memberships', labels.length * k, MAX_TYPED_VALUES, () =>
    membershipsOf({ labels, k, confidence, runnersUp }),
  );
}

/** Adds those that the result lacks. They are built from its fields as they are now, whatever a caller assigns later. */
export function addDenseFields(result: FitResult): FitResult {
  const { k, sparseConnectivity, directed, model, sizes } = result;
  rememberFields(result);
  addMemberships(result);
  define(result, 'connectivity', k ** 2, MAX_ROW_VALUES, () => plainRows(sparseConnectivity, directed));
  define(result.learned, 'connectivity', k ** 2, MAX_ROW_VALUES, () =>
    learnedRates({ sparseConnectivity, directed, model, sizes }),
  );
  return result;
}

/** The same for a bipartite fit whose k was chosen. */
export function addSideFields(result: BipartiteResult): BipartiteResult {
  const { rows, columns } = result;
  for (const side of [rows, columns]) addMemberships(side as Required<BipartiteSide>);
  define(result, 'connectivity', rows.k * columns.k, MAX_ROW_VALUES, () => {
    const { offsets, indices, values } = result.sparseConnectivity as SparseRows;
    return Array.from({ length: rows.k }, (_, a) => {
      const row = new Array<number>(columns.k).fill(0);
      for (let cell = offsets[a]; cell < offsets[a + 1]; cell++) row[indices[cell] - rows.k] = values[cell];
      return row;
    });
  });
  return result;
}

/** Gives a loaded result back the fields that were not saved. */
export function restoreDenseFields(loaded: object): void {
  const { sparseConnectivity, runnersUp, learned, rows, columns } = loaded as Partial<
    FitResult & BipartiteResult
  >;
  if (sparseConnectivity && runnersUp?.labels && learned) addDenseFields(loaded as FitResult);
  if (sparseConnectivity && rows?.runnersUp && columns?.runnersUp) addSideFields(loaded as BipartiteResult);
}
