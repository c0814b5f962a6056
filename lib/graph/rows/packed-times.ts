// The times of rows, for the native core, which reads text by the same rules as in a file.
import { types } from 'node:util';
import type { PackedTimes } from '../../native/row-calls.js';

/** Longer than any date with nanoseconds and an offset. It keeps a chunk small if the field is the wrong one. */
const MAX_TIME_LENGTH = 64;

/** Dates in text have years of four digits too. Far beyond them, a window could end after the last valid Date. */
const [FIRST_DATE, LAST_DATE] = ['0000-01-01T00:00:00Z', '9999-12-31T23:59:59.999Z'].map(Date.parse);

/** Packs up to `capacity` times at once. */
export class TimePacker {
  #count = 0;
  #texts: string[] = [];
  readonly #values: Float64Array;
  readonly #isDate: Uint8Array;

  constructor(capacity: number) {
    this.#values = new Float64Array(capacity);
    this.#isDate = new Uint8Array(capacity);
  }

  /** False for a value that cannot be a time. */
  add(time: unknown): boolean {
    const isDate = typeof time === 'object' && types.isDate(time);
    let value = Number.NaN;
    if (isDate || typeof time === 'number') {
      value = Number(time);
      if (!Number.isFinite(value) || (isDate && (value < FIRST_DATE || value > LAST_DATE))) return false;
    } else {
      if (typeof time !== 'string' && typeof time !== 'bigint') return false;
      const text = String(time).trim();
      if (text.length > MAX_TIME_LENGTH || text.includes('\n')) return false;
      this.#texts.push(text);
    }
    this.#isDate[this.#count] = Number(isDate);
    this.#values[this.#count++] = value;
    return true;
  }

  /** The times since the last call, which the next `add` overwrites. */
  take(): PackedTimes {
    const [count, texts] = [this.#count, this.#texts.join('\n')];
    this.#count = 0;
    this.#texts = [];
    return { values: this.#values.subarray(0, count), isDate: this.#isDate.subarray(0, count), texts };
  }
}
