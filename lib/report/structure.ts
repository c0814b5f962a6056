// The hierarchy, the attributes, the features, the layers, and what an update changed.

import type { FeatureFit } from '../fit/types.js';
import type { Atlas } from './explorer/atlas.js';
import { changesOn } from './explorer/changes.js';
import { colourOf } from './explorer/colours.js';
import { type Content, card, type Html, html, table } from './html.js';
import { innerShareOf, type Summary } from './summary.js';
import type { Reportable } from './types.js';
import { clipped, communities, figure, percent, TITLE_LENGTH } from './words.js';

/** Narrower cells could not be seen or clicked. */
const MIN_CELL_SHARE = 1 / 400;
const MAX_ATTRIBUTES = 20;
const MAX_EXAMPLES = 3;

const named = (text: string): Html => html`<bdi class="name">${clipped(text)}</bdi>`;

function meter(share: number, text: string): Html {
  const width = (100 * Math.max(0, Math.min(1, share || 0))).toFixed(1);
  return html`<span class="meter"><i style="width:${width}%"></i></span><span class="count">${text}</span>`;
}

function icicleRow({ tiers, graph, level, link }: Summary, t: number): Html {
  const { name, order, sizes, labels, titleOf } = tiers[t];
  let start = 0;
  const cells = order.map((block): Content => {
    const [left, width] = [start, sizes[block]].map((nodes) => ((100 * nodes) / graph.nodeCount).toFixed(2));
    start += sizes[block];
    if (sizes[block] < MIN_CELL_SHARE * graph.nodeCount) return false;
    const title = titleOf(block, TITLE_LENGTH);
    const cell = html`<bdi data-tier="${t}" data-block="${block}" title="${title} (${figure(sizes[block])})" style="left:${left}%;width:${width}%;--own:${colourOf(block)}">${Number(width) > 3 && html`<span>${title.replace(/^nodes (?=\d)/, '')}</span>`}</bdi>`;
    return link({ level: t, community: labels[block] }, cell);
  });
  const facts = `${communities(sizes.length)}, ${percent(innerShareOf(tiers[t]))} inside`;
  return html`<p><strong>${name}</strong>${t === level && ' (in the labels)'} · ${facts}</p><div>${cells}</div>`;
}

export function hierarchyCard(summary: Summary): Html | undefined {
  if (summary.tiers.length === 1) return undefined;
  const rows = summary.tiers.map((_, t) => icicleRow(summary, t)).reverse();
  const caption =
    'Each community lies under the one that holds it, and is as wide as it is large. Hatching stands for those too small to draw.';
  return card('Hierarchy', caption, html`<div class="icicle">${rows}</div>`, true);
}

export function attributesCard({ tier, level, link }: Summary): Html | undefined {
  const { attributes, sizes, marksOf, labels } = tier;
  if (attributes.length === 0) return undefined;
  const rows = attributes.slice(0, MAX_ATTRIBUTES).map(({ name, score, kind, distinct, missing }) => {
    const marked = sizes.flatMap((_, block) =>
      marksOf(block).flatMap(({ attribute, text }) =>
        attribute === name
          ? [link({ level, community: labels[block] }, `${text} (no. ${labels[block]})`)]
          : [],
      ),
    );
    const rest = marked.length > MAX_EXAMPLES && ` and ${figure(marked.length - MAX_EXAMPLES)} more`;
    return [
      named(name),
      meter(score, score.toFixed(2)),
      kind === 'identifier' ? 'all differ' : `${figure(distinct)}${kind === 'ranges' ? ', as ranges' : ''}`,
      figure(missing),
      html`<bdi class="examples">${marked.slice(0, MAX_EXAMPLES).map((own, i) => [i > 0 && '; ', own])}${marked.length === 0 && 'none'}${rest}</bdi>`,
    ];
  });
  const caption = [
    'How well each node attribute explains the communities, from 0 for no better than chance to 1 for a perfect match.',
    attributes.length > rows.length && ` These are the best ${rows.length} of ${figure(attributes.length)}.`,
  ];
  return card(
    'Attributes',
    caption,
    html`<div class="attributes">${table(['Attribute', 'Explains', 'Values', 'Missing', 'Communities that it marks'], rows)}</div>`,
    true,
  );
}

export function featuresCard(features: FeatureFit[]): Html | undefined {
  if (features.length === 0) return undefined;
  const rows = features.map(({ name, kind, gain, share }) => [
    named(name),
    named(kind),
    gain > 0 ? figure(gain) : 'told nothing',
    meter(share, percent(share)),
  ]);
  const caption =
    'The gain is how much better the communities explain a feature’s values than one community does, in nats.';
  return card('Features', caption, table(['Feature', 'Kind', 'Gain', 'Share of the gain'], rows));
}

export function layersCard(layers: Reportable['layers']): Html | undefined {
  if (!layers?.length) return undefined;
  const rows = layers.map(({ name, edgeCount, gain, share }) => [
    named(name),
    figure(edgeCount),
    figure(gain),
    meter(share, percent(share)),
  ]);
  const caption =
    'The gain is how much better the communities explain a layer’s edges than one community does, in nats.';
  return card('Layers', caption, table(['Layer', 'Edges', 'Gain', 'Share of the gain'], rows));
}

/** The page's script fills it again when the reader picks another level. */
export function changesCard(atlas: Atlas, { link }: Summary): Content {
  const { changes, opening } = atlas.data;
  return (
    changes &&
    html`<section class="card wide" id="changes" tabindex="-1"><h2>Changes</h2><div>${changesOn(atlas, opening, link, false)}</div></section>\n`
  );
}
