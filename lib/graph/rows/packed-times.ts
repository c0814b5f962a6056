// The times of rows, for the native core, which reads text by the same rules as in a file.
import { types } from 'node:util';
import type { PackedTimes } from '../../native/row-calls.js';

/** Longer than any date with nanoseconds and an offset. It keeps a chunk small if the field is the wrong one. */
const MAX_TIME_LENGTH = 64;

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
      if (!Number.isFinite(value)) return false;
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
