import { type Graph, handleOf } from '../graph/graph.js';
import { type CheckedLabelling, checkLabelling } from '../io/write/labelling.js';
import { runNative } from '../native/invoke.js';
import type { Picture } from '../native/report-calls.js';
import type { Reportable, ReportOptions } from './types.js';
import { clipped } from './words.js';

/** Up to this many nodes, each has its own row of the matrix. */
const MAX_UNBINNED = 360;
const MAX_BINS = 240;
const MIN_BINS = 120;
const MAX_CHOSEN = 150;

/** Everything that the figures draw. Densities come from the graph and the labels, whatever the model. */
export interface Summary extends CheckedLabelling, Picture {
  graph: Graph;
  sizes: number[];
  /** The communities that have nodes, by falling size. */
  bySize: number[];
  /** The largest of those, which `between` covers. */
  chosen: number[];
  /** All communities as the matrix shows them: by group, then by number. */
  blockOrder: number[];
  /** Each community's group. */
  groupOf?: Int32Array;
  bins: number;
  nameOf(node: number): string;
}

/** About one edge a cell on average, so that a sparse matrix shows shades and not dust. */
function binCount({ nodeCount, edgeCount }: Graph): number {
  if (nodeCount <= MAX_UNBINNED) return nodeCount;
  return Math.min(MAX_BINS, Math.max(MIN_BINS, Math.round(Math.sqrt(2 * edgeCount))));
}

export async function summarize(graph: Graph, result: Reportable, options: ReportOptions): Promise<Summary> {
  const checked = checkLabelling(graph, result);
  const { labels, k, groups } = checked;
  const names = options.nodeLabel === undefined ? undefined : graph.attribute(options.nodeLabel);
  const sizes = new Array<number>(k).fill(0);
  const groupOf = groups && new Int32Array(k);
  for (let node = 0; node < labels.length; node++) {
    sizes[labels[node]]++;
    if (groupOf) groupOf[labels[node]] = groups[node];
  }
  const blockOrder = [...sizes.keys()];
  const bySize = blockOrder.filter((block) => sizes[block] > 0).sort((a, b) => sizes[b] - sizes[a]);
  if (groupOf) blockOrder.sort((a, b) => groupOf[a] - groupOf[b]);
  const chosen = bySize.slice(0, MAX_CHOSEN);
  const bins = binCount(graph);
  const picture = await runNative(
    'picture',
    {
      graph: handleOf(graph),
      labels,
      blockOrder: Int32Array.from(blockOrder),
      chosen: Int32Array.from(chosen),
      bins,
    },
    options,
  );
  const nameOf = (node: number): string => clipped(names?.[node] ?? graph.ids[node]);
  return { ...checked, ...picture, graph, sizes, bySize, chosen, blockOrder, groupOf, bins, nameOf };
}

/** Weight per pair of nodes between two of the chosen communities; NaN if there is no pair. */
export function density({ between, chosen, sizes }: Summary, row: number, column: number): number {
  return between[row][column] / (sizes[chosen[row]] * (sizes[chosen[column]] - Number(row === column)));
}
