import type { GraphHandle } from './graph-calls.js';
import type { NativeStability } from './stability-calls.js';
import type { CloudHandle } from './vector-calls.js';

export type NativeModel = 'sbm' | 'dcsbm';

/** Row r has values[i] in column indices[i], for i from offsets[r] up to offsets[r + 1]. Columns rise. */
export interface SparseRows {
  offsets: Float64Array;
  indices: Uint32Array;
  values: Float64Array;
}

export interface Dendrogram {
  /** Merge s joins clusters merges[2s] and merges[2s + 1] into cluster n + s; clusters below n are nodes. */
  merges: Uint32Array;
  /** Before any merge and after each, so modularities[n − k] belongs to k communities. */
  modularities: Float64Array;
}

export interface FitArgs {
  graph: GraphHandle;
  model: string;
  method?: string;
  /** With 'labels', they are in `labels`, with −1 for none. */
  init?: string;
  labels?: Int32Array;
  maxIterations?: number;
  tolerance?: number;
  restarts?: number;
}

/** See StoredFit in native/auto/pose/earlier.h. */
export interface StoredFitArgs {
  labels: Int32Array;
  k: number;
  levels: Int32Array[];
  fingerprints?: Uint32Array;
  drift: number;
  areRoles: boolean;
  modelFits?: boolean;
  /** The keys of each level, of which `level` is the fit's own. Without it, they are those of `labels` alone. */
  keyed: { keys: Int32Array[]; level?: number; nextKey: number };
  /** Present nodes that are pinned elsewhere than before, or no longer. */
  repinned: Int32Array;
  /** Each present node's index in the lists above, or −1. */
  positions: Int32Array;
}

/** One of the three forms, or whole numbers also as words. An unknown number or vector is NaN. */
export interface FeatureArgs {
  /** A hash of its name. */
  key: number;
  isProven?: boolean;
  numbers?: Float64Array;
  /** A row a node. */
  vectors?: Float32Array;
  /** The words of node i lie from ends[i − 1] up to ends[i]. Each is an index into `hashes`. */
  words?: Uint32Array;
  ends?: Uint32Array;
  hashes?: Uint32Array;
}

/** See MarkingWords in native/describe/marking_words.h, of which there is one a level. */
export interface NativeFeature {
  gain: number;
  marks?: { blocks: Int32Array; words: Uint32Array; inside: Uint32Array; inAll: Uint32Array }[];
}

export type Limits = Partial<Record<'minSize' | 'maxSize' | 'maxChildren' | 'maxMoved', number>>;

/** See DefaultRequest in native/auto/pose/request.h. */
export interface DefaultArgs extends FitArgs, Limits {
  hasCounts: boolean;
  k?: number;
  isKImplied?: boolean;
  /** The vectors of which `graph` links the neighbours. */
  cloud?: CloudHandle;
  runs?: number;
  isRefit?: boolean;
  structure?: string;
  /** What is fitted, if not `graph` itself. The estimates are still those of `graph`. */
  layers?: { graph: GraphHandle; isPositive: boolean; weight: number }[];
  sides?: Int32Array;
  fixed?: Int32Array;
  fixedNumbers?: Int32Array;

  previous?: StoredFitArgs;
  features?: FeatureArgs[];
}

/** What follows from labels alone. */
export interface NativeEstimates {
  model: NativeModel;
  sizes: Float64Array;
  sparseConnectivity: SparseRows;
  logLikelihood: number;
  degreeParameters?: Float64Array;
  inDegreeParameters?: Float64Array;
}

/** See Lineage in native/compare/lineage.h. */
export interface NativeLineage {
  moved: Uint32Array;
  waiting: Uint32Array;
  born: number[];
  ended: number[];
  splits: { from: number; into: number }[];
  merges: { from: number; into: number }[];
  /** By level: see Moves in native/compare/keys.h. */
  levelMoves: ({ nodes: Uint32Array; earlierKeys: Int32Array } | undefined)[];
}

/** The knots of one or more curves, one curve after another. */
export interface Curves {
  inputs: Float64Array;
  outputs: Float64Array;
}

