// Reads the vectors of a table a row at a time, so that only their values and the other columns are held.
import { BlockfitError, show } from '../../../errors.js';
import { counted } from '../../../graph/builders.js';
import { checkNamedCount } from '../../../graph/node-index.js';
import type { NodeId } from '../../../graph/types.js';
import { unguarded } from '../cells.js';
import { isUnnamed } from '../guess/header.js';
import { problem, unexpected } from '../problems.js';
import { mostCommon, type Row } from '../rows.js';
import { typed } from '../table.js';
import { BIG_CHUNK, fleetingChunksOf, type Text } from '../text.js';
import { type DecimalMark, idOf, isCounting, isMissing, sniffDecimal } from '../values.js';
import { itemsOf, numberIn, type Sampled } from './cells.js';
import { type IdChoice, idChoices, vectorColumns } from './columns.js';
import { type Grid, gridOf, nameOf, titleOf } from './grid.js';
import type { FileVectors, VectorReadOptions } from './types.js';

/** Values this many times larger than their range leave 16 of a float's 24 bits to tell them apart. */
const MAX_OFFSET = 2 ** 8;

/** Turns rows into vectors. */
class RowReader {
  readonly dimension: number;
  /** Of each column's lists, and 0 for a column of numbers. */
  readonly #lengths: number[];
  readonly #mark?: DecimalMark;

