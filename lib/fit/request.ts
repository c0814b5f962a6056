import { requireNodes } from '../block-count.js';
import { BlockfitError, invalid } from '../errors.js';
import { type Graph, layerHandlesOf } from '../graph/graph.js';
import { encodePartialLabels } from '../labels.js';
import type { DefaultArgs, FitArgs, Limits } from '../native/fit-calls.js';
import { finite, integer, oneOf, optional } from '../validate.js';
import { limitsOf } from './options.js';
import {
  type FitOptions,
  type IterationOptions,
  METHODS,
  MODELS,
  type Model,
  type SearchOptions,
  STARTS,
  STRUCTURES,
  WEIGHT_READINGS,
} from './types.js';

export const ITERATION_KEYS = ['maxIterations', 'tolerance'];

export function iterationArgs(options: IterationOptions): IterationOptions {
  return {
    maxIterations: optional(options.maxIterations, (value) => integer('maxIterations', value, 1)),
    tolerance: optional(options.tolerance, (value) => finite('tolerance', value, 0, 1)),
  };
}

/** Whether options name the model or the method that has no place for weights. */
export function takesNoWeights({ model, method }: { model?: unknown; method?: unknown }): boolean {
  return model === 'sbm' || method === 'bp';
}

/** A named model that suits the graph; by default the simplest that does. */
export function modelFor(graph: Graph, model: unknown): Model {
  if (graph.weighted) return oneOf('model, for a weighted graph,', model ?? 'dcsbm', ['dcsbm']);
  return oneOf('model', model ?? 'sbm', MODELS);
}

/** Checks all options of a fit but `k`. With start labels, `labelCount` is their number. */
export function fitArgs(graph: Graph, options: Omit<FitOptions, 'k'>): FitArgs & { labelCount?: number } {
  const [handle] = layerHandlesOf(graph);
  requireNodes(graph);
  const { init = 'auto' } = options;
  const given = typeof init === 'string' ? undefined : encodePartialLabels('init', init, graph.nodeCount);
  if (given?.k === 0) throw invalid('init', 'a label for at least one node', init);
  return {
    graph: handle,
    model: oneOf('model', options.model ?? 'auto', [...MODELS, 'auto']),
    method: oneOf('method', options.method ?? 'auto', [...METHODS, 'auto']),
    init: given ? 'labels' : oneOf('init', init, [...STARTS, 'auto']),
    labels: given?.codes,
    labelCount: given?.k,
    ...iterationArgs(options),
  };
}

export const isSet = (value: unknown): boolean => value !== undefined && value !== 'auto';

/** The published method and start that are to be run, if any, as opposed to the default search. */
export function namedParts({ method, init }: FitOptions): { method?: string; start?: string } {
  const unlessEngine = (name: unknown): string | undefined =>
    typeof name === 'string' && name !== 'multilevel' && name !== 'auto' ? name : undefined;
  return { method: unlessEngine(method), start: unlessEngine(init) };
}

function checkedLimits(options: SearchOptions, nodeCount: number): Limits {
  const limits = limitsOf(options, nodeCount);
  const { minSize: least, maxSize: most } = limits;
  if (least && most && Math.ceil(nodeCount / most) * least > nodeCount) {
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `No communities of minSize = ${least} to maxSize = ${most} nodes add up to the graph's ${nodeCount}`,
    );
  }
  return limits as Limits;
}

/** Checks the options that only the default search takes. A signed graph becomes two layers. */
export function searchArgs(graph: Graph, options: SearchOptions, isNamed = false): DefaultArgs {
  const handles = layerHandlesOf(graph);
  requireNodes(graph);
  return {
    graph: handles[0],
    layers: graph.signed
      ? handles.map((handle, i) => ({ graph: handle, isPositive: i === 0, weight: 1 }))
      : undefined,
    model: 'auto',
    ...structureArgs(options, isNamed),
    ...checkedLimits(options, graph.nodeCount),
  };
}

export function structureArgs(
  { structure, weights }: SearchOptions,
  isNamed = false,
): { structure: string; hasCounts: boolean } {
  return {
    structure: oneOf('structure', structure ?? 'auto', [...STRUCTURES, 'auto']),
    hasCounts: oneOf('weights', weights ?? (isNamed ? 'counts' : 'relative'), WEIGHT_READINGS) === 'counts',
  };
}

/** Refuses two options that are both set. */
export function refuseTogether(first: string, firstValue: unknown, others: Record<string, unknown>): void {
  const other = Object.keys(others).find((key) => isSet(others[key]));
  if (isSet(firstValue) && other)
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `${first} cannot be combined with ${other}; leave one of them out`,
    );
}
