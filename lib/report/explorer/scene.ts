// The map, for any painter: a canvas in the browser, and SVG in the file.
import { clipped } from '../words.js';
import { type Atlas, type Focus, type Place, PRECISION } from './atlas.js';
import { colourOf } from './colours.js';

/** In pixels. */
export interface Dot {
  x: number;
  y: number;
  r: number;
  node?: number;
}

export interface Caption {
  x: number;
  y: number;
  text: string;
  isTitle: boolean;
}

export interface Painter {
  /** `ends` has x and y of both ends of each line. */
  lines(ends: number[], colour: string, opacity: number, width: number): void;
  dots(dots: Dot[], colour: string, opacity: number): void;
  ring?(dot: Dot): void;
  caption(caption: Caption): void;
  widthOf(text: string, isTitle: boolean): number;
}

/** The point p of the atlas is at pixel (x, y) + k p. */
export interface View {
  width: number;
  height: number;
  k: number;
  x: number;
  y: number;
}

/** Something that was drawn, and can be picked. */
export interface Spot extends Dot {
  place?: Place;
}

const GREY = '#909090';
const DIMMED = 0.15;
/** What a canvas can draw while it is being dragged. */
const MAX_LINES = 12_000;
const MAX_CAPTIONS = { titles: 24, names: 80, tried: 400 };
/** Radii in pixels from which a disc shows its parts, and a node shows at all or has room for its name. */
const OPENS_AT = { disc: 12, node: 2.5, name: 9 };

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
  const { points, tiers } = data;
  const discs = points
    ? data.names.map((_, node) => [points[2 * node], points[2 * node + 1], 1.5 * PRECISION])
    : tiers[tiers.length - 1].communities.map(({ disc }) => disc);
  return viewOf(discs, width, height);
}

function pushTo<Item>(groups: Map<number, Item[]>, key: number, ...items: Item[]): void {
  (groups.get(key) ?? (groups.set(key, []).get(key) as Item[])).push(...items);
}

export class Scene {
  /** Containers come before what they contain. */
  readonly spots: Spot[] = [];
  readonly #nodes: Dot[] = [];
  readonly #unit: number;

  constructor(
    private readonly atlas: Atlas,
    private readonly view: View,
    private readonly focus: Focus,
    private readonly painter: Painter,
  ) {
    this.#unit = view.k * PRECISION;
  }

