// Which of the library's fits the flags of `fit` ask for, and how to call it.

import { adjustmentOf, hasCovariates, keepCovariates } from '../covariates/kept.js';
import { COVARIATE_METHODS } from '../covariates/types.js';
import { BlockfitError } from '../errors.js';
import { readAttribute } from '../fit/feature-input.js';
import { columnsNamed } from '../fit/feature-names.js';
import { optionsWhere } from '../fit/options.js';
import { type FeatureKinds, METHODS } from '../fit/types.js';
import type { Graph } from '../graph/graph.js';
import { GROUPED_METHODS } from '../groups/types.js';
import * as blockfit from '../index.js';
import type { Column } from '../io/read/options.js';
import { SPECTRAL_METHODS } from '../spectral.js';
import { runCount } from '../stability/result.js';
import { oneOf, optional } from '../validate.js';
import { readCovariates } from './covariates.js';
import { FEATURE_VECTOR_FLAGS, type FeatureVectorFlags, readFeatureVectors } from './feature-vectors.js';
import { labelsFor } from './label-source.js';
import { flagOf, misuse, refuseFlags } from './messages.js';
import { attributeOf, optionsFrom } from './network.js';
import { earlierFit, knownLabels } from './partial-labels.js';
import type { Session } from './session.js';
import type { AnyResult } from './summary.js';
import { checkWorkerFlags, executorOf, type WorkerFlags } from './workers.js';

export interface EstimatorFlags extends WorkerFlags, FeatureVectorFlags {
  k?: number | [number, number] | 'auto';
  method?: string;
  runs?: number;
  start?: string;
  load?: string;
  update?: string;
  fixed?: string | false;
  features?: string[] | false;
  featureKinds?: FeatureKinds | 'auto';
  layer?: Column;
  layerWeight?: Record<string, number> | 'auto';
  covariate?: string[];
  selectCovariates?: boolean;
  selection?: blockfit.CovariateSelectionOptions['method'];
  groups?: string;
  sides?: string;
}

interface Job {
  session: Session;
  graph: Graph;
  /** With --layer. They share the nodes of `graph`. */
  layers?: Record<string, Graph>;
  flags: EstimatorFlags;
  /** The passed flags with the run options. Typed to suit any call, as each checks its own. */
  options: never;
}

export interface Estimator {
  /** For messages. */
  name: string;
  /** Flags, and values of --method, that ask for it. */
  triggers: string[];
  methods?: readonly string[];
  /** Flags that are options of the call as they are. */
  passed: string[];
  /** Other flags that it understands. */
  own?: string[];
  /** Whether its call takes `runs`. Other fits keep their labels, and are assessed afterwards. */
  hasConsensus?: boolean;
  needsK?: boolean;
  fit(job: Job): Promise<AnyResult>;
}

async function withStart({ session, graph, flags, options }: Job): Promise<object> {
  if (flags.start === undefined) return options;
  return { ...(options as object), init: await labelsFor(session, graph, flags.start) };
}

async function fixedOf({ session, graph, flags }: Job): Promise<object> {
  return flags.fixed ? { fixed: await knownLabels(session, graph, flags.fixed) } : {};
}

/** A column's name may have a comma of its own. */
export function featureNames({ features }: EstimatorFlags, known: readonly string[]): string[] {
  return (features || []).flatMap((text) =>
    known.includes(text) ? text : text.split(',').map((part) => part.trim()),
  );
}

async function featuresOf({ session, graph, flags }: Job): Promise<object> {
  const names = featureNames(flags, graph.attributeNames);
  for (const name of names)
    if (columnsNamed(name, graph.attributeNames).length === 0) attributeOf(graph, name, '--features');
  if (flags.featureVectors === undefined) return flags.features ? { features: names } : {};
  const kinds = new Map(Object.entries(typeof flags.featureKinds === 'object' ? flags.featureKinds : {}));
  const columns = names.map((name) => {
    const { values, warnings } = readAttribute({ graph }, name, kinds.get(name));
    session.warn(warnings);
    return [name, values];
  });
  const vectors = await readFeatureVectors(session, flags, flags.featureVectors, graph);
  return { features: Object.fromEntries([...columns, vectors]) };
}

async function guidedOptions(job: Job): Promise<object> {
  const { layerWeight } = job.flags;
  return {
    ...(await withStart(job)),
    ...(await fixedOf(job)),
    ...(await featuresOf(job)),
    ...(typeof layerWeight === 'object' && { layerWeights: layerWeight }),
  };
}

