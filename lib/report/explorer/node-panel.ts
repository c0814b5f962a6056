// What the panel says of one node.
import { type Content, type Html, html } from '../html.js';
import { clipped, figure, percent } from '../words.js';
import { type Atlas, SIDES } from './atlas.js';
import { changeOfNode } from './changes.js';
import { button, labelLink, ladder, longPart, part, placeLink, swatchOf } from './links.js';

function factsOf(atlas: Atlas, tier: number, node: number): string[] {
  const {
    degrees,
    directed,
    confidence,
    stability,
    fitted,
    assessed,
    guesses,
    sides,
    outlierScores,
    isWeighted,
    isSigned,
  } = atlas.data;
  const ways = directed ? ` (${figure(directed.in[node])} in, ${figure(directed.out[node])} out)` : '';
  return [
    ...atlas.idRemarkOf(node),
    ...(sides ? [`A ${SIDES[sides[node]]} node`] : []),
    `${isSigned ? 'Positive weight' : isWeighted ? 'Weighted degree' : 'Degree'} ${figure(degrees[node])}${ways}`,
    ...(stability && tier === assessed ? [`stays with its community in ${stability[node]}% of refits`] : []),
    ...(outlierScores ? [`outlier score ${outlierScores[node].toFixed(3)}`] : []),
    ...(guesses?.[node] ? ['placed by a guess'] : []),
    ...(confidence && tier === fitted ? [`${percent(confidence[node])} confidence in its community`] : []),
  ];
}

function homesOf(atlas: Atlas, tier: number, node: number): Html[] {
  const { tiers, shares } = atlas.data;
  const memberships = atlas.hasOverlaps(tier) && shares?.[node];
  if (memberships)
    return memberships.map(([label, share]) => labelLink(atlas, label, button, percent(share)));
  const places = tiers.map((_, t) => ({ tier: t, block: atlas.blockOf(node, t) }));
  if (tiers.length === 1) return [placeLink(atlas, places[0], button)];
  const sizes = places.map((place) => atlas.at(place).size);
  // Of the tiers on which its community is the same, one is enough: that on show, or else the finest.
  return ladder(
    atlas,
    places.filter((_, t) => (sizes[t] === sizes[tier] ? t === tier : sizes[t] !== sizes[t - 1])),
  );
}

function attributesOf({ data: { attributes, attributeCount } }: Atlas, node: number): Content {
  const values = attributes
    .filter(([, column]) => column[node] !== '')
    .map(
      ([name, column]) =>
        html`<div class="mark"><small>${name}</small> <bdi>${String(column[node])}</bdi></div>`,
    );
  return [
    part('Attributes', values),
    attributes.length < attributeCount &&
      html`<p class="more">This page holds ${attributes.length || 'none'} of the nodes’ attributes, of which there ${attributeCount === 1 ? 'is' : 'are'} ${figure(attributeCount)}.</p>`,
  ];
}

function neighboursOf(atlas: Atlas, tier: number, node: number, shown: number): Content {
  const { directed, edgeCount, isSigned } = atlas.data;
  const linkOf = (other: number): Html => {
    const focus = atlas.focusOnNode(tier, other);
    return button(focus, html`${swatchOf(focus)}<bdi>${atlas.nameOf(other)}</bdi>`);
  };
  const lists = (ends: Int32Array, edges: string, undirected = `${edges}, with`): Content =>
    directed
      ? [
          longPart(`${edges} out, to`, atlas.neighboursOf(node, 'out', ends), shown, linkOf),
          longPart(`${edges} in, from`, atlas.neighboursOf(node, 'in', ends), shown, linkOf),
        ]
      : longPart(undirected, atlas.neighboursOf(node, undefined, ends), shown, linkOf);
  const held = (atlas.ends.length + atlas.negativeEnds.length) / 2;
  return [
    isSigned
      ? [lists(atlas.ends, 'Positive edges'), lists(atlas.negativeEnds, 'Negative edges')]
      : lists(atlas.ends, 'Edges', 'Neighbours'),
    held < edgeCount &&
      html`<p class="more">This page holds ${held > 0 ? 'only some' : 'none'} of the edges of a graph this large.</p>`,
  ];
}

export function nodeDetail(atlas: Atlas, tier: number, node: number, shown: number): Content {
  const place = { tier, block: atlas.blockOf(node, tier) };
  return html`<div class="detail"><nav>${button(place, html`← <bdi>${clipped(atlas.at(place).title)}</bdi>`, 'back')}</nav>
<h3 tabindex="-1">${swatchOf(place)}<bdi>${atlas.data.names[node]}</bdi></h3><p>${factsOf(atlas, tier, node).join(' · ')}</p>
${part('Belongs to', homesOf(atlas, tier, node))}${changeOfNode(atlas, tier, node)}${attributesOf(atlas, node)}
${neighboursOf(atlas, tier, node, shown)}</div>`;
}
