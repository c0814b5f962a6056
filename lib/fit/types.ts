import type { FlatVectors, NodeId } from '../graph/types.js';
import type { LabelsLike } from '../labels.js';
import type { FeatureSums, LayerReading, LevelParameters, SparseRows } from '../native/fit-calls.js';
import type { Communities } from '../result/types.js';
import type { RunOptions } from '../run-options.js';

export type { Dendrogram } from '../native/fit-calls.js';

export const MODELS = ['sbm', 'dcsbm'] as const;
export const METHODS = ['ppl', 'pl', 'vem', 'bp', 'greedy', 'multilevel'] as const;
export const STRUCTURES = ['communities', 'roles'] as const;
export const WEIGHT_READINGS = ['relative', 'counts'] as const;
export const STARTS = [
  'scp',
  'laplacian',
  'spherical',
  'score',
  'assortative',
  'degrees',
  'modularity',
  'random',
  'multilevel',
] as const;

export type Model = (typeof MODELS)[number];
export type Method = (typeof METHODS)[number];
export type Structure = (typeof STRUCTURES)[number];
export type Start = (typeof STARTS)[number];

export interface IterationOptions {
  /** The most rounds or sweeps. Each method has its own default. */
  maxIterations?: number;
  /** When to stop. Each method has its own measure and default. */
  tolerance?: number;
}

/** What every call of the default fit takes. */
export interface SearchOptions extends RunOptions {
  /** 'communities' are connected and denser inside; 'roles' may link in any pattern. Default 'auto'. */
  structure?: Structure | 'auto';
  /** 'relative' weights may be in any unit; 'counts' are numbers of edges. Default 'relative', or 'counts' for a named method. */
  weights?: (typeof WEIGHT_READINGS)[number];
  /** The fewest nodes in a community. */
  minSize?: number;
  /** The most nodes in a community. */
  maxSize?: number;
  /** The most communities within one of the next coarser level, and on the top level. Levels are added as needed. */
  maxChildren?: number;
  /** The largest share of the nodes that one update may move. A fit only keeps it for its updates. */
  maxMoved?: number;
}

/** A category, a number, words or tags, a vector, or null where it is not known. */
export type FeatureValue =
  string | boolean | number | readonly string[] | ArrayLike<number> | null | undefined;
export const FEATURE_KINDS = ['category', 'number', 'words', 'vector'] as const;
export type FeatureKind = (typeof FEATURE_KINDS)[number];
/** By the names of features. */
export type FeatureKinds = Readonly<Record<string, FeatureKind>>;

/**
 * By name, one value a node in the order of `graph.ids`, or a file's vectors; or the names of the graph's attributes,
 * where `dim_*` and `x+y` join several.
 */
export type Features = Readonly<Record<string, ArrayLike<FeatureValue> | FlatVectors>> | readonly string[];

export interface FitOptions extends SearchOptions, IterationOptions {
  /** The number of communities. Default 'auto'; with labels as `init`, their number. */
  k?: number | 'auto';
  /** Default 'auto'. */
  model?: Model | 'auto';
  /** Default 'auto'. */
  method?: Method | 'auto';
  /** A start's name, or one label or null a node. Default 'auto'. */
  init?: Start | 'auto' | LabelsLike;
  /** One label or null a node. Labelled nodes keep their community; whole numbers are its number. */
  fixed?: LabelsLike;
  /** What is known of the nodes. It counts as evidence beside the edges, as far as it proves to tell. */
  features?: Features | null;
  /** How some of the features are read. Default: as their values show. */
  featureKinds?: FeatureKinds | null;
  /** The result is the consensus with this many refits, and has their `stability`. */
  runs?: number;
  /** With a named method: how many random starts to try besides `init`. The likeliest result wins. Default 0. */
  restarts?: number;
}

/** How much each layer counts beside the others, by name. */
export type LayerWeights = Readonly<Record<string, number>>;

