// Whether delimited text is a matrix, and where its names are.
import { BlockfitError } from '../../../errors.js';
import type { ReadOptions } from '../options.js';
import { problem } from '../problems.js';
import type { Row } from '../rows.js';
import { isMissing, isNumeric } from '../values.js';
import { ColumnSample } from './column-sample.js';
import { namedWeight, namesEnds } from './header.js';
import { countTitles, type Sample } from './top-rows.js';

export interface MatrixLayout {
  /** The number of columns of entries. */
  size: number;
  columnNames?: string[];
  hasRowNames: boolean;
  body: Row[];
}

/** Fewer rows of zeros and ones are also a sound list of edges. */
const MIN_TELLING_ROWS = 4;

/** A logical matrix as R and pandas write it. */
export function truthOf(cell: string): number | undefined {
  return /^(TRUE|True)$/.test(cell) ? 1 : /^(FALSE|False)$/.test(cell) ? 0 : undefined;
}

const isEntry = (cell: string): boolean => isNumeric(cell) || isMissing(cell) || truthOf(cell) !== undefined;
const isZero = (cell = ''): boolean =>
  /^0([.,]0*)?(e\+0+)?$/.test(cell) || isMissing(cell) || truthOf(cell) === 0;
const isBinary = (cell: string): boolean =>
  isZero(cell) || /^1([.,]0*)?(e\+0+)?$/.test(cell) || truthOf(cell) === 1;

/** Whether a first column of numbers names the rows, as it is unlike the entries beside it. */
function hasNumberedRows(rows: Row[], isSquare: boolean): boolean {
  const sample = new ColumnSample(rows);
  if (rows.length < 3 || !sample.isDistinct(0) || sample.hasFractions(0)) return false;
  return rows.every(({ cells }) => cells.slice(1).every(isBinary)) || (!isSquare && sample.isRising(0));
}

export function layoutOf({ rows: all, isWhole }: Sample, header?: boolean): MatrixLayout {
  const rows = all.slice(countTitles(all));
  if (rows.length === 0) throw new BlockfitError('PARSE_ERROR', 'it has no rows');
  const [{ cells: top }, ...rest] = rows;
  const width = rest.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const isShort = top.length === width - 1;
  const namesItsRows = rest.length > 0 && rest.every(({ cells }, i) => cells[0] === top[isShort ? i : i + 1]);
  const isNumbered =
    top.every((cell, i) => Number(cell) === Number(top[0]) + i) &&
    (top.length > 3 ||
      (isWhole && rest.length === top.length) ||
      (top.length === 3 && rest.every(({ cells }) => cells.every(isBinary))));
  // A cross-table of numbered things: a word in the corner, and then rising numbers.
  const isCrossTable =
    !isEntry(top[0]) && top.length > 3 && top.slice(2).every((cell, i) => Number(cell) > Number(top[i + 1]));
  // Numbered nodes in any order, above rows whose entries repeat.
  const isDistinct = (cells: string[]): boolean => new Set(cells).size === cells.length;
  const hasIdsOnTop =
    top.length > 4 &&
    isDistinct(top) &&
    top.every((cell) => /^\d+$/.test(cell)) &&
    (isWhole ? rest.length === top.length : rest.length < top.length) &&
    !rest.some(({ cells }) => isDistinct(cells));
  const hasNames =
    header ??
    (top[0] === '' ||
      isShort ||
      isNumbered ||
      isCrossTable ||
      hasIdsOnTop ||
      !top.slice(1).every(isEntry) ||
      (namesItsRows && !isEntry(top[0])));
  if (!hasNames) {
    const columns = Math.max(width, top.length);
    const hasRowNames = !isEntry(top[0]) || (columns > 3 && hasNumberedRows(rows, rows.length === columns));
    return { size: columns - Number(hasRowNames), hasRowNames, body: rows };
  }
  const hasCorner =
    !isShort &&
    (top[0] === '' ||
      namesItsRows ||
      isCrossTable ||
      rest.some(({ cells }) => !isEntry(cells[0])) ||
      hasNumberedRows(rest, rest.length === top.length));
  const columnNames = top.slice(Number(hasCorner));
  return { size: columnNames.length, columnNames, hasRowNames: hasCorner || isShort, body: rest };
}

/** Whether a table of numbers that need not be square is plainly no list of edges. */
function isIncidence(
  { size, columnNames, hasRowNames, body }: MatrixLayout,
  entries: string[][],
  hasBlankCorner: boolean,
): boolean {
  if (size < 2 || (columnNames && size < 10 && namedWeight(columnNames) !== undefined)) return false;
  const sample = new ColumnSample(body);
  if (hasRowNames && !sample.isDistinct(0)) return false;
  const hasWordsForRows = hasRowNames && !sample.isNumbers(0);
  const isLabelled = hasRowNames && columnNames !== undefined;
  // As a list, it would have no nodes but 0 and 1.
  if (entries.every((cells) => cells.every(isBinary)))
    return size > 3 || ((size > 2 || isLabelled) && (body.length >= MIN_TELLING_ROWS || hasWordsForRows));
  if (isLabelled && hasWordsForRows && hasBlankCorner && size > 2) return true;
  // Sorted lists start with a run of node 0 in one column, but in a sparse matrix zeros are everywhere.
  const hasZeros = (column: number): boolean =>
    5 * entries.filter((cells) => isZero(cells[column])).length >= body.length;
  const sparseColumns = Array.from({ length: size }, (_, column) => column).filter(hasZeros).length;
  if (size > 5) return 3 * sparseColumns >= 2 * size;
  return sparseColumns === size && (size > 3 || (isLabelled && hasWordsForRows));
}

/** Whether delimited text is a matrix and not an edge list. */
export function isMatrix(sample: Sample, options: ReadOptions): boolean {
  const top = sample.rows.slice(0, 10);
  if (top.length < 2 || top.some(({ cells }) => cells.length < 10 && namesEnds(cells))) return false;
  const layout = layoutOf(sample, options.header);
  const { size, columnNames, hasRowNames, body } = layout;
  const entries = body.map(({ cells }) => cells.slice(Number(hasRowNames)));
  if (columnNames && hasRowNames && size > 1) {
    const names = new Set(columnNames);
    if (
      body.length > 1 &&
      body.every(({ cells }) => names.has(cells[0])) &&
      body[0].cells[0] !== body[1].cells[0] &&
      body.length >= Math.min(size, 5) &&
      (size > 2 || entries.flat().every(isEntry))
    )
      return true;
  }
  if (!entries.every((cells) => cells.every(isEntry))) return false;
  const corner = sample.rows[countTitles(sample.rows)].cells;
  const isPlain =
    !(columnNames && size < 20 && namesEnds(corner)) &&
    isIncidence(layout, entries, corner[0] === '' || corner.length === size);
  const isSquare = sample.isWhole ? body.length === size : body.length <= size;
  if (!isSquare || (isPlain && hasRowNames && columnNames)) return isPlain;
  if (size > 4 || (size === 4 && (columnNames || entries.some((cells, i) => Number(cells[i]) === 0))))
    return true;
  if (size < 2 || (columnNames && namedWeight(columnNames) !== undefined)) return false;
  // Two or three columns are an edge list, unless they have the marks of a matrix. Four may be either.
  if (size < 4 && !entries.every((cells, i) => cells[i] === '0')) return false;
  const message = `these ${size} rows of ${size} numbers may be a matrix or a list of edges; set \`format\` to 'matrix' or 'edgelist'`;
  throw problem('AMBIGUOUS_INPUT', body[0].line, message);
}
