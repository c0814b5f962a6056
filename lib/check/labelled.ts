import { blockCount, requireNodes } from '../block-count.js';
import { type Graph, handleOf } from '../graph/graph.js';
import { type EncodedLabels, encodeLabels, type FittedLabels, type LabelsLike } from '../labels.js';
import type { LabelledArgs } from '../native/check-calls.js';

/** Checks a graph and its labels. `blocks` is the label behind each block's number. `anyK` is for calls that hold nothing K × K. */
export function labelled(
  graph: Graph,
  labels: LabelsLike | FittedLabels,
  { anyK = false }: { anyK?: boolean } = {},
): { args: LabelledArgs; blocks: EncodedLabels['values'] } {
  const handle = handleOf(graph);
  requireNodes(graph);
  const { codes, k, values } = encodeLabels('labels', labels, graph.nodeCount);
  if (!anyK) blockCount('the number of distinct labels', k, graph.nodeCount);
  return { args: { graph: handle, labels: codes, k }, blocks: values };
}
