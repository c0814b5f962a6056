// Tells from the outline of a JSON document whether it is a table, and how that is laid out.
import { BlockfitError } from '../../errors.js';
import type { Role } from '../read/archive.js';
import type { SourceOptions } from '../read/options.js';
import type { Text } from '../read/text.js';
import { EDGE_LISTS, endsAmong, GRAPH_MEMBERS, isElement, NODE_LISTS } from './json.js';
import { isItem, type Key, parseValue, walkJson } from './json-splitter.js';

/**
 * 'lines' is JSON Lines. 'records' is a list of rows, perhaps in `member`. The others are objects: of rows by id, of
 * columns by name, or of the names, the ids and the rows apart, as pandas's orients 'index', 'columns' and 'split'.
 * 'lists' is an object with a list for each id.
 */
export interface Shape {
  kind: 'lines' | 'records' | 'index' | 'columns' | 'split' | 'lists';
  member?: Key;
}

/** A member of the outermost object. */
interface Member {
  kind: 'list' | 'object' | 'value';
  size: number;
  /** Its first names, if it is an object. */
  keys: string[];
  /** Its first item is a list or an object. */
  isNested: boolean;
  isNull: boolean;
}

const MAX_OUTLINED = 1000;
const ID_COLUMN = /^(id|node(_?id)?|vertex|key|name)$/i;
const START = /^\s*(\{\s*["}]|\[\s*(\]\s*$|\{\s*["}]|\[\s*(["\d\]-]|null|true|false)))/;

function startsWithList(head: string): boolean {
  try {
    return Array.isArray(parseValue(head.trimStart().split('\n', 1)[0], 1));
  } catch {
    return false;
  }
}

/** Whether a second value follows the first. */
function isSequence(head: string): boolean {
  let depth = 0;
  for (const { 0: token, index } of head.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"?|[[\]{}]/g)) {
    if (token[0] !== '"') depth += '[{'.includes(token) ? 1 : -1;
    if (depth === 0) return /^\s*[[{]/.test(head.slice(index + 1));
  }
  return false;
}

async function firstItem(text: Text): Promise<unknown> {
  let first: unknown;
  await walkJson(text, {
    enter: (path) => path.length === 1,
    value(_, value) {
      first = value;
    },
    isDone: () => first !== undefined,
  });
  return first;
}

/** Stops at a member for which `isLast` holds. */
async function outlineOf(text: Text, isLast: (name: string) => boolean): Promise<Map<string, Member>> {
  const members = new Map<string, Member>();
  let isDone = false;
  const add = (name: Key, kind: Member['kind'], isNull = false): void => {
    members.set(String(name), { kind, size: 0, keys: [], isNested: false, isNull });
    isDone = members.size > MAX_OUTLINED || (kind !== 'value' && isLast(String(name)));
  };
  await walkJson(text, {
    enter(path, isList) {
      if (path.length === 2) add(path[1], isList ? 'list' : 'object');
      if (path.length === 3 && GRAPH_MEMBERS.includes(String(path[1])) && isLast(String(path[2])))
        add(path[2], 'list');
      // The lists of a graph are cut, as they may be too long for one value.
      return path.length <= 2 || isDone;
    },
    value([, name, key], value) {
      const member = members.get(String(name));
      if (key === undefined || !member) return add(name, 'value', value === null);
      if (member.size++ === 0) member.isNested = typeof value === 'object' && value !== null;
      if (typeof key === 'string' && member.keys.length < 100) member.keys.push(key);
    },
    isDone: () => isDone,
  });
  return members;
}

/** An object of objects may hold rows or columns. Rows have numbers for names or a field `id`, or are the more. */
function holdsRows(members: Map<string, Member>): boolean {
  const [{ keys, size }] = members.values();
  if (keys.includes('id') !== members.has('id')) return keys.includes('id');
  const [outer, inner] = [[...members.keys()], keys].map((names) =>
    names.every((name) => /^\d+$/.test(name)),
  );
  return outer === inner ? members.size >= size : outer;
}

/**
 * Lists are columns only if one holds the ids. A node may be called 'name' too, but then its list is one of many
 * short ones that differ in length.
 */
function holdsListsById(members: Map<string, Member>, isNamed: boolean): boolean {
  const lists = [...members.values()].filter(({ isNull }) => !isNull);
  if (lists.length === 0 || lists.some(({ kind, isNested }) => kind !== 'list' || isNested)) return false;
  if (!isNamed && ![...members.keys()].some((name) => ID_COLUMN.test(name))) return true;
  return lists.some(({ size }) => size !== lists[0].size) && lists.every(({ size }) => size < members.size);
}

function shapeOfObject(members: Map<string, Member>, role: Role, isNamed: boolean): Shape | undefined {
  const all = [...members.values()];
  const isList = (name: string): boolean => members.get(name)?.kind === 'list';
  if (isList('columns') && isList('data') && !members.get('columns')?.isNested) return { kind: 'split' };
  if (role === 'nodes' && holdsListsById(members, isNamed)) return { kind: 'lists' };
  // A table's columns may hold lists themselves.
  const ids = [...members].find(([name]) => role === 'nodes' && ID_COLUMN.test(name))?.[1];
  const areColumns =
    ids && !ids.isNested && all.every(({ kind, size }) => kind === 'list' && size === ids.size);
  if (areColumns && !NODE_LISTS.some((name) => members.get(name)?.isNested)) return { kind: 'columns' };
  const lists = [...members.keys()].filter((name) => isList(name) && members.get(name)?.isNested);
  const member = (role === 'nodes' ? NODE_LISTS : EDGE_LISTS).find((name) => lists.includes(name));
  const isAlone = lists.length === 1 && ![...NODE_LISTS, ...EDGE_LISTS].includes(lists[0]);
  if (member !== undefined || isAlone) return { kind: 'records', member: member ?? lists[0] };
  const kind = all[0]?.kind;
  if (lists.length > 0 || kind === undefined || all.some((other) => other.kind !== kind)) return undefined;
  if (role === 'nodes') {
    if (GRAPH_MEMBERS.some((name) => members.get(name)?.isNested)) return undefined;
    return { kind: kind === 'value' || (kind === 'object' && holdsRows(members)) ? 'index' : 'columns' };
  }
  // An object of neighbours by node has these shapes too, so only the names of the ends tell a table.
  if (kind === 'value') return undefined;
  if (endsAmong((name) => members.has(name))) return { kind: 'columns' };
  if (endsAmong((name) => all[0].keys.includes(name))) return { kind: 'index' };
  return isNamed ? { kind: kind === 'object' && holdsRows(members) ? 'index' : 'columns' } : undefined;
}

/** An object of nothing but lists holds columns, or else a vector for each id. */
function shapeOfVectors(members: Map<string, Member>, options: SourceOptions): Shape | undefined {
  const all = [...members.values()];
  if (all.length < 2 || all.some(({ kind }) => kind !== 'list')) return undefined;
  const { size } = all[0];
  if (all.some(({ isNested }) => isNested))
    return all.every((other) => other.size === size) && !members.has('data')
      ? { kind: 'columns' }
      : undefined;
  const isNamed = (options.columns ?? options.idColumn) !== undefined || members.has('id');
  const areColumns =
    options.header ?? (all.length >= Math.min(size, MAX_OUTLINED) ? false : isNamed || undefined);
  if (areColumns !== undefined) return { kind: areColumns ? 'columns' : 'index' };
  throw new BlockfitError(
    'AMBIGUOUS_INPUT',
    `its ${all.length} lists may be columns, whose names are a header, or vectors by id; set \`header\` to true or false`,
  );
}

export function looksLikeJson({ head, name }: Text): boolean {
  if (START.test(head) || (startsWithList(head) && isSequence(head))) return true;
  // With a comment above it, it is faulty JSON, and still no delimited text.
  return /\.(nd)?jsonl?(\.gz)?$/i.test(name) && /^[ \t]*[[{]/m.test(head);
}

/** Nothing if the JSON is no table. For edges it may then be a graph with lists of nodes and edges. */
export async function shapeOf(text: Text, role: Role, options: SourceOptions): Promise<Shape | undefined> {
  const { format, columns, layer, time, twoMode, numericIds } = options;
  if (format === 'jsonl' || isSequence(text.head)) return { kind: 'lines' };
  const isNamedLines = /\.(jsonl|ndjson)(\.gz)?$/i.test(text.name);
  const needsTable =
    role === 'nodes' ||
    (format ?? 'json') !== 'json' ||
    (columns ?? layer ?? time ?? twoMode ?? numericIds) !== undefined;
  if (text.head.trimStart().startsWith('[')) {
    const first = await firstItem(text);
    if (isNamedLines && typeof first !== 'object') return { kind: 'lines' };
    const isGraph = isItem(first) ? isElement(first) || ('source' in first && 'target' in first) : !first;
    return isGraph && !needsTable ? undefined : { kind: 'records' };
  }
  const graphNames = ['nodes', 'vertices', 'elements', 'network', ...(needsTable ? [] : EDGE_LISTS)];
  const isOfGraph = (name: string): boolean => role === 'edges' && graphNames.includes(name);
  const members = await outlineOf(text, isOfGraph);
  if ([...members].some(([name, { kind }]) => kind !== 'value' && isOfGraph(name))) return undefined;
  if (isNamedLines) return { kind: 'lines' };
  const ofVectors = options.hasVectors ? shapeOfVectors(members, options) : undefined;
  return ofVectors ?? shapeOfObject(members, role, (columns ?? options.idColumn) !== undefined);
}
