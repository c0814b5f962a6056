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

/** Words what a library threw while it unpacked a file. Errors of the system, and our own, stay as they are. */
export function damaged(kind: string, error: unknown): unknown {
  if (error instanceof BlockfitError || (error as NodeJS.ErrnoException)?.syscall) return error;
  const reason = show((error as Error)?.message);
  return new BlockfitError(
    'PARSE_ERROR',
    `its ${kind} data is damaged, or of a kind that is not supported (${reason})`,
  );
}
