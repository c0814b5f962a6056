import { BlockfitError, show } from '../../../errors.js';
import type { ScanLayout } from '../../../native/io-calls.js';
import { refuseForeignRows } from '../foreign.js';
import { allowsNegative, needsWeights, type ReadOptions, type Split } from '../options.js';
import { problem, unexpected } from '../problems.js';
import { columnIndex, mostCommon, plainName, type Row } from '../rows.js';
import { countBreaks, type Text } from '../text.js';
import { isNumeric, sniffDecimal } from '../values.js';
import { ColumnSample } from './column-sample.js';
import { ColumnChooser, type Columns } from './columns.js';
import { ID_SPACE, namesEnds } from './header.js';
import {
  commentedHeader,
  countTitles,
  isHeader,
  isRule,
  MAX_TOP_ROWS,
  namesOfColumns,
  noteSkipped,
  type Sample,
} from './top-rows.js';

export interface ListLayout {
  layout: ScanLayout;
  /** The sampled rows of data. */
  body: Row[];
  /** Nothing has shown whether the first of them is a header. */
  isUnsettled: boolean;
}

export const SIDES_NOTE = "Named the nodes of the two sides 'left 1', 'right 1' and so on.";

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
    wanted.length > 0 ? wanted.every((name) => cells.map(plainName).includes(name)) : namesEnds(cells);
  const width = mostCommon(rows.map(({ cells }) => cells.length));
  const named = rows.slice(0, MAX_TOP_ROWS).findIndex((row) => isNamed(row) && row.cells.length >= width - 1);
  // Above a header nothing may look like the rows below it; else those words are ids.
  const isTitle = (row: Row): boolean =>
    row.cells.filter(Boolean).length !== width ||
    !rows
      .slice(named + 1)
      .some(({ cells }) =>
        [...row.cells, ...rows[named].cells].some((cell) => !isNumeric(cell) && cells.includes(cell)),
      ) ||
    (hasNumericIds(rows[rows.length - 1]) && !hasNumericIds(row));
  if (named >= 0 && (wanted.length > 0 || rows.slice(0, named).every(isTitle))) return named;
  const titles = countTitles(rows);
  const [top, ...rest] = rows.slice(titles);
  const { cells } = top;
  // Of several rows of words above numbers, only the last can be the header.
  const worded = rows.findIndex((row) => row.cells.slice(0, 2).some(isNumeric));
  if (
    worded > titles + 1 &&
    worded <= MAX_TOP_ROWS &&
    rows.length > worded + 1 &&
    rows.slice(worded).every(hasNumericIds)
  )
    return worded - 1;
  // Prose is wider than the table, or has a gap below it and does not fit as a header.
  const isApart =
    rest[0]?.line > top.line + 1 && (cells.length !== rest[0].cells.length || cells.some(isNumeric));
  const isProse =
    rest.length > 1 &&
    !cells.slice(0, 2).some(isNumeric) &&
    ((top.width > width && !isNumeric(cells[2]) && rest.every((row) => row.width < cells.length)) ||
      (isApart && rest[1].line === rest[0].line + 1)) &&
    rest.every((row) => !row.cells.some((cell) => !isNumeric(cell) && cells.slice(0, 3).includes(cell)));
  const isSize =
    cells.length === 3 &&
    cells[0] === cells[1] &&
    cells.every(isNumeric) &&
    rest.length > 0 &&
    rest.every((row) => row.cells.length === 2);
  return titles + Number(isProse || isSize);
}

/** Words that come again as targets are sources, and fractions after two columns are weights. */
function mayHaveRowNames({ cells }: Row, sample: ColumnSample): boolean {
  if (sample.hasFractions(0) || (sample.hasFractions(2) && cells.length === 2)) return false;
  return sample.isNumbers(0) || sample.overlap(0, 1) === 0;
}

/** Whether the header gives the two ends different kinds of node, whose ids would otherwise be confused. */
function hasTwoIdSpaces(header: string[] = [], sample: ColumnSample, { source, target }: Columns): boolean {
  const [first, second] = [source, target].map((end) => ID_SPACE.exec(header[end] ?? '')?.[1]);
  return first !== second && sample.overlap(source, target) > 0;
}

/** Tells from the first rows of an edge list where its data starts and what its columns are. */
export function sniffList(
  text: Text,
  { rows: sampled, delimiter }: Sample,
  options: ReadOptions,
  split?: Split,
): ListLayout {
  const all = delimiter === ' ' ? sampled.map(withoutTail) : sampled;
  const unmarked = all.filter((row) => !isMarked(row));
  const markedIds = unmarked.length === 0 || !unmarked.slice(unmarked.length >> 1).every(hasNumericIds);
  const usual = mostCommon((unmarked.length > 1 ? unmarked : all).map(({ cells }) => cells.length));
  const rows = markedIds ? all.filter((row) => !isMarked(row) || row.cells.length === usual) : unmarked;
  if (rows.length === 0) throw new BlockfitError('PARSE_ERROR', 'it has no edges');
  if (rows.every(({ cells }) => cells.length < 2))
    throw unexpected(rows[0].line, 'two columns (`delimiter` or `format` may be needed)', rows[0].cells[0]);
  const skipped = rows.splice(0, options.header === false ? countTitles(rows) : countPreamble(rows, options));
  noteSkipped(text, skipped);
  const [rule] = isRule(rows[1]) && options.header !== false ? rows.splice(1, 1) : [];
  const [first, ...rest] = rows;
  const commented = commentedHeader(text, first, delimiter);
  const isByName = [...(options.columns ?? []), split?.option === 'time' && split.column].some(
    (column) => typeof column === 'string',
  );
  const isEvident = rule !== undefined || namesEnds(first.cells) || isHeader(first, rest);
  const hasHeader =
    options.header !== false &&
    (isEvident || (options.header ? !namesEnds(commented ?? []) : isByName && !commented));
  const body = hasHeader ? rest : rows;
  if (body.length === 0) throw problem('PARSE_ERROR', first.line, 'it has a header and no edges');
  refuseForeignRows(body, namesEnds(first.cells) ? { delimiter } : options);
  const sample = new ColumnSample(body);
  const header = hasHeader
    ? namesOfColumns(text, first, body, () => mayHaveRowNames(first, sample))
    : commented && (isByName || namesEnds(commented))
      ? commented
      : undefined;
  if (hasHeader && !namesEnds(first.cells) && !isByName && options.header === undefined) {
    text.notes.push(`Took line ${first.line}, ${show(first.cells.join(' '))}, for a header.`);
  }
  const splitAt = split && { ...split, column: columnIndex(`\`${split.option}\``, split.column, header) };
  const columns = new ColumnChooser(header, sample, splitAt, options, text.notes).choose();
  // A key and its meaning, as in a table of the kinds of edge.
  const isLookup = sample.isDistinct(columns.source) && sample.overlap(columns.source, columns.target) === 0;
  if (text.origin.doubt && isLookup && !options.columns && !namesEnds(header ?? [])) throw text.origin.doubt;
  const bipartite = options.twoMode ?? hasTwoIdSpaces(header, sample, columns);
  if (bipartite) text.notes.push(SIDES_NOTE);
  const last = rule ?? first;
  const firstLine = hasHeader ? last.line + 1 + countBreaks(last.cells.join('')) : first.line;
  const layout = {
    ...columns,
    layer: splitAt?.column,
    bipartite,
    ...weightLayout(body, columns.weight, delimiter, options),
    delimiter,
    firstLine,
    markedIds,
    // Files that were joined end to end repeat their header.
    headerIds:
      hasHeader && header && namesEnds(header)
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
