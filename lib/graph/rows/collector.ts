// Checks rows and packs them in chunks for the native core, which numbers their ids and keeps their edges.
import { invalid } from '../../errors.js';
import type { BuiltGraph } from '../../native/graph-calls.js';
import { callNative } from '../../native/invoke.js';
import type { PackedIds, RowCalls } from '../../native/row-calls.js';
import { integer, list, optional } from '../../validate.js';
import { builtParts, type GraphParts, MAX_NODES } from '../builders.js';
import { idFrom, isUnsafeId, unsafeIdNotes } from '../given-ids.js';
import { checkNamedCount, DISTINCT_ID } from '../node-index.js';
import type { BuildOptions, NodeId } from '../types.js';
import type { Fields, Row, RowLayout } from './layout.js';
import { IdPacker, lazilyUnpacked, unpackIds } from './packed-ids.js';
import { TimePacker } from './packed-times.js';

type Args<Name extends keyof RowCalls> = Parameters<RowCalls[Name]>[0];
type Result<Name extends keyof RowCalls> = ReturnType<RowCalls[Name]>;

/** Enough to hide the cost of a native call, and packed in about a millisecond. */
const CHUNK_ROWS = 8192;
/** Long ids end a chunk early, so that it is still quick to pack and to copy. */
const CHUNK_BYTES = 2 ** 20;
/** As `kMaxWeight` in native/graph/build.h, whose own error knows no field. */
const MAX_WEIGHT = 1e15;
/** What native/binding/job_size.cpp takes an edge in a file to need. */
const BYTES_PER_EDGE = 12;
/** `Number` alone would also read '', ' ' and '0x10'. */
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Drivers give 64-bit and decimal columns as BigInts or as text. NaN for what is no number. */
function weightFrom(value: unknown): number {
  if (typeof value === 'number') return value;
  const isNumeric = typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value));
  return isNumeric ? Number(value) : Number.NaN;
}

/**
 * The caller makes the native calls, at once or as jobs: 'addNodes' on each of `nodeChunks`, 'addRows' whenever the
 * chunk is full and at the end, and then 'graphFromRows'. It must call `release` when none of them is running.
 */
export class RowCollector {
  rowCount = 0;
  readonly #rows = callNative('startRows', {});
  readonly #givenIds?: ArrayLike<unknown>;
  /** With `nodeCount` and without `ids`, rows hold node indices. */
  readonly #indices?: Uint32Array;
  readonly #packer = new IdPacker(2 * CHUNK_ROWS);
  readonly #weights = new Float64Array(CHUNK_ROWS);
  readonly #times?: TimePacker;
  /** Of each row in the chunk, for an error that only the native core can find. */
  readonly #fields: Fields[] = [];
  #filled = 0;
  #nodeCount: number;
  #unsafeId?: NodeId;
  #hasWeights = false;
  #hasObjects = false;
  #ids?: PackedIds;

