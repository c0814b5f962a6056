import type { SparseRows } from './fit-calls.js';

interface Chances {
  labels: Int32Array;
  confidence: Float64Array;
}

/** See native/fit/dense_fields.h. */
export interface ResultCalls {
  blockSizes(args: { labels: Int32Array; k: number }): Float64Array;
  transpose(args: { rows: Omit<SparseRows, 'values'>; columns: number }): SparseRows;
  spreadMemberships(args: Chances & { k: number; runnersUp: Chances }): Float64Array;
  /** A value for each cell of `rates`. */
  ratesForCommonScale(args: { rates: SparseRows; sizes: Float64Array; directed: boolean }): Float64Array;
}
