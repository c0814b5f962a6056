import type { Graph } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import { areSameIds } from '../../result/own-ids.js';
import type { Timeline } from '../../timeline/types.js';
import type { NodeColumn } from './gexf.js';
import { csvPieces, jsonPieces, type RowBlock, sixDigits } from './label-rows.js';
import { GRAPH_ID, type LabelFormat } from './labels.js';
import { type FileOptions, writePieces } from './sink.js';
import { timelineGexf } from './timeline-gexf.js';

/** Writes a row for each node of each slice. Only one slice's columns are held at a time. */
export async function writeTimelineLabels(
  path: string,
  graphs: readonly Graph[],
  timeline: Timeline,
  { format, signal }: FileOptions & { format: LabelFormat },
): Promise<void> {
  if (format === 'gexf') return writePieces(path, await timelineGexf(graphs, timeline, { signal }), signal);
  const { slices, times } = timeline;
  const hasNames = graphs.some((graph) => !areSameIds(namesOf(graph), graph.ids));
  const blocks = {
    *[Symbol.iterator](): Generator<RowBlock> {
      for (const [i, graph] of graphs.entries()) {
        const columns: NodeColumn[] = [
          { name: 'time', values: new Array(graph.nodeCount).fill(times[i]) },
          { name: 'community', values: slices[i].labels },
          { name: 'confidence', values: slices[i].confidence.map(sixDigits) },
        ];
        if (hasNames)
          columns.push({ name: GRAPH_ID, values: format === 'csv' ? graph.ids.map(String) : graph.ids });
        yield { ids: namesOf(graph), columns };
      }
    },
  };
  return writePieces(path, format === 'csv' ? csvPieces(blocks, path !== '-') : jsonPieces(blocks), signal);
}
