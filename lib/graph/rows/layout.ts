// Where a row has its source, target and weight, and how errors name those places.
import { BlockfitError, invalid, show, showNames } from '../../errors.js';
import { idFrom } from '../given-ids.js';
import type { RowBuildOptions } from '../types.js';

type Field = string | number;
export type Row = Readonly<Record<Field, unknown>>;

export interface Fields {
  source: Field;
  target: Field;
  weight?: Field;
  time?: Field;
}

export const FIELD_OPTIONS = ['source', 'target', 'weight'] as const;
const TUPLE = '[source, target] or [source, target, weight]';

/** Dates and buffers are values of columns. */
function isRow(value: unknown): value is Row {
  return (
    typeof value === 'object' && value !== null && !ArrayBuffer.isView(value) && !(value instanceof Date)
  );
}

function checkFields(options: Partial<Fields>): void {
  for (const option of [...FIELD_OPTIONS, 'time'] as const) {
    const field = options[option];
    if (field !== undefined && typeof field !== 'string' && !(Number.isInteger(field) && field >= 0))
      throw invalid(option, 'the name of a field, or a position from 0', field);
  }
}

function checkDistinct({ source, target, weight, time }: Fields): void {
  if (time !== undefined && [source, target, weight].includes(time))
    throw invalid('`time`', 'a field other than the source, the target and the weight', time);
  if (source !== target && weight !== source && weight !== target) return;
  throw new BlockfitError(
    'INVALID_ARGUMENT',
    `Expected source, target and weight to be different fields, got ${showNames([source, target, weight ?? []].flat())}`,
  );
}

export class RowLayout {
  readonly isWeightNamed: boolean;
  readonly #ofArrays: Fields;
  readonly #ofObjects?: Fields;
  /** Where no field is named, an array with more than a tuple's items is more likely a mistake than a row. */
  readonly #needsTuples: boolean;

  /** Without options, rows are the tuples of `fromEdges`. */
  constructor(
    private readonly name: string,
    options?: RowBuildOptions,
    readonly time?: Field,
  ) {
    const { source, target, weight, weighted, signed } = options ?? {};
    checkFields({ source, target, weight, time });
    this.isWeightNamed = weight !== undefined;
    this.#needsTuples = [source, target, weight, time].every((field) => field === undefined);
    // In a wider array, the third item may be anything.
    const third = time !== 2 && (this.#needsTuples || weighted || signed) ? 2 : undefined;
    this.#ofArrays = { source: source ?? 0, target: target ?? 1, weight: weight ?? third, time };
    this.#ofObjects = options && {
      source: source ?? 'source',
      target: target ?? 'target',
      weight: weight ?? (time === 'weight' ? undefined : 'weight'),
      time,
    };
    checkDistinct(this.#ofArrays);
    if (this.#ofObjects) checkDistinct(this.#ofObjects);
  }

  get takesObjects(): boolean {
    return this.#ofObjects !== undefined;
  }

  /** Whether an item of a source is an array of rows, and not itself a row. */
  isBatch(item: unknown): item is unknown[] {
    if (!Array.isArray(item)) return false;
    if (item.length === 0) return true;
    const { source, target } = this.#ofArrays;
    return isRow(item[0]) && (idFrom(item[source as number]) ?? idFrom(item[target as number])) === undefined;
  }

  /** Also checks that this is a row. */
  fieldsOf(row: unknown, at: number): Fields {
    if (Array.isArray(row)) {
      if (!this.#needsTuples || row.length === 2 || row.length === 3) return this.#ofArrays;
    } else if (this.#ofObjects) {
      if (isRow(row)) return this.#ofObjects;
      throw invalid(`${this.name}[${at}]`, 'an array or an object', row, 'INVALID_GRAPH');
    }
    const advice = this.#ofObjects ? ' (or set `source` and `target` to positions)' : '';
    throw invalid(`${this.name}[${at}]`, TUPLE + advice, row, 'INVALID_GRAPH');
  }

  placeOf(at: number, field: Field): string {
    return `${this.name}[${at}]${typeof field === 'number' ? `[${field}]` : `.${field}`}`;
  }

  /** The error for a row whose source, target, weight or time is not as expected, or is not there. */
  refusal(row: Row, at: number, option: keyof Fields, expected: string): BlockfitError {
    const field = this.fieldsOf(row, at)[option] as Field;
    const place = this.placeOf(at, field);
    if (field in row)
      return invalid(
        option === 'weight' ? `the weight ${place}` : place,
        expected,
        row[field],
        'INVALID_GRAPH',
      );
    const has = Array.isArray(row)
      ? `it is an array of ${row.length}`
      : `its fields are ${showNames(Object.keys(row)) || 'none'}`;
    return new BlockfitError(
      'INVALID_GRAPH',
      `Expected ${this.name}[${at}] to have the field ${show(field)}, but ${has}; set \`${option}\` to the right one`,
    );
  }
}