/** Here 'auto' is no default: it drops the earlier fit's option. */
async function fitUpdated(job: Job): Promise<AnyResult> {
  const { session, graph, layers, flags } = job;
  const dropped = Object.entries(flags).filter(
    ([name, value]) =>
      (value === 'auto' && KEPT.includes(name)) || (['fixed', 'features'].includes(name) && value === false),
  );
  const options = {
    ...(await guidedOptions({ ...job, flags: { ...flags, start: undefined } })),
    ...(flags.start !== undefined && { init: await knownLabels(session, graph, flags.start) }),
    ...(flags.layerWeight === 'auto' && { layerWeights: null }),
    ...Object.fromEntries(dropped.map(([name]) => [name, null])),
  };
  const earlier = await earlierFit(session, graph, flags.update as string);
  return layers ? blockfit.updateFit(layers, earlier, options) : blockfit.updateFit(graph, earlier, options);
}

async function fitSelected({ session, graph, flags, options }: Job): Promise<AnyResult> {
  const covariates = await readCovariates(session, graph, flags.covariate);
  const { fit, selected } = await blockfit.selectCovariates(graph, covariates, {
    ...(options as object),
    method: flags.selection,
  });
  // A copy would lose the fit's covariates.
  return Object.assign(fit, {
    droppedCovariates: Object.keys(covariates).filter((name) => !selected.includes(name)),
  });
}

async function fitLoaded({ session, graph, flags }: Job): Promise<AnyResult> {
  const fit: AnyResult = await blockfit.loadFit(flags.load as string, graph, { signal: session.run.signal });
  if (!flags.covariate) return fit;
  if (!hasCovariates(fit))
    throw misuse(`--covariate does not apply, as ${flags.load} was fitted without covariates`);
  const covariates = await readCovariates(session, graph, flags.covariate);
  return keepCovariates(fit, adjustmentOf(graph, fit, { covariates })?.args.covariates ?? []);
}

async function fitGrouped({ session, graph, flags, options }: Job): Promise<AnyResult> {
  const { groups = 'auto' } = flags;
  const executor = await executorOf(flags);
  const given =
    groups === 'auto'
      ? groups
      : /^\d+$/.test(groups)
        ? Number(groups)
        : await labelsFor(session, graph, groups);
  return blockfit.fitGrouped(graph, { ...(options as object), groups: given, executor });
}

async function fitBipartite({ session, graph, flags, options }: Job): Promise<AnyResult> {
  if (flags.sides === undefined) return blockfit.fitBipartite(graph, options);
  const values = await labelsFor(session, graph, flags.sides);
  const distinct = [...new Set(values)].sort();
  if (distinct.length !== 2)
    throw new BlockfitError(
      'INVALID_GRAPH',
      `Expected two distinct values in --sides, got ${distinct.length}`,
    );
  const sides = values.map((value) => value === distinct[1]);
  return blockfit.fitBipartite(graph, { ...(options as blockfit.BipartiteOptions), sides });
}

const FEATURE_FLAGS = ['features', ...FEATURE_VECTOR_FLAGS];
const LIMITS = ['maxIterations', 'tolerance'];
const KEPT: string[] = optionsWhere(({ isFlag, kept }) => isFlag && kept);
const GUIDED: string[] = optionsWhere(({ isFlag }) => isFlag);
const VALIDATION = ['trainingShare', 'repeats'];

const BIPARTITE: Estimator = {
  name: 'a bipartite fit',
  triggers: ['bipartite', 'sides'],
  passed: ['k', 'model', ...LIMITS],
  fit: fitBipartite,
};

const PLAIN: Estimator = {
  name: 'a plain block model',
  triggers: [],
  methods: METHODS,
  passed: ['method', 'restarts', ...GUIDED],
  own: ['start', 'fixed', ...FEATURE_FLAGS],
  hasConsensus: true,
  fit: async (job) => blockfit.fit(job.graph, await guidedOptions(job)),
};

