import { setImmediate } from 'node:timers/promises';
import { BlockfitError, invalid, show } from '../../errors.js';
import { counted, type GraphParts } from '../../graph/builders.js';
import { NodeIndex } from '../../graph/node-index.js';
import type { AttributeValue } from '../../graph/types.js';
import type { NativeGraph } from '../../native/graph-calls.js';
import { runNative } from '../../native/invoke.js';
import { type RunOptions, throwIfAborted } from '../../run-options.js';
import { held } from './built.js';
import { unguarded } from './cells.js';
import type { Column, NodeTableOptions } from './options.js';
import { checkCells, problem, unexpected } from './problems.js';
import { columnIndex, plainName } from './rows.js';
import { withText } from './source.js';
import { ID_NAMES, parseTable, type Table, type TableColumn } from './table.js';
import { idOf } from './values.js';

const STRIDE = 2 ** 15;

async function pause(run: RunOptions): Promise<void> {
  await setImmediate();
  throwIfAborted(run.signal);
}

function idColumnOf({ columns, hasHeader }: Table, index: NodeIndex, given?: Column): TableColumn {
  if (given !== undefined) {
    const column =
      columns[columnIndex('`idColumn`', given, hasHeader ? columns.map(({ name }) => name) : undefined)];
    if (!column) throw invalid('`idColumn`', `at most ${columns.length}`, given);
    return column;
  }
  const named = ID_NAMES.flatMap((id) => columns.filter(({ name }) => plainName(name) === id));
  const candidates = [...named, columns[0]];
  return (
    candidates.find(({ cells }) =>
      cells.some((cell) => (index.find(cell) ?? index.find(unguarded(cell))) !== undefined),
    ) ?? candidates[0]
  );
}

/** Drops the apostrophes that `writeLabels` puts before some ids, unless they are part of the graph's ids. */
function withoutGuards(cells: string[], index: NodeIndex): string[] {
  const marked = cells.filter((cell) => cell.startsWith("'"));
  const known = (ids: string[]): number => ids.filter((id) => index.find(id) !== undefined).length;
  const asSpelt = known(marked);
  return asSpelt > 0 && asSpelt >= known(marked.map(unguarded)) ? cells : cells.map(unguarded);
}

/** The node of each row; ids that are new are added to `index`. */
async function matchRows(
  table: Table,
  key: TableColumn,
  index: NodeIndex,
  run: RunOptions,
): Promise<Uint32Array> {
  const nodes = new Uint32Array(table.lines.length);
  const lineOf = new Float64Array(index.ids.length + nodes.length);
  for (const [row, cell] of withoutGuards(key.cells, index).entries()) {
    if (row % STRIDE === STRIDE - 1) await pause(run);
    const line = table.lines[row];
    if (key.cells[row] === '') throw unexpected(line, `an id in ${show(key.name)}`, undefined);
    nodes[row] =
      index.find(cell) ??
      index.find(cell.normalize('NFC')) ??
      index.find(cell.normalize('NFD')) ??
      index.add(idOf(cell));
    if (lineOf[nodes[row]])
      throw problem('PARSE_ERROR', line, `node ${show(cell)} is also on line ${lineOf[nodes[row]]}`);
    lineOf[nodes[row]] = line;
  }
  return nodes;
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
  parts: GraphParts,
  options: NodeTableOptions,
  run: RunOptions,
): Promise<GraphParts> {
  const index = new NodeIndex();
  const before = parts.native.nodeCount;
  const ids = parts.ids?.();
  for (let node = 0; node < before; node++) {
    if (node % STRIDE === STRIDE - 1) await pause(run);
    index.add(ids?.[node] ?? node);
  }
  const joined = withText(options.path, { ...options, ...run }, async (text) => {
    const table = await parseTable(text, { ...options, isId: (cell) => index.find(cell) !== undefined });
    if (table.lines.length === 0) throw new BlockfitError('PARSE_ERROR', 'it has a header and no rows');
    const key = idColumnOf(table, index, options.idColumn);
    const nodes = await matchRows(table, key, index, run);
    const nodeCount = index.ids.length;
    const added = nodeCount - before;
    const absent = nodeCount - nodes.length;
    if (before > 0 && absent === before) {
      const message = `column ${show(key.name)} has ${show(key.cells.slice(0, 3))} and none of the graph's ids, such as ${show(index.ids.slice(0, Math.min(3, before)))}; set \`idColumn\``;
      throw new BlockfitError('AMBIGUOUS_INPUT', message);
    }
    checkCells(nodeCount, table.columns.length, text.source.size + 16 * before);
    const blank = (length: number): AttributeValue[] => new Array(length).fill(null);
    const attributes = new Map(
      [...(parts.attributes ?? [])].map(([name, values]) => [name, values.concat(blank(added))]),
    );
    const seen = new Set<string>();
    for (const column of table.columns.filter((other) => other !== key)) {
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
    const names = parts.names && {
      ...parts.names,
      values: parts.names.values.concat(index.ids.slice(before)),
    };
    return {
      ...parts,
      ...(await withIsolatedNodes(parts, nodeCount, run)),
      ids: held(index.ids),
      names,
      attributes,
      notes,
    };
  });
  return joined.catch((error: unknown) => {
    if (!(error instanceof BlockfitError) || error.code === 'ABORTED') throw error;
    const message = error.message.replace(/`(header|delimiter|encoding|decimal|idColumn)`/g, '`nodes.$1`');
    throw new BlockfitError(error.code, message, { cause: error.cause });
  });
}
