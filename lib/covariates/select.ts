import { blockCount } from '../block-count.js';
import { BlockfitError } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import type { ModelArgs, NativeSelection, ScreeningArgs } from '../native/covariate-calls.js';
import { runNative } from '../native/invoke.js';
import { checkOptions, type RunOptions, runOptionsOf } from '../run-options.js';
import { snapshot, snapshotOptions } from '../snapshot.js';
import { finite, oneOf } from '../validate.js';
import type { Covariates } from './covariate.js';
import { fitChecked } from './fit.js';
import { modelArgs, requirePlain, VALIDATION_KEYS, validationArgs } from './request.js';
import type { CovariateFitOptions, CovariateFitResult, ValidationOptions } from './types.js';

const SELECTION_METHODS = ['stepwise', 'lasso', 'cross-validation'] as const;
const PAPER_KEYS = ['minGain', ...VALIDATION_KEYS] as const;
/** The chance that any covariate without an effect is kept. */
const FALSE_CHOICES = 0.05;
/** A sample of pairs sees less than the fit does, so the screening lets so many times more false ones through. */
const SCREENING_SLACK = 10;

export interface CovariateSelectionOptions
  extends RunOptions,
    ValidationOptions,
    Pick<CovariateFitOptions, 'k' | 'model'> {
  /** Default 'auto': 'stepwise', or the paper's 'cross-validation' if one of its options is given. */
  method?: (typeof SELECTION_METHODS)[number] | 'auto';
  /** For cross-validation: the share by which a covariate must lower the held-out loss. Default 0.1. */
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
  method: (typeof SELECTION_METHODS)[number];
  /** Names, in the order of their choice. */
  selected: string[];
  /** The loss on unseen pairs without covariates. */
  baseline: number;
  table: CovariateTrial[];
  /** For the lasso: the coefficients of all covariates, by falling penalty. */
  path?: { penalty: number; coefficients: Record<string, number> }[];
  /** For the lasso: where on the path `selected` was taken. */
  penalty?: number;
  /** With the selected covariates. */
  fit: CovariateFitResult;
}

type Chosen = Omit<CovariateSelection, 'method'>;

interface Job {
  graph: Graph;
  model: ModelArgs;
  names: string[];
  options: CovariateSelectionOptions;
  /** With the covariates of these indices. */
  fitWith(chosen: number[], k?: number): Promise<CovariateFitResult>;
}

function tableOf(
  { emptyLoss, trials }: NativeSelection,
  names: string[],
): Pick<Chosen, 'baseline' | 'table'> {
  return {
    baseline: emptyLoss,
    table: trials.map(({ step, covariate, loss, gain, error }) => ({
      step: step + 1,
      name: names[covariate],
      ...(error ? { loss: null, gain: null, error } : { loss, gain }),
    })),
  };
}

async function byCrossValidation({ graph, model, names, options, fitWith }: Job): Promise<Chosen> {
  requirePlain('Selection by cross-validation', graph, model);
  const { k = 'auto' } = options;
  const found = await runNative(
    'selectCovariates',
    {
      ...model,
      k: k === 'auto' ? 1 : k,
      minGain: finite('minGain', options.minGain ?? 0.1, 0, 1),
      validation: { ...validationArgs(options), loss: 'snll', starts: ['residual', 'magnitude'] },
    },
    options,
  );
  return {
    selected: found.chosen.map((a) => names[a]),
    ...tableOf(found, names),
    fit: await fitWith(found.chosen),
  };
}

/** The screening is by a sample of pairs. The fit itself then has the last word, except under the lasso. */
async function bySample({ graph, model, names, options, fitWith }: Job, isLasso: boolean): Promise<Chosen> {
  const falseShare = FALSE_CHOICES / Math.max(names.length, 1);
  const within = ({ labels, k }: { labels: Int32Array; k: number }): ScreeningArgs => ({
    ...model,
    labels,
    k,
    falseShare,
  });
  const screen = async (args: ScreeningArgs): Promise<number[]> =>
    (await runNative('screenCovariates', { ...args, falseShare: SCREENING_SLACK * falseShare }, options))
      .chosen;

  // Communities that were found without covariates could absorb them, so the first screening has none.
  let chosen = await screen(within({ labels: new Int32Array(graph.nodeCount), k: 1 }));
  let fit = await fitWith(chosen);
  const hasBlocks = fit.k > 1;
  const choose = async (next: number[]): Promise<void> => {
    if (next.join() !== chosen.join()) fit = await fitWith(next);
    chosen = next;
  };
  // A covariate that follows the communities can hide them, which shows if the fit is better without it.
  for (const suspect of hasBlocks ? chosen.toReversed() : []) {
    const others = chosen.filter((a) => a !== suspect);
    if ((await fitWith(others, fit.k)).logLikelihood > fit.logLikelihood) await choose(others);
  }
  let lasso: Pick<Chosen, 'path' | 'penalty'> = {};
  if (isLasso) {
    const { penalty, penalties, coefficients, ...found } = await runNative(
      'lassoCovariates',
      within(fit),
      options,
    );
    const named = (row: number[]): Record<string, number> =>
      Object.fromEntries(names.map((name, a) => [name, row[a]]));
    lasso = {
      penalty,
      path: penalties.map((own, i) => ({ penalty: own, coefficients: named(coefficients[i]) })),
    };
    await choose(found.chosen);
  } else if (hasBlocks) {
    await choose(await screen(within(fit)));
  }
  while (!isLasso) {
    const pValues = fit.coefficients.map(({ pValue }) => pValue);
    const weakest = pValues.indexOf(Math.max(...pValues));
    if (!(pValues[weakest] > falseShare)) break;
    await choose(chosen.filter((_, place) => place !== weakest));
  }
  const trials = await runNative(
    'screenCovariates',
    { ...within(fit), order: Uint32Array.from(chosen) },
    options,
  );
  return { selected: chosen.map((a) => names[a]), ...tableOf(trials, names), ...lasso, fit };
}

function methodOf(options: CovariateSelectionOptions): CovariateSelection['method'] {
  const asked = oneOf('method', options.method ?? 'auto', [...SELECTION_METHODS, 'auto']);
  const given = PAPER_KEYS.find((key) => options[key] !== undefined);
  if (asked === 'auto') return given ? 'cross-validation' : 'stepwise';
  if (given && asked !== 'cross-validation')
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `The option ${given} belongs to cross-validation, but the method is '${asked}'`,
    );
  return asked;
}

/** Picks the covariates that matter, and fits with those. */
export async function selectCovariates(
  graph: Graph,
  covariates: Covariates,
  options: CovariateSelectionOptions = {},
): Promise<CovariateSelection> {
  options = snapshotOptions(options);
  checkOptions(options, ['k', 'model', 'method', ...PAPER_KEYS]);
  // The encoding may borrow a matrix, which is read again after each wait.
  const model = modelArgs(graph, snapshot(covariates), options.model);
  const names = Object.keys(covariates);
  const method = methodOf(options);
  const { k = 'auto' } = options;
  if (k !== 'auto') blockCount('k', k, graph.nodeCount);
  const fitOptions = { ...runOptionsOf(options), model: options.model };
  const job: Job = {
    graph,
    model,
    names,
    options,
    fitWith: (chosen, given) =>
      fitChecked(
        graph,
        { ...model, covariates: chosen.map((a) => model.covariates[a]) },
        chosen.map((a) => names[a]),
        {
          ...fitOptions,
          k: given ?? k,
        },
      ),
  };
  return {
    method,
    ...(await (method === 'cross-validation' ? byCrossValidation(job) : bySample(job, method === 'lasso'))),
  };
}
