// Which columns of a table hold the vectors, and which the ids.
import { BlockfitError, invalid, show } from '../../../errors.js';
import { isUnnamed, mayNameRowNumbers } from '../guess/header.js';
import type { Column } from '../options.js';
import { columnIndex, plainName } from '../rows.js';
import { ID_NAMES } from '../table.js';
import { isCounting } from '../values.js';
import { itemsOf, type Sampled } from './cells.js';
import { type Grid, nameOf, titleOf } from './grid.js';
import type { VectorReadOptions } from './types.js';

/** Such as doc_id and userId, but not acid. */
const OTHER_ID = /[ _.:-](id|ID|Id)$|[a-z](Id|ID)$|^(ids|uuid)$/;
const LABEL = /^(label|class|target|cluster|community|category|group)s?$/;
/** So many numbered columns, as e0 to e9, are one vector, and outweigh one column of another name. */
const LONG_SERIES = 10;

function indexOf(place: string, column: Column, grid: Grid): number {
  const index = columnIndex(place, column, grid.names);
  if (index < 0 || index >= grid.columns.length)
    throw invalid(place, `from 1 to ${grid.columns.length}`, column);
  return index;
}

function givenColumns(given: readonly Column[], grid: Grid): Sampled[] {
  const chosen = given.flatMap((column) => {
    const isRange =
      typeof column === 'string' && !grid.names?.includes(column) && /^[^:]+:[^:]+$/.test(column);
    const ends = isRange ? column.split(':').map((end) => (/^\d+$/.test(end) ? Number(end) : end)) : [column];
    const [first, last = first] = ends.map((end) => indexOf('`columns`', end, grid));
    if (last < first) throw invalid('`columns`', 'a range from left to right', column);
    return grid.columns.slice(first, last + 1);
  });
  if (new Set(chosen).size < chosen.length) throw invalid('`columns`', 'different columns', given);
  return chosen;
}

function titlesOf(grid: Grid, columns: Sampled[]): string {
  const names = columns.map(({ index }) => (grid.names?.[index] ? show(grid.names[index]) : index + 1));
  if (names.length > 4) return `the ${names.length} columns from ${names[0]} to ${names.at(-1)}`;
  return `${names.length > 1 ? 'columns' : 'column'} ${names.join(', ')}`;
}

const ambiguous = (message: string): BlockfitError => new BlockfitError('AMBIGUOUS_INPUT', message);

/** Whether its name, or its counting the rows, says that a column of whole numbers measures nothing. */
function isBookkeeping({ index, cells, isWhole }: Sampled, { names }: Grid): boolean {
  const name = names?.[index];
  if (name !== undefined && (ID_NAMES.includes(plainName(name)) || OTHER_ID.test(name))) return true;
  if (name === undefined || !isWhole) return false;
  if (isUnnamed(name) || LABEL.test(plainName(name))) return true;
  return mayNameRowNumbers(name) && !/^[xv]/i.test(name) && isCounting(cells);
}

const stemOf = ({ index }: Sampled, grid: Grid): string => nameOf(grid, index).replace(/\d+/g, '0');

/** The most columns whose names differ only in their digits. */
function longestSeries(columns: Sampled[], grid: Grid): Sampled[] {
  const series = new Map<string, Sampled[]>();
  for (const column of columns) {
    const stem = stemOf(column, grid);
    if (!series.has(stem)) series.set(stem, []);
    series.get(stem)?.push(column);
  }
  return [...series.values()].reduce((best, own) => (own.length > best.length ? own : best));
}

/** Whole numbers beside fractions may be ids or labels, and so may a first column that rises. */
function checkCoordinates(columns: Sampled[], isSeries: boolean, grid: Grid): void {
  const varies = ({ cells }: Sampled): boolean => new Set(cells).size > 1;
  // Within a series they are more likely an axis that is mostly 0.
  const suspects = isSeries ? columns.filter((_, i) => i === 0 || i === columns.length - 1) : columns;
  const { cells, isWhole } = columns[0];
  const isRising =
    cells.length > 2 && cells.every((cell, i) => i === 0 || Number(cell) > Number(cells[i - 1]));
  const doubtful = columns.some((column) => !column.isWhole)
    ? suspects.filter((column) => column.isWhole && varies(column))
    : columns.slice(0, Number(isWhole && isRising && columns.length > 1));
  if (doubtful.length === 0) return;
  const others = columns.filter((column) => !doubtful.includes(column));
  const [first, last] = [others[0].index + 1, (others.at(-1) as Sampled).index + 1];
  const example = last - first + 1 === others.length ? `, such as ${first}:${last}` : '';
  throw ambiguous(
    `the whole numbers in ${titlesOf(grid, doubtful)} may be ids, labels or part of the vectors; set \`columns\`${example}, or \`idColumn\``,
  );
}

