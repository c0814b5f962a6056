// Each edge's community.
import { type Graph, handleOf } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import type { NodeId } from '../../graph/types.js';
import { callNative } from '../../native/invoke.js';
import type { LevelOptions } from '../../result/members.js';
import { knownOptions } from '../../validate.js';
import { gexfPieces } from './gexf.js';
import { csvPieces, jsonPieces, type RowBlock } from './label-rows.js';
import { atLevel, type CheckedLabelling, checkLabelling, type Labelling } from './labelling.js';
import { labelFormatOf, listColumns, type WriteLabelsOptions } from './labels.js';
import { checkFileOptions, writePieces } from './sink.js';

function communitiesOfEdges(graph: Graph, { labels, k, shares }: CheckedLabelling): Int32Array {
  if (shares) return callNative('edgeCommunities', { graph: handleOf(graph), shares, k });
  const { source, target } = graph.edges();
  return new Int32Array(source.length).map((_, i) =>
    labels[source[i]] === labels[target[i]] ? labels[source[i]] : -1,
  );
}

/**
 * Each edge's community, in the order of `graph.edges()`, or −1 if its ends have none in common. Where they have
 * several, it is the one that most likely made the edge.
 */
export function edgeCommunities(graph: Graph, result: Labelling, options: LevelOptions = {}): Int32Array {
  knownOptions(options, ['level']);
  return communitiesOfEdges(graph, atLevel(checkLabelling(graph, result), options.level));
}

function edgeRows(graph: Graph, communities: Int32Array, names: readonly NodeId[]): RowBlock {
  const { source, target, weight } = graph.edges();
  return {
    idColumn: 'source',
    ids: Array.from(source, (node) => names[node]),
    columns: [
      { name: 'target', values: Array.from(target, (node) => names[node]) },
      ...(weight ? [{ name: 'weight', values: weight }] : []),
      { name: 'community', values: Array.from(communities, (label) => (label < 0 ? null : label)) },
    ],
  };
}

/** Writes each edge with its community, which is empty if it has none. GEXF has the nodes' communities too. */
export async function writeEdgeLabels(
  path: string,
  graph: Graph,
  result: Labelling,
  options: Omit<WriteLabelsOptions, 'rows'> = {},
): Promise<void> {
  checkFileOptions(path, options, ['format', 'level']);
  const format = labelFormatOf(path, options.format);
  const checked = atLevel(checkLabelling(graph, result), options.level);
  const communities = communitiesOfEdges(graph, checked);
  const pieces = {
    // As text, so that both ends are guarded alike against spreadsheets.
    csv: () => csvPieces([edgeRows(graph, communities, namesOf(graph).map(String))], path !== '-'),
    json: () => jsonPieces([edgeRows(graph, communities, namesOf(graph))]),
    gexf: () =>
      gexfPieces(
        graph,
        [
          { name: 'community', values: checked.labels.slice() },
          ...(checked.shares ? listColumns(checked) : []),
        ],
        undefined,
        communities,
      ),
  };
  await writePieces(path, pieces[format](), options.signal);
}
