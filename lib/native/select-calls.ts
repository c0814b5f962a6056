import type { FitArgs, NativeFit } from './fit-calls.js';
import type { GraphHandle } from './graph-calls.js';

export interface NativeSelection {
  table: { k: number; score?: number; error?: string }[];
  higherIsBetter: boolean;
  fit: NativeFit;
  warnings: string[];
}

export interface SelectCalls {
  criteria(args: {
    graph: GraphHandle;
    labels: Int32Array;
    k: number;
    model: string;
    lambda?: number;
  }): Record<'logLikelihood' | 'bic' | 'clbic' | 'effectiveDimension' | 'icl' | 'lrbic', number>;
  /** Candidates rise. With `spectral`, they are clustered by that method and not refined. */
  selectK(
    args: FitArgs & { criterion: string; candidates?: number[]; spectral?: string; lambda?: number },
  ): NativeSelection;
}
