import { BlockfitError, invalid, show } from '../../errors.js';
import type { ScanLayout } from '../../native/io-calls.js';
import { isHeader, namedEnds, namedWeight, pairedEnds } from './header.js';
import { allowsNegative, type Column, needsWeights, type ReadOptions } from './options.js';
import { problem, unexpected } from './problems.js';
import {
  columnIndex,
  countTitles,
  mostCommon,
  noteSkipped,
  plainName,
  type Row,
  type Sample,
  words,
} from './rows.js';
import { countBreaks, type Text } from './text.js';
import { isMissing, isNumeric, sniffDecimal } from './values.js';

export interface ListLayout {
  layout: ScanLayout;
  /** The sampled rows of data. */
  body: Row[];
  /** Nothing has shown whether the first of them is a header. */
  isUnsettled: boolean;
}

const isMarked = ({ cells }: Row): boolean => /^[#%]/.test(cells[0]);
const hasNumericIds = ({ cells }: Row): boolean => isNumeric(cells[0]) && isNumeric(cells[1]);

/** Between spaces, a comment may follow the ids, and a dictionary is one field. */
function withoutTail(row: Row): Row {
  const tail = row.cells.findIndex((cell, column) => column > 1 && /^[#{]/.test(cell));
  return tail < 0 ? row : { ...row, cells: row.cells.slice(0, row.cells[tail][0] === '{' ? tail + 1 : tail) };
}

/** How many rows come before the header or, if there is none, the edges. */
function countPreamble(rows: Row[], options: ReadOptions): number {
  const wanted = options.columns?.filter((column) => typeof column === 'string').map(plainName) ?? [];
  const isNamed = ({ cells }: Row): boolean =>
    wanted.length > 0
      ? wanted.every((name) => cells.map(plainName).includes(name))
      : Boolean(namedEnds(cells));
  const width = mostCommon(rows.map(({ cells }) => cells.length));
  const named = rows.slice(0, 10).findIndex((row) => isNamed(row) && row.cells.length >= width - 1);
  // Above a header nothing may look like the rows below it; else those words are ids.
  const isTitle = (row: Row): boolean =>
    row.cells.filter(Boolean).length !== width ||
    (hasNumericIds(rows[rows.length - 1]) && !hasNumericIds(row));
  if (named >= 0 && (wanted.length > 0 || named < 2 || rows.slice(0, named).every(isTitle))) {
    if (named === 0 || wanted.length > 0 || isTitle(rows[0])) return named;
  }
  const titles = countTitles(rows);
  const [{ cells }, ...rest] = rows.slice(titles);
  // Of several rows of words above numbers, only the last can be the header.
  const worded = rows.findIndex((row) => row.cells.slice(0, 2).some(isNumeric));
  if (
    worded > titles + 1 &&
    worded <= 10 &&
    rows.length > worded + 1 &&
    rows.slice(worded).every(hasNumericIds)
  )
    return worded - 1;
  const isProse =
    cells.length > width &&
    rest.length > 1 &&
    !cells.slice(0, 3).some(isNumeric) &&
    rest.every(
      (row) => row.cells.length <= width && !row.cells.some((cell) => cells.slice(0, 3).includes(cell)),
    );
  const isSize =
    cells.length === 3 &&
    cells[0] === cells[1] &&
    cells.every(isNumeric) &&
    rest.length > 0 &&
    rest.every((row) => row.cells.length === 2);
  return titles + Number(isProse || isSize);
}

/** A header that is the last comment above the data, as NumPy writes it. */
function commentedHeader(text: Text, first: Row, delimiter: string): string[] | undefined {
  const above = text.head.split('\n', first.line)[first.line - 2] ?? '';
  if (!/^[#%]/.test(above)) return undefined;
  const content = above.replace(/^[#%]+/, '');
  const names = delimiter === ' ' ? words(content) : content.split(delimiter).map((name) => name.trim());
  return names.length === first.cells.length ? names : undefined;
}

type Columns = Pick<ScanLayout, 'source' | 'target' | 'weight' | 'width' | 'dictionary'>;

function givenColumns({ columns = [] }: ReadOptions, names: string[] | undefined, width?: number): Columns {
  const indices = columns.map((column, i) => columnIndex(`columns[${i}]`, column, names));
  if (new Set(indices).size < indices.length) throw invalid('columns', 'different columns', columns);
  const [source, target, weight] = indices;
  return { source, target, weight, width };
}

function guessColumns(text: Text, header: string[] | undefined, body: Row[], options: ReadOptions): Columns {
  const width = header?.length ?? Math.max(2, mostCommon(body.map(({ cells }) => cells.length)));
  const ambiguous = (why: string): BlockfitError =>
    problem(
      'AMBIGUOUS_INPUT',
      body[0]?.line ?? 1,
      `${why}; set \`columns\` to the source, the target and any weight${width > 3 ? ", or `format` to 'matrix'" : ''}`,
    );
  const isNumbers = (column: number): boolean =>
    body.some(({ cells }) => isNumeric(cells[column])) &&
    body.every(({ cells }) => isMissing(cells[column] ?? '') || isNumeric(cells[column]));
  if (!header) {
    const dictionary = body.length > 0 && body.every(({ cells }) => cells[2]?.startsWith('{'));
    if (dictionary) return { source: 0, target: 1, weight: 2, dictionary };
    if (width === 2 && !isNumbers(2)) return { source: 0, target: 1, width };
    const thirds = body.filter(({ cells }) => isNumeric(cells[2])).length;
    if (width <= 3 && (isNumbers(2) || 2 * thirds > body.length))
      return { source: 0, target: 1, weight: 2, width: 3 };
    throw ambiguous(
      `it is ambiguous which of ${width} columns without a header are the nodes, in ${show(body[0].cells)}`,
    );
  }
  const weight = namedWeight(header);
  const free = header.flatMap((name, column) => (name === '' || column === weight ? [] : [column]));
  const isPlain =
    free.length === 2 ||
    (free.length === 3 &&
      weight === undefined &&
      isNumbers(free[2]) &&
      !/id$/.test(plainName(header[free[0]])));
  const [source, target] = namedEnds(header) ?? pairedEnds(header) ?? (isPlain ? free : []);
  if (source === undefined)
    throw ambiguous(`it is ambiguous which of the columns ${show(header)} are the nodes`);
  const others = free.filter((column) => column !== source && column !== target && isNumbers(column));
  if (weight !== undefined || others.length === 0 || !needsWeights(options))
    return { source, target, weight, width };
  if (others.length > 1 || width > 3) throw ambiguous(`none of the columns ${show(header)} is named weight`);
  text.notes.push(`Took the weights from ${show(header[others[0]])}.`);
  return { source, target, weight: others[0], width };
}

/** Tells from the first rows of an edge list where its data starts and what its columns are. */
export function sniffList(
  text: Text,
  { rows: sampled, delimiter }: Sample,
  options: ReadOptions,
  layerColumn?: Column,
): ListLayout {
  const all = delimiter === ' ' ? sampled.map(withoutTail) : sampled;
  const unmarked = all.filter((row) => !isMarked(row));
  const markedIds = unmarked.length === 0 || !unmarked.slice(unmarked.length >> 1).every(hasNumericIds);
  const usual = mostCommon((unmarked.length > 1 ? unmarked : all).map(({ cells }) => cells.length));
  const rows = markedIds ? all.filter((row) => !isMarked(row) || row.cells.length === usual) : unmarked;
  if (rows.length === 0) throw new BlockfitError('PARSE_ERROR', 'it has no edges');
  if (rows.every(({ cells }) => cells.length < 2)) {
    throw unexpected(rows[0].line, 'two columns (`delimiter` or `format` may be needed)', rows[0].cells[0]);
  }
  const skipped = rows.splice(0, options.header === false ? countTitles(rows) : countPreamble(rows, options));
  noteSkipped(text, skipped);
  const [first, ...rest] = rows;
  const commented = commentedHeader(text, first, delimiter);
  const isByName = options.columns?.some((column) => typeof column === 'string') ?? false;
  const hasHeader =
    options.header ?? (Boolean(namedEnds(first.cells)) || (isByName && !commented) || isHeader(first, rest));
  const body = hasHeader ? rest : rows;
  if (body.length === 0) throw problem('PARSE_ERROR', first.line, 'it has a header and no edges');
  let header = hasHeader
    ? first.cells
    : commented && (isByName || namedEnds(commented))
      ? commented
      : undefined;
  // R's write.table has no name above the row names.
  const shortBy = header ? mostCommon(body.map(({ cells }) => cells.length)) - header.length : 0;
  const isNumbered = body.every(
    ({ cells }, i) => /^\d+$/.test(cells[0]) && (i === 0 || Number(cells[0]) > Number(body[i - 1].cells[0])),
  );
  if (header && shortBy === 1 && isNumbered && text.head.startsWith('"')) header = ['', ...header];
  if (hasHeader && !namedEnds(first.cells) && !isByName && options.header === undefined) {
    text.notes.push(`Took line ${first.line}, ${show(first.cells.join(' '))}, for a header.`);
  }
  const layer = layerColumn === undefined ? undefined : columnIndex('`layer`', layerColumn, header);
  const columns = options.columns
    ? givenColumns(options, header)
    : guessColumns(
        text,
        header?.map((name, i) => (i === layer ? '' : name)),
        body,
        options,
      );
  const firstLine = hasHeader ? first.line + 1 + countBreaks(first.cells.join('')) : first.line;
  const layout = {
    ...columns,
    layer,
    ...weightLayout(body, columns.weight, delimiter, options),
    delimiter,
    firstLine,
    markedIds,
    // Files that were joined end to end repeat their header.
    headerIds:
      hasHeader && header && namedEnds(header)
        ? [header[columns.source] ?? '', header[columns.target] ?? '']
        : undefined,
  };
  return { layout, body, isUnsettled: !header && options.header === undefined };
}

export function weightLayout(
  body: Row[],
  column: number | undefined,
  delimiter: string,
  options: ReadOptions,
): Pick<ScanLayout, 'decimal' | 'needsWeights' | 'allowsNegative'> {
  const isNeeded = needsWeights(options);
  const cells =
    column === undefined || !isNeeded
      ? []
      : body.map(({ cells, line }) => ({ text: cells[column] ?? '', line }));
  return {
    decimal: options.decimal ?? sniffDecimal(cells, delimiter),
    needsWeights: isNeeded,
    allowsNegative: allowsNegative(options),
  };
}
