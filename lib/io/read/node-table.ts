import { setImmediate } from 'node:timers/promises';
import { BlockfitError, show } from '../../errors.js';
import { counted, type GraphParts } from '../../graph/builders.js';
import { held } from '../../graph/lazy-ids.js';
import { NodeFinder, type NodeKey } from '../../graph/matching.js';
import { keysOfParts } from '../../graph/names.js';
import { checkNamedCount } from '../../graph/node-index.js';
import type { AnyAttribute, NodeId } from '../../graph/types.js';
import type { NativeGraph } from '../../native/graph-calls.js';
import { runNative } from '../../native/invoke.js';
import { type RunOptions, throwIfAborted } from '../../run-options.js';
import { unguarded } from './cells.js';
import { chooseJoin, type GraphKey, givenKey } from './guess/join-choice.js';
import type { FileParts } from './naming.js';
import type { NodeTableOptions } from './options.js';
import { problem, unexpected } from './problems.js';
import { plainName } from './rows.js';
import { withText } from './source.js';
import { parseTable, type Table } from './table.js';
import { type ColumnKey, GRAPH_ID, tableKeys } from './table-keys.js';
import { withLists } from './table-lists.js';
import { idOf } from './values.js';

const STRIDE = 2 ** 15;

async function pause(run: RunOptions): Promise<void> {
  await setImmediate();
  throwIfAborted(run.signal);
}

export async function withFinder(key: NodeKey, run: RunOptions): Promise<GraphKey> {
  const finder = new NodeFinder();
  for (const value of key.values) if (finder.add(value) % STRIDE === STRIDE - 1) await pause(run);
  return { ...key, finder };
}

/** Drops the apostrophes that `writeLabels` puts before some ids, unless they are part of the graph's ids. */
export function withoutGuards(key: ColumnKey, isId: (cell: string) => boolean): ColumnKey {
  const { cells } = key.column;
  const marked = cells.filter((cell) => cell.startsWith("'"));
  const asSpelt = marked.filter(isId).length;
  const areOwn = marked.length === 0 || (asSpelt > 0 && asSpelt >= marked.map(unguarded).filter(isId).length);
  return areOwn ? key : { ...key, values: cells.map(unguarded) };
}

/** The node of each row, and the values that are new nodes. */
export async function matchRows(
  table: Table,
  { own, other }: { own: GraphKey; other: ColumnKey },
  run: RunOptions,
): Promise<{ nodes: Uint32Array; added: NodeId[] }> {
  const nodes = new Uint32Array(table.lines.length);
  const lineOf = new Float64Array(own.values.length + nodes.length);
  const added: NodeId[] = [];
  for (const [row, value] of other.values.entries()) {
    if (row % STRIDE === STRIDE - 1) await pause(run);
    const line = table.lines[row];
    if (other.column.cells[row] === '')
      throw unexpected(line, `an id in ${show(other.column.name)}`, undefined);
    const known = own.finder.find(value);
    if (known === undefined) checkNamedCount(own.values.length + added.push(idOf(String(value))));
    nodes[row] = known ?? own.finder.add(value);
    if (lineOf[nodes[row]])
      throw problem(
        'PARSE_ERROR',
        line,
        `node ${show(value)} is also on line ${lineOf[nodes[row]]}; if ${other.title} does not hold the ids, set \`idColumn\`, and otherwise give a table with one row a node`,
      );
    lineOf[nodes[row]] = line;
  }
  return { nodes, added };
}

/** The values of one key, with the added nodes. Where it has such a value already, a node gets a free number. */
function extended({ values, finder }: GraphKey, isJoined: boolean, added: NodeId[]): NodeId[] {
  if (isJoined) return values.concat(added);
  let free = values.length;
  const own = (wanted: NodeId): NodeId => {
    let value = wanted;
    while (finder.find(value) !== undefined) value = free++;
    finder.add(value);
    return value;
  };
  return values.concat(added.map(own));
}

