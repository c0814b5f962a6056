// Which titles and names the map shows, and where.
import { clipped, numbered } from '../words.js';
import type { Place } from './atlas.js';
import { Ground } from './ground.js';
import type { Box, Dot, Painter } from './painter.js';
import type { Projection, Spot } from './view.js';

const MAX_CAPTIONS = { titles: 24, names: 80, tried: 400 };
const MAX_LENGTH = 30;
/** The least radius, in pixels, at which a community's title has priority, and a node has room for its name. */
const ROOM = { title: 12, name: 9 };
/** Half the height of a caption, in pixels. */
const RISE = 8;
/** How many positions a title tries, in the inner third of its community. */
const MAX_POSITIONS = 20;

export interface Title extends Box {
  place: Place;
}

interface Point {
  x: number;
  y: number;
}

/** Cuts a list between its names, as one that is cut short reads as another. */
const shortened = (title: string): string =>
  title.length > MAX_LENGTH ? clipped(title, MAX_LENGTH).replace(/, [^,]*…$/, ', …') : title;

/** A community in focus, or one that fills the view, yields its caption to its parts. So does its only part. */
function titled(map: Projection, place: Place, marks: Spot[], yields: boolean): [Place, Spot[]][] {
  const { tier, block } = place;
  const fillsView = map.discOf(place).r >= Math.max(map.view.width, map.view.height) * 0.8;
  if (!yields && !fillsView) return [[place, marks]];
  if (tier === 0) return [];
  const isOnly = map.atlas.parts[tier][block].length === 1;
  return [...byBlock(map, marks, tier - 1)].flatMap(([part, own]) =>
    titled(map, { tier: tier - 1, block: part }, own, isOnly),
  );
}

/** Discs of a higher tier are left out. */
export function byBlock(map: Projection, marks: Spot[], tier: number): Map<number, Spot[]> {
  const groups = new Map<number, Spot[]>();
  for (const mark of marks) {
    const block = map.blockUnder(mark, tier);
    if (block !== undefined) (groups.get(block) ?? (groups.set(block, []).get(block) as Spot[])).push(mark);
  }
  return groups;
}

function middleOf(marks: Spot[]): Point {
  const weightOf = ({ r, place }: Spot): number => (place ? r * r : 1);
  const sum = (of: (mark: Spot) => number): number =>
    marks.reduce((all, mark) => all + weightOf(mark) * of(mark), 0);
  return { x: sum(({ x }) => x) / sum(() => 1), y: sum(({ y }) => y) / sum(() => 1) };
}

/** An even sample of the nearest third, nearest first. */
function nearest(points: Point[], { x, y }: Point): Point[] {
  const sorted = points
    .map((point) => ({ ...point, far: (point.x - x) ** 2 + (point.y - y) ** 2 }))
    .sort((a, b) => a.far - b.far);
  const stride = Math.ceil(points.length / 3 / MAX_POSITIONS);
  return sorted.filter((_, rank) => rank % stride === 0 && rank <= points.length / 3);
}

/** On each mark, the point towards the middle. The middle itself may be empty, or another community's. */
function positionsOn(marks: Spot[], ground: Ground, owner: number): Point[] {
  const middle = middleOf(marks);
  const points = marks.map(({ x, y, r }) => {
    const share = Math.min(1, (0.5 * r) / Math.hypot(middle.x - x, middle.y - y));
    return { x: x + share * (middle.x - x), y: y + share * (middle.y - y) };
  });
  const near = nearest(points, middle);
  // A community in several lumps has its title well inside one, and not on the rim that faces the others.
  const covers = near.map((point) => ground.coverOf({ ...point, half: 3 * RISE, rise: 2 * RISE }, owner));
  return near.filter((_, i) => covers[i] >= 0.7 * Math.max(...covers));
}

/** Right under the lowest nodes, as their names are above them. */
function positionsUnder(marks: Spot[]): Point[] {
  const points = marks.map(({ x, y, r }) => ({ x, y: y + r + RISE + 5 }));
  return nearest(points, { x: middleOf(marks).x, y: Math.max(...points.map(({ y }) => y)) });
}

/**
 * As many as fit without touching: the node in focus, then titles by size, then names by degree. `marks` are the
 * nodes and closed discs that were drawn.
 */
