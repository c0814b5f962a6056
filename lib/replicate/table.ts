// All that a simulation may name. Jobs come from other machines, so nothing is looked up anywhere else.
import { goodnessOfFit } from '../check/goodness.js';
import { fit } from '../fit/fit.js';
import { fitMixedMembership } from '../fit/mixed-membership.js';
import { fitOverlapping } from '../fit/overlapping.js';
import type { Graph } from '../graph/graph.js';
import { linkPredictionAuc } from '../groups/auc.js';
import { fitGrouped } from '../groups/fit-grouped.js';
import { modularityClustering } from '../modularity.js';
import type { Overlaps } from '../result/overlaps.js';
import { sampleCorrelated } from '../sample/correlated.js';
import { sampleGrouped } from '../sample/grouped.js';
import { sampleLfr } from '../sample/lfr.js';
import { sampleMixedMembership } from '../sample/mixed-membership.js';
import { sampleDcsbm, sampleSbm } from '../sample/sbm.js';
import { criteria, selectK } from '../select.js';
import { spectralClustering } from '../spectral.js';

export interface Truth extends Partial<Overlaps> {
  graph: Graph;
  labels: Int32Array;
  groups?: Int32Array;
}

// Options are `never` here because each function checks its own.
export const SAMPLERS = {
  sampleSbm,
  sampleDcsbm,
  sampleLfr,
  sampleGrouped,
  sampleCorrelated,
  sampleMixedMembership,
} satisfies Record<string, (options: never) => Promise<Truth>>;

export const GRAPH_CALLS = {
  fit,
  fitGrouped,
  fitMixedMembership,
  fitOverlapping,
  linkPredictionAuc,
  modularityClustering,
  selectK,
  spectralClustering,
} satisfies Record<string, (graph: Graph, options: never) => Promise<object>>;

/** Calls that judge labels. */
export const LABEL_CALLS = {
  criteria,
  goodnessOfFit,
} satisfies Record<string, (graph: Graph, labels: Int32Array, options: never) => Promise<object>>;
