import { inspect } from 'node:util';

export type ErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_GRAPH'
  | 'INVALID_COVARIATE'
  | 'PARSE_ERROR'
  | 'AMBIGUOUS_INPUT'
  | 'IO_ERROR'
  | 'TOO_LARGE'
  | 'NUMERICAL_FAILURE'
  | 'ABORTED'
  | 'LOAD_FAILED'
  | 'INTERNAL';

/** Every failure of the library. `code` is stable; the message may be reworded. */
export class BlockfitError extends Error {
  override readonly name = 'BlockfitError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

const MAX_SHOWN = 160;

/** A value as it should appear in a message: short, on one line, with control characters escaped. */
export function show(value: unknown): string {
  const shown = inspect(value, {
    depth: 1,
    maxArrayLength: 6,
    maxStringLength: 60,
    breakLength: Infinity,
    compact: true,
    // An object's own way of printing itself may print all that it holds.
    customInspect: false,
  });
  const [line] = shown.split('\n', 1);
  return line === shown && line.length <= MAX_SHOWN ? line : `${line.slice(0, MAX_SHOWN)}...`;
}

/** The names that could have been meant, as many as fit on a line. */
export function showNames(names: readonly unknown[]): string {
  let shown = '';
  for (const name of names) {
    if (shown.length > MAX_SHOWN) return `${shown}, ...`;
    shown += `${shown && ', '}${show(name)}`;
  }
  return shown;
}

/** The one template for bad arguments: where, what was expected, what came. */
export function invalid(
  place: string,
  expected: string,
  actual: unknown,
  code: ErrorCode = 'INVALID_ARGUMENT',
): BlockfitError {
  return new BlockfitError(code, `Expected ${place} to be ${expected}, got ${show(actual)}`);
}
