// JSON that is a table becomes CSV, so that one set of rules chooses the columns of every table.
import { BlockfitError, show } from '../../errors.js';
import { checkNamedCount } from '../../graph/node-index.js';
import type { Role } from '../read/archive.js';
import type { SourceOptions } from '../read/options.js';
import { unexpected } from '../read/problems.js';
import type { Spool } from '../read/spool.js';
import { linesOf } from '../read/table-lists.js';
import { BIG_CHUNK, chunksOf, type Text } from '../read/text.js';
import { decode } from './encodings.js';
import { MAX_NAME, RecordWriter } from './json-records.js';
import { looksLikeJson, type Shape, shapeOf } from './json-shape.js';
import { isItem, type JsonVisitor, jsonSteps, type Key, walkJson } from './json-splitter.js';

/** The rows of an object. None is complete before the last column, so they are held. */
interface Gathered {
  keys: string[];
  columns: [name: string, values: unknown[]][];
}

/** Stands for every list in a table of edges, where lists are only noted. */
const LIST: unknown[] = [];

async function* listedRows(
  text: Text,
  { kind, member }: Shape,
  writer: RecordWriter,
): AsyncGenerator<Buffer> {
  const level = kind === 'lines' ? 0 : member === undefined ? 1 : 2;
  const visitor: JsonVisitor = {
    enter: (path) => path.length <= level,
    value(path, record, line) {
      if (path.length !== level + 1 || (member !== undefined && path[1] !== member)) return;
      writer.add(record, line, kind === 'lines' ? line : Number(path[level]) + 1);
    },
  };
  for await (const _ of jsonSteps(text, visitor, kind === 'lines')) yield writer.rows.take();
}

async function gather(text: Text, { kind }: Shape, keepsLists: boolean): Promise<Gathered> {
  const { limits } = text;
  const rows = new Map<Key, number>();
  const columns = new Map<string, unknown[]>();
  const apart: Record<string, string[]> = { columns: [], index: [] };
  const sizes = new Map<Key, number>();
  let count = 0;
  const add = (key: Key, name: Key, value: unknown): void => {
    if (isItem(value)) {
      for (const [part, inner] of Object.entries(value))
        add(key, `${String(name).slice(0, MAX_NAME)}.${part}`, inner);
      return;
    }
    const row = rows.get(key) ?? rows.size;
    const column = columns.get(String(name)) ?? [];
    checkNamedCount(row + 1);
    rows.set(key, row);
    columns.set(String(name), column);
    limits.check(++count, limits.items, 'items');
    limits.check(rows.size, limits.nodes, 'rows');
    limits.checkCells(rows.size, columns.size);
    column[row] = Array.isArray(value) && !keepsLists ? LIST : value;
  };
  await walkJson(text, {
    enter: (path) => path.length <= (kind === 'lists' ? 1 : 2),
    value([, outer, inner], value, line) {
      if (kind === 'index' || kind === 'lists') return add(outer, inner ?? 'value', value);
      if (kind === 'columns') {
        if (inner === undefined) throw unexpected(line, `a column in ${show(outer)}`, value);
        if (typeof inner === 'number') sizes.set(outer, inner + 1);
        return add(inner, outer, value);
      }
      if (outer === 'columns' || outer === 'index') apart[outer].push(String(value));
      if (outer !== 'data') return;
      if (!Array.isArray(value)) throw unexpected(line, 'a list for a row of "data"', value);
      for (const [column, cell] of value.entries()) add(inner, column, cell);
    },
  });
  for (const [name, size] of sizes) {
    if (size !== rows.size)
      throw unexpected(`list ${show(name)}`, `${rows.size} values, as in the longest column`, size);
  }
  const nameOf = (name: string): string =>
    name.replace(/^\d+/, (place) => apart.columns[Number(place)] ?? place);
  return {
    keys: Array.from(rows.keys(), (key) => apart.index[Number(key)] ?? String(key)),
    columns: Array.from(columns, ([name, values]) => [nameOf(name), values]),
  };
}

