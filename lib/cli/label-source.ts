// Reads labels from wherever a flag points: our own outputs, a column of a table, or an attribute of a network.
import { existsSync } from 'node:fs';
import { open, readFile, stat } from 'node:fs/promises';
import { BlockfitError, show, showNames } from '../errors.js';
import { holdsLists } from '../graph/attributes.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import { NodeFinder, type NodeKey } from '../graph/matching.js';
import { keysOf, namesOf } from '../graph/names.js';
import { isNodeId, NodeIndex } from '../graph/node-index.js';
import type { AttributeValue, NodeId } from '../graph/types.js';
import { unguarded } from '../io/read/cells.js';
import { readGraph } from '../io/read/read-graph.js';
import { withText } from '../io/read/source.js';
import { parseTable, readTable, type Table } from '../io/read/table.js';
import { mayBeRowNumbers, tableKeys } from '../io/read/table-keys.js';
import { isMissing } from '../io/read/values.js';
import { loadFit } from '../io/saved/fit.js';
import { GRAPH_ID, IS_MAIN } from '../io/write/labels.js';
import type { SparseRows } from '../native/fit-calls.js';
import { sharesOfResult } from '../result/overlaps.js';
import { type KeyedSource, keyedGraph, keysWithNetwork } from './common-keys.js';
import { isLayout, LAYOUTS, type Layout, type Lists, listedMemberships, listsOf } from './label-lists.js';
import { layoutOf } from './list-layout.js';
import { itemsOf, listedRows, listIn, mainRows, membershipRows, pipedList } from './memberships.js';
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
  /** Of a table, as spelt, since the list `1,10` is the number 1.1 among `values`. */
  spelt?: AttributeValue[];
  /** Its lines were lists. */
  isListed?: boolean;
}

type Nodes = readonly (readonly NodeId[])[];

