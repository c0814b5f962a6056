import type { Graph } from '../graph/graph.js';
import { checkOptions } from '../run-options.js';
import { snapshotOptions } from '../snapshot.js';
import { type Layers, layerSet } from './layer-set.js';
import { GUIDED_KEYS } from './options.js';
import { runFit } from './run.js';
import type { FitOptions, FitResult, LayerFit, LayerWeights } from './types.js';

export interface LayersOptions extends Omit<FitOptions, 'method' | 'restarts'> {
  /** How much each layer counts beside the others, by name. Default 1; 0 leaves a layer out. */
  layerWeights?: LayerWeights;
}

/**
 * Its `ids` are the nodes of all layers, by first appearance. Its connectivity and degree parameters are those
 * of `graph`; each layer has its own rates in `layers`.
 */
export interface LayersResult extends FitResult {
  layers: LayerFit[];
  /** The union of the layers, without weights, to write and report the result with. It is not saved. */
  readonly graph: Graph;
}

/** Fits one partition to several graphs whose nodes are matched by id. Each layer has its own rates. */
export async function fitLayers(layers: Layers, options: LayersOptions = {}): Promise<LayersResult> {
  options = snapshotOptions(options);
  checkOptions(options, [...GUIDED_KEYS, 'layerWeights', 'runs']);
  const { result } = await runFit(await layerSet(layers, options), options);
  return result as LayersResult;
}