async function* gatheredRows(
  text: Text,
  shape: Shape,
  role: Role,
  writer: RecordWriter,
): AsyncGenerator<Buffer> {
  const { keys, columns } = await gather(text, shape, writer.keepsLists || role === 'nodes');
  const ids = columns.find(([name]) => /^(node_?)?id$/i.test(name))?.[1];
  const areCounted = shape.kind !== 'lists' && keys.every((key, row) => key === String(row));
  // The keys are a column, as pandas writes its index in CSV, unless they only count the rows or repeat their ids.
  const isCovered = ids && (areCounted || keys.every((key, row) => key === String(ids[row])));
  if (role === 'nodes' ? !isCovered : !areCounted)
    columns.unshift([role === 'nodes' && !ids && !areCounted ? 'id' : '', keys]);
  for (const row of keys.keys()) {
    writer.addFields(
      columns.map(([name, values]) => [name, values[row]]),
      row + 1,
    );
    if (writer.rows.hasBatch) yield writer.rows.take();
  }
  yield writer.rows.take();
}

/** Whether the first lines are plain lists of different lengths, which no table has. */
function hasRaggedLines({ head }: Text): boolean {
  const lines = head.replace(/"(?:[^"\\\n]|\\.)*"/g, '').match(/^\[[^[\]{}\n]*\]$/gm) ?? [];
  return head.startsWith('[') && new Set(lines.map((line) => line.split(',').length)).size > 1;
}

function mayBeTable(text: Text, { format = 'json', delimiter, takesLists }: SourceOptions): boolean {
  if (takesLists && hasRaggedLines(text)) return false;
  if (text.container || !['json', 'jsonl', 'edgelist', 'matrix', 'adjlist'].includes(format)) return false;
  return format === 'jsonl' || (delimiter === undefined && looksLikeJson(text));
}

/** The text as CSV if it is a table in JSON or JSON Lines, and otherwise as it is. */
export async function withJsonAsCsv(
  text: Text,
  role: Role,
  spool: Spool,
  options: SourceOptions,
): Promise<Text> {
  if (!mayBeTable(text, options)) return text;
  const { name, limits, run } = text;
  limits.checkText(text.source.size);
  const shape = await shapeOf(text, role, options);
  if (!shape && role === 'edges') return text;
  if (!shape)
    throw new BlockfitError(
      'PARSE_ERROR',
      'expected a table in JSON: a list of records, or an object of rows or of columns',
    );
  const writer = new RecordWriter(limits, role, options.hasVectors);
  const isListed = shape.kind === 'lines' || shape.kind === 'records';
  const body = await spool.keep(
    isListed ? listedRows(text, shape, writer) : gatheredRows(text, shape, role, writer),
  );
  const header = writer.header();
  const { places, width = 0 } = writer;
  if (role === 'edges' && places.length === 2 && width > 3 && options.format !== 'matrix')
    throw new BlockfitError(
      'AMBIGUOUS_INPUT',
      "its two JSON lists may be the sources and the targets, or a matrix; write a pair for each edge, or set `format` to 'matrix'",
    );
  async function* csv(): AsyncGenerator<Buffer> {
    if (header) yield header;
    yield* chunksOf(body, run.signal, BIG_CHUNK);
  }
  const above = header ? linesOf([header.toString()]) - 1 : 0;
  const isLines = shape.kind === 'lines';
  const origin = {
    name,
    limits,
    container: isLines ? 'jsonl' : 'json',
    hasHeader: header !== undefined,
    lists: new Map(
      Array.from(writer.lists, ([column, own]) => [
        column,
        new Map(Array.from(own, ([line, list]) => [line + above + 1, list])),
      ]),
    ),
    placeOf: (line: number) => `${isLines ? 'line' : 'record'} ${places[Math.max(0, line - 1 - above)]}`,
  } as const;
  return decode(
    { ...origin, source: await spool.keep(csv()), notes: [...text.notes, ...writer.notes] },
    spool,
    options,
  );
}
