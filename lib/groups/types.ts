import type { FitResult, Model } from '../fit/types.js';
import type { Graph } from '../graph/graph.js';
import type { LabelsLike } from '../labels.js';
import type { SparseRows } from '../native/fit-calls.js';
import type { Communities } from '../result/types.js';
import type { RunOptions } from '../run-options.js';
import type { Executor } from './executor.js';

export type { Links } from '../native/link-calls.js';
export type { SparseRows };

export const GROUPED_METHODS = ['auto', 'd-ssp', 'd-vsbm', 'd-score', 'd-vdcsbm'] as const;
export const DIVISIONS = ['leiden', 'fast-greedy'] as const;
/** Beyond this many communities, results have no plain rows of connectivity. */
export const MAX_PLAIN_ROWS = 1024;

export type GroupedMethod = (typeof GROUPED_METHODS)[number];

export interface GroupedOptions extends RunOptions {
  /** The number of groups, or each node's group. Default 'auto'. */
  groups?: number | 'auto' | LabelsLike;
  /** Default 'leiden'. */
  division?: (typeof DIVISIONS)[number];
  /** Take one more group only while it raises modularity by more than this. */
  delta?: number;
  /** Default 'auto', or the model of a named method. */
  model?: Model | 'auto';
  /** How to fit within a group. Default 'auto'. */
  method?: GroupedMethod;
  /** The most communities in one group. Default 64, or 10 with a named method. */
  maxK?: number;
  /** Where groups are fitted. Default: in this process. */
  executor?: Executor;
}

type Estimates = 'labels' | 'degreeParameters' | 'inDegreeParameters';

export interface GroupedResult
  extends Communities,
    Pick<FitResult, Estimates | 'model' | 'proportions' | 'logLikelihood' | 'converged'> {
  method: GroupedMethod;
  /** Each node's group, numbered from 0 by falling size. */
  groups: Int32Array;
  groupCount: number;
  /** Each community's group. */
  groupOfCommunity: Int32Array;
  /** K rows of K, as in any fit. Absent if K is over 1,024. */
  connectivity?: number[][];
  /** Its cells that are not zero, at any K; from the diagonal on, unless the graph is directed. */
  sparseConnectivity: SparseRows;
}

export const LINK_METHODS = ['model', 'combined'] as const;
/** 'model' is the fit's own probability; 'combined' learns to weigh that against the pair's neighbourhood. */
export type LinkMethod = (typeof LINK_METHODS)[number];

/** A fit, any other result, or one label a node. */
export type LinkSource = LinkFit | { labels: LabelsLike } | LabelsLike;

/** Fits a graph from which edges were hidden. */
export type LinkFitter<Fit extends LinkSource = LinkSource> = (
  training: Graph,
  run: RunOptions,
) => Promise<Fit>;

/** A fit that has its own rates. */
export type LinkFit = Pick<FitResult, Estimates> &
  ({ connectivity: number[][] } | { sparseConnectivity: SparseRows });
