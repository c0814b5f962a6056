// From the atlas to pixels.
import { type Atlas, type Focus, type Place, PRECISION } from './atlas.js';
import type { Dot } from './painter.js';

/** A node or a disc that was drawn, and can be picked. */
export interface Spot extends Dot {
  place?: Place;
}

/** The point p of the atlas is at pixel (x, y) + k p. */
export interface View {
  width: number;
  height: number;
  k: number;
  x: number;
  y: number;
}

/** The view that shows these discs whole. */
export function viewOf(discs: readonly (readonly number[])[], width: number, height: number): View {
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => [
    discs.reduce((low, disc) => Math.min(low, disc[axis] - disc[2]), Infinity),
    discs.reduce((high, disc) => Math.max(high, disc[axis] + disc[2]), -Infinity),
  ]);
  const k = Math.min((0.96 * width) / (right - left), (0.96 * height) / (bottom - top), 40 / PRECISION);
  return { width, height, k, x: (width - k * (left + right)) / 2, y: (height - k * (top + bottom)) / 2 };
}

export function wholeView({ data }: Atlas, width: number, height: number): View {
  const { points, tiers, opening } = data;
  const discs = points
    ? data.names.map((_, node) => [points[2 * node], points[2 * node + 1], 1.5 * PRECISION])
    : tiers[opening].communities.map(({ disc }) => disc);
  return viewOf(discs, width, height);
}

export class Projection {
  /** The radius that a node takes up, in pixels. */
  readonly unit: number;

  constructor(
    readonly atlas: Atlas,
    readonly view: View,
    readonly focus: Focus,
  ) {
    this.unit = view.k * PRECISION;
  }

  /** Whether another community of the tier is in focus. */
  isDimmed(block: number): boolean {
    return this.focus.block !== undefined && this.focus.block !== block;
  }

  /** The block of a tier that holds a node or a community, unless that is of a higher tier. */
  blockUnder({ node, place }: Pick<Spot, 'node' | 'place'>, tier: number): number | undefined {
    if (!place) return this.atlas.blockOf(node as number, tier);
    let { block } = place;
    for (let t = place.tier; t < tier; t++) block = this.atlas.at({ tier: t, block }).parent;
    return place.tier <= tier ? block : undefined;
  }

  discOf(place: Place): Dot {
    const { k, x, y } = this.view;
    const { disc } = this.atlas.at(place);
    return { x: x + k * disc[0], y: y + k * disc[1], r: k * disc[2] };
  }

  dotOf(node: number): Dot {
    const { k, x, y } = this.view;
    const point = this.atlas.pointOf(node);
    const size = Math.min(1, 0.3 + 0.22 * Math.sqrt(this.atlas.data.degrees[node] / this.atlas.meanDegree));
    // Dots stop growing as one zooms in, which makes room for names and edges.
    const r = Math.max(0.7, size * Math.min(this.unit, 6 + 0.3 * this.unit, 16));
    return { x: x + k * point[0], y: y + k * point[1], r, node };
  }

  isInView({ x, y, r }: Dot): boolean {
    return x + r > 0 && y + r > 0 && x - r < this.view.width && y - r < this.view.height;
  }
}
