// One run: a draw, and methods on it. `replicate`, `runStudy` and the workers all come through here.
import { BlockfitError, invalid, show } from '../errors.js';
import { Graph } from '../graph/graph.js';
import { DEFAULT_SEED, type RunOptions } from '../run-options.js';
import { isList } from '../validate.js';
import { filled } from './grid.js';
import { fitOf, type Outcome } from './scores.js';
import { derivedSeed } from './seeds.js';
import { GRAPH_CALLS, LABEL_CALLS } from './table.js';
import { drawTruth } from './truth.js';
import type {
  Setting,
  SimulationCall,
  StudyContext,
  StudyMethod,
  StudyOptions,
  StudyRunOptions,
} from './types.js';

interface Run extends StudyContext {
  call(key: string, method: StudyMethod): Promise<Outcome>;
}

function callDescribed(call: SimulationCall, run: StudyRunOptions, context: StudyContext): Promise<object> {
  const { truth, results, setting } = context;
  const options = { ...filled(call.options, setting), ...run };
  const source = call.labels ?? call.init;
  const giver = (source === 'truth' ? truth : source === undefined ? {} : results[source]) as
    | Outcome
    | undefined;
  const fit = giver && fitOf(giver);
  const labels = fit?.labels;
  if (source !== undefined && !labels)
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `Expected labels from ${show(source)}, which ${giver ? 'gives none' : 'failed'}`,
    );
  return call.labels === undefined
    ? GRAPH_CALLS[call.name as keyof typeof GRAPH_CALLS](
        truth.graph,
        { ...options, ...(labels && { init: labels }) } as never,
        truth,
      )
    : LABEL_CALLS[call.name as keyof typeof LABEL_CALLS](truth.graph, fit as never, options, truth);
}

/** Draws the graph. All methods get one seed, so that none depends on which others there are. */
export async function startRun(
  sample: StudyOptions['sample'],
  setting: Setting,
  run: RunOptions,
): Promise<Run> {
  const { seed = DEFAULT_SEED, threads, signal } = run;
  const runOf = (part: string): StudyRunOptions => ({ seed: derivedSeed(seed, part), threads, signal });
  const truth = await (typeof sample === 'function'
    ? sample({ ...setting, ...runOf('sample') })
    : drawTruth(filled(sample, setting), runOf('sample')));
  if (!(truth?.graph instanceof Graph)) throw invalid('what sample returns', '{ graph, labels }', truth);
  const results: Record<string, Outcome> = Object.create(null);
  const context = { setting, truth, results } as StudyContext;
  const shared = runOf('calls');
  const call: Run['call'] = async (key, method) => {
    const result = await (typeof method === 'function'
      ? method(truth.graph, { ...shared }, context)
      : callDescribed(method, shared, context));
    if (typeof result !== 'object' || result === null)
      throw invalid(`what ${show(key)} returns`, 'a result, labels, or an object of scores', result);
    results[key] = isList(result) ? { labels: result as Int32Array } : result;
    return results[key];
  };
  return { ...context, call };
}
