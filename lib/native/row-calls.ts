import type { BuildFlags, BuiltGraph } from './graph-calls.js';

declare const rowsHandle: unique symbol;

/** The edges and ids so far, in native memory. */
export interface RowsHandle {
  readonly [rowsHandle]: true;
}

/** Ids as bytes, one after another; id i ends at `ends[i]`. None is empty. */
export interface PackedIds {
  bytes: Uint8Array;
  ends: Uint32Array;
  isNumber: Uint8Array;
}

/** Numbers, and Dates as milliseconds. Where a value is NaN, the time is the next line of `texts`. */
export interface PackedTimes {
  values: Float64Array;
  isDate: Uint8Array;
  texts: string;
}

export interface RowCalls {
  startRows(args: Record<string, never>): RowsHandle;
  /** Names the nodes from `first` on. `repeated` is the first of them whose id is not new. */
  addNodes(args: { rows: RowsHandle; first: number; ids: PackedIds }): { repeated?: number };
  /**
   * Adds the edges from `first` on. `ids` or `indices` holds a source and a target for each. `nodeCount` is the
   * number of ids before and after, and `firstNew` the position in `ids` of the first that was not known.
   */
  addRows(args: {
    rows: RowsHandle;
    first: number;
    nodeCount: number;
    ids?: PackedIds;
    indices?: Uint32Array;
    weights: Float64Array;
    times?: PackedTimes;
  }): { nodeCount: number; firstNew?: number; badTime?: { place: number; text: string; expected: string } };
  /** The id of each node. No rows may be added afterwards. */
  takeIds(args: { rows: RowsHandle }): PackedIds;
  /** `size` tells the queue how large the job is, in the bytes of a file with as many edges. */
  graphFromRows(args: BuildFlags & { rows: RowsHandle; nodeCount: number; size: number }): BuiltGraph;
  releaseRows(args: { rows: RowsHandle }): undefined;
}
