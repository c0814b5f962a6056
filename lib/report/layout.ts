// Where communities and nodes go on the map. A node takes up the area of a disc of radius 1.
import { setImmediate } from 'node:timers/promises';
import type * as D3 from 'd3';
import { runNative } from '../native/invoke.js';
import { type RunOptions, throwIfAborted } from '../run-options.js';
import type { Summary } from './summary.js';
import { siblingsOf, type Tier } from './tiers.js';
import { loadD3 } from './umd.js';

export const MAX_DRAWN_NODES = 50_000;
/**
 * A force layout costs about half a millisecond a body. Above these sizes it is skipped: communities are only
 * packed, and nodes keep their first positions within their community's disc.
 */
const MAX_FORCED = { blocks: 600, nodes: 1000, edges: 10_000 };
const TICKS = 90;

export interface Disc {
  x: number;
  y: number;
  r: number;
}

export interface Layout {
  /** For each tier, those of its largest blocks. */
  discs: Disc[][];
  /** x and y of each node, if they are few enough to draw. */
  points?: Float64Array;
}

export interface Edges {
  source: Uint32Array;
  target: Uint32Array;
}

interface Spring {
  source: number;
  target: number;
  strength: number;
}

/** d3-force has a fixed seed, so a layout repeats. */
async function settle(
  simulation: D3.Simulation<Disc, undefined>,
  run: RunOptions,
  beforeTick?: (progress: number) => void,
): Promise<void> {
  simulation.stop().alphaDecay(1 - 0.005 ** (1 / TICKS));
  for (let tick = 0; tick < TICKS; tick++) {
    beforeTick?.(tick / TICKS);
    simulation.tick();
    if (tick % 10 > 0) continue;
    await setImmediate();
    throwIfAborted(run.signal);
  }
}

/** Draws linked siblings together. They may pass through each other at first. */
async function attract(
  d3: typeof D3,
  tier: Tier,
  blocks: number[],
  bodies: Disc[],
  run: RunOptions,
): Promise<void> {
  const springs = blocks.flatMap((block, source): Spring[] => {
    const links = tier.closestTo(block);
    return links
      .map(({ block: other, weight }) => ({
        source,
        target: blocks.indexOf(other),
        strength: 0.4 * (weight / links[0].weight) ** 2,
      }))
      .filter(({ target }) => target >= 0);
  });
  const lengths = springs.map(({ source, target }) => bodies[source].r + bodies[target].r);
  const collide = d3.forceCollide<Disc>(({ r }) => r).iterations(2);
  const links = d3
    .forceLink<Disc, Spring>(springs)
    .distance((_, i) => lengths[i])
    .strength(({ strength }) => strength);
  const simulation = d3
    .forceSimulation(bodies)
    .force('link', links)
    .force('x', d3.forceX().strength(0.06))
    .force('y', d3.forceY().strength(0.08))
    .force('collide', collide);
  await settle(simulation, run, (progress) => collide.strength(Math.min(1, 0.03 + 4 * progress ** 2)));
  separate(bodies);
}

/** Forces leave a crowd overlapping. From the centre out, each body slides outwards until it is clear. */
function separate(bodies: Disc[]): void {
  const reachOf = ({ x, y }: Disc): number => Math.hypot(x, y);
  const placed: Disc[] = [];
  for (const body of bodies.toSorted((a, b) => reachOf(a) - reachOf(b))) {
    const angle = Math.atan2(body.y, body.x);
    const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
    const blocked = placed.flatMap(({ x, y, r }) => {
      const half = Math.sqrt((r + body.r) ** 2 - (x * dy - y * dx) ** 2);
      return half > 0 ? [[x * dx + y * dy - half, x * dx + y * dy + half]] : [];
    });
    let reach = reachOf(body);
    for (const [from, to] of blocked.sort((a, b) => a[0] - b[0])) if (from < reach && reach < to) reach = to;
    placed.push(Object.assign(body, { x: reach * dx, y: reach * dy }));
  }
}

