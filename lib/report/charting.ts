// Makes the data that the explorer shows, small enough for one page.
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { layerHandlesOf } from '../graph/graph.js';
import { callNative } from '../native/invoke.js';
import { membershipsAt } from '../result/overlaps.js';
import { throwIfAborted } from '../run-options.js';
import { LEAST_STABLE } from '../stability/limit.js';
import {
  type AtlasData,
  type Community,
  PRECISION,
  SIDES,
  type Steps,
  type Titled,
  type Value,
} from './explorer/atlas.js';
import { type Edges, type Layout, layOut, MAX_DRAWN_NODES } from './layout.js';
import { outliersOf } from './members.js';
import { changedNodes, chartedChanges, type Moves } from './moves.js';
import { mostShared } from './overlaps.js';
import type { Summary } from './summary.js';
import type { Tier } from './tiers.js';
import { clipped, overlapFigure, shortShare } from './words.js';

/** With the figures and the scripts, this keeps a page under 10 MB. */
const MAX_PACKED_BYTES = 8e6;
/** More would not fit, even with short names. */
const MOST = {
  communities: MAX_DRAWN_NODES,
  nodes: 1_200_000,
  edges: 1_200_000,
  changes: 100_000,
  attributes: 8,
  marks: 4,
};
/** The rough size in bytes, once packed, of a node without its name, of a community and of an edge. */
const BYTES = { node: 1.6, community: 70, edge: 2.2 };
const MAX_TITLE = 120;
/** Names and values are cut at the second length only if the page has no room for the first. Ids never are. */
const MAX_TEXT = { roomy: 500, tight: 80 };
const SAMPLED_NAMES = 5000;
/** As many as a reader can take in on the first screen of a large graph. */
const MAX_OPENING = 60;

const rounded = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(4)));
const onGrid = (value: number): number => Math.round(value * PRECISION);

/** How many of the largest blocks each tier keeps, so that none lacks its parent. */
function keptCounts({ tiers }: Summary, limit: number): number[] {
  let needed = 0;
  return tiers.map(({ sizes, parents }) => {
    const count = Math.max(needed, Math.min(limit, sizes.length));
    needed = 1 + parents.subarray(0, count).reduce((a, b) => Math.max(a, b), 0);
    return count;
  });
}

function openingTier({ tiers, level }: Summary): number {
  let opening = level;
  while (tiers[opening].sizes.length > MAX_OPENING && tiers[opening + 1]?.sizes.length > 1) opening++;
  return opening;
}

/** The same share of each finest block, its most central first, whoever leads or bridges a community, and those `named` in the cards. */
function listedNodes(
  { graph, tiers }: Summary,
  counts: number[],
  share: number,
  named: number[],
): Uint32Array[] {
  const whole = tiers[0].sizes.slice(0, counts[0]).map((_, block) => tiers[0].membersOf(block));
  if (share === 1) return whole;
  const isNotable = new Uint8Array(graph.nodeCount);
  for (const node of named) isNotable[node] = 1;
  for (const [t, { leadersOf, bridgesOf }] of tiers.entries())
    for (let block = 0; block < counts[t]; block++)
      for (const node of leadersOf(block).concat(bridgesOf(block))) isNotable[node] = 1;
  return whole.map((members) =>
    members.filter((node, rank) => rank < members.length * share || isNotable[node]),
  );
}

/** For each listed node, the steps between the places of its targets, which pack better than the places. */
function steps(
  { source, target }: Edges,
  places: Int32Array,
  count: number,
  most: number,
  isDirected: boolean,
): Steps {
  const stride = Math.max(1, source.length / most);
  // One number for both ends and the direction lets a typed array do the sorting.
  const pairs = new Float64Array(Math.ceil(source.length / stride))
    .map((_, i) => {
      const [from, to] = [places[source[Math.floor(i * stride)]], places[target[Math.floor(i * stride)]]];
      return from >= 0 && to >= 0
        ? 2 * (Math.min(from, to) * count + Math.max(from, to)) + Number(from > to)
        : -1;
    })
    .sort();
  const edges = {
    counts: new Array<number>(count).fill(0),
    steps: [] as number[],
    back: isDirected ? ([] as number[]) : undefined,
  };
  let last = 0;
  for (const pair of pairs) {
    if (pair < 0) continue;
    const [from, to] = [Math.floor(pair / 2 / count), Math.floor(pair / 2) % count];
    edges.back?.push(pair % 2);
    edges.steps.push(to - (edges.counts[from]++ > 0 ? last : from));
    last = to;
  }
  return edges;
}

function overlapsOf({ overlaps }: Tier, label: number): Pick<Titled, 'memberCount' | 'overlaps'> {
  const own = overlaps?.describe(label);
  return {
    memberCount: own?.memberCount,
    overlaps: own?.overlaps.map((other) => [other.label, other.count]),
  };
}

