import type { SparseRows } from './fit-calls.js';
import type { GraphHandle } from './graph-calls.js';

/** See native/graph/picture.h. An undirected edge counts twice in the sums. */
export interface Picture {
  /** bins × bins densities, row-major. */
  cells: Float64Array;
  between: number[][];
}

/** See native/describe/profiles.h. */
export interface BlockProfiles {
  blocks: Int32Array;
  labels: Int32Array;
  sizes: Int32Array;
  inside: Float64Array;
  total: Float64Array;
  members: Uint32Array;
  bridges: Int32Array;
  closest: Int32Array;
  closestWeights: Float64Array;
}

/** See native/describe/explanation.h. */
export interface Explanation {
  score: number;
  isRanges: boolean;
  marks: Int32Array;
  markedInside: Float64Array;
  markedInAll: Float64Array;
}

/** See native/describe/pairing.h. */
export interface Crowd {
  radii: Float64Array;
  homes: Int32Array;
  parents: Int32Array;
  /** Two discs and a weight for each. */
  links: Float64Array;
}

export interface ReportCalls {
  profileBlocks(args: {
    graph: GraphHandle;
    labels: Int32Array;
    ranked: number;
    listed: number;
  }): BlockProfiles;
  /** See native/describe/edge_communities.h. */
  edgeCommunities(args: { graph: GraphHandle; shares: SparseRows; k: number }): Int32Array;
  /** See native/describe/shared_members.h. */
  sharedMembers(args: {
    graph: GraphHandle;
    shares: SparseRows;
    k: number;
    listed: number;
  }): Record<'counts' | 'sharedCounts' | 'leaders' | 'partners' | 'partnerCounts', Int32Array>;
  explainBlocks(args: {
    labels: Int32Array;
    k: number;
    codes: Int32Array;
    valueCount: number;
    numbers?: Float64Array;
  }): Explanation;
  /** x and y for each disc of each crowd in turn. See native/describe/packing.h. */
  packDiscs(args: { crowds: Crowd[]; aspect: number; power: number; effort: number }): Float64Array;
  /** From x, y and radius for each block to x and y for each node. */
  placeMembers(args: { graph: GraphHandle; labels: Int32Array; discs: Float64Array }): Float64Array;
  /** `cells` follow the `finest` blocks in `order`, and `between` covers the first `chosen` of the k in `labels`. */
  picture(args: {
    graph: GraphHandle;
    finest: Int32Array;
    order: Int32Array;
    bins: number;
    labels: Int32Array;
    k: number;
    chosen: number;
  }): Picture;
}
