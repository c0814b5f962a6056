// Reads labels from wherever a flag points: our own outputs, a column of a table, or an attribute of a network.
import { existsSync } from 'node:fs';
import { open, readFile, stat } from 'node:fs/promises';
import { BlockfitError, show } from '../errors.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import { isNodeId, NodeIndex } from '../graph/node-index.js';
import type { AttributeValue, NodeId } from '../graph/types.js';
import { unguarded } from '../io/read/cells.js';
import { readGraph } from '../io/read/read-graph.js';
import { plainName } from '../io/read/rows.js';
import { ID_NAMES, readTable, type Table } from '../io/read/table.js';
import { loadFit } from '../io/saved/fit.js';
import { misuse } from './messages.js';
import type { Session } from './session.js';

export interface Labels {
  /** Absent if the file is a bare list of labels. */
  index?: NodeIndex;
  values: ArrayLike<AttributeValue>;
}

/** The first bytes of a regular file. Anything else gives none, as reading would use it up. */
export async function headOfFile(path: string): Promise<string> {
  if (!(await stat(path).catch(() => undefined))?.isFile()) return '';
  const file = await open(path).catch(() => undefined);
  if (!file) return '';
  const { buffer, bytesRead } = await file.read(Buffer.alloc(256)).finally(() => file.close());
  return buffer.toString('latin1', 0, bytesRead);
}

/** Splits FILE:COLUMN at the first colon that ends the name of a file. */
export function splitSource(source: string): { path: string; column?: string } {
  if (existsSync(source)) return { path: source };
  for (const { index } of source.matchAll(/:/g)) {
    const path = source.slice(0, index);
    if (path === '-' || existsSync(path)) return { path, column: source.slice(index + 1) };
  }
  return { path: source };
}

function chooseColumn(path: string, names: readonly string[], given?: string): string {
  const wanted = given ?? (names.length === 1 ? names[0] : 'community');
  const found = names.includes(wanted)
    ? wanted
    : names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  if (found !== undefined) return found;
  if (names.length === 0) throw new BlockfitError('PARSE_ERROR', `${path} has no column of labels`);
  throw misuse(
    `${path} has no column ${show(wanted)}; write ${path}:COLUMN with one of ${names.map(show).join(', ')}`,
  );
}

function indexOf(path: string, ids: readonly NodeId[]): NodeIndex {
  const index = new NodeIndex();
  const twice = ids.find((id, row) => index.add(id) !== row);
  if (twice !== undefined) throw new BlockfitError('PARSE_ERROR', `${path} has node ${show(twice)} twice`);
  return index;
}

/** The reader's advice names options that apply to the network and not to this file. */
function withoutAdvice(error: unknown): never {
  if (!(error instanceof BlockfitError)) throw error;
  throw new BlockfitError(error.code, error.message.replace(/(;|, or) set `.*$/, ''), { cause: error.cause });
}

export function readSideTable(session: Session, path: string, header?: boolean): Promise<Table> {
  return readTable(path, { ...session.run, header }).catch(withoutAdvice);
}

async function fromTable(session: Session, path: string, column?: string): Promise<Labels> {
  const { columns, notes } = await readSideTable(session, path);
  const key =
    columns.length > 1
      ? (ID_NAMES.flatMap((id) => columns.filter(({ name }) => plainName(name) === id))[0] ?? columns[0])
      : undefined;
  const others = columns.filter((other) => other !== key);
  const names = others.map(({ name }) => name);
  const isNumber = column !== undefined && /^\d+$/.test(column) && !names.includes(column);
  const chosen = chooseColumn(path, names, isNumber ? (columns[Number(column) - 1]?.name ?? column) : column);
  const values = others[names.indexOf(chosen)].values();
  session.note(...notes.map((note) => `${path}: ${note}`));
  return { index: key && indexOf(path, key.cells.map(unguarded)), values };
}

async function fromJson(path: string, column?: string): Promise<Labels> {
  const damaged = new BlockfitError(
    'PARSE_ERROR',
    `Cannot read ${path}: it is not a JSON array of objects with ids`,
  );
  const rows: Record<string, AttributeValue>[] = await readFile(path, 'utf8')
    .then(JSON.parse)
    .catch(() => Promise.reject(damaged));
  if (!rows.every((row) => isNodeId(row?.id))) throw damaged;
  const name = chooseColumn(
    path,
    Object.keys(rows[0]).filter((key) => key !== 'id'),
    column,
  );
  return {
    index: indexOf(
      path,
      rows.map(({ id }) => id as NodeId),
    ),
    values: rows.map((row) => row[name] ?? null),
  };
}

export async function readLabels(session: Session, source: string): Promise<Labels> {
  const { path, column } = splitSource(source);
  const head = await headOfFile(path);
  if (head.startsWith('\x89blockfit')) {
    const saved = await loadFit<{ labels: Int32Array; groups?: Int32Array }>(path, undefined, {
      signal: session.run.signal,
    });
    const isGroup =
      chooseColumn(path, saved.groups ? ['community', 'group'] : ['community'], column) === 'group';
    return { index: indexOf(path, saved.ids), values: (isGroup && saved.groups) || saved.labels };
  }
  if (/^\s*\[\s*\{/.test(head)) return fromJson(path, column);
  if (!/^\s*[<{]/.test(head) && !/\.(gml|graphml|gexf|net|json)(\.gz)?$/i.test(path))
    return fromTable(session, path, column);
  const graph = await readGraph(path, session.run).catch(withoutAdvice);
  return {
    index: indexOf(path, graph.ids),
    values: graph.attribute(chooseColumn(path, graph.attributeNames, column)),
  };
}

/** The label of each of these nodes, null where it has none. A bare list must be in their order. */
export function labelsAt(
  { index, values }: Labels,
  ids: readonly NodeId[],
  source: string,
): AttributeValue[] {
  if (index) return ids.map((id) => values[index.find(id) ?? -1] ?? null);
  if (values.length === ids.length) return Array.from(values);
  throw new BlockfitError(
    'PARSE_ERROR',
    `${source} has no ids, and ${counted(values.length, 'label')} for ${counted(ids.length, 'node')}`,
  );
}

/** A label for every node of the graph. `source` may also name one of its attributes. */
export async function labelsFor(session: Session, graph: Graph, source: string): Promise<AttributeValue[]> {
  const isAttribute = graph.attributeNames.includes(source);
  if (!isAttribute && source !== '-' && !existsSync(splitSource(source).path)) {
    const known = graph.attributeNames.map(show).join(', ') || 'it has none';
    throw new BlockfitError(
      'IO_ERROR',
      `${show(source)} is neither a file nor an attribute of the network (${known})`,
    );
  }
  const labels = isAttribute ? { values: graph.attribute(source) } : await readLabels(session, source);
  const values = labelsAt(labels, graph.ids, source);
  const missing = values.indexOf(null);
  if (missing >= 0)
    throw new BlockfitError('PARSE_ERROR', `${source} has no label for node ${show(graph.ids[missing])}`);
  const extra = labels.values.length - values.length;
  if (extra > 0) session.note(`Left out ${counted(extra, 'node')} of ${source} that the network lacks.`);
  if (!isAttribute && !labels.index)
    session.note(`${source} has no ids, so its rows are taken in the order in which nodes first appear.`);
  return values;
}
