import { BlockfitError, invalid, show, showNames } from '../../errors.js';
import type { Column } from './options.js';
import { problem } from './problems.js';
import type { Line, Text } from './text.js';

export interface Row {
  /** Trimmed, up to the last that is not empty. */
  cells: string[];
  /** With the empty cells at the end. */
  width: number;
  line: number;
}

/** With the count of rows that psql prints below a table. */
const COMMENT = /^[ \t]*(#([ \t#]|$)|%([ \t%]|$)|\(\d+ rows?\)$)/;

/** Fields between spaces and tabs, which may be quoted. */
export function words(text: string): string[] {
  const fields = text.match(/"[^"]*(?:""[^"]*)*"(?![^ \t])|[^ \t]+/g) ?? [];
  return fields.map((field) => (/^".*"$/s.test(field) ? field.slice(1, -1).replaceAll('""', '"') : field));
}

export function mostCommon<Value>(values: Value[]): Value | 0 {
  const counts = new Map<Value | 0, number>();
  let best: Value | 0 = 0;
  for (const value of values) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
    if ((counts.get(value) ?? 0) >= (counts.get(best) ?? 0)) best = value;
  }
  return best;
}

function rowOf(fields: string[], line: number): Row {
  const cells = fields.map((field) => field.trim());
  while (cells.at(-1) === '') cells.pop();
  return { cells, width: fields.length, line };
}

/** R's write.table puts \" for a quote. Respells the fields that end well that way, and not by RFC 4180. */
function withDoubledQuotes(line: string, delimiter: string): string {
  if (!line.includes('\\"')) return line;
  const mark = delimiter === ' ' ? '[ \\t]' : `\\x${Buffer.from(delimiter).toString('hex')}`;
  const end = `"(?= *(?:${mark}|$))`;
  const field = new RegExp(
    `(?<=^|${mark}) *"(?:(?:[^"]|"")*${end}|((?:\\\\"|\\\\(?!")|[^"\\\\])*)${end})`,
    'g',
  );
  return line.replace(field, (whole, inner) => (inner ? ` "${inner.replaceAll('\\"', '""')}"` : whole));
}

/** Follows a line's quotes, which open only at the start of a field, and drops the spaces around them. */
function unpadded(
  line: string,
  delimiter: string,
  startsInQuotes: boolean,
): { text: string; inQuotes: boolean } {
  let inQuotes = startsInQuotes;
  const parts = line.split(delimiter).map((whole) => {
    const opens = !inQuotes && whole.trimStart().startsWith('"');
    if (!inQuotes && !opens) return whole;
    const part = opens ? whole.trimStart() : whole;
    inQuotes = !part.slice(Number(opens)).replaceAll('""', '').includes('"');
    return inQuotes ? part : part.trimEnd();
  });
  return { text: parts.join(delimiter), inQuotes };
}

/** Whether the parser finds a table below the first row in the start of a text, whose last row may be cut short. */
export function isValidCsv(head: string, delimiter: string): boolean {
  const { parse } = require('csv-parse/sync') as typeof import('csv-parse/sync');
  const lines = head.split('\n').filter((line) => line.trim() !== '' && !COMMENT.test(line));
  try {
    const whole = head.endsWith('\n') || lines.length < 3 ? lines : lines.slice(0, -1);
    const options = {
      delimiter,
      ltrim: delimiter !== '\t',
      relax_quotes: true,
      relax_column_count_less: true,
    };
    const [{ length: width }, ...rows] = parse(whole.join('\n'), options);
    // Writers may leave out empty cells at the end of a row.
    return rows.every(({ length }) => length > 1) && rows.some(({ length }) => length === width);
  } catch (error) {
    return (error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED';
  }
}

/** Only rows with quotes need the CSV parser, which takes them a batch at a time. */
async function splitAll(records: Line[], delimiter: string): Promise<Row[]> {
  if (delimiter === ' ') return records.map(({ text, line }) => rowOf(words(text), line));
  const quoted = records.filter(({ text }) => text.includes('"'));
  let fields: string[][] = [];
  if (quoted.length > 0) {
    const { parse } = require('csv-parse/sync') as typeof import('csv-parse/sync');
    const options = { delimiter, record_delimiter: '\n', relax_quotes: true, relax_column_count: true };
    fields = parse(quoted.map(({ text }) => text).join('\n'), { ...options, skip_records_with_error: true });
    if (fields.length !== quoted.length)
      throw problem('PARSE_ERROR', quoted[0].line, 'expected balanced quotes from here on');
  }
  let next = 0;
  return records.map(({ text, line }) =>
    rowOf(text.includes('"') ? fields[next++] : text.split(delimiter), line),
  );
}

/** The rows that are neither blank nor plainly comments. */
export async function* rowsOf(text: Text, delimiter: string): AsyncGenerator<Row> {
  let open: Line | undefined;
  for await (const batch of text.lines()) {
    const records: Line[] = [];
    for (const line of batch) {
      text.limits.check(line.text.length, text.limits.rowBytes, 'bytes in a row');
      if (!open && (line.text === '' || COMMENT.test(line.text) || /^"?sep=."?$/i.test(line.text))) continue;
      if (!open) line.text = withDoubledQuotes(line.text, delimiter);
      if (delimiter === ' ' || (!open && !line.text.includes('"'))) {
        records.push(line);
        continue;
      }
      const part = unpadded(line.text, delimiter, open !== undefined);
      const record = { text: open ? `${open.text}\n${part.text}` : part.text, line: (open ?? line).line };
      open = part.inQuotes ? record : undefined;
      if (!open) records.push(record);
    }
    for (const row of await splitAll(records, delimiter)) if (row.cells.length > 0) yield row;
    if (open && open.text.length > Math.min(2 ** 24, text.limits.rowBytes)) break;
  }
  if (open) throw problem('PARSE_ERROR', open.line, 'expected a closing quote');
}

/** A header's name without case, spaces and punctuation. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** From 0. A name is sought as spelt, and then loosely. */
export function columnIndex(place: string, column: Column, names: string[] | undefined): number {
  if (typeof column === 'number') return column - 1;
  if (!names) throw invalid(place, 'a number, as the file has no header', column);
  for (const spell of [String, plainName]) {
    const found = names.flatMap((name, i) => (spell(name) === spell(column) ? [i] : []));
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      throw new BlockfitError(
        'AMBIGUOUS_INPUT',
        `several columns are named ${show(column)}; give ${place} as a number`,
      );
    }
  }
  throw invalid(place, `one of ${showNames(names)}`, column);
}

export const mostly = <Item>(items: readonly Item[], holds: (item: Item) => unknown): boolean =>
  2 * items.filter(holds).length > items.length;
