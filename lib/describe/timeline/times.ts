// The times of slices in words. Dates are read as they are written, on the clock of their own zone.
import type { Time } from '../../graph/types.js';
import { DAY } from '../../io/time/zone.js';
import { clipped } from '../titles.js';

export interface SliceTime {
  /** Such as '4 Mar 2024', for an axis or a table. */
  name: string;
  /** Such as 'In the week of 4 March 2024', to open a sentence. */
  phrase: string;
}

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|[+-][\d:]+)?)?$/;
/** Whole numbers in this range read well as 'In 1998', whether or not they are years. */
const [FIRST_YEAR, LAST_YEAR] = [1000, 2200];
/** Longer names would crowd the axis. */
const MAX_NAME_LENGTH = 24;

/** A date whose UTC fields are those of the text. */
function wallClockOf(time: Time | undefined): Date | undefined {
  const [, day, clock = '00:00'] = ISO_DATE.exec(String(time)) ?? [];
  const wall = Date.parse(`${day}T${clock}Z`);
  return day === undefined || Number.isNaN(wall) ? undefined : new Date(wall);
}

const startsDay = (date: Date): boolean => date.getTime() % DAY === 0;
const startsMonth = (date: Date): boolean => startsDay(date) && date.getUTCDate() === 1;
const startsYear = (date: Date): boolean => startsMonth(date) && date.getUTCMonth() === 0;
const monthNumber = (date: Date): number => 12 * date.getUTCFullYear() + date.getUTCMonth();
const monthText = (date: Date): string => `${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
const dayText = (date: Date): string => `${date.getUTCDate()} ${monthText(date)}`;

function dated(opening: string, text: string): SliceTime {
  return { name: text.replace(/([A-Z][a-z]{2})[a-z]+/, '$1'), phrase: `${opening} ${text}` };
}

/** In the coarsest unit on which all `bounds` fall. A slice without an end lasts one such unit. */
function dateSpeller(bounds: Date[]): (start: Date, end?: Date) => SliceTime {
  const from = (count: number, unit: string, single: string): string =>
    count === 1 ? single : `In the ${count} ${unit}s from`;
  const months = (start: Date, end: Date): number => monthNumber(end) - monthNumber(start);
  // One date alone may be the first of a month by chance.
  if (bounds.length > 1 && bounds.every(startsYear))
    return (start, end) =>
      dated(from(end ? months(start, end) / 12 : 1, 'year', 'In'), String(start.getUTCFullYear()));
  if (bounds.length > 1 && bounds.every(startsMonth))
    return (start, end) => dated(from(end ? months(start, end) : 1, 'month', 'In'), monthText(start));
  if (bounds.every(startsDay))
    return (start, end) => {
      const days = end ? (end.getTime() - start.getTime()) / DAY : 1;
      const opening = days % 7 === 0 ? from(days / 7, 'week', 'In the week of') : from(days, 'day', 'On');
      return dated(opening, dayText(start));
    };
  const clock = (date: Date): string => date.toISOString().replace(/^.*T|((:00)?\.000)?Z$/g, '');
  return (start) => dated('On', `${dayText(start)}, ${clock(start)}`);
}

/** `ends` has the end of each slice's window, where that is known. */
export function sliceTimes(times: readonly Time[], ends: readonly (Time | undefined)[]): SliceTime[] {
  const [starts, stops] = [times.map(wallClockOf), ends.map(wallClockOf)];
  if (starts.every((start) => start !== undefined)) {
    const spell = dateSpeller([...starts, ...stops.filter((stop) => stop !== undefined)]);
    return starts.map((start, slice) => spell(start, stops[slice]));
  }
  const isYear = (time: Time): boolean =>
    Number.isInteger(time) && Number(time) >= FIRST_YEAR && Number(time) <= LAST_YEAR;
  const arePositions = times.every((time, slice) => time === slice);
  const opening = arePositions ? 'In slice' : times.every(isYear) ? 'In' : 'At time';
  return times.map((time) => {
    const name = clipped(time, MAX_NAME_LENGTH);
    return { name, phrase: `${typeof time === 'string' ? 'In' : opening} ${name}` };
  });
}
