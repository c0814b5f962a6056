// The fields of size n × K and K × K. Where they would be large they are built on first use, and are not
// enumerable, so that copying, printing or saving a result never builds them.
import { BlockfitError } from '../errors.js';
import type { SparseRows } from '../native/fit-calls.js';
import type { BipartiteResult, BipartiteSide, FitResult } from './types.js';

/** Up to this many values, building a field takes a few milliseconds. */
const MAX_EAGER_VALUES = 2 ** 18;
/** Plain rows live on the JavaScript heap, which holds a few gigabytes. */
const MAX_ROW_VALUES = 2 ** 27;
const MAX_TYPED_VALUES = 2 ** 30;

function define<Value>(target: object, name: string, size: number, limit: number, build: () => Value): void {
  if (Object.hasOwn(target, name)) return;
  if (size <= MAX_EAGER_VALUES) {
    Object.assign(target, { [name]: build() });
    return;
  }
  let value: Value | undefined;
  Object.defineProperty(target, name, {
    configurable: true,
    get: (): Value => {
      if (value === undefined && size > limit) {
        const instead = name === 'memberships' ? 'confidence and runnersUp' : 'sparseConnectivity';
        throw new BlockfitError(
          'TOO_LARGE',
          `${name} would hold ${size} values, and the limit is ${limit}; use ${instead}`,
        );
      }
      value ??= build();
      return value;
    },
    set: (given: Value): void => {
      value = given;
    },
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

type Chances = Pick<FitResult, 'labels' | 'k' | 'sizes' | 'confidence' | 'runnersUp'>;

/** What a node's two likeliest communities leave is spread evenly over the others that are in use. */
function membershipsOf({ labels, k, sizes, confidence, runnersUp }: Chances): Float64Array {
  const memberships = new Float64Array(labels.length * k);
  const used = sizes.flatMap((size, block) => (size > 0 ? [block] : []));
  for (let node = 0; node < labels.length; node++) {
    const second = runnersUp.labels[node];
    const others = used.length - (second < 0 ? 1 : 2);
    const rest = Math.max(0, 1 - confidence[node] - runnersUp.confidence[node]);
    if (rest > 0 && others > 0)
      for (const block of used) memberships[node * k + block] = Math.min(rest / others, confidence[node]);
    if (second >= 0) memberships[node * k + second] = runnersUp.confidence[node];
    memberships[node * k + labels[node]] = confidence[node] + (others > 0 ? 0 : rest);
  }
  return memberships;
}

/** Under 'dcsbm', for θ ∝ degree with mean 1 over the whole graph, not within each community. */
function learnedRates({ sparseConnectivity, directed, model, sizes, labels }: FitResult): number[][] {
  const rows = plainRows(sparseConnectivity, directed);
  if (model === 'sbm') return rows;
  const outDegrees = rows.map((row) => row.reduce((total, rate, b) => total + rate * sizes[b], 0));
  const inDegrees = rows.map((_, b) => rows.reduce((total, row, a) => total + row[b] * sizes[a], 0));
  const mean = outDegrees.reduce((total, degree, a) => total + degree * sizes[a], 0) / labels.length;
  return rows.map((row, a) =>
    row.map((rate, b) => rate && rate * (mean / outDegrees[a]) * (mean / inDegrees[b])),
  );
}

function addMemberships(target: Chances): void {
  define(target, 'memberships', target.labels.length * target.k, MAX_TYPED_VALUES, () =>
    membershipsOf(target),
  );
}

/** Adds those that the result lacks. */
export function addDenseFields(result: FitResult): FitResult {
  const cells = result.k ** 2;
  addMemberships(result);
  define(result, 'connectivity', cells, MAX_ROW_VALUES, () =>
    plainRows(result.sparseConnectivity, result.directed),
  );
  define(result.learned, 'connectivity', cells, MAX_ROW_VALUES, () => learnedRates(result));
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
  if (sparseConnectivity && runnersUp && learned) addDenseFields(loaded as FitResult);
  if (sparseConnectivity && rows?.runnersUp && columns?.runnersUp) addSideFields(loaded as BipartiteResult);
}