function sharesOf(
  { shares, labels, tier }: Summary,
  nodes: number[],
): Pick<AtlasData, 'shares' | 'unplaced'> {
  if (!shares) return {};
  const rows = nodes.map((node) => membershipsAt(shares, node, labels[node]));
  const isUnplaced = (label: number): boolean => tier.blockOf(label) === undefined;
  const held = [...new Set(rows.flat().map(([label]) => label))].filter(isUnplaced).sort((a, b) => a - b);
  return {
    shares: rows.map((own) => (own.length > 1 ? own.map(([label, share]) => [label, shortShare(share)]) : 0)),
    unplaced: {
      count: [...new Set(shares.indices)].filter(isUnplaced).length,
      items: held.map((label) => ({
        label,
        title: clipped(tier.titleOfLabel(label), MAX_TITLE),
        ...overlapsOf(tier, label),
      })),
    },
  };
}

function stabilityOf({ stability }: Summary, label: number): Pick<Community, 'stability' | 'isUnstable'> {
  const overlap = stability?.communities[label];
  return overlap === undefined
    ? {}
    : { stability: Number(overlapFigure(overlap)), isUnstable: overlap < LEAST_STABLE };
}

function communitiesOf(
  summary: Summary,
  t: number,
  count: number,
  { discs }: Layout,
  places: Int32Array,
): Community[] {
  const { labels, sizes, parents, inside, total, ...tier } = summary.tiers[t];
  const [guessed, columns] = [summary.guesses, summary.sides].map((flags) => {
    const counts = new Uint32Array(sizes.length);
    flags?.forEach((flag, node) => {
      counts[tier.blocks[node]] += flag;
    });
    return counts;
  });
  // Weights are summed in another order than their total, which rounding must not make a difference.
  const hasFarther = (block: number): boolean =>
    tier.closestTo(block).reduce((sum, { weight }) => sum + weight, inside[block]) <
    total[block] * (1 - 1e-9);
  const placed = (nodes: number[], block: number): number[] => {
    const first = t === 0 ? places[tier.membersOf(block)[0]] : 0;
    return nodes.map((node) => places[node] - first).filter((place) => place >= 0);
  };
  return discs[t].slice(0, count).map(({ x, y, r }, block) => ({
    label: labels[block],
    title: tier.titleOf(block, MAX_TITLE),
    size: sizes[block],
    inner: shortShare(inside[block] / total[block] || 0),
    side: summary.sides && SIDES[columns[block] / sizes[block]],
    guessed: guessed[block] || undefined,
    hasFarther: hasFarther(block) || undefined,
    parent: parents[block],
    disc: [onGrid(x), onGrid(y), onGrid(r)],
    leaders: placed(tier.leadersOf(block), block),
    bridges: placed(tier.bridgesOf(block), block),
    closest: tier
      .closestTo(block)
      .filter((link) => link.block < count)
      .map(({ block: other, weight }) => [other, rounded(weight)]),
    marks: [
      ...tier.wordsOf(block).map((found) => ({ ...found, text: clipped(`${found.feature}: ${found.word}`) })),
      ...tier.marksOf(block),
    ]
      .slice(0, MOST.marks)
      .map(({ text, share, elsewhere }) => [text, shortShare(share), shortShare(elsewhere)]),
    ...(t === summary.level && overlapsOf(summary.tier, labels[block])),
    ...(t === summary.assessedLevel && stabilityOf(summary, labels[block])),
  }));
}

