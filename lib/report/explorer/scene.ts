// The map, for any painter: a canvas in the browser, and SVG in the file.

import { LEAST_STABLE } from '../../stability/limit.js';
import type { Atlas, Focus, Place } from './atlas.js';
import { byBlock, paintCaptions, type Title } from './captions.js';
import { colourOf } from './colours.js';
import type { Dot, Painter } from './painter.js';
import { Projection, type Spot, type View } from './view.js';

export type { Spot };

const GREY = '#909090';
const DIMMED = 0.15;

/** The opacity of what is not stable. */
const PALE = 0.35;
/** The parts of the community in focus take turns at these opacities, as no outline divides them. */
const SHADES = [0.85, 0.55, 0.7];
/** What a canvas can draw while it is being dragged. */
const MAX_LINES = 12_000;
/** Radii in pixels from which a disc shows its parts, and a node shows at all. */
const OPENS_AT = { disc: 12, node: 2.5 };

/** Of a community's stability and, in percent, a node's. */
export function isUnstable(community = 1, node = 100): boolean {
  return Math.min(community, node / 100) < LEAST_STABLE;
}

function pushTo<Item>(groups: Map<number, Item[]>, key: number, ...items: Item[]): void {
  (groups.get(key) ?? (groups.set(key, []).get(key) as Item[])).push(...items);
}

export class Scene extends Projection {
  /** Containers come before what they contain. */
  readonly spots: Spot[] = [];
  /** They lie over the spots. */
  titles: Title[] = [];
  readonly #nodes: Dot[] = [];
  /** The discs that do not show what is in them. */
  readonly #closed: Spot[] = [];

  constructor(
    atlas: Atlas,
    view: View,
    focus: Focus,
    private readonly painter: Painter,
  ) {
    super(atlas, view, focus);
  }

  paint(): this {
    const { atlas, focus, painter } = this;
    if (atlas.data.points) {
      for (const node of atlas.data.names.keys()) this.#addNode(node);
    } else {
      if (atlas.ends.length === 0 || this.unit < OPENS_AT.node) this.#paintLinks();
      for (const block of atlas.data.tiers[focus.tier].communities.keys())
        this.#addDisc({ tier: focus.tier, block }, block);
    }
    if (this.#nodes.length > 0) this.#paintEdges();
    const marks = [...this.#closed, ...this.#nodes];
    this.#paintMarks(marks);
    if (focus.node !== undefined) this.#paintNeighbourhood(focus.node);
    this.titles = paintCaptions(this, painter, marks);
    return this;
  }

  /** The community whose title is at this pixel. */
  titleAt(x: number, y: number): Place | undefined {
    return this.titles.find((box) => Math.abs(box.x - x) <= box.half && Math.abs(box.y - y) <= box.rise)
      ?.place;
  }

  #opacityOf(block: number): number {
    return this.isDimmed(block) ? 2 * DIMMED : 1;
  }

  #addNode(node: number): void {
    const dot = this.dotOf(node);
    if (!this.isInView(dot)) return;
    this.#nodes.push(dot);
    this.spots.push(dot);
  }

  /**
   * Only the communities of the opening tier, and those without parts, are discs that keep apart. Any other is
   * drawn as its parts. `root` is the block on the tier in focus.
   */
  #addDisc(place: Place, root: number): void {
    const { atlas, painter, focus } = this;
    const { tier, block } = place;
    const disc = this.discOf(place);
    if (!this.isInView(disc)) return;
    const parts = atlas.parts[tier][block];
    if (tier === atlas.data.opening || parts.length === 0) {
      this.spots.push({ ...disc, place: { tier: focus.tier, block: root } });
      const part = this.blockUnder({ place }, focus.tier - 1);
      if (root === focus.block && part !== undefined)
        this.spots.push({ ...disc, place: { tier: focus.tier - 1, block: part } });
      const isOpen = tier > 0 ? parts.length > 0 && disc.r >= OPENS_AT.disc : this.unit >= OPENS_AT.node;
      if (!isOpen) return void this.#closed.push({ ...disc, r: Math.max(0.6, disc.r), place });
      painter.dots([disc], colourOf(root), DIMMED * this.#opacityOf(root));
    }
    for (const part of parts) this.#addDisc({ tier: tier - 1, block: part }, root);
    if (tier === 0)
      for (let node = atlas.starts[block]; node < atlas.starts[block + 1]; node++) this.#addNode(node);
  }

