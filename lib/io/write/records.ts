import { extname } from 'node:path';
import type { AttributeValue } from '../../graph/types.js';
import { BYTE_ORDER_MARK, csvCell, isBeyondAscii } from './csv.js';
import { batched, writePieces } from './sink.js';

export function recordFormatOf(path: string): 'csv' | 'json' | undefined {
  const extension = extname(path).toLowerCase();
  return extension === '.json' ? 'json' : ['', '.csv', '.txt'].includes(extension) ? 'csv' : undefined;
}

/** Flat objects as a JSON array for .json, and otherwise as CSV with these columns. */
export function writeRecords(
  path: string,
  columns: readonly string[],
  records: readonly Record<string, AttributeValue>[],
  signal?: AbortSignal,
): Promise<void> {
  function* json(): Generator<string> {
    yield '[';
    yield* batched(records.length, (i) => `${i > 0 ? ',' : ''}\n${JSON.stringify(records[i])}`);
    yield '\n]\n';
  }
  function* csv(): Generator<string> {
    if (path !== '-' && records.some((record) => Object.values(record).some(isBeyondAscii)))
      yield BYTE_ORDER_MARK;
    yield `${columns.map(csvCell).join(',')}\n`;
    yield* batched(records.length, (i) => `${columns.map((name) => csvCell(records[i][name])).join(',')}\n`);
  }
  return writePieces(path, recordFormatOf(path) === 'json' ? json() : csv(), signal);
}
