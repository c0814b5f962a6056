import { show } from '../errors.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import type { AttributeValue } from '../graph/types.js';
import type { Column, ReadOptions, TextOptions } from '../io/read/options.js';
import { readGraph } from '../io/read/read-graph.js';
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
}

const PLAIN_FLAGS = [
  'format',
  'columns',
  'directed',
  'weighted',
  'largestComponent',
  'threshold',
  'header',
  'delimiter',
  'decimal',
  'encoding',
];
const TABLE_FLAGS = ['idColumn', 'nodesHeader', 'nodesDelimiter', 'nodesDecimal', 'nodesEncoding'];

/** The named flags that were given, as options for a call that checks their values itself. */
export function optionsFrom<Options>(flags: object, names: readonly string[]): Options {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name))) as Options;
}

export async function readNetwork(session: Session, flags: ReaderFlags, file: string): Promise<Graph> {
  const options = optionsFrom<ReadOptions>(flags, PLAIN_FLAGS);
  if (flags.quantile !== undefined) options.threshold = { quantile: flags.quantile };
  if (flags.nodes === undefined) refuseFlags(flags, TABLE_FLAGS, 'needs --nodes');
  else {
    options.nodes = {
      path: flags.nodes,
      idColumn: flags.idColumn,
      header: flags.nodesHeader,
      delimiter: flags.nodesDelimiter,
      decimal: flags.nodesDecimal,
      encoding: flags.nodesEncoding,
    };
  }
  // A bar would overwrite what is being typed.
  const isTyped = file === '-' && process.stdin.isTTY;
  if (isTyped) session.note('Reading edges from the keyboard; end them with Ctrl-D.');
  else session.begin('reading');
  const graph = await readGraph(file, { ...options, ...session.run });
  session.note(...graph.notes);
  return graph;
}

export function attributeOf(graph: Graph, name: string, flag: string): AttributeValue[] {
  const names = graph.attributeNames;
  if (names.includes(name)) return graph.attribute(name);
  const known = names.length > 0 ? `there are ${names.map(show).join(', ')}` : 'give a table with --nodes';
  throw misuse(`${flag} needs the node attribute ${show(name)}, which is absent; ${known}`);
}

export function networkFacts({ nodeCount, edgeCount, directed, weighted, notes }: Graph): object {
  return { nodeCount, edgeCount, directed, weighted, notes };
}

export function networkLine({ nodeCount, edgeCount, directed, weighted }: Graph): string {
  const kind = `${directed ? 'directed' : 'undirected'}${weighted ? ', weighted' : ''}`;
  return `${counted(nodeCount, 'node')}, ${counted(edgeCount, 'edge')}, ${kind}`;
}
