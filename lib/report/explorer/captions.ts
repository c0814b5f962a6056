// Which titles and names the map shows, and where.
import { clipped, numbered } from '../words.js';
import type { Place } from './atlas.js';
import type { Dot, Painter } from './painter.js';
import type { Projection } from './view.js';

const MAX_CAPTIONS = { titles: 24, names: 80, tried: 400 };
const MAX_LENGTH = 30;
/**
 * The least radius, in pixels, at which a community's title has priority, and a node has room for its name.
 */
const ROOM = { title: 12, name: 9 };

/** A community in focus, or one that fills the view, yields its caption to its parts. */
function titled(map: Projection, place: Place): Place[] {
  const { tier, block } = place;
  const disc = map.discOf(place);
  if (!map.isInView(disc)) return [];
  const isChosen = tier === map.focus.tier && block === map.focus.block;
  if (!isChosen && disc.r < Math.max(map.view.width, map.view.height) * 0.6) return [place];
  return map.atlas.parts[tier][block].flatMap((part) => titled(map, { tier: tier - 1, block: part }));
}

/** As many as fit without touching: the node in focus, then titles by size, then names by degree. */
export function paintCaptions(map: Projection, painter: Painter, nodes: Dot[]): void {
  const { atlas, focus, view } = map;
  const { degrees, tiers } = atlas.data;
  const isRoomy = map.unit >= ROOM.name && nodes.length <= 4 * MAX_CAPTIONS.names;
  const taken: [x: number, y: number, half: number][] = [];
  const shownTitles = new Set<string>();
  const put = (full: string, isTitle: boolean, centre: number, heights: number[]): boolean => {
    const text = clipped(full, MAX_LENGTH);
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
    const { x, y, r } = map.discOf(place);
    const { title, label } = atlas.at(place);
    // Tiny communities get a title only while there are few captions, or they would crowd the larger ones.
    if (r < ROOM.title && taken.length >= MAX_CAPTIONS.titles / 2) return false;
    // A title far wider than its disc would seem to name the neighbours.
    const fits = isRoomy || painter.widthOf(title, true) < 2 * r + 70;
    const amid = [y, y + Math.min(17, r / 2), y - Math.min(17, r / 2)];
    const clear = isRoomy ? [y - r - 20, y + r + 8] : [];
    const short = fits ? title : title.replace(/^nodes (?=\d)/, '').replace(/(, | \().*/s, '…');
    // Titles that differ may still be shortened to the same text.
    const key = `${place.tier} ${clipped(short, MAX_LENGTH)}`;
    const isPut = put(shownTitles.has(key) ? numbered(short, label, MAX_LENGTH) : short, true, x, [
      ...clear,
      ...amid,
    ]);
    if (isPut) shownTitles.add(key);
    return isPut;
  };
  const putSome = <Item>(items: Item[], most: number, tryOne: (item: Item) => boolean): void => {
    const limit = taken.length + most;
    for (const item of items.slice(0, MAX_CAPTIONS.tried)) if (taken.length < limit) tryOne(item);
  };
  if (focus.node !== undefined) putName(map.dotOf(focus.node));
  const blocks = focus.block === undefined ? [...tiers[focus.tier].communities.keys()] : [focus.block];
  const places = blocks.flatMap((block) => titled(map, { tier: focus.tier, block }));
  if (focus.node === undefined)
    putSome(
      places.sort((a, b) => atlas.at(b).size - atlas.at(a).size),
      MAX_CAPTIONS.titles,
      putTitle,
    );
  if (places.length > 0 && !isRoomy && focus.node === undefined) return;
  const near =
    focus.node === undefined || atlas.ends.length === 0 ? undefined : new Set(atlas.neighboursOf(focus.node));
  const named = nodes.filter(({ node = 0 }) =>
    near ? near.has(node) : node !== focus.node && !map.isDimmed(atlas.blockOf(node, focus.tier)),
  );
  named.sort((a, b) => degrees[b.node as number] - degrees[a.node as number]);
  putSome(named, isRoomy ? MAX_CAPTIONS.names : MAX_CAPTIONS.titles, putName);
}