export function paintCaptions(map: Projection, painter: Painter, marks: Spot[]): Title[] {
  const { atlas, focus, view } = map;
  const { degrees } = atlas.data;
  const nodes = marks.filter(({ place }) => !place);
  const isRoomy = map.unit >= ROOM.name && marks.length <= 4 * MAX_CAPTIONS.names;
  const taken: Box[] = [];
  const boxOf = (text: string, isTitle: boolean): Omit<Box, 'x' | 'y'> => ({
    half: painter.widthOf(text, isTitle) / 2 + 3,
    rise: RISE,
  });
  const fits = ({ x, y, half, rise }: Box): boolean =>
    Math.min(x, view.width - x) >= half &&
    Math.min(y, view.height - y) >= rise &&
    [painter.covered, ...taken].every(
      (box) => !box || Math.abs(box.x - x) > box.half + half || Math.abs(box.y - y) > box.rise + rise,
    );
  const put = (text: string, isTitle: boolean, box: Box): void => {
    taken.push(box);
    painter.caption({ x: box.x, y: box.y, text, isTitle });
  };
  const putName = ({ x, y, r, node }: Dot): void => {
    const isChosen = node === focus.node;
    const text = clipped(atlas.nameOf(node as number), MAX_LENGTH);
    const { half, rise } = boxOf(text, isChosen);
    const box = {
      x: Math.max(half + 1, Math.min(view.width - half - 1, x)),
      y: y - r - (isChosen ? 11 : 7),
      half,
      rise,
    };
    if (x >= 0 && x <= view.width && fits(box)) put(text, isChosen, box);
  };
  const putSome = <Item>(items: Item[], most: number, tryOne: (item: Item, index: number) => void): void => {
    const limit = taken.length + most;
    for (const [i, item] of items.slice(0, MAX_CAPTIONS.tried).entries())
      if (taken.length < limit) tryOne(item, i);
  };

  const titles: Title[] = [];
  const places = [...(focus.node === undefined ? byBlock(map, marks, focus.tier) : [])]
    .flatMap(([block, own]) => titled(map, { tier: focus.tier, block }, own, block === focus.block))
    .filter(([place]) => !map.isDimmed(map.blockUnder({ place }, focus.tier) as number))
    .sort(([a], [b]) => atlas.at(b).size - atlas.at(a).size);
  const ground = new Ground(view);
  for (const [owner, [, own]] of places.entries()) for (const mark of own) ground.claim(mark, owner);
  const shownTitles = new Set<string>();
  putSome(places, MAX_CAPTIONS.titles, ([place, own], owner) => {
    // Tiny communities get a title only while there are few captions, or they would crowd the larger ones.
    const isTiny = map.discOf(place).r < ROOM.title;
    if (isTiny && taken.length >= MAX_CAPTIONS.titles / 2) return;
    const { title, label } = atlas.at(place);
    const bare = title.replace(/^nodes (?=\d)/, '');
    // Titles that differ may still be shortened to the same text.
    const [full, short] = [isRoomy ? title : bare, bare.replace(/(, | (?=\()).*/s, '$1…')].map((text) =>
      shownTitles.has(`${place.tier} ${shortened(text)}`)
        ? numbered(text, label, MAX_LENGTH)
        : shortened(text),
    );
    const tryAt = (points: Point[], text: string, isClear: (box: Box) => boolean): boolean => {
      const size = boxOf(text, true);
      const box = points.map(({ x, y }) => ({ x, y, ...size })).find((one) => fits(one) && isClear(one));
      if (!box) return false;
      put(text, true, box);
      titles.push({ ...box, place });
      shownTitles.add(`${place.tier} ${text}`);
      return true;
    };
    // A title that reaches the nodes of another community would seem to name that one.
    const isOwn = (box: Box): boolean => ground.isFree(box, owner);
    // Where each node can be told apart, a title hides none, and keeps well away from those of others.
    const isApart = (box: Box): boolean => ground.isFree(box) && isOwn({ ...box, rise: 3 * RISE });
    const amid = positionsOn(own, ground, owner);
    if (isRoomy && tryAt(positionsUnder(own), full, isApart)) return;
    // Where even the largest is tiny, a few titles over others' nodes are better than none.
    const mayCover = !isTiny || map.discOf(places[0][0]).r < ROOM.title;
    if (!tryAt(amid, full, isOwn) && !tryAt(amid, short, isOwn) && mayCover) tryAt(amid, short, () => true);
  });

  if (focus.node !== undefined) putName(map.dotOf(focus.node));
  else if (places.length > 0 && !isRoomy) return titles;
  const near =
    focus.node === undefined || atlas.ends.length === 0 ? undefined : new Set(atlas.neighboursOf(focus.node));
  const named = nodes.filter(({ node = 0 }) =>
    near ? near.has(node) : node !== focus.node && !map.isDimmed(atlas.blockOf(node, focus.tier)),
  );
  named.sort((a, b) => degrees[b.node as number] - degrees[a.node as number]);
  putSome(named, isRoomy ? MAX_CAPTIONS.names : MAX_CAPTIONS.titles, putName);
  return titles;
}
