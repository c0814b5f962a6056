// How to make a result again on another graph of the same nodes.

import type { Covariates } from '../covariates/covariate.js';
import { fitCovariates } from '../covariates/fit.js';
import { covariatesNamed } from '../covariates/kept.js';
import { BlockfitError, invalid, show } from '../errors.js';
import { fitBipartite } from '../fit/bipartite.js';
import { readAttribute } from '../fit/feature-input.js';
import { keptFeatures, keptKinds } from '../fit/feature-names.js';
import { featureRowsOf } from '../fit/feature-result.js';
import { keptOptions } from '../fit/kept.js';
import type { Subject } from '../fit/layer-set.js';
import { fitMixedMembership } from '../fit/mixed-membership.js';
import { GUIDED_KEYS } from '../fit/options.js';
import { fitOverlapping } from '../fit/overlapping.js';
import { namedParts } from '../fit/request.js';
import { runFit } from '../fit/run.js';
import type { Features, FitOptions, KeptOptions, NodeModel, Selection } from '../fit/types.js';
import { fitGrouped } from '../groups/fit-grouped.js';
import type { LabelsLike } from '../labels.js';
import { modularityClustering } from '../modularity.js';
import type { FittedBy } from '../result/fitted-by.js';
import type { Hierarchy, HierarchyLike } from '../result/partitions.js';
import type { RunOptions } from '../run-options.js';
import { selectK } from '../select.js';
import { SPECTRAL_METHODS, spectralClustering } from '../spectral.js';
import { isList, knownOptions, list, oneOf } from '../validate.js';

/** What a result does not keep, and the caller gives again. */
export interface RefitInputs {
  /** Needed if the fit had features that are no attributes of the graph; null leaves them out. */
  features?: Features | null;
  /** Needed for a fit with covariates. */
  covariates?: Covariates;
  /** The labels that the fit started from, if any. */
  init?: LabelsLike;
}

/** The fields of a result that tell how it was made. */
export interface Made {
  fittedBy?: FittedBy;
  method?: unknown;
  model?: unknown;
  options?: KeptOptions;
  features?: unknown;
  isFixed?: ArrayLike<number>;
  groups?: ArrayLike<number>;
  warnings?: unknown;
  alpha?: unknown;
  selection?: Selection;
  rows?: { k: number };
  nodeModel?: Pick<NodeModel, 'layers'>;
  coefficients?: readonly { name: string }[];
}

export interface Refit extends HierarchyLike {
  /** The nodes that it could not place. */
  guessed?: Uint32Array;
}

export interface Refitter {
  refit(subject: Subject, run: RunOptions): Promise<Refit>;
  /** See needsComponentsKept in native/auto/runs.h. */
  keepsComponents: boolean;
  /** Whether its fits say which nodes they could not place. */
  mayGuess: boolean;
  warnings: string[];
}

type Options = Record<string, unknown>;
/** The options are typed to suit any call, as each checks its own. */
type Call = (subject: Subject, options: never, covariates: Covariates) => Promise<Refit>;

const byDefault: Call = async (subject, options: FitOptions) => {
  const { result, native } = await runFit(subject, { ...options, isRefit: true });
  return { labels: result.labels, levels: result.levels, guessed: native.scraps };
};

/** A result does not keep its vectors. */
type Repeatable = Exclude<FittedBy['call'], 'fitVectors'>;

const CALLS: Record<Repeatable, Call> = {
  fit: byDefault,
  fitLayers: byDefault,
  selectK: async ({ graph }, options) => (await selectK(graph, options)).fit,
  modularityClustering: ({ graph }, options) => modularityClustering(graph, options),
  spectralClustering: ({ graph }, options) => spectralClustering(graph, options),
  fitBipartite: ({ graph }, options) => fitBipartite(graph, options),
  fitOverlapping: ({ graph }, options) => fitOverlapping(graph, options),
  fitMixedMembership: ({ graph }, options) => fitMixedMembership(graph, options),
  fitCovariates: ({ graph }, options, covariates) => fitCovariates(graph, covariates, options),
  fitGrouped: ({ graph }, options) => fitGrouped(graph, options),
};

const refused = (message: string): BlockfitError => new BlockfitError('INVALID_ARGUMENT', message);

/** For bare labels, and for results of releases that kept no record. */
function presumedCall(
  { method, model, options, alpha, rows }: Made,
  k: number,
  { layers }: Subject,
): FittedBy {
  if (method === 'leiden') return { call: 'modularityClustering', options: { model } };
  if (method === 'fast-greedy') return { call: 'modularityClustering', options: { method, model, k } };
  if (SPECTRAL_METHODS.some((name) => name === method))
    return { call: 'spectralClustering', options: { method, k } };
  if (model === 'link-communities') return { call: 'fitOverlapping', options: {} };
  if (alpha) return { call: 'fitMixedMembership', options: {} };
  if (rows) return { call: 'fitBipartite', options: {} };
  const { features: _named, ...kept } = keptOptions(options ?? {});
  return { call: layers ? 'fitLayers' : 'fit', options: kept };
}

