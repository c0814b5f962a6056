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