/** The edges of these parts, on `nodeCount` nodes. */
export async function withIsolatedNodes(
  { native, negative }: GraphParts,
  nodeCount: number,
  run: RunOptions,
): Promise<Pick<GraphParts, 'native' | 'negative'>> {
  if (nodeCount === native.nodeCount) return { native, negative };
  const padded = ({ handle }: NativeGraph): Promise<NativeGraph> =>
    runNative('withIsolatedNodes', { graph: handle, nodeCount }, run);
  return { native: await padded(native), negative: negative && (await padded(negative)) };
}

/** Adds a table's columns as attributes, and its other rows as isolated nodes. */
export async function joinNodeTable(
  parts: FileParts,
  options: NodeTableOptions,
  run: RunOptions,
): Promise<GraphParts> {
  const before = parts.native.nodeCount;
  checkNamedCount(before);
  const owns = await Promise.all(keysOfParts(parts).map((key) => withFinder(key, run)));
  const isId = (cell: string): boolean => owns.some(({ finder }) => finder.find(cell) !== undefined);
  const joined = withText(options.path, 'nodes', { ...options, ...run }, async (text) => {
    const table = await parseTable(text, { ...options, isId });
    if (table.lines.length === 0) throw new BlockfitError('PARSE_ERROR', 'it has a header and no rows');
    // Where the file's names are turned off, a label file's `id` has them and its `graphId` the ids.
    const isByGraphId =
      parts.nameAttributes?.length &&
      !parts.names &&
      table.columns.some(({ name }) => plainName(name) === GRAPH_ID);
    const { idColumn = isByGraphId ? GRAPH_ID : undefined } = options;
    const candidates = (idColumn === undefined ? tableKeys(table) : [givenKey(table, idColumn)]).map((key) =>
      withoutGuards(key, isId),
    );
    const join = chooseJoin(owns, candidates, table, idColumn !== undefined, text.notes);
    const key = join.other.column;
    const { nodes, added: newcomers } = await matchRows(table, join, run);
    const added = newcomers.length;
    const nodeCount = before + added;
    const absent = nodeCount - nodes.length;
    const columns = withLists(
      table.columns.filter((other) => other !== key),
      table.lines,
      text.origin.lists,
    );
    text.limits.checkCells(nodeCount, columns.length + 1, 64 * before);
    const keys = owns.map((own) => extended(own, own === join.own, newcomers));
    const names = parts.names && { ...parts.names, values: keys[0] };
    const blank = (length: number): AnyAttribute[] => new Array(length).fill(null);
    const attributes = new Map(
      [...(parts.attributes ?? [])].map(([name, values]) => [name, values.concat(blank(added))]),
    );
    const nameColumn = names && join.own === owns[0] ? attributes.get(names.attribute) : undefined;
    if (nameColumn) for (const [i, name] of newcomers.entries()) nameColumn[before + i] = name;
    const seen = new Set<string>();
    for (const column of columns) {
      await pause(run);
      if (seen.has(column.name))
        throw new BlockfitError('PARSE_ERROR', `several columns are named ${show(column.name)}`);
      seen.add(column.name);
      if (attributes.has(column.name)) text.notes.push(`Replaced the attribute ${show(column.name)}.`);
      const values = blank(nodeCount);
      for (const [row, value] of column.values().entries()) values[nodes[row]] = value;
      attributes.set(column.name, values);
    }
    if (added > 0) text.notes.push(`Added ${counted(added, 'node')} without edges.`);
    if (absent > 0)
      text.notes.push(`Found no row for ${counted(absent, 'node')}, whose attributes are null.`);
    const notes = [...(parts.notes ?? []), ...text.notes.map((note) => `Node table: ${note}`)];
    return {
      ...parts,
      ...(await withIsolatedNodes(parts, nodeCount, run)),
      ids: held(keys[keys.length - 1]),
      names,
      attributes,
      notes,
    };
  });
  return joined.catch(asNodeTableError);
}

/** Names the options as those of the node table. */
export function asNodeTableError(error: unknown): never {
  if (!(error instanceof BlockfitError) || error.code === 'ABORTED') throw error;
  const message = error.message.replace(
    /`(header|delimiter|encoding|decimal|idColumn|entry|sheet)`/g,
    '`nodes.$1`',
  );
  throw new BlockfitError(error.code, message, { cause: error.cause });
}
