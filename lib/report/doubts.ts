import type { Graph } from '../graph/graph.js';
import type { CheckedLabelling, Shares } from '../io/write/labelling.js';
import { snapshot } from '../snapshot.js';

const DOUBTFUL_ROWS = 8;
export const CONFIDENT = 0.9;

export interface Doubts {
  /** The nodes of lowest confidence, in rising order. */
  nodes: number[];
  /** How many nodes are below CONFIDENT. */
  doubtful: number;
  /** The memberships of `nodes`, which spares the report a copy of all n × K. */
  shares?: Shares[];
}

export function doubtsOf(confidence: Float64Array, sharesOf: CheckedLabelling['sharesOf']): Doubts {
  const nodes: number[] = [];
  let doubtful = 0;
  let bar = 0.999;
  for (let node = 0; node < confidence.length; node++) {
    if (confidence[node] < CONFIDENT) doubtful++;
    if (!(confidence[node] < bar)) continue;
    nodes.push(node);
    nodes.sort((a, b) => confidence[a] - confidence[b]).splice(DOUBTFUL_ROWS);
    if (nodes.length === DOUBTFUL_ROWS) bar = confidence[nodes[DOUBTFUL_ROWS - 1]];
  }
  return { nodes, doubtful, shares: sharesOf && snapshot(nodes.map((node) => sharesOf(node))) };
}

/**
 * 1 for each node that no edge ties to the bulk of its block, and that is no likelier there than elsewhere. A result
 * does not list its guesses, and a node that features or `fixed` placed is confident.
 */
export function guessesOf(graph: Graph, blocks: Int32Array, confidence: Float64Array): Uint8Array {
  const { labels, sizes } = graph.components();
  // Components are numbered by falling size.
  const bulks = new Int32Array(blocks.length).fill(sizes.length);
  for (const [node, block] of blocks.entries()) bulks[block] = Math.min(bulks[block], labels[node]);
  return new Uint8Array(blocks.length).map((_, node) =>
    Number(confidence[node] <= 0.5 && (labels[node] !== bulks[blocks[node]] || sizes[labels[node]] === 1)),
  );
}
