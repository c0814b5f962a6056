// Text that is no table at all. Advice on its columns or its header would only lead the user astray.
import { BlockfitError } from '../../errors.js';
import { formatOf } from './detect.js';
import { noTable } from './foreign.js';
import { outlineOf } from './guess/delimiter.js';
import type { SourceOptions } from './options.js';
import { mostCommon, words } from './rows.js';
import type { Text } from './text.js';
import { isNumeric } from './values.js';

/** Writing and code put a space after a mark. So a tight one parts fields, unless it comes before milliseconds. */
const TIGHT_MARKS = [/\t[^/]/, /;\S/, /(?<!:\d\d(?=,\d{3}\D)),\S/, /\|[^\s|]/];
/** A time before a level or a message, a level at the start, or a web request. */
const LOG =
  /\d:\d\d:\d\d(.*[ _](TRACE|DEBUG|INFO|WARN|ERROR|FATAL)|(\S* \S+ \S+)?: )|^_?(DEBUG|INFO|WARN|ERROR)|_HTTP\/\d/;
/** Lines of other text, which may well have equal numbers of words. */
const WRITING = [
  /[{}(;,:]$|^(\/[/*]|\.\. |\\|(import|def|class|return|if|for) )|^\w+=| (=|<-) /, // code
  /^(select|insert into|create|drop|alter) /i, // SQL
  /^<\/?[a-z]/i, // HTML
  /^[\w.-]+: /, // YAML
  /^([-*>]+|\d+\.) |^[-=~`]{3}/, // Markdown
  /\p{L} \p{Ll}+,? \p{L}+[.!?]( |$)|。/u, // prose
];
/** A row of two names with unquoted spaces in them. */
const NAMES = /^[\p{L}\p{N}_.'-]+( [\p{L}\p{N}_.'-]+){0,3}$/u;

function shareOf<T>(items: T[], test: (item: T) => boolean): number {
  return items.filter(test).length / items.length;
}

/** The share of the rows that have the usual number of fields, if that is more than one. */
function evenness(rows: string[][]): number {
  const width = mostCommon(rows.map(({ length }) => length));
  return width > 1 ? shareOf(rows, ({ length }) => length === width) : 0;
}

/** The signs are weighed from the surest down. */
function isTable(lines: string[]): boolean {
  const most = (pattern: RegExp): boolean => shareOf(lines, (line) => pattern.test(line)) > 0.5;
  if (TIGHT_MARKS.some(most)) return true;
  if (most(LOG)) return false;
  const rows = lines.map(words);
  if (shareOf(rows, (cells) => cells.slice(0, 2).every(isNumeric)) > 0.5) return true;
  // A few sentences may have equally many commas by chance, but not nearly all of five or more.
  const isEvenBy = (mark: string): boolean =>
    evenness(lines.map((line) => line.split(mark).filter(Boolean))) > 0.8;
  if (lines.length >= 5 && [',', ';', '|'].some(isEvenBy)) return true;
  // Continued lines leave far from all lines of writing typical.
  if (shareOf(lines, (line) => WRITING.some((pattern) => pattern.test(line))) > 1 / 3) return false;
  // Rows of any length are data if they start with two names from one set.
  const [first, second] = [0, 1].map((end) => new Set(rows.map((cells) => cells[end])));
  return evenness(rows) > 0.5 || most(NAMES) || shareOf([...first], (id) => second.has(id)) > 0.5;
}

/**
 * The error of a reading, or a truer one if the text is no table. This rewords failures and causes none, so
 * its signs need not be sure. Whoever gives the delimiter or the columns hears of the faults in the rows.
 */
export function withTrueCause(error: unknown, text: Text, options: SourceOptions): unknown {
  const codes = options.columns
    ? ['INVALID_ARGUMENT']
    : ['INVALID_ARGUMENT', 'PARSE_ERROR', 'AMBIGUOUS_INPUT'];
  if (!(error instanceof BlockfitError && codes.includes(error.code)) || text.container || options.delimiter)
    return error;
  // The start of a line tells enough, and bounds the work of the patterns.
  const lines = outlineOf(text.head).map((line) => line.slice(0, 1000));
  if (lines.length === 0 || (formatOf(text, options) ?? 'edgelist') !== 'edgelist' || isTable(lines))
    return error;
  return noTable(text.head.trimStart().split('\n', 1)[0]);
}
