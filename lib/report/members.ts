import type { Shares } from '../io/write/labelling.js';
import { callNative } from '../native/invoke.js';
import { CONFIDENT, doubtsOf } from './doubts.js';
import { colourOf, swatch } from './explorer/colours.js';
import { type Content, card, type Html, html, table } from './html.js';
import { ACCENT, type Plotter } from './plotter.js';
import type { Summary } from './summary.js';
import type { Tier } from './tiers.js';
import { figure, percent } from './words.js';

const MAX_BARS = 12;
const MAX_POINTS = 400;
const SIZE_FRAME = {
  height: 250,
  marginLeft: 52,
  marginTop: 28,
  y: {
    label: 'Nodes',
    grid: true,
    zero: true,
    nice: true,
    ticks: 3,
    tickFormat: (size: number) =>
      Number.isInteger(size) ? size.toLocaleString('en-US', { notation: 'compact' }) : '',
  },
};

function sizeCurve({ Plot, draw }: Plotter, { sizes }: Tier): Html {
  const count = Math.min(MAX_POINTS, sizes.length);
  const points = Array.from({ length: count }, (_, i) => {
    const rank = Math.round((i * (sizes.length - 1)) / (count - 1));
    return [rank + 1, sizes[rank]];
  });
  return draw('The sizes of all communities', {
    ...SIZE_FRAME,
    marginBottom: 40,
    x: { label: 'Rank by size', ticks: 6 },
    marks: [
      Plot.areaY(points, { x: '0', y: '1', curve: 'step', fill: ACCENT, fillOpacity: 0.15 }),
      Plot.line(points, { curve: 'step', stroke: ACCENT }),
    ],
  });
}

function sizeBars({ Plot, draw }: Plotter, { labels, sizes }: Tier): Html {
  const bySize = [...sizes.keys()];
  const bar = { x: (block: number) => block, y: (block: number) => sizes[block], fill: colourOf, ry2: 3 };
  return draw('The size of each community', {
    ...SIZE_FRAME,
    marginBottom: 28,
    x: {
      type: 'band',
      domain: bySize,
      label: null,
      tickFormat: (block: number) => String(labels[block]),
      tickSize: 0,
      padding: 0.3,
    },
    color: { type: 'identity' },
    marks: [Plot.barY(bySize, bar)],
  });
}

export function sizesCard(plotter: Plotter, { tier }: Summary): Html {
  const { sizes } = tier;
  const median = (sizes[sizes.length >> 1] + sizes[(sizes.length - 1) >> 1]) / 2;
  const caption = `Sizes run from ${figure(sizes[sizes.length - 1])} to ${figure(sizes[0])}, with a median of ${figure(median)}.`;
  return card('Sizes', caption, (sizes.length > MAX_BARS ? sizeCurve : sizeBars)(plotter, tier));
}

export function doubtsCard({
  confidence,
  doubts,
  labels,
  handle,
  tier,
  level,
  link,
  nodeLink,
}: Summary): Html | undefined {
  if (!confidence || !doubts) return undefined;
  const title = 'Least certain nodes';
  const { nodes, doubtful, shares } = doubts;
  if (nodes.length === 0)
    return card(title, 'Every node has at least 99.9% membership of its own community.', '');
  const degrees = callNative('degrees', { graph: handle });
  const withShare = (label: number, share: number): Html => {
    const block = tier.labels.indexOf(label);
    const own =
      block < 0
        ? `No. ${label}`
        : link({ level, community: label }, html`${swatch(block)}<bdi>${tier.titleOf(block, 24)}</bdi>`);
    return html`${own}<span class="count">${percent(share)}</span>`;
  };
  const runnerUp = (node: number, { first, values }: Shares): Content => {
    const others = values.map((share, i) => (first + i === labels[node] ? -1 : share));
    const next = others.reduce((best, share, i) => (share > others[best] ? i : best), 0);
    return others[next] > 0 && withShare(first + next, others[next]);
  };
  const rows = nodes.map((node, row) => [
    nodeLink(node),
    figure(degrees[node]),
    withShare(labels[node], confidence[node]),
    ...(shares ? [runnerUp(node, shares[row])] : []),
  ]);
  const caption = `${figure(doubtful)} of ${figure(labels.length)} nodes ${doubtful === 1 ? 'has' : 'have'} under ${percent(CONFIDENT)} membership of their own community. The ${nodes.length === 1 ? 'lowest is' : `${nodes.length} lowest are`} listed.`;
  return card(
    title,
    caption,
    html`<div class="wrapped">${table(['Node', 'Degree', 'Community', ...(shares ? ['Runner-up'] : [])], rows)}</div>`,
    Boolean(shares),
  );
}

/** The few of highest score. */
export const outliersOf = ({ outlierScores }: Summary): number[] =>
  outlierScores
    ? doubtsOf(
        outlierScores.map((score) => 1 - score),
        undefined,
      ).nodes
    : [];

export function outliersCard(summary: Summary): Html | undefined {
  const { outlierScores, nodeLink } = summary;
  if (!outlierScores) return undefined;
  const rows = outliersOf(summary).map((node) => [nodeLink(node), outlierScores[node].toFixed(3)]);
  const caption = `The ${rows.length} highest scores. A score is 0.5 where a vector’s neighbours are as near as is usual, and nears 1 where it belongs to nothing.`;
  return card('Outliers', caption, table(['Node', 'Outlier score'], rows));
}