/** A source that has been read. A text may be a table or lists, which only the other side's nodes can tell. */
export interface Draft {
  source: string;
  /** For a text, as a table, or why it is none. */
  content: Content | BlockfitError;
  columns?: number;
  notes?: string[];
  lists?: Lists;
  /** As the suffix or the file's extension says. */
  layout?: Layout;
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

function fromTable(table: Table, path: string, column?: string): Content {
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
  const keys = tableKeys(
    table,
    columns.filter((other) => other !== chosen),
  );
  return withGraphIds(
    {
      keys: keys.map(({ title, column }) => ({ title, values: column.cells.map(unguarded) })),
      values,
      spelt: chosen.cells.map((cell) => (isMissing(cell) ? null : cell)),
      isMain: columns.find((other) => other.name.toLowerCase() === IS_MAIN.toLowerCase())?.cells,
    },
    columns.find((other) => other.name === GRAPH_ID && other !== chosen)?.cells.map(unguarded),
  );
}

/** A table of lists would be mostly padding. Beyond this many cells for each value, none is made. */
const MAX_PADDING = 10;

/** Reads the file once, as it may be standard input. */
async function fromText(session: Session, source: string): Promise<Draft> {
  const { path, column } = splitSource(source);
  const draft: Draft = {
    source,
    content: new BlockfitError('PARSE_ERROR', `${path} is no table of labels`),
    layout: [column ?? (/\.circles(\.\w+)?$/.test(path) ? 'lines=named-communities' : '')].find(isLayout),
  };
  try {
    const table = await withText(path, 'nodes', { ...session.run, takesLists: true }, async (text) => {
      // Quotes that are unbalanced in lists may be sound in a table.
      draft.lists = await listsOf(text, draft.layout).catch((error) => {
        if (draft.layout || error.code !== 'PARSE_ERROR') throw error;
        return undefined;
      });
      const sizes = draft.lists?.rows.map(({ length }) => length) ?? [];
      const most = (MAX_PADDING * sizes.reduce((sum, size) => sum + size, 0)) / sizes.length;
      const isSparse = column === undefined && !draft.lists?.top && sizes.some((size) => size > most);
      return draft.layout || isSparse ? undefined : parseTable(text, session.run);
    }).catch(withoutAdvice);
    if (!table) return draft;
    return {
      ...draft,
      content: fromTable(table, path, column),
      columns: table.columns.length,
      notes: table.notes,
    };
  } catch (error) {
    if (!draft.lists || !(error instanceof BlockfitError) || error.code === 'ABORTED') throw error;
    return { ...draft, content: error };
  }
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

/** An array of members for each community, alone or as cdlib wraps it. Nothing for pairs, which may be a table. */
async function fromJsonLists(session: Session, path: string, isSure: boolean): Promise<Content | undefined> {
  const json = await readFile(path, 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
  const rows: unknown = json?.communities ?? json;
  if (!Array.isArray(rows) || !rows.every((row) => Array.isArray(row) && row.every(isNodeId)))
    return undefined;
  if (!isSure && rows === json && rows.every(({ length }) => length === 2)) return undefined;
  session.note(`Read ${path} as an array of members for each community.`);
  return { ...listedMemberships(rows, 'lines=communities'), isListed: true };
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

/** Nothing for a table, or for lists. */
async function contentOf(session: Session, source: string): Promise<Content | undefined> {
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
  const hasArrays = /^\s*(\{\s*"communities"\s*:\s*)?\[\s*\[/.test(head);
  const isWhole = column === undefined || column === 'lines=communities';
  const arrays = hasArrays && isWhole && (await fromJsonLists(session, path, column !== undefined));
  if (arrays) return arrays;
  // Python prints a set as {1, 2}.
  if (!/^\s*(<|\{(?![\d'][^:]*$))/.test(head) && !/\.(gml|graphml|gexf|net|json|cyjs)(\.gz)?$/i.test(path))
    return undefined;
  const graph = await readGraph(path, session.run).catch(withoutAdvice);
  if (graph.attributeNames.length === 0)
    throw new BlockfitError(
      'PARSE_ERROR',
      `${path} was read as a network, and its nodes have no column of labels`,
    );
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

export async function readDraft(session: Session, source: string): Promise<Draft> {
  const content = await contentOf(session, source);
  return content ? { source, content } : fromText(session, source);
}

/** The ways in which a source knows its nodes, or may know them while its layout is open. */
export function nodesOf({ source, content, lists, layout }: Draft): Nodes {
  const keys = content instanceof Error ? [] : content.keys.map(({ values }) => values);
  if (lists && layout) return [listedMemberships(lists.rows, layout).keys[0].values];
  if (lists && content instanceof Error) return [lists.rows.flat()];
  if (
    !lists ||
    splitSource(source).column !== undefined ||
    lists.rows.every(({ length }) => length <= Math.max(1, lists.top?.length ?? 2))
  )
    return keys;
  return [lists.rows.flat()];
}

const choices = (path: string): string =>
  `Write ${path}:lines=communities for ${LAYOUTS['lines=communities']}, :lines=named-communities if its name comes first, :lines=nodes for a node and its communities, or :COLUMN for a table`;

/** Reads a file as a table or as lists. A doubt about a valid table refuses it only if `isStrict`. */
function settled(session: Session, draft: Draft, nodes: Nodes, isStrict: boolean): Content {
  const { content, lists, notes = [] } = draft;
  const { path, column } = splitSource(draft.source);
  const columns = content instanceof Error || content.keys.length === 0 ? 0 : draft.columns;
  const verdict = draft.layout ?? (lists ? layoutOf(lists, nodes, columns) : 'table');
  if (lists && isLayout(verdict) && (column === undefined || draft.layout)) {
    session.note(...lists.notes.map((note) => `${path}: ${note}`));
    session.warn(lists.warnings.map((warning) => `${path}: ${warning}`));
    if (column === undefined) session.note(`Read ${path} as ${LAYOUTS[verdict]} (:${verdict}).`);
    return { ...listedMemberships(lists.rows, verdict), isListed: true };
  }
  const doubt = `The lines of ${path} can be read in several ways. ${choices(path)}`;
  if (column === undefined && (verdict === 'unclear' || (verdict === 'table or pairs' && isStrict)))
    throw new BlockfitError('AMBIGUOUS_INPUT', doubt);
  if (content instanceof Error) {
    if (!lists || column !== undefined || lists.rows.every(({ length }) => length <= 2)) throw content;
    const advice = lists.top ? `Write ${path}:lines=nodes for ${LAYOUTS['lines=nodes']}` : choices(path);
    throw new BlockfitError(content.code, `${content.message}. ${advice}`);
  }
  session.note(...notes.map((note) => `${path}: ${note}`));
  if (column === undefined && verdict === 'table or pairs')
    session.warn([`${doubt}. It was read as a table.`]);
  if (verdict === 'lines=communities' && (draft.columns ?? 0) > 2)
    session.warn([`${path} seems to have ${LAYOUTS[verdict]}; if so, write ${path}:${verdict}.`]);
  return content;
}

/** Where communities overlap, each node's main one. */
export function labelsOf(session: Session, draft: Draft, nodes: Nodes): Labels {
  const { source } = draft;
  const content = settled(session, draft, nodes, false);
  const ids = content.keys[0]?.values;
  refuseLists(content.values, source, ids);
  const shared = content.isListed ? repeatedId(ids) : undefined;
  if (shared !== undefined)
    throw new BlockfitError(
      'PARSE_ERROR',
      `${source} has node ${show(shared)} in several communities, which only \`compare --overlap\` takes`,
    );
  const list = listIn(content.spelt ?? content.values)?.example ?? pipedList(content.values);
  if (list)
    session.warn([
      `${source} has ${show(list)}, which was taken as one label; only \`compare --overlap\` takes several communities a node.`,
    ]);
  const own = mainRows(content, content.isMain);
  if (own.values.length < Math.max(content.values.length, content.shares?.indices.length ?? 0))
    session.note(`${source} has overlapping communities, of which each node's main one is used.`);
  return { ...own, source };
}

/** The labels of a file for the nodes of this graph. */
export async function readLabels(session: Session, graph: Graph, source: string): Promise<Labels> {
  const nodes = keysOf(graph).map(({ values }) => values);
  return labelsOf(session, await readDraft(session, source), nodes);
}

/** A row for each membership, so that a node may have several. */
export function membershipsOf(session: Session, draft: Draft, nodes: Nodes): Labels {
  const { source } = draft;
  const content = settled(session, draft, nodes, true);
  const { shares, lists = content.values } = content;
  if (shares) return { ...membershipRows(content, shares), source };
  const cells = content.spelt ?? lists;
  const list = listIn(cells);
  if (list?.isSure) {
    session.note(`Read values such as ${show(list.example)} in ${source} as several communities.`);
    return { ...listedRows(content, cells, itemsOf), source };
  }
  if (list)
    session.warn([
      `${source} has ${show(list.example)}, which was taken as one community; for several, put | between them or write ${splitSource(source).path}:lines=nodes.`,
    ]);
  return { ...listedRows(content, lists, (cell) => cell.split('|')), source };
}

function repeatedId(ids: readonly NodeId[]): NodeId | undefined {
  const index = new NodeIndex();
  return ids.find((id, row) => index.add(id) !== row);
}

/** The label of each of these nodes, null where it has none. Without a key, the labels must be in their order. */
export function labelsAt(
  { values }: Labels,
  key: NodeKey | undefined,
  ids: readonly NodeId[],
  source: string,
): AttributeValue[] {
  if (key) {
    const twice = repeatedId(key.values);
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
    : await readLabels(session, graph, source);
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
