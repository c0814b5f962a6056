import { BlockfitError, type ErrorCode, show } from '../../errors.js';

// Messages start with the line; `withText` puts the file's name before it.

export function problem(code: ErrorCode, line: number | string, message: string): BlockfitError {
  return new BlockfitError(code, `${typeof line === 'number' ? `line ${line}` : line}: ${message}`);
}

export function unexpected(line: number | string, expected: string, actual: unknown): BlockfitError {
  return problem(
    'PARSE_ERROR',
    line,
    `expected ${expected}, got ${actual === undefined ? 'nothing' : show(actual)}`,
  );
}

export const MAX_DEPTH = 100;

export function checkDepth(line: number, depth: number): void {
  if (depth > MAX_DEPTH) throw problem('TOO_LARGE', line, `expected at most ${MAX_DEPTH} levels of nesting`);
}

/** A number of nodes that a file only declares. Memory must stay in proportion to the file. */
export function declaredCount(line: number, text: string | undefined, fileSize: number): number {
  if (!/^\d+$/.test(text ?? '')) throw unexpected(line, 'the number of nodes', text);
  const limit = Math.min(1_000_000 + fileSize, 2 ** 31 - 1);
  if (Number(text) <= limit) return Number(text);
  throw problem(
    'TOO_LARGE',
    line,
    `expected at most ${limit} nodes in a file of this size, got ${show(text)}`,
  );
}

/** Attributes are stored for every node, however few have them. */
export function checkCells(rows: number, columns: number, fileSize: number): void {
  if (rows * columns <= 10_000_000 + 4 * fileSize) return;
  throw new BlockfitError(
    'TOO_LARGE',
    `${columns} attributes of ${rows} nodes are too many for a file of this size`,
  );
}
