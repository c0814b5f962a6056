import { BlockfitError } from '../../errors.js';
import { isAttributeValue } from '../../graph/builders.js';
import { GraphCollector } from '../read/collector.js';
import { checkDepth } from '../read/limits.js';
import type { FileParts } from '../read/naming.js';
import type { ReadOptions } from '../read/options.js';
import { problem, unexpected } from '../read/problems.js';
import { countBreaks, type Text } from '../read/text.js';
import { isCode } from '../read/values.js';

type Item = Record<string, unknown>;

const MAX_VALUE = 2 ** 24;
const LISTS = ['nodes', 'links', 'edges', 'elements'];

function parseValue(source: string, line: number): unknown {
  // Python writes NaN, and integers too long for a double.
  const exact = !/\d{16}|NaN|Infinity/.test(source)
    ? source
    : source.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity|-?\d[\d.eE+-]*/g, (token) =>
        /^(NaN|-?Inf)/.test(token) ? 'null' : token[0] !== '0' && isCode(token) ? `"${token}"` : token,
      );
  try {
    return JSON.parse(exact);
  } catch {
    throw unexpected(line, 'valid JSON', source.trim().replace(/\s+/g, ' '));
  }
}

/**
 * Cuts the top object into its members, and the lists of nodes and edges into their items, for JSON.parse to
 * take one at a time: the whole document is never one string.
 */
class JsonSplitter {
  line = 1;
  isDone = false;
  #depth = 0;
  #inString = false;
  #isEscaped = false;
  #pending = '';
  #pendingLine = 1;
  #list?: string;
  #afterList = false;
  /** The depth of the object whose members are cut: 2 within Cytoscape's "elements", and otherwise 1. */
  #level = 1;

  constructor(
    readonly onMember: (member: Item) => void,
    readonly onItem: (list: string, item: unknown, line: number) => void,
  ) {}