/** The options of a fit that an update goes on with. Those that were left to 'auto' are absent. */
export interface KeptOptions extends Omit<SearchOptions, keyof RunOptions | 'structure'> {
  k?: number;
  structure?: Structure;
  model?: Model;
  layerWeights?: LayerWeights;
  /** If they were given as the names of attributes. */
  features?: readonly string[];
  featureKinds?: FeatureKinds;
}

/** One start refined under one model. */
export interface Attempt {
  init: Start | 'labels' | 'features';
  model: Model;
  /**
   * An estimate of the log evidence, comparable within one fit. Among the starts of a named method the highest wins.
   * The default fit also weighs how well each agrees with its other candidates, so a lower one may win.
   */
  score: number;
}

/** One number of communities that was considered. */
export interface Candidate {
  k: number;
  /** The criterion's value; null if the candidate failed. */
  score: number | null;
  /** Why it failed. */
  error?: string;
}

/** How the number of communities was chosen. */
export interface Selection {
  criterion: string;
  /** Which scores win. */
  better: 'lower' | 'higher';
  /** By rising k. */
  table: Candidate[];
}

/** How a level differs from the one before an update, by the communities' keys. */
export interface LevelChanges {
  born: number[];
  ended: number[];
  /** Those that live on, with other members. */
  changed: number[];
  /** The nodes whose community has another key now, and the key that each had. Absent on a level that is new or unchanged. */
  moved?: NodeId[];
  movedFrom?: number[];
}

/** One partition of a hierarchy. */
export interface Level {
  k: number;
  labels: Int32Array;
  sizes: number[];
  /** Each community's community on the next coarser level; −1 on the last. */
  parents: Int32Array;
  /** Each community's id, which is unique among all levels, lasts through updates and is never reused; −1 for an unused number. */
  keys: Int32Array;
  /** Present after an update. */
  changes?: LevelChanges;
}

/** What one layer, or one sign, adds to a fit. */
export interface LayerFit {
  name: string;
  edgeCount: number;
  /** The nats of evidence that its edges give for the communities. */
  gain: number;
  /** Its share of all layers' positive gains. */
  share: number;
  /** Its own rates. */
  sparseConnectivity: SparseRows;
}

/** What one feature of the nodes told of the communities. */
export interface FeatureFit {
  name: string;
  kind: FeatureKind;
  /** The nats of evidence that its values give for the communities; 0 if it told nothing. */
  gain: number;
  /** Its share of all features' gains. */
  share: number;
}

/** A word or a category that more members of a community have than chance allows. */
export interface MarkingWord {
  feature: string;
  kind: FeatureKind;
  word: string | boolean | number;
  /** The share of the members that have it. */
  share: number;
  /** The share of all other nodes that have it. */
  elsewhere: number;
}

/** What a fit has learned of its graph and its features. Keep it as it is; only `placeNodes` reads it. */
export interface NodeModel {
  /** Of this format. */
  version: number;
  /** A signed layer is two. A graph without layers has no name. */
  layers: (LayerReading & { name?: string; negative: boolean })[];
  /** The names of the layers of weight 0. */
  unusedLayers: string[];
  levels: LevelParameters[];
  /** Those that told something. */
  features: (FeatureSums & { name: string; kind: FeatureKind; words?: string[]; fillers?: number[] })[];
}

/** How an updated fit differs from the one before. */
export interface Changes {
  /** The nodes whose community has another number now. */
  moved: NodeId[];
  /** Present if any node moved: the number that each had. */
  movedFrom?: number[];
  added: NodeId[];
  removed: NodeId[];
  /** The communities with new numbers. */
  born: number[];
  /** The numbers that are no longer in use. */
  ended: number[];
  split: { from: number; into: number[] }[];
  merged: { from: number[]; into: number }[];
  /** Present if `maxMoved` held nodes back. The next update looks at them again. */
  waiting?: NodeId[];
}

