import { invalid } from '../../../errors.js';
import { checkOptions, runOptionsOf } from '../../../run-options.js';
import { snapshotOptions } from '../../../snapshot.js';
import { oneOf, optional } from '../../../validate.js';
import { readNpy } from '../../formats/npy.js';
import { checkColumn, checkPath, checkTextOptions, nodeTableOf, TEXT_KEYS } from '../options.js';
import { withText } from '../source.js';
import type { Unpacked } from '../text.js';
import { withNodeTable } from './node-table.js';
import { readVectorTable } from './table.js';
import { type FileVectors, JOINS, type VectorReadOptions } from './types.js';

function checkVectorOptions(options: VectorReadOptions): void {
  checkOptions(options, ['columns', 'idColumn', 'nodes', 'join', ...TEXT_KEYS]);
  optional(options.join, (value) => oneOf('join', value, JOINS));
  if (options.join && options.nodes === undefined)
    throw invalid('`join`', 'left out without `nodes`', options.join);
  checkTextOptions(options);
  optional(options.idColumn, (value) => checkColumn('idColumn', value));
  const { columns } = options;
  if (columns === undefined) return;
  if (!Array.isArray(columns) || columns.length === 0)
    throw invalid('columns', "an array such as ['embedding'], ['x', 'y'] or ['2:385']", columns);
  for (const [i, column] of columns.entries()) checkColumn(`columns[${i}]`, column);
}

async function readArray({ source, notes }: Unpacked, options: VectorReadOptions): Promise<FileVectors> {
  for (const name of ['columns', 'idColumn', 'header', 'delimiter', 'decimal', 'encoding'] as const)
    if (options[name] !== undefined) throw invalid(`\`${name}\``, 'left out for a .npy file', options[name]);
  return { ...(await readNpy(source, options.signal)), notes };
}

/** Reads vectors, such as embeddings, from .npy, word2vec's text or a table, or from standard input for '-'. */
export async function readVectors(path: string, options: VectorReadOptions = {}): Promise<FileVectors> {
  return readVectorFile(path, snapshotOptions(options));
}

/** `spare` picks, from the names of the columns, those that are wanted as attributes. */
export async function readVectorFile(
  path: string,
  options: VectorReadOptions,
  spare?: (names: string[]) => string[],
): Promise<FileVectors> {
  checkPath('path', path);
  checkVectorOptions(options);
  const table = nodeTableOf(options);
  if (path === '-' && table?.path === '-')
    throw invalid('nodes', 'a file, as the vectors come from standard input', '-');
  const vectors = await withText(
    path,
    'nodes',
    { ...options, hasVectors: true },
    (text) => readVectorTable(text, options, spare),
    (file) => readArray(file, options),
  );
  return table ? withNodeTable(vectors, table, runOptionsOf(options), options.join) : vectors;
}
