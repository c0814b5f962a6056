import { BlockfitError, show } from '../../errors.js';
import { counted, type GraphParts } from '../../graph/builders.js';
import { held } from '../../graph/lazy-ids.js';
import { NodeIndex } from '../../graph/node-index.js';
import { positions } from '../read/built.js';
import { EdgeCollector } from '../read/collector.js';
import { layoutOf, type MatrixLayout, truthOf } from '../read/guess/matrix-layout.js';
import { countTitles, noteSkipped, type Sample, sampleOf } from '../read/guess/top-rows.js';
import { needsWeights, type ReadOptions } from '../read/options.js';
import { unexpected } from '../read/problems.js';
import { rowsOf } from '../read/rows.js';
import type { Text } from '../read/text.js';
import { twoModeNodes } from '../read/two-mode.js';
import {
  folded,
  idOf,
  isCounting,
  isMissing,
  isNumeric,
  parseDecimal,
  sniffDecimal,
} from '../read/values.js';

interface Entries {
  /** From the position of a row to that of a column. */
  edges: EdgeCollector;
  rowCount: number;
  rowNames?: string[];
  hasDiagonal: boolean;
}

async function readEntries(
  text: Text,
  options: ReadOptions,
  delimiter: string,
  { size, hasRowNames, body }: MatrixLayout,
): Promise<Entries> {
  const first = Number(hasRowNames);
  const isNeeded = needsWeights(options);
  const sampled = body.flatMap(({ cells, line }) => cells.slice(first).map((cell) => ({ text: cell, line })));
  const mark = options.decimal ?? sniffDecimal(isNeeded ? sampled : [], delimiter);
  const edges = new EdgeCollector(text, options);
  const rowNames: string[] = [];
  let [rowCount, missing, hasDiagonal] = [0, 0, false];
  for await (const { cells, line } of rowsOf(text, delimiter)) {
    if (line < (body[0]?.line ?? Infinity)) continue;
    // Between spaces an empty entry cannot be written, so a short row is a mistake.
    if (cells.length > size + first || (delimiter === ' ' && cells.length < size + first))
      throw unexpected(line, `${size} entries`, cells.length - first);
    if (hasRowNames) rowNames.push(cells[0]);
    missing += size + first - cells.length;
    for (let column = first; column < cells.length; column++) {
      const cell = cells[column];
      if (cell === '0') continue;
      const value =
        parseDecimal(cell, mark) ?? truthOf(cell) ?? (isNeeded ? undefined : parseDecimal(cell, ','));
      if (value === undefined && !isMissing(cell))
        throw unexpected(line, `a number in column ${column + 1}`, cell);
      if (value === undefined) missing++;
      if (!value) continue;
      edges.add(rowCount, column - first, edges.weightOf(line, value));
      hasDiagonal ||= rowCount === column - first;
    }
    text.limits.check(++rowCount, text.limits.nodes, 'rows');
  }
  if (rowCount === 0) throw new BlockfitError('PARSE_ERROR', 'it has a header and no rows');
  if (missing > 0) text.notes.push(`Read missing entries as 0: ${missing.toLocaleString('en-US')} of them.`);
  return { edges, rowCount, rowNames: hasRowNames ? rowNames : undefined, hasDiagonal };
}

function checkNames(names: string[] = []): void {
  const seen = new Set<string>(['']);
  const bad = names.find((name) => seen.has(name) || !seen.add(name));
  if (bad !== undefined)
    throw new BlockfitError(
      'PARSE_ERROR',
      `expected a different name for each node, got ${bad ? `${show(bad)} twice` : 'an empty one'}`,
    );
}

/** The column that has the name of each row, allowing for case and for R's respelling of column names. */
function columnsOfRows(rows: string[], columns: string[]): (number | undefined)[] {
  const columnOf = new Map(columns.map((name, i) => [name, i]));
  const looseColumnOf = new Map(columns.map((name, i) => [folded(name), i]));
  const respelt = (name: string): string => name.replace(/[^\p{L}\p{N}_]/gu, '.').replace(/^(?=[\d_])/, 'X');
  return rows.map(
    (name) => columnOf.get(name) ?? looseColumnOf.get(folded(name)) ?? columnOf.get(respelt(name)),
  );
}

