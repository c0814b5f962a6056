import type { BuildFlags, NativeGraph, Selection } from './graph-calls.js';
import type { EdgeRules } from './io-calls.js';
import type { RowsHandle } from './row-calls.js';

declare const slicesHandle: unique symbol;

/** The graphs of slices, in native memory. */
export interface SlicesHandle {
  readonly [slicesHandle]: true;
}

/** A cell of the time column. `place` is its line in a file, or its row from 0. */
export interface TimeExample {
  place: number;
  /** Empty for a number or a Date from a row, which has only its `value`. */
  text: string;
  value: number;
}

/** The first cell with each trait. See native/scan/scan_time_column.h. */
export interface TimeExamples {
  number?: TimeExample;
  yearFirst?: TimeExample;
  yearLast?: TimeExample;
  onlyDayFirst?: TimeExample;
  onlyMonthFirst?: TimeExample;
  twoReadings?: TimeExample;
  fraction?: TimeExample;
  noCompactDate?: TimeExample;
}

/** Rising times. Dates are milliseconds from 1970, and those without an offset are in `wall`. */
export interface ByClock {
  absolute: Float64Array;
  wall: Float64Array;
}

export interface SlicedRows {
  slices: SlicesHandle;
  /** The number of nodes in each. */
  sizes: Uint32Array;
  /** All the nodes, without edges. */
  graph: NativeGraph;
  /** The nodes outside the largest component, if that was asked for. */
  dropped: number;
  /** This and the counts below are of all slices together. */
  weightsIgnored: boolean;
  loops: number;
  zeroWeights: number;
  repeats: number;
  notPositive: number;
  pairs: number;
}

/** How the edges of each slice become a graph. `isFile` chooses the rules of `readGraph` over those of `Graph.from`. */
export type SliceRules = (EdgeRules | BuildFlags) & {
  isFile?: boolean;
  mirror?: boolean;
  largestComponent?: boolean;
};

interface TimedRows {
  rows: RowsHandle;
  isDayFirst: boolean;
  /** As for `graphFromRows`. */
  size: number;
}

export interface SliceCalls {
  /** Nothing unless the text is a number, or a date that starts with its year. */
  parseTime(args: { text: string }): { value: number; isDate: boolean; isWallClock: boolean } | undefined;
  timeExamples(args: { rows: RowsHandle }): TimeExamples;
  /** The least and greatest times and, if asked for, the distinct ones until there are `mostDistinct`. */
  surveyTimes(args: TimedRows & { mostDistinct?: number }): { extremes: ByClock; distinct?: ByClock };
  /** Each edge goes to the last slice that starts no later than its time. */
  sliceRows(args: TimedRows & SliceRules & { nodeCount: number; starts: ByClock }): SlicedRows;
  /** Each may be taken once. Its `nodes` are rising. */
  takeSlice(args: { slices: SlicesHandle; index: number }): Selection;
}
