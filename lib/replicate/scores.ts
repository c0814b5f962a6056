// What is kept of a result.
import { agreementOf, nmi } from '../compare.js';
import type { Covariates } from '../covariates/covariate.js';
import type { Coefficient } from '../covariates/types.js';
import type { Graph } from '../graph/graph.js';
import { encodeLabels, type LabelsLike } from '../labels.js';
import { overlappingNmi } from '../overlapping-nmi.js';
import type { Overlaps } from '../result/overlaps.js';

/** The single values of a result, and its agreement with the truth. */
export type Scores = Record<string, number | string | boolean | null>;

/** What a sampler gives. Results are scored against the fields that it has. */
export interface Truth extends Partial<Overlaps> {
  graph: Graph;
  labels?: LabelsLike;
  groups?: LabelsLike;
  sides?: ArrayLike<unknown>;
  covariates?: Covariates;
  coefficients?: Readonly<Record<string, number>>;
  /** If there are several. The first is `graph`. */
  graphs?: readonly Graph[];
}

export interface Outcome {
  labels?: LabelsLike;
  k?: number;
  groups?: LabelsLike;
  members?: Uint32Array[];
  coefficients?: Coefficient[];
  fit?: Outcome;
  scores?: object;
}

export const fitOf = (outcome: Outcome): Outcome => outcome.fit ?? outcome;

/**
 * Adds single values, as they would come back from a worker or a checkpoint. Getters are passed over, as they build
 * large fields.
 */
export function addSingles(scores: Scores, record: object | undefined, replaces = true): Scores {
  for (const name of Object.keys(record ?? {})) {
    const value = Object.getOwnPropertyDescriptor(record, name)?.value;
    if (!replaces && Object.hasOwn(scores, name)) continue;
    if (typeof value === 'number')
      scores[name] = Number.isFinite(value) ? value || 0 : null; // JSON has no −0
    else if (typeof value === 'string' || typeof value === 'boolean') scores[name] = value;
  }
  return scores;
}

function agreement(outcome: Outcome, truth: Truth): object {
  const { labels, groups } = fitOf(outcome);
  if (!labels || !truth.labels) return {};
  const hasOverlaps = outcome.members || (truth.shares && truth.shares.indices.length > truth.labels.length);
  return {
    ...agreementOf(labels, truth.labels),
    ...(hasOverlaps && {
      overlappingNmi: overlappingNmi(
        { members: outcome.members, labels },
        { ...truth, labels: truth.labels },
      ),
    }),
    ...(groups && truth.groups && { groupNmi: nmi(groups, truth.groups) }),
  };
}

function effects({ coefficients }: Outcome, { coefficients: truths = {} }: Truth): object {
  const scores: Scores = {};
  for (const { name, estimate, standardError, interval } of Array.isArray(coefficients) ? coefficients : []) {
    scores[`${name}.estimate`] = estimate;
    scores[`${name}.standardError`] = standardError;
    if (!Object.hasOwn(truths, name)) continue;
    scores[`${name}.error`] = estimate - truths[name];
    scores[`${name}.covered`] = interval[0] <= truths[name] && truths[name] <= interval[1];
  }
  return scores;
}

/** A result's own values come first, and win over others of the same name. */
export function scoresOf(outcome: Outcome, truth: Truth): Scores {
  const scores: Scores = {};
  for (const own of [outcome.fit, outcome, outcome.scores]) addSingles(scores, own);
  for (const usual of [agreement(outcome, truth), effects(fitOf(outcome), truth)])
    addSingles(scores, usual, false);
  return scores;
}

/** The number of communities that were found, and whether it is the number in the true labels. */
export function countScores(outcome: Outcome, truth: Truth): Scores {
  const { labels, k } = fitOf(outcome);
  if (!labels) return {};
  const found = k ?? encodeLabels('labels', labels).k;
  return { k: found, ...(truth.labels && { rightK: found === encodeLabels('labels', truth.labels).k }) };
}
