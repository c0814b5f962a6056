// What a result remembers of the call that made it, so that the call can be made again.
import { isList } from '../validate.js';

export interface FittedBy {
  /** An update has the name of the call that would fit its graph afresh. */
  call:
    | 'fit'
    | 'fitLayers'
    | 'fitVectors'
    | 'selectK'
    | 'modularityClustering'
    | 'spectralClustering'
    | 'fitBipartite'
    | 'fitOverlapping'
    | 'fitMixedMembership'
    | 'fitCovariates'
    | 'fitGrouped';
  /** Those that were given, but for the seed and the like. One with a label a node is only the word 'labels'. */
  options: Record<string, unknown>;
}

/** These say how a call runs, or can be read from other fields of its result. */
const LEFT_OUT = [
  'seed',
  'threads',
  'signal',
  'onProgress',
  'executor',
  'cloud',
  'runs',
  'fixed',
  'features',
  'sides',
];
const BY_NODE = ['init', 'groups'];

export function fittedBy(call: FittedBy['call'], given: object): { fittedBy: FittedBy } {
  const options: FittedBy['options'] = {};
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null || LEFT_OUT.includes(name)) continue;
    if (isList(value)) options[name] = BY_NODE.includes(name) ? 'labels' : Array.from(value);
    else options[name] = typeof value === 'object' ? { ...value } : value;
  }
  return { fittedBy: { call, options } };
}