/** This and the next are as in native/assign/node_parameters.h. */
export interface LayerReading {
  directed: boolean;
  weighted: boolean;
  usualWeight: number;
  linkShare: number;
  evidence: Curves;
}

export interface LevelParameters {
  sizes: Float64Array;
  masses?: Float64Array;
  inners?: Float64Array;
  model?: NativeModel;
  counts?: SparseRows[];
}

/** Sums over the blocks of the finest level: `counts` of words, or else VectorRows of native/model/vector_means.h. */
export interface FeatureSums {
  evidenceScale: number;
  /** The number of words, or of coordinates. */
  width: number;
  counts?: SparseRows;
  sums?: Float64Array;
  known?: Float64Array;
  independence?: number;
  scales?: Curves;
}

export interface NativeNodeModel {
  layers: LayerReading[];
  levels: LevelParameters[];
  /** `source` is the feature's place among those that were given, and `codes` has the words' numbers there. */
  features: (Omit<FeatureSums, 'width'> & { width?: number; source: number; codes?: Uint32Array })[];
}

/** Matrices cross the boundary flat. */
export interface NativeFit extends NativeEstimates {
  labels: Int32Array;
  confidence: Float64Array;
  runnersUp: { labels: Int32Array; confidence: Float64Array };
  levels: {
    labels: Int32Array;
    sizes: Float64Array;
    parents: Int32Array;
    keys: Int32Array;
    changes?: Record<'born' | 'ended' | 'changed', number[]>;
  }[];
  nextKey: number;
  level: number;
  structure: 'communities' | 'roles';
  method: string;
  init: string;
  attempts: { init: string; model: NativeModel; score: number }[];
  /** Empty unless the default chose k. */
  table: { k: number; score: number }[];
  /** "Scraps" are the nodes whose label is a guess, because no edge ties them to any block of the fit. */
  scraps: Uint32Array;
  trace: number[];
  converged: boolean;
  warnings: string[];
  memberships?: Float64Array;
  learned?: { proportions: number[]; connectivity: Float64Array };
  lineage?: NativeLineage;
  fingerprints?: Uint32Array;
  drift?: number;
  layers?: (NativeEstimates & { gain: number })[];
  features?: NativeFeature[];
  modelFits?: boolean;
  nodeModel?: NativeNodeModel;
  stability?: NativeStability;
}

interface NativeSide {
  nodes: Uint32Array;
  labels: Int32Array;
  k: number;
  sizes: number[];
  memberships: Float64Array;
  trace: number[];
  converged: boolean;
  warnings: string[];
}

export interface ModularityArgs {
  graph: GraphHandle;
  negative?: GraphHandle;
  model: string;
  resolution: number;
}

export interface FitCalls {
  fit(args: DefaultArgs): NativeFit;
  fitOverlapping(args: { graph: GraphHandle; k?: number }): {
    labels: Int32Array;
    k: number;
    shares: SparseRows;
    confidence: Float64Array;
    scraps: Uint32Array;
    forced: number;
    isPatchy: boolean;
    dispersion: number;
    converged: boolean;
  };
  /** Infers the sides unless given; `conflict` is an edge within one side. */
  bipartiteSides(args: { graph: GraphHandle; sides?: Int32Array }): {
    sides: Int32Array;
    sizes: number[];
    conflict?: number[];
  };
  fitBipartite(args: FitArgs & { sides: Int32Array; rowK: number; columnK: number }): {
    labels: Int32Array;
    rows: NativeSide;
    columns: NativeSide;
    connectivity: Float64Array;
    logLikelihood: number;
  };
  modularity(args: ModularityArgs & { labels: Int32Array }): number;
  modularityClustering(
    args: ModularityArgs & { method: string; iterations: number; k?: number; start?: Int32Array },
  ): {
    labels: Int32Array;
    sizes: Float64Array;
    modularity: number;
    dendrogram?: Dendrogram;
    /**
     * Whether some community is in several pieces. That happens only if the start labels were kept as the
     * result.
     */
    isDisconnected?: boolean;
  };
}
