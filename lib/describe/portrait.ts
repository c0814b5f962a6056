// One partition, measured. Descriptions are made on demand, as a page shows few of a million communities.

import { invalid } from '../errors.js';
import type { MarkingWord } from '../fit/types.js';
import { type Graph, layerHandlesOf } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import type { AnyAttribute, NodeId } from '../graph/types.js';
import type { SparseRows } from '../native/fit-calls.js';
import type { GraphHandle } from '../native/graph-calls.js';
import { runNative } from '../native/invoke.js';
import type { BlockProfiles } from '../native/report-calls.js';
import { type RunOptions, runOptionsOf } from '../run-options.js';
import {
  type CodedAttribute,
  captionOf,
  categoryMarks,
  codedAttributes,
  type ExplainedAttribute,
  explained,
} from './attributes.js';
import { LISTED, listOf, type OverlapPortrait, portrayOverlaps } from './overlaps.js';
import { byLeaders, byWords, type Clip, contrastOf, distinctTitles, numbered, titler } from './titles.js';
import type {
  AttributeDescription,
  CommunityDescription,
  DescribeOptions,
  Description,
  Mark,
} from './types.js';

/** What the levels of one result share. */
export interface Subject {
  graph: Graph;
  /** Of a signed graph, the positive edges. */
  handle: GraphHandle;
  nodeNames: readonly (NodeId | boolean)[];
  attributes: CodedAttribute[];
  run: RunOptions;
}

/** Its blocks are the communities that have nodes, numbered from 0 by falling size. */
export interface Portrait extends Pick<BlockProfiles, 'inside' | 'total'> {
  /** Each node's block. */
  blocks: Int32Array;
  /** Each block's number in the labels. */
  labels: number[];
  sizes: number[];
  attributes: AttributeDescription[];
  /** The most central first: five of them, or all if the portrait was asked to rank all. */
  membersOf(block: number): Uint32Array;
  leadersOf(block: number): number[];
  bridgesOf(block: number): number[];
  closestTo(block: number): { block: number; weight: number }[];
  marksOf(block: number): Mark[];
  /** Of the features that are words, clearest first. */
  wordsOf(block: number): MarkingWord[];
  /** No other block has it, even at this many characters. */
  titleOf(block: number, limit?: number, clip?: Clip): string;
  /** Present if communities may overlap. A label then has no block if it is no node's main community. */
  overlaps?: OverlapPortrait;
  blockOf(label: number): number | undefined;
  titleOfLabel(label: number): string;
  describe(block: number): CommunityDescription;
  describeAll(): Description;
}

export function subjectOf(graph: Graph, options: DescribeOptions): Subject {
  const { nodeLabel } = options;
  if (nodeLabel !== undefined && !graph.attributeNames.includes(nodeLabel))
    throw invalid('nodeLabel', 'the name of a node attribute', nodeLabel);
  const known = namesOf(graph);
  const nodeNames =
    nodeLabel === undefined
      ? known
      : graph.attribute<AnyAttribute>(nodeLabel).map((name, node) => captionOf(name) ?? known[node]);
  return {
    graph,
    handle: layerHandlesOf(graph)[0],
    nodeNames,
    attributes: codedAttributes(graph),
    run: runOptionsOf(options),
  };
}

