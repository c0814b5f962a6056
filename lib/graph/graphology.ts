// Reads a graphology graph in one pass over its edges, which is most of what a fit of a small graph costs.
import { invalid, show } from '../errors.js';
import { callNative } from '../native/invoke.js';
import { copied, isAttribute } from './attributes.js';
import { buildFlags, builtParts, DIRECTIONS_IGNORED, type GraphParts } from './builders.js';
import { held } from './lazy-ids.js';
import { NodeIndex } from './node-index.js';
import type { AnyAttribute, BuildOptions, GraphologyBuildOptions, GraphologyLike } from './types.js';

export interface GraphologyContent {
  index: NodeIndex;
  attributes: Map<string, AnyAttribute[]>;
  source: Uint32Array;
  target: Uint32Array;
  /** 1 where an edge has none, as in graphology's Louvain. */
  weight: Float64Array;
  isUndirected: Uint8Array;
  /** Whether any edge has the attribute of weights, and whether any has a value for it. */
  namesWeights: boolean;
  hasWeights: boolean;
}

export function isGraphology(value: unknown): value is GraphologyLike {
  const { forEachNode, forEachEdge } = (value ?? {}) as Partial<GraphologyLike>;
  return typeof forEachNode === 'function' && typeof forEachEdge === 'function';
}

function readNodes(graph: GraphologyLike): Pick<GraphologyContent, 'index' | 'attributes'> {
  const ids: string[] = [];
  const rows: Record<string, unknown>[] = [];
  graph.forEachNode((id, values) => {
    ids.push(id);
    rows.push(values);
  });
  const attributes = new Map<string, AnyAttribute[]>();
  for (let node = 0; node < rows.length; node++) {
    for (const name of Object.keys(rows[node])) {
      const value = rows[node][name];
      if (!isAttribute(value)) continue;
      let column = attributes.get(name);
      if (!column) {
        column = new Array<AnyAttribute>(ids.length).fill(null);
        attributes.set(name, column);
      }
      column[node] = copied(value);
    }
  }
  return { index: NodeIndex.of('ids', ids), attributes };
}

/** Graphology's own graphs know their number of edges, which spares a pass. */
function expectedEdges(graph: GraphologyLike): number {
  const { size } = graph as { size?: unknown };
  return typeof size === 'number' && size >>> 0 === size ? size : 0;
}

/** With a `weightAttribute` of null, every edge counts 1. */
export function readGraphology(
  graph: GraphologyLike,
  weightAttribute: string | null,
  signed: boolean,
  edgeCount?: number,
): GraphologyContent {
  if (!isGraphology(graph)) throw invalid('graph', 'a graphology graph', graph);
  const { index, attributes } = readNodes(graph);
  const count = edgeCount ?? expectedEdges(graph);
  const [source, target] = [new Uint32Array(count), new Uint32Array(count)];
  const weight = new Float64Array(count).fill(1);
  const isUndirected = new Uint8Array(count);
  let [namesWeights, hasWeights, edge] = [false, false, 0];
  const nodeOf = (id: string, key: string): number => {
    const node = index.find(id);
    if (node === undefined) throw invalid(`an end of edge ${key}`, 'one of the nodes', id, 'INVALID_GRAPH');
    return node;
  };
  let last: string | undefined;
  graph.forEachEdge((key, values, from, to, _fromValues, _toValues, undirected) => {
    // Edges often come sorted by their source.
    source[edge] = from === last ? source[edge - 1] : nodeOf(from, key);
    last = from;
    target[edge] = nodeOf(to, key);
    isUndirected[edge++] = undirected ? 1 : 0;
    if (weightAttribute === null || !(weightAttribute in values)) return;
    namesWeights = true;
    const value = values[weightAttribute];
    if (value === null || value === undefined) return;
    if (typeof value !== 'number' || !Number.isFinite(value) || (value < 0 && !signed)) {
      throw invalid(
        `the weight of edge ${key} (${from}, ${to})`,
        signed ? 'a finite number' : 'a finite number of at least 0 (or set `signed`)',
        value,
        'INVALID_GRAPH',
      );
    }
    hasWeights = true;
    weight[edge - 1] = value;
  });
  // Other objects of the same shape have now been counted.
  if (edge !== count && edgeCount === undefined) return readGraphology(graph, weightAttribute, signed, edge);
  return { index, attributes, source, target, weight, isUndirected, namesWeights, hasWeights };
}

type Edges = Pick<GraphologyContent, 'source' | 'target' | 'weight'>;

/** Each undirected edge as two arcs. */
function asArcs({ source, target, weight, isUndirected }: GraphologyContent): Edges {
  const order: number[] = [];
  for (let edge = 0; edge < source.length; edge++) {
    order.push(edge);
    if (isUndirected[edge] && source[edge] !== target[edge]) order.push(~edge);
  }
  return {
    source: Uint32Array.from(order, (edge) => (edge < 0 ? target[~edge] : source[edge])),
    target: Uint32Array.from(order, (edge) => (edge < 0 ? source[~edge] : target[edge])),
    weight: Float64Array.from(order, (edge) => weight[edge < 0 ? ~edge : edge]),
  };
}

export function partsOfContent(content: GraphologyContent, flags: Required<BuildOptions>): GraphParts {
  const { index, attributes, isUndirected } = content;
  const { source, target, weight } = flags.directed && isUndirected.includes(1) ? asArcs(content) : content;
  const built = callNative('graphFromEdges', {
    ...flags,
    nodeCount: index.ids.length,
    source,
    target,
    weight,
  });
  const parts = builtParts(built);
  const directionsIgnored = !flags.directed && isUndirected.includes(0);
  const notes = [...(directionsIgnored ? [DIRECTIONS_IGNORED] : []), ...(parts.notes ?? [])];
  return { ...parts, ids: held(index.ids), attributes, notes };
}

export function partsFromGraphology(graph: GraphologyLike, options: GraphologyBuildOptions): GraphParts {
  const flags = buildFlags(options, ['weightAttribute']);
  const { weightAttribute = 'weight' } = options;
  const content = readGraphology(graph, weightAttribute, flags.signed);
  const { notes = [], ...parts } = partsOfContent(content, flags);
  const isMisnamed =
    options.weightAttribute !== undefined && content.source.length > 0 && !content.namesWeights;
  return {
    ...parts,
    weightsImplied: flags.weighted && !flags.signed && options.weighted === undefined,
    notes: isMisnamed ? [...notes, `Found no edge with the attribute ${show(weightAttribute)}.`] : notes,
  };
}
