// From --covariate KIND:ARGUMENT to the library's covariates.
import { type Covariate, type Covariates, covariate } from '../covariates/covariate.js';
import { BlockfitError, show } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { matchKeys } from '../graph/matching.js';
import { keysOf } from '../graph/names.js';
import { NodeIndex } from '../graph/node-index.js';
import type { AttributeValue, NodeId } from '../graph/types.js';
import { isNumeric } from '../io/read/values.js';
import { readSideTable } from './label-source.js';
import { misuse } from './messages.js';
import { attributeOf, refuseLists } from './network.js';
import type { Session } from './session.js';

type Builder = (argument: string, graph: Graph, session: Session) => Covariate | Promise<Covariate>;

function column(graph: Graph, name: string): AttributeValue[] {
  const values = attributeOf(graph, name, '--covariate');
  refuseLists(values, name, graph.ids);
  return values;
}

/** One word makes a whole column text. The library would then blame its first cell, and not that word. */
function numbers(graph: Graph, name: string): AttributeValue[] {
  const values = column(graph, name);
  const node = values.findIndex((value) => typeof value === 'string' && !isNumeric(value));
  if (node < 0) return values;
  throw new BlockfitError(
    'INVALID_COVARIATE',
    `Expected numbers in the column ${show(name)}, but node ${show(graph.ids[node])} has ${show(values[node])}`,
  );
}

function distance(names: string, graph: Graph): Covariate {
  const axes = names.split(',').map((name) => numbers(graph, name));
  return covariate.distance(axes[0].map((_, node) => axes.map((axis) => axis[node])));
}

/** The nodes' names or their ids, whichever a file's cells use. */
function nodeKeysIn(graph: Graph, cells: readonly string[]): readonly NodeId[] {
  return matchKeys(keysOf(graph), [{ title: 'the file', values: cells }]).own.values;
}

async function pairs(path: string, graph: Graph, session: Session): Promise<Covariate> {
  const { columns } = await readSideTable(session, path, true);
  if (columns.length < 2 || columns.length > 3)
    throw new BlockfitError(
      'PARSE_ERROR',
      `Expected two columns of ids and perhaps one of values in ${path}`,
    );
  const [first, second, third] = columns;
  const index = NodeIndex.of('ids', nodeKeysIn(graph, first.cells));
  if (index.find(first.name) !== undefined && index.find(second.name) !== undefined)
    throw new BlockfitError(
      'PARSE_ERROR',
      `Expected a header in ${path}, but it starts with a pair of nodes`,
    );
  const values = third?.values() as number[] | undefined;
  const idOf = (key: string): NodeId => graph.ids[index.find(key) ?? -1] ?? key;
  return covariate.pairs(
    first.cells.map((key, row) => [idOf(key), idOf(second.cells[row]), values ? values[row] : 1]),
  );
}

async function matrix(path: string, graph: Graph, session: Session): Promise<Covariate> {
  const [rows, ...columns] = (await readSideTable(session, path, true)).columns;
  const positions = (names: string[], what: string): number[] => {
    const index = NodeIndex.of(`the ${what}s of ${path}`, names);
    return nodeKeysIn(graph, names).map((id) => {
      const position = index.find(id);
      if (position !== undefined) return position;
      throw new BlockfitError('INVALID_COVARIATE', `${path} has no ${what} for node ${show(id)}`);
    });
  };
  const rowOf = positions(rows.cells, 'row');
  const columnOf = positions(
    columns.map(({ name }) => name),
    'column',
  );
  return covariate.matrix(
    columnOf.map((position) => {
      const values = columns[position].values() as number[];
      return rowOf.map((row) => values[row]);
    }),
  );
}

const BUILDERS = new Map<string, Builder>([
  ['same', (name, graph) => covariate.same(column(graph, name))],
  ['both', (name, graph) => covariate.both(column(graph, name))],
  ['sum', (name, graph) => covariate.sum(numbers(graph, name))],
  ['sender', (name, graph) => covariate.sender(numbers(graph, name))],
  ['receiver', (name, graph) => covariate.receiver(numbers(graph, name))],
  ['absdiff', (name, graph) => covariate.absDiff(numbers(graph, name))],
  ['distance', distance],
  ['logdegree', () => covariate.logDegree()],
  ['pairs', pairs],
  ['matrix', matrix],
]);

function parse(text: string): { kind: string; argument: string; build: Builder } {
  const [first, ...rest] = text.split(':');
  const kind = first.toLowerCase();
  const argument = rest.join(':');
  const build = BUILDERS.get(kind);
  if (build && (argument === '') === (kind === 'logdegree')) return { kind, argument, build };
  throw misuse(
    `Expected --covariate to be same, both, sum, sender, receiver, absdiff or distance with :COLUMN, pairs or matrix with :FILE, or logdegree; got ${show(text)}`,
  );
}

/** Checks the flags' form, and gives the files that they name. */
export function covariateFiles(texts: readonly string[] = []): string[] {
  const twice = texts.find((text, i) => texts.indexOf(text) !== i);
  if (twice !== undefined) throw misuse(`--covariate ${show(twice)} is given twice`);
  return texts
    .map(parse)
    .flatMap(({ kind, argument }) => (kind === 'pairs' || kind === 'matrix' ? [argument] : []));
}

export const LOST_COVARIATES = 'a saved fit does not keep its covariates; give --covariate again for each';

/** Each covariate is named by the text of its flag. */
export async function readCovariates(
  session: Session,
  graph: Graph,
  texts: readonly string[] = [],
): Promise<Covariates> {
  const covariates: Record<string, Covariate> = {};
  for (const text of texts) {
    const { argument, build } = parse(text);
    covariates[text] = await build(argument, graph, session);
  }
  return covariates;
}