export async function portray(
  { graph, handle, nodeNames, attributes, run }: Subject,
  partition: {
    labels: Int32Array;
    names?: readonly (string | null)[];
    words?: MarkingWord[][];
    k?: number;
    shares?: SparseRows;
  },
  ranksAll = false,
): Promise<Portrait> {
  const ranked = ranksAll ? graph.nodeCount : LISTED;
  const profiles = await runNative(
    'profileBlocks',
    { graph: handle, labels: partition.labels, ranked, listed: LISTED },
    run,
  );
  const { blocks, inside, total, members, bridges, closest, closestWeights } = profiles;
  const [labels, sizes] = [Array.from(profiles.labels), Array.from(profiles.sizes)];
  const explanations: ExplainedAttribute[] = [];
  for (const attribute of attributes) explanations.push(await explained(attribute, blocks, sizes, run));
  explanations.sort((a, b) => b.row.score - a.row.score);

  const starts = [0];
  for (const [block, size] of sizes.entries()) starts.push(starts[block] + size);
  const nameOf = (node: number): string => String(nodeNames[node]);
  const membersOf: Portrait['membersOf'] = (block) => members.subarray(starts[block], starts[block + 1]);
  const leadersOf = (block: number, count = LISTED): number[] =>
    Array.from({ length: Math.min(count, sizes[block]) }, (_, rank) => members[starts[block] + rank]);
  const bridgesOf: Portrait['bridgesOf'] = (block) => listOf(bridges, block);
  const closestTo: Portrait['closestTo'] = (block) =>
    listOf(closest, block).map((other, i) => ({ block: other, weight: closestWeights[block * LISTED + i] }));
  const foundFor = (block: number): MarkingWord[] => partition.words?.[labels[block]] ?? [];
  const wordsOf: Portrait['wordsOf'] = (block) => foundFor(block).filter(({ kind }) => kind === 'words');
  const marks = (explanations.length > 0 || partition.words ? sizes : []).map((_, block) =>
    explanations
      .flatMap(({ markOf }) => markOf(block) ?? [])
      .concat(categoryMarks(foundFor(block), graph.attributeNames))
      .sort((a, b) => contrastOf(b) - contrastOf(a)),
  );
  const marksOf: Portrait['marksOf'] = (block) => marks[block] ?? [];
  const madeTitle = titler(marks, (block, count) => leadersOf(block, count).map(nameOf));
  const givenName = (block: number): string | null | undefined => partition.names?.[labels[block]];
  let fullTitles: string[] | undefined;
  const titlesByLimit = new Map<string, string[]>();
  const titleOf: Portrait['titleOf'] = (block, limit = Infinity, clip) => {
    fullTitles ??= sizes.map((_, own) => givenName(own) || byWords(wordsOf(own)) || madeTitle(own));
    const key = `${limit} ${clip ? 'columns' : 'characters'}`;
    const titles =
      titlesByLimit.get(key) ??
      distinctTitles(fullTitles, labels, (own) => Boolean(givenName(own)), limit, clip);
    titlesByLimit.set(key, titles);
    return titles[block];
  };
  const overlaps =
    partition.shares && (await portrayOverlaps(handle, partition.shares, partition.k ?? 0, run));
  let blocksByLabel: Map<number, number> | undefined;
  const blockOf: Portrait['blockOf'] = (label) => {
    blocksByLabel ??= new Map(labels.map((own, block) => [own, block]));
    return blocksByLabel.get(label);
  };
  const titleOfLabel: Portrait['titleOfLabel'] = (label) => {
    const block = blockOf(label);
    if (block !== undefined) return titleOf(block);
    // This is no node's main community. Its leaders may also give their names to their own main communities,
    // so its number is added to the title.
    return (
      partition.names?.[label] ||
      numbered(byLeaders(overlaps?.leadersOf(label).slice(0, 3).map(nameOf) ?? []), label)
    );
  };
  const withoutBlocks = (): CommunityDescription[] =>
    Array.from({ length: overlaps?.k ?? 0 }, (_, label) => ({
      label,
      leaders: overlaps?.leadersOf(label) ?? [],
    }))
      .filter(({ label, leaders }) => blockOf(label) === undefined && leaders.length > 0)
      .map(({ label, leaders }) => ({
        label,
        title: titleOfLabel(label),
        size: 0,
        innerShare: 0,
        leaders: leaders.map((node) => graph.ids[node]),
        leaderNames: leaders.map(nameOf),
        bridges: [],
        bridgeNames: [],
        closest: [],
        marks: [],
        ...overlaps?.describe(label),
      }));
  const describe: Portrait['describe'] = (block) => ({
    label: labels[block],
    title: titleOf(block),
    size: sizes[block],
    innerShare: inside[block] / total[block] || 0,
    leaders: leadersOf(block).map((node) => graph.ids[node]),
    leaderNames: leadersOf(block).map(nameOf),
    bridges: bridgesOf(block).map((node) => graph.ids[node]),
    bridgeNames: bridgesOf(block).map(nameOf),
    closest: closestTo(block).map(({ block: other, weight }) => ({
      label: labels[other],
      weight,
      share: weight / total[block],
    })),
    marks: marksOf(block),
    ...(partition.words && { words: wordsOf(block) }),
    ...overlaps?.describe(labels[block]),
  });
  const rows = explanations.map(({ row }) => row);
  return {
    blocks,
    labels,
    sizes,
    inside,
    total,
    attributes: rows,
    membersOf,
    leadersOf,
    bridgesOf,
    closestTo,
    marksOf,
    wordsOf,
    titleOf,
    overlaps,
    blockOf,
    titleOfLabel,
    describe,
    describeAll: () => ({
      communities: sizes
        .map((_, block) => describe(block))
        .concat(withoutBlocks())
        .sort((a, b) => a.label - b.label),
      attributes: rows,
    }),
  };
}
