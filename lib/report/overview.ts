import { isUnstable, NAMED_IN_A_WARNING, stabilityWarnings } from '../stability/result.js';
import { guidedParts } from './check.js';
import { noAnchor } from './explorer/links.js';
import { type Content, card, type Html, html, withCode } from './html.js';
import { NAMES } from './names.js';
import { innerShareOf, type Summary } from './summary.js';
import type { Reportable } from './types.js';
import { communities, figure, percent } from './words.js';

const MAX_MESSAGES = 20;

export const ROLES = ' They are roles: members link to the same others, not always to each other.';

/** One without a value is left out. */
export type Fact = [name: string, value: number | string | undefined];

/** What was fitted. */
function networkOf({ graph }: Summary, result: Reportable): string {
  const { layers } = guidedParts(result);
  // The two layers of a signed graph are only its signs.
  if (layers && layers.length > 1 && !graph.signed) return `network of ${figure(layers.length)} layers`;
  const kind = [
    graph.signed ? 'signed' : graph.weighted && 'weighted',
    result.rows ? 'bipartite' : graph.directed ? 'directed' : 'undirected',
  ];
  return `${kind.filter(Boolean).join(', ')} network`;
}

function sentence(summary: Summary, result: Reportable): string {
  const { graph, tier } = summary;
  const { model, method, modularity, groups, structure, neighbors } = result;
  const found = tier.overlaps?.sharedNodeCount
    ? `${figure(tier.overlaps.k)} overlapping communities`
    : communities(tier.overlaps?.k ?? tier.sizes.length);
  if (typeof neighbors === 'number')
    return `${found} among these ${figure(graph.nodeCount)} vectors. Each is a node, with edges to its nearest neighbours.`;
  const name = groups && method === 'auto' ? 'divide and conquer' : NAMES.get(method ?? '');
  const by = method ? `, found by ${name ?? method.toUpperCase()}` : '';
  // Beside a modularity, `model` is its null model and was not fitted.
  const under = model && modularity === undefined ? ` under ${NAMES.get(model) ?? model}` : '';
  const roles = structure === 'roles' ? ROLES : '';
  return `${found} in this ${networkOf(summary, result)}${by}${under}.${roles}`;
}

function fewOf(messages: readonly string[]): string[] {
  const more = messages.length - MAX_MESSAGES;
  return [...messages.slice(0, MAX_MESSAGES), ...(more > 0 ? [`And ${figure(more)} more.`] : [])];
}

/** Links to the communities that the warning of instability names. It is made again from the data, to know it by. */
function warningLinks({ stability, tiers, assessedLevel: level, link }: Summary): Map<string, Content> {
  if (!stability || link === noAnchor) return new Map();
  const { sizes, blockOf } = tiers[level];
  const [warning] = stabilityWarnings(
    stability,
    stability.communities.map((_, label) => sizes[blockOf(label) ?? -1] ?? 0),
  );
  const links = stability.communities
    .flatMap((overlap, label) => (isUnstable(overlap) ? label : []))
    .slice(0, NAMED_IN_A_WARNING)
    .map((community, i) => [i > 0 && ', ', link({ level, community }, `no. ${community}`)]);
  return new Map([[warning, html` Open ${links}.`]]);
}

export function overview(title: string, summary: Summary, result: Reportable): Html {
  const { graph, tier, tiers, levels } = summary;
  const isOwn = summary.level === (result.level ?? summary.level);
  const facts: Fact[] = [
    ['Nodes', graph.nodeCount],
    ['Edges', graph.edgeCount],
    ['Communities', tier.overlaps?.k ?? tier.sizes.length],
    ['Nodes in several', tier.overlaps?.sharedNodeCount],
    ['Levels', levels.length > 1 ? levels.length : undefined],
    ['Groups', tiers[levels.length]?.sizes.length],
    [
      `${graph.signed ? 'Positive weight' : graph.weighted ? 'Weight' : 'Edges'} inside`,
      summary.sides ? undefined : percent(innerShareOf(tier)),
    ],
    ['Log-likelihood', isOwn ? result.logLikelihood : undefined],
    ['Modularity', isOwn ? result.modularity : undefined],
  ];
  return heading(title, sentence(summary, result), facts, result.warnings ?? [], warningLinks(summary));
}

export function heading(
  title: string,
  lead: Content,
  facts: Fact[],
  messages: readonly string[],
  links?: Map<string, Content>,
): Html {
  const items = facts.map(
    ([name, value]) =>
      value !== undefined &&
      html`<div><dt>${name}</dt><dd>${typeof value === 'number' ? figure(value) : value}</dd></div>`,
  );
  const warnings = fewOf(messages).map(
    (warning) => html`<p class="warning">${withCode(warning)}${links?.get(warning)}</p>`,
  );
  return html`<header><div><h1>${title}</h1><p>${lead}</p></div>\n<dl>${items}</dl></header>\n${warnings}`;
}

export function notesCard(notes: readonly string[]): Html | undefined {
  if (notes.length === 0) return undefined;
  const items = fewOf(notes).map((note) => html`<li>${withCode(note)}</li>`);
  return card(
    'Notes on the data',
    'What was changed or skipped when the graph was built.',
    html`<ul>${items}</ul>`,
    true,
  );
}
