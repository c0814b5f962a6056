// What an update cannot carry over from the earlier fit, and a user would otherwise not notice.
import { isOverlappingFit } from '../result/overlaps.js';
import type { Subject } from './layer-set.js';
import type { MatchedFit, PreviousFit } from './previous.js';
import type { Changes, KeptOptions } from './types.js';

const kindOf = (directed: boolean): string => (directed ? 'directed' : 'undirected');

export function updateWarnings(
  { graph, layers }: Subject,
  previous: PreviousFit,
  { ids, args, options }: MatchedFit,
  { added, moved, waiting }: Changes,
  { maxMoved = 1 }: KeptOptions,
): string[] {
  const areAllNew = added.length === ids.length;
  return [
    areAllNew && 'No id of the graph is in the previous fit, so all communities are new.',
    !areAllNew &&
      !args.fingerprints &&
      10 * moved.length > ids.length &&
      `${moved.length} nodes moved. The earlier labels are not a whole result of \`fit\`, so the graph was searched afresh and they were kept only where they fitted as well.`,
    moved.length > maxMoved * ids.length + 1e-6 &&
      `${moved.length} nodes moved, which is more than maxMoved = ${maxMoved} allows, as the other options or the graph's components left no choice.`,
    waiting !== undefined &&
      moved.length === 0 &&
      maxMoved > 0 &&
      `${waiting.length} nodes wait to move, but must do so in groups that are larger than maxMoved = ${maxMoved} allows.`,
    previous.directed === !graph.directed &&
      `The graph of the previous fit was ${kindOf(!graph.directed)}, but this one is ${kindOf(graph.directed)}; check \`directed\` (--directed).`,
    options.layerWeights !== undefined &&
      !layers &&
      'The previous fit gave weights to its layers, but this graph is not in layers, so all its edges count alike.',
    isOverlappingFit(previous) &&
      'The earlier fit had overlapping communities. An update keeps only the main one of each node; to keep the overlaps, fit again with `fitOverlapping` (--overlap).',
    previous.coefficients !== undefined &&
      'The earlier fit allowed for covariates, which an update leaves out; to keep them, fit again with `fitCovariates` (--covariate).',
  ].filter((warning) => warning !== false);
}
