// What the communities are, for the terminal.

import { type Portrait, portray, subjectOf } from '../describe/portrait.js';
import { featureRowsOf } from '../fit/feature-result.js';
import type { Graph } from '../graph/graph.js';
import { atLevel, checkLabelling } from '../io/write/labelling.js';
import { numbered, overlapFigure, percent } from '../report/words.js';
import { isUnstable } from '../stability/result.js';
import { changeFacts } from './changes.js';
import { facts, figure, table } from './layout.js';
import type { Session } from './session.js';
import { type AnyResult, stabilityOf } from './summary.js';
import { clipped, widthOf } from './widths.js';

const MAX_ROWS = 12;
const MAX_ATTRIBUTES = 5;
const MAX_WIDTH = { title: 44, leaders: 36 };

/** The result as it stands at another level, without the estimates that hold only for its own. */
export function shownAt(graph: Graph, result: AnyResult, wanted: number | undefined): AnyResult {
  if (wanted === undefined) return result;
  const own = checkLabelling(graph, result);
  const { labels, k, level } = atLevel(own, wanted);
  if (level === own.level) return result;
  const { model, method, levels, warnings, markingWords } = result;
  return { labels, k, level, levels, model, method, warnings, markingWords };
}

export function portraitOf(
  session: Session,
  graph: Graph,
  result: AnyResult,
  nodeLabel?: string,
): Promise<Portrait> {
  session.begin('describing');
  return portray(subjectOf(graph, { ...session.run, nodeLabel }), checkLabelling(graph, result));
}

/** As `describeCommunities` gives them, if they will be printed. */
export function descriptionFacts(session: Session, portrait: Portrait): object {
  return session.flags.json ? portrait.describeAll() : {};
}

export function communityTable(
  { sizes, describe, titleOf, overlaps }: Portrait,
  result: AnyResult,
): string[] {
  const { rows: rowSide } = result;
  const shown = sizes.slice(0, MAX_ROWS).map((_, block) => describe(block));
  const side = (label: number): string => (rowSide ? (label < rowSide.k ? ' (rows)' : ' (columns)') : '');
  const leaders = shown.map(({ label, title, leaderNames }) => {
    const lists = [3, 2, 1].map((count) => leaderNames.slice(0, count).join(', '));
    if ([lists[0], numbered(lists[0], label)].some((ending) => title.endsWith(ending))) return '';
    return lists.find((list) => widthOf(list) <= MAX_WIDTH.leaders) ?? clipped(lists[2], MAX_WIDTH.leaders);
  });
  const rows = [
    ['Community', 'Title', 'Leaders', overlaps ? 'Main nodes' : 'Nodes', rowSide ? '' : 'Inside'],
    ...shown.map(({ label, size, innerShare }, i) => [
      label + side(label),
      titleOf(i, MAX_WIDTH.title, clipped),
      leaders[i],
      figure(size),
      // No edge lies inside one side.
      rowSide ? '' : percent(innerShare),
    ]),
  ];
  const overlapsOf = stabilityOf(result)?.communities;
  if (overlapsOf) {
    rows[0].push('Stability');
    for (const [i, { label }] of shown.entries()) {
      rows[i + 1].push(overlapFigure(overlapsOf[label]), isUnstable(overlapsOf[label]) ? 'not stable' : '');
    }
  }
  const rest = sizes.slice(MAX_ROWS);
  if (rest.length > 0)
    rows.push([`${figure(rest.length)} more`, '', '', figure(rest.reduce((a, b) => a + b))]);
  if (leaders.some(Boolean)) return table(rows, 3);
  return table(
    rows.map((row) => row.toSpliced(2, 1)),
    2,
  );
}

export function overlapTable({ overlaps, sizes, titleOfLabel }: Portrait): string[] {
  const withSize = (label: number): string =>
    `${label} (${figure(overlaps?.describe(label).memberCount ?? 0)})`;
  const rows = (overlaps?.topPairs(MAX_ROWS) ?? []).map(({ first, second, count }) => [
    withSize(first),
    withSize(second),
    figure(count),
  ]);
  // They are numbered last.
  const unlisted = Array.from(
    { length: Math.min(MAX_ROWS, (overlaps?.k ?? 0) - sizes.length) },
    (_, i) => sizes.length + i,
  ).map((label) => `Community ${label} is the main one of no node: ${clipped(titleOfLabel(label))}`);
  return rows.length > 0
    ? [...table([['Community (members)', 'Overlaps with', 'In both'], ...rows], 2), ...unlisted]
    : [];
}

export function attributeTable({ attributes }: Portrait): string[] {
  const rows = attributes
    .filter(({ kind }) => kind !== 'identifier')
    .slice(0, MAX_ATTRIBUTES)
    .map(({ name, score }) => [clipped(name, MAX_WIDTH.title), score.toFixed(2)]);
  return rows.length > 0 ? table([['Attribute', 'Explains (0 to 1)'], ...rows]) : [];
}

export function levelTable({ levels = [], level }: AnyResult): string[] {
  if (levels.length < 2) return [];
  const counts = levels.map(({ labels }, i) => [String(i), figure(new Set(labels as Int32Array).size)]);
  const remarks = ['(--level picks one)', ...levels.map((_, i) => (i === level ? '<- shown' : ''))];
  return table([['Level', 'Communities'], ...counts]).map((line, i) => `${line}  ${remarks[i]}`.trimEnd());
}

export function featureTable(result: AnyResult): string[] {
  const rows = featureRowsOf(result).map(({ name, kind, gain, share }) => [
    clipped(name, MAX_WIDTH.title),
    clipped(kind),
    figure(gain),
    percent(share),
  ]);
  return rows.length > 0 ? table([['Feature', 'Kind', 'Gain (nats)', 'Share'], ...rows], 2) : [];
}

export function layerTable({ layers = [] }: AnyResult): string[] {
  const rows = layers.map(({ name, edgeCount, gain, share }) => [
    clipped(name),
    figure(edgeCount),
    figure(gain),
    percent(share),
  ]);
  return rows.length > 0 ? table([['Layer', 'Edges', 'Gain (nats)', 'Share'], ...rows]) : [];
}

export function changeLines({ changes }: AnyResult): string[] {
  if (!changes) return [];
  const lines = facts(
    Object.fromEntries(changeFacts(changes).map(([name, count, some]) => [name, `${count} (${some})`])),
  );
  return lines.length > 0 ? lines : ['Nothing changed since the earlier fit.'];
}
