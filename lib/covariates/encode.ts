import { BlockfitError, invalid, show } from '../errors.js';
import { isNodeId, NodeIndex } from '../graph/node-index.js';
import type { NodeId } from '../graph/types.js';
import type { NativeCovariate } from '../native/covariate-calls.js';
import { isList, list } from '../validate.js';
import { Covariate, type CovariateKind } from './covariate.js';

/** What covariates need of a graph. Ids are read only for a message or a list of pairs. */
export interface Nodes {
  readonly nodeCount: number;
  readonly ids: readonly NodeId[];
  readonly directed: boolean;
  readonly degrees?: Float64Array;
}

const CODE = 'INVALID_COVARIATE';
/** Leaves room to add and subtract values. */
const MAX_VALUE = 1e300;
/** A matrix covariate of this many nodes takes 2 GB. */
const MAX_MATRIX_NODES = 16384;
/** The cost of a pass over the pairs of nodes grows with the square of the number of covariates. */
const MAX_COVARIATES = 256;

type Encoded = Omit<NativeCovariate, 'name'>;

const isUsable = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= MAX_VALUE;

/** Checks one covariate's data, and turns it into numbers. */
class Encoder implements Record<CovariateKind, (data: unknown) => Encoded> {
  constructor(
    private readonly place: string,
    private readonly nodes: Nodes,
  ) {}

  same(data: unknown): Encoded {
    const codes = new Map<unknown, number>();
    return this.perNode('same', data, (value, i) => {
      const known = codes.get(value);
      if (known !== undefined) return known;
      if (!isNodeId(value) && typeof value !== 'boolean')
        throw this.bad(value, 'a string, a number or a boolean', i);
      return codes.set(value, codes.size).size - 1;
    });
  }

  both(data: unknown): Encoded {
    return this.perNode('both', data, (value, i) => {
      if (typeof value === 'boolean' || value === 0 || value === 1) return Number(value);
      throw this.bad(value, 'true, false, 1 or 0', i);
    });
  }

  sum(data: unknown): Encoded {
    return this.perNode('sum', data, (value, i) => this.number(value, i));
  }

  sender(data: unknown): Encoded {
    return this.onSide(0, data);
  }

  receiver(data: unknown): Encoded {
    return this.onSide(1, data);
  }

  absDiff(data: unknown): Encoded {
    return { ...this.sum(data), kind: 'absDiff' };
  }

  logDegree(): Encoded {
    const { degrees } = this.nodes;
    if (!degrees)
      throw new BlockfitError(CODE, `Cannot sample with ${this.place}: degrees follow from the graph`);
    return { kind: 'sum', values: degrees.map((degree) => Math.log(degree || 1)) };
  }

  distance(data: unknown): Encoded {
    const points = list(this.place, data, this.nodes.nodeCount, CODE);
    const dimension = isList(points[0]) ? points[0].length : 0;
    for (let i = 0; i < points.length; i++) {
      const point = points[i];
      if (!isList(point) || point.length !== dimension || dimension === 0)
        throw this.bad(point, `an array of ${dimension || 'one or more'} coordinates`, i);
    }
    const values = new Float64Array(points.length * dimension);
    for (let i = 0; i < points.length; i++) {
      for (let axis = 0; axis < dimension; axis++)
        values[i * dimension + axis] = this.number((points[i] as unknown[])[axis], i);
    }
    return { kind: 'distance', values };
  }

  pairs(data: unknown): Encoded {
    const entries = list(this.place, data, undefined, CODE);
    const index = NodeIndex.of('ids', this.nodes.ids);
    const ends: number[] = [];
    const values = new Map<string, number>();
    for (let e = 0; e < entries.length; e++) {
      const entry = entries[e];
      const place = `entry ${e} of ${this.place}`;
      if (!isList(entry) || entry.length < 2 || entry.length > 3)
        throw invalid(place, '[id, id, value?]', entry, CODE);
      const [i, j] = [entry[0], entry[1]].map((id) => {
        const node = isNodeId(id) ? index.find(id) : undefined;
        if (node === undefined) throw invalid(`each end of ${place}`, 'the id of a node', id, CODE);
        return node;
      });
      if (i === j) throw invalid(place, 'two different nodes', entry, CODE);
      const value = this.number(entry[2] === undefined ? 1 : entry[2], i, j);
      const key = this.nodes.directed || i < j ? `${i} ${j}` : `${j} ${i}`;
      const earlier = values.get(key);
      if (earlier === undefined) ends.push(i, j);
      else if (earlier !== value) throw this.bad(value, `${earlier}, as listed before`, i, j);
      values.set(key, value);
    }
    return { kind: 'pairs', values: Float64Array.from(values.values()), ends: Uint32Array.from(ends) };
  }

