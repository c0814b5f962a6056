// Where the slices of a timeline start and end.
import { BlockfitError, invalid } from '../../errors.js';
import { counted, type GraphParts } from '../../graph/builders.js';
import type { Time } from '../../graph/types.js';
import type { ByClock } from '../../native/slice-calls.js';
import { type CalendarWindow, indicesAround, startsOf } from './calendar.js';
import type { NumberWindow, Windowing } from './options.js';
import { mapInTurns } from './turns.js';
import { isInCalendar, type TimeUnit, UNITS } from './units.js';
import type { Zone } from './zone.js';

/** Over eleven years by the hour. Each slice takes a kilobyte or two, even if it is empty. */
export const MAX_SLICES = 100_000;

export interface Windows {
  /** In the terms of the column's own values. */
  starts: ByClock;
  periodOf(slice: number): GraphParts['period'];
}

/** `distinct` is there if each time is a slice. */
interface Survey {
  extremes: ByClock;
  distinct?: ByClock;
}

function tooMany(first: Time, last: Time, hasWindow: boolean): BlockfitError {
  const [cause, advice] = hasWindow
    ? ['need more windows', 'widen `window`, or remove the rows of a time that is far from the rest']
    : ['have more distinct values', 'set `window`'];
  return new BlockfitError(
    'TOO_LARGE',
    `Expected at most ${counted(MAX_SLICES, 'slice')}, but the times from ${first} to ${last} ${cause}; ${advice}`,
  );
}

/** Of rising bounds, those from the start of the first time's window to the end of the last's. */
function enclosing(bounds: number[], first: number, last: number): number[] {
  return bounds.slice(
    bounds.findLastIndex((bound) => bound <= first),
    bounds.findIndex((bound) => bound > last) + 1,
  );
}

const risingOnce = (times: number[]): number[] =>
  Array.from(Float64Array.from(times).sort()).filter((time, i, all) => time !== all[i - 1]);

const indicesFrom = (low: number, high: number): number[] =>
  Array.from({ length: high - low + 1 }, (_, i) => low + i);

function decimalPlaces(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

function numberBounds({ width, origin }: NumberWindow, first: number, last: number): number[] {
  // A quotient may be rounded across a whole number, so there is a window to spare at each end.
  const [low, high] = [Math.floor((first - origin) / width) - 1, Math.floor((last - origin) / width) + 2];
  if (high - low > 2 * MAX_SLICES) throw tooMany(first, last, true);
  // Counting in whole units of the last decimal place makes the third tenth 0.3, and not 0.30000000000000004.
  const scale = Number(`1e${Math.max(decimalPlaces(width), decimalPlaces(origin))}`);
  const boundAt = (index: number): number => {
    const units = Math.round(origin * scale) + index * Math.round(width * scale);
    return Number.isSafeInteger(units) ? units / scale : origin + index * width;
  };
  const bounds = [low, high].every(Number.isSafeInteger) ? indicesFrom(low, high).map(boundAt) : [];
  if (bounds.length === 0 || bounds.some((bound, i) => bound <= bounds[i - 1]))
    throw invalid('`window`', `wide enough for the precision of times such as ${last}`, width);
  return enclosing(bounds, first, last);
}

export function numberWindows({ extremes, distinct }: Survey, window?: NumberWindow): Windows {
  const [first, last] = extremes.absolute;
  const bounds = window ? numberBounds(window, first, last) : Array.from(distinct?.absolute ?? []);
  const starts = window ? bounds.slice(0, -1) : bounds;
  if (starts.length > MAX_SLICES) throw tooMany(first, last, window !== undefined);
  if (!window && Math.max(-first, last) > Number.MAX_SAFE_INTEGER)
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `Expected \`window\` or \`timeUnit\`, as the times from ${first} to ${last} have too many digits to be told apart`,
    );
  return {
    starts: { absolute: Float64Array.from(starts), wall: new Float64Array() },
    periodOf: (slice) => ({ time: bounds[slice], ...(window && { endTime: bounds[slice + 1] }) }),
  };
}

async function calendarBounds(
  window: CalendarWindow,
  zone: Zone,
  [first, last]: number[],
  signal?: AbortSignal,
): Promise<number[]> {
  const [low, high] = indicesAround(window, zone, first, last);
  // The exact count is known only afterwards, as clocks skip and repeat windows.
  if (high - low > 2 * MAX_SLICES) throw tooMany(zone.spell(first), zone.spell(last), true);
  const starts = await mapInTurns(indicesFrom(low, high), (index) => startsOf(window, zone, index), signal);
  return enclosing(risingOnce(starts.flat()), first, last);
}

/** Dates from the column's numbers, if they have a unit. */
function asDates(times: ByClock, unit?: TimeUnit): ByClock {
  if (!unit) return times;
  const [dates, none] = [times.absolute.map(UNITS[unit].timeOf), new Float64Array()];
  return UNITS[unit].isWallClock ? { absolute: none, wall: dates } : { absolute: dates, wall: none };
}

function checkInCalendar({ absolute }: ByClock, unit: TimeUnit): void {
  if (absolute.every((count) => isInCalendar(UNITS[unit].timeOf(count)))) return;
  const expected = `a unit in which the times from ${absolute.join(' to ')} fall in the years 0 to 9999`;
  throw invalid('`timeUnit`', expected, unit);
}

export async function dateWindows(
  { extremes, distinct }: Survey,
  { calendar, zone }: Windowing,
  unit: TimeUnit | undefined,
  signal?: AbortSignal,
): Promise<Windows> {
  const instantsOf = async (times: ByClock): Promise<number[]> => {
    const { absolute, wall } = asDates(times, unit);
    return risingOnce([...absolute, ...(await mapInTurns(wall, (time) => zone.instantsOf(time)[0], signal))]);
  };
  if (unit) checkInCalendar(extremes, unit);
  const outer = await instantsOf(extremes);
  const [first, last] = [outer[0], outer[outer.length - 1]];
  const bounds = calendar
    ? await calendarBounds(calendar, zone, [first, last], signal)
    : await instantsOf(distinct as ByClock);
  const absolute = Float64Array.from(calendar ? bounds.slice(0, -1) : bounds);
  // A survey that was cut short lacks times, even if those that it has make few slices.
  if (Math.max(absolute.length, distinct?.absolute.length ?? 0, distinct?.wall.length ?? 0) > MAX_SLICES)
    throw tooMany(zone.spell(first), zone.spell(last), calendar !== undefined);
  const wall = Float64Array.from(await mapInTurns(absolute, (instant) => zone.wallFrom(instant), signal));
  const counts = unit && (UNITS[unit].isWallClock ? wall : absolute).map(UNITS[unit].countFrom);
  return {
    starts: { absolute: counts ?? absolute, wall },
    periodOf: (slice) => ({
      time: zone.spell(bounds[slice]),
      ...(calendar && { endTime: zone.spell(bounds[slice + 1]) }),
    }),
  };
}
