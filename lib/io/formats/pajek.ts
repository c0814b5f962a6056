import type { AttributeValue } from '../../graph/types.js';
import { positions } from '../read/built.js';
import { EdgeCollector } from '../read/collector.js';
import type { FileParts } from '../read/naming.js';
import type { ReadOptions } from '../read/options.js';
import { problem, unexpected } from '../read/problems.js';
import { words } from '../read/rows.js';
import type { Text } from '../read/text.js';
import { isNumeric, parseDecimal } from '../read/values.js';

class PajekParser {
  nodeCount?: number;
  hasMatrix = false;
  hasLists = false;
  readonly attributes = new Map<string, AttributeValue[]>();
  readonly edges: EdgeCollector;
  #section = '';
  /** The nodes of the first mode in a two-mode network. */
  #firstMode = 0;
  /** The attribute that a *Partition or *Vector fills. */
  #listed = '';
  /** Values read so far in a matrix, partition or vector. */
  #position = 0;

  constructor(
    readonly text: Text,
    options: ReadOptions,
  ) {
    this.edges = new EdgeCollector(text, options);
  }

  #set(name: string, node: number, value: AttributeValue): void {
    if (!this.attributes.has(name)) {
      this.text.limits.checkCells(this.nodeCount ?? 0, this.attributes.size + 1);
      this.attributes.set(name, new Array(this.nodeCount).fill(null));
    }
    (this.attributes.get(name) as AttributeValue[])[node] = value;
  }

  #node(line: number, cell: string | undefined): number {
    const position = /^\d+$/.test(cell ?? '') ? Number(cell) : 0;
    if (position >= 1 && position <= (this.nodeCount ?? 0)) return position - 1;
    throw unexpected(line, `a vertex from 1 to ${this.nodeCount}`, cell);
  }

  get #matrixShape(): { rows: number; columns: number } {
    const count = this.nodeCount ?? 0;
    return { rows: this.#firstMode || count, columns: count - this.#firstMode };
  }

  endSection(line: number): void {
    const { rows, columns } = this.#matrixShape;
    if (this.#section === 'matrix' && this.#position !== rows * columns) {
      throw unexpected(line, `${rows * columns} entries in *Matrix`, this.#position);
    }
  }

  heading(line: number, [keyword, ...rest]: string[]): void {
    const section = keyword.slice(1).toLowerCase();
    const isListing = ['partition', 'vector'].includes(this.#section);
    if (section === 'vertices' && isListing && this.#position === 0) return;
    this.endSection(line);
    this.#section = section;
    this.#position = 0;
    if (section === 'network') return;
    if (section === 'vertices') {
      if (this.nodeCount !== undefined)
        throw problem('PARSE_ERROR', line, 'expected one network, got a second');
      this.nodeCount = this.text.limits.declaredCount(line, rest[0]);
      this.#firstMode = isNumeric(rest[1]) && rest[1] !== '0' ? this.#node(line, rest[1]) + 1 : 0;
    } else if (this.nodeCount === undefined) {
      throw unexpected(line, '*Vertices', keyword);
    } else if (['partition', 'vector'].includes(section)) {
      this.#listed = rest.join(' ') || section;
    } else if (!/^(matrix|(edges|arcs)(list)?)$/.test(section)) {
      throw unexpected(line, '*Edges, *Arcs, *Edgeslist, *Arcslist, *Matrix, *Partition or *Vector', keyword);
    }
  }

  #value(line: number, cell: string): void {
    const value = parseDecimal(cell);
    if (value === undefined) throw unexpected(line, 'a number', cell);
    const at = this.#position++;
    if (this.#section !== 'matrix') {
      this.#set(this.#listed, this.#node(line, String(at + 1)), value);
      return;
    }
    const { rows, columns } = this.#matrixShape;
    if (at >= rows * columns) throw unexpected(line, `${rows * columns} entries in *Matrix`, 'more');
    this.hasMatrix = true;
    if (value !== 0)
      this.edges.add(
        Math.floor(at / columns),
        this.#firstMode + (at % columns),
        this.edges.weightOf(line, value),
        true,
      );
  }

  row(line: number, cells: string[]): void {
    const section = this.#section;
    if (section === 'vertices') {
      const node = this.#node(line, cells[0]);
      if (cells.length > 1) this.#set('label', node, cells[1]);
      for (const [i, axis] of ['x', 'y', 'z'].entries()) {
        const value = parseDecimal(cells[2 + i] ?? '');
        if (value === undefined) break;
        this.#set(axis, node, value);
      }
    } else if (/^(edges|arcs)/.test(section)) {
      this.hasLists = true;
      // Rows of several relations start with "2:".
      const [source, ...rest] = cells[0].endsWith(':') ? cells.slice(1) : cells;
      const isList = section.endsWith('list');
      // Drawing parameters, such as "c Blue", may follow with or without a weight.
      const weight = isList || /^[a-z]{1,3}\d?$/.test(rest[1]) ? 1 : this.edges.weightOf(line, rest[1]);
      const from = this.#node(line, source);
      for (const target of isList ? rest : [rest[0]])
        this.edges.add(from, this.#node(line, target), weight, section.startsWith('arcs'));
    } else if (this.nodeCount === undefined || section === 'network') {
      throw unexpected(line, '*Vertices', cells.join(' '));
    } else {
      for (const cell of cells) this.#value(line, cell);
    }
  }
}

export async function readPajek(text: Text, options: ReadOptions): Promise<FileParts> {
  const parser = new PajekParser(text, options);
  let lastLine = 1;
  for await (const batch of text.lines()) {
    for (const { text: content, line } of batch) {
      lastLine = line;
      text.limits.check(content.length, text.limits.rowBytes, 'bytes in a row');
      const cells = words(content);
      if (cells.length === 0 || /^[%#]/.test(cells[0])) continue;
      if (cells[0].startsWith('*')) parser.heading(line, cells);
      else parser.row(line, cells);
    }
  }
  parser.endSection(lastLine);
  const { nodeCount, attributes } = parser;
  if (nodeCount === undefined) throw unexpected(lastLine, '*Vertices', undefined);
  const parts = await parser.edges.build(
    nodeCount,
    parser.hasMatrix && !parser.hasLists ? 'adjacency' : 'undirected',
  );
  return { ...parts, ids: positions(nodeCount), attributes, nameAttributes: ['label'] };
}
