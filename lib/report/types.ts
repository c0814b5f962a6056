import type { DescribeOptions } from '../describe/types.js';
import type { Selection } from '../fit/types.js';
import type { NodeId } from '../graph/types.js';
import type { Labelling } from '../io/write/labelling.js';

export interface ReportedCoefficient {
  name: string;
  estimate: number;
  standardError: number;
  z: number;
  pValue: number;
  interval: readonly [number, number];
}

export interface ReportedTest {
  test: 'deviation' | 'spectral' | 'homogeneity' | 'simulation';
  statistic: number;
  pValue: number;
  /** The number of simulated networks, or whether there were any. */
  bootstrap?: number | boolean;
  /** Of the homogeneity test: from 0 to 1, overall and in the communities where it is largest. */
  misfit?: number;
  worst?: readonly { community: string | number | boolean; misfit: number }[];
  k?: number;
  warnings?: readonly string[];
}

export interface ReportedChanges {
  moved: readonly NodeId[];
  movedFrom?: readonly number[];
  waiting?: readonly NodeId[];
  added: readonly NodeId[];
  removed: readonly NodeId[];
  born: readonly number[];
  ended: readonly number[];
  split: readonly { from: number; into: readonly number[] }[];
  merged: readonly { from: readonly number[]; into: number }[];
}

export interface ReportedLayer {
  name: string;
  edgeCount: number;
  /** In nats. */
  gain: number;
  share: number;
}

/** What a report shows of a result. A part whose field is absent is left out. */
export interface Reportable extends Labelling {
  model?: string;
  method?: string;
  structure?: string;
  /** Shown if it is true or false. */
  modelFits?: unknown;
  changes?: ReportedChanges;
  layers?: readonly ReportedLayer[];
  /** Of a fit of vectors: to how many of its nearest each is linked. */
  neighbors?: number;
  /** Shown if they are the rows of a fit. */
  features?: unknown;
  logLikelihood?: number;
  modularity?: number;
  trace?: ArrayLike<number>;
  converged?: boolean;
  selection?: Selection;
  coefficients?: readonly ReportedCoefficient[];
  warnings?: readonly string[];
}

export interface ReportOptions extends DescribeOptions {
  /** Default 'Communities'. */
  title?: string;
  /** A result of `goodnessOfFit`, which is put in plain words. */
  test?: ReportedTest;
  /** A result of `assessStability` for the level that is reported. Default: the result's own. */
  stability?: { nodes: ArrayLike<number>; communities: ArrayLike<number>; counts: ArrayLike<number> };
  /** False gives a page with no script, and so no search, panning or zooming. Default true. */
  scripts?: boolean;
}

/** A timeline has no levels, no test of fit and no stability. */
export type TimelineReportOptions = Omit<ReportOptions, 'level' | 'test' | 'stability'>;
