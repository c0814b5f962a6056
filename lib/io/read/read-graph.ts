import { BlockfitError, invalid } from '../../errors.js';
import type { GraphParts } from '../../graph/builders.js';
import { Graph, largestComponentOf, signedHandlesOf } from '../../graph/graph.js';
import { runNative } from '../../native/invoke.js';
import { runOptionsOf } from '../../run-options.js';
import { readEdgeList, readKonect } from '../formats/edge-list.js';
import { readGexf } from '../formats/gexf.js';
import { readGml } from '../formats/gml.js';
import { readGraphml } from '../formats/graphml.js';
import { readJson } from '../formats/json.js';
import { isMatrix, readMatrix } from '../formats/matrix.js';
import { readMatrixMarket } from '../formats/matrix-market.js';
import { readPajek } from '../formats/pajek.js';
import { announcedFormat } from './detect.js';
import { withNames } from './naming.js';
import { joinNodeTable } from './node-table.js';
import { checkReading, type GraphFormat, type ReadOptions } from './options.js';
import { sampleOf } from './rows.js';
import { withText } from './source.js';
import type { Text } from './text.js';

const READERS: Record<GraphFormat, (text: Text, options: ReadOptions) => Promise<GraphParts>> = {
  edgelist: readEdgeList,
  matrix: readMatrix,
  mtx: readMatrixMarket,
  konect: readKonect,
  gml: readGml,
  graphml: readGraphml,
  gexf: readGexf,
  pajek: readPajek,
  json: readJson,
};

async function parse(text: Text, options: ReadOptions): Promise<GraphParts> {
  if (text.source.size <= 2 ** 16 && text.head.trim() === '')
    throw new BlockfitError('PARSE_ERROR', 'it is empty');
  const format = options.format ?? announcedFormat(text);
  if (options.columns && format && format !== 'edgelist' && format !== 'konect') {
    throw invalid('columns', `left out for the format '${format}'`, options.columns);
  }
  if (format) return READERS[format](text, options);
  const sample = await sampleOf(text, options.delimiter);
  return (!options.columns && isMatrix(sample, options) ? readMatrix : readEdgeList)(text, options, sample);
}

/**
 * Reads a network from a file, or from standard input for '-', in any format of docs/formats.md. The graph is
 * undirected, simple and unweighted unless asked otherwise; its `notes` say what was changed or skipped.
 */
export async function readGraph(path: string, options: ReadOptions = {}): Promise<Graph> {
  const table = checkReading(path, options);
  const run = runOptionsOf(options);
  const parts = await withText(path, options, async (text) => withNames(await parse(text, options), options));
  const graph = Graph.fromParts(table ? await joinNodeTable(parts, table, run) : parts);
  if (!options.largestComponent) return graph;
  return largestComponentOf(graph, await runNative('subgraph', signedHandlesOf(graph), run));
}
