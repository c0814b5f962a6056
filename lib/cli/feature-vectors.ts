// --feature-vectors: a file of vectors as one feature.
import { basename } from 'node:path';
import { BlockfitError } from '../errors.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import type { Column } from '../io/read/options.js';
import { withNodeTable } from '../io/read/vectors/node-table.js';
import { readVectors } from '../io/read/vectors/read-vectors.js';
import { firstRowNumber, vectorsByNode } from '../vectors/by-node.js';
import { nodeTableFrom, type ReaderFlags } from './network.js';
import type { Session } from './session.js';

export interface FeatureVectorFlags {
  featureVectors?: string;
  featureColumns?: Column[];
  featureId?: Column;
}

export const FEATURE_VECTOR_FLAGS = ['featureVectors', 'featureColumns', 'featureId'];

/** The reader's other options have flags only for the network. */
function withOwnAdvice(error: unknown): never {
  if (!(error instanceof BlockfitError)) throw error;
  const message = error.message
    .replaceAll('`columns`', '`featureColumns`')
    .replaceAll('`idColumn`', '`featureId`')
    .replace(/(;|, or) set `(?!feature).*$/, '');
  throw new BlockfitError(error.code, message, { cause: error.cause });
}

/** The feature's name, and each node's vector. */
export async function readFeatureVectors(
  session: Session,
  flags: FeatureVectorFlags & ReaderFlags,
  path: string,
  graph: Graph,
): Promise<[string, (ArrayLike<number> | null)[]]> {
  const options = { ...session.run, columns: flags.featureColumns, idColumn: flags.featureId };
  const read = await readVectors(path, options).catch(withOwnAdvice);
  const table = nodeTableFrom(flags);
  // Rows without ids are in the order of the node table, if they have no numbers to go by.
  const isOrdered = !read.ids && firstRowNumber(graph, read.values.length / read.dimension) === undefined;
  const vectors =
    isOrdered && table && table.path !== '-' ? await withNodeTable(read, table, session.run) : read;
  const name = basename(path);
  const values = vectorsByNode(path, vectors, graph);
  const absent = values.filter((value) => value === null).length;
  session.note(...vectors.notes.map((note) => `${name}: ${note}`));
  if (absent > 0) session.note(`${name}: Found no vector for ${counted(absent, 'node')}.`);
  if (isOrdered && !vectors.ids)
    session.warn([`${name} has no ids, so its rows go to the nodes in order of their first appearance.`]);
  return [name, values];
}
