import type { NativeCovariate } from './covariate-calls.js';
import type { NativeEstimates, NativeModel, SparseRows } from './fit-calls.js';
import type { GraphHandle, NativeGraph } from './graph-calls.js';

export interface Links {
  /** Node indices. */
  source: Uint32Array;
  target: Uint32Array;
  probability: Float64Array;
}

/** What becomes a PairModel of native/groups/links.h. */
export interface LinkModelArgs {
  labels: Int32Array;
  rates: SparseRows;
  outThetas?: Float64Array;
  inThetas?: Float64Array;
  /** All three or none. */
  covariates?: NativeCovariate[];
  coefficients?: Float64Array;
  offset?: number;
}

/** A graph, with each node's side if it is known to have two. */
export interface SidedGraph {
  graph: GraphHandle;
  sides?: Int32Array;
}

export interface LinkArgs extends SidedGraph {
  model: LinkModelArgs;
}

/** See LinkEvidence in native/groups/combined_links.h. */
export interface LinkEvidenceArgs extends LinkArgs {
  finest: LinkModelArgs;
}

/** With the `weights` of `learnLinks`, the method is 'combined'. */
export type ScorerArgs = LinkArgs | (LinkEvidenceArgs & { weights: Float64Array });

/** Indices must have been checked. */
export type WantedLinks = { top: number; node?: number } | Omit<Links, 'probability'>;

export interface LinkCalls {
  /** The labels come back parted by side. */
  estimateLinks(
    args: SidedGraph & { labels: Int32Array; model: NativeModel; ignoresWeights: boolean },
  ): NativeEstimates & { labels: Int32Array };
  learnLinks(args: { graph: GraphHandle; folds: LinkEvidenceArgs[] }): Float64Array;
  predictLinks(args: ScorerArgs & WantedLinks): Links;
  maskPairs(args: { graph: GraphHandle; share: number }): NativeGraph;
  /** Without one of ten tenths of the edges. */
  maskFold(args: { graph: GraphHandle; fold: number }): NativeGraph;
  /** On the edges of `whole` that the scorer's graph lacks. */
  maskedAuc(args: ScorerArgs & { whole: GraphHandle }): { auc: number; nonEdges: number };
}
