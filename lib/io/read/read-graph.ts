import { BlockfitError, invalid } from '../../errors.js';
import type { GraphParts } from '../../graph/builders.js';
import { Graph, handleOf, largestComponentOf } from '../../graph/graph.js';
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
import { joinNodeTable } from './node-table.js';
import { checkPath, checkReadOptions, type GraphFormat, nodeTableOf, type ReadOptions } from './options.js';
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

/** The format that a file announces, by its content before its name. Delimited text announces none. */
function announcedFormat(path: string, head: string): GraphFormat | undefined {
  const start = head.trimStart();
  if (/^%+\s*MatrixMarket/i.test(start)) return 'mtx';
  if (/^%\s*(sym|asym|bip)\b/.test(start)) return 'konect';
  if (/^<([?!]|(\w+:)?(graphml|gexf)[\s>])/.test(start)) {
    const root = /<(?:\w+:)?(graphml|gexf)[\s>]/.exec(start)?.[1] as GraphFormat | undefined;
    if (root) return root;
    throw new BlockfitError('PARSE_ERROR', 'it is XML or HTML, but neither GraphML nor GEXF');
  }
  if (/^(\{\s*["}]|\[\s*[[{])/.test(start)) return 'json';
  const code = start.replace(/^[ \t]*[#%].*/gm, '').trimStart();
  if (/^\*(vertices|network)\b/i.test(code)) return 'pajek';
  if (/^(\w+\s+("[^"]*"|[\d.]+)\s+){0,10}graph\s*\[/i.test(code)) return 'gml';
  if (/^(strict\s+)?(di)?graph\b[^\n{]*\s\{/i.test(code))
    throw new BlockfitError('PARSE_ERROR', "Graphviz's DOT format is not supported");
  return /\.(gml|graphml|gexf|json|mtx)(\.gz)?$/i.exec(path)?.[1].toLowerCase() as GraphFormat | undefined;
}

async function parse(path: string, text: Text, options: ReadOptions): Promise<GraphParts> {
  if (text.source.size <= 2 ** 16 && text.head.trim() === '')
    throw new BlockfitError('PARSE_ERROR', 'it is empty');
  const format = options.format ?? announcedFormat(path, text.head);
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
  checkPath('path', path);
  checkReadOptions(options);
  const table = nodeTableOf(options);
  if (path === '-' && table?.path === '-')
    throw invalid('nodes', 'a file, as the edges come from standard input', '-');
  const run = runOptionsOf(options);
  const parts = await withText(path, options, (text) => parse(path, text, options));
  const graph = Graph.fromParts(table ? await joinNodeTable(parts, table, run) : parts);
  if (!options.largestComponent) return graph;
  return largestComponentOf(graph, await runNative('subgraph', { graph: handleOf(graph) }, run));
}
