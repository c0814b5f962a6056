// Which communities share members, and which nodes are in most communities.
import { membershipsAt } from '../result/overlaps.js';
import { swatchOf } from './explorer/links.js';
import { type Content, card, type Html, html, table } from './html.js';
import type { Summary } from './summary.js';
import { clipped, figure, percent } from './words.js';

const MAX_PAIRS = 12;
const MAX_NODES = 8;
const MAX_TITLE = 36;

export function mostShared(offsets: Float64Array): number[] {
  const lengthOf = (node: number): number => offsets[node + 1] - offsets[node];
  const nodes: number[] = [];
  for (let node = 0; node + 1 < offsets.length; node++) {
    if (lengthOf(node) <= (nodes.length < MAX_NODES ? 1 : lengthOf(nodes[MAX_NODES - 1]))) continue;
    nodes.push(node);
    nodes.sort((a, b) => lengthOf(b) - lengthOf(a)).splice(MAX_NODES);
  }
  return nodes;
}

export function overlapCards({ tier, shares, labels, level, link, nodeLink }: Summary): Html[] {
  const { overlaps, blockOf, titleOfLabel } = tier;
  if (!shares || !overlaps) return [];
  if (overlaps.sharedNodeCount === 0) return [card('Overlaps', 'No node is in more than one community.', '')];
  const named = (label: number): Html => {
    const own = swatchOf({ tier: level, block: blockOf(label) });
    return link(
      { level, community: label },
      html`${own}<bdi>${clipped(titleOfLabel(label), MAX_TITLE)}</bdi>`,
    );
  };
  const withSize = (label: number): Content =>
    html`${named(label)} <small>${figure(overlaps.describe(label).memberCount)} members</small>`;
  const pairs = overlaps
    .topPairs(MAX_PAIRS)
    .map(({ first, second, count }) => [
      withSize(first),
      withSize(second),
      link({ level, community: first, with: second }, figure(count)),
    ]);
  const nodes = mostShared(shares.offsets).map((node) => [
    nodeLink(node),
    membershipsAt(shares, node, labels[node]).map(
      ([label, share]) =>
        html`<div class="share"><span>${named(label)}</span><span class="count">${percent(share)}</span></div>`,
    ),
  ]);
  const hidden = overlaps.k - tier.sizes.length;
  const caption = [
    `${figure(overlaps.sharedNodeCount)} of ${figure(labels.length)} nodes ${overlaps.sharedNodeCount === 1 ? 'is' : 'are'} in more than one community. `,
    'The map and the other figures show each node in its main community',
    hidden > 0
      ? `, and so leave out the ${figure(hidden)} that ${hidden === 1 ? 'is' : 'are'} the main one of no node.`
      : '.',
    pairs.length === MAX_PAIRS &&
      ` These are the ${MAX_PAIRS} largest overlaps, and each community lists all of its own.`,
  ];
  return [
    card(
      'Overlaps',
      caption,
      html`<div class="wrapped pairs">${table(['Community', 'Overlaps with', 'In both'], pairs)}</div>`,
    ),
    card(
      'Nodes in most communities',
      [
        nodes.length < overlaps.sharedNodeCount &&
          `The first ${nodes.length} of ${figure(overlaps.sharedNodeCount)}. `,
        'Each share is the part of the node’s edges within communities that falls to this one.',
      ],
      html`<div class="wrapped">${table(['Node', 'Communities'], nodes)}</div>`,
    ),
  ];
}
