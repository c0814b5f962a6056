// Checks anything that is given as a timeline: a call's own, a copy, or parsed JSON.
import { invalid } from '../errors.js';
import { codes } from '../result/partitions.js';
import { finite, integer, list, oneOf } from '../validate.js';
import type { TimelineData, TimelineEvent } from './types.js';

const EVENT_KINDS = ['born', 'ended', 'split', 'merged'] as const;

/** A result with labels may have `slices` as a field of the caller's own. */
export function isTimeline(value: unknown): value is TimelineData {
  return typeof value === 'object' && value !== null && 'slices' in value && !('labels' in value);
}

/** The community from which one split, or into which it merged. */
export function partnerOf(event: TimelineEvent): number | undefined {
  return event.kind === 'split' ? event.from : event.kind === 'merged' ? event.into : undefined;
}

export function checkTimeline(timeline: unknown): asserts timeline is TimelineData {
  if (!isTimeline(timeline) || !Array.isArray(timeline.slices) || timeline.slices.length === 0)
    throw invalid('timeline', 'a result of fitTimeline', timeline);
  const { slices, times, events } = timeline;
  const k = integer('timeline.k', timeline.k, 0);
  finite('timeline.persistence', timeline.persistence);
  list('timeline.times', times, slices.length);
  for (const name of ['events', 'flows', 'warnings'] as const) list(`timeline.${name}`, timeline[name]);
  for (const [i, slice] of slices.entries()) {
    const place = `timeline.slices[${i}]`;
    codes(`${place}.labels`, slice?.labels, list(`${place}.ids`, slice?.ids).length, k);
  }
  for (const [i, event] of Array.from(events).entries()) {
    const place = `timeline.events[${i}]`;
    oneOf(`${place}.kind`, event?.kind, EVENT_KINDS);
    integer(`${place}.slice`, event.slice, 0, slices.length - 1);
    for (const label of [event.community, partnerOf(event) ?? 0])
      integer(`each community of ${place}`, label, 0, k - 1);
  }
}
