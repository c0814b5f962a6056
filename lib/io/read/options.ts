import { BlockfitError, invalid } from '../../errors.js';
import type { EdgeRules } from '../../native/io-calls.js';
import { checkOptions, type RunOptions } from '../../run-options.js';
import { finite, flag, integer, knownOptions, oneOf, optional } from '../../validate.js';

export const FORMATS = [
  'edgelist',
  'matrix',
  'mtx',
  'konect',
  'gml',
  'graphml',
  'gexf',
  'pajek',
  'json',
] as const;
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
}

export interface NodeTableOptions extends TextOptions {
  path: string;
  /** Default: a column named id, node or name, or else the first. */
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
  largestComponent?: boolean;
  /** Keep the pairs whose weight is at least this value, or this quantile of the weights, as plain edges. */
  threshold?: number | { quantile: number };
}

const TEXT_KEYS = ['header', 'delimiter', 'encoding', 'decimal'];

export function checkPath(place: string, path: unknown): void {
  if (typeof path !== 'string' || path === '' || path.includes('\0'))
    throw invalid(place, "a file's path or '-'", path);
}

function checkColumn(place: string, column: unknown): void {
  if (typeof column !== 'string') integer(place, column, 1, 2 ** 20);
}

export function checkTextOptions({ header, delimiter, encoding, decimal }: TextOptions, prefix = ''): void {
  flag(`${prefix}header`, header);
  optional(decimal, (value) => oneOf(`${prefix}decimal`, value, ['.', ',']));
  if (delimiter !== undefined && (typeof delimiter !== 'string' || !/^[\t !#-~]$/.test(delimiter))) {
    throw invalid(`${prefix}delimiter`, 'one ASCII character other than a quote or a line break', delimiter);
  }
  if (encoding !== undefined && typeof encoding !== 'string')
    throw invalid(`${prefix}encoding`, 'a string', encoding);
}

export function nodeTableOf({ nodes }: ReadOptions): NodeTableOptions | undefined {
  if (nodes === undefined) return undefined;
  const table = typeof nodes === 'string' ? { path: nodes } : nodes;
  knownOptions(table, ['path', 'idColumn', ...TEXT_KEYS], 'nodes');
  checkPath('the path of nodes', table.path);
  checkTextOptions(table, 'nodes.');
  optional(table.idColumn, (value) => checkColumn('nodes.idColumn', value));
  return table;
}

export function checkReadOptions(options: ReadOptions): void {
  checkOptions(options, [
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
  for (const name of ['directed', 'weighted', 'largestComponent'] as const) flag(name, options[name]);
  const { columns, threshold } = options;
  if (columns !== undefined) {
    if (!Array.isArray(columns) || columns.length < 2 || columns.length > 3) {
      throw invalid('columns', '[source, target] or [source, target, weight]', columns);
    }
    for (const [i, column] of columns.entries()) checkColumn(`columns[${i}]`, column);
  }
  if (threshold === undefined) return;
  if (typeof threshold === 'object') {
    knownOptions(threshold, ['quantile'], 'threshold');
    finite('threshold.quantile', threshold.quantile, 0, 1);
  } else {
    finite('threshold', threshold);
  }
  if (options.weighted) {
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      'Expected `threshold` or `weighted`, not both: a threshold removes the weights',
    );
  }
}

export function edgeRulesOf({ directed = false, weighted = false, threshold }: ReadOptions): EdgeRules {
  const isQuantile = typeof threshold === 'object';
  return { directed, weighted, isQuantile, threshold: isQuantile ? threshold.quantile : threshold };
}

export function needsWeights(options: ReadOptions): boolean {
  return options.weighted === true || options.threshold !== undefined;
}
