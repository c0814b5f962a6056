import { types } from 'node:util';
import { invalid } from '../../errors.js';
import { callNative } from '../../native/invoke.js';
import { oneOf, optional } from '../../validate.js';
import { parseDecimal } from '../read/values.js';
import { type CalendarWindow, midnightOf, type Span } from './calendar.js';
import { isInCalendar, TIME_UNITS, type TimeUnit } from './units.js';
import { DAY, Zone } from './zone.js';

const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** How times are read, and cut into slices. */
export interface WindowOptions {
  /** A number, or a span such as '1 week' or '15 minutes'. Default: each distinct time is a slice. */
  window?: number | string;
  /** A time at which one of the windows starts. Earlier rows are kept, in earlier windows. */
  start?: number | string | Date;
  /** The IANA name of the zone of the calendar, and of times without an offset. Default: UTC. */
  zone?: string;
  /** How to read 03/04/2024. Default: told from the whole column. */
  dateOrder?: DateOrder;
  /** How numbers stand for dates. Default, for a calendar window: the one unit that gives plausible dates. */
  timeUnit?: TimeUnit;
}

export const WINDOW_OPTIONS = ['window', 'start', 'zone', 'dateOrder', 'timeUnit'];

export interface NumberWindow {
  width: number;
  origin: number;
}

/** The options, checked. It has at most one kind of window. */
export interface Windowing {
  numbers?: NumberWindow;
  calendar?: CalendarWindow;
  zone: Zone;
  hasZone: boolean;
  dateOrder?: DateOrder;
  timeUnit?: TimeUnit;
}

const MILLISECONDS_IN: Record<string, number> = {
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY,
  week: 7 * DAY,
};
const MONTHS_IN: Record<string, number> = { month: 1, quarter: 3, year: 12 };
const SPAN = /^(?:([1-9]\d*)\s*)?(second|minute|hour|day|week|month|quarter|year)s?$/;
/** Dates have years of four digits, so no window needs to be wider. */
const MAX_YEARS = 10_000;
const FIRST_MONDAY = midnightOf(1970, 0, 5);

const numberFrom = (value: unknown): unknown =>
  typeof value === 'string' ? (parseDecimal(value.trim()) ?? value) : value;

function calendarWindowOf(window: unknown): CalendarWindow {
  const [, count = 1, unit] = (typeof window === 'string' && SPAN.exec(window.trim().toLowerCase())) || [];
  if (unit === undefined)
    throw invalid(
      '`window`',
      "a positive number, or a whole number of seconds, minutes, hours, days, weeks, months, quarters or years, such as '1 week'",
      window,
    );
  const span: Span =
    unit in MONTHS_IN
      ? { months: Number(count) * MONTHS_IN[unit] }
      : { milliseconds: Number(count) * MILLISECONDS_IN[unit] };
  if (('months' in span ? span.months / 12 : span.milliseconds / (365 * DAY)) > MAX_YEARS)
    throw invalid('`window`', `at most ${MAX_YEARS} years`, window);
  // Months count from the year 0, so that windows of ten years are decades.
  return { span, origin: 'months' in span ? midnightOf(0) : unit === 'week' ? FIRST_MONDAY : 0 };
}

function wallClockOf(start: unknown, zone: Zone): number {
  const text = types.isDate(start) && isInCalendar(start.getTime()) ? start.toISOString() : start;
  const time = typeof text === 'string' ? callNative('parseTime', { text: text.trim() }) : undefined;
  if (!time?.isDate)
    throw invalid('`start`', "a Date, or a date such as '2024-03-31' or '2024-03-31 06:00'", start);
  return time.value + (time.isWallClock ? 0 : zone.offsetAt(time.value));
}

function numberWindowOf(width: number, options: WindowOptions): NumberWindow {
  for (const name of ['zone', 'timeUnit'] as const) {
    if (options[name] !== undefined)
      throw invalid('`window`', `a span such as '1 day', as \`${name}\` is for dates`, options.window);
  }
  const origin = options.start === undefined ? 0 : numberFrom(options.start);
  if (!Number.isFinite(origin)) throw invalid('`start`', 'a number, as `window` is one', options.start);
  return { width, origin: origin as number };
}

export function windowingOf(options: WindowOptions): Windowing {
  const { window, start } = options;
  const zone = new Zone(options.zone);
  const reading = {
    zone,
    hasZone: options.zone !== undefined,
    dateOrder: optional(options.dateOrder, (value) => oneOf('dateOrder', value, DATE_ORDERS)),
    timeUnit: optional(options.timeUnit, (value) => oneOf('timeUnit', value, TIME_UNITS)),
  };
  if (window === undefined) {
    if (start !== undefined) throw invalid('`start`', 'left out, as there is no `window`', start);
    return reading;
  }
  const width = numberFrom(window);
  if (typeof width === 'number' && width > 0 && width < Infinity)
    return { ...reading, numbers: numberWindowOf(width, options) };
  const { span, origin } = calendarWindowOf(window);
  return { ...reading, calendar: { span, origin: start === undefined ? origin : wallClockOf(start, zone) } };
}
