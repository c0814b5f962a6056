// The markup beside the map.
import { type Content, type Html, html } from '../html.js';
import { communities, figure, percent } from '../words.js';
import type { Atlas, Focus, Other, Place } from './atlas.js';
import { colourOf, swatch } from './colours.js';

/** How many items a list starts with, and grows by. */
export const PAGE = 60;

/** Makes something that leads to a focus: a button, or in a page without scripts plain text. */
export type Linker = (focus: Focus, content: Content, kind?: string) => Html;

export const button: Linker = ({ tier, block, node }, content, kind = 'chip') =>
  html`<button type="button" class="${kind}" data-tier="${tier}" data-block="${block}" data-node="${node}">${content}</button>`;

const plain: Linker = (_, content, kind = 'chip') => html`<span class="${kind}">${content}</span>`;

const nodeCount = (count: number): string => `${figure(count)} ${count === 1 ? 'node' : 'nodes'}`;

function nodeLink(atlas: Atlas, tier: number, node: number, link: Linker): Html {
  return link({ tier, block: atlas.blockOf(node, tier), node }, html`<bdi>${atlas.data.names[node]}</bdi>`);
}

function placeLink(atlas: Atlas, place: Place, link: Linker, remark?: string): Html {
  const after = remark && html` <small>· ${remark}</small>`;
  return link(place, html`${swatch(place.block)}<bdi>${atlas.at(place).title}</bdi>${after}`);
}

function otherLink(atlas: Atlas, tier: number, other: Other, link: Linker, remark: string): Html {
  if (typeof other === 'number') return placeLink(atlas, { tier, block: other }, link, remark);
  return plain({ tier }, html`<bdi>${other}</bdi> <small>· ${remark}</small>`);
}

function part(heading: string, items: readonly Content[]): Content {
  return (
    items.length > 0 && html`<h4>${heading}</h4><div class="chips">${items.map((item) => [item, ' '])}</div>`
  );
}

function more(shown: number, listed: number): Content {
  return listed > shown && html`<button type="button" class="chip more" data-more>Show more</button>`;
}

function rowOf(atlas: Atlas, place: Place): Html {
  const { label, title, size, inner, marks } = atlas.at(place);
  const names = atlas
    .notablesOf(place, 'leaders')
    .slice(0, 3)
    .map((node) => atlas.nameOf(node));
  const facts = [
    `No. ${label}`,
    `${Math.floor(100 * inner)}% inside`,
    ...marks
      .filter(([, share]) => share > 0.5)
      .slice(0, 2)
      .map(([text, share]) => `${Math.floor(100 * share)}% ${text}`),
    ...(names.every((name) => title.includes(name.slice(0, 20))) ? [] : [`led by ${names.join(', ')}`]),
  ];
  const width = ((100 * size) / atlas.at({ ...place, block: 0 }).size).toFixed(1);
  return html`${swatch(place.block)}<bdi class="title">${title}</bdi> <span class="size">${figure(size)}</span> <small>${facts.join(' · ')}</small><span class="bar"><i style="width:${width}%;background:${colourOf(place.block)}"></i></span>`;
}

function factsOf(atlas: Atlas, place: Place, link: Linker): Content {
  const { tier } = place;
  const { closest, marks, memberCount = 0, overlaps = [] } = atlas.at(place);
  const nodes = (kind: 'leaders' | 'bridges'): Html[] =>
    atlas.notablesOf(place, kind).map((node) => nodeLink(atlas, tier, node, link));
  const amount = (weight: number): string =>
    atlas.data.isWeighted
      ? `weight ${figure(weight)}`
      : `${figure(weight)} ${weight === 1 ? 'edge' : 'edges'}`;
  return [
    part(
      'What marks it',
      marks.map(
        ([text, share, elsewhere]) =>
          html`<div class="mark"><bdi>${text}</bdi> <small>${percent(share)} of members, ${percent(elsewhere)} of others</small></div>`,
      ),
    ),
    part('Leaders: the most central', nodes('leaders')),
    part('Bridges: the most edges to other communities', nodes('bridges')),
    part(
      `Shares some of its ${figure(memberCount)} members with`,
      overlaps.map(([other, count]) => otherLink(atlas, tier, other, link, `${figure(count)} in both`)),
    ),
    part(
      'Closest communities',
      closest.map(([block, weight]) => placeLink(atlas, { tier, block }, link, amount(weight))),
    ),
  ];
}

const LIST_HEAD = html`<div class="head"><span>Community</span><span>Nodes</span></div>`;

function restOf({ data }: Atlas, tier: number, shown: number): Content {
  const { count, communities: listed } = data.tiers[tier];
  if (count <= shown) return false;
  const nodes = listed.slice(0, shown).reduce((rest, { size }) => rest - size, data.nodeCount);
  return html`<p class="rest">${figure(count - shown)} more, with ${nodeCount(nodes)}.</p>`;
}

/** The largest communities, each of which unfolds without a script. */
export function foldedList(atlas: Atlas, tier: number): Content {
  const rows = atlas.data.tiers[tier].communities
    .slice(0, PAGE)
    .map(
      (_, block) =>
        html`<details><summary class="row">${rowOf(atlas, { tier, block })}</summary><div class="detail">${factsOf(atlas, { tier, block }, plain)}</div></details>\n`,
    );
  return [LIST_HEAD, rows, restOf(atlas, tier, rows.length)];
}

