// Makes the data that the explorer shows, small enough for one page.
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { callNative } from '../native/invoke.js';
import { membershipsAt } from '../result/overlaps.js';
import { throwIfAborted } from '../run-options.js';
import { type AtlasData, type Community, type Other, PRECISION } from './explorer/atlas.js';
import { type Edges, type Layout, layOut, MAX_DRAWN_NODES } from './layout.js';
import type { Summary } from './summary.js';
import type { Tier } from './tiers.js';
import { clipped } from './words.js';

/** With the figures and the scripts, this keeps a page under 10 MB. */
const MAX_PACKED_BYTES = 8e6;
/** More would not fit, even with short names. */
const MOST = { communities: MAX_DRAWN_NODES, nodes: 1_200_000, edges: 1_200_000, attributes: 8, marks: 4 };
/** The rough size in bytes, once packed, of a node without its name, of a community and of an edge. */
const BYTES = { node: 1.6, community: 70, edge: 2.2 };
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

/** The same share of each finest block, its most central first, and whoever leads or bridges a community. */
function listedNodes({ graph, tiers }: Summary, counts: number[], share: number): Uint32Array[] {
  const whole = tiers[0].sizes.slice(0, counts[0]).map((_, block) => tiers[0].membersOf(block));
  if (share === 1) return whole;
  const isNotable = new Uint8Array(graph.nodeCount);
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
): AtlasData['edges'] {
  const stride = Math.max(1, source.length / most);
  // One number for both ends lets a typed array do the sorting.
  const pairs = new Float64Array(Math.ceil(source.length / stride))
    .map((_, i) => {
      const [from, to] = [places[source[Math.floor(i * stride)]], places[target[Math.floor(i * stride)]]];
      return from >= 0 && to >= 0 ? Math.min(from, to) * count + Math.max(from, to) : -1;
    })
    .sort();
  const edges = { counts: new Array<number>(count).fill(0), steps: [] as number[] };
  let last = 0;
  for (const pair of pairs) {
    if (pair < 0) continue;
    const [from, to] = [Math.floor(pair / count), pair % count];
    edges.steps.push(to - (edges.counts[from]++ > 0 ? last : from));
    last = to;
  }
  return edges;
}

/** The tier lists its first `count` blocks. */
function otherOf({ blockOf, titleOfLabel }: Tier, count: number, label: number): Other {
  const block = blockOf(label) ?? count;
  return block < count ? block : clipped(titleOfLabel(label));
}

function overlapsOf(tier: Tier, count: number, block: number): Pick<Community, 'memberCount' | 'overlaps'> {
  const { memberCount, overlaps } = tier.overlaps?.describe(tier.labels[block]) ?? {};
  return {
    memberCount,
    overlaps: overlaps?.map((other) => [otherOf(tier, count, other.label), other.count]),
  };
}

function sharesOf({ shares, labels, tier }: Summary, count: number, nodes: number[]): AtlasData['shares'] {
  return (
    shares &&
    nodes.map((node) => {
      const own = membershipsAt(shares, node, labels[node]);
      return own.length > 1
        ? own.map(([label, share]) => [otherOf(tier, count, label), Math.round(100 * share)])
        : 0;
    })
  );
}

function communitiesOf(
  summary: Summary,
  t: number,
  count: number,
  { discs }: Layout,
  places: Int32Array,
): Community[] {
  const { labels, sizes, parents, inside, total, ...tier } = summary.tiers[t];
  const placed = (nodes: number[], block: number): number[] => {
    const first = t === 0 ? places[tier.membersOf(block)[0]] : 0;
    return nodes.map((node) => places[node] - first).filter((place) => place >= 0);
  };
  return discs[t].slice(0, count).map(({ x, y, r }, block) => ({
    label: labels[block],
    title: tier.titleOf(block, 120),
    size: sizes[block],
    inner: Math.round((1e4 * inside[block]) / total[block] || 0) / 1e4,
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
      .map(({ text, share, elsewhere }) => [text, rounded(share), rounded(elsewhere)]),
    ...overlapsOf(summary.tiers[t], count, block),
  }));
}

