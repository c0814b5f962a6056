import { BlockfitError, invalid, showNames } from '../errors.js';
import type { GraphHandle, Selection, SignedHandles } from '../native/graph-calls.js';
import { callNative } from '../native/invoke.js';
import { list } from '../validate.js';
import { copied, isAttribute } from './attributes.js';
import { counted, type GraphParts, nodeIndices, partsFromCsr, partsFromMatrix } from './builders.js';
import { partsFromEdges } from './from-edges.js';
import { isGraphology, partsFromGraphology } from './graphology.js';
import { cachedIds, type LazyIds } from './lazy-ids.js';
import { partsFromRows } from './rows/from-rows.js';
import type {
  AnyAttribute,
  AttributeValue,
  Components,
  CsrArrays,
  Edge,
  EdgeArrays,
  EdgeBuildOptions,
  GraphologyBuildOptions,
  GraphologyLike,
  IndexedBuildOptions,
  NodeId,
  RowBuildOptions,
  RowSource,
  Time,
} from './types.js';

/** An immutable network in native memory, without self-loops or parallel edges. */
export class Graph {
  readonly nodeCount: number;
  /** In a signed graph, the edges of both signs. */
  readonly edgeCount: number;
  readonly directed: boolean;
  readonly weighted: boolean;
  /** Whether the input had weights that were not kept. */
  readonly weightsIgnored: boolean;
  /** Whether it was built with `signed`, and so may have negative edges. */
  readonly signed: boolean;
  /** What building did: loops dropped, repeats merged, directions or weights ignored. */
  readonly notes: readonly string[];
  /** Of a slice from `readTimeline`: when its window starts. */
  declare readonly time?: Time;
  /** When the next window starts. It is absent if each distinct time is a slice. */
  declare readonly endTime?: Time;
  readonly #parts: GraphParts;
  readonly #ids: LazyIds;
  #degrees?: Float64Array;
  #negative?: Graph;

  private constructor(parts: GraphParts) {
    if (!parts?.native) throw invalid('a Graph', 'made by Graph.fromEdges or another builder', parts);
    this.#parts = parts;
    this.nodeCount = parts.native.nodeCount;
    this.#ids = cachedIds(parts.ids, this.nodeCount);
    this.edgeCount = parts.native.edgeCount + (parts.negative?.edgeCount ?? 0);
    this.directed = parts.native.directed;
    this.weighted = parts.native.weighted;
    this.weightsIgnored = parts.weightsIgnored ?? false;
    this.signed = parts.negative !== undefined;
    this.notes = Object.freeze([...(parts.notes ?? [])]);
    Object.freeze(Object.assign(this, parts.period));
  }

  /** From rows, or batches of rows, without blocking the event loop. A failure or an abort closes the source. */
  static async from(rows: RowSource, options: RowBuildOptions = {}): Promise<Graph> {
    return new Graph(await partsFromRows(rows, options));
  }

  /** From `[a, b, weight?]` tuples of ids, numbered by first appearance, or from arrays of node indices. */
  static fromEdges(edges: Iterable<Edge> | EdgeArrays, options: EdgeBuildOptions = {}): Graph {
    return new Graph(partsFromEdges(edges, options));
  }

  /** From the rows of a square adjacency matrix. */
  static fromMatrix(rows: ArrayLike<ArrayLike<number>>, options: IndexedBuildOptions = {}): Graph {
    return new Graph(partsFromMatrix(rows, options));
  }

  static fromCsr(csr: CsrArrays, options: IndexedBuildOptions = {}): Graph {
    return new Graph(partsFromCsr(csr, options));
  }

  /** Keeps the nodes' order and their attributes that are strings, numbers, booleans or lists of these. */
  static fromGraphology(graph: GraphologyLike, options: GraphologyBuildOptions = {}): Graph {
    return new Graph(partsFromGraphology(graph, options));
  }

  /** @internal */
  static fromParts(parts: GraphParts): Graph {
    return new Graph(parts);
  }

  /** @internal Also checks that an argument is a Graph. */
  static partsOf(graph: unknown): GraphParts {
    if (typeof graph === 'object' && graph !== null && #parts in graph) return graph.#parts;
    if (!isGraphology(graph)) throw invalid('graph', 'a Graph', graph);
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      'Expected graph to be a Graph, got a graphology graph; convert it with Graph.fromGraphology, and write the result back with assignCommunities',
    );
  }

  /** @internal Gives `graph.ids` later, without keeping the graph alive. */
  static lazyIdsOf(graph: Graph): LazyIds {
    return graph.#ids;
  }

  /** Each node's id. Labels and all other values of nodes come in this order. */
  get ids(): readonly NodeId[] {
    return this.#ids();
  }

  /** Of a signed graph: its negative edges on the same nodes, weighted by their magnitudes. */
  get negative(): Graph | undefined {
    const { negative } = this.#parts;
    this.#negative ??= negative && new Graph({ ...this.#parts, native: negative, negative: undefined });
    return this.#negative;
  }

