// --feature-vectors: a file of vectors as one feature.
import { basename } from 'node:path';
import { BlockfitError } from '../errors.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import { matchKeys, NodeFinder } from '../graph/matching.js';
import { keysOf } from '../graph/names.js';
import type { NodeId } from '../graph/types.js';
import { givenKey } from '../io/read/guess/join-choice.js';
import { withoutGuards } from '../io/read/node-table.js';
import type { Column, NodeTableOptions } from '../io/read/options.js';
import { readTable } from '../io/read/table.js';
import { tableKeys } from '../io/read/table-keys.js';
import { checkRowCount, refuseShuffled } from '../io/read/vectors/node-table.js';
import { readVectors } from '../io/read/vectors/read-vectors.js';
import type { Join } from '../io/read/vectors/types.js';
import { firstRowNumber, vectorsByNode } from '../vectors/by-node.js';
import { misuse, refuseFlags } from './messages.js';
import { nodeTableFrom, type ReaderFlags } from './network.js';
import type { Session } from './session.js';

export interface FeatureVectorFlags {
  featureVectors?: string;
  featureColumns?: Column[];
  featureId?: Column;
  join?: Join;
}

export const FEATURE_VECTOR_FLAGS = ['featureVectors', 'featureColumns', 'featureId', 'join'];

/** The reader's other options have flags only for the network. */
function withOwnAdvice(error: unknown): never {
  if (!(error instanceof BlockfitError)) throw error;
  const message = error.message
    .replaceAll('`columns`', '`featureColumns`')
    .replaceAll('`idColumn`', '`featureId`')
    .replace(/(;|, or) set `(?!feature).*$/, '');
  throw new BlockfitError(error.code, message, { cause: error.cause });
}

/** The ids in the node table, in the order of its rows. */
async function idsOfRows(
  session: Session,
  options: NodeTableOptions,
  graph: Graph,
): Promise<readonly NodeId[]> {
  const owns = keysOf(graph);
  const finder = new NodeFinder(owns.flatMap(({ values }) => values));
  const isId = (cell: string): boolean => finder.find(cell) !== undefined;
  const table = await readTable(options.path, { ...options, ...session.run, isId });
  const keys = options.idColumn === undefined ? tableKeys(table) : [givenKey(table, options.idColumn)];
  return matchKeys(
    owns,
    keys.map((key) => withoutGuards(key, isId)),
  ).other.values;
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
  const { join } = flags;
  const count = read.values.length / read.dimension;
  const first = firstRowNumber(graph, count);
  const vectors = { ...read };
  if (join === 'id' && !read.ids && first === undefined)
    throw misuse(
      `--join id needs vectors with ids, or nodes that are numbered as the ${count} rows of ${path}`,
    );
  // Rows without ids are in the order of the node table, if they have no numbers to go by.
  if (!table || table.path === '-') refuseFlags(flags, ['join'], 'needs a file after --nodes');
  else if (join ? join === 'position' : !read.ids) {
    const ids = await idsOfRows(session, table, graph);
    if (!join && first !== undefined) refuseShuffled(ids, first, count);
    else {
      checkRowCount(ids.length, count);
      vectors.ids = [...ids];
      vectors.notes.push('Joined its rows to those of the node table in their order.');
    }
  }
  const name = basename(path);
  const values = vectorsByNode(path, vectors, graph);
  const absent = values.filter((value) => value === null).length;
  session.note(...vectors.notes.map((note) => `${name}: ${note}`));
  if (absent > 0) session.note(`${name}: Found no vector for ${counted(absent, 'node')}.`);
  if (!vectors.ids && first === undefined)
    session.warn([`${name} has no ids, so its rows go to the nodes in order of their first appearance.`]);
  return [name, values];
}
