import { BlockfitError, invalid, show, showNames } from '../../errors.js';
import { Graph, largestComponentOf, signedHandlesOf } from '../../graph/graph.js';
import { runNative } from '../../native/invoke.js';
import { runOptionsOf } from '../../run-options.js';
import { snapshotOptions } from '../../snapshot.js';
import { readEdgeList, readKonect } from '../formats/edge-list.js';
import { readGexf } from '../formats/gexf.js';
import { readGml } from '../formats/gml.js';
import { readGraphml } from '../formats/graphml.js';
import { readJson } from '../formats/json.js';
import { readMatrix } from '../formats/matrix.js';
import { readMatrixMarket } from '../formats/matrix-market.js';
import { isMetis, readMetis } from '../formats/metis.js';
import { readAdjacencyList, readLgl, readSif } from '../formats/neighbours.js';
import { readPajek } from '../formats/pajek.js';
import { formatOf } from './detect.js';
import { isNoWeight } from './guess/header.js';
import { isMatrix } from './guess/matrix-layout.js';
import { sampleOf } from './guess/top-rows.js';
import { type FileParts, withNames } from './naming.js';
import { joinNodeTable } from './node-table.js';
import { checkReading, needsWeights, type ReadOptions, type TextFormat } from './options.js';
import { withText } from './source.js';
import type { Text } from './text.js';

const READERS: Record<TextFormat, (text: Text, options: ReadOptions) => Promise<FileParts>> = {
  edgelist: readEdgeList,
  matrix: readMatrix,
  mtx: readMatrixMarket,
  konect: readKonect,
  gml: readGml,
  graphml: readGraphml,
  gexf: readGexf,
  pajek: readPajek,
  json: readJson,
  sif: readSif,
  lgl: readLgl,
  adjlist: readAdjacencyList,
  metis: readMetis,
};

/** The options that other formats would ignore. */
const FORMATS_WITH: Record<string, TextFormat[]> = {
  columns: ['edgelist', 'konect'],
  numericIds: ['edgelist', 'konect'],
  twoMode: ['edgelist', 'konect', 'matrix', 'mtx'],
  weightAttribute: ['edgelist', 'gml', 'graphml', 'gexf', 'json'],
};

async function parse(text: Text, options: ReadOptions): Promise<FileParts> {
  if (text.source.size <= 2 ** 16 && text.head.trim() === '')
    throw new BlockfitError('PARSE_ERROR', 'it is empty');
  const format = formatOf(text, options) ?? ((await isMetis(text, options)) ? 'metis' : undefined);
  for (const [option, formats] of Object.entries(FORMATS_WITH)) {
    const value = options[option as keyof ReadOptions];
    if (value !== undefined && format && !formats.includes(format))
      throw invalid(option, `left out for the format '${format}'`, value);
  }
  if (format && format !== 'matrix' && format !== 'mtx') text.limits.checkText(text.source.size);
  if (format) return READERS[format](text, options);
  const sample = await sampleOf(text, options.delimiter);
  const isList = options.columns || options.weightAttribute !== undefined || !isMatrix(sample, options);
  return (isList ? readEdgeList : readMatrix)(text, options, sample);
}

/** Where no edge has a weight by that name, another attribute may be meant. Reading it needs a second pass. */
async function parseWithWeights(text: Text, options: ReadOptions): Promise<FileParts> {
  const earlierNotes = text.notes.length;
  const parts = await parse(text, options);
  const { spareWeights } = parts;
  if (!spareWeights) return parts;
  if (options.weightAttribute !== undefined)
    throw invalid(
      '`weightAttribute`',
      `an attribute of the edges (${showNames(spareWeights) || 'they have no numbers'})`,
      options.weightAttribute,
    );
  const candidates = spareWeights.filter((name) => !isNoWeight(name));
  if (!needsWeights(options) || candidates.length === 0) return parts;
  if (candidates.length > 1)
    throw new BlockfitError(
      'AMBIGUOUS_INPUT',
      `its edges have no weight, but ${showNames(candidates)}; set \`weightAttribute\``,
    );
  text.notes.splice(earlierNotes, Infinity, `Took the weights from ${show(candidates[0])}.`);
  return parse(text, { ...options, weightAttribute: candidates[0] });
}

/**
 * Reads a network from a file, or from standard input for '-', in any format of docs/reference/formats.md. The graph is
 * undirected, simple and unweighted unless asked otherwise; its `notes` say what was changed or skipped.
 */
export async function readGraph(path: string, options: ReadOptions = {}): Promise<Graph> {
  options = snapshotOptions(options);
  const table = checkReading(path, options);
  const run = runOptionsOf(options);
  const parts = await withText(path, 'edges', options, async (text) =>
    withNames(await parseWithWeights(text, text.settled(options)), options),
  );
  const graph = Graph.fromParts(table ? await joinNodeTable(parts, table, run) : parts);
  if (!options.largestComponent) return graph;
  return largestComponentOf(graph, await runNative('subgraph', signedHandlesOf(graph), run));
}
