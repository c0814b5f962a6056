import { BlockfitError, invalid } from '../../errors.js';
import { flagsOf } from '../../graph/builders.js';
import type { EdgeRules } from '../../native/io-calls.js';
import { checkOptions, type RunOptions } from '../../run-options.js';
import { finite, flag, integer, knownOptions, oneOf, optional } from '../../validate.js';

const TEXT_FORMATS = [
  'edgelist',
  'matrix',
  'mtx',
  'konect',
  'gml',
  'graphml',
  'gexf',
  'pajek',
  'json',
  'sif',
  'lgl',
  'adjlist',
  'metis',
] as const;
export type TextFormat = (typeof TEXT_FORMATS)[number];
/** A workbook, a Parquet table or JSON Lines holds an edge list or a matrix. */
export const FORMATS = [...TEXT_FORMATS, 'xlsx', 'parquet', 'jsonl'] as const;
export type GraphFormat = (typeof FORMATS)[number];

/** A column's name in the header, in any letter case, or its number from 1. */
export type Column = string | number;

/** What is otherwise told from the file. */
export interface TextOptions {
  /** Whether the first row is something other than data. */
  header?: boolean;
  /** One ASCII character; ' ' stands for any run of spaces and tabs. */
  delimiter?: string;
  /** Such as 'utf-16le' or 'shift_jis'. A byte-order mark overrides it. */
  encoding?: string;
  decimal?: '.' | ',';
  /** The file to read from a zip archive. */
  entry?: string;
  /** The sheet to read from a workbook. */
  sheet?: string;
}

export interface NodeTableOptions extends TextOptions {
  path: string;
  /** Default: the column that has the graph's nodes. */
  idColumn?: Column;
}

export interface ReadOptions extends TextOptions, RunOptions {
  /** Default: told from the content. */
  format?: GraphFormat;
  /** An edge list's source, target and, if wanted, weight. */
  columns?: readonly Column[];
  /** A table of node attributes, joined by id. */
  nodes?: string | NodeTableOptions;
  /** Keep directions. Default false. */
  directed?: boolean;
  /** Keep weights, adding up repeated edges. Default false. */
  weighted?: boolean;
  /** Keep negative weights too, which mean antagonism. Implies `weighted`. */
  signed?: boolean;
  /** The column or the attribute of edges that is their weight. Implies `weighted`, unless there is a threshold. */
  weightAttribute?: string;
  /** The attribute of nodes that becomes `graph.ids`. With 'id', the ids are also what joins go by. */
  idAttribute?: string;
  /** Whether an edge list's ids are numbers, so that 1, 01 and 1.0 are one node. Default: told from the ids. */
  numericIds?: boolean;
  /** Whether sources and targets, or rows and columns, are different nodes even where their names are the same. */
  twoMode?: boolean;
  largestComponent?: boolean;
  /** Keep the pairs whose weight is at least this value, or this quantile of the weights, as plain edges. */
  threshold?: number | { quantile: number };
}

/** What has a say in how a file becomes text, whether it holds edges, layers, times or nodes. */
export type SourceOptions = ReadOptions & {
  idColumn?: Column;
  layer?: Column;
  time?: Column;
  /** Lists are then kept as cells, and NumPy's arrays are let through. */
  hasVectors?: boolean;
  /** Lines such as [1, 2] and [3] are then left as text, and not refused as a table in JSON. */
  takesLists?: boolean;
};

/** The column by which edges are split into several graphs, and the option that names it. */
export interface Split<Key = Column> {
  option: 'layer' | 'time';
  column: Key;
}

export const TEXT_KEYS = ['header', 'delimiter', 'encoding', 'decimal', 'entry', 'sheet'];

export function checkPath(place: string, path: unknown): void {
  if (typeof path !== 'string' || path === '' || path.includes('\0'))
    throw invalid(place, "a file's path or '-'", path);
}

export function checkColumn(place: string, column: unknown): void {
  if (typeof column !== 'string') integer(place, column, 1, 2 ** 20);
}

