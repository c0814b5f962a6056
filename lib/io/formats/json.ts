// JSON that describes a graph: lists of nodes and of edges. JSON that is a table is in json-table.ts.
import { BlockfitError } from '../../errors.js';
import { isAttribute } from '../../graph/attributes.js';
import { GraphCollector } from '../read/collector.js';
import type { FileParts } from '../read/naming.js';
import type { ReadOptions } from '../read/options.js';
import { unexpected } from '../read/problems.js';
import type { Text } from '../read/text.js';
import { readJsonNeighbours } from './json-neighbours.js';
import { type Item, isItem, type Key, walkJson } from './json-splitter.js';

export const NODE_LISTS = ['nodes', 'vertices', 'items'];
export const EDGE_LISTS = ['links', 'edges'];
/** Members that may hold the whole graph, as in Cytoscape, VOSviewer and the JSON Graph Format. */
export const GRAPH_MEMBERS = ['elements', 'network', 'graph', 'data'];
/** Members that only gather the fields of a node or an edge. */
export const FIELD_MEMBERS = ['data', 'attributes', 'properties', 'metadata', 'attrs', 'attr'];

const ENDS = [
  ['source', 'target'],
  ['from', 'to'],
  ['source_id', 'target_id'],
  ['sourceId', 'targetId'],
  ['src', 'dst'],
  ['Source', 'Target'],
];

/** The names of an edge's two ends, if `has` knows both. */
export function endsAmong(has: (name: string) => boolean): string[] | undefined {
  return ENDS.find(([source, target]) => has(source) && has(target));
}

/** networkx writes a tuple as a list. */
function spelling(id: unknown): unknown {
  return typeof id === 'number' || Array.isArray(id) ? JSON.stringify(id) : id;
}

/** The attributes of an item. graphology keeps them in "attributes". */
function valuesOf(item: Item): Item {
  return isItem(item.attributes) ? item.attributes : item;
}

/** Cytoscape keeps all that matters of an element in "data". */
export function isElement(item: Item): item is { data: Item } {
  return (
    isItem(item.data) &&
    !['id', 'key', 'source', 'from'].some((name) => name in item) &&
    ('id' in item.data || 'source' in item.data)
  );
}

/** A node may be only its id, and an edge a list of its ends and then its weight or its attributes. */
function expanded(value: unknown, isNode: boolean): unknown {
  if (isNode) return typeof value === 'string' || typeof value === 'number' ? { id: value } : value;
  if (!Array.isArray(value) || value.length > 3) return value;
  const [source, target, rest] = value;
  return { ...(isItem(rest) ? rest : rest === undefined ? {} : { weight: rest }), source, target };
}

/** The fields among which an edge's weight is sought. Those of inner objects count if its own have none. */
function fieldsOf(edge: Item, ends: string[], wanted: string | undefined): [string, unknown][] {
  const values = valuesOf(edge);
  const own = Object.entries(values).filter(([name]) => values !== edge || !ends.includes(name));
  const isWanted = (name: string): boolean => name.toLowerCase() === (wanted?.toLowerCase() ?? 'weight');
  if (own.some(([name]) => isWanted(name) || (wanted === undefined && name.toLowerCase() === 'value')))
    return own;
  const hasNumbers = own.some(([name, value]) => typeof value === 'number' && !/^(id|key|index)$/.test(name));
  for (const [outer, inner] of Object.entries(edge)) {
    if (inner === values || ends.includes(outer)) continue;
    if (values !== edge && isWanted(outer)) own.push([outer, inner]);
    if (!isItem(inner)) continue;
    const isGathering = FIELD_MEMBERS.includes(outer);
    for (const [name, value] of Object.entries(inner)) {
      const isWeight = isWanted(name) && (isGathering || wanted !== undefined);
      if (isWeight || (isGathering && !hasNumbers && !isWanted(`${outer}.${name}`))) own.push([name, value]);
      else if (isWanted(name) || isWanted(`${outer}.${name}`)) own.push([`${outer}.${name}`, value]);
    }
  }
  return own;
}

