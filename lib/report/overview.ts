import { type Content, card, type Html, html, withCode } from './html.js';
import { NAMES } from './names.js';
import { innerShareOf, type Summary } from './summary.js';
import type { Reportable } from './types.js';
import { communities, figure, percent } from './words.js';

const MAX_MESSAGES = 20;

export const ROLES = ' They are roles: members link to the same others, not always to each other.';

/** One without a value is left out. */
export type Fact = [name: string, value: number | string | undefined];

function sentence(
  { graph, tier }: Summary,
  { model, method, modularity, rows, groups, structure }: Reportable,
): string {
  const kind = [
    graph.signed ? 'signed' : graph.weighted && 'weighted',
    rows && 'bipartite',
    graph.directed ? 'directed' : 'undirected',
  ];
  const name = groups && method === 'auto' ? 'divide and conquer' : NAMES.get(method ?? '');
  const by = method ? `, found by ${name ?? method.toUpperCase()}` : '';
  // Beside a modularity, `model` is its null model and was not fitted.
  const under = model && modularity === undefined ? ` under ${NAMES.get(model) ?? model}` : '';
  const roles = structure === 'roles' ? ROLES : '';
  return `${communities(tier.overlaps?.k ?? tier.sizes.length)} in this ${kind.filter(Boolean).join(', ')} network${by}${under}.${roles}`;
}

function fewOf(messages: readonly string[]): string[] {
  const more = messages.length - MAX_MESSAGES;
  return [...messages.slice(0, MAX_MESSAGES), ...(more > 0 ? [`And ${figure(more)} more.`] : [])];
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
      percent(innerShareOf(tier)),
    ],
    ['Log-likelihood', isOwn ? result.logLikelihood : undefined],
    ['Modularity', isOwn ? result.modularity : undefined],
  ];
  return heading(title, sentence(summary, result), facts, result.warnings ?? []);
}

export function heading(title: string, lead: Content, facts: Fact[], messages: readonly string[]): Html {
  const items = facts.map(
    ([name, value]) =>
      value !== undefined &&
      html`<div><dt>${name}</dt><dd>${typeof value === 'number' ? figure(value) : value}</dd></div>`,
  );
  const warnings = fewOf(messages).map((warning) => html`<p class="warning">${withCode(warning)}</p>`);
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
