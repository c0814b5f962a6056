import { blockCount } from '../block-count.js';
import type { Graph } from '../graph/graph.js';
import { runNative } from '../native/invoke.js';
import { checkOptions, type RunOptions, runOptionsOf } from '../run-options.js';
import { snapshot, snapshotOptions } from '../snapshot.js';
import { finite } from '../validate.js';
import type { Covariates } from './covariate.js';
import { fitCovariates } from './fit.js';
import { modelArgs, VALIDATION_KEYS, validationArgs } from './request.js';
import type { CovariateFitResult, ValidationOptions } from './types.js';

export interface CovariateSelectionOptions extends RunOptions, ValidationOptions {
  /** The number of communities. Default 'auto': select as if there were one, then choose it for the fit. */
  k?: number | 'auto';
  /** The share by which a covariate must lower the held-out loss. Default 0.1. */
  minGain?: number;
}

/** One covariate tried on top of those chosen in earlier steps. */
export interface CovariateTrial {
  /** From 1. */
  step: number;
  name: string;
  /** Null, like `gain`, if the covariate could not be fitted beside those. */
  loss: number | null;
  gain: number | null;
  error?: string;
}

export interface CovariateSelection {
  /** Names, in the order of their choice. */
  selected: string[];
  /** The held-out loss without covariates. */
  baseline: number;
  table: CovariateTrial[];
  /** With the selected covariates. */
  fit: CovariateFitResult;
}

/** Adds covariates one at a time, for as long as one clearly improves the prediction of held-out pairs. */
export async function selectCovariates(
  graph: Graph,
  covariates: Covariates,
  options: CovariateSelectionOptions = {},
): Promise<CovariateSelection> {
  options = snapshotOptions(options);
  checkOptions(options, ['k', 'minGain', ...VALIDATION_KEYS]);
  const model = modelArgs(graph, covariates);
  const entries = Object.entries(snapshot(covariates));
  const { k = 'auto' } = options;
  const splits = validationArgs(options);
  const { chosen, emptyLoss, trials } = await runNative(
    'selectCovariates',
    {
      ...model,
      k: k === 'auto' ? 1 : blockCount('k', k, graph.nodeCount),
      minGain: finite('minGain', options.minGain ?? 0.1, 0, 1),
      validation: { ...splits, loss: 'snll', starts: ['residual', 'magnitude'] },
    },
    options,
  );
  const kept = chosen.map((a) => entries[a]);
  const fitOptions = { ...runOptionsOf(options), k };
  return {
    selected: kept.map(([name]) => name),
    baseline: emptyLoss,
    table: trials.map(({ step, covariate, loss, gain, error }) => ({
      step: step + 1,
      name: entries[covariate][0],
      ...(error ? { loss: null, gain: null, error } : { loss, gain }),
    })),
    fit: await fitCovariates(graph, Object.fromEntries(kept), fitOptions),
  };
}
