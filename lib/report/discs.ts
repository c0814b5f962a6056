// Where communities go on the map. A node takes up the area of a disc of radius 1.
//
// Only two kinds of community are packed as discs: those without parts, within their community of the tier that
// the page opens on, and the communities of that tier, within the canvas. Every other is the region that its
// parts fill. A disc around the parts at every tier would waste up to half of the room each time.
import { runNative } from '../native/invoke.js';
import type { Crowd } from '../native/report-calls.js';
import type { Place } from './explorer/atlas.js';
import type { Summary } from './summary.js';
import { siblingsOf, type Tier } from './tiers.js';

export interface Disc {
  x: number;
  y: number;
  r: number;
}

/** The map's shape on a desk, with round corners that leave room for its buttons. */
const CANVAS = { aspect: 1.2, power: 3 };
const ROUND = { aspect: 1, power: 2 };
/** How many moves of a disc a stage of the layout may take, which is a few milliseconds. */
const MOVES = 10_000;

function extentOf(discs: readonly Disc[], axis: 'x' | 'y'): { middle: number; length: number } {
  const low = discs.reduce((least, disc) => Math.min(least, disc[axis] - disc.r), Infinity);
  const high = discs.reduce((most, disc) => Math.max(most, disc[axis] + disc.r), -Infinity);
  return { middle: (low + high) / 2, length: high - low };
}

export function enclosing(discs: readonly Disc[]): Disc {
  const [x, y] = [extentOf(discs, 'x').middle, extentOf(discs, 'y').middle];
  return { x, y, r: discs.reduce((r, disc) => Math.max(r, Math.hypot(disc.x - x, disc.y - y) + disc.r), 0) };
}

/**
 * A few large discs cannot take every shape. They move apart, by up to a half, along the side on which what is
 * `drawn` of them falls short.
 */
function stretch(discs: Disc[], drawn: Disc[], aspect: number): void {
  const [width, height] = [extentOf(drawn, 'x').length, extentOf(drawn, 'y').length];
  const axis = width < aspect * height ? 'x' : 'y';
  const lack = Math.max(aspect * height - width, width / aspect - height);
  const between = extentOf(
    discs.map((disc) => ({ ...disc, r: 0 })),
    axis,
  ).length;
  for (const disc of discs) disc[axis] *= 1 + Math.min(0.5, lack / between || 0);
}

/** The blocks as leaves of their tree, up to the tier `top`, where they have one ancestor. */
function crowdOf(tiers: Tier[], leaves: Place[], radii: number[], top: number): Crowd {
  const branches: Place[] = [];
  const homes: number[] = [];
  const parents: number[] = [];
  const links: number[] = [];
  for (let tier = leaves[0].tier, from = 0; tier < top; tier++) {
    const numbers = new Map<number, number>();
    const above = (block: number): number => {
      const parent = tiers[tier].parents[block];
      if (!numbers.has(parent)) numbers.set(parent, branches.push({ tier: tier + 1, block: parent }) - 1);
      return numbers.get(parent) as number;
    };
    for (const to = branches.length; from < to; from++) parents.push(above(branches[from].block));
    const own = new Map<number, number>();
    while (leaves[homes.length]?.tier === tier) {
      const { block } = leaves[homes.length];
      own.set(block, homes.push(above(block)) - 1);
    }
    for (const [block, leaf] of own)
      for (const { block: other, weight } of tiers[tier].closestTo(block))
        if (own.has(other)) links.push(leaf, own.get(other) as number, weight);
  }
  return {
    radii: Float64Array.from(radii),
    homes: Int32Array.from(homes),
    parents: Int32Array.from(parents),
    links: Float64Array.from(links),
  };
}

/** Turns discs about 0, and perhaps mirrors them, so that they best face the directions of their pulls. */
function face(discs: Disc[], pulls: [x: number, y: number][]): void {
  const [plain, mirrored] = [1, -1].map((flip) => {
    const cos = discs.reduce((sum, { x, y }, i) => sum + x * pulls[i][0] + flip * y * pulls[i][1], 0);
    const sin = discs.reduce((sum, { x, y }, i) => sum + x * pulls[i][1] - flip * y * pulls[i][0], 0);
    return { flip, angle: Math.atan2(sin, cos), fit: Math.hypot(cos, sin) };
  });
  const { flip, angle } = mirrored.fit > plain.fit ? mirrored : plain;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const disc of discs)
    [disc.x, disc.y] = [cos * disc.x - sin * flip * disc.y, sin * disc.x + cos * flip * disc.y];
}

