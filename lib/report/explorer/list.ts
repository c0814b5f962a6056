// The rows beside the map: a level's communities, or what a search has found.
import { type Content, type Html, html } from '../html.js';
import { clipped, figure, overlapFigure, percent } from '../words.js';
import type { Atlas, Community, Focus, Place } from './atlas.js';
import { colourOf } from './colours.js';
import { button, more, nodeCount, swatchOf, takeaway } from './links.js';
import type { Matches } from './search.js';

const MAX_REMOVED = 5;

export function stabilityOf({ stability, isUnstable }: Community): Content {
  if (stability === undefined) return false;
  const value = overlapFigure(stability);
  return isUnstable ? html` · <span class="unstable">not stable (${value})</span>` : ` · stability ${value}`;
}

/** On one side of a bipartite network, no edge can stay inside. */
export const makeUpOf = ({ side, inner }: Community): string =>
  side ? `${side} nodes` : `${percent(inner)} inside`;

function traitsOf(atlas: Atlas, place: Place): Content {
  const community = atlas.at(place);
  const { title, guessed, marks } = community;
  const names = atlas
    .notablesOf(place, 'leaders')
    .slice(0, 3)
    .map((node) => atlas.nameOf(node));
  const facts = [
    makeUpOf(community),
    ...(guessed ? [`${figure(guessed)} guessed`] : []),
    ...marks
      .filter(([, share]) => share > 0.5)
      .slice(0, 2)
      .map(([text, share]) => `${percent(share)} ${text}`),
    ...(names.every((name) => title.includes(name.slice(0, 20))) ? [] : [`led by ${names.join(', ')}`]),
  ];
  return [stabilityOf(community), facts.map((fact) => ` · ${fact}`)];
}

export function rowOf(atlas: Atlas, focus: Focus): Html {
  const { tier, block } = focus;
  const { label, title } = atlas.communityIn(focus) ?? {};
  const size = atlas.sizeOf(focus);
  const traits = block === undefined ? ' · nobody’s main community' : traitsOf(atlas, { tier, block });
  const width = ((100 * size) / atlas.sizeOf(atlas.rankedOn(tier)[0])).toFixed(1);
  const colour = block === undefined ? 'var(--muted)' : colourOf(block);
  return html`${swatchOf(focus)}<bdi class="title">${title}</bdi> <span class="size">${figure(size)}</span> <small>No. ${label}${traits}</small><span class="bar"><i style="width:${width}%;background:${colour}"></i></span>`;
}

export const headOf = (atlas: Atlas, tier: number): Html =>
  html`<div class="head"><span>Community</span><span>${atlas.hasOverlaps(tier) ? 'Members' : 'Nodes'}</span></div>`;

export function restOf(atlas: Atlas, tier: number, shown: number): Content {
  const rest = atlas.countOn(tier) - shown;
  if (rest <= 0) return false;
  const nodes = atlas
    .rankedOn(tier)
    .slice(0, shown)
    .reduce((left, focus) => left - atlas.sizeOf(focus), atlas.data.nodeCount);
  return html`<p class="rest">${figure(rest)} more${!atlas.hasOverlaps(tier) && `, with ${nodeCount(nodes)}`}.</p>`;
}

/** How to offer the rows of `held` nodes out of `all`. */
export const portion = (held: number, all: number, what: string): string =>
  held < all
    ? `This page holds only ${figure(held)} of the ${figure(all)} ${what}, the most central. Those`
    : `All ${what}`;

export function list(atlas: Atlas, tier: number, shown: number): Content {
  const ranked = atlas.rankedOn(tier);
  const rows = ranked.slice(0, shown).map((focus) => button(focus, rowOf(atlas, focus), 'row'));
  return [
    headOf(atlas, tier),
    html`<div class="rows">${rows}</div>`,
    restOf(atlas, tier, rows.length),
    more(shown, ranked.length),
    takeaway('members', portion(atlas.data.names.length, atlas.data.nodeCount, 'nodes')),
  ];
}

export function resultsOf(atlas: Atlas, { found, removed }: Matches, shown: number): Content {
  const { names, nodeCount: all } = atlas.data;
  const rows = found.slice(0, shown).map((focus) => {
    const { node } = focus;
    if (node === undefined) return button(focus, rowOf(atlas, focus), 'row');
    return button(
      focus,
      html`${swatchOf(focus)}<bdi class="title">${atlas.nameOf(node)}</bdi> <small>${atlas.idRemarkOf(node).map((id) => `${id} · `)}in <bdi>${atlas.communityIn(focus)?.title}</bdi></small>`,
      'row',
    );
  });
  const count = `${found.length === 0 ? 'No' : figure(found.length)} ${found.length === 1 ? 'match' : 'matches'}`;
  const limit =
    names.length < all &&
    ` among the ${figure(names.length)} most central nodes, which are all that this page holds`;
  const gone = removed.slice(0, MAX_REMOVED).map((id, i) => html`${i > 0 && ', '}<bdi>${clipped(id)}</bdi>`);
  const lines = [
    (found.length > 0 || gone.length === 0) && html`<div class="head">${count}${limit}</div>`,
    gone.length > 0 &&
      html`<p class="rest">Removed in this update: ${gone}${removed.length > gone.length && ` and ${figure(removed.length - gone.length)} more`}.</p>`,
  ];
  return html`<div role="status">${lines}</div><div class="rows">${rows}</div>${more(shown, found.length)}`;
}
