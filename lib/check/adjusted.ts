// The checks of a fit with covariates.
import type { Adjustment } from '../covariates/kept.js';
import { withInterval, withoutOffset } from '../covariates/request.js';
import type { Coefficient, CovariateModel } from '../covariates/types.js';
import type { LabelledArgs } from '../native/check-calls.js';
import { runNative } from '../native/invoke.js';
import type { RunOptions } from '../run-options.js';

/** What `goodnessOfFit` gives with covariates. */
export interface CovariateGoodnessResult {
  test: 'simulation';
  model: CovariateModel;
  /** The larger of the `scores`. */
  statistic: number;
  pValue: number;
  /** By how many standard deviations the graph exceeds those drawn from the fit. 'dcsbm' fits the degrees. */
  scores: { homogeneity: number; degrees?: number };
  /** The number of draws. */
  bootstrap: number;
  k: number;
  warnings: string[];
}

export const modelOfAdjustment = ({ args }: Adjustment): CovariateModel =>
  args.isDegreeCorrected ? 'dcsbm' : 'pcabm';

export async function testBySimulation(
  adjustment: Adjustment,
  blocks: LabelledArgs,
  draws: number,
  options: RunOptions,
): Promise<CovariateGoodnessResult> {
  const { pValue, homogeneity, degrees } = await runNative(
    'covariateGoodness',
    { ...blocks, ...adjustment.args, draws },
    options,
  );
  return {
    test: 'simulation',
    model: modelOfAdjustment(adjustment),
    statistic: Math.max(homogeneity, degrees ?? homogeneity),
    pValue,
    scores: { homogeneity, ...(degrees !== undefined && { degrees }) },
    bootstrap: draws,
    k: blocks.k,
    warnings: [],
  };
}

/** `rates` has four values for each pair of blocks. A fit's own coefficients allow for its doubtful labels. */
export async function adjustedIntervals(
  { args, names, fit }: Adjustment,
  blocks: LabelledArgs,
  level: number,
  options: RunOptions,
): Promise<{ rates: Float64Array; offset: number; coefficients: Coefficient[] }> {
  const own = fit?.coefficients.map((row) => ({ ...row }));
  const found = await runNative('covariateIntervals', { ...blocks, ...args, level }, options);
  const { connectivity, offset } = withoutOffset({
    connectivity: [Array.from(found.rates)],
    offset: found.offset,
  });
  const rows = own ?? found.coefficients.map((row, a) => ({ name: names[a], ...row }));
  return {
    rates: Float64Array.from(connectivity[0]),
    offset,
    coefficients: rows.map((row) => withInterval(row, found.quantile)),
  };
}
