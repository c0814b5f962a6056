import { type Graph, requireGraph } from '../../graph/graph.js';
import { quoted } from '../read/cells.js';
import { batched, checkFileOptions, type FileOptions, writePieces } from './sink.js';

function* edgePieces(graph: Graph, delimiter: string): Generator<string> {
  const { source, target, weight } = graph.edges();
  const names = graph.ids.map((id) => quoted(String(id)));
  yield `${['source', 'target', ...(weight ? ['weight'] : [])].join(delimiter)}\n`;
  yield* batched(
    source.length,
    (i) => `${names[source[i]]}${delimiter}${names[target[i]]}${weight ? delimiter + weight[i] : ''}\n`,
  );
}

/**
 * Writes a header and an edge a line, between tabs for .tsv and .txt and otherwise commas. Ids are quoted but not
 * guarded against spreadsheets. Nodes without edges do not appear: a node table brings them back.
 */
export async function writeEdgeList(path: string, graph: Graph, options: FileOptions = {}): Promise<void> {
  checkFileOptions(path, options);
  requireGraph(graph);
  await writePieces(path, edgePieces(graph, /\.(tsv|txt)$/i.test(path) ? '\t' : ','), options.signal);
}
