import { BlockfitError, invalid } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { checkOptions } from '../run-options.js';
import { snapshotOptions } from '../snapshot.js';
import { keptOptions } from './kept.js';
import { GUIDED_KEYS } from './options.js';
import { namedParts } from './request.js';
import { runFit } from './run.js';
import type { Candidate, FitOptions, FitResult } from './types.js';

/** Fits a stochastic block model. Whatever is not named is chosen, and the result says what was. */
export async function fit(graph: Graph, options: FitOptions = {}): Promise<FitResult> {
  options = snapshotOptions(options);
  checkOptions(options, ['method', 'restarts', 'runs', ...GUIDED_KEYS]);
  return (await runFit({ graph }, options)).result;
}

const evidenceOf = ({ attempts }: FitResult): number => Math.max(...attempts.map(({ score }) => score));

const missOf = (chosen: FitResult, k: number): number => Math.max(k / chosen.k, chosen.k / k);

/**
 * Scores a fit with k given, beside the one that `fit` has `chosen` freely. On a real network the evidence keeps rising
 * with k, and `fit` has declined that gain, so it does not count. Where the model does not fit, the rest is divided by
 * the factor by which k misses the chosen scale, as merits are in native/auto/choose/choice.cpp.
 */
function scoreBeside(chosen: FitResult, k: number, result: FitResult): number {
  const evidence = Math.min(evidenceOf(result), evidenceOf(chosen));
  return chosen.modelFits || evidence < 0 ? evidence : evidence / missOf(chosen, k);
}

/** The fit that the rule of `fit` prefers among those with the rising `candidates` for k. */
export async function fitAmong(graph: Graph, candidates: number[], options: FitOptions): Promise<FitResult> {
  const {
    method: _later,
    init: _also,
    maxIterations: _its,
    tolerance: _own,
    restarts: _theirs,
    ...free
  } = options;
  const chosen = await fit(graph, free);
  const table: Candidate[] = [];
  let best: { result: FitResult; score: number; miss: number } | undefined;
  let failure: unknown;
  for (const k of candidates) {
    try {
      if (k > graph.nodeCount) throw invalid('k', `at most ${graph.nodeCount}`, k);
      const result = k === chosen.k ? chosen : await fit(graph, { ...free, k });
      const score = scoreBeside(chosen, k, result);
      table.push({ k, score });
      const miss = missOf(chosen, k);
      if (!best || score > best.score || (score === best.score && miss < best.miss))
        best = { result, score, miss };
    } catch (error) {
      if (!(error instanceof BlockfitError) || error.code === 'ABORTED') throw error;
      table.push({ k, score: null, error: error.message });
      failure ??= error;
    }
  }
  if (!best) throw failure;
  const { k } = best.result;
  const isNamed =
    Object.values(namedParts(options)).some(Boolean) ||
    (options.maxIterations ?? options.tolerance) !== undefined;
  const result = isNamed ? await fit(graph, { ...options, k }) : best.result;
  const scored = table.filter(({ score }) => score !== null);
  const warnings = table
    .filter(({ error }) => error)
    .map((row) => `Candidate k = ${row.k} failed: ${row.error}`);
  if (scored.length > 1 && k === scored.at(-1)?.k && k < chosen.k)
    warnings.push(`The best k, ${k}, is the largest that was tried; a larger one may be better.`);
  result.warnings.unshift(...warnings);
  return Object.assign(result, {
    selection: { criterion: 'auto', better: 'higher', table },
    options: keptOptions({ ...options, k: 'auto' }),
  });
}
