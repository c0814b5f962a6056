import { requireNodes } from '../block-count.js';
import { areLayers, type Layers, layerSet, type Subject } from '../fit/layer-set.js';
import { Graph, layerHandlesOf } from '../graph/graph.js';
import { checkLabelling, type Labelling } from '../io/write/labelling.js';
import { runtimeInfo } from '../native/addon.js';
import { callNative, runNative } from '../native/invoke.js';
import type { LevelOptions } from '../result/members.js';
import { hierarchyOf, nearestLevel, partitionAt } from '../result/partitions.js';
import { checkOptions, type RunOptions, throwIfAborted } from '../run-options.js';
import { snapshot, snapshotFields, snapshotOptions } from '../snapshot.js';
import { type Made, type RefitInputs, refitterOf } from './refit.js';
import { runCount, stabilityFrom, stabilityWarnings } from './result.js';
import type { Stability } from './types.js';

export interface StabilityOptions extends RunOptions, LevelOptions, RefitInputs {
  /** The number of refits. Default 16. */
  runs?: number;
}

export interface StabilityResult extends Stability {
  warnings: string[];
}

/** A share of so many refits has a standard error of an eighth at most. */
const DEFAULT_RUNS = 16;
const READ_FIELDS = [
  'labels',
  'k',
  'levels',
  'fittedBy',
  'method',
  'model',
  'options',
  'features',
  'isFixed',
  'groups',
  'coefficients',
  'warnings',
  'alpha',
  'selection',
] as const;

const graphsOf = ({ graph, layers }: Subject): Graph[] => layers?.map((layer) => layer.graph) ?? [graph];

/** The same nodes without some edges, and the seed that goes with them. */
async function subjectOfRun(
  subject: Subject,
  run: number,
  keepsComponents: boolean,
  options: RunOptions,
): Promise<{ thinned: Subject; seed: number }> {
  const whole = graphsOf(subject);
  const { graphs, seed } = await runNative(
    'graphsOfRun',
    { graphs: whole.flatMap(layerHandlesOf), run, keepsComponents },
    options,
  );
  const thinned = whole.map((graph) => {
    const [native, negative] = graphs.splice(0, graph.signed ? 2 : 1);
    return Graph.fromParts({ ...Graph.partsOf(graph), ids: Graph.lazyIdsOf(graph), native, negative });
  });
  const layers = subject.layers?.map((layer, i) => ({ ...layer, graph: thinned[i] }));
  return { thinned: layers ? { graph: subject.graph, layers } : { graph: thinned[0] }, seed };
}

/** Says how well any labels recur in refits by the method and the options that made them. */
export async function assessStability(
  given: Graph | Layers,
  result: Labelling,
  options: StabilityOptions = {},
): Promise<StabilityResult> {
  options = snapshotOptions(options);
  checkOptions(options, ['runs', 'level', 'features', 'covariates', 'init']);
  const runs = runCount(options.runs ?? DEFAULT_RUNS);
  const { seed, threads = runtimeInfo().threads, signal, onProgress } = options;
  const hasLayers = areLayers(given);
  if (!hasLayers) checkLabelling(given as Graph, result);
  const made = snapshotFields(result as Labelling & Made, hasLayers ? [...READ_FIELDS, 'ids'] : READ_FIELDS);
  const rows = result?.rows && { k: result.rows.k };
  const nodeModel = { layers: snapshot((result as Made)?.nodeModel?.layers ?? []) };
  const subject: Subject = hasLayers ? await layerSet(given, { threads, signal }) : { graph: given as Graph };
  const { graph } = subject;
  requireNodes(graph);
  const hierarchy = hasLayers
    ? checkLabelling(graph, { ...made, warnings: undefined } as Labelling)
    : hierarchyOf(made, graph.nodeCount);
  const { labels, k } = partitionAt(hierarchy, options.level);
  const { refit, keepsComponents, mayGuess, warnings } = refitterOf(
    subject,
    { ...made, rows, nodeModel },
    hierarchy,
    options,
  );
  const work = graphsOf(subject).reduce((sum, { edgeCount }) => sum + 2 * edgeCount, graph.nodeCount);
  const { tally, sideBySide } = callNative('startTally', { labels, k, work });
  const sizes = callNative('blockSizes', { labels, k });
  const count = sizes.filter(Boolean).length;
  const width = Math.min(sideBySide, threads, runtimeInfo().threads, runs);
  const each = { threads: Math.floor(threads / width), signal };
  const labelsOfRun = async (run: number): Promise<Int32Array> => {
    const own = await subjectOfRun(subject, run, keepsComponents, { ...each, seed });
    const found = await refit(own.thinned, { ...each, seed: own.seed });
    return (labels === hierarchy.labels ? found.labels : nearestLevel(found, count)) as Int32Array;
  };
  throwIfAborted(signal);
  onProgress?.({ stage: 'runs', done: 0, total: runs });
  // A result does not list the labels that were a guess, so one fit of the whole graph finds them again.
  const guessed = mayGuess ? (await refit(subject, { seed, threads, signal })).guessed : undefined;
  for (let done = 0; done < runs; ) {
    const batch = Array.from({ length: Math.min(width, runs - done) }, (_, i) => labelsOfRun(done + i));
    for (const found of await Promise.all(batch)) {
      await runNative('addRefit', { tally, labels: found, guessed }, each);
      done++;
      onProgress?.({ stage: 'runs', done, total: runs });
    }
  }
  throwIfAborted(signal);
  const stability = stabilityFrom(callNative('finishTally', { tally }));
  return { ...stability, warnings: [...warnings, ...stabilityWarnings(stability, sizes)] };
}