  constructor(
    private readonly grid: Grid,
    private readonly columns: Sampled[],
    { decimal }: VectorReadOptions,
  ) {
    this.#lengths = columns.map(({ kind, cells }) =>
      kind === 'list' ? mostCommon(cells.map((cell) => itemsOf(cell).length)) : 0,
    );
    this.dimension = this.#lengths.reduce((sum, length) => sum + (length || 1), 0);
    const numbers = columns.filter(({ kind }) => kind !== 'list');
    const cells = grid.sample.flatMap((row) =>
      numbers.map(({ index }) => ({ text: row.cells[index] ?? '', line: row.line })),
    );
    this.#mark = decimal ?? sniffDecimal(cells, grid.delimiter);
  }

  read({ cells, width, line }: Row, values: Float32Array | Float64Array, start: number): void {
    const { grid, columns } = this;
    if (cells.length > grid.columns.length || width <= (columns.at(-1) as Sampled).index)
      throw unexpected(line, counted(grid.columns.length, 'field'), width);
    let at = start;
    for (let i = 0; i < columns.length; i++) {
      const { index } = columns[i];
      const [cell, length] = [cells[index] ?? '', this.#lengths[i]];
      const items = length === 0 ? [cell] : isMissing(cell) ? [] : itemsOf(cell);
      if (length > 0 && items.length !== length) {
        const got = items.length > 1 ? `one of ${items.length}` : cell ? show(cell) : 'nothing';
        const message = `expected a list of ${counted(length, 'number')} in ${titleOf(grid, index)}, got ${got}`;
        throw problem('PARSE_ERROR', line, message);
      }
      for (const item of items) {
        values[at] = numberIn(item, length === 0 ? this.#mark : '.') ?? Number.NaN;
        if (Number.isFinite(values[at++])) continue;
        const place = length === 0 ? 'in' : `as value ${items.indexOf(item) + 1} of`;
        throw unexpected(line, `a finite number ${place} ${titleOf(grid, index)}`, item.trim() || undefined);
      }
    }
  }

  /** Whether the sample lies far from 0 for its range, as places in one town and times do, or is beyond 32 bits. */
  needsDoubles(): boolean {
    const [first, vector] = [0, 1].map(() => new Float64Array(this.dimension));
    let [size, range] = [0, 0];
    this.read(this.grid.sample[0], first, 0);
    for (const row of this.grid.sample) {
      this.read(row, vector, 0);
      for (const [axis, value] of vector.entries()) {
        size = Math.max(size, Math.abs(value));
        range = Math.max(range, Math.abs(value - first[axis]));
      }
    }
    const loss = Math.abs(Math.fround(size) - size) / size;
    return size > MAX_OFFSET * range || loss > 2 ** -24;
  }
}

/** No fewer than there are. The memory that is set aside for too many is never touched, and so costs nothing. */
async function mostValues({ source, run }: Text, dimension: number): Promise<number> {
  let lines = 1;
  for await (const chunk of fleetingChunksOf(source, run.signal, BIG_CHUNK))
    for (const end of [10, 13])
      for (let at = chunk.indexOf(end); at >= 0; at = chunk.indexOf(end, at + 1)) lines++;
  // A value takes a digit and a mark.
  return Math.min(lines * dimension, Math.ceil(source.size / 2) + dimension);
}

/** The first of the choices whose values all differ. */
export function idsAmong(
  choices: IdChoice[],
  cellsOf: (index: number) => string[],
  lines: number[],
  notes: string[],
): { index: number; ids: NodeId[] } | undefined {
  for (const { index, title, isGuess } of choices) {
    const cells = cellsOf(index).map(unguarded);
    const rowOf = new Map<string, number>();
    const bad = cells.findIndex((cell, row) => cell === '' || rowOf.has(cell) || !rowOf.set(cell, row));
    if (bad < 0 && isGuess) notes.push(`Took ${title} for the ids.`);
    if (bad < 0) return { index, ids: cells.map(idOf) };
    if (isGuess) continue;
    if (cells[bad] === '') throw unexpected(lines[bad], `an id in ${title}`, undefined);
    throw problem(
      'PARSE_ERROR',
      lines[bad],
      `the id ${show(cells[bad])} in ${title} is also on line ${lines[rowOf.get(cells[bad]) ?? 0]}; if another column holds the ids, set \`idColumn\``,
    );
  }
  if (choices.length > 0) notes.push(`Numbered the rows from 0, as ${choices[0].title} has repeats or gaps.`);
  return undefined;
}

export async function readVectorTable(
  text: Text,
  options: VectorReadOptions,
  spare?: (names: string[]) => string[],
): Promise<FileVectors> {
  const { notes, limits } = text;
  const grid = await gridOf(text, options);
  const wanted = new Set(spare?.(grid.columns.map(({ index }) => nameOf(grid, index))));
  const unwanted = grid.columns.filter(({ index }) => !wanted.has(nameOf(grid, index)));
  const chosen = vectorColumns(grid, unwanted, options, notes);
  const taken = new Set(chosen.filter(({ index }) => !wanted.has(nameOf(grid, index))));
  const others = grid.columns.filter((column) => !taken.has(column));
  const choices = idChoices(grid, others, options.idColumn);
  const reader = new RowReader(grid, chosen, options);
  const { dimension } = reader;
  const room = new (reader.needsDoubles() ? Float64Array : Float32Array)(await mostValues(text, dimension));
  const held = new Map([...others, ...choices].map(({ index }) => [index, [] as string[]]));
  const lines: number[] = [];
  for (const rows of [grid.sample, grid.rest]) {
    for await (const row of rows) {
      reader.read(row, room, lines.length * dimension);
      limits.checkCells(lines.push(row.line), held.size);
      // A cell is a view of the text around it, which only a copy lets go of.
      for (const [index, cells] of held) cells.push(Buffer.from(row.cells[index] ?? '').toString());
    }
  }
  if (choices.length > 0) checkNamedCount(lines.length);
  const cellsOf = (index: number): string[] => held.get(index) ?? [];
  // A column without a name that counts from 0, as pandas writes one, says nothing.
  const isIndex = (index: number): boolean =>
    isUnnamed(grid.names?.[index] ?? '-') && cellsOf(index)[0] === '0' && isCounting(cellsOf(index));
  const key = idsAmong(
    choices.filter(({ index, isGuess }) => !isGuess || !isIndex(index)),
    cellsOf,
    lines,
    notes,
  );
  // Titles that serve as ids may be wanted as a feature too.
  const isKept = ({ index, kind }: Sampled): boolean =>
    index === key?.index
      ? choices[0].isGuess && kind === 'other' && Boolean(grid.names?.[index])
      : !isIndex(index);
  const attributes = new Map<string, ReturnType<typeof typed>>();
  for (const { index } of others.filter(isKept)) {
    const name = nameOf(grid, index);
    if (attributes.has(name))
      throw new BlockfitError('PARSE_ERROR', `several columns are named ${show(name)}`);
    attributes.set(name, typed(name, cellsOf(index), lines, text, { ...options, delimiter: grid.delimiter }));
  }
  return {
    values: room.subarray(0, lines.length * dimension),
    dimension,
    ...(key && { ids: key.ids }),
    ...(attributes.size > 0 && { attributes: Object.fromEntries(attributes) }),
    notes,
  };
}
