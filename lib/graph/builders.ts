import { invalid } from '../errors.js';
import type { BuiltGraph, NativeGraph, NodeIndices } from '../native/graph-calls.js';
import { callNative } from '../native/invoke.js';
import { flag, knownOptions, list, matrix, numbers, optional } from '../validate.js';
import { isUnsafeId, unsafeIdNotes } from './given-ids.js';
import { held, type LazyIds } from './lazy-ids.js';
import { NodeIndex } from './node-index.js';
import type { AnyAttribute, BuildOptions, CsrArrays, IndexedBuildOptions, NodeId, Time } from './types.js';

export const MAX_NODES = 2 ** 31 - 1;
export const DIRECTIONS_IGNORED = 'Ignored the directions of edges.';

/** The names of nodes whose ids are only a file's numbering, and the attribute that they come from. */
export interface NodeNames {
  attribute: string;
  values: readonly NodeId[];
}

/** The place of a slice's nodes among those of its whole timeline, which spares matching them by id. */
export interface Among {
  /** The same function for all slices of one timeline. */
  ids: LazyIds;
  nodeCount: number;
  /** Rising. */
  nodes: Uint32Array;
}

/** Everything that a Graph is made of. */
export interface GraphParts {
  native: NativeGraph;
  /** Of a signed graph: the magnitudes of its negative edges, which `native` lacks. */
  negative?: NativeGraph;
  weightsIgnored?: boolean;
  /** The weights were kept only because their attribute was named. */
  weightsImplied?: boolean;
  names?: NodeNames;
  /** Called when the ids are first needed: millions of them are costly. Default: the node indices. */
  ids?: LazyIds;
  attributes?: ReadonlyMap<string, readonly AnyAttribute[]>;
  notes?: readonly string[];
  period?: { time: Time; endTime?: Time };
  among?: Among;
}

export function counted(count: number, noun: string): string {
  // The first `toLocaleString` of a process stalls the event loop for some 20 ms, as it loads its locale.
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}

/** What building changed, in words. */
function buildNotes(built: BuiltGraph): string[] {
  const merged = built.graph.weighted ? ', adding their weights' : '';
  return [
    built.directionsIgnored && DIRECTIONS_IGNORED,
    built.weightsIgnored && 'Ignored the weights of edges.',
    built.loops > 0 && `Dropped ${counted(built.loops, 'self-loop')}.`,
    built.zeroWeights > 0 && `Dropped ${counted(built.zeroWeights, 'edge')} of weight 0.`,
    built.repeats > 0 && `Merged ${counted(built.repeats, 'repeated edge')}${merged}.`,
  ].filter((note) => note !== false && note !== undefined);
}

export function builtParts(built: BuiltGraph): GraphParts {
  const { graph: native, negative, weightsIgnored } = built;
  return { native, negative, weightsIgnored, notes: buildNotes(built) };
}

export function nodeIndices(place: string, value: unknown): NodeIndices {
  return value instanceof Uint32Array || value instanceof Int32Array ? value : numbers(place, value);
}

/** `weighted` is implied by `signed`, and by the name of a weight. */
export function flagsOf(options: BuildOptions & { weightAttribute?: string }): Required<BuildOptions> {
  const { weightAttribute } = options;
  if (weightAttribute !== undefined && typeof weightAttribute !== 'string')
    throw invalid('weightAttribute', 'a string', weightAttribute);
  const signed = flag('signed', options.signed);
  const weighted = flag('weighted', options.weighted, signed || weightAttribute !== undefined);
  if (signed && !weighted) throw invalid('weighted', 'true or left out, as `signed` keeps weights', weighted);
  return { directed: flag('directed', options.directed), weighted, signed };
}

export function buildFlags(options: BuildOptions, otherKeys: string[]): Required<BuildOptions> {
  knownOptions(options, ['directed', 'weighted', 'signed', ...otherKeys]);
  return flagsOf(options);
}

export function namedParts(built: BuiltGraph, ids: readonly NodeId[] | undefined): GraphParts {
  const notes = [...buildNotes(built), ...unsafeIdNotes(ids?.find(isUnsafeId))];
  return { ...builtParts(built), ids: ids && held(ids), notes };
}

function partsOf(built: BuiltGraph, givenIds: unknown): GraphParts {
  const ids = optional(givenIds, (value) => NodeIndex.of('ids', value, built.graph.nodeCount).ids);
  return namedParts(built, ids);
}

export function partsFromMatrix(rows: unknown, options: IndexedBuildOptions): GraphParts {
  const flags = buildFlags(options, ['ids']);
  const nodeCount = list('matrix', rows).length;
  const values = matrix('matrix', rows, nodeCount, nodeCount, 'INVALID_GRAPH');
  return partsOf(callNative('graphFromMatrix', { ...flags, nodeCount, values }), options.ids);
}

export function partsFromCsr(csr: CsrArrays, options: IndexedBuildOptions): GraphParts {
  const flags = buildFlags(options, ['ids']);
  knownOptions(csr, ['offsets', 'indices', 'weights'], 'csr');
  const built = callNative('graphFromCsr', {
    ...flags,
    offsets: numbers('offsets', csr.offsets),
    indices: nodeIndices('indices', csr.indices),
    weights: optional(csr.weights, (value) => numbers('weights', value)),
  });
  return partsOf(built, options.ids);
}
