// Rows of labels as CSV or JSON.
import type { NodeId } from '../../graph/types.js';
import { BYTE_ORDER_MARK, csvCell, isBeyondAscii } from './csv.js';
import type { NodeColumn } from './gexf.js';
import { batched } from './sink.js';

/** Rows that follow each other in a file. All its blocks have the same columns. */
export interface RowBlock {
  /** The name of the first column. Default 'id'. */
  idColumn?: string;
  ids: readonly NodeId[];
  columns: NodeColumn[];
}

export const sixDigits = (share: number): number => Math.round(share * 1e6) / 1e6;

function hasTextBeyondAscii(blocks: Iterable<RowBlock>): boolean {
  for (const { ids, columns } of blocks) {
    const texts = [ids, ...columns.map(({ values }) => values).filter(Array.isArray)];
    if (texts.some((values) => values.some(isBeyondAscii))) return true;
  }
  return false;
}

/** It goes through `blocks` twice. */
export function* csvPieces(blocks: Iterable<RowBlock>, isFile: boolean): Generator<string> {
  if (isFile && hasTextBeyondAscii(blocks)) yield BYTE_ORDER_MARK;
  let isFirst = true;
  for (const { idColumn = 'id', ids, columns } of blocks) {
    if (isFirst) yield `${idColumn},${columns.map(({ name }) => name).join(',')}\n`;
    isFirst = false;
    yield* batched(ids.length, (node) => {
      let row = `${csvCell(String(ids[node]))}`;
      for (const { values } of columns) row += `,${csvCell(values[node])}`;
      return `${row}\n`;
    });
  }
}

export function* jsonPieces(blocks: Iterable<RowBlock>): Generator<string> {
  yield '[';
  let written = 0;
  for (const { idColumn = 'id', ids, columns } of blocks) {
    yield* batched(ids.length, (node) => {
      let row = `${written++ > 0 ? ',' : ''}\n{"${idColumn}":${JSON.stringify(ids[node])}`;
      for (const { name, values } of columns) row += `,"${name}":${JSON.stringify(values[node])}`;
      return `${row}}`;
    });
  }
  yield '\n]\n';
}
