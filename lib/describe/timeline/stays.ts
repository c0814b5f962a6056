// Who was in which community when. A sparse slice lacks many members, who are carried through their absence.

/** The nodes of one slice, as places among those of the timeline, with their labels. */
export interface Attendance {
  nodes: Uint32Array;
  labels: Int32Array;
}

/** The slices from `first` to `last`, both included. */
export interface Span {
  first: number;
  last: number;
}

/** A node's unbroken time in one community. */
export interface Stay extends Span {
  node: number;
  community: number;
}

/** Between two sightings of a node, this share of the gaps counts as usual. A longer gap means that it left. */
const USUAL_GAPS = 0.99;
/** Even where nodes are rarely absent, one that is back after so few slices has not left. */
const ALWAYS_BRIDGED = 2;

export const lengthOf = ({ first, last }: Span): number => last - first + 1;

/** By label: from the first slice with a member to the last. An unused label has none. */
function livesOf(slices: readonly Attendance[]): Map<number, Span> {
  const lives = new Map<number, Span>();
  for (const [slice, { labels }] of slices.entries())
    for (const label of new Set(labels))
      lives.set(label, { first: lives.get(label)?.first ?? slice, last: slice });
  return lives;
}

/** In slices. It is 0 where nodes are hardly ever absent. */
function longestUsualGap(slices: readonly Attendance[], nodeCount: number): number {
  const lastSeen = new Int32Array(nodeCount).fill(-1);
  const counts = new Float64Array(slices.length);
  for (const [slice, { nodes }] of slices.entries()) {
    for (const node of nodes) {
      if (lastSeen[node] >= 0) counts[slice - lastSeen[node] - 1]++;
      lastSeen[node] = slice;
    }
  }
  const wanted = USUAL_GAPS * counts.reduce((sum, count) => sum + count, 0);
  let [gap, covered] = [0, counts[0]];
  while (covered < wanted) covered += counts[++gap];
  return gap;
}

/** Each node's stays are in order of time, do not overlap, and lie within the lives of their communities. */
export function staysOf(slices: readonly Attendance[], nodeCount: number): Stay[] {
  const lives = livesOf(slices);
  const usual = longestUsualGap(slices, nodeCount);
  const lifeOf = (community: number): Span => lives.get(community) as Span;
  const stays: Stay[] = [];
  const latest = new Array<Stay | undefined>(nodeCount);
  const stayAt = (node: number, community: number, slice: number): Stay => {
    const [before, { first: birth }] = [latest[node], lifeOf(community)];
    if (!before) return { node, community, first: slice - birth <= usual ? birth : slice, last: slice };
    if (slice - before.last - 1 > Math.max(usual, ALWAYS_BRIDGED))
      return { node, community, first: slice, last: slice };
    if (before.community === community) return Object.assign(before, { last: slice });
    // One who missed a split or a merger moved with the others.
    const { last: end } = lifeOf(before.community);
    const first = birth > before.last ? birth : Math.min(slice, end + 1);
    before.last = Math.min(first - 1, end);
    return { node, community, first, last: slice };
  };
  for (const [slice, { nodes, labels }] of slices.entries()) {
    for (let at = 0; at < nodes.length; at++) {
      const stay = stayAt(nodes[at], labels[at], slice);
      if (stay !== latest[stay.node]) stays.push(stay);
      latest[stay.node] = stay;
    }
  }
  for (const stay of latest) {
    if (!stay) continue;
    const { last: end } = lifeOf(stay.community);
    if (end - stay.last <= usual) stay.last = end;
  }
  return stays;
}

/** The stretches of time that some stay covers, in order. */
export function spellsOf(stays: readonly Span[]): Span[] {
  const spells: Span[] = [];
  for (const { first, last } of stays.toSorted((a, b) => a.first - b.first)) {
    const latest = spells.at(-1);
    if (latest && first <= latest.last + 1) latest.last = Math.max(latest.last, last);
    else spells.push({ first, last });
  }
  return spells;
}