/** Whether these are the names that R and pandas give where there are none. */
const areDefaults = (names: string[]): boolean => isCounting(names.map((name) => name.replace(/^[VX]/, '')));

function oneOrTwoKinds(why: string): BlockfitError {
  const message = `${why}, so rows and columns may be different nodes or the same; set \`twoMode\` to true or false`;
  return new BlockfitError('AMBIGUOUS_INPUT', message);
}

/** The ids of a matrix whose rows and columns are one set of nodes, or nothing if they are two sets. */
function oneModeIds(
  { edges, rowCount, rowNames, hasDiagonal }: Entries,
  { size, columnNames }: MatrixLayout,
  twoMode: boolean | undefined,
): GraphParts['ids'] {
  if (twoMode) return undefined;
  const isSquare = rowCount === size;
  const byPosition = (names?: string[]): GraphParts['ids'] =>
    names ? held(names.map(idOf)) : positions(size);
  if (!rowNames || !columnNames) {
    if (isSquare) return byPosition(rowNames ?? columnNames);
    if (twoMode === undefined) return undefined;
    throw new BlockfitError(
      'PARSE_ERROR',
      `expected a square matrix, got ${counted(rowCount, 'row')} of ${size} entries`,
    );
  }
  const found = columnsOfRows(rowNames, columnNames);
  const shared = new Set(found.filter((column) => column !== undefined)).size;
  if (isSquare && shared < size && (areDefaults(rowNames) || areDefaults(columnNames))) {
    const isRsOwn = /^[VX]/.test(columnNames[0]) && areDefaults(columnNames);
    if (hasDiagonal && !isRsOwn && twoMode === undefined)
      throw oneOrTwoKinds('it is square, but only one side has names');
    return byPosition(areDefaults(columnNames) ? rowNames : columnNames);
  }
  if (twoMode === undefined && !(isSquare && shared === size)) {
    // Two sets of numbered things share their numbers by chance.
    if (shared === 0 || (!isSquare && rowNames.every(isNumeric))) return undefined;
    throw oneOrTwoKinds(`${shared} of its ${rowCount} rows have the name of one of its ${size} columns`);
  }
  if (shared < found.filter((column) => column !== undefined).length)
    throw new BlockfitError('PARSE_ERROR', 'two rows have the name of one column');
  const names = [...columnNames];
  const nodeOfRow = found.map((column, row) => {
    names[column ?? names.length] = rowNames[row];
    return column ?? names.length - 1;
  });
  edges.renumber(
    (row) => nodeOfRow[row],
    (column) => column,
  );
  return held(NodeIndex.of('the names of the matrix', names.map(idOf)).ids);
}

export async function readMatrix(text: Text, options: ReadOptions, given?: Sample): Promise<GraphParts> {
  const sample = given ?? (await sampleOf(text, options.delimiter));
  const layout = layoutOf(sample, options.header);
  noteSkipped(text, sample.rows.slice(0, countTitles(sample.rows)));
  const entries = await readEntries(text, options, sample.delimiter, layout);
  const { edges, rowCount, rowNames } = entries;
  const margin = [rowNames?.at(-1), layout.columnNames?.at(-1)].find((name) =>
    /^(all|sum|(grand )?total)$/i.test(name ?? ''),
  );
  if (margin)
    text.notes.push(`Took ${show(margin)} for a node; if it holds totals, remove it from the file.`);
  checkNames(rowNames);
  checkNames(layout.columnNames);
  const ids = oneModeIds(entries, layout, options.twoMode);
  if (ids) return { ...(await edges.build(ids().length, 'adjacency')), ids };
  const nodes = twoModeNodes(text, rowNames ?? rowCount, layout.columnNames ?? layout.size);
  edges.renumber(
    (row) => row,
    (column) => rowCount + column,
  );
  return { ...(await edges.build(rowCount + layout.size, 'adjacency')), ...nodes };
}
