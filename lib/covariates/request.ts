import { BlockfitError } from '../errors.js';
import { type Graph, handleOf } from '../graph/graph.js';
import type { ModelArgs, Rates } from '../native/covariate-calls.js';

import { finite, integer, oneOf } from '../validate.js';
import { encodeCovariates } from './encode.js';
import { COVARIATE_MODELS, type Coefficient, type ValidationOptions } from './types.js';

export const VALIDATION_KEYS = ['trainingShare', 'repeats'] as const;

/** exp of this, times any rate, is still a number with all its digits. */
const MAX_ABSORBED_OFFSET = 500;

/** Checks that the model applies to the graph, and the covariates to its nodes. */
export function modelArgs(graph: Graph, given: unknown, model: unknown): ModelArgs {
  const handle = handleOf(graph);
  const isDegreeCorrected = oneOf('model', model ?? 'auto', [...COVARIATE_MODELS, 'sbm', 'auto']) === 'dcsbm';
  if (graph.edgeCount === 0)
    throw new BlockfitError('INVALID_GRAPH', 'Expected a graph with edges for covariates, got one without');
  const covariates = encodeCovariates(given, graph);
  const ofOneNode = isDegreeCorrected && covariates.find(({ kind }) => kind === 'sum');
  if (ofOneNode)
    throw new BlockfitError(
      'INVALID_COVARIATE',
      `Covariate ${ofOneNode.name} only makes single nodes more active, which the model 'dcsbm' leaves to its degree parameters; leave out the one or the other`,
    );
  return { graph: handle, covariates, isDegreeCorrected };
}

/** The procedures of Huang, Sun and Feng (2024) know no degree parameters, and their cross-validation no directions. */
export function requirePlain(what: string, graph: Graph, { isDegreeCorrected }: ModelArgs): void {
  if (graph.directed || isDegreeCorrected)
    throw new BlockfitError(
      graph.directed ? 'INVALID_GRAPH' : 'INVALID_ARGUMENT',
      `${what} is only for undirected graphs without the model 'dcsbm'; the default takes any`,
    );
}

export function validationArgs({
  trainingShare = 0.9,
  repeats = 5,
}: ValidationOptions): Required<ValidationOptions> {
  return {
    trainingShare: finite('trainingShare', trainingShare, 0.1, 0.99),
    repeats: integer('repeats', repeats, 1, 1000),
  };
}

/** The rates at covariates of 0, as the model states them, if numbers can hold those. */
export function withoutOffset({ connectivity, offset }: Rates): Rates {
  if (Math.abs(offset) > MAX_ABSORBED_OFFSET) return { connectivity, offset };
  return { connectivity: connectivity.map((row) => row.map((rate) => rate * Math.exp(-offset))), offset: 0 };
}

/** `quantile` is that of the normal distribution. */
export function withInterval(row: Omit<Coefficient, 'interval'>, quantile: number): Coefficient {
  const margin = quantile * row.standardError;
  return { ...row, interval: [row.estimate - margin, row.estimate + margin] };
}
