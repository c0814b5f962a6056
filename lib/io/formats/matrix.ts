import { BlockfitError, show } from '../../errors.js';
import type { GraphParts } from '../../graph/builders.js';
import { held, positions } from '../read/built.js';
import { EdgeCollector } from '../read/collector.js';
import { namedEnds, namedWeight } from '../read/header.js';
import { needsWeights, type ReadOptions } from '../read/options.js';
import { problem, unexpected } from '../read/problems.js';
import { countTitles, noteSkipped, type Row, rowsOf, type Sample, sampleOf } from '../read/rows.js';
import type { Text } from '../read/text.js';
import { folded, idOf, isMissing, isNumeric, parseDecimal, sniffDecimal } from '../read/values.js';

interface MatrixLayout {
  size: number;
  columnNames?: string[];
  hasRowNames: boolean;
  body: Row[];
}

const isEntry = (cell: string): boolean => isNumeric(cell) || isMissing(cell);

function layoutOf({ rows: all, isWhole }: Sample, header?: boolean): MatrixLayout {
  const rows = all.slice(countTitles(all));
  if (rows.length === 0) throw new BlockfitError('PARSE_ERROR', 'it has no rows');
  const [{ cells: top }, ...rest] = rows;
  const width = rest.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const isShort = top.length === width - 1;
  const namesItsRows = rest.length > 0 && rest.every(({ cells }, i) => cells[0] === top[isShort ? i : i + 1]);
  const isNumbered =
    top.every((cell, i) => Number(cell) === Number(top[0]) + i) &&
    (isWhole ? rest.length === top.length : top.length > 3);
  const hasNames =
    header ??
    (top[0] === '' ||
      isShort ||
      isNumbered ||
      !top.slice(1).every(isEntry) ||
      (namesItsRows && !isEntry(top[0])));
  if (!hasNames) {
    const hasRowNames = !isEntry(top[0]);
    return { size: Math.max(width, top.length) - Number(hasRowNames), hasRowNames, body: rows };
  }
  const hasCorner =
    !isShort && (top[0] === '' || namesItsRows || rest.some(({ cells }) => !isEntry(cells[0])));
  const columnNames = top.slice(Number(hasCorner));
  return { size: columnNames.length, columnNames, hasRowNames: hasCorner || isShort, body: rest };
}

/** Whether delimited text is an adjacency matrix and not an edge list. */
export function isMatrix(sample: Sample, options: ReadOptions): boolean {
  if (
    sample.rows.length < 2 ||
    sample.rows.slice(0, 10).some(({ cells }) => cells.length < 10 && namedEnds(cells))
  )
    return false;
  const { size, columnNames, hasRowNames, body } = layoutOf(sample, options.header);
  const entries = body.map(({ cells }) => cells.slice(Number(hasRowNames)));
  if (columnNames && hasRowNames && size > 1) {
    const names = new Set(columnNames);
    if (
      body.length > 1 &&
      body.every(({ cells }) => names.has(cells[0])) &&
      body.length >= Math.min(size, 5) &&
      (size > 2 || entries.flat().every(isEntry))
    )
      return true;
  }
  if (!entries.every((cells) => cells.every(isEntry))) return false;
  if (sample.isWhole ? body.length !== size : body.length > size) return false;
  if (size > 4 || (size === 4 && (columnNames || entries.some((cells, i) => Number(cells[i]) === 0))))
    return true;
  if (size < 2 || (columnNames && namedWeight(columnNames) !== undefined)) return false;
  // Two or three columns are an edge list, unless they have the marks of a matrix. Four may be either.
  if (size < 4 && !entries.every((cells, i) => cells[i] === '0')) return false;
  const message = `these ${size} rows of ${size} numbers may be a matrix or a list of edges; set \`format\` to 'matrix' or 'edgelist'`;
  throw problem('AMBIGUOUS_INPUT', body[0].line, message);
}

/** The column of each named row. Where columns are V1, V2, … or R's respelling of the rows, the order holds. */
function columnFinder(names: string[]): (name: string, position: number) => number | undefined {
  const columnOf = new Map(names.map((name, i) => [name, i]));
  const looseColumnOf = new Map(names.map((name, i) => [folded(name), i]));
  const respelt = (name: string): string => name.replace(/[^\p{L}\p{N}_]/gu, '.').replace(/^(?=[\d_])/, 'X');
  return (name, position) =>
    columnOf.get(name) ??
    looseColumnOf.get(folded(name)) ??
    ([`V${position + 1}`, `X${position + 1}`, respelt(name)].includes(names[position])
      ? position
      : undefined);
}

export async function readMatrix(text: Text, options: ReadOptions, given?: Sample): Promise<GraphParts> {
  const sample = given ?? (await sampleOf(text, options.delimiter));
  const { size, columnNames, hasRowNames, body } = layoutOf(sample, options.header);
  noteSkipped(text, sample.rows.slice(0, countTitles(sample.rows)));
  const first = Number(hasRowNames);
  const sampled = body.flatMap(({ cells, line }) => cells.slice(first).map((cell) => ({ text: cell, line })));
  const mark = options.decimal ?? sniffDecimal(needsWeights(options) ? sampled : [], sample.delimiter);
  const edges = new EdgeCollector(text, options);
  const findColumn = columnNames && hasRowNames ? columnFinder(columnNames) : undefined;
  const names = columnNames ? [...columnNames] : [];
  const isRead = new Uint8Array(size);
  let count = 0;
  let missing = 0;
  for await (const { cells, line } of rowsOf(text, sample.delimiter)) {
    if (line < (body[0]?.line ?? Infinity)) continue;
    if (count === size)
      throw problem('PARSE_ERROR', line, `expected a square matrix, got more than ${size} rows`);
    const node = findColumn ? findColumn(cells[0], count) : count;
    if (node === undefined || isRead[node]) throw unexpected(line, 'a row for each named column', cells[0]);
    // Between spaces an empty entry cannot be written, so a short row is a mistake.
    if (cells.length > size + first || (sample.delimiter === ' ' && cells.length < size + first)) {
      throw unexpected(line, `${size} entries`, cells.length - first);
    }
    isRead[node] = 1;
    count++;
    if (hasRowNames) names[node] = cells[0];
    missing += size + first - cells.length;
    for (let column = first; column < cells.length; column++) {
      const cell = cells[column];
      if (cell === '0') continue;
      const value = parseDecimal(cell, mark) ?? (needsWeights(options) ? undefined : parseDecimal(cell, ','));
      if (value === undefined && !isMissing(cell))
        throw unexpected(line, `a number in column ${column + 1}`, cell);
      if (value === undefined) missing++;
      else if (value !== 0) edges.add(node, column - first, edges.weightOf(line, value));
    }
  }
  if (count < size)
    throw new BlockfitError('PARSE_ERROR', `expected a square matrix, got ${count} rows of ${size} entries`);
  if (new Set(names).size < names.length || names.includes('')) {
    throw new BlockfitError('PARSE_ERROR', `expected a different name for each node, got ${show(names)}`);
  }
  if (missing > 0) text.notes.push(`Read missing entries as 0: ${missing.toLocaleString('en-US')} of them.`);
  const ids = names.length > 0 ? held(names.map(idOf)) : positions(size);
  return { ...(await edges.build(size, 'adjacency')), ids };
}