/**
 * A disc for each of the `counts` largest blocks of each tier, with a radius of `room` for each node. Those of the
 * tiers 0 and `opening` keep apart.
 */
export async function discsOf(
  { tiers, run }: Summary,
  counts: number[],
  opening: number,
  room: number,
): Promise<Disc[][]> {
  const discs = tiers.map(({ sizes }, t) =>
    sizes.slice(0, counts[t]).map((size) => ({ x: 0, y: 0, r: room * Math.sqrt(size) })),
  );
  const parts = tiers.map((_, t) =>
    t > 0 ? siblingsOf(tiers[t - 1].parents.subarray(0, counts[t - 1])) : [],
  );
  const discAt = ({ tier, block }: Place): Disc => discs[tier][block];
  const rootOf = (tier: number, block: number): number =>
    tier === opening ? block : rootOf(tier + 1, tiers[tier].parents[block]);
  const pack = async (
    groups: Place[][],
    padded: (r: number) => number,
    top: number,
    outline: typeof ROUND,
  ) => {
    const crowds = groups.map((group) =>
      crowdOf(
        tiers,
        group,
        group.map((place) => padded(discAt(place).r)),
        top,
      ),
    );
    const places = groups.flat();
    const effort = MOVES / (places.length + 1);
    const centres = await runNative('packDiscs', { crowds, ...outline, effort }, run);
    for (const [i, place] of places.entries())
      Object.assign(discAt(place), { x: centres[2 * i], y: centres[2 * i + 1] });
  };

  // A block above the finest tier has no parts if they are all too small for the page.
  const leaves = discs[opening].map((): Place[] => []);
  for (let tier = 0; tier < opening; tier++)
    for (const block of discs[tier].keys())
      if (!parts[tier][block]) leaves[rootOf(tier, block)].push({ tier, block });
  await pack(
    leaves.filter(({ length }) => length > 1),
    (r) => 1.06 * r + 0.1,
    opening,
    ROUND,
  );
  for (const [root, own] of leaves.entries()) {
    if (own.length === 0) continue;
    const { x, y, r } = enclosing(own.map(discAt));
    for (const disc of own.map(discAt)) Object.assign(disc, { x: disc.x - x, y: disc.y - y });
    discs[opening][root].r = r;
  }

  // The gaps show where a community ends, and the edges between. Small ones get room for a title too.
  const roots = discs[opening];
  const typical = Math.sqrt(roots.reduce((sum, { r }) => sum + r * r, 0) / roots.length);
  const places = roots.map((_, block) => ({ tier: opening, block }));
  await pack([places], (r) => 1.06 * r + 0.2 * typical, tiers.length, CANVAS);

  for (const [root, own] of leaves.entries()) {
    const { x, y } = roots[root];
    const pullOn = ({ tier, block }: Place): [number, number] => {
      const pull: [number, number] = [0, 0];
      for (const { block: other, weight } of tiers[tier].closestTo(block)) {
        const to = roots[rootOf(tier, other)] ?? roots[root];
        const length = Math.hypot(to.x - x, to.y - y) || 1;
        pull[0] += (weight * (to.x - x)) / length;
        pull[1] += (weight * (to.y - y)) / length;
      }
      return pull;
    };
    if (own.length > 1) face(own.map(discAt), own.map(pullOn));
  }
  const placed = (place: Place, root: Disc): Disc => {
    const { x, y, r } = discAt(place);
    return { x: x + root.x, y: y + root.y, r };
  };
  const drawn = roots.flatMap((root, block) =>
    leaves[block].length > 0 ? leaves[block].map((place) => placed(place, root)) : root,
  );
  stretch(roots, drawn, CANVAS.aspect);
  for (const [root, own] of leaves.entries())
    for (const place of own) discs[place.tier][place.block] = placed(place, roots[root]);
  // Each disc goes around its leaves, as one around the discs of its parts would grow with every tier.
  let held: Disc[][] = [];
  for (const [tier, own] of discs.entries()) {
    const below = held;
    held = own.map((disc, block) => (parts[tier][block] ? [] : [disc]));
    for (const [part, within] of below.entries())
      for (const leaf of within) held[tiers[tier - 1].parents[part]].push(leaf);
    if (tier > 0 && tier !== opening) discs[tier] = held.map(enclosing);
  }
  return discs;
}