/** With `detail` below 1, that share of the nodes and edges, and no attributes. */
function atlasOf(
  summary: Summary,
  layout: Layout,
  edges: Edges | undefined,
  detail: number,
  textLength: number,
  moves?: Moves,
): Omit<AtlasData, 'opening'> {
  const {
    graph,
    handle,
    tiers,
    confidence,
    stability,
    nodeNames,
    doubts,
    shares,
    guesses,
    sides,
    outlierScores,
  } = summary;
  const { points } = layout;
  // As `detail` falls, nodes are dropped first. Communities are dropped only below a quarter, when little is
  // left of them but their leaders and bridges.
  const counts = keptCounts(summary, Math.ceil(MOST.communities * Math.min(1, 4 * detail)));
  const changed = Math.ceil(MOST.changes * detail);
  const named = [
    doubts?.nodes ?? [],
    outliersOf(summary),
    shares ? mostShared(shares.offsets) : [],
    moves ? changedNodes(moves).slice(0, changed) : [],
  ].flat();
  const listed = listedNodes(summary, counts, Math.min(1, MOST.nodes / graph.nodeCount) * detail, named);
  const nodes: number[] = [];
  const places = new Int32Array(graph.nodeCount).fill(-1);
  for (const members of listed) for (const node of members) places[node] = nodes.push(node) - 1;
  const degrees = callNative('degrees', { graph: handle });
  const attributes = summary.attributes.slice(0, points && detail === 1 ? MOST.attributes : 0);
  const kept = (value: Value): string | number =>
    Number.isFinite(value) ? (value as number) : clipped(value, textLength);
  const valueAt = ({ codes, values }: (typeof attributes)[number], node: number): Value => {
    const value = values[codes[node]] ?? '';
    return typeof value === 'boolean' ? value : kept(value);
  };
  const { ids } = graph;
  const names = nodes.map((node) => kept(nodeNames[node]));
  const ways = graph.directed ? callNative('directedDegrees', { graph: handle }) : undefined;
  const listedOf = (values: Float64Array): number[] => nodes.map((node) => rounded(values[node]));
  const [, negative] = layerHandlesOf(graph);
  const stepsOf = (own: Edges): Steps =>
    steps(own, places, nodes.length, MOST.edges * detail, graph.directed);
  return {
    nodeCount: graph.nodeCount,
    edgeCount: graph.edgeCount,
    isSigned: graph.signed,
    isWeighted: graph.weighted,
    own: summary.level,
    fitted: summary.fittedLevel,
    assessed: summary.assessedLevel,
    tiers: tiers.map(({ name, sizes }, t) => ({
      name,
      count: sizes.length,
      communities: communitiesOf(summary, t, counts[t], layout, places),
    })),
    listed: listed.map(({ length }) => length),
    names,
    ids: nodes.some((node, i) => names[i] !== ids[node]) ? nodes.map((node) => ids[node]) : undefined,
    degrees: listedOf(degrees),
    directed: ways && { in: listedOf(ways.in), out: listedOf(ways.out) },
    confidence: confidence && nodes.map((node) => shortShare(confidence[node])),
    stability: stability && nodes.map((node) => Math.round(100 * stability.nodes[node])),
    guesses: guesses?.includes(1) ? nodes.map((node) => guesses[node]) : undefined,
    sides: sides && nodes.map((node) => sides[node]),
    outlierScores: outlierScores && nodes.map((node) => Number(outlierScores[node].toFixed(3))),
    ...sharesOf(summary, nodes),
    changes: moves && chartedChanges(summary, moves, places, changed),
    attributeCount: summary.attributes.length,
    attributes: attributes.map((own) => [clipped(own.name), nodes.map((node) => valueAt(own, node))]),
    points: points && nodes.flatMap((node) => [onGrid(points[2 * node]), onGrid(points[2 * node + 1])]),
    edges: edges && stepsOf(edges),
    negative: edges && negative && stepsOf(callNative('edges', { graph: negative })),
  };
}

async function pack(value: unknown): Promise<string> {
  return (await promisify(gzip)(JSON.stringify(value), { level: 3 })).toString('base64');
}

/** Judged from a sample of the names, as packing all of them only to drop most would take seconds. */
async function likelyBytes({
  graph: { nodeCount, ids },
  nodeNames,
  tiers,
  nameOf,
}: Summary): Promise<{ nodes: number; communities: number }> {
  const sample = Array.from({ length: SAMPLED_NAMES }, (_, i) => {
    const node = (Math.imul(i, 0x9e3779b1) >>> 0) % nodeCount;
    return nameOf(node) + (nodeNames === ids ? '' : ids[node]);
  });
  const perNode = (await pack(sample)).length / SAMPLED_NAMES + BYTES.node;
  const communities = tiers.reduce((sum, { sizes }) => sum + Math.min(sizes.length, MOST.communities), 0);
  return { nodes: perNode * Math.min(nodeCount, MOST.nodes), communities: BYTES.community * communities };
}

/** The atlas, and for a page with scripts its JSON as gzip in base 64, in which no text can end an element. */
export async function chart(
  summary: Summary,
  { level, scripts = true }: { level?: number; scripts?: boolean },
  moves?: Moves,
): Promise<{ data: AtlasData; packed?: string }> {
  const { nodeCount, edgeCount } = summary.graph;
  const isDrawn = nodeCount <= MAX_DRAWN_NODES;
  const likely = await likelyBytes(summary);
  const room = Math.max(MAX_PACKED_BYTES - likely.communities, MAX_PACKED_BYTES / 4);
  // A graph too large to draw has its edges only if all fit, beside all its nodes.
  const hasEdges =
    isDrawn || (scripts && edgeCount <= MOST.edges && likely.nodes + BYTES.edge * edgeCount <= room);
  const edges = hasEdges ? callNative('edges', { graph: summary.handle }) : undefined;
  const opening = isDrawn || level !== undefined ? summary.level : openingTier(summary);
  const counts = keptCounts(summary, MOST.communities);
  const layout = await layOut(summary, counts, opening, isDrawn ? edges : undefined);
  let detail = isDrawn ? 1 : Math.min(1, room / likely.nodes);
  for (let textLength = isDrawn ? MAX_TEXT.roomy : MAX_TEXT.tight; ; textLength = MAX_TEXT.tight) {
    const data = { ...atlasOf(summary, layout, edges, detail, textLength, moves), opening };
    if (!scripts) return { data };
    const packed = await pack(data);
    throwIfAborted(summary.run.signal);
    if (packed.length <= MAX_PACKED_BYTES || detail * MOST.communities < 1) return { data, packed };
    // The communities do not shrink with the nodes, so the cut must exceed the excess.
    if (textLength === MAX_TEXT.tight) detail *= 0.9 * (MAX_PACKED_BYTES / packed.length) ** 2;
  }
}
