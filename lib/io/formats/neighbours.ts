// Formats that give a node and then its neighbours: SIF, LGL and networkx's adjacency lists.
import { show } from '../../errors.js';
import { GraphCollector } from '../read/collector.js';
import { foreignFormat } from '../read/foreign.js';
import type { FileParts } from '../read/naming.js';
import type { ReadOptions } from '../read/options.js';
import { problem, unexpected } from '../read/problems.js';
import { rowsOf, words } from '../read/rows.js';
import type { Text } from '../read/text.js';
import { isNumeric } from '../read/values.js';
import { readJsonNeighbours } from './json-neighbours.js';

/** The kinds of interaction that Cytoscape's manual lists. */
const SIF_KINDS = /^(pp|pd|pr|rc|cr|gl|pm|mp)$/;

/** Without the last, which may be cut short. */
function firstLines(head: string): string[] {
  const lines = head.split('\n', 200);
  return (lines.length > 2 ? lines.slice(0, -1) : lines).map((line) => line.trim()).filter(Boolean);
}

/** Tabs part the fields if there are any, so that names may have spaces. */
function splitterOf(head: string, delimiter = /\S\t/.test(head) ? '\t' : ' '): (line: string) => string[] {
  if (delimiter === ' ') return words;
  return (line) =>
    line
      .split(delimiter)
      .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
      .filter(Boolean);
}

export function isSif(head: string): boolean {
  const rows = firstLines(head)
    .map(splitterOf(head))
    .filter((cells) => cells.length > 1);
  return rows.length > 1 && rows.every((cells) => cells.length > 2 && SIF_KINDS.test(cells[1]));
}

/** Its headings look like the comments of an edge list, but they name nodes, and its rows are too narrow. */
export function isLgl(head: string): boolean {
  const rows = firstLines(head).map(words);
  const headings = new Set(rows.filter(([mark]) => mark === '#').map(([, name]) => name));
  const others = rows.filter(([mark]) => mark !== '#');
  const fits = ([first, second, third]: string[]): boolean =>
    third === undefined && (first === '#' ? second !== undefined : second === undefined || isNumeric(second));
  if (rows[0]?.[0] !== '#' || others.length === 0 || !rows.every(fits)) return false;
  if (others.every((cells) => cells.length === 1 && !/[,;|]/.test(cells[0]))) return true;
  return headings.size > 1 && others.some(([name]) => headings.has(name));
}

async function eachLine(text: Text, visit: (content: string, line: number) => void): Promise<void> {
  for await (const batch of text.lines()) {
    for (const { text: content, line } of batch) {
      text.limits.check(content.length, text.limits.rowBytes, 'bytes in a row');
      if (content.trim() !== '') visit(content.trim(), line);
    }
  }
}

/** Cytoscape's simple interaction format: a source, a kind of interaction and any number of targets, or a lone node. */
export async function readSif(text: Text, options: ReadOptions): Promise<FileParts> {
  const graph = new GraphCollector(text, options);
  const split = splitterOf(text.head, options.delimiter);
  let firstKind: string | undefined;
  let otherKind: string | undefined;
  let isHeader = options.header === true;
  await eachLine(text, (content, line) => {
    if (/^#(\s|$)/.test(content)) return;
    if (isHeader) {
      isHeader = false;
      return;
    }
    const [source, kind, ...targets] = split(content);
    if (kind !== undefined && targets.length === 0)
      throw unexpected(line, 'a source, a kind of interaction and a target', content);
    const from = graph.mention(line, source);
    for (const target of targets) graph.add(from, graph.mention(line, target), 1);
    firstKind ??= kind;
    if (kind !== firstKind) otherKind ??= kind;
  });
  if (otherKind !== undefined)
    text.notes.push(
      `Took all kinds of interaction alike, such as ${show(firstKind)} and ${show(otherKind)}.`,
    );
  return graph.finish(undefined, []);
}

/** `# node`, then a line for each neighbour, with a weight or without. */
export async function readLgl(text: Text, options: ReadOptions): Promise<FileParts> {
  const graph = new GraphCollector(text, options);
  let from: number | undefined;
  await eachLine(text, (content, line) => {
    const isHeading = content.startsWith('#');
    const cells = words(isHeading ? content.slice(1) : content);
    if (cells.length > (isHeading ? 1 : 2)) throw unexpected(line, 'a name without spaces', content);
    if (isHeading) from = graph.mention(line, cells[0]);
    else if (from === undefined) throw unexpected(line, '# and the name of a node', content);
    else graph.add(from, graph.mention(line, cells[0]), graph.weightOf(line, cells[1]));
  });
  return graph.finish(undefined, []);
}

/** A node and all its neighbours on each line. */
export async function readAdjacencyList(text: Text, options: ReadOptions): Promise<FileParts> {
  if (/^\s*\{\s*"/.test(text.head)) return readJsonNeighbours(text, options);
  const graph = new GraphCollector(text, options);
  const rows = firstLines(text.head).filter((line) => !line.startsWith('#'));
  const hasCommas = rows.some((row) => row.includes(',')) && !rows.some((row) => row.includes('{'));
  const split = splitterOf(text.head, options.delimiter ?? (hasCommas ? ',' : undefined));
  const sources = new Set<number>();
  let isHeader = options.header === true;
  const addRow = ([source, ...targets]: string[], line: number): void => {
    if (isHeader) {
      isHeader = false;
      return;
    }
    const from = graph.mention(line, source);
    // Names with spaces fall apart into words, which shows in a first word that comes again.
    if (sources.has(from))
      throw problem(
        'PARSE_ERROR',
        line,
        `node ${show(source)} has a second row; names may not have spaces, unless \`delimiter\` is another mark`,
      );
    sources.add(from);
    for (const target of targets) graph.add(from, graph.mention(line, target), 1);
  };
  if (text.container) {
    // Its cells are quoted, and may hold commas.
    for await (const { cells, line } of rowsOf(text, ','))
      addRow([cells[0], ...cells.slice(1).filter(Boolean)], line);
  } else {
    await eachLine(text, (content, line) => {
      if (content.startsWith('#')) return;
      if (content.endsWith('}')) throw foreignFormat("networkx's multiline adjacency list");
      addRow(split(content), line);
    });
  }
  return graph.finish(undefined, []);
}
