import {
  type Chronicle,
  chronicleOf,
  type LastingCommunity,
  lifeText,
} from '../../describe/timeline/chronicle.js';
import { eventSentence, largestEvents } from '../../describe/timeline/events.js';
import { counted } from '../../graph/builders.js';
import type { Graph } from '../../graph/graph.js';
import { checkOptions } from '../../run-options.js';
import type { TimelineData, TimelineEvent } from '../../timeline/types.js';
import { checkReportOptions } from '../check.js';
import { swatch } from '../explorer/colours.js';
import { card, type Html, html, table } from '../html.js';
import { type Fact, heading, notesCard, ROLES } from '../overview.js';
import { page } from '../page.js';
import type { TimelineReportOptions } from '../types.js';
import { clipped, communities, figure, percent, TITLE_LENGTH } from '../words.js';
import { alluvialCard } from './alluvial.js';
import { TIMELINE_STYLE } from './style.js';

/** More marks would hide the bands. */
const MAX_EVENTS = 50;
/** Nobody reads further, and the labels have them all. */
const MAX_ROWS = 100;
/** Five such names fit on two lines of the table. */
const MAX_NAME_LENGTH = 28;

const mention = ({ rank, titleOf }: LastingCommunity): Html =>
  html`<b class="mention">${swatch(rank)}<bdi>${titleOf(TITLE_LENGTH)}</bdi></b>`;

function overview(title: string, chronicle: Chronicle): Html {
  const { when, nodeCount, edgeCount, events, persistence, structure, warnings } = chronicle;
  const count = chronicle.communities.length;
  const hasSteps = when.length > 1;
  const sentence = [
    `${communities(count)} among ${counted(nodeCount, 'node')}, in ${counted(when.length, 'slice')}`,
    ` (${lifeText(chronicle)}).`,
    hasSteps &&
      ` From one slice to the next, a node stays in its community with a chance of ${percent(persistence)}.`,
    structure === 'roles' && ROLES,
  ];
  const facts: Fact[] = [
    ['Slices', when.length],
    ['Nodes', nodeCount],
    ['Edges', edgeCount],
    ['Communities', count],
    ['Events', events.length],
    ['Persistence', hasSteps ? percent(persistence) : undefined],
  ];
  return heading(title, sentence, facts, warnings);
}

function eventsCard(chronicle: Chronicle, events: readonly TimelineEvent[]): Html {
  if (events.length === 0) return card('Events', 'No community began, ended, split or merged.', '', true);
  const items = events.map(
    (event, i) =>
      html`<li id="event-${i + 1}"><span class="pin">${i + 1}</span><span>${eventSentence(chronicle, event, mention)}</span></li>`,
  );
  const all = chronicle.events.length;
  const caption = [
    'The diagram marks them by number, where it has their bands. Counts are of the nodes that were seen at the time.',
    all > events.length && ` These are the largest ${events.length} of ${figure(all)} events.`,
  ];
  return card('Events', caption, html`<ol class="events">${items}</ol>`, true);
}

function communitiesCard(chronicle: Chronicle): Html | undefined {
  const all = chronicle.communities;
  if (all.length === 0) return undefined;
  const rows = all
    .slice(0, MAX_ROWS)
    .map((own) => [
      html`${mention(own)} <small>no.&nbsp;${own.label}</small>`,
      html`<bdi>${lifeText(chronicle, own.spells)}</bdi>`,
      figure(own.size),
      figure(own.memberCount),
      html`<bdi class="examples">${own.leaderNames.map((name) => clipped(name, MAX_NAME_LENGTH)).join(', ')}</bdi>`,
    ]);
  const caption = [
    'The size is the mean over a community’s life. Titles describe the members who stayed longest.',
    all.length > rows.length &&
      ` These are the ${rows.length} largest and longest-lived of ${figure(all.length)}.`,
  ];
  const header = ['Community', 'Life', 'Size', 'Members ever', 'Best-linked members'];
  return card('Communities', caption, html`<div class="lives">${table(header, rows)}</div>`, true);
}

/** The page has no script. */
export async function renderTimelineReport(
  graphs: readonly Graph[],
  timeline: TimelineData,
  options: TimelineReportOptions,
): Promise<string> {
  checkOptions(options, ['title', 'nodeLabel', 'scripts']);
  checkReportOptions(options);
  const chronicle = await chronicleOf(graphs, timeline, options);
  const events = largestEvents(chronicle, MAX_EVENTS);
  const cards = [
    alluvialCard(chronicle, events),
    eventsCard(chronicle, events),
    communitiesCard(chronicle),
    notesCard([...new Set(chronicle.graphs.flatMap(({ notes }) => notes))]),
  ];
  const { title = 'Timeline' } = options;
  const body = html`${overview(title, chronicle)}<div class="cards">\n${cards}</div>`;
  return page(title, body, undefined, TIMELINE_STYLE);
}
