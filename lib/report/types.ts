import type { Selection } from '../fit/types.js';
import type { Labelling } from '../io/write/labelling.js';
import type { RunOptions } from '../run-options.js';

export interface ReportedCoefficient {
  name: string;
  estimate: number;
  standardError: number;
  z: number;
  pValue: number;
  interval: readonly [number, number];
}

export interface ReportedTest {
  test: 'deviation' | 'spectral';
  statistic: number;
  pValue: number;
  /** The number of simulated networks, or whether there were any. */
  bootstrap?: number | boolean;
  k?: number;
  warnings?: readonly string[];
}

/** What a report shows of a result. A part whose field is absent is left out. */
export interface Reportable extends Labelling {
  model?: string;
  method?: string;
  logLikelihood?: number;
  modularity?: number;
  trace?: ArrayLike<number>;
  converged?: boolean;
  selection?: Selection;
  coefficients?: readonly ReportedCoefficient[];
  warnings?: readonly string[];
}

export interface ReportOptions extends RunOptions {
  /** Default 'Communities'. */
  title?: string;
  /** A result of `goodnessOfFit`, which is put in plain words. */
  test?: ReportedTest;
  /** The attribute that names nodes. Default: their ids. */
  nodeLabel?: string;
}