/** With `detail` below 1, that share of the nodes and edges, and no attributes. */
function atlasOf(
  summary: Summary,
  layout: Layout,
  edges: Edges | undefined,
  detail: number,
): Omit<AtlasData, 'opening'> {
  const { graph, handle, tiers, confidence, nameOf, nodeNames } = summary;
  const { points } = layout;
  // As `detail` falls, nodes are dropped first. Communities are dropped only below a quarter, when little is
  // left of them but their leaders and bridges.
  const counts = keptCounts(summary, Math.ceil(MOST.communities * Math.min(1, 4 * detail)));
  const listed = listedNodes(summary, counts, Math.min(1, MOST.nodes / graph.nodeCount) * detail);
  const nodes: number[] = [];
  const places = new Int32Array(graph.nodeCount).fill(-1);
  for (const members of listed) for (const node of members) places[node] = nodes.push(node) - 1;
  const degrees = callNative('degrees', { graph: handle });
  const attributes = summary.attributes.slice(0, points && detail === 1 ? MOST.attributes : 0);
  const valueAt = ({ codes, values }: (typeof attributes)[number], node: number): string =>
    clipped(values[codes[node]] ?? '');
  return {
    nodeCount: graph.nodeCount,
    edgeCount: edges?.source.length ?? graph.edgeCount,
    isSigned: graph.signed,
    isWeighted: graph.weighted,
    own: summary.level,
    tiers: tiers.map(({ name, sizes }, t) => ({
      name,
      count: sizes.length,
      communities: communitiesOf(summary, t, counts[t], layout, places),
    })),
    listed: listed.map(({ length }) => length),
    names: nodes.map((node) =>
      typeof nodeNames[node] === 'number' ? (nodeNames[node] as number) : nameOf(node),
    ),
    ids: points && nodeNames !== graph.ids ? nodes.map((node) => clipped(graph.ids[node])) : undefined,
    degrees: nodes.map((node) => rounded(degrees[node])),
    confidence: confidence && nodes.map((node) => Math.floor(100 * confidence[node])),
    shares: sharesOf(summary, counts[summary.level], nodes),
    attributes: attributes.map((own) => [clipped(own.name), nodes.map((node) => valueAt(own, node))]),
    points: points && nodes.flatMap((node) => [onGrid(points[2 * node]), onGrid(points[2 * node + 1])]),
    edges: edges && steps(edges, places, nodes.length, MOST.edges * detail),
  };
}

async function pack(value: unknown): Promise<string> {
  return (await promisify(gzip)(JSON.stringify(value), { level: 3 })).toString('base64');
}

/** Judged from a sample of the names, as packing all of them only to drop most would take seconds. */
async function likelyBytes({
  graph: { nodeCount },
  tiers,
  nameOf,
}: Summary): Promise<{ nodes: number; communities: number }> {
  const sample = Array.from({ length: SAMPLED_NAMES }, (_, i) =>
    nameOf((Math.imul(i, 0x9e3779b1) >>> 0) % nodeCount),
  );
  const perNode = (await pack(sample)).length / SAMPLED_NAMES + BYTES.node;
  const communities = tiers.reduce((sum, { sizes }) => sum + Math.min(sizes.length, MOST.communities), 0);
  return { nodes: perNode * Math.min(nodeCount, MOST.nodes), communities: BYTES.community * communities };
}

/** The atlas, and for a page with scripts its JSON as gzip in base 64, in which no text can end an element. */
export async function chart(
  summary: Summary,
  { level, scripts = true }: { level?: number; scripts?: boolean },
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
  for (;;) {
    const data = { ...atlasOf(summary, layout, edges, detail), opening };
    if (!scripts) return { data };
    const packed = await pack(data);
    throwIfAborted(summary.run.signal);
    if (packed.length <= MAX_PACKED_BYTES || detail * MOST.communities < 1) return { data, packed };
    // The communities do not shrink with the nodes, so the cut must exceed the excess.
    detail *= 0.9 * (MAX_PACKED_BYTES / packed.length) ** 2;
  }
}