  #shadeOf({ node, place }: Spot, block: number): number {
    const { atlas, focus } = this;
    const { stability } = atlas.at({ tier: focus.tier, block });
    const ofNode =
      focus.tier === atlas.data.assessed && !place ? atlas.data.stability?.[node as number] : undefined;
    const pallor = isUnstable(stability, ofNode) ? PALE : 1;
    if (!place) return pallor;
    const part = block === focus.block ? this.blockUnder({ place }, focus.tier - 1) : undefined;
    return pallor * SHADES[(part ?? 0) % SHADES.length];
  }

  #paintMarks(marks: Spot[]): void {
    for (const [block, own] of byBlock(this, marks, this.focus.tier)) {
      const byShade = new Map<number, Dot[]>();
      for (const mark of own) pushTo(byShade, this.#shadeOf(mark, block), mark);
      for (const [shade, dots] of byShade)
        this.painter.dots(dots, colourOf(block), shade * this.#opacityOf(block));
    }
  }

  /** The heaviest links of the community in focus, or the two heaviest of each of the largest. */
  #paintLinks(): void {
    const { tier, block: chosen } = this.focus;
    const { communities } = this.atlas.data.tiers[tier];
    const blocks = chosen === undefined ? [...communities.slice(0, 100).keys()] : [chosen];
    const heaviest = Math.max(...blocks.map((block) => communities[block].closest[0]?.[1] ?? 0));
    for (const block of blocks) {
      for (const [other, weight] of communities[block].closest.slice(
        0,
        chosen === undefined ? 2 : undefined,
      )) {
        const [from, to] = [block, other].map((end) => this.discOf({ tier, block: end }));
        const length = Math.hypot(to.x - from.x, to.y - from.y);
        const along = (pixels: number): number[] => [
          from.x + ((to.x - from.x) * pixels) / length,
          from.y + ((to.y - from.y) * pixels) / length,
        ];
        if (length > from.r + to.r)
          this.painter.lines(
            [...along(from.r), ...along(length - to.r)],
            GREY,
            0.3,
            0.5 + (4 * weight) / heaviest,
          );
      }
    }
  }

  #paintEdges(): void {
    const { atlas, view, focus, painter } = this;
    const { ends } = atlas;
    const pixelOf = (node: number): number[] => {
      const [x, y] = atlas.pointOf(node);
      return [view.x + view.k * x, view.y + view.k * y];
    };
    const isShown = new Uint8Array(atlas.finest.length);
    for (const { node = 0 } of this.#nodes)
      isShown[node] = Number(!this.isDimmed(atlas.blockOf(node, focus.tier)));
    const shown: number[] = [];
    for (let at = 0; at < ends.length; at += 2)
      if (isShown[ends[at]] || isShown[ends[at + 1]]) shown.push(at);
    const stride = Math.max(1, shown.length / MAX_LINES);
    const byBlock = new Map<number, number[]>([[-1, []]]);
    for (let i = 0; i < shown.length; i += stride) {
      const [a, b] = [ends[shown[Math.floor(i)]], ends[shown[Math.floor(i)] + 1]];
      const block = atlas.blockOf(a, focus.tier);
      const key = block === atlas.blockOf(b, focus.tier) ? block : -1;
      pushTo(byBlock, key, ...pixelOf(a), ...pixelOf(b));
    }
    // The more lines, the fainter, so that the ink stays about the same.
    const inkOf = (lines: number): number =>
      Math.min(0.55, 14 / Math.sqrt(lines)) * (focus.node === undefined ? 1 : 0.4);
    const [inner, width] = [inkOf(shown.length / stride), shown.length > 1000 ? 0.6 : 1];
    for (const [block, lines] of byBlock)
      painter.lines(lines, block < 0 ? GREY : colourOf(block), block < 0 ? 0.7 * inner : inner, width);
  }

  #paintNeighbourhood(node: number): void {
    const { atlas, painter, focus } = this;
    const centre = this.dotOf(node);
    const others = atlas.neighboursOf(node).map((other) => this.dotOf(other));
    const ends = others.flatMap(({ x, y }) => [centre.x, centre.y, x, y]);
    painter.lines(ends, 'currentColor', Math.min(0.7, 4 / Math.sqrt(others.length)), 1);
    for (const dot of [...others, centre])
      painter.dots([dot], colourOf(atlas.blockOf(dot.node as number, focus.tier)), 1);
    painter.ring?.({ ...centre, r: centre.r + 3 });
  }
}