/** Other edges may be meant, as those of a later day. Another kind of graph hardly is. */
function mismatchWarnings({ nodeModel }: Made, { graph, layers }: Subject): string[] {
  const fitted = Array.isArray(nodeModel?.layers) ? nodeModel.layers : [];
  const differences = fitted.flatMap((layer) => {
    const own = layers ? layers.find(({ name }) => name === layer?.name)?.graph : graph;
    if (!own) return [`had the layer ${show(layer?.name)}`];
    // A model without weights drops those that were not asked for.
    if (layer?.weighted && !own.weighted) return ['had weights'];
    if (layer?.negative && !own.signed) return ['had negative edges'];
    return layer?.directed && !own.directed ? ['had directions'] : [];
  });
  return [...new Set(differences)].map((what) => `The graph that was fitted ${what}, which this one lacks.`);
}

function checkSubject({ call }: FittedBy, { layers }: Subject): void {
  if (call === 'fitLayers' && !layers)
    throw refused('The result is of layers, so give those layers in place of a graph');
  if (call !== 'fitLayers' && layers)
    throw refused(`The result is of one graph, by \`${call}\`, so give that graph in place of layers`);
}

/** The pins and the features of a default fit. Attributes are read once, and not for each refit. */
function guidanceOf(
  subject: Subject,
  made: Made,
  labels: Int32Array,
  given: RefitInputs['features'],
): Options {
  const kept = { features: featureRowsOf(made), options: keptOptions(made.options ?? {}) };
  const features = given === undefined ? keptFeatures(subject, kept, 'fit') : given;
  const featureKinds = keptKinds(kept.options, features);
  const isFixed = made.isFixed && list('result.isFixed', made.isFixed, labels.length);
  return {
    features:
      isList(features) && features.length > 0 && given === undefined
        ? new Map(
            Array.from(features as string[], (name) => [
              name,
              readAttribute(subject, name, featureKinds?.[name]).values,
            ]),
          )
        : features,
    featureKinds,
    fixed: isFixed && Array.from(labels, (label, node) => (isFixed[node] ? `class ${label}` : null)),
  };
}

export function refitterOf(
  subject: Subject,
  made: Made,
  { labels, k: count }: Hierarchy,
  inputs: RefitInputs,
): Refitter {
  const used = new Set(labels).size;
  const record = made.fittedBy ?? presumedCall(made, used, subject);
  if (record.call === 'fitVectors')
    throw refused('The result is of vectors, which it does not keep; give `runs` to `fitVectors` instead');
  const call = oneOf('result.fittedBy.call', record.call, Object.keys(CALLS) as Repeatable[]);
  checkSubject(record, subject);
  const options: Options = { ...record.options };
  const isDefault = CALLS[call] === byDefault;
  const warnings = mismatchWarnings(made, subject);
  // Every call gives `warnings`, so without them these are labels as a user wrote them.
  if (!made.fittedBy && made.warnings !== undefined)
    warnings.push(
      `The result does not say how it was made, so the refits are by \`${call}\` with the options ${JSON.stringify(options)}.`,
    );
  const takes = {
    features: isDefault,
    covariates: call === 'fitCovariates',
    init: options.init === 'labels' || !made.fittedBy,
  };
  for (const [name, isTaken] of Object.entries(takes)) {
    const value = inputs[name as keyof RefitInputs] ?? undefined;
    if (!isTaken && value !== undefined)
      throw invalid(name, 'left out, as the result was made without', value);
  }
  if (isDefault) {
    knownOptions(options, ['method', 'restarts', 'layerWeights', ...GUIDED_KEYS], 'result.fittedBy.options');
    Object.assign(options, guidanceOf(subject, made, labels, inputs.features));
  }
  if (options.init === 'labels' && !inputs.init) {
    warnings.push(
      'The fit started from labels that it does not keep, so the refits search afresh; to start them there too, give `init` again.',
    );
    if (
      call !== 'modularityClustering' &&
      !(
        options.minSize ??
        options.maxSize ??
        options.fixed ??
        (options.structure === 'communities' || undefined)
      )
    )
      options.k ??= used;
    options.init = undefined;
  }
  if (inputs.init) options.init = inputs.init;
  if (call === 'fitMixedMembership')
    Object.assign(
      options,
      made.selection ? { candidates: made.selection.table.map(({ k }) => k) } : { k: count },
    );
  if (options.groups === 'labels') options.groups = made.groups;
  if (call === 'fitBipartite') options.sides = labels.map((label) => Number(label >= (made.rows?.k ?? 0)));
  const covariates = takes.covariates
    ? covariatesNamed(
        (made.coefficients ?? []).map(({ name }) => name),
        inputs.covariates,
      )
    : {};
  const { structure, minSize = 1, maxSize } = options as FitOptions;
  const isNamed = Object.values(namedParts(options)).some(Boolean);
  return {
    refit: (thinned, run) => CALLS[call](thinned, { ...options, ...run } as never, covariates),
    keepsComponents:
      !isDefault || isNamed || structure === 'communities' || minSize > 1 || maxSize !== undefined,
    mayGuess: isDefault && !namedParts(options).method && structure !== 'communities',
    warnings,
  };
}
