import type { Graph } from '../graph/graph.js';
import type { FittedLabels, LabelsLike } from '../labels.js';
import { runNative } from '../native/invoke.js';
import type { RunOptions } from '../run-options.js';
import { labelled } from './labelled.js';

const WORST_ROWS = 10;

export interface CommunityMisfit {
  /** The label, as it was given. */
  community: string | number | boolean;
  misfit: number;
}

/** What `goodnessOfFit` gives under the degree-corrected model. */
export interface HomogeneityResult {
  test: 'homogeneity';
  model: 'dcsbm';
  /** A normal score; larger is worse. */
  statistic: number;
  pValue: number;
  /** From 0, if the nodes of each community link alike, to 1, if they fall into parts that share nothing. */
  misfit: number;
  /** Up to ten communities, by falling misfit. */
  worst: CommunityMisfit[];
  bootstrap: 0;
  k: number;
  warnings: string[];
}

export async function testHomogeneity(
  graph: Graph,
  labels: LabelsLike | FittedLabels,
  options: RunOptions,
): Promise<HomogeneityResult> {
  const { args, blocks } = labelled(graph, labels, { anyK: true });
  const { scoreCount, misfits, ...result } = await runNative('testHomogeneity', args, options);
  const worst = blocks
    .map((community, block) => ({ community, misfit: misfits[block] }))
    .sort((a, b) => b.misfit - a.misfit)
    .slice(0, WORST_ROWS);
  const warnings = scoreCount > 0 ? [] : ['The communities have too few edges, so there is nothing to test.'];
  return { test: 'homogeneity', model: 'dcsbm', ...result, worst, bootstrap: 0, k: args.k, warnings };
}