  paint(): this {
    const { atlas, focus, painter } = this;
    if (atlas.data.points) {
      for (const node of atlas.data.names.keys()) this.#addNode(node);
    } else {
      if (atlas.ends.length === 0 || this.#unit < OPENS_AT.node) this.#paintLinks();
      for (const block of atlas.data.tiers[focus.tier].communities.keys())
        this.#paintDisc({ tier: focus.tier, block }, block, 0);
    }
    if (this.#nodes.length > 0) this.#paintEdges();
    const byBlock = new Map<number, Dot[]>();
    for (const dot of this.#nodes) pushTo(byBlock, atlas.blockOf(dot.node as number, focus.tier), dot);
    for (const [block, dots] of byBlock) painter.dots(dots, colourOf(block), this.#opacityOf(block));
    if (focus.node !== undefined) this.#paintNeighbourhood(focus.node);
    this.#paintCaptions();
    return this;
  }

  #opacityOf(block: number): number {
    return this.focus.block === undefined || this.focus.block === block ? 1 : 2 * DIMMED;
  }

  #discOf(place: Place): Dot {
    const { k, x, y } = this.view;
    const { disc } = this.atlas.at(place);
    return { x: x + k * disc[0], y: y + k * disc[1], r: k * disc[2] };
  }

  #dotOf(node: number): Dot {
    const { k, x, y } = this.view;
    const point = this.atlas.pointOf(node);
    const size = Math.min(1, 0.3 + 0.22 * Math.sqrt(this.atlas.data.degrees[node] / this.atlas.meanDegree));
    // Dots stop growing as one zooms in, which makes room for names and edges.
    const r = Math.max(0.7, size * Math.min(this.#unit, 6 + 0.3 * this.#unit, 16));
    return { x: x + k * point[0], y: y + k * point[1], r, node };
  }

  #isInView({ x, y, r }: Dot): boolean {
    return x + r > 0 && y + r > 0 && x - r < this.view.width && y - r < this.view.height;
  }

  #addNode(node: number): void {
    const dot = this.#dotOf(node);
    if (!this.#isInView(dot)) return;
    this.#nodes.push(dot);
    this.spots.push(dot);
  }

  #paintDisc(place: Place, root: number, depth: number): void {
    const { atlas, painter } = this;
    const { tier, block } = place;
    const disc = this.#discOf(place);
    if (!this.#isInView(disc) || (depth > 0 && disc.r < 0.6)) return;
    const isOpen = tier > 0 ? disc.r >= OPENS_AT.disc : this.#unit >= OPENS_AT.node;
    painter.dots(
      [{ ...disc, r: Math.max(0.6, disc.r) }],
      colourOf(root),
      (isOpen ? DIMMED : 0.8) * this.#opacityOf(root),
    );
    this.spots.push({ ...disc, place });
    if (!isOpen) return;
    for (const part of atlas.parts[tier][block])
      this.#paintDisc({ tier: tier - 1, block: part }, root, depth + 1);
    if (tier === 0)
      for (let node = atlas.starts[block]; node < atlas.starts[block + 1]; node++) this.#addNode(node);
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
        const [from, to] = [block, other].map((end) => this.#discOf({ tier, block: end }));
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
      isShown[node] = Number(this.#opacityOf(atlas.blockOf(node, focus.tier)) === 1);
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
    const centre = this.#dotOf(node);
    const others = atlas.neighboursOf(node).map((other) => this.#dotOf(other));
    const ends = others.flatMap(({ x, y }) => [centre.x, centre.y, x, y]);
    painter.lines(ends, 'currentColor', Math.min(0.7, 4 / Math.sqrt(others.length)), 1);
    for (const dot of [...others, centre])
      painter.dots([dot], colourOf(atlas.blockOf(dot.node as number, focus.tier)), 1);
    painter.ring?.({ ...centre, r: centre.r + 3 });
  }

  /** A community in focus, or one that fills the view, yields its caption to its parts. */
  #titled(place: Place): Place[] {
    const { tier, block } = place;
    const disc = this.#discOf(place);
    if (!this.#isInView(disc)) return [];
    const isChosen = tier === this.focus.tier && block === this.focus.block;
    if (!isChosen && disc.r < Math.max(this.view.width, this.view.height) * 0.6) return [place];
    return this.atlas.parts[tier][block].flatMap((part) => this.#titled({ tier: tier - 1, block: part }));
  }

  /** As many as fit without touching: the node in focus, then titles by size, then names by degree. */
  #paintCaptions(): void {
    const { atlas, focus, painter, view } = this;
    const { degrees, tiers } = atlas.data;
    const isRoomy = this.#unit >= OPENS_AT.name && this.#nodes.length <= 4 * MAX_CAPTIONS.names;
    const taken: [x: number, y: number, half: number][] = [];
    const put = (full: string, isTitle: boolean, centre: number, heights: number[]): boolean => {
      const text = clipped(full, 30);
      const half = painter.widthOf(text, isTitle) / 2 + 3;
      if (centre < 0 || centre > view.width) return false;
      const x = Math.max(half, Math.min(view.width - half, centre));
      const isFree = (y: number): boolean =>
        y > 7 &&
        y < view.height - 7 &&
        taken.every((box) => Math.abs(box[0] - x) > box[2] + half || Math.abs(box[1] - y) > 16);
      const y = heights.find(isFree);
      if (y === undefined) return false;
      taken.push([x, y, half]);
      painter.caption({ x, y, text, isTitle });
      return true;
    };
    const putName = ({ x, y, r, node }: Dot): boolean =>
      put(atlas.nameOf(node as number), node === focus.node, x, [y - r - (node === focus.node ? 11 : 7)]);
    const putTitle = (place: Place): boolean => {
      const { x, y, r } = this.#discOf(place);
      const { title } = atlas.at(place);
      // Scraps would crowd the captions of the communities that matter.
      if (r < OPENS_AT.disc && taken.length >= MAX_CAPTIONS.titles / 2) return false;
      // A title far wider than its disc would seem to name the neighbours.
      const fits = isRoomy || painter.widthOf(title, true) < 2 * r + 70;
      const amid = [y, y + Math.min(17, r / 2), y - Math.min(17, r / 2)];
      const clear = isRoomy ? [y - r - 20, y + r + 8] : [];
      return put(fits ? title : title.replace(/^nodes (?=\d)/, '').replace(/(, | \().*/s, '…'), true, x, [
        ...clear,
        ...amid,
      ]);
    };
    const putSome = <Item>(items: Item[], most: number, tryOne: (item: Item) => boolean): void => {
      const limit = taken.length + most;
      for (const item of items.slice(0, MAX_CAPTIONS.tried)) if (taken.length < limit) tryOne(item);
    };
    if (focus.node !== undefined) putName(this.#dotOf(focus.node));
    const blocks = focus.block === undefined ? [...tiers[focus.tier].communities.keys()] : [focus.block];
    const places = blocks.flatMap((block) => this.#titled({ tier: focus.tier, block }));
    if (focus.node === undefined)
      putSome(
        places.sort((a, b) => atlas.at(b).size - atlas.at(a).size),
        MAX_CAPTIONS.titles,
        putTitle,
      );
    if (places.length > 0 && !isRoomy && focus.node === undefined) return;
    const near =
      focus.node === undefined || atlas.ends.length === 0
        ? undefined
        : new Set(atlas.neighboursOf(focus.node));
    const named = this.#nodes.filter(({ node = 0 }) =>
      near ? near.has(node) : node !== focus.node && this.#opacityOf(atlas.blockOf(node, focus.tier)) === 1,
    );
    named.sort((a, b) => degrees[b.node as number] - degrees[a.node as number]);
    putSome(named, isRoomy ? MAX_CAPTIONS.names : MAX_CAPTIONS.titles, putName);
  }
}
