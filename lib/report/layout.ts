// Where communities and nodes go on the map, in the units of discs.ts.
import { setImmediate } from 'node:timers/promises';
import { runNative } from '../native/invoke.js';
import { throwIfAborted } from '../run-options.js';
import { type Disc, discsOf, enclosing } from './discs.js';
import type { Summary } from './summary.js';
import { loadD3 } from './umd.js';

export const MAX_DRAWN_NODES = 50_000;
/** A force layout costs about half a millisecond a node. In larger graphs, nodes keep their first positions. */
const MAX_FORCED = { nodes: 1000, edges: 10_000 };
/** Forces can show a shape only where the nodes have room to spare. */
const FORCED_ROOM = 1.3;
const TICKS = 90;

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

/**
 * Moves the nodes of a small graph from their first positions by a force layout, so that its shape shows. Each
 * stays in the disc of its finest community. d3-force has a fixed seed, so a layout repeats.
 */
async function relaxed(
  { tiers, tier, run }: Summary,
  finest: Disc[],
  points: Float64Array,
  { source, target }: Edges,
): Promise<Float64Array> {
  const d3 = loadD3();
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
    const pull = blocks[from] === blocks[target[i]] ? 0.8 : 0.02;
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
    .force('collide', d3.forceCollide(0.75 * unit))
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / TICKS));
  for (let tick = 0; tick < TICKS; tick++) {
    simulation.tick();
    for (const [node, body] of bodies.entries()) {
      const { x, y, r } = finest[tiers[0].blocks[node]];
      const [dx, dy] = [body.x - unit * x, body.y - unit * y];
      const kept = Math.min(1, (unit * (r - 0.5)) / Math.hypot(dx, dy));
      Object.assign(body, { x: unit * x + kept * dx, y: unit * y + kept * dy });
    }
    if (tick % 10 > 0) continue;
    await setImmediate();
    throwIfAborted(run.signal);
  }
  // Dense communities have shrunk, and get their room back.
  for (const [block, disc] of finest.entries()) {
    const own = Array.from(tiers[0].membersOf(block), (node) => bodies[node]);
    const { x, y, r } = enclosing(own.map((body) => ({ ...body, r: 0 })));
    const scale = r > 0 ? (unit * (disc.r - 0.5)) / r : 0;
    for (const body of own)
      Object.assign(body, {
        x: unit * disc.x + scale * (body.x - x),
        y: unit * disc.y + scale * (body.y - y),
      });
  }
  return Float64Array.from(bodies.flatMap(({ x, y }) => [x / unit, y / unit]));
}

/** `counts` says how many blocks of each tier to place. Nodes are placed if there are `edges`. */
export async function layOut(
  summary: Summary,
  counts: number[],
  opening: number,
  edges?: Edges,
): Promise<Layout> {
  const { graph, handle, tiers, run } = summary;
  run.onProgress?.({ stage: 'layout', done: 0, total: 1 });
  const isSmall = graph.nodeCount <= MAX_FORCED.nodes && graph.edgeCount <= MAX_FORCED.edges;
  const discs = await discsOf(summary, counts, opening, isSmall ? FORCED_ROOM : 1);
  if (!edges) return { discs };
  const finest = Float64Array.from(discs[0].flatMap(({ x, y, r }) => [x, y, r]));
  const points = await runNative(
    'placeMembers',
    { graph: handle, labels: tiers[0].blocks, discs: finest },
    run,
  );
  return { discs, points: isSmall ? await relaxed(summary, discs[0], points, edges) : points };
}