function checkText(place: string, text: unknown): void {
  if (text !== undefined && typeof text !== 'string') throw invalid(place, 'a string', text);
}

export function checkTextOptions(
  { header, delimiter, encoding, decimal, entry, sheet }: TextOptions,
  prefix = '',
): void {
  flag(`${prefix}header`, header);
  optional(decimal, (value) => oneOf(`${prefix}decimal`, value, ['.', ',']));
  if (delimiter !== undefined && (typeof delimiter !== 'string' || !/^[\t !#-~]$/.test(delimiter))) {
    throw invalid(`${prefix}delimiter`, 'one ASCII character other than a quote or a line break', delimiter);
  }
  for (const [name, text] of Object.entries({ encoding, entry, sheet })) checkText(`${prefix}${name}`, text);
}

export function nodeTableOf({ nodes }: Pick<ReadOptions, 'nodes'>): NodeTableOptions | undefined {
  if (nodes === undefined) return undefined;
  const table = typeof nodes === 'string' ? { path: nodes } : nodes;
  knownOptions(table, ['path', 'idColumn', ...TEXT_KEYS], 'nodes');
  checkPath('the path of nodes', table.path);
  checkTextOptions(table, 'nodes.');
  optional(table.idColumn, (value) => checkColumn('nodes.idColumn', value));
  return table;
}

function checkReadOptions(options: ReadOptions, otherKeys: string[]): void {
  checkOptions(options, [
    ...otherKeys,
    'signed',
    'weightAttribute',
    'idAttribute',
    'numericIds',
    'twoMode',
    'format',
    'columns',
    'nodes',
    'directed',
    'weighted',
    'largestComponent',
    'threshold',
    ...TEXT_KEYS,
  ]);
  checkTextOptions(options);
  optional(options.format, (value) => oneOf('format', value, FORMATS));
  flagsOf(options);
  for (const name of ['largestComponent', 'numericIds', 'twoMode'] as const) flag(name, options[name]);
  checkText('idAttribute', options.idAttribute);
  const { columns, threshold } = options;
  if (columns !== undefined) {
    if (!Array.isArray(columns) || columns.length < 2 || columns.length > 3) {
      throw invalid('columns', '[source, target] or [source, target, weight]', columns);
    }
    for (const [i, column] of columns.entries()) checkColumn(`columns[${i}]`, column);
    if (columns.length === 3 && options.weightAttribute !== undefined)
      throw invalid('weightAttribute', 'left out, as `columns` has a weight', options.weightAttribute);
  }
  if (threshold === undefined) return;
  if (typeof threshold === 'object') {
    knownOptions(threshold, ['quantile'], 'threshold');
    finite('threshold.quantile', threshold.quantile, 0, 1);
  } else {
    finite('threshold', threshold);
  }
  if (options.weighted || options.signed) {
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `Expected \`threshold\` or \`${options.signed ? 'signed' : 'weighted'}\`, not both: a threshold removes the weights`,
    );
  }
}

/** Checks the arguments of a reader, and gives the options of its node table. */
export function checkReading(
  path: string,
  options: ReadOptions,
  otherKeys: string[] = [],
): NodeTableOptions | undefined {
  checkPath('path', path);
  checkReadOptions(options, otherKeys);
  const table = nodeTableOf(options);
  if (path === '-' && table?.path === '-')
    throw invalid('nodes', 'a file, as the edges come from standard input', '-');
  return table;
}

export function edgeRulesOf(options: ReadOptions): EdgeRules {
  const { threshold } = options;
  if (threshold === undefined) return flagsOf(options);
  const isQuantile = typeof threshold === 'object';
  return {
    ...flagsOf(options),
    weighted: false,
    isQuantile,
    threshold: isQuantile ? threshold.quantile : threshold,
  };
}

export function needsWeights({ weighted, signed, weightAttribute, threshold }: ReadOptions): boolean {
  return threshold !== undefined || (weighted ?? (signed === true || weightAttribute !== undefined));
}

/** Whether weights below 0 have a meaning. */
export function allowsNegative({ signed, threshold }: ReadOptions): boolean {
  return signed === true || threshold !== undefined;
}
