import { BlockfitError } from '../../errors.js';
import type { GraphParts } from '../../graph/builders.js';
import type { FileGraph } from '../../native/io-calls.js';
import { noteUnreadWeights, partsOfFile, positions } from '../read/built.js';
import { EdgeCollector } from '../read/collector.js';
import { weightLayout } from '../read/list-layout.js';
import type { ReadOptions } from '../read/options.js';
import { declaredCount, problem, unexpected } from '../read/problems.js';
import { type Row, rowsOf, sampleOf, words } from '../read/rows.js';
import type { Text } from '../read/text.js';
import { parseDecimal } from '../read/values.js';
import { scan } from './edge-list.js';

const isData = ({ cells }: Row): boolean => !/^[#%]/.test(cells[0]);

function wrongCount(expected: number, actual: number): BlockfitError {
  return new BlockfitError('PARSE_ERROR', `expected the ${expected} entries that it declares, got ${actual}`);
}

/** The dense form: column by column, and only the lower triangle if symmetric. */
async function readArray(
  text: Text,
  options: ReadOptions,
  size: number,
  sizeLine: number,
  symmetric: boolean,
): Promise<GraphParts> {
  const edges = new EdgeCollector(text, options);
  let [row, column, count] = [0, 0, 0];
  for await (const entry of rowsOf(text, ' ')) {
    if (entry.line <= sizeLine || !isData(entry)) continue;
    for (const cell of entry.cells) {
      const value = parseDecimal(cell, options.decimal);
      if (value === undefined) throw unexpected(entry.line, 'a number', cell);
      if (value !== 0 && column < size) edges.add(row, column, edges.weightOf(entry.line, value));
      count++;
      if (++row < size) continue;
      column++;
      row = symmetric ? column : 0;
    }
  }
  const expected = symmetric ? (size * (size + 1)) / 2 : size * size;
  if (count !== expected) throw wrongCount(expected, count);
  return edges.build(size, symmetric ? 'undirected' : 'adjacency');
}

/** Network Repository's files have one % in the banner, and may have the size line in a comment. */
function commentedSize(head: string, first: Row | undefined): Row | undefined {
  const lines = head.split('\n', (first?.line ?? 100) - 1);
  const at = lines.findLastIndex((line) => /^%+\s*\d+\s+\d+\s+\d+\s*$/.test(line));
  const cells = at < 0 ? [] : words(lines[at].replace(/^%+/, ''));
  const isRepeated =
    first?.cells.length === 3 && first.cells[0] === first.cells[1] && first.cells[0] === cells[1];
  return at < 0 || isRepeated ? undefined : { cells, line: at + 1 };
}

export async function readMatrixMarket(text: Text, options: ReadOptions): Promise<GraphParts> {
  const banner = words(/^\s*%+\s*MatrixMarket(.*)/i.exec(text.head)?.[1].toLowerCase() ?? '');
  const unsupported = banner.find((word) =>
    ['complex', 'hermitian', 'skew-symmetric', 'vector'].includes(word),
  );
  if (unsupported) throw unexpected(1, 'a general or symmetric matrix of real numbers', unsupported);
  const rows = (await sampleOf(text, ' ')).rows.filter(isData);
  const { cells, line } = commentedSize(text.head, rows[0]) ?? rows.shift() ?? { cells: [], line: 1 };
  const nodeCount = declaredCount(line, cells[0], text.source.size);
  if (cells[1] !== cells[0])
    throw problem('PARSE_ERROR', line, `expected a square matrix, got ${nodeCount} by ${Number(cells[1])}`);
  const symmetric = banner.includes('symmetric');
  const ids = positions(nodeCount);
  if (banner.includes('array'))
    return { ...(await readArray(text, options, nodeCount, line, symmetric)), ids };
  if (cells.length !== 3 || !/^\d+$/.test(cells[2]))
    throw unexpected(line, 'the numbers of rows, columns and entries', cells.join(' '));
  const weight = rows[0]?.cells.length > 2 ? 2 : undefined;
  const layout = {
    ...weightLayout(rows, weight, ' ', options),
    delimiter: ' ',
    firstLine: line + 1,
    source: 0,
    target: 1,
    weight,
    nodeCount,
  };
  const scanned = await scan(text, layout, options, symmetric ? 'undirected' : 'adjacency');
  if (scanned.rows !== Number(cells[2])) throw wrongCount(Number(cells[2]), scanned.rows);
  noteUnreadWeights(text, scanned.unreadWeights);
  return { ...partsOfFile(text, scanned.built as FileGraph), ids };
}
