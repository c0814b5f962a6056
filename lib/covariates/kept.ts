// The covariates of a fit, for the calls that check it or predict from it.
import { BlockfitError, showNames } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import type { ModelArgs, NativeCovariate } from '../native/covariate-calls.js';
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
  return { args: modelArgs(graph, covariatesNamed(names, covariates), source.model), names, fit: source };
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
