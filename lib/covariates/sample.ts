import { Graph } from '../graph/graph.js';
import { indices } from '../graph/lazy-ids.js';
import { runNative } from '../native/invoke.js';
import { checkOptions, type RunOptions } from '../run-options.js';
import {
  BLOCK_KEYS,
  type BlockOptions,
  CONNECTIVITY_KEYS,
  type ConnectivityOptions,
  resolveBlocks,
  resolveConnectivity,
} from '../sample/blocks.js';
import type { Sample } from '../sample/sbm.js';
import { finite, flag, knownOptions } from '../validate.js';
import type { Covariates } from './covariate.js';
import { encodeCovariates, type Nodes } from './encode.js';
import { withoutOffset } from './request.js';

/** `connectivity` holds the rates at covariates of 0; `meanDegree` is the mean count with their effects. */
export interface CovariateSampleOptions extends BlockOptions, ConnectivityOptions, RunOptions {
  /** Of the nodes 0 to nodeCount − 1. */
  covariates: Covariates;
  /** Each covariate's γ, under its name. */
  coefficients: Readonly<Record<string, number>>;
  /** Keep the Poisson counts. Default true; otherwise any positive count is one edge. */
  weighted?: boolean;
  /** `meanDegree` is then the mean out-degree. */
  directed?: boolean;
}

export interface CovariateSample extends Sample {
  /** As in a fit. */
  offset: number;
}

function numberedNodes(nodeCount: number, directed: boolean): Nodes {
  let ids: number[] | undefined;
  return {
    nodeCount,
    directed,
    get ids(): number[] {
      ids ??= indices(nodeCount);
      return ids;
    },
  };
}

/** Draws counts of edges with mean connectivity[label_i][label_j] · exp(z_ijᵀγ). */
export async function sampleCovariates(options: CovariateSampleOptions): Promise<CovariateSample> {
  checkOptions(options, [
    ...BLOCK_KEYS,
    ...CONNECTIVITY_KEYS,
    'covariates',
    'coefficients',
    'weighted',
    'directed',
  ]);
  const directed = flag('directed', options.directed);
  const blocks = resolveBlocks(options, options.connectivity?.length ?? options.weights?.length);
  const covariates = encodeCovariates(options.covariates, numberedNodes(blocks.nodeCount, directed));
  const names = Object.keys(options.covariates);
  knownOptions(options.coefficients, names, 'coefficients');
  const drawn = await runNative(
    'sampleCovariates',
    {
      ...blocks,
      covariates,
      coefficients: Float64Array.from(names, (name) =>
        finite(`coefficients.${name}`, options.coefficients[name]),
      ),
      connectivity: resolveConnectivity(options, blocks, directed, Number.MAX_VALUE),
      meanDegree: options.meanDegree,
      directed,
      weighted: flag('weighted', options.weighted, true),
    },
    options,
  );
  return { graph: Graph.fromParts({ native: drawn.graph }), labels: drawn.labels, ...withoutOffset(drawn) };
}