function guessedColumns(grid: Grid, free: Sampled[]): Sampled[] {
  const allLists = free.filter(({ kind }) => kind === 'list');
  // Lists of whole numbers beside an embedding are its tokens or tags.
  const lists = allLists.some(({ isWhole }) => !isWhole)
    ? allLists.filter(({ isWhole }) => !isWhole)
    : allLists;
  const numbers = free.filter((column) => column.kind === 'number' && !isBookkeeping(column, grid));
  const hasRival =
    lists.length === 1 &&
    (numbers.length > itemsOf(lists[0].cells[0]).length ||
      (lists[0].isWhole && numbers.filter(({ isWhole }) => !isWhole).length > 1));
  if (lists.length > 1 || hasRival)
    throw ambiguous(
      `the vectors may be in ${titlesOf(grid, lists.slice(0, 1))} or in ${titlesOf(grid, hasRival ? numbers : lists.slice(1))}; set \`columns\``,
    );
  if (lists.length === 1) return lists;
  if (numbers.length === 0)
    throw new BlockfitError('PARSE_ERROR', 'it has no vectors: no column holds numbers, or lists of them');
  const series = longestSeries(numbers, grid);
  const isSeries = series.length === numbers.length || series.length >= LONG_SERIES;
  const chosen = isSeries ? series : numbers;
  if (LONG_SERIES * (numbers.length - chosen.length) > chosen.length)
    throw ambiguous(`the vectors may be in ${titlesOf(grid, series)}, or in others too; set \`columns\``);
  checkCoordinates(chosen, isSeries, grid);
  if (!isSeries) return chosen;
  // A column of the series that is empty or spoilt must be reported.
  const [first, last] = [series[0], series[series.length - 1]];
  return free.filter(
    (column) =>
      column.index >= first.index &&
      column.index <= last.index &&
      stemOf(column, grid) === stemOf(first, grid),
  );
}

/** A list is one column, and so is each coordinate. A guess takes only `candidates`. */
export function vectorColumns(
  grid: Grid,
  candidates: Sampled[],
  { columns, idColumn }: VectorReadOptions,
  notes: string[],
): Sampled[] {
  if (columns) return givenColumns(columns, grid);
  const id = idColumn === undefined ? undefined : indexOf('`idColumn`', idColumn, grid);
  if (grid.startsWithIds) return grid.columns.filter(({ index }) => index !== 0 && index !== id);
  const free = candidates.filter(({ index }) => index !== id);
  const chosen = guessedColumns(grid, free);
  if (grid.columns.length > 1) notes.push(`Took ${titlesOf(grid, chosen)} for the vectors.`);
  return chosen;
}

export interface IdChoice {
  index: number;
  title: string;
  /** A guess gives way if its values repeat. */
  isGuess: boolean;
}

/** The columns that may hold the ids, the likeliest first. */
export function idChoices(grid: Grid, others: Sampled[], idColumn?: Column): IdChoice[] {
  const choice = (index: number, isGuess: boolean): IdChoice => ({
    index,
    title: titleOf(grid, index),
    isGuess,
  });
  if (idColumn !== undefined) return [choice(indexOf('`idColumn`', idColumn, grid), false)];
  const named = (test: (name: string) => boolean): Sampled[] =>
    others.filter(({ index }) => test(grid.names?.[index] ?? ''));
  // Words that mostly differ are no classes.
  const first = others.filter(
    ({ index, kind, cells }) =>
      index === 0 && (grid.startsWithIds || kind === 'other') && 2 * new Set(cells).size > cells.length,
  );
  const [certain] = grid.names ? named((name) => plainName(name) === 'id') : first;
  if (certain) return [choice(certain.index, false)];
  const guesses = [
    ...ID_NAMES.flatMap((id) => named((name) => plainName(name) === id)),
    ...named((name) => OTHER_ID.test(name)),
    ...first,
    ...(grid.names ? named(isUnnamed) : []),
  ];
  return [...new Set(guesses)].map(({ index }) => choice(index, true));
}
