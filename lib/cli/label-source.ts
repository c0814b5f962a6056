// Reads labels from wherever a flag points: our own outputs, a column of a table, or an attribute of a network.
import { existsSync } from 'node:fs';
import { open, readFile, stat } from 'node:fs/promises';
import { BlockfitError, show, showNames } from '../errors.js';
import { holdsLists } from '../graph/attributes.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import { NodeFinder, type NodeKey } from '../graph/matching.js';
import { namesOf } from '../graph/names.js';
import { isNodeId, NodeIndex } from '../graph/node-index.js';
import type { AttributeValue, NodeId } from '../graph/types.js';
import { unguarded } from '../io/read/cells.js';
import { readGraph } from '../io/read/read-graph.js';
import { readTable, type Table } from '../io/read/table.js';
import { mayBeRowNumbers, tableKeys } from '../io/read/table-keys.js';
import { loadFit } from '../io/saved/fit.js';
import { GRAPH_ID, IS_MAIN } from '../io/write/labels.js';
import type { SparseRows } from '../native/fit-calls.js';
import { sharesOfResult } from '../result/overlaps.js';
import { type KeyedSource, keyedGraph, keysWithNetwork } from './common-keys.js';
import { listedRows, mainRows, membershipRows } from './memberships.js';
import { misuse } from './messages.js';
import { refuseLists } from './network.js';
import type { Session } from './session.js';

export interface Labels extends KeyedSource {
  values: ArrayLike<AttributeValue>;
}

interface Content extends Omit<Labels, 'source'> {
  /** Of a file with a row for each membership. */
  isMain?: ArrayLike<unknown>;
  /** Of a saved fit whose communities may overlap. */
  shares?: SparseRows;
  /** Of a network's file whose nodes list their communities, as in `0|3`. */
  lists?: AttributeValue[];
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
  throw misuse(`${path} has no column ${show(wanted)}; write ${path}:COLUMN with one of ${showNames(names)}`);
}

const byIds = (values: readonly NodeId[]): NodeKey[] => [{ title: 'the ids', values }];

/** A label file with a `graphId` for every node has their names in `id`. */
function withGraphIds(content: Content, ids: readonly unknown[] | undefined): Content {
  if (content.hasNames || content.keys.length === 0 || !ids?.every((id) => isNodeId(id) && id !== ''))
    return content;
  const byGraphIds = { title: `column ${show(GRAPH_ID)}`, values: ids as NodeId[] };
  return { ...content, keys: [content.keys[0], byGraphIds], hasNames: true };
}