/** Packs each set of siblings into the disc of their parent, from the finest tier up. */
async function nestedDiscs(d3: typeof D3, { tiers, run }: Summary, counts: number[]): Promise<Disc[][]> {
  const ownRadii = (tier: number): number[] => tiers[tier]?.sizes.slice(0, counts[tier]).map(Math.sqrt) ?? [];
  const discs: Disc[][] = [];
  let radii = ownRadii(0);
  for (const [t, tier] of tiers.entries()) {
    run.onProgress?.({ stage: 'layout', done: t, total: tiers.length });
    throwIfAborted(run.signal);
    const own = radii.map((r) => ({ x: 0, y: 0, r }));
    radii = ownRadii(t + 1);
    for (const [parent, blocks] of siblingsOf(tier.parents.subarray(0, own.length)).entries()) {
      if (!blocks) continue;
      // The gap between siblings shows where one ends.
      const bodies = d3.packSiblings(blocks.map((block) => ({ x: 0, y: 0, r: 1.04 * own[block].r + 0.5 })));
      if (blocks.length > 3 && own.length <= MAX_FORCED.blocks) await attract(d3, tier, blocks, bodies, run);
      const { x, y, r } = d3.packEnclose(bodies);
      for (const [i, block] of blocks.entries())
        Object.assign(own[block], { x: bodies[i].x - x, y: bodies[i].y - y });
      radii[parent] = blocks.length > 1 ? r : own[blocks[0]].r;
    }
    discs.push(own);
  }
  for (let t = tiers.length - 2; t >= 0; t--) {
    for (const [block, disc] of discs[t].entries()) {
      const parent = discs[t + 1][tiers[t].parents[block]];
      disc.x += parent.x;
      disc.y += parent.y;
    }
  }
  return discs;
}

/** Moves the nodes of a small graph from their first positions by a force layout, so that its shape shows. */
async function relaxed(
  d3: typeof D3,
  { tiers, tier, run }: Summary,
  points: Float64Array,
  { source, target }: Edges,
): Promise<Layout> {
  const { blocks } = tier;
  // d3's forces assume distances of tens of pixels.
  const unit = 12;
  const bodies = Array.from(blocks, (_, i) => ({
    x: unit * points[2 * i],
    y: unit * points[2 * i + 1],
    r: unit,
  }));
  const seats = bodies.map(({ x, y }) => ({ x, y }));
  const counts = new Uint32Array(bodies.length);
  for (const ends of [source, target]) for (const node of ends) counts[node]++;
  const springs = Array.from(source, (from, i): Spring => {
    const pull = blocks[from] === blocks[target[i]] ? 0.8 : 0.08;
    return { source: from, target: target[i], strength: pull / Math.min(counts[from], counts[target[i]]) };
  });
  const links = d3
    .forceLink<Disc, Spring>(springs)
    .distance(2 * unit)
    .strength(({ strength }) => strength);
  const simulation = d3
    .forceSimulation(bodies)
    .force('link', links)
    .force(
      'charge',
      d3
        .forceManyBody()
        .strength(-3 * unit)
        .theta(1.2)
        .distanceMax(12 * unit),
    )
    .force('x', d3.forceX((_, i) => seats[i].x).strength(0.08))
    .force('y', d3.forceY((_, i) => seats[i].y).strength(0.08))
    .force('collide', d3.forceCollide(0.75 * unit));
  await settle(simulation, run);
  const discAround = (nodes: Uint32Array): Disc =>
    d3.packEnclose(
      Array.from(nodes, (node) => ({ x: bodies[node].x / unit, y: bodies[node].y / unit, r: 1 })),
    );
  return {
    discs: tiers.map(({ sizes, membersOf }) => sizes.map((_, block) => discAround(membersOf(block)))),
    points: Float64Array.from(bodies.flatMap(({ x, y }) => [x / unit, y / unit])),
  };
}

/** `counts` says how many blocks of each tier to place. Nodes are placed if there are `edges`. */
export async function layOut(summary: Summary, counts: number[], edges?: Edges): Promise<Layout> {
  const d3 = loadD3();
  const { graph, handle, tiers, run } = summary;
  const discs = await nestedDiscs(d3, summary, counts);
  if (!edges) return { discs };
  const finest = Float64Array.from(discs[0].flatMap(({ x, y, r }) => [x, y, r]));
  const points = await runNative(
    'placeMembers',
    { graph: handle, labels: tiers[0].blocks, discs: finest },
    run,
  );
  const isSmall = graph.nodeCount <= MAX_FORCED.nodes && graph.edgeCount <= MAX_FORCED.edges;
  return isSmall ? relaxed(d3, summary, points, edges) : { discs, points };
}
