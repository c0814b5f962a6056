// Numbers that stand for dates.
import type { TimeExamples } from '../../native/slice-calls.js';
import { midnightOf, type Span } from './calendar.js';
import { DAY } from './zone.js';

export const TIME_UNITS = [
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
  'years',
  'yyyymmdd',
] as const;
/** The first four count from 1970 in UTC. */
export type TimeUnit = (typeof TIME_UNITS)[number];

interface Unit {
  /** For notes and errors. */
  title: string;
  isWallClock: boolean;
  timeOf(count: number): number;
  /** The least number that stands for this time or a later one. */
  countFrom(time: number): number;
}

function sinceEpoch(name: string, perMillisecond: number, countFrom: Unit['countFrom']): Unit {
  const timeOf = (count: number): number => {
    // Rounding down at once would lose a millisecond where the quotient falls just short.
    const nearest = Math.round(count / perMillisecond);
    return isInCalendar(nearest) && countFrom(nearest) > count ? nearest - 1 : nearest;
  };
  return { title: `${name} since 1970`, isWallClock: false, timeOf, countFrom };
}

/** Rounded down, as the native core rounds the cells that have more digits than a double. */
function nanosecondsOf(time: number): number {
  const nearest = time * 1e6;
  return BigInt(nearest) > BigInt(time) * 1_000_000n ? nearest - Math.abs(nearest) * 2 ** -53 : nearest;
}

function compactDateFrom(wall: number): number {
  const date = new Date(Math.ceil(wall / DAY) * DAY);
  return 10_000 * date.getUTCFullYear() + 100 * (date.getUTCMonth() + 1) + date.getUTCDate();
}

export const UNITS: Record<TimeUnit, Unit> = {
  seconds: sinceEpoch('seconds', 1e-3, (time) => time / 1e3),
  milliseconds: sinceEpoch('milliseconds', 1, (time) => time),
  microseconds: sinceEpoch('microseconds', 1e3, (time) => time * 1e3),
  nanoseconds: sinceEpoch('nanoseconds', 1e6, nanosecondsOf),
  years: {
    title: 'whole years',
    isWallClock: true,
    timeOf: (year) => midnightOf(year),
    countFrom: (wall) => new Date(wall - 1).getUTCFullYear() + 1,
  },
  yyyymmdd: {
    title: 'dates such as 20240131',
    isWallClock: true,
    timeOf: (date) => midnightOf(Math.floor(date / 10_000), (Math.floor(date / 100) % 100) - 1, date % 100),
    countFrom: compactDateFrom,
  },
};

const isBetween = (time: number, firstYear: number, endYear: number): boolean =>
  time >= midnightOf(firstYear) && time < midnightOf(endYear);

/** Whether its year has four digits. */
export const isInCalendar = (time: number): boolean => isBetween(time, 0, 10_000);

/** Any small number, and any count in too fine a unit, falls in the 1970s. */
const FIRST_EPOCH_YEAR = 1980;
/** Records of ties are seldom older, and smaller numbers more likely count something else. */
const FIRST_WRITTEN_YEAR = 1500;
const END_OF_PLAUSIBLE_YEARS = 2100;
/** 2024013112 is an hour of a day, but also a second in 2034. */
const COMPACT_HOUR = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])$/;

/** The first cell that rules a unit out, if any does. */
export function misfitOf(unit: TimeUnit, { fraction, noCompactDate }: TimeExamples): TimeExamples['number'] {
  return unit === 'years' ? fraction : unit === 'yyyymmdd' ? noCompactDate : undefined;
}

/** The unit that makes plausible dates of the least and the greatest number. No two units can. */
export function plausibleUnit(extremes: number[], examples: TimeExamples, span: Span): TimeUnit | undefined {
  if (extremes.every((count) => COMPACT_HOUR.test(String(count)))) return undefined;
  return TIME_UNITS.find((unit) => {
    // With a window of less than a year, 2024 is more likely a count of seconds or days.
    if (misfitOf(unit, examples) || (unit === 'years' && !('months' in span && span.months % 12 === 0)))
      return false;
    const { isWallClock, timeOf } = UNITS[unit];
    const firstYear = isWallClock ? FIRST_WRITTEN_YEAR : FIRST_EPOCH_YEAR;
    return extremes.every((count) => isBetween(timeOf(count), firstYear, END_OF_PLAUSIBLE_YEARS));
  });
}