  /** The number of edges at each node (their weight without its sign, if weighted), in either direction. */
  get degrees(): Float64Array {
    this.#degrees ??= callNative('degrees', signedHandlesOf(this));
    return this.#degrees;
  }

  get attributeNames(): string[] {
    return [...(this.#parts.attributes?.keys() ?? [])];
  }

  /** One value a node, null where the node has none. */
  attribute(name: string): AttributeValue[];
  /** For an attribute that holds lists, as in `attribute<string[]>('tags')`. */
  attribute<Value extends AnyAttribute>(name: string): (Value | null)[];
  attribute(name: string): AnyAttribute[] {
    const values = this.#parts.attributes?.get(name);
    if (values) return values.map(copied);
    const known = showNames(this.attributeNames) || 'it has none';
    throw invalid('name', `an attribute of this graph (${known})`, name);
  }

  /** The same graph with one more attribute, or one replaced. The edges are shared, not copied. */
  withAttribute(name: string, values: ArrayLike<AnyAttribute>): Graph {
    if (typeof name !== 'string') throw invalid('name', 'a string', name);
    const column = Array.from(list('values', values, this.nodeCount), (value, i) => {
      if (isAttribute(value)) return copied(value);
      throw invalid(`values[${i}]`, 'a string, a number, a boolean or null, or a list of these', value);
    });
    return new Graph({ ...this.#parts, attributes: new Map(this.#parts.attributes).set(name, column) });
  }

  /** Each edge once, as node indices; source < target if undirected. Weights keep their signs. */
  edges(): { source: Uint32Array; target: Uint32Array; weight?: Float64Array } {
    return callNative('edges', signedHandlesOf(this));
  }

  /** Connected components, ignoring directions and signs. */
  components(): Components {
    return callNative('components', signedHandlesOf(this));
  }

  largestComponent(): Graph {
    return largestComponentOf(this, callNative('subgraph', signedHandlesOf(this)));
  }

  /** The graph among the nodes at these indices, in their order, with their ids and attributes. */
  subgraph(nodes: ArrayLike<number>): Graph {
    const selection = callNative('subgraph', {
      ...signedHandlesOf(this),
      nodes: nodeIndices('nodes', nodes),
    });
    return new Graph(selectedParts(this.#parts, selection));
  }
}

/** @internal Takes the parts apart so that the closure holds the parent's ids, and not its edges. */
export function selectedParts(
  { ids, names, attributes, notes, weightsIgnored, weightsImplied, period }: GraphParts,
  { graph, negative, nodes }: Selection,
): GraphParts {
  const pick = <T>(values: readonly T[]): T[] => Array.from(nodes, (node) => values[node]);
  return {
    native: graph,
    negative,
    ids: () => (ids ? pick(ids()) : Array.from(nodes)),
    names: names && { ...names, values: pick(names.values) },
    attributes: new Map([...(attributes ?? [])].map(([name, values]) => [name, pick(values)])),
    notes,
    weightsIgnored,
    weightsImplied,
    period,
  };
}

/** @internal */
export function largestComponentNote(dropped: number): string {
  return `Kept the largest component, leaving out ${counted(dropped, 'node')}.`;
}

/** @internal Wraps the result of the native 'subgraph' call without nodes. */
export function largestComponentOf(graph: Graph, selection: Selection): Graph {
  const dropped = graph.nodeCount - selection.nodes.length;
  if (dropped === 0) return graph;
  const notes = [...graph.notes, largestComponentNote(dropped)];
  return Graph.fromParts({ ...selectedParts(Graph.partsOf(graph), selection), notes });
}

/** @internal The columns themselves, and no copies. */
export function attributesOf(graph: Graph): ReadonlyMap<string, readonly AnyAttribute[]> {
  return Graph.partsOf(graph).attributes ?? new Map();
}

/** @internal Checks that an argument is a Graph, signed or not. */
export function requireGraph(graph: unknown): asserts graph is Graph {
  Graph.partsOf(graph);
}

/** @internal The native graph behind an argument. A signed graph is refused, lest its negative edges be lost. */
export function handleOf(graph: unknown): GraphHandle {
  const { native, negative } = Graph.partsOf(graph);
  if (!negative) return native.handle;
  throw new BlockfitError(
    'INVALID_GRAPH',
    'Expected a graph without signs, as this method has no model of negative edges; leave out `signed`, or fit the graph with the default method',
  );
}

/** @internal */
export function signedHandlesOf(graph: unknown): SignedHandles {
  const { native, negative } = Graph.partsOf(graph);
  return { graph: native.handle, negative: negative?.handle };
}

/** @internal The positive and then the negative edges of a signed graph; of any other, its one native graph. */
export function layerHandlesOf(graph: unknown): GraphHandle[] {
  const { graph: positive, negative } = signedHandlesOf(graph);
  return negative ? [positive, negative] : [positive];
}
