// The events of a timeline in words.
import { counted } from '../../graph/builders.js';
import type { TimelineEvent } from '../../timeline/types.js';
import type { Chronicle, LastingCommunity } from './chronicle.js';

/** At most `count` of them, in order of time. */
export function largestEvents({ events }: Chronicle, count: number): TimelineEvent[] {
  const kept = new Set(events.toSorted((a, b) => b.size - a.size).slice(0, count));
  return events.filter((event) => kept.has(event));
}

/** The parts of one sentence. `mention` spells a community, as text or as markup. */
export function eventSentence<Mention>(
  { when, byLabel }: Chronicle,
  event: TimelineEvent,
  mention: (community: LastingCommunity) => Mention,
): (string | Mention)[] {
  const named = (label: number): string | Mention => {
    const community = byLabel.get(label);
    return community ? mention(community) : `no. ${label}`;
  };
  const opening = `${when[event.slice].phrase}, `;
  const [own, nodes] = [named(event.community), counted(Math.round(event.size), 'node')];
  if (event.kind === 'split')
    return [opening, `${nodes} split from `, named(event.from), ' to form ', own, '.'];
  if (event.kind === 'merged')
    return [opening, own, ' merged into ', named(event.into), `, bringing ${nodes}.`];
  return [
    opening,
    own,
    event.kind === 'born' ? ` began, with ${nodes}.` : ` ended, having last had ${nodes}.`,
  ];
}
