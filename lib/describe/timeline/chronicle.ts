// What the communities of a timeline are, for the report and the terminal.

import { BlockfitError, invalid } from '../../errors.js';
import { counted } from '../../graph/builders.js';
import { Graph } from '../../graph/graph.js';
import { nodesOfAll } from '../../graph/shared-nodes.js';
import { areSameIds } from '../../result/own-ids.js';
import { snapshotFields } from '../../snapshot.js';
import { checkTimeline } from '../../timeline/check.js';
import type { TimelineData } from '../../timeline/types.js';
import type { Clip } from '../titles.js';
import type { DescribeOptions } from '../types.js';
import { portrayRegulars } from './regulars.js';
import { lengthOf, type Span, type Stay, spellsOf, staysOf } from './stays.js';
import { type SliceTime, sliceTimes } from './times.js';

export interface LastingCommunity {
  label: number;
  /** When it has members. It may stop and come back. */
  spells: Span[];
  /** Its place in `communities`, which gives its colour. */
  rank: number;
  /** Its mean number of members over its life, with those who were only absent. */
  size: number;
  /** All who were ever members. */
  memberCount: number;
  leaderNames: string[];
  /** No other has it, even at this many characters. */
  titleOf(limit?: number, clip?: Clip): string;
}

const SHOWN_FIELDS = ['times', 'events', 'structure', 'persistence', 'warnings'] as const;

export interface Chronicle extends Pick<TimelineData, (typeof SHOWN_FIELDS)[number]> {
  graphs: readonly Graph[];
  nodeCount: number;
  /** Summed over the slices. */
  edgeCount: number;
  when: SliceTime[];
  stays: Stay[];
  /** Those that ever have members, by falling size times length of life. */
  communities: LastingCommunity[];
  byLabel: Map<number, LastingCommunity>;
}

function checkedGraphs(given: unknown, { slices }: TimelineData): Graph[] {
  if (!Array.isArray(given) || given.length !== slices.length)
    throw invalid('slices', `the array of graphs that was fitted, of length ${slices.length}`, given);
  return Array.from(given, (graph, i) => {
    if (!(graph instanceof Graph)) throw invalid(`slices[${i}]`, 'a Graph', graph);
    if (areSameIds(graph.ids, slices[i].ids)) return graph;
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `slices[${i}] and timeline.slices[${i}] have different nodes; pass the graphs that were fitted`,
    );
  });
}

interface Measures extends Pick<LastingCommunity, 'label' | 'spells' | 'size' | 'memberCount'> {
  /** The slices that its members spent there, in all. */
  total: number;
  /** As many as its size, of those who stayed longest. Those who only passed through would blur its title. */
  regulars: number[];
}

const totalLength = (spans: readonly Span[]): number => spans.reduce((sum, span) => sum + lengthOf(span), 0);

/** From the stays in one community. */
function measuresOf(stays: readonly Stay[]): Measures {
  const tenures = new Map<number, number>();
  for (const stay of stays) tenures.set(stay.node, (tenures.get(stay.node) ?? 0) + lengthOf(stay));
  const [spells, total] = [spellsOf(stays), totalLength(stays)];
  const size = Math.round(total / totalLength(spells));
  const longest = [...tenures].sort((a, b) => b[1] - a[1]).slice(0, size);
  const regulars = longest.map(([node]) => node);
  return { label: stays[0].community, spells, size, memberCount: tenures.size, total, regulars };
}

/** It takes what it needs of the timeline before it returns. */
export async function chronicleOf(
  given: readonly Graph[],
  timeline: TimelineData,
  options: DescribeOptions,
): Promise<Chronicle> {
  checkTimeline(timeline);
  const graphs = checkedGraphs(given, timeline);
  const { nodeLabel } = options;
  if (nodeLabel !== undefined && !graphs.some(({ attributeNames }) => attributeNames.includes(nodeLabel)))
    throw invalid('nodeLabel', 'the name of a node attribute', nodeLabel);
  const shown = snapshotFields(timeline, SHOWN_FIELDS);
  const labels = timeline.slices.map((slice) => new Int32Array(slice.labels));
  const { nodeCount, places } = await nodesOfAll(graphs, options);
  const slices = places.map((nodes, i) => ({ nodes, labels: labels[i] }));
  const stays = staysOf(slices, nodeCount);
  const byCommunity: Stay[][] = [];
  for (const stay of stays) {
    byCommunity[stay.community] ??= [];
    byCommunity[stay.community].push(stay);
  }
  const measured = Object.values(byCommunity)
    .map(measuresOf)
    .sort((a, b) => b.total - a.total);
  const regulars = new Map(measured.map(({ label, regulars: own }) => [label, own]));
  const portrait = await portrayRegulars(graphs, slices, regulars, options);
  const communities = measured.map(({ label, spells, size, memberCount }, rank): LastingCommunity => {
    const block = portrait.blockOf(label) as number;
    const titleOf = (limit?: number, clip?: Clip): string => portrait.titleOf(block, limit, clip);
    return { label, rank, spells, size, memberCount, leaderNames: portrait.leaderNamesOf(block), titleOf };
  });
  // A window's end is of no use once the fit was given other times.
  const ends = graphs.map(({ time, endTime }, i) => (time === shown.times[i] ? endTime : undefined));
  return {
    ...shown,
    graphs,
    nodeCount,
    edgeCount: graphs.reduce((sum, { edgeCount }) => sum + edgeCount, 0),
    when: sliceTimes(shown.times, ends),
    stays,
    communities,
    byLabel: new Map(communities.map((community) => [community.label, community])),
  };
}

/** Such as '4 Mar 2024 to 8 Apr 2024, with 1 break'. By default, of the whole timeline. */
export function lifeText(
  { when }: Chronicle,
  spells: Span[] = [{ first: 0, last: when.length - 1 }],
): string {
  const [{ first }, { last }] = [spells[0], spells[spells.length - 1]];
  const breaks = spells.length > 1 ? `, with ${counted(spells.length - 1, 'break')}` : '';
  return first === last ? when[first].name : `${when[first].name} to ${when[last].name}${breaks}`;
}