/** Where a document keeps its graph. */
class Layout {
  /** The values beside the lists, and true for each list or object that was cut. */
  readonly members = new Map<Key, unknown>();
  /** The lists, or objects by id, within the members that might hold the graph. */
  readonly inner = new Map<Key, Set<Key>>();

  constructor(
    /** The member that holds the graph, or none for the document itself. */
    readonly holder?: string,
    /** Other lists by these names are passed over. */
    readonly nodeList = 'nodes',
  ) {}

  has(list: string): boolean {
    return this.members.get(list) === true;
  }

  /** Where else to look, if a first reading found no nodes. */
  get other(): Layout | undefined {
    const hasEdges = (has: (list: string) => boolean): boolean => EDGE_LISTS.some(has);
    const own = NODE_LISTS.find((list) => this.has(list));
    if (own === this.nodeList || this.has('elements')) return undefined;
    if (own && hasEdges((list) => this.has(list))) return new Layout(undefined, own);
    for (const [holder, lists] of this.inner) {
      const nodes = NODE_LISTS.find((list) => lists.has(list));
      if (nodes || hasEdges((list) => lists.has(list))) return new Layout(String(holder), nodes);
    }
    return undefined;
  }

  /** Visits the items of the lists. A bare list is one of Cytoscape's "elements", or of edges. */
  walk(text: Text, visit: (list: Key, item: unknown, line: number, key: Key) => void): Promise<void> {
    const { holder, nodeList, members, inner } = this;
    const lists: Key[] = [nodeList, ...EDGE_LISTS, 'elements'];
    // Cytoscape's "elements" may be an object of lists, which count as the document's own.
    const isOwn = (path: readonly Key[], level: number): boolean =>
      level === 1 ? holder === undefined : level === 2 && path[1] === (holder ?? 'elements');
    let isBare = false;
    return walkJson(text, {
      enter(path, isList) {
        const level = path.length - 1;
        const name = String(path[level]);
        if (level === 0) isBare = isList;
        if (isBare) members.set('elements', true);
        if (level === 0 || isBare) return level === 0;
        if (level === 1 && !isList && GRAPH_MEMBERS.includes(name)) {
          inner.set(name, new Set());
          return true;
        }
        const isKnown = isList ? lists.includes(name) || NODE_LISTS.includes(name) : name === 'nodes';
        if (!isKnown || level > 2 || (level === 2 && !inner.has(path[1]))) return false;
        if (isOwn(path, level)) members.set(name, true);
        else inner.get(path[1])?.add(name);
        return true;
      },
      value(path, value, line) {
        const level = path.length - 1;
        const [list, key] = [path[level - 1], path[level]];
        if (isBare) visit('elements', value, line, key);
        else if (isOwn(path, level - 1) && members.get(list) === true) {
          if (lists.includes(list)) visit(list, value, line, key);
        } else if ((level === 1 || isOwn(path, level)) && !lists.includes(key)) members.set(key, value);
      },
    });
  }
}

