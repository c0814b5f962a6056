import type { RunOptions } from '../run-options.js';

export type NodeId = string | number;

/** A number, or a date in ISO 8601. */
export type Time = number | string;

/** An id as it may be given. A BigInt is kept as its decimal text. */
export type GivenId = NodeId | bigint;

/** A node's value of an attribute; null where it has none. */
export type AttributeValue = string | number | boolean | null;

/** Several values of one node, such as its tags or its embedding, in an array or a typed array. */
export type AttributeList = ArrayLike<AttributeValue> & object;

export type AnyAttribute = AttributeValue | AttributeList;

export type Edge = readonly [GivenId, GivenId, (number | bigint | string)?] | readonly GivenId[];

/** A database cursor, such as that of `pg-cursor`. `read` gives no rows at the end. */
export interface RowCursor<Row = object> {
  read(count: number): PromiseLike<readonly Row[]>;
  close(): unknown;
}

/** Its items are rows, which are arrays or objects, or arrays of rows. Node's streams are async iterables. */
export type RowSource = Iterable<object> | AsyncIterable<unknown> | RowCursor;

/** Edges as parallel arrays of node indices. */
export interface EdgeArrays {
  source: ArrayLike<number>;
  target: ArrayLike<number>;
  weight?: ArrayLike<number>;
}

/** A square adjacency matrix in compressed sparse rows (SciPy's indptr, indices and data). */
export interface CsrArrays {
  offsets: ArrayLike<number> | BigInt64Array | BigUint64Array;
  indices: ArrayLike<number>;
  weights?: ArrayLike<number>;
}

export interface BuildOptions {
  /** Keep directions. Default false. */
  directed?: boolean;
  /** Keep weights, adding up repeated edges. Default false. */
  weighted?: boolean;
  /** Keep negative weights too, which mean antagonism. Implies `weighted`. */
  signed?: boolean;
}

export interface IndexedBuildOptions extends BuildOptions {
  /** A name for each node index. Default: the indices. */
  ids?: readonly GivenId[];
}

export interface EdgeBuildOptions extends IndexedBuildOptions {
  /** Makes the nodes 0 to nodeCount − 1, with or without edges. */
  nodeCount?: number;
}

export interface RowBuildOptions extends EdgeBuildOptions, Omit<RunOptions, 'seed'> {
  /** The field of a row that holds the id of its source. Default 'source', or 0 in an array. */
  source?: string | number;
  /** Default 'target', or 1 in an array. */
  target?: string | number;
  /** Default 'weight', or 2 in an array. Naming it implies `weighted`, and every row must then have it. */
  weight?: string | number;
}

export interface GraphologyBuildOptions extends BuildOptions {
  /** The attribute of edges that is their weight. Default 'weight'. Naming it implies `weighted`, except in calls that take no weights. */
  weightAttribute?: string;
}

/** The part of a graphology graph that is read. */
export interface GraphologyLike {
  forEachNode(visit: (node: string, attributes: Record<string, unknown>) => void): void;
  forEachEdge(
    visit: (
      edge: string,
      attributes: Record<string, unknown>,
      source: string,
      target: string,
      sourceAttributes: unknown,
      targetAttributes: unknown,
      undirected: boolean,
    ) => void,
  ): void;
}

export interface Components {
  count: number;
  /** In falling order. */
  sizes: number[];
  /** Each node's component; 0 is the largest. */
  labels: Int32Array;
}

/** All vectors one after another, as `readVectors` gives them. */
export interface FlatVectors {
  values: ArrayLike<number>;
  dimension: number;
  ids?: readonly GivenId[];
  attributes?: Readonly<Record<string, ArrayLike<AnyAttribute>>>;
}
