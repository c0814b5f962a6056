// How fitCovariates chooses the number of communities.
import { blockCount } from '../block-count.js';
import { BlockfitError, invalid } from '../errors.js';
import type { Selection } from '../fit/types.js';
import type { Graph } from '../graph/graph.js';
import type { ModelArgs, ValidationArgs } from '../native/covariate-calls.js';
import { list, oneOf } from '../validate.js';
import { requirePlain, VALIDATION_KEYS, validationArgs } from './request.js';
import { COVARIATE_CRITERIA, type CovariateFitOptions, type CovariateMethod, LOSSES } from './types.js';

const CROSS_VALIDATION_KEYS = ['loss', ...VALIDATION_KEYS] as const;
export const CHOICE_KEYS = ['criterion', 'candidates', ...CROSS_VALIDATION_KEYS] as const;

type Criterion = (typeof COVARIATE_CRITERIA)[number];

/**
 * The largest k that a criterion tries by default. Cross-validation fits every candidate, so its limit is low.
 * The search by evidence stops by itself, but needs a limit too, as each step of a fit costs nK².
 */
function largestK(criterion: Criterion, nodeCount: number): number {
  const affordable = Math.max(24, Math.min(128, Math.floor(Math.sqrt(2e8 / nodeCount))));
  return Math.min(criterion === 'evidence' ? affordable : 8, nodeCount >> 1);
}

export interface Choice {
  candidates: number[];
  stopsEarly: boolean;
  validation?: ValidationArgs & { discardsEmptyPairs: boolean };
}

function criterionOf(isPublished: boolean, options: CovariateFitOptions): Criterion {
  const asked = oneOf('criterion', options.criterion ?? 'auto', [...COVARIATE_CRITERIA, 'auto']);
  const given = CROSS_VALIDATION_KEYS.find((key) => options[key] !== undefined);
  if (asked === 'auto') return given || isPublished ? 'cross-validation' : 'evidence';
  if (given && asked === 'evidence') {
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `The option ${given} belongs to cross-validation, but the criterion is 'evidence'`,
    );
  }
  return asked;
}

export function choiceArgs(
  graph: Graph,
  model: ModelArgs,
  method: CovariateMethod | 'auto',
  options: CovariateFitOptions,
): Choice {
  const { nodeCount } = graph;
  const criterion = criterionOf(method !== 'auto' && !graph.directed && !model.isDegreeCorrected, options);
  const usual = Array.from({ length: largestK(criterion, nodeCount) }, (_, i) => i + 1);
  const listed = Array.from(list('candidates', options.candidates ?? usual), (k, i) =>
    blockCount(`candidates[${i}]`, k, nodeCount),
  );
  if (listed.length === 0) throw invalid('candidates', 'at least one number', listed);
  const candidates = [...new Set(listed)].sort((a, b) => a - b);
  if (criterion === 'evidence') return { candidates, stopsEarly: options.candidates === undefined };
  requirePlain('Cross-validation', graph, model);
  const isPublished = method === 'scwa' || method === 'scwa-plem';
  return {
    candidates,
    stopsEarly: false,
    validation: {
      ...validationArgs(options),
      loss: oneOf('loss', options.loss ?? 'snll', LOSSES),
      starts: isPublished ? ['scwa'] : ['scwa', 'residual', 'magnitude'],
      discardsEmptyPairs: isPublished,
    },
  };
}

export function selectionOf({ validation }: Choice, scores: { k: number; score: number }[]): Selection {
  const table = scores.map(({ k, score }) =>
    score === Infinity
      ? { k, score: null, error: 'Some pair of its communities had no training edge' }
      : { k, score },
  );
  return validation
    ? { criterion: `ecv-${validation.loss}`, better: 'lower', table }
    : { criterion: 'auto', better: 'higher', table };
}