  matrix(data: unknown): Encoded {
    const n = this.nodes.nodeCount;
    if (n > MAX_MATRIX_NODES)
      throw invalid(`the rows of ${this.place}`, `at most ${MAX_MATRIX_NODES} in number`, n, 'TOO_LARGE');
    const values = this.flatten(list(this.place, data, undefined, CODE), n);
    // In bands, so that the mirrored entries are in cache too.
    for (let band = 0; band < n; band += 64) {
      for (let i = band; i < n; i++) {
        for (let j = band, end = Math.min(i, band + 64); j < end; j++) {
          const lower = values[i * n + j];
          const upper = values[j * n + i];
          if (lower !== upper || !(Math.abs(lower) <= MAX_VALUE)) this.checkMirrored(lower, upper, i, j);
        }
      }
    }
    return { kind: 'matrix', values };
  }

  /** A sum of two values a node: as a source and as a target. */
  private onSide(side: number, data: unknown): Encoded {
    if (!this.nodes.directed)
      throw new BlockfitError(
        CODE,
        `Expected a directed graph for ${this.place}; set \`directed\` (--directed), or use covariate.sum`,
      );
    const own = this.perNode('sum', data, (value, i) =>
      this.number(typeof value === 'boolean' ? Number(value) : value, i),
    ).values;
    const values = new Float64Array(2 * own.length);
    for (let i = 0; i < own.length; i++) values[2 * i + side] = own[i];
    return { kind: 'sum', values };
  }

  private checkMirrored(lower: number, upper: number, i: number, j: number): void {
    if (Math.abs(this.number(lower, i, j) - this.number(upper, j, i)) > 1e-12 * Math.abs(lower))
      throw this.bad(lower, `${upper}, as the matrix must be symmetric`, i, j);
  }

  private flatten(items: ArrayLike<unknown>, n: number): Float64Array {
    const isFlat = items.length === n * n && !isList(items[0]);
    if (isFlat && items instanceof Float64Array) return items;
    if (!isFlat) {
      list(this.place, items, n, CODE);
      for (let i = 0; i < n; i++)
        list(`the row of node ${show(this.nodes.ids[i])} in ${this.place}`, items[i], n, CODE);
    }
    const values = new Float64Array(n * n);
    for (let i = 0; i < n; i++) {
      const row = isFlat ? items : (items[i] as ArrayLike<unknown>);
      const first = isFlat ? i * n : 0;
      for (let j = 0; j < n; j++) values[i * n + j] = i === j ? 0 : this.number(row[first + j], i, j);
    }
    return values;
  }

  private perNode(
    kind: Encoded['kind'],
    data: unknown,
    read: (value: unknown, node: number) => number,
  ): Encoded {
    const items = list(this.place, data, this.nodes.nodeCount, CODE);
    const values = new Float64Array(items.length);
    for (let i = 0; i < values.length; i++) values[i] = read(items[i], i);
    return { kind, values };
  }

  private number(value: unknown, node: number, other?: number): number {
    if (isUsable(value)) return value;
    throw this.bad(value, `a number within ±${MAX_VALUE}`, node, other);
  }

  private bad(value: unknown, expected: string, node: number, other?: number): BlockfitError {
    const id = (i: number): string => show(this.nodes.ids[i]);
    const where = other === undefined ? `node ${id(node)}` : `nodes ${id(node)} and ${id(other)}`;
    if (value === null || value === undefined || Number.isNaN(value))
      return new BlockfitError(CODE, `The value of ${this.place} is missing for ${where}`);
    return invalid(`${this.place} for ${where}`, expected, value, CODE);
  }
}

/** Checks covariates by name, and returns them in the order of their keys. */
export function encodeCovariates(covariates: unknown, nodes: Nodes): NativeCovariate[] {
  if (Object.prototype.toString.call(covariates) !== '[object Object]' || covariates instanceof Covariate)
    throw invalid('covariates', 'an object such as { school: covariate.same(schools) }', covariates, CODE);
  const entries = Object.entries(covariates as object);
  if (entries.length > MAX_COVARIATES)
    throw invalid('the number of covariates', `at most ${MAX_COVARIATES}`, entries.length, 'TOO_LARGE');
  return entries.map(([key, value]) => {
    const name = show(key);
    if (!(value instanceof Covariate))
      throw invalid(`covariate ${name}`, 'made by covariate.same or another builder', value, CODE);
    return { name, ...new Encoder(`covariate ${name}`, nodes)[value.kind](value.data) };
  });
}