/** The node-link form of networkx, D3 and vis-network, and the layouts of graphology, Cytoscape and VOSviewer. */
export async function readJson(text: Text, options: ReadOptions, idField?: string): Promise<FileParts> {
  const graph = new GraphCollector(text, options);
  let layout = new Layout();
  const isBare = text.head.trimStart().startsWith('[');
  let isCytoscape = false;
  // Edges may come first, and may give nodes by position, so they are taken in a second pass.
  const walk = (wantsEdges: boolean, visit: (item: Item, line: number) => void): Promise<void> =>
    layout.walk(text, (list, given, line, key) => {
      const value =
        list === 'elements' || typeof key === 'string' ? given : expanded(given, list === layout.nodeList);
      if (!isItem(value)) throw unexpected(line, 'an object', value);
      // The JSON Graph Format keeps the nodes in an object, by their ids.
      const item = typeof key === 'string' ? { ...value, id: key } : value;
      if (list === 'elements' && !isElement(item) && !('source' in item && 'target' in item))
        throw unexpected(line, 'an edge with "source" and "target", or an element of Cytoscape', item);
      isCytoscape ||= isElement(item);
      const own = isElement(item) ? item.data : item;
      const isEdge = list === 'elements' ? 'source' in own && 'target' in own : list !== layout.nodeList;
      if (isEdge === wantsEdges) visit(own, line);
    });
  const ids: unknown[] = [];
  let hasNumericIds = false;
  let hasOwnIds = false;
  const addNode = (item: Item, line: number): void => {
    const key = idField ?? ['id', 'key'].find((name) => Object.hasOwn(item, name));
    const id = spelling(key ? (item[key] ?? valuesOf(item)[key]) : ids.length);
    hasOwnIds ||= key !== undefined;
    hasNumericIds ||= key !== undefined && /^-?\d+$/.test(String(id));
    const node = graph.addNode(line, id);
    ids.push(id);
    for (const [name, value] of Object.entries(valuesOf(item))) {
      if (isAttribute(value) && (name !== key || idField || isItem(item.attributes)))
        graph.setAttribute(node, name, value);
    }
  };
  await walk(false, addNode);
  const { other } = layout;
  if (other) {
    layout = other;
    await walk(false, addNode);
  }
  const { members, nodeList } = layout;
  const hasEdges = EDGE_LISTS.some((list) => layout.has(list));
  if (!hasEdges && !layout.has('elements') && !(isCytoscape && layout.has(nodeList))) {
    const values = [...members.values()];
    if (values.some(Array.isArray) && values.every((value) => value === null || Array.isArray(value)))
      return readJsonNeighbours(text, options);
    throw new BlockfitError(
      'PARSE_ERROR',
      'expected JSON with a list of "nodes" and a list of "links" or "edges", a table of edges with "source" and "target", or a list of neighbours for each node',
    );
  }
  const end = (given: unknown): unknown => {
    // D3's simulation replaces each end by its node.
    const id = isItem(given) ? (given.id ?? given.index ?? given) : given;
    return (typeof id === 'number' && !hasNumericIds ? ids[id] : undefined) ?? spelling(id);
  };
  const lacksNodes = ids.length === 0 && (isBare || !layout.has(nodeList));
  let hasFromAndTo = false;
  await walk(true, (item, line) => {
    const ends = endsAmong((name) => name in item) ?? ENDS[0];
    hasFromAndTo ||= ends[0] === 'from';
    const [source, target] = [end(item[ends[0]]), end(item[ends[1]])];
    // A list of edges alone, as pandas writes records, has no nodes to declare.
    if (lacksNodes) for (const id of [source, target]) graph.mention(line, id);
    const directed = item.undirected === true ? false : undefined;
    graph.addEdge(line, source, target, fieldsOf(item, ends, options.weightAttribute), directed);
  });
  // The edges may call their nodes by name, which is then the id.
  const nameField = idField ? undefined : graph.attributeOfUndeclared(['name', 'label', 'title']);
  if (nameField) return readJson(text, options, nameField);
  const settings = members.get('options');
  const isGraphology = isItem(settings) && !hasFromAndTo;
  const directed = isGraphology ? settings.type !== 'undirected' : members.get('directed') === true;
  // Cytoscape's desktop program numbers the nodes itself. networkx, which says "directed", keeps the user's ids.
  const areHandles = isCytoscape && hasNumericIds && !members.has('directed');
  const isSilent =
    (isCytoscape || isBare || lacksNodes || hasFromAndTo || layout.holder === 'graph') &&
    !members.has('directed');
  return graph.finish(
    isSilent ? undefined : directed,
    areHandles || !hasOwnIds || nodeList === 'items' ? ['name', 'label'] : [],
    areHandles,
  );
}
