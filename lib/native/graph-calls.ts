declare const graphHandle: unique symbol;

/** An opaque reference that keeps a native graph alive. */
export interface GraphHandle {
  readonly [graphHandle]: true;
}

/** How a native call returns a graph. */
export interface NativeGraph {
  handle: GraphHandle;
  nodeCount: number;
  edgeCount: number;
  directed: boolean;
  weighted: boolean;
}

/** A new graph, and what building it changed. */
export interface BuiltGraph {
  graph: NativeGraph;
  /** With `signed`: the magnitudes of the negative edges, which `graph` lacks. */
  negative?: NativeGraph;
  loops: number;
  zeroWeights: number;
  repeats: number;
  weightsIgnored: boolean;
  directionsIgnored?: boolean;
}

export type NodeIndices = Uint32Array | Int32Array | Float64Array;

export interface BuildFlags {
  directed: boolean;
  weighted: boolean;
  signed?: boolean;
}

/** A graph, with its negative edges if it is signed. */
export interface SignedHandles {
  graph: GraphHandle;
  negative?: GraphHandle;
}

/** The graph among some nodes, and their indices in the whole. */
export interface Selection {
  graph: NativeGraph;
  negative?: NativeGraph;
  nodes: Uint32Array;
}

export interface GraphCalls {
  /** With `adjacency`, the edges are matrix entries: (i, j) and (j, i) are one undirected edge. */
  graphFromEdges(
    args: BuildFlags & {
      source: NodeIndices;
      target: NodeIndices;
      weight?: Float64Array;
      nodeCount?: number;
      adjacency?: boolean;
    },
  ): BuiltGraph;
  graphFromMatrix(args: BuildFlags & { nodeCount: number; values: Float64Array }): BuiltGraph;
  graphFromCsr(
    args: BuildFlags & { offsets: Float64Array; indices: NodeIndices; weights?: Float64Array },
  ): BuiltGraph;
  degrees(args: SignedHandles): Float64Array;
  directedDegrees(args: { graph: GraphHandle }): { in: Float64Array; out: Float64Array };
  edges(args: SignedHandles): { source: Uint32Array; target: Uint32Array; weight?: Float64Array };
  components(args: SignedHandles): { count: number; sizes: number[]; labels: Int32Array };
  /** The same edges among `nodeCount` nodes, of which each old one is that in `places`. */
  renumberedGraph(args: { graph: GraphHandle; places: Int32Array; nodeCount: number }): NativeGraph;
  /** The edges that any of the graphs has, without weights. It is directed if they all are. */
  unitedGraph(args: { graphs: GraphHandle[] }): NativeGraph;
  /** Without `nodes`, the largest component. */
  subgraph(args: SignedHandles & { nodes?: NodeIndices }): Selection;
}
