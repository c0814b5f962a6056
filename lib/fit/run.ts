// The one path by which fit, fitLayers and updateFit reach the default fit, so that their options combine alike.

import { blockCount } from '../block-count.js';
import { BlockfitError, invalid } from '../errors.js';
import { type Graph, handleOf } from '../graph/graph.js';
import { graphFor } from '../graph/implied-weights.js';
import type { DefaultArgs, NativeFit } from '../native/fit-calls.js';
import { runNative } from '../native/invoke.js';
import { fittedBy } from '../result/fitted-by.js';
import { bindIds } from '../result/own-ids.js';
import { runCount } from '../stability/result.js';
import { integer, optional } from '../validate.js';
import { packedFeatures } from './feature-input.js';
import { addFeatures } from './feature-result.js';
import { dropFillerVectors } from './filler-vectors.js';
import { type EarlierNames, fixedClasses } from './fixed.js';
import { keptOptions } from './kept.js';
import { layerArgs, layerSources, layerTitles, type Subject } from './layer-set.js';
import { optionsWhere } from './options.js';
import { fitArgs, isSet, namedParts, refuseTogether, searchArgs, takesNoWeights } from './request.js';
import { fitResult, layerFits, sizeWarnings } from './result.js';
import type { FeatureFit, FitOptions, FitResult, LayerWeights } from './types.js';

export interface Update {
  previous: DefaultArgs['previous'];
  names: EarlierNames;
  features: FeatureFit[];
}

export interface AnyFitOptions extends FitOptions {
  layerWeights?: LayerWeights;
  /** Set by `assessStability` alone. See DefaultRequest in native/auto/pose/request.h. */
  isRefit?: boolean;
  /** Set by `fitVectors` alone. */
  cloud?: DefaultArgs['cloud'];
}

/** Start labels give their number as k, unless pins or limits have a say in it. */
function blocksWanted(graph: Graph, options: FitOptions, labelCount?: number): number | undefined {
  const { k, fixed, minSize, maxSize } = options;
  const { method, start } = namedParts(options);
  const isOpen = [fixed, minSize, maxSize].some(isSet);
  const wanted = isSet(k ?? undefined) ? k : isOpen ? undefined : labelCount;
  const count = optional(wanted, (value) =>
    (method ?? start) ? blockCount('k', value, graph.nodeCount) : integer('k', value, 1, graph.nodeCount),
  );
  if (count !== undefined && labelCount !== undefined && labelCount > count)
    throw invalid('the number of distinct labels in init', `at most k = ${count}`, labelCount);
  return count;
}

/** Each has a row in `attempts`. */
const MAX_RESTARTS = 100_000;

function restartCount(options: FitOptions): number | undefined {
  const restarts = optional(options.restarts, (value) => integer('restarts', value, 0, MAX_RESTARTS));
  if (restarts && !namedParts(options).method)
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      "restarts needs a named method to start again, such as 'ppl'; to repeat the default search, give `runs`",
    );
  if (restarts && options.k === 1)
    throw invalid('restarts', 'left out when k is 1, as every start is then the same', restarts);
  return restarts;
}

/** The options' keys must have been checked. */
export async function runFit(
  { graph: given, layers }: Subject,
  options: AnyFitOptions,
  update?: Update,
): Promise<{ result: FitResult; native: NativeFit }> {
  const graph = graphFor(given, takesNoWeights(options));
  const { labelCount, ...chosen } = fitArgs(graph, options);
  const { method } = namedParts(options);
  const search = searchArgs(graph, options, method !== undefined);
  const { fixed } = options;
  for (const name of optionsWhere(({ needsSearch }) => needsSearch))
    refuseTogether(name, options[name] ?? undefined, { 'a named method': method });
  if (method) handleOf(graph);
  const runs = optional(options.runs, runCount);
  const restarts = restartCount(options);
  const k = blocksWanted(graph, options, update ? undefined : labelCount);
  const classes = fixedClasses(fixed, graph.nodeCount, k, update?.names);
  const packed = await packedFeatures({ graph, layers }, options);
  const fillerWarnings = (packed ?? []).flatMap((feature) => dropFillerVectors(feature, graph));
  const native = await runNative(
    'fit',
    {
      ...search,
      ...chosen,
      ...classes?.args,
      ...(layers && { layers: layerArgs(layers, options.layerWeights) }),
      k,
      isKImplied: k !== undefined && k !== options.k,
      runs,
      restarts,
      isRefit: options.isRefit,
      cloud: options.cloud,
      previous: update?.previous,
      features: packed?.map(({ name, args }) => ({
        ...args,
        isProven: update?.features.some((row) => row.name === name && row.gain > 0),
      })),
    },
    options,
  );
  const result = fitResult(graph, native, Boolean(classes ?? update), {
    layers: layers && layerSources(layers, options.layerWeights),
    features: packed,
  });
  result.warnings.push(...sizeWarnings(graph, result, options), ...fillerWarnings);
  Object.assign(
    result,
    { options: keptOptions(options) },
    classes?.fieldsOf(result),
    fittedBy(layers ? 'fitLayers' : 'fit', options),
  );
  if (packed) addFeatures(result, packed, native.features ?? []);
  if (layers) {
    result.layers = layerFits(native, layerTitles(layers));
    Object.defineProperty(result, 'graph', { value: graph });
  }
  // Their ids were never only positions.
  if (layers ?? update) bindIds(result);
  return { result, native };
}
