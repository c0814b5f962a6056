import { extname } from 'node:path';
import { invalid } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import type { NodeId } from '../../graph/types.js';
import { isOverlappingFit, membershipsAt } from '../../result/overlaps.js';
import { areSameIds } from '../../result/own-ids.js';
import { snapshot } from '../../snapshot.js';
import { ifValid, numbers, oneOf } from '../../validate.js';
import { gexfPieces, type NodeColumn } from './gexf.js';
import { csvPieces, jsonPieces, sixDigits } from './label-rows.js';
import { atLevel, type CheckedLabelling, checkLabelling, type Labelling } from './labelling.js';
import { checkFileOptions, type FileOptions, writePieces } from './sink.js';

export const LABEL_FORMATS = ['csv', 'json', 'gexf'] as const;
export type LabelFormat = (typeof LABEL_FORMATS)[number];

export const LABEL_ROWS = ['nodes', 'memberships'] as const;
export type LabelRows = (typeof LABEL_ROWS)[number];

export interface WriteLabelsOptions extends FileOptions {
  /** Default: told from the extension; 'csv' for standard output, .txt or no extension. */
  format?: LabelFormat;
  /** Which of the result's levels is the community. Default: the one in its `labels`. */
  level?: number;
  /** What a row of CSV or JSON stands for. Default: 'memberships' for overlapping communities, and otherwise 'nodes'. */
  rows?: LabelRows;
}

/** Exported so that a command can refuse a path before it fits. */
export function labelFormatOf(path: string, format?: LabelFormat): LabelFormat {
  if (format !== undefined) return oneOf('format', format, LABEL_FORMATS);
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === '' || extension === 'txt') return 'csv';
  const found = LABEL_FORMATS.find((known) => known === extension);
  if (found) return found;
  throw invalid('path', 'a .csv, .json or .gexf file (or set `format`)', path);
}

/** The column that has `graph.ids` where `id` has the nodes' names. */
export const GRAPH_ID = 'graphId';

/** The column that marks a node's main community among its rows. */
export const IS_MAIN = 'isMain';

function nodeColumns({ labels, confidence, groups, levels, names }: CheckedLabelling): NodeColumn[] {
  const columns: NodeColumn[] = [{ name: 'community', values: labels }];
  if (confidence) columns.push({ name: 'confidence', values: confidence.map(sixDigits) });
  if (groups) columns.push({ name: 'group', values: groups });
  if (names)
    columns.push({ name: 'communityName', values: Array.from(labels, (label) => names[label] ?? null) });
  if (levels.length > 1)
    columns.push(...levels.map((level, i) => ({ name: `level${i}`, values: level.labels })));
  return columns;
}

function ownMemberships(
  { labels, shares }: CheckedLabelling,
  node: number,
): [label: number, share: number][] {
  return shares ? membershipsAt(shares, node, labels[node]) : [[labels[node], 1]];
}

/** The node of each row, and the columns of the rows. */
function membershipColumns(checked: CheckedLabelling): [number[], NodeColumn[]] {
  const { labels, names, confidence } = checked;
  const [nodes, communities, shares]: number[][] = [[], [], []];
  for (let node = 0; node < labels.length; node++) {
    for (const [label, share] of ownMemberships(checked, node)) {
      nodes.push(node);
      communities.push(label);
      shares.push(sixDigits(share));
    }
  }
  const isMain = nodes.map((node, row) => communities[row] === labels[node]);
  const columns: NodeColumn[] = [
    { name: 'community', values: communities },
    { name: 'share', values: shares },
    { name: IS_MAIN, values: isMain },
  ];
  if (confidence)
    columns.push({
      name: 'confidence',
      values: nodes.map((node, row) => (isMain[row] ? sixDigits(confidence[node]) : null)),
    });
  if (names)
    columns.push({ name: 'communityName', values: communities.map((label) => names[label] ?? null) });
  return [nodes, columns];
}

/** GEXF has each node once, so its communities and shares go in two lists. */
export function listColumns(checked: CheckedLabelling): NodeColumn[] {
  const rows = Array.from(checked.labels, (_, node) => ownMemberships(checked, node));
  return [
    { name: 'communities', values: rows.map((own) => own.map(([label]) => label).join('|')) },
    { name: 'shares', values: rows.map((own) => own.map(([, share]) => sixDigits(share)).join('|')) },
  ];
}

/** A sample has shares whether or not it overlaps. An overlapping fit keeps its form where it found no overlap. */
function usualRows(result: Labelling, { labels, shares }: CheckedLabelling): LabelRows {
  return shares && (isOverlappingFit(result) || shares.indices.length > labels.length)
    ? 'memberships'
    : 'nodes';
}

/**
 * Writes each node's id and community, with its confidence, group, levels and stability if the result has them. Overlapping
 * communities get a row for each membership.
 */
export async function writeLabels(
  path: string,
  graph: Graph,
  result: Labelling,
  options: WriteLabelsOptions = {},
): Promise<void> {
  checkFileOptions(path, options, ['format', 'level', 'rows']);
  const format = labelFormatOf(path, options.format);
  const checked = snapshot(atLevel(checkLabelling(graph, result), options.level));
  const outlierScores = ifValid(result.outlierScores, (value) =>
    numbers('result.outlierScores', value, graph.nodeCount),
  );
  const hasMemberships =
    oneOf('rows', options.rows ?? usualRows(result, checked), LABEL_ROWS) === 'memberships';
  const [nodes, columns] =
    hasMemberships && format !== 'gexf' ? membershipColumns(checked) : [undefined, nodeColumns(checked)];
  if (hasMemberships && format === 'gexf') columns.push(...listColumns(checked));
  const byRow = (values: readonly NodeId[]): readonly NodeId[] =>
    nodes?.map((node) => values[node]) ?? values;
  if (!areSameIds(namesOf(graph), graph.ids))
    columns.push({ name: GRAPH_ID, values: byRow(format === 'csv' ? graph.ids.map(String) : graph.ids) });
  if (outlierScores) {
    const scores = outlierScores.map(sixDigits);
    columns.push({ name: 'outlierScore', values: nodes?.map((node) => scores[node]) ?? scores });
  }
  if (checked.stability) {
    const shares = checked.stability.nodes.map(sixDigits);
    // It is that of a node's main community.
    const isMain = columns.find(({ name }) => name === IS_MAIN)?.values;
    columns.push({
      name: 'stability',
      values: nodes?.map((node, row) => (isMain?.[row] ? shares[node] : null)) ?? shares,
    });
  }
  const piecesOf = { csv: csvPieces, json: jsonPieces };
  const pieces =
    format === 'gexf'
      ? gexfPieces(graph, columns)
      : piecesOf[format]([{ ids: byRow(namesOf(graph)), columns }], path !== '-');
  await writePieces(path, pieces, options.signal);
}