  constructor(
    private readonly layout: RowLayout,
    private readonly flags: Required<BuildOptions>,
    { nodeCount, ids }: { nodeCount?: unknown; ids?: unknown },
  ) {
    if (layout.time !== undefined) this.#times = new TimePacker(CHUNK_ROWS);
    const count = optional(nodeCount, (value) => integer('nodeCount', value, 0, MAX_NODES));
    this.#givenIds = optional(ids, (value) => list('ids', value, count));
    this.#nodeCount = this.#givenIds?.length ?? count ?? 0;
    if (this.#givenIds) checkNamedCount(this.#nodeCount);
    else if (count !== undefined) this.#indices = new Uint32Array(2 * CHUNK_ROWS);
  }

  /** The option `ids`, a chunk at a time. */
  *nodeChunks(): Generator<Args<'addNodes'>> {
    const ids = this.#givenIds ?? [];
    for (let node = 0; node < ids.length; ) {
      const first = node;
      for (; node < ids.length && node - first < CHUNK_ROWS && !this.isFull; node++)
        if (!this.#addId(ids[node])) throw invalid(`ids[${node}]`, DISTINCT_ID, ids[node]);
      yield { rows: this.#rows, first, ids: this.#packer.take() };
    }
  }

  acceptNodes({ repeated }: Result<'addNodes'>): void {
    if (repeated !== undefined) throw invalid(`ids[${repeated}]`, DISTINCT_ID, this.#givenIds?.[repeated]);
  }

  get isFull(): boolean {
    return this.#filled === CHUNK_ROWS || this.#packer.byteCount >= CHUNK_BYTES;
  }

  add(item: unknown): void {
    const fields = this.layout.fieldsOf(item, this.rowCount);
    const row = item as Row;
    if (!this.#addEnd(row[fields.source], 0)) this.#refuseEnd(row, 'source');
    if (!this.#addEnd(row[fields.target], 1)) this.#refuseEnd(row, 'target');
    if (this.#times?.add(row[fields.time as string]) === false)
      throw this.layout.refusal(
        row,
        this.rowCount,
        'time',
        'a finite number, a Date in the years 0 to 9999, or a date as text',
      );
    this.#hasObjects ||= !Array.isArray(row);
    this.#weights[this.#filled] = this.#weightOf(row, fields);
    this.#fields[this.#filled++] = fields;
    this.rowCount++;
  }

  takeChunk(): Args<'addRows'> {
    const count = this.#filled;
    this.#filled = 0;
    return {
      rows: this.#rows,
      first: this.rowCount - count,
      nodeCount: this.#nodeCount,
      ids: this.#indices ? undefined : this.#packer.take(),
      indices: this.#indices?.subarray(0, 2 * count),
      weights: this.#weights.subarray(0, count),
      times: this.#times?.take(),
    };
  }

  acceptChunk({ first, ids }: Args<'addRows'>, { nodeCount, firstNew, badTime }: Result<'addRows'>): void {
    if (badTime)
      throw invalid(this.placeOfTime(badTime.place), badTime.expected, badTime.text, 'INVALID_GRAPH');
    if (!ids || firstNew === undefined) return;
    if (this.#givenIds) {
      const { source, target } = this.#fields[firstNew >> 1];
      const place = this.layout.placeOf(first + (firstNew >> 1), firstNew % 2 === 0 ? source : target);
      throw invalid(place, 'one of the ids', unpackIds(ids)[firstNew], 'INVALID_GRAPH');
    }
    checkNamedCount(nodeCount);
    this.#nodeCount = nodeCount;
  }

  placeOfTime(row: number): string {
    return this.layout.placeOf(row, this.layout.time as string);
  }

  finish(): Args<'graphFromRows'> {
    if (!this.#indices) this.#ids = callNative('takeIds', { rows: this.#rows });
    const size = BYTES_PER_EDGE * this.rowCount;
    return { ...this.flags, rows: this.#rows, nodeCount: this.#nodeCount, size };
  }

  partsOf(built: BuiltGraph): GraphParts {
    const { notes = [], ...parts } = builtParts(built);
    const lacksWeights = this.flags.weighted && this.#hasObjects && !this.#hasWeights;
    return {
      ...parts,
      ids: this.#ids && lazilyUnpacked(this.#ids),
      notes: [
        ...notes,
        ...unsafeIdNotes(this.#unsafeId),
        ...(lacksWeights ? ["Found no row with the field 'weight', so each counts 1."] : []),
      ],
    };
  }

  release(): void {
    callNative('releaseRows', { rows: this.#rows });
  }

  #addId(value: unknown): boolean {
    const id = idFrom(value);
    if (id === undefined) return false;
    if (isUnsafeId(id)) this.#unsafeId ??= id;
    this.#packer.add(id);
    return true;
  }

  #addEnd(value: unknown, end: number): boolean {
    if (!this.#indices) return this.#addId(value);
    const index = typeof value === 'bigint' ? Number(value) : value;
    if (typeof index !== 'number' || index >>> 0 !== index || index >= this.#nodeCount) return false;
    this.#indices[2 * this.#filled + end] = index;
    return true;
  }

  #refuseEnd(row: Row, end: 'source' | 'target'): never {
    const anId = this.#givenIds ? 'one of the ids' : 'a string, a finite number or a BigInt';
    const expected = this.#indices ? `a node index below ${this.#nodeCount}` : anId;
    throw this.layout.refusal(row, this.rowCount, end, expected);
  }

  #weightOf(row: Row, fields: Fields): number {
    const value = fields.weight === undefined ? undefined : row[fields.weight];
    if (value === undefined && !this.layout.isWeightNamed) return 1;
    this.#hasWeights = true;
    if (!this.layout.takesObjects) return this.#tupleWeight(value);
    const weight = weightFrom(value);
    const { signed } = this.flags;
    if (weight >= (signed ? -MAX_WEIGHT : 0) && weight <= MAX_WEIGHT) return weight;
    const advice = weight < 0 && !signed ? ' (set `signed` to keep negative weights)' : '';
    const expected = `a number from ${signed ? '-1e15' : '0'} to 1e15${advice}`;
    throw this.layout.refusal(row, this.rowCount, 'weight', expected);
  }

  /** The core checks the range, and names the edge. Text where no weight was asked for may be a label. */
  #tupleWeight(value: unknown): number {
    const isRead = typeof value !== 'string' || this.flags.weighted;
    const weight = isRead ? weightFrom(value) : Number.NaN;
    if (typeof value === 'number' || !Number.isNaN(weight)) return weight;
    const expected = 'a number, a BigInt or, with `weighted`, decimal text';
    throw invalid(`the weight of edges[${this.rowCount}]`, expected, value, 'INVALID_GRAPH');
  }
}
