import { show, showNames } from '../errors.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import type { AttributeValue, NodeId } from '../graph/types.js';
import type { Column, NodeTableOptions, ReadOptions, TextOptions } from '../io/read/options.js';
import { readGraph } from '../io/read/read-graph.js';
import { readLayers } from '../io/read/read-layers.js';
import { isList } from '../validate.js';
import { misuse, refuseFlags } from './messages.js';
import type { Session } from './session.js';

export interface ReaderFlags extends Omit<ReadOptions, 'nodes' | 'threshold'> {
  threshold?: number;
  quantile?: number;
  nodes?: string;
  idColumn?: Column;
  nodesHeader?: boolean;
  nodesDelimiter?: string;
  nodesDecimal?: TextOptions['decimal'];
  nodesEncoding?: string;
  nodesEntry?: string;
  nodesSheet?: string;
}

const PLAIN_FLAGS = [
  'format',
  'columns',
  'directed',
  'weighted',
  'signed',
  'weightAttribute',
  'idAttribute',
  'numericIds',
  'twoMode',
  'entry',
  'sheet',
  'largestComponent',
  'threshold',
  'header',
  'delimiter',
  'decimal',
  'encoding',
];
export const TABLE_FLAGS = [
  'idColumn',
  'nodesHeader',
  'nodesDelimiter',
  'nodesDecimal',
  'nodesEncoding',
  'nodesEntry',
  'nodesSheet',
];

export const READER_FLAGS = [...PLAIN_FLAGS, 'quantile', 'nodes', ...TABLE_FLAGS];

/** The named flags that were given, as options for a call that checks their values itself. */
export function optionsFrom<Options>(flags: object, names: readonly string[]): Options {
  // Reading the other fields of a result would build them.
  const wanted = Object.keys(flags).filter((name) => names.includes(name));
  return Object.fromEntries(
    wanted.map((name) => [name, (flags as Record<string, unknown>)[name]]),
  ) as Options;
}

export function nodeTableFrom(flags: ReaderFlags): NodeTableOptions | undefined {
  if (flags.nodes === undefined) {
    refuseFlags(flags, TABLE_FLAGS, 'needs --nodes');
    return undefined;
  }
  return {
    path: flags.nodes,
    idColumn: flags.idColumn,
    header: flags.nodesHeader,
    delimiter: flags.nodesDelimiter,
    decimal: flags.nodesDecimal,
    encoding: flags.nodesEncoding,
    entry: flags.nodesEntry,
    sheet: flags.nodesSheet,
  };
}

/** Turns the flags into the reader's options, and tells the user that reading starts. */
export function beginReading(session: Session, flags: ReaderFlags, file: string): ReadOptions {
  const options = optionsFrom<ReadOptions>(flags, PLAIN_FLAGS);
  if (flags.quantile !== undefined) options.threshold = { quantile: flags.quantile };
  options.nodes = nodeTableFrom(flags);
  // A bar would overwrite what is being typed.
  const isTyped = file === '-' && process.stdin.isTTY;
  if (isTyped) session.note('Reading edges from the keyboard; end them with Ctrl-D.');
  else session.begin('reading');
  return { ...options, ...session.run };
}

export async function readNetwork(session: Session, flags: ReaderFlags, file: string): Promise<Graph> {
  const graph = await readGraph(file, beginReading(session, flags, file));
  session.note(...graph.notes);
  return graph;
}

/** One graph for each value of the column `layer`, all on the same nodes. */
export async function readNetworkLayers(
  session: Session,
  flags: ReaderFlags,
  file: string,
  layer: Column,
): Promise<Record<string, Graph>> {
  const layers = await readLayers(file, { ...beginReading(session, flags, file), layer });
  session.note(...Object.values(layers)[0].notes);
  return layers;
}

/** For flags that take one value a node. `source` names the column. */
export function refuseLists(values: ArrayLike<unknown>, source: string, ids?: readonly NodeId[]): void {
  const row = Array.prototype.findIndex.call(values, isList);
  if (row < 0) return;
  const place = ids ? `node ${show(ids[row])}` : `row ${row + 1}`;
  throw misuse(
    `Expected one value for each node in ${show(source)}, but ${place} has the list ${show(values[row])}`,
  );
}

export function attributeOf(graph: Graph, name: string, flag: string): AttributeValue[] {
  const names = graph.attributeNames;
  if (names.includes(name)) return graph.attribute(name);
  const known =
    names.length > 0
      ? `there are ${showNames(names)}`
      : 'give a table with --nodes that has it as text or numbers';
  throw misuse(`${flag} needs the node attribute ${show(name)}, which is absent; ${known}`);
}

export type NetworkFacts = Pick<
  Graph,
  'nodeCount' | 'edgeCount' | 'directed' | 'weighted' | 'signed' | 'notes'
>;

export function networkFacts({
  nodeCount,
  edgeCount,
  directed,
  weighted,
  signed,
  notes,
}: NetworkFacts): object {
  return { nodeCount, edgeCount, directed, weighted, ...(signed && { signed }), notes };
}

export function networkLine({ nodeCount, edgeCount, directed, weighted, signed }: NetworkFacts): string {
  const kind = `${directed ? 'directed' : 'undirected'}${signed ? ', signed' : weighted ? ', weighted' : ''}`;
  return `${counted(nodeCount, 'node')}, ${counted(edgeCount, 'edge')}, ${kind}`;
}
