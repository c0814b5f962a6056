// Windows of hours, weeks or months, as the clocks of a zone mark them.
import { DAY, type Zone } from './zone.js';

/** Months differ in length, so they are counted apart. */
export type Span = { milliseconds: number } | { months: number };

export interface CalendarWindow {
  span: Span;
  /** The wall-clock time at which one of the windows starts. */
  origin: number;
}

/** Unlike `Date.UTC`, it does not take the years below 100 for 1900 and later. */
export function midnightOf(year: number, month = 0, day = 1): number {
  return new Date(0).setUTCFullYear(year, month, day);
}

const monthNumberOf = (wall: number): number => {
  const date = new Date(wall);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
};

/** What the clocks show as a window starts. A month that lacks the origin's day has its last day instead. */
function wallStartOf({ span, origin }: CalendarWindow, index: number): number {
  if ('milliseconds' in span) return origin + index * span.milliseconds;
  const month = monthNumberOf(origin) + index * span.months;
  const day = Math.min(midnightOf(0, month, new Date(origin).getUTCDate()), midnightOf(0, month + 1, 0));
  return day + origin - Math.floor(origin / DAY) * DAY;
}

function indexAt(window: CalendarWindow, wall: number): number {
  const { span, origin } = window;
  if ('milliseconds' in span) return Math.floor((wall - origin) / span.milliseconds);
  const index = Math.floor((monthNumberOf(wall) - monthNumberOf(origin)) / span.months);
  return wallStartOf(window, index) > wall ? index - 1 : index;
}

/** The indices of windows whose starts enclose these instants, whichever way the clocks change near them. */
export function indicesAround(
  window: CalendarWindow,
  zone: Zone,
  first: number,
  last: number,
): [number, number] {
  const wallsNear = (instant: number): number[] =>
    [-DAY, DAY].map((shift) => instant + zone.offsetAt(instant + shift));
  return [indexAt(window, Math.min(...wallsNear(first))), indexAt(window, Math.max(...wallsNear(last))) + 1];
}

/** When a window starts. In an hour that comes twice, so do the windows that fit in it. */
export function startsOf(window: CalendarWindow, zone: Zone, index: number): number[] {
  const instants = zone.instantsOf(wallStartOf(window, index));
  const repeated = instants[instants.length - 1] - instants[0];
  return 'milliseconds' in window.span && window.span.milliseconds <= repeated ? instants : [instants[0]];
}
