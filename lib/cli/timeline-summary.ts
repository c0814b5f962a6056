// A timeline, for a person and as JSON.
import { type Chronicle, type LastingCommunity, lifeText } from '../describe/timeline/chronicle.js';
import { eventSentence, largestEvents } from '../describe/timeline/events.js';
import { counted } from '../graph/builders.js';
import { percent } from '../report/words.js';
import type { TimelineData, TimelineEvent } from '../timeline/types.js';
import { facts, figure, secondsSinceStart, table } from './layout.js';
import { type NetworkFacts, networkFacts, networkLine, optionsFrom } from './network.js';
import { ROLES_FACT } from './summary.js';
import { clipped } from './widths.js';

/** With these, the summary fits on one screen. */
const MAX_ROWS = 12;
const MAX_EVENTS = 20;
const TITLE_WIDTH = 44;

/** The fields that are not a value a node. */
const JSON_FIELDS = ['k', 'structure', 'persistence', 'pooling', 'times', 'flows', 'warnings'];

function networkOf({ graphs: [first], nodeCount, edgeCount }: Chronicle): NetworkFacts {
  return { ...first, nodeCount, edgeCount };
}

function eventText(chronicle: Chronicle, event: TimelineEvent): string {
  const mention = ({ label, titleOf }: LastingCommunity): string =>
    `${label} (${titleOf(TITLE_WIDTH, clipped)})`;
  return eventSentence(chronicle, event, (community) => `community ${mention(community)}`).join('');
}

export function timelineFacts(chronicle: Chronicle, timeline: TimelineData): object {
  return {
    network: networkFacts(networkOf(chronicle)),
    ...optionsFrom<object>(timeline, JSON_FIELDS),
    events: chronicle.events.map((event) => ({ ...event, text: eventText(chronicle, event) })),
    communities: chronicle.communities
      .toSorted((a, b) => a.label - b.label)
      .map(({ label, titleOf, rank: _colour, ...rest }) => ({ label, title: titleOf(), ...rest })),
  };
}

function more(count: number): string[] {
  return count > 0 ? [`And ${figure(count)} more, which --json lists.`] : [];
}

export function timelineParagraphs(chronicle: Chronicle): string[][] {
  const { when, communities, events, persistence, structure } = chronicle;
  const overview = facts({
    Network: networkLine(networkOf(chronicle)),
    Slices: `${figure(when.length)}, ${lifeText(chronicle)}`,
    Communities: figure(communities.length),
    Structure: structure === 'roles' && ROLES_FACT,
    Persistence: when.length > 1 && `${percent(persistence)} stay in their community from slice to slice`,
    Time: secondsSinceStart(),
  });
  const rows = communities
    .slice(0, MAX_ROWS)
    .map((own) => [
      String(own.label),
      own.titleOf(TITLE_WIDTH, clipped),
      lifeText(chronicle, own.spells),
      figure(own.size),
    ]);
  return [
    overview,
    [
      ...table([['Community', 'Title', 'Life', 'Mean size'], ...rows], 3),
      ...more(communities.length - MAX_ROWS),
    ],
    [
      events.length > 0 ? counted(events.length, 'event') : 'No community began, ended, split or merged.',
      ...largestEvents(chronicle, MAX_EVENTS).map((event) => eventText(chronicle, event)),
      ...more(events.length - MAX_EVENTS),
    ],
  ];
}
