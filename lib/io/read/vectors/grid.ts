// A table of vectors as rows that are streamed, with its header and a sample of its first rows.
import { BlockfitError, show } from '../../../errors.js';
import { hasSizeLine, isWord2vec, word2vecRows } from '../../formats/word2vec.js';
import { sniffDelimiter } from '../guess/delimiter.js';
import { commentedHeader, countTitles, isRule, namesOfColumns, noteSkipped } from '../guess/top-rows.js';
import { problem } from '../problems.js';
import { mostCommon, plainName, type Row, rowsOf } from '../rows.js';
import type { Text } from '../text.js';
import { isCounting, isMissing } from '../values.js';
import { hasFraction, kindOfCell, type Sampled, sampledColumns } from './cells.js';
import type { VectorReadOptions } from './types.js';

/** Characters. That is thousands of points, or a hundred embeddings. */
const SAMPLE_LENGTH = 2 ** 19;
const FEWEST_SAMPLE_ROWS = 20;
/** So many whole numbers in a row do not count up by chance. */
const TELLING_COUNT = 4;

export interface Grid {
  /** From the header. */
  names?: string[];
  columns: Sampled[];
  delimiter: string;
  /** The format says that the first column has the ids. */
  startsWithIds: boolean;
  sample: Row[];
  /** The rows after the sample. */
  rest: AsyncIterable<Row>;
}

export const nameOf = ({ names }: Grid, index: number): string => names?.[index] || `column ${index + 1}`;
export const titleOf = ({ names }: Grid, index: number): string =>
  `column ${names?.[index] ? show(names[index]) : index + 1}`;

/** The marks within lists part no columns. */
function delimiterOf({ head }: Text): string {
  const masked = head.replace(/\[[^\]]*\]?/g, '_');
  const found = sniffDelimiter(masked);
  return found === ' ' && !/^[^#%\n][^\n]* [^\n]*\n[^\n]* /m.test(masked) ? '\t' : found;
}

async function takeSample(rows: AsyncGenerator<Row>): Promise<Row[]> {
  const sample: Row[] = [];
  for (let length = 0; length < SAMPLE_LENGTH || sample.length < FEWEST_SAMPLE_ROWS; ) {
    const { done, value } = await rows.next();
    if (done) break;
    sample.push(value);
    length += value.cells.join().length;
  }
  return sample;
}

const widthOf = (rows: Row[]): number => mostCommon(rows.map(({ cells }) => cells.length));

/** One word among numbers is a bad cell. Names may be numbers too, as pandas counts the columns from 0. */
function isHeader(first: Row, body: Row[]): boolean {
  if (plainName(first.cells[0]) === 'id') return true;
  const numeric = sampledColumns(body, widthOf(body)).filter(({ kind }) => kind !== 'other');
  const above = body.length > 0 ? numeric.map(({ index }) => first.cells[index] ?? '') : first.cells;
  const numbers = above.filter((cell) => kindOfCell(cell) !== 'other');
  const words = above.filter((cell) => !isMissing(cell)).length - numbers.length;
  if (numbers.some((cell) => kindOfCell(cell) === 'list' || hasFraction(cell))) return false;
  if (words > numbers.length || above.length === 0) return true;
  const hasWholeRow = body.some(({ cells }) => !cells.some(hasFraction));
  if (numbers.length >= TELLING_COUNT && isCounting(numbers)) return true;
  if (numbers[0] === '0' && numbers.length > 1 && isCounting(numbers)) {
    if (words > 0 || first.cells[0] === '' || !hasWholeRow) return true;
  } else {
    // Years or wavelengths.
    const areRising = numbers.every((cell, i) => i === 0 || Number(cell) > Number(numbers[i - 1]));
    if (numbers.length < TELLING_COUNT || !areRising || hasWholeRow || body.length === 0) return false;
  }
  throw problem(
    'AMBIGUOUS_INPUT',
    first.line,
    `${show(first.cells)} may be a vector or the names of the columns; set \`header\` to true or false`,
  );
}

/** Removes the titles and the header from the sample, and gives the names. */
function takeNames(text: Text, sample: Row[], delimiter: string, header?: boolean): string[] | undefined {
  if (text.container && text.container !== 'xlsx') header ??= false;
  else if (header !== false) {
    const titles = sample.slice(0, countTitles(sample));
    if (titles.every(({ cells }) => kindOfCell(cells[0]) === 'other'))
      noteSkipped(text, sample.splice(0, titles.length));
  }
  if (isRule(sample[1])) sample.splice(1, 1);
  const [first, ...body] = sample;
  if (!(header ?? isHeader(first, body)))
    return header === undefined ? commentedHeader(text, first, delimiter) : undefined;
  sample.shift();
  return namesOfColumns(text, first, body, () => true);
}

export async function gridOf(text: Text, given: VectorReadOptions): Promise<Grid> {
  const options = text.settled(given);
  const startsWithIds =
    (options.delimiter ?? ' ') === ' ' && (hasSizeLine(text) || (!options.header && isWord2vec(text)));
  const delimiter = startsWithIds ? ' ' : (options.delimiter ?? delimiterOf(text));
  const rest = startsWithIds ? word2vecRows(text) : rowsOf(text, delimiter);
  const sample = await takeSample(rest);
  if (sample.length === 0) throw new BlockfitError('PARSE_ERROR', 'it is empty');
  const names = startsWithIds ? undefined : takeNames(text, sample, delimiter, options.header);
  if (sample.length === 0) throw new BlockfitError('PARSE_ERROR', 'it has a header and no rows');
  const columns = sampledColumns(sample, names?.length ?? widthOf(sample));
  return { names, columns, delimiter, startsWithIds, sample, rest };
}