/** The first that is asked for wins. */
const ESTIMATORS: Estimator[] = [
  {
    name: 'a loaded fit',
    triggers: ['load'],
    passed: [],
    own: ['layer', 'covariate'],
    fit: fitLoaded,
  },
  {
    name: 'an update',
    triggers: ['update'],
    passed: GUIDED,
    own: ['start', 'fixed', ...FEATURE_FLAGS, 'layer', 'layerWeight'],
    fit: fitUpdated,
  },
  {
    name: 'a fit of layers',
    triggers: ['layer'],
    passed: GUIDED,
    own: ['start', 'fixed', ...FEATURE_FLAGS, 'layerWeight'],
    hasConsensus: true,
    fit: async (job) => blockfit.fitLayers(job.layers ?? {}, await guidedOptions(job)),
  },
  {
    name: 'a selection of covariates',
    triggers: ['selectCovariates'],
    passed: ['k', 'model', 'minGain', ...VALIDATION],
    own: ['covariate', 'selection'],
    fit: fitSelected,
  },
  {
    name: 'a fit with covariates',
    triggers: ['covariate'],
    methods: COVARIATE_METHODS,
    passed: [
      'k',
      'model',
      'method',
      'init',
      'estimator',
      'standardErrors',
      'criterion',
      'candidates',
      'loss',
      ...VALIDATION,
      ...LIMITS,
    ],
    own: ['start'],
    fit: async (job) =>
      blockfit.fitCovariates(
        job.graph,
        await readCovariates(job.session, job.graph, job.flags.covariate),
        await withStart(job),
      ),
  },
  {
    name: 'a grouped fit',
    triggers: ['grouped', 'groups', 'redis'],
    methods: GROUPED_METHODS.filter((method) => method !== 'auto'),
    passed: ['model', 'method', 'division', 'delta', 'maxK'],
    own: ['queue', 'timeout'],
    fit: fitGrouped,
  },
  BIPARTITE,
  {
    name: 'an overlapping fit',
    triggers: ['overlap'],
    passed: ['k'],
    fit: ({ graph, options }) => blockfit.fitOverlapping(graph, options),
  },
  {
    name: 'a mixed membership fit',
    triggers: ['mixed'],
    passed: ['k', 'candidates', ...LIMITS],
    fit: async ({ graph, options }) => ({
      ...(await blockfit.fitMixedMembership(graph, options)),
      model: 'mmsb',
    }),
  },
  {
    name: 'spectral clustering',
    triggers: [],
    methods: SPECTRAL_METHODS,
    passed: ['k', 'method', 'regularization', 'order', 'tolerance', 'restarts'],
    needsK: true,
    fit: ({ graph, options }) => blockfit.spectralClustering(graph, options),
  },
  {
    name: 'modularity clustering',
    triggers: [],
    methods: ['leiden', 'fast-greedy'],
    passed: ['k', 'model', 'method', 'resolution', 'iterations'],
    own: ['start'],
    fit: async (job) => blockfit.modularityClustering(job.graph, await withStart(job)),
  },
  PLAIN,
];

const flagsOf = ({ triggers, passed, own = [] }: Estimator): string[] => [...triggers, ...passed, ...own];

/**
 * Drops the flags that are set to 'auto'. That is what every fit does by default, but not all accept the
 * word.
 */
export function withoutAuto(flags: EstimatorFlags): EstimatorFlags {
  return Object.fromEntries(
    Object.entries(flags).filter(
      ([name, value]) => value !== 'auto' || ![...KEPT, 'method', 'init'].includes(name),
    ),
  );
}

/** Refuses flags that the chosen fit would ignore. It needs no graph, so it can run before a long read. */
export function chooseEstimator(given: EstimatorFlags): Estimator {
  const flags = withoutAuto(given);
  const { method, k } = flags;
  optional(flags.runs, runCount);
  if (method !== undefined)
    oneOf('method', method, ['auto', ...ESTIMATORS.toReversed().flatMap(({ methods = [] }) => methods)]);
  const chosen =
    ESTIMATORS.find(({ triggers }) => triggers.some((name) => name in flags)) ??
    ESTIMATORS.find(({ methods }) => method !== undefined && methods?.includes(method)) ??
    PLAIN;
  if (flags.layer === undefined) refuseFlags(flags, ['layerWeight'], 'needs --layer');
  if (!flags.selectCovariates) refuseFlags(flags, ['selection', 'minGain'], 'needs --select-covariates');
  if (flags.featureVectors === undefined) refuseFlags(flags, FEATURE_VECTOR_FLAGS, 'needs --feature-vectors');
  else if (flags.features === false) throw misuse('--feature-vectors does not go with --no-features');
  const foreign = ESTIMATORS.flatMap(flagsOf).filter((name) => !flagsOf(chosen).includes(name));
  refuseFlags(flags, foreign, `does not apply to ${chosen.name}`);
  checkWorkerFlags(flags);
  if (flagsOf(chosen).includes('covariate') && !flags.covariate && flags.load === undefined)
    throw misuse(
      `${flagOf(method ? 'method' : 'selectCovariates')}${method ? ` ${method}` : ''} needs --covariate`,
    );
  if (chosen.needsK && k === undefined)
    throw misuse(`Give the number of communities with -k for ${chosen.name}`);
  if (Array.isArray(k) && chosen !== BIPARTITE) throw misuse('Two numbers after -k need --bipartite');
  return chosen;
}

export function estimate(
  estimator: Estimator,
  session: Session,
  graph: Graph,
  flags: EstimatorFlags,
  layers?: Job['layers'],
): Promise<AnyResult> {
  const passed = estimator.hasConsensus ? [...estimator.passed, 'runs'] : estimator.passed;
  const options = { ...optionsFrom<object>(withoutAuto(flags), passed), ...session.run } as never;
  session.begin('fitting');
  return estimator.fit({ session, graph, layers, flags, options });
}