/** Its communities are numbered by falling size. */
export interface FitResult extends Communities {
  /** Each node's probability of its own community. */
  confidence: Float64Array;
  /** From the default fit: whether the graph could have been drawn from the model, so that `confidence` can be taken at its word. */
  modelFits?: boolean;
  /** Each node's second likeliest community, or −1, and its probability. */
  runnersUp: { labels: Int32Array; confidence: Float64Array };
  /** Strictly nested partitions, from fine to coarse. */
  levels: Level[];
  /** The index of the one in `labels`. */
  level: number;
  /** The key that the next new community will get. */
  nextKey: number;
  structure: Structure;
  directed: boolean;
  model: Model;
  method: Method;
  /** The start that won. */
  init: Start | 'labels' | 'features';
  proportions: number[];
  /** K rows of K, estimated from the labels: edge probabilities, or under 'dcsbm' the rates that θ_i θ_j scales. Built on first use if large. */
  connectivity: number[][];
  /** Its cells that are not zero, at any K; from the diagonal on, unless the graph is directed. */
  sparseConnectivity: SparseRows;
  /** Under 'dcsbm', each node's θ, with mean 1 in each community; for its out-edges if the graph is directed. */
  degreeParameters?: Float64Array;
  /** Under 'dcsbm' on a directed graph, θ for in-edges. */
  inDegreeParameters?: Float64Array;
  /** n × K, row-major. Rows sum to 1; those of 'bp' are calibrated probabilities. Built on first use if large. */
  memberships: Float64Array;
  /** Of the graph given the labels and the estimates above. */
  logLikelihood: number;
  /** The method's own objective, an iteration an entry. */
  trace: number[];
  converged: boolean;
  /** The method's own parameters, which allow for uncertain labels. Under 'dcsbm', for θ ∝ degree with mean 1. */
  learned: { proportions: number[]; connectivity: number[][] };
  /** Every start and model that was tried for the chosen number of communities. */
  attempts: Attempt[];
  /** Present if k was chosen. */
  selection?: Selection;
  /** Present if `fixed` held names: each community's, or null. */
  names?: (string | null)[];
  /** Present if `fixed` was given: 1 for each node that it held, and 0 for the others. */
  isFixed?: Uint8Array;
  /** Present, with the next two, from `fit`, `fitLayers` and `updateFit`. */
  options?: KeptOptions;
  /** A digest of each node's edges, by which an update tells where the graph has changed. */
  fingerprints?: Uint32Array;
  /** About the share of edges that have come or gone since the whole graph was last searched. */
  drift?: number;
  /** Present for layers, and for a signed graph. */
  layers?: LayerFit[];
  /** Present, with the next, if there were features. */
  features?: FeatureFit[];
  /** By level and then by label: up to three for each feature, clearest first. */
  markingWords?: MarkingWord[][][];
  /** What `placeNodes` needs of the graph and the features. */
  nodeModel?: NodeModel;
}

/** The rows or the columns of a bipartite fit. */
export interface BipartiteSide {
  /** This side's node indices, rising. Labels and memberships come in this order. */
  nodes: Uint32Array;
  labels: Int32Array;
  k: number;
  sizes: number[];
  /** Built on first use if large. */
  memberships: Float64Array;
  /** Present, with `runnersUp`, if k was chosen. */
  confidence?: Float64Array;
  runnersUp?: FitResult['runnersUp'];
  trace: number[];
  converged: boolean;
}

/** `labels`, `k` and `sizes` cover all nodes: the rows' communities come first, and the columns' are numbered on. */
export interface BipartiteResult extends Communities {
  model: Model;
  rows: BipartiteSide;
  columns: BipartiteSide;
  /** Row communities by column communities. Built on first use if large. */
  connectivity: number[][];
  /** Present, with `confidence`, if k was chosen: the cells that are not zero, numbered as in `labels`. */
  sparseConnectivity?: SparseRows;
  confidence?: Float64Array;
  /** Present, with the next, if k was chosen. They are as in any default fit. */
  modelFits?: boolean;
  nodeModel?: NodeModel;
  logLikelihood: number;
  converged: boolean;
}