function list(atlas: Atlas, tier: number, shown: number): Content {
  const listed = atlas.data.tiers[tier].communities;
  const rows = listed
    .slice(0, shown)
    .map((_, block) => button({ tier, block }, rowOf(atlas, { tier, block }), 'row'));
  return [LIST_HEAD, rows, restOf(atlas, tier, rows.length), more(shown, listed.length)];
}

/** The community and those that hold it, coarsest first, without repeats of the same nodes. */
function lineage(atlas: Atlas, place: Place): Place[] {
  const { size, parent } = atlas.at(place);
  if (place.tier + 1 === atlas.data.tiers.length) return [place];
  const above = lineage(atlas, { tier: place.tier + 1, block: parent });
  return [...above.filter((other) => atlas.at(other).size > size), place];
}

function communityDetail(atlas: Atlas, place: Place, shown: number): Content {
  const { tier, block } = place;
  const { label, title, size, inner } = atlas.at(place);
  const { tiers } = atlas.data;
  const members = atlas.membersOf(place);
  const parts = atlas.parts[tier][block].map((own) => ({ tier: tier - 1, block: own }));
  const sized = (other: Place): Html => placeLink(atlas, other, button, figure(atlas.at(other).size));
  const where = tiers.length > 1 ? ` of ${tiers[tier].name.toLowerCase()}` : '';
  return html`<div class="detail">${button({ tier }, `← All ${communities(tiers[tier].count)}`, 'back')}
<h3 tabindex="-1">${swatch(block)}<bdi>${title}</bdi></h3>
<p>No. ${label}${where} · ${nodeCount(size)} · ${percent(inner)} inside</p>
${part('Part of', lineage(atlas, place).slice(0, -1).map(sized))}
${factsOf(atlas, place, button)}
${part(`${figure(parts.length)} ${parts.length === 1 ? 'part' : 'parts'}`, parts.slice(0, shown).map(sized))}
${part(
  members.length < size ? `The ${figure(members.length)} most central members` : 'Members',
  members.slice(0, shown).map((node) => nodeLink(atlas, tier, node, button)),
)}${more(shown, members.length)}</div>`;
}

function nodeDetail(atlas: Atlas, tier: number, node: number, shown: number): Content {
  const { names, ids, degrees, confidence, attributes, own, tiers, edgeCount } = atlas.data;
  const place = { tier, block: atlas.blockOf(node, tier) };
  const facts = [
    ...(ids && ids[node] !== atlas.nameOf(node) ? [`Id ${ids[node]}`] : []),
    `Degree ${figure(degrees[node])}`,
    ...(confidence && tier === own ? [`${confidence[node]}% confidence in its community`] : []),
  ];
  const values = attributes
    .filter(([, column]) => column[node] !== '')
    .map(([name, column]) => html`<div class="mark"><small>${name}</small> <bdi>${column[node]}</bdi></div>`);
  const homes = tiers.map(({ name }, t) =>
    placeLink(
      atlas,
      { tier: t, block: atlas.blockOf(node, t) },
      button,
      tiers.length > 1 ? name.toLowerCase() : undefined,
    ),
  );
  const memberships = ((tier === own && atlas.data.shares?.[node]) || []).map(([other, share]) =>
    otherLink(atlas, tier, other, button, `${share}%`),
  );
  const neighbours = atlas.neighboursOf(node);
  const links = neighbours.slice(0, shown).map((other) => {
    const block = atlas.blockOf(other, tier);
    return button({ tier, block, node: other }, html`${swatch(block)}<bdi>${names[other]}</bdi>`);
  });
  return html`<div class="detail">${button(place, html`← <bdi>${atlas.at(place).title}</bdi>`, 'back')}
<h3 tabindex="-1">${swatch(place.block)}<bdi>${names[node]}</bdi></h3><p>${facts.join(' · ')}</p>
${part('Belongs to', memberships.length > 0 ? memberships : homes)}${part('Attributes', values)}
${part(atlas.ends.length < 2 * edgeCount ? 'Some of its neighbours' : 'Neighbours', links)}${more(shown, neighbours.length)}</div>`;
}

export function panelOf(atlas: Atlas, { tier, block, node }: Focus, shown: number): Content {
  if (node !== undefined) return nodeDetail(atlas, tier, node, shown);
  return block === undefined ? list(atlas, tier, shown) : communityDetail(atlas, { tier, block }, shown);
}

export function resultsOf(atlas: Atlas, found: readonly Focus[], shown: number): Content {
  const { names, nodeCount: all } = atlas.data;
  const rows = found.slice(0, shown).map((focus) => {
    const place = focus as Place;
    if (focus.node === undefined) return button(focus, rowOf(atlas, place), 'row');
    return button(
      focus,
      html`${swatch(place.block)}<bdi class="title">${names[focus.node]}</bdi> <small>in <bdi>${atlas.at(place).title}</bdi></small>`,
      'row',
    );
  });
  const count = `${found.length === 0 ? 'No' : figure(found.length)} ${found.length === 1 ? 'match' : 'matches'}`;
  const limit =
    names.length < all &&
    ` among the ${figure(names.length)} most central nodes, which are all that this page holds`;
  return [html`<div class="head" role="status">${count}${limit}</div>`, rows, more(shown, found.length)];
}
