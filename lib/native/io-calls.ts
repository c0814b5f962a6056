import type { BuiltGraph, GraphHandle, NativeGraph } from './graph-calls.js';
import type { RowsHandle } from './row-calls.js';

/** See native/scan/scan.h. */
export interface ScanLayout {
  delimiter: string;
  decimal?: string;
  firstLine: number;
  source: number;
  target: number;
  weight?: number;
  layer?: number;
  layerIsTime?: boolean;
  width?: number;
  dictionary?: boolean;
  weightKey?: string;
  needsWeights?: boolean;
  allowsNegative?: boolean;
  markedIds?: boolean;
  headerIds?: string[];
  bipartite?: boolean;
  nodeCount?: number;
  columnCount?: number;
}

/** How the edges of a file become a graph. */
export interface EdgeRules {
  directed: boolean;
  weighted: boolean;
  signed: boolean;
  threshold?: number;
  isQuantile?: boolean;
  /** The edges are matrix entries: (i, j) and (j, i) are one undirected edge. */
  adjacency?: boolean;
}

export interface FileGraph extends BuiltGraph {
  /** With a threshold: the weight at which it cut, and how many pairs had a weight. */
  cutoff?: number;
  pairs?: number;
  /** Where weights are not wanted: whether there were any, and how many of them were 0 or negative. */
  hadWeights?: boolean;
  notPositive?: number;
}

/** Bytes in memory, or `size` bytes of a file from `start` on. */
export type Bytes = { bytes: Uint8Array; size: number } | { path: string; start: number; size: number };

export interface Scanned {
  /** Absent if the layout has a column of layers or times. */
  built?: FileGraph;
  layers?: (FileGraph & { name: string })[];
  /** The edges and their times, which the caller must release. */
  timed?: RowsHandle;
  /** Two ids that spell one number. */
  spellings?: { first: string; second: string; areMerged: boolean };
  rows: number;
  firstRowIsAlone: boolean;
  unreadWeights: number;
  comments: number;
  rowsWithoutIds: number;
  names: Uint8Array;
  nameEnds: Uint32Array;
}

export interface IoCalls {
  /** With `mirror`, each row is an arc in both directions. */
  scanEdgeList(
    args: EdgeRules & Bytes & { layout: ScanLayout; mirror: boolean; numericIds?: boolean },
  ): Scanned;
  graphFromParsed(
    args: EdgeRules & { nodeCount: number; source: Uint32Array; target: Uint32Array; weight: Float64Array },
  ): FileGraph;
  unionOfGraphs(args: { graphs: GraphHandle[]; nodeCount: number }): NativeGraph;
  withIsolatedNodes(args: { graph: GraphHandle; nodeCount: number }): NativeGraph;
}
