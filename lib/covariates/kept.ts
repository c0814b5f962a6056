// The covariates of a fit, for the calls that check it or predict from it.
import { BlockfitError, showNames } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import type { ModelArgs, NativeCovariate } from '../native/covariate-calls.js';
import { callNative } from '../native/invoke.js';
import type { Covariates } from './covariate.js';
import { modelArgs } from './request.js';
import type { CovariateFitResult } from './types.js';

export interface WithCovariates {
  /** For bare labels, or for a fit with covariates that was saved or copied. */
  covariates?: Covariates;
}

export interface Adjustment {
  args: ModelArgs;
  names: string[];
  /** Absent for bare labels, and for a fit without covariates. */
  fit?: CovariateFitResult;
}

/** They can be far larger than a result, so they are no part of it. */
const kept = new WeakMap<object, NativeCovariate[]>();

export function keepCovariates<Result extends object>(result: Result, covariates: NativeCovariate[]): Result {
  kept.set(result, covariates);
  return result;
}

export const hasCovariates = (source: unknown): source is CovariateFitResult =>
  Array.isArray((source as Partial<CovariateFitResult> | undefined)?.coefficients);

/** Whether this fit had covariates, and was saved or copied without them. */
export const lacksCovariates = (source: object): boolean =>
  hasCovariates(source) && source.coefficients.length > 0 && !kept.has(source);

/** Nothing if there are no covariates, or if `model` names another than the fit's, which then only lends its labels. */
export function adjustmentOf(
  graph: Graph,
  source: unknown,
  { covariates, model }: WithCovariates & { model?: string },
): Adjustment | undefined {
  if (!hasCovariates(source) || (model ?? source.model) !== source.model) {
    if (covariates === undefined) return undefined;
    const args = modelArgs(graph, covariates, model ?? (source as { model?: string } | undefined)?.model);
    return { args, names: Object.keys(covariates) };
  }
  const names = source.coefficients.map(({ name }) => name);
  const own = covariates === undefined && kept.get(source);
  if (own) {
    const args = { ...modelArgs(graph, {}, source.model), covariates: own };
    return { args, names, fit: source };
  }
  const args = modelArgs(graph, covariatesNamed(names, covariates), source.model);
  if (source.edgeCount === graph.edgeCount) requireSameValues(args, source.edgeMeans);
  return { args, names, fit: source };
}

function requireSameValues(args: ModelArgs, before: number[]): void {
  const means = callNative('covariateMeans', args);
  const a = means.findIndex((mean, place) => Math.abs(mean - before[place]) > 1e-6 * Math.abs(mean) + 1e-9);
  if (a < 0) return;
  throw new BlockfitError(
    'INVALID_COVARIATE',
    `Covariate ${args.covariates[a].name} is not that of the fit: its mean over the edges is ${means[a]}, and was ${before[a]}; check its unit and the order of its values, or give the labels alone`,
  );
}

/** In this order. */
export function covariatesNamed(names: string[], given: Covariates = {}): Covariates {
  const lost = names.filter((name) => !Object.hasOwn(given ?? {}, name));
  if (lost.length === 0) return Object.fromEntries(names.map((name) => [name, given[name]]));
  throw new BlockfitError(
    'INVALID_ARGUMENT',
    `The fit had the covariates ${showNames(lost)}, whose values it does not keep; give \`covariates\` again`,
  );
}
