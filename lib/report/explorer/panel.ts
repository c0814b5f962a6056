// The markup beside the map, and what it says of a community.
import { type Content, type Html, html } from '../html.js';
import { communities, figure, percent } from '../words.js';
import type { Atlas, Focus, Place } from './atlas.js';
import { changesOfPlace } from './changes.js';
import {
  button,
  type Linker,
  labelLink,
  ladder,
  longPart,
  nodeCount,
  nodeLink,
  PAGE,
  part,
  placeLink,
  plain,
  takeaway,
  titleOf,
} from './links.js';
import { headOf, list, makeUpOf, portion, restOf, rowOf, stabilityOf } from './list.js';
import { nodeDetail } from './node-panel.js';

function factsOf(atlas: Atlas, place: Place, link: Linker): Content {
  const { tier } = place;
  const { closest, hasFarther, marks } = atlas.at(place);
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
      `Closest communities${hasFarther ? `: the first ${closest.length}, as it has edges to more` : ''}`,
      closest.map(([block, weight]) => placeLink(atlas, { tier, block }, link, amount(weight))),
    ),
  ];
}

/** The few that the result names, which are all that is known where the page lacks some members. */
function chiefOverlaps(atlas: Atlas, focus: Focus, link: Linker): Content {
  return part(
    `The largest overlaps of its ${figure(atlas.sizeOf(focus))} members`,
    (atlas.communityIn(focus)?.overlaps ?? []).map((overlap) => overlapLink(atlas, focus, overlap, link)),
  );
}

function overlapLink(atlas: Atlas, focus: Focus, [label, count]: [number, number], link: Linker): Html {
  return labelLink(atlas, label, link, `${figure(count)} in both`, { ...focus, sharedWith: label });
}

function overlapsOf(atlas: Atlas, focus: Focus, members: number[], shown: number): Content {
  if (members.length < atlas.sizeOf(focus)) return chiefOverlaps(atlas, focus, button);
  const counts = new Map<number, number>();
  for (const node of members)
    for (const [label] of atlas.data.shares?.[node] || []) counts.set(label, (counts.get(label) ?? 0) + 1);
  counts.delete(atlas.communityIn(focus)?.label as number);
  return longPart(
    `Shares some of its ${figure(members.length)} members with`,
    [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]),
    shown,
    (overlap) => overlapLink(atlas, focus, overlap, button),
  );
}

/** The largest communities, each of which unfolds without a script. */
export function foldedList(atlas: Atlas, tier: number): Content {
  const rows = atlas
    .rankedOn(tier)
    .slice(0, PAGE)
    .map((focus) => {
      const facts = focus.block !== undefined && factsOf(atlas, focus as Place, plain);
      return html`<details><summary class="row">${rowOf(atlas, focus)}</summary><div class="detail">${facts}${chiefOverlaps(atlas, focus, plain)}</div></details>\n`;
    });
  return [headOf(atlas, tier), rows, restOf(atlas, tier, rows.length)];
}

function memberList(atlas: Atlas, focus: Focus, members: number[], shown: number): Content {
  const { tier } = focus;
  const shared = atlas.hasOverlaps(tier) ? members.filter((node) => atlas.data.shares?.[node]).length : 0;
  const remark = shared > 0 ? `: a dashed outline marks the ${figure(shared)} in other communities too` : '';
  return longPart(`Members${remark}`, members, shown, (node) => nodeLink(atlas, tier, node, button));
}

function placeDetail(atlas: Atlas, place: Place, shown: number): Content {
  const sized = (other: Place): Html => placeLink(atlas, other, button, figure(atlas.at(other).size));
  const parts = atlas.partsOf(place);
  const size = parts.reduce((sum, own) => sum + atlas.at(own).size, 0);
  const heading = size < atlas.at(place).size ? 'Its largest parts' : `${figure(parts.length)} parts`;
  return [
    parts.length > 0 &&
      longPart(`${heading} on ${atlas.data.tiers[parts[0].tier].name.toLowerCase()}`, parts, shown, sized),
    changesOfPlace(atlas, place, shown),
    factsOf(atlas, place, button),
    part('Part of', ladder(atlas, atlas.holdersOf(place), place)),
  ];
}

function communityDetail(atlas: Atlas, focus: Focus, shown: number): Content {
  const { tier, block } = focus;
  const { tiers } = atlas.data;
  const place = block === undefined ? undefined : { tier, block };
  const [members, size] = [atlas.nodesIn(focus), atlas.sizeOf(focus)];
  const [parent] = place ? atlas.holdersOf(place) : [];
  const all = `All ${communities(atlas.countOn(tier))}`;
  const ways = parent
    ? [
        button(parent, `← Up to ${tiers[parent.tier].name.toLowerCase()}`, 'back'),
        button({ tier }, all, 'all'),
      ]
    : button({ tier }, `← ${all}`, 'back');
  const where = tiers.length > 1 && ` of ${tiers[tier].name.toLowerCase()}`;
  const own = place && atlas.at(place);
  const facts = own
    ? [
        own.size < size &&
          `, and the main community of ${figure(own.size)} (the others are ringed on the map)`,
        ` · ${makeUpOf(own)}`,
        stabilityOf(own),
        own.guessed &&
          ` · ${figure(own.guessed)} placed here by a guess, being isolated or in a tiny component`,
      ]
    : ' · nobody’s main community';
  return html`<div class="detail"><nav>${ways}</nav>
<h3 tabindex="-1">${titleOf(atlas, focus)}</h3>
<p>No. ${atlas.communityIn(focus)?.label}${where} · ${nodeCount(size)}${facts}</p>
${takeaway('members', portion(members.length, size, 'members'))}
${atlas.hasOverlaps(tier) && overlapsOf(atlas, focus, members, shown)}
${place && placeDetail(atlas, place, shown)}
${memberList(atlas, focus, members, shown)}</div>`;
}

function sharedDetail(atlas: Atlas, focus: Focus, other: number, shown: number): Content {
  const { tier } = focus;
  const first = { ...focus, sharedWith: undefined };
  const both = [first, atlas.focusOnLabel(tier, other) as Focus];
  const members = atlas.nodesIn(focus);
  const isWhole = atlas.data.names.length === atlas.data.nodeCount;
  return html`<div class="detail"><nav>${button(first, html`← <bdi>${atlas.communityIn(first)?.title}</bdi>`, 'back')}</nav>
<h3 tabindex="-1">${!isWhole && 'At least '}${figure(members.length)} in both</h3>
${takeaway('members', isWhole ? 'All of them' : 'This page holds only the most central nodes. Those')}
${part(
  'The two communities',
  both.map((own) => placeLink(atlas, own, button, figure(atlas.sizeOf(own)))),
)}
${longPart('Members of both', members, shown, (node) => nodeLink(atlas, tier, node, button))}</div>`;
}

export function panelOf(atlas: Atlas, focus: Focus, shown: number): Content {
  if (focus.node !== undefined) return nodeDetail(atlas, focus.tier, focus.node, shown);
  if (focus.sharedWith !== undefined) return sharedDetail(atlas, focus, focus.sharedWith, shown);
  return atlas.communityIn(focus) ? communityDetail(atlas, focus, shown) : list(atlas, focus.tier, shown);
}
