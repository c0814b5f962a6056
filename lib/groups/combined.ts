// The method 'combined' of link prediction: hides edges, fits again, and learns what finds them.
import { fitChecked } from '../covariates/fit.js';
import { adjustmentOf } from '../covariates/kept.js';
import { fit as fitByDefault } from '../fit/fit.js';
import { Graph, handleOf } from '../graph/graph.js';
import { largestOf } from '../labels.js';
import { runNative } from '../native/invoke.js';
import type { LinkEvidenceArgs, ScorerArgs } from '../native/link-calls.js';
import { type HierarchyLike, hierarchyOf, nearestLevel } from '../result/partitions.js';
import { type RunOptions, runOptionsOf, throwIfAborted } from '../run-options.js';
import { snapshotFields } from '../snapshot.js';
import { type Made, refitterOf } from '../stability/refit.js';
import { type Blocks, blocksOf, modelOfLabels } from './link-model.js';
import type { LinkFitter, LinkSource } from './types.js';

/** Folds are added until they hide this many edges, which is about a hundred for each weight that is learned. */
const HIDDEN_EDGES = 3000;
const FOLDS = 10;

async function evidenceOf(graph: Graph, blocks: Blocks, run: RunOptions): Promise<LinkEvidenceArgs> {
  const sided = { graph: handleOf(graph), sides: blocks.sides };
  return {
    ...sided,
    model: blocks.adjusted ?? (await modelOfLabels(sided, blocks.labels, blocks.model, false, run)),
    finest: await modelOfLabels(sided, blocks.finest, 'dcsbm', true, run),
  };
}

/** The call that made a result, if it can be made again from the graph alone. */
function ownFitter(graph: Graph, source: LinkSource, { labels }: Blocks): LinkFitter | undefined {
  const adjustment = adjustmentOf(graph, source, {});
  if (adjustment?.fit) {
    const {
      args,
      names,
      fit: { k },
    } = adjustment;
    return (training, run) =>
      fitChecked(training, { ...args, graph: handleOf(training) }, names, { ...run, k });
  }
  const made = snapshotFields(source as Made, [
    'fittedBy',
    'options',
    'features',
    'isFixed',
    'groups',
    'selection',
  ]);
  if (!made.fittedBy || ['fitLayers', 'fitVectors'].includes(made.fittedBy.call)) return undefined;
  const { rows, k } = source as Made & { k?: number };
  const own = hierarchyOf({ labels: (source as { labels: typeof labels }).labels, k }, graph.nodeCount);
  const features = made.options?.features || !made.features ? undefined : null;
  const { refit } = refitterOf({ graph }, { ...made, rows }, own, { features });
  return (training, run) => refit({ graph: training }, run);
}

/** A fit of the whole graph has seen the hidden edges, and would seem better than it is. So each fold has its own. */
export async function combinedScorer(
  graph: Graph,
  source: LinkSource,
  options: RunOptions & { refit?: LinkFitter },
): Promise<ScorerArgs> {
  const blocks = blocksOf(graph, source);
  const fitter = options.refit ?? ownFitter(graph, source, blocks);
  const run = { ...runOptionsOf(options), onProgress: undefined };
  const whole = handleOf(graph);
  const k = largestOf(blocks.labels) + 1;
  const aucOf = async (evidence: LinkEvidenceArgs): Promise<number> =>
    (await runNative('maskedAuc', { ...evidence, whole }, run)).auc;

  async function foldOf(fold: number): Promise<LinkEvidenceArgs> {
    const native = await runNative('maskFold', { graph: whole, fold }, run);
    const training = Graph.fromParts({ ...Graph.partsOf(graph), ids: Graph.lazyIdsOf(graph), native });
    const found = await (fitter ?? fitByDefault)(training, run);
    const { finest, labels: chosen, adjusted } = blocksOf(training, found);
    // A refit may choose another of its levels.
    const labels = finest === chosen ? chosen : Int32Array.from(nearestLevel(found as HierarchyLike, k));
    if (fitter) return evidenceOf(training, { ...blocks, labels, finest, adjusted }, run);
    // The default fit stands in for labels of unknown origin. Having seen the edges can only flatter those, so
    // where they still do worse, they are the truer measure.
    const hasLevels = blocks.finest !== blocks.labels;
    const standIn = await evidenceOf(
      training,
      { ...blocks, labels, finest: hasLevels ? finest : labels },
      run,
    );
    const given = await evidenceOf(training, blocks, run);
    return (await aucOf(given)) < (await aucOf(standIn)) ? given : standIn;
  }

  const total = graph.edgeCount && Math.min(FOLDS, Math.ceil((HIDDEN_EDGES * FOLDS) / graph.edgeCount));
  const folds: LinkEvidenceArgs[] = [];
  for (let done = 0; done <= total; done++) {
    throwIfAborted(options.signal);
    options.onProgress?.({ stage: 'folds', done, total });
    if (done < total) folds.push(await foldOf(done));
  }
  const weights = await runNative('learnLinks', { graph: whole, folds }, run);
  return { ...(await evidenceOf(graph, blocks, run)), weights };
}