  /** Handles a bracket or comma outside any value that is parsed whole; false if it is part of one. */
  #cut(char: string, before: () => string): boolean {
    const isEnd = char === '}' || char === ']';
    const isCut = this.#depth === this.#level + Number(this.#list !== undefined) && (isEnd || char === ',');
    if (this.#depth === 0) {
      if (this.isDone || char !== '{' || before().trim())
        throw unexpected(this.line, 'one JSON object', before() + char);
      return true;
    }
    if (this.#depth === 1 && char === '{' && before().replace(/\s/g, '') === '"elements":') {
      this.#level = 2;
      return true;
    }
    if (this.#depth === this.#level && char === '[') {
      this.#list = LISTS.find((name) => before().replace(/\s/g, '') === `"${name}":`);
      if (this.#list) this.onMember({ [this.#list]: true });
      return this.#list !== undefined;
    }
    if (!isCut) return false;
    const source = before();
    const line = this.#pendingLine + countBreaks(source.slice(0, source.length - source.trimStart().length));
    if (isEnd && char !== (this.#list ? ']' : '}')) throw unexpected(this.line, 'matching brackets', char);
    if (source.trim() !== '') {
      if (this.#afterList) throw unexpected(line, 'a comma', source.trim());
      if (this.#list) this.onItem(this.#list, parseValue(source, line), line);
      else this.onMember(parseValue(`{${source}}`, line) as Item);
    }
    this.#afterList = isEnd && this.#depth > 1;
    this.isDone = isEnd && this.#depth === 1;
    if (isEnd && !this.#list) this.#level = 1;
    if (isEnd) this.#list = undefined;
    return true;
  }

  write(piece: string): void {
    let start = 0;
    let at = 0;
    const before = (): string => this.#pending + piece.slice(start, at);
    for (; at < piece.length; at++) {
      const char = piece[at];
      if (char === '\n') this.line++;
      if (this.#inString) {
        this.#inString = this.#isEscaped || char !== '"';
        this.#isEscaped = !this.#isEscaped && char === '\\';
      } else if (char === '"') {
        this.#inString = true;
      } else if (char === ',' || char === '{' || char === '}' || char === '[' || char === ']') {
        if (this.#cut(char, before)) {
          this.#pending = '';
          this.#pendingLine = this.line;
          start = at + 1;
        }
        if (char === '{' || char === '[') checkDepth(this.line, ++this.#depth);
        else if (char !== ',') this.#depth--;
      }
    }
    this.#pending = before();
    if (this.#pending.length > MAX_VALUE)
      throw problem('TOO_LARGE', this.#pendingLine, 'expected a value of at most 16 MiB');
  }

  end(): void {
    if (!this.isDone) throw unexpected(this.line, 'the rest of a JSON object', undefined);
    if (this.#pending.trim()) throw unexpected(this.line, 'the end of the file', this.#pending.trim());
  }
}

function isItem(value: unknown): value is Item {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function itemOf(line: number, value: unknown): Item {
  if (isItem(value)) return value;
  throw unexpected(line, 'an object', value);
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
function isElement(item: Item): item is { data: Item } {
  return (
    isItem(item.data) &&
    !['id', 'key', 'source'].some((name) => name in item) &&
    ('id' in item.data || 'source' in item.data)
  );
}

/** networkx's node-link form, as D3 also uses it, graphology's export, and Cytoscape's elements. */
export async function readJson(text: Text, options: ReadOptions): Promise<FileParts> {
  const graph = new GraphCollector(text, options);
  const members = new Map<string, unknown>();
  // Cytoscape.js also takes a bare list of elements.
  const isBare = text.head.trimStart().startsWith('[');
  let isCytoscape = false;
  // Edges may come first, and may give nodes by position, so they are taken in a second pass.
  const walk = async (wantsEdges: boolean, visit: (item: Item, line: number) => void): Promise<void> => {
    let count = 0;
    const splitter = new JsonSplitter(
      (member) => {
        text.limits.check(++count, text.limits.items, 'items');
        for (const [name, value] of Object.entries(member)) members.set(name, value);
      },
      (list, value, line) => {
        text.limits.check(++count, text.limits.items, 'items');
        const item = itemOf(line, value);
        if (list === 'elements' && !isElement(item) && !('source' in item && 'target' in item))
          throw unexpected(line, 'an edge with "source" and "target", or an element of Cytoscape', item);
        isCytoscape ||= isElement(item);
        const own = isElement(item) ? item.data : item;
        const isEdge = list === 'elements' ? 'source' in own && 'target' in own : list !== 'nodes';
        if (isEdge === wantsEdges) visit(own, line);
      },
    );
    if (isBare) splitter.write('{"elements":');
    for await (const piece of text.pieces()) splitter.write(piece);
    if (isBare) splitter.write('}');
    splitter.end();
  };
  const ids: unknown[] = [];
  let hasNumericIds = false;
  let hasOwnIds = false;
  await walk(false, (item, line) => {
    const key = ['id', 'key'].find((name) => Object.hasOwn(item, name));
    const id = spelling(key ? item[key] : ids.length);
    hasOwnIds ||= key !== undefined;
    hasNumericIds ||= key !== undefined && /^-?\d+$/.test(String(id));
    const node = graph.addNode(line, id);
    ids.push(id);
    for (const [name, value] of Object.entries(valuesOf(item))) {
      if (isAttributeValue(value) && (name !== key || isItem(item.attributes)))
        graph.setAttribute(node, name, value);
    }
  });
  const has = (list: string): boolean => members.get(list) === true;
  if (!has('elements') && !(has('nodes') && (isCytoscape || has('links') || has('edges'))))
    throw new BlockfitError('PARSE_ERROR', 'expected a list of "nodes" and a list of "links" or "edges"');
  const end = (id: unknown): unknown =>
    (typeof id === 'number' && !hasNumericIds ? ids[id] : undefined) ?? spelling(id);
  await walk(true, (item, line) => {
    // A list of edges alone, as pandas writes records, has no nodes to declare.
    if (ids.length === 0 && isBare)
      for (const id of [item.source, item.target]) graph.mention(line, spelling(id));
    const directed = item.undirected === true ? false : undefined;
    graph.addEdge(line, end(item.source), end(item.target), Object.entries(valuesOf(item)), directed);
  });
  const settings = members.get('options');
  const directed = isItem(settings) ? settings.type !== 'undirected' : members.get('directed') === true;
  // Cytoscape's desktop program numbers the nodes itself. networkx, which says "directed", keeps the user's ids.
  const areHandles = isCytoscape && hasNumericIds && !members.has('directed');
  const isSilent = (isCytoscape || isBare) && !members.has('directed');
  return graph.finish(
    isSilent ? undefined : directed,
    areHandles || !hasOwnIds ? ['name', 'label'] : [],
    areHandles,
  );
}
