import { requireNodes } from '../block-count.js';
import { counted } from '../graph/builders.js';
import { type Graph, handleOf } from '../graph/graph.js';
import { runNative } from '../native/invoke.js';
import { finishResult } from '../result/finish.js';
import { fittedBy } from '../result/fitted-by.js';
import { membersOf, type Overlaps } from '../result/overlaps.js';
import type { Communities } from '../result/types.js';
import { checkOptions, type RunOptions } from '../run-options.js';
import { integer } from '../validate.js';
import { fitWarnings, ONE_COMMUNITY, scrapWarnings } from './result.js';

export interface OverlappingOptions extends RunOptions {
  /** The number of communities. Default 'auto'. */
  k?: number | 'auto';
}

export interface OverlappingResult extends Communities, Overlaps {
  /** Each node's main community: the one in which it has the largest share. */
  labels: Int32Array;
  /** The number of nodes whose main community each is; it falls, and may be 0. `members` has all of them. */
  sizes: number[];
  /** Each node's probability of being in its main community. */
  confidence: Float64Array;
  model: 'link-communities';
  /** How much more the edges vary than the model allows; 1 if it fits. Overlaps needed that much more evidence. */
  dispersion: number;
  converged: boolean;
}

/** As in native/overlap/cover.h. */
const MAX_MEMBERSHIPS = 32;

const PATCHY =
  'These communities fade into each other, as patches of a map do, and overlaps would explain little of that. ' +
  'So a node is in several only if its neighbours fall into separate groups. Give `k` to get all overlaps.';

function limitWarnings(
  { k, shares: { offsets } }: { k: number; shares: Overlaps['shares'] },
  forced: number,
): string[] {
  const full = offsets.filter((start, node) => offsets[node + 1] - start === MAX_MEMBERSHIPS).length;
  return [
    forced > 0 &&
      `Without k = ${k}, the number of communities would be ${k - forced}, so some of these may be arbitrary or tiny.`,
    full > 0 && `The limit of ${MAX_MEMBERSHIPS} communities a node was reached by ${counted(full, 'node')}.`,
  ].filter((warning) => warning !== false);
}

/** Finds communities that may share nodes (Ball, Karrer and Newman 2011), in time linear in the edges. */
export async function fitOverlapping(
  graph: Graph,
  options: OverlappingOptions = {},
): Promise<OverlappingResult> {
  const handle = handleOf(graph);
  checkOptions(options, ['k']);
  requireNodes(graph);
  const { k: given = 'auto' } = options;
  const k = given === 'auto' ? undefined : integer('k', given, 1, graph.nodeCount);
  const { scraps, forced, isPatchy, ...fit } = await runNative(
    'fitOverlapping',
    { graph: handle, k },
    options,
  );
  const warnings = [
    ...fitWarnings(graph, { sizes: [], converged: fit.converged }),
    ...(fit.k === 1 && k === undefined && graph.edgeCount > 0 ? [ONE_COMMUNITY] : []),
    ...(isPatchy ? [PATCHY] : []),
    ...scrapWarnings(graph, scraps),
    ...limitWarnings(fit, forced),
  ];
  const members = membersOf(fit.shares, fit.k);
  return finishResult(
    { ...fit, members, model: 'link-communities' as const, ...fittedBy('fitOverlapping', { k }), warnings },
    graph,
  );
}
