// What the clocks of a time zone show. Instants and wall-clock times are both milliseconds from 1970.
import { invalid } from '../../errors.js';

export const DAY = 86_400_000;
const MINUTE = 60_000;

function formatFor(name: unknown): Intl.DateTimeFormat {
  try {
    // The year is there because it is the cheapest field to print.
    const options = { timeZone: name as string, timeZoneName: 'longOffset', year: 'numeric' } as const;
    return new Intl.DateTimeFormat('en-US', options);
  } catch {
    throw invalid('`zone`', "the IANA name of a time zone, such as 'Europe/Paris'", name);
  }
}

/** It takes for granted that clocks change at most once in two days, and by at most a day. */
export class Zone {
  readonly #format?: Intl.DateTimeFormat;
  /** By the number of the day, as asking Intl takes microseconds. */
  readonly #offsets = new Map<number, number>();
  readonly #changes = new Map<number, number>();

  /** Without a name it is UTC. */
  constructor(name?: unknown) {
    if (name !== undefined) this.#format = formatFor(name);
  }

  /** By how much the clocks are ahead of UTC. */
  offsetAt(instant: number): number {
    if (!this.#format) return 0;
    const day = Math.floor(instant / DAY);
    return this.#offsetOnDay(instant < this.#changeOnDay(day) ? day : day + 1);
  }

  /** When the clocks show this time: twice if they were put back, and as they jump if they skip it. */
  instantsOf(wall: number): number[] {
    const [before, after] = [this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)];
    if (before === after) return [wall - before];
    const shown = [wall - before, wall - after].filter(
      (instant) => instant + this.offsetAt(instant) === wall,
    );
    return shown.length > 0 ? shown : [this.#changeAfter(wall - after)];
  }

  /** The least wall-clock time that first comes at this instant or later. */
  wallFrom(instant: number): number {
    const [earlier, last] = [this.offsetAt(instant - DAY), this.offsetAt(instant - 1)];
    if (earlier <= last) return instant + last;
    return Math.max(instant + last, this.#changeAfter(instant - DAY) + earlier);
  }

  /** In ISO 8601, which cannot spell the offsets with seconds that came before standard time. */
  spell(instant: number): string {
    const digitsOf = (time: number): string => new Date(time).toISOString().replace(/(\.000)?Z$/, '');
    const offset = this.offsetAt(instant);
    if (!this.#format || offset % MINUTE !== 0) return `${digitsOf(instant)}Z`;
    const hoursAndMinutes = digitsOf(Math.abs(offset)).slice(-8, -3);
    return `${digitsOf(instant + offset)}${offset < 0 ? '-' : '+'}${hoursAndMinutes}`;
  }

  #ask(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(this.#format?.format(instant) ?? '') ?? [];
    const size = 1000 * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
    return sign === '+' || size === 0 ? size : -size;
  }

  #offsetOnDay(day: number): number {
    const offset = this.#offsets.get(day) ?? this.#ask(day * DAY);
    this.#offsets.set(day, offset);
    return offset;
  }

  /** The first instant with the next day's offset, or Infinity if that is this day's too. */
  #changeOnDay(day: number): number {
    const offset = this.#offsetOnDay(day);
    if (offset === this.#offsetOnDay(day + 1)) return Infinity;
    const known = this.#changes.get(day);
    if (known !== undefined) return known;
    let [early, late] = [day * DAY, (day + 1) * DAY];
    while (late - early > 1) {
      const middle = Math.floor((early + late) / 2);
      if (this.#ask(middle) === offset) early = middle;
      else late = middle;
    }
    this.#changes.set(day, late);
    return late;
  }

  /** For an instant within a day before a change. */
  #changeAfter(instant: number): number {
    const day = Math.floor(instant / DAY);
    return Math.min(this.#changeOnDay(day), this.#changeOnDay(day + 1));
  }
}
