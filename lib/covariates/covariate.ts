import type { AttributeValue, NodeId } from '../graph/types.js';
import type { NativeCovariate } from '../native/covariate-calls.js';

export type CovariateKind = NativeCovariate['kind'] | 'logDegree' | 'sender' | 'receiver';

/** One value a node, in the order of `graph.ids`, as `graph.attribute` gives them. */
type NodeValues = ArrayLike<AttributeValue | undefined>;

/** A number for each pair of nodes. Its data is read and checked by the call that uses it. */
export class Covariate {
  /** @internal */
  readonly data: unknown;
  readonly kind: CovariateKind;

  /** @internal */
  constructor(kind: CovariateKind, data?: unknown) {
    this.kind = kind;
    this.data = data;
    Object.freeze(this);
  }
}

/** Covariates by name. */
export type Covariates = Readonly<Record<string, Covariate>>;

/** The ways to make a covariate of pairs. */
export const covariate = Object.freeze({
  /** 1 if two nodes have the same value, else 0. */
  same: (values: NodeValues): Covariate => new Covariate('same', values),
  /** 1 if both nodes' flags are true (or 1), else 0. */
  both: (flags: NodeValues): Covariate => new Covariate('both', flags),
  /** x_i + x_j */
  sum: (values: NodeValues): Covariate => new Covariate('sum', values),
  /** x_i, for an edge from i to j in a directed graph. */
  sender: (values: NodeValues): Covariate => new Covariate('sender', values),
  /** x_j, for an edge from i to j in a directed graph. */
  receiver: (values: NodeValues): Covariate => new Covariate('receiver', values),
  /** |x_i − x_j| */
  absDiff: (values: NodeValues): Covariate => new Covariate('absDiff', values),
  /** The Euclidean distance between two nodes' points, each an array of coordinates. */
  distance: (points: ArrayLike<NodeValues | null | undefined>): Covariate =>
    new Covariate('distance', points),
  /** log(d_i d_j), which corrects for degrees. A node without edges counts as having degree 1. */
  logDegree: (): Covariate => new Covariate('logDegree'),
  /** `[id, id, value = 1]` for some pairs, and 0 for all others. In a directed graph, each is from the first to the second. */
  pairs: (list: Iterable<readonly [NodeId, NodeId, number?] | readonly NodeId[]>): Covariate =>
    // An iterator could be read only once.
    new Covariate('pairs', typeof list === 'object' && list?.[Symbol.iterator] ? Array.from(list) : list),
  /** A symmetric matrix, as n rows or as n² numbers. Its diagonal is ignored. */
  matrix: (matrix: ArrayLike<ArrayLike<number | null>> | ArrayLike<number>): Covariate =>
    new Covariate('matrix', matrix),
});