/** The reader's advice names options that apply to the network and not to this file. */
function withoutAdvice(error: unknown): never {
  if (!(error instanceof BlockfitError)) throw error;
  throw new BlockfitError(error.code, error.message.replace(/(;|, or) set `.*$/, ''), { cause: error.cause });
}

export function readSideTable(session: Session, path: string, header?: boolean): Promise<Table> {
  return readTable(path, { ...session.run, header }).catch(withoutAdvice);
}

async function fromTable(session: Session, path: string, column?: string): Promise<Content> {
  const table = await readSideTable(session, path);
  const { columns } = table;
  const likeliest = columns.length > 1 ? tableKeys(table)[0].column : undefined;
  const isNumbering = columns.length > 2 && mayBeRowNumbers(columns[0], table);
  const isOffered = (other: (typeof columns)[number]): boolean =>
    isNumbering ? other !== columns[0] && (column !== undefined || other !== likeliest) : other !== likeliest;
  const others = columns.filter(isOffered);
  const names = others.map(({ name }) => name);
  const isNumber = column !== undefined && /^\d+$/.test(column) && !names.includes(column);
  const name = chooseColumn(path, names, isNumber ? (columns[Number(column) - 1]?.name ?? column) : column);
  const chosen = others[names.indexOf(name)];
  const values = chosen.values();
  session.note(...table.notes.map((note) => `${path}: ${note}`));
  const keys = tableKeys(
    table,
    columns.filter((other) => other !== chosen),
  );
  return withGraphIds(
    {
      keys: keys.map(({ title, column }) => ({ title, values: column.cells.map(unguarded) })),
      values,
      isMain: columns.find((other) => other.name.toLowerCase() === IS_MAIN.toLowerCase())?.cells,
    },
    columns.find((other) => other.name === GRAPH_ID && other !== chosen)?.cells.map(unguarded),
  );
}

async function fromJson(path: string, column?: string): Promise<Content> {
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
  return withGraphIds(
    {
      keys: byIds(rows.map(({ id }) => id as NodeId)),
      values: rows.map((row) => row[name] ?? null),
      isMain: rows.map((row) => row[IS_MAIN]),
    },
    rows.map((row) => row[GRAPH_ID]),
  );
}

type SavedLabels = { labels: Int32Array; groups?: Int32Array; nodeNames?: NodeId[] };

/** Nothing if the file is of another kind. */
export async function savedFitAt(
  session: Session,
  path: string,
): Promise<Awaited<ReturnType<typeof loadFit<SavedLabels>>> | undefined> {
  if (!(await headOfFile(path)).startsWith('\x89blockfit')) return undefined;
  return loadFit<SavedLabels>(path, undefined, { signal: session.run.signal });
}

async function contentOf(session: Session, source: string): Promise<Content> {
  const { path, column } = splitSource(source);
  const saved = await savedFitAt(session, path);
  if (saved) {
    const isGroup =
      chooseColumn(path, saved.groups ? ['community', 'group'] : ['community'], column) === 'group';
    const byNames = saved.nodeNames ? [{ title: 'the names', values: saved.nodeNames }] : [];
    return {
      keys: [...byNames, ...byIds(saved.ids)],
      hasNames: byNames.length > 0,
      values: (isGroup && saved.groups) || saved.labels,
      shares: isGroup ? undefined : sharesOfResult(saved, saved),
    };
  }
  const head = await headOfFile(path);
  if (/^\s*\[\s*\{/.test(head)) return fromJson(path, column);
  if (!/^\s*[<{]/.test(head) && !/\.(gml|graphml|gexf|net|json|cyjs)(\.gz)?$/i.test(path))
    return fromTable(session, path, column);
  const graph = await readGraph(path, session.run).catch(withoutAdvice);
  const single = graph.attributeNames.filter((name) => !holdsLists(graph.attribute(name)));
  const offered = column === undefined && single.length === 1 ? single : graph.attributeNames;
  return withGraphIds(
    {
      ...keyedGraph(graph, path),
      values: graph.attribute(chooseColumn(path, offered, column)),
      lists:
        column === undefined && graph.attributeNames.includes('communities')
          ? graph.attribute('communities')
          : undefined,
    },
    graph.attributeNames.includes(GRAPH_ID) ? graph.attribute(GRAPH_ID) : undefined,
  );
}

/** Where communities overlap, each node's main one. */
export async function readLabels(session: Session, source: string): Promise<Labels> {
  const content = await contentOf(session, source);
  refuseLists(content.values, source, content.keys[0]?.values);
  const own = mainRows(content, content.isMain);
  if (own.values.length < Math.max(content.values.length, content.shares?.indices.length ?? 0))
    session.note(`${source} has overlapping communities, of which each node's main one is used.`);
  return { ...own, source };
}

/** A row for each membership, so that a node may have several. */
export async function readMemberships(session: Session, source: string): Promise<Labels> {
  const content = await contentOf(session, source);
  const { shares, lists = content.values } = content;
  return { ...(shares ? membershipRows(content, shares) : listedRows(content, lists)), source };
}

/** The label of each of these nodes, null where it has none. Without a key, the labels must be in their order. */
export function labelsAt(
  { values }: Labels,
  key: NodeKey | undefined,
  ids: readonly NodeId[],
  source: string,
): AttributeValue[] {
  if (key) {
    const index = new NodeIndex();
    const twice = key.values.find((id, row) => index.add(id) !== row);
    if (twice !== undefined)
      throw new BlockfitError(
        'PARSE_ERROR',
        `${source} has node ${show(twice)} twice; only \`compare --overlap\` takes several rows a node`,
      );
    const finder = new NodeFinder(key.values);
    return ids.map((id) => values[finder.find(id) ?? -1] ?? null);
  }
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
    const known = showNames(graph.attributeNames) || 'it has none';
    throw new BlockfitError(
      'IO_ERROR',
      `${show(source)} is neither a file nor an attribute of the network (${known})`,
    );
  }
  if (isAttribute) refuseLists(graph.attribute(source), source, namesOf(graph));
  const labels = isAttribute
    ? { source, keys: [], values: graph.attribute(source) }
    : await readLabels(session, source);
  const [own, key] = keysWithNetwork(session, graph, labels);
  const values = labelsAt(labels, key, own?.values ?? [], source);
  const missing = values.indexOf(null);
  if (missing >= 0)
    throw new BlockfitError(
      'PARSE_ERROR',
      `${source} has no label for node ${show(namesOf(graph)[missing])}`,
    );
  const extra = labels.values.length - values.length;
  if (extra > 0) session.note(`Left out ${counted(extra, 'node')} of ${source} that the network lacks.`);
  if (!isAttribute && !key)
    session.note(`${source} has no ids, so its rows are taken in the order in which nodes first appear.`);
  return values;
}
