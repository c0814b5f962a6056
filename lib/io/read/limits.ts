// Memory and time must stay in proportion to the file as it is stored, however much it unpacks to. Each limit
// is a flat allowance, so that small files never meet it, and a rate that real data does not reach.
import { BlockfitError, show } from '../../errors.js';
import { MAX_DEPTH, problem, unexpected } from './problems.js';

export function checkDepth(line: number, depth: number): void {
  if (depth > MAX_DEPTH) throw problem('TOO_LARGE', line, `expected at most ${MAX_DEPTH} levels of nesting`);
}

export class Limits {
  readonly bytes: number;
  /** Lines, rows, XML elements, JSON items and the like, each of which costs JavaScript an object. */
  readonly items: number;
  /** Cells of a table, values of attributes, and edges that are gathered in JavaScript. */
  readonly cells: number;
  /** Nodes that a file only declares, and rows of a table that is held whole. */
  readonly nodes: number;
  readonly rowBytes: number;
  #unpacked = 0;

  constructor(readonly storedSize: number) {
    this.bytes = Math.max(2 ** 27, 100 * storedSize);
    this.items = 1_000_000 + 8 * storedSize;
    this.cells = 10_000_000 + 4 * storedSize;
    this.nodes = Math.min(1_000_000 + storedSize, 2 ** 31 - 1);
    this.rowBytes = 2 ** 20 + storedSize;
  }

  /** Only a packed file can exceed these. */
  check(count: number, limit: number, what: string): void {
    if (count <= limit) return;
    throw new BlockfitError(
      'TOO_LARGE',
      `it expands to over ${limit} ${what}; if that is right, unpack it first`,
    );
  }

  /** Only a matrix, with its runs of zeros, has cause to use all of `bytes`. */
  checkText(size: number): void {
    this.check(size, 2 ** 25 + 100 * this.storedSize, 'bytes');
  }

  /** Counts bytes as they are unpacked. All the members of an archive share the limit. */
  addUnpacked(bytes: number): void {
    this.#unpacked += bytes;
    this.check(this.#unpacked, this.bytes, 'bytes');
  }

  declaredCount(line: number, text: string | undefined): number {
    if (!/^\d+$/.test(text ?? '')) throw unexpected(line, 'the number of nodes', text);
    if (Number(text) <= this.nodes) return Number(text);
    throw problem(
      'TOO_LARGE',
      line,
      `expected at most ${this.nodes} nodes in a file of this size, got ${show(text)}`,
    );
  }

  /** Attributes are stored for every node, however few have them. */
  checkCells(rows: number, columns: number, extra = 0): void {
    if (rows * columns <= this.cells + extra) return;
    throw new BlockfitError(
      'TOO_LARGE',
      `${columns} attributes of ${rows} nodes are too many for a file of this size`,
    );
  }
}
