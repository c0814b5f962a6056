import { blockCount } from '../block-count.js';
import { BlockfitError, invalid } from '../errors.js';
import { type Graph, handleOf } from '../graph/graph.js';
import { runNative } from '../native/invoke.js';
import { checkOptions } from '../run-options.js';
import { integer } from '../validate.js';
import { fixedClasses } from './fixed.js';
import { fitArgs, ITERATION_KEYS, refuseTogether, SEARCH_KEYS, searchArgs } from './request.js';
import { fitResult, sizeWarnings } from './result.js';
import type { Candidate, FitOptions, FitResult } from './types.js';

/** Whether a published method or start is to be run, as opposed to the default search. */
function namedPart({ method, init }: FitOptions): Record<string, unknown> {
  const unlessEngine = (name: unknown): unknown =>
    name === 'multilevel' || name === 'auto' ? undefined : name;
  return {
    'a named method': unlessEngine(method),
    'a named start': typeof init === 'string' ? unlessEngine(init) : undefined,
  };
}

function refuseConflicts(options: FitOptions): void {
  const { k, init, fixed, minSize, maxSize, structure } = options;
  for (const [name, value] of Object.entries({ structure, fixed, minSize, maxSize }))
    refuseTogether(name, value, namedPart(options));
  refuseTogether('fixed', fixed, { init, minSize, maxSize });
  refuseTogether('k', k, { minSize, maxSize });
}

/** Fits a stochastic block model. Whatever is not named is chosen, and the result says what was. */
export async function fit(graph: Graph, options: FitOptions = {}): Promise<FitResult> {
  checkOptions(options, ['k', 'model', 'method', 'init', 'fixed', ...SEARCH_KEYS, ...ITERATION_KEYS]);
  const { labelCount, ...chosen } = fitArgs(graph, options);
  const [method, start] = Object.values(namedPart(options));
  const search = searchArgs(graph, options, method !== undefined);
  refuseConflicts(options);
  if (method ?? start) handleOf(graph);
  const wanted = (options.k ?? 'auto') === 'auto' ? labelCount : options.k;
  const countOf =
    (method ?? start)
      ? blockCount
      : (place: string, value: unknown, n: number): number => integer(place, value, 1, n);
  const k = wanted === undefined ? undefined : countOf('k', wanted, graph.nodeCount);
  if (k !== undefined && labelCount !== undefined && labelCount > k)
    throw invalid('the number of distinct labels in init', `at most k = ${k}`, labelCount);
  const classes = fixedClasses(options.fixed, graph.nodeCount, k);
  const native = await runNative('fit', { ...search, ...chosen, ...classes?.args, k }, options);
  const result = fitResult(graph, native, classes !== undefined);
  result.warnings.push(...sizeWarnings(graph, result, options));
  return Object.assign(result, classes?.namesOf(result));
}

/** The fit with most evidence among those with the rising `candidates` for k. */
export async function fitAmong(graph: Graph, candidates: number[], options: FitOptions): Promise<FitResult> {
  const { method: _later, init: _also, maxIterations: _its, tolerance: _own, ...free } = options;
  const table: Candidate[] = [];
  let best: { result: FitResult; score: number } | undefined;
  let failure: unknown;
  for (const k of candidates) {
    try {
      if (k > graph.nodeCount) throw invalid('k', `at most ${graph.nodeCount}`, k);
      const result = await fit(graph, { ...free, k });
      const score = Math.max(...result.attempts.map((attempt) => attempt.score));
      table.push({ k, score });
      if (!best || score > best.score) best = { result, score };
    } catch (error) {
      if (!(error instanceof BlockfitError) || error.code === 'ABORTED') throw error;
      table.push({ k, score: null, error: error.message });
      failure ??= error;
    }
  }
  if (!best) throw failure;
  const { k } = best.result;
  const isNamed =
    Object.values(namedPart(options)).some(Boolean) ||
    (options.maxIterations ?? options.tolerance) !== undefined;
  const result = isNamed ? await fit(graph, { ...options, k }) : best.result;
  const scored = table.filter(({ score }) => score !== null);
  const warnings = table
    .filter(({ error }) => error)
    .map((row) => `Candidate k = ${row.k} failed: ${row.error}`);
  if (scored.length > 1 && k === scored.at(-1)?.k && k < graph.nodeCount)
    warnings.push(`The best k, ${k}, is the largest that was tried; a larger one may be better.`);
  result.warnings.unshift(...warnings);
  return Object.assign(result, { selection: { criterion: 'auto', better: 'higher', table } });
}
