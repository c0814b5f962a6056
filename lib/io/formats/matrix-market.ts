import { BlockfitError } from '../../errors.js';
import type { GraphParts } from '../../graph/builders.js';
import type { FileGraph } from '../../native/io-calls.js';
import { noteUnreadWeights, partsOfFile, positions } from '../read/built.js';
import { EdgeCollector } from '../read/collector.js';
import { weightLayout } from '../read/guess/list-layout.js';
import { sampleOf } from '../read/guess/top-rows.js';
import type { ReadOptions } from '../read/options.js';
import { problem, unexpected } from '../read/problems.js';
import { type Row, rowsOf, words } from '../read/rows.js';
import type { Text } from '../read/text.js';
import { twoModeNodes } from '../read/two-mode.js';
import { parseDecimal } from '../read/values.js';
import { readEdgeList, scan } from './edge-list.js';

interface Shape {
  rows: number;
  columns: number;
  isSymmetric: boolean;
  /** The columns are further nodes. */
  isBipartite: boolean;
  /** The line that gives the size. */
  line: number;
}

const isData = ({ cells }: Row): boolean => !/^[#%]/.test(cells[0]);

function wrongCount(expected: number, actual: number, advice = ''): BlockfitError {
  return new BlockfitError(
    'PARSE_ERROR',
    `expected the ${expected} entries that it declares, got ${actual}${advice}`,
  );
}

function shapeOf(text: Text, { cells, line }: Row, isSymmetric: boolean, { twoMode }: ReadOptions): Shape {
  const [rows, columns] = [cells[0], cells[1]].map((cell) => text.limits.declaredCount(line, cell));
  if (rows !== columns && (isSymmetric || twoMode === false))
    throw problem('PARSE_ERROR', line, `expected a square matrix, got ${rows} by ${columns}`);
  if (isSymmetric && twoMode) throw problem('PARSE_ERROR', 1, 'a symmetric matrix is not read as `twoMode`');
  return { rows, columns, isSymmetric, isBipartite: twoMode ?? rows !== columns, line };
}

function nodesOf(text: Text, { rows, columns, isBipartite }: Shape): Pick<GraphParts, 'ids' | 'attributes'> {
  return isBipartite ? twoModeNodes(text, rows, columns) : { ids: positions(rows) };
}

/** The dense form: column by column, and only the lower triangle if symmetric. */
async function readArray(text: Text, options: ReadOptions, shape: Shape): Promise<GraphParts> {
  const { rows, columns, isSymmetric } = shape;
  const firstColumn = shape.isBipartite ? rows : 0;
  const edges = new EdgeCollector(text, options);
  let [row, column, count] = [0, 0, 0];
  for await (const entry of rowsOf(text, ' ')) {
    if (entry.line <= shape.line || !isData(entry)) continue;
    for (const cell of entry.cells) {
      const value = parseDecimal(cell, options.decimal);
      if (value === undefined) throw unexpected(entry.line, 'a number', cell);
      if (value !== 0 && column < columns)
        edges.add(row, firstColumn + column, edges.weightOf(entry.line, value));
      count++;
      if (++row < rows) continue;
      column++;
      row = isSymmetric ? column : 0;
    }
  }
  const expected = isSymmetric ? (rows * (rows + 1)) / 2 : rows * columns;
  if (count !== expected) throw wrongCount(expected, count);
  return {
    ...nodesOf(text, shape),
    ...(await edges.build(firstColumn + columns, isSymmetric ? 'undirected' : 'adjacency')),
  };
}

async function readCoordinates(
  text: Text,
  options: ReadOptions,
  banner: string[],
  size: Row,
  body: Row[],
): Promise<GraphParts> {
  const shape = shapeOf(text, size, banner.includes('symmetric'), options);
  if (size.cells.length !== 3 || !/^\d+$/.test(size.cells[2]))
    throw unexpected(size.line, 'the numbers of rows, columns and entries', size.cells.join(' '));
  const weight = body[0]?.cells.length > 2 ? 2 : undefined;
  const layout = {
    ...weightLayout(body, weight, ' ', options),
    delimiter: ' ',
    firstLine: size.line + 1,
    source: 0,
    target: 1,
    weight,
    nodeCount: shape.rows,
    columnCount: shape.isBipartite ? shape.columns : undefined,
  };
  const scanned = await scan(text, layout, options, shape.isSymmetric ? 'undirected' : 'adjacency');
  if (scanned.rows !== Number(size.cells[2])) throw wrongCount(Number(size.cells[2]), scanned.rows);
  noteUnreadWeights(text, scanned.unreadWeights);
  return { ...nodesOf(text, shape), ...partsOfFile(text, scanned.built as FileGraph) };
}

/** Network Repository's files have one % in the banner, and may have the size line in a comment. */
function commentedSize(head: string, first: Row | undefined): Row | undefined {
  const lines = head.split('\n', (first?.line ?? 100) - 1);
  const at = lines.findLastIndex((line) => /^%+\s*\d+\s+\d+\s+\d+\s*$/.test(line));
  return at < 0 ? undefined : { cells: words(lines[at].replace(/^%+/, '')), width: 3, line: at + 1 };
}

/** Without a banner, the first row may be `nodes edges`. */
async function readCounted(text: Text, options: ReadOptions, [first, ...body]: Row[]): Promise<GraphParts> {
  const [nodes, edges] = first.cells;
  const countsFromZero = body.some(({ cells }) => cells[0] === '0' || cells[1] === '0');
  if (countsFromZero) return readEdgeList(text, options);
  text.notes.push(`Took line ${first.line} for the numbers of nodes and edges.`);
  return readCoordinates(text, options, [], { ...first, cells: [nodes, nodes, edges] }, body);
}

export async function readMatrixMarket(text: Text, options: ReadOptions): Promise<GraphParts> {
  const banner = words(/^\s*%+\s*MatrixMarket(.*)/i.exec(text.head)?.[1].toLowerCase() ?? '');
  const unsupported = banner.find((word) =>
    ['complex', 'hermitian', 'skew-symmetric', 'vector'].includes(word),
  );
  if (unsupported) throw unexpected(1, 'a general or symmetric matrix of real numbers', unsupported);
  const rows = (await sampleOf(text, ' ')).rows.filter(isData);
  const [first = { cells: [], width: 0, line: 1 }, ...body] = rows;
  if (banner.includes('array'))
    return readArray(text, options, shapeOf(text, first, banner.includes('symmetric'), options));
  const commented = commentedSize(text.head, rows[0]);
  const belowComment = (size: Row): Promise<GraphParts> => readCoordinates(text, options, banner, size, rows);
  if (commented && first.cells.length !== 3) return belowComment(commented);
  const reading =
    banner.length === 0 && first.cells.length === 2
      ? readCounted(text, options, rows)
      : readCoordinates(text, options, banner, first, body);
  return reading.catch((error: unknown) => {
    if (!(error instanceof BlockfitError) || error.code !== 'PARSE_ERROR') throw error;
    // A comment gives the size only where the first row does not.
    if (commented) return belowComment(commented).catch(() => Promise.reject(error));
    if (banner.length > 0) throw error;
    throw new BlockfitError(
      'AMBIGUOUS_INPUT',
      `${error.message}; it has no banner, so if line ${first.line} is an edge, set \`format\` to 'edgelist'`,
    );
  });
}
