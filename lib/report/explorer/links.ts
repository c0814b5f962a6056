// The names of nodes and communities, as things to click, and the lists that they stand in.
import { type Content, type Html, html } from '../html.js';
import { figure } from '../words.js';
import { type Address, hashOf } from './address.js';
import type { Atlas, Focus, Place } from './atlas.js';
import { swatch } from './colours.js';

/** How many items a list starts with. */
export const PAGE = 60;

/** Makes something that leads to a focus: a button, or in a page without scripts plain text. */
export type Linker = (focus: Focus, content: Content, kind?: string) => Html;

export const button: Linker = ({ tier, block, node, unplaced, sharedWith }, content, kind = 'chip') =>
  html`<button type="button" class="${kind}" data-tier="${tier}" data-block="${block}" data-node="${node}" data-unplaced="${unplaced}" data-with="${sharedWith}">${content}</button>`;

export const plain: Linker = (_, content, kind = 'chip') => html`<span class="${kind}">${content}</span>`;

/** The same for the cards below the map, which know the result and not the atlas. */
export type Anchor = (address: Address, content: Content) => Html;

export const anchor: Anchor = (address, content) => html`<a href="${hashOf(address)}">${content}</a>`;

export const noAnchor: Anchor = (_, content) => html`<span>${content}</span>`;

export const nodeCount = (count: number): string => `${figure(count)} ${count === 1 ? 'node' : 'nodes'}`;

/** A community that has no place on the map has no colour there either. */
export const swatchOf = ({ block }: Focus): Html =>
  block === undefined ? html`<span class="swatch hollow"></span>` : swatch(block);

export const titleOf = (atlas: Atlas, focus: Focus): Html =>
  html`${swatchOf(focus)}<bdi>${atlas.communityIn(focus)?.title}</bdi>`;

const remarked = (content: Content, remark?: string): Content => [
  content,
  remark && html` <small>· ${remark}</small>`,
];

export function placeLink(atlas: Atlas, focus: Focus, link: Linker, remark?: string): Html {
  return link(focus, remarked(titleOf(atlas, focus), remark));
}

/** Communities that hold each other, finest first. Their leaders are often the same, so a title is given only once. */
export function ladder(atlas: Atlas, places: Place[], known?: Place): Html[] {
  const wordsOf = (place?: Place): unknown => place && atlas.at(place).title.split(/,? /).sort().join();
  return places.map((place, i) => {
    const facts = `${atlas.data.tiers[place.tier].name.toLowerCase()} · ${figure(atlas.at(place).size)}`;
    return wordsOf(place) === wordsOf(places[i - 1] ?? known)
      ? button(place, html`${swatchOf(place)}<small>${facts}</small>`)
      : placeLink(atlas, place, button, facts);
  });
}

/** Of a community that the page may not hold. With `to`, it leads there instead. */
export function labelLink(atlas: Atlas, label: number, link: Linker, remark: string, to?: Focus): Html {
  const tier = atlas.data.own;
  const focus = atlas.focusOnLabel(tier, label);
  return focus
    ? link(to ?? focus, remarked(titleOf(atlas, focus), remark))
    : plain({ tier }, remarked(`No. ${label}`, remark));
}

export function nodeLink(atlas: Atlas, tier: number, node: number, link: Linker): Html {
  const kind = atlas.hasOverlaps(tier) && atlas.data.shares?.[node] ? 'chip shared' : 'chip';
  return link(atlas.focusOnNode(tier, node), html`<bdi>${atlas.nameOf(node)}</bdi>`, kind);
}

export function part(heading: string, items: readonly Content[]): Content {
  return (
    items.length > 0 && html`<h4>${heading}</h4><div class="chips">${items.map((item) => [item, ' '])}</div>`
  );
}

export function more(shown: number, listed: number): Content {
  return (
    listed > shown &&
    html`<p class="more">These are the first ${figure(shown)} of ${figure(listed)}. <button type="button" class="chip" data-more>Show more</button></p>`
  );
}

/** A part with the first of its items, which says so. */
export function longPart<Item>(
  heading: string,
  items: readonly Item[],
  shown: number,
  linkOf: (item: Item) => Html,
): Content {
  return [part(heading, items.slice(0, shown).map(linkOf)), more(shown, items.length)];
}

/** The buttons that give a table as CSV. */
export function takeaway(table: 'members' | 'changes', what: string): Html {
  return html`<p class="take">${what} as CSV: <button type="button" data-copy="${table}" aria-live="polite">Copy</button> <button type="button" data-download="${table}">Download</button></p>`;
}
