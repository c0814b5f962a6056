// All that a description may name. Jobs come from other machines, so nothing is looked up anywhere else.
import { goodnessOfFit } from '../check/goodness.js';
import type { Covariates } from '../covariates/covariate.js';
import { fitCovariates } from '../covariates/fit.js';
import { hasCovariates } from '../covariates/kept.js';
import { sampleCovariates } from '../covariates/sample.js';
import { selectCovariates } from '../covariates/select.js';
import { invalid } from '../errors.js';
import { fitBipartite } from '../fit/bipartite.js';
import { fit } from '../fit/fit.js';
import { fitLayers } from '../fit/layers.js';
import { fitMixedMembership } from '../fit/mixed-membership.js';
import { fitOverlapping } from '../fit/overlapping.js';
import type { Graph } from '../graph/graph.js';
import { linkPredictionAuc } from '../groups/auc.js';
import { fitGrouped } from '../groups/fit-grouped.js';
import { modularityClustering } from '../modularity.js';
import type { RunOptions } from '../run-options.js';
import { sampleBipartite } from '../sample/bipartite.js';
import { sampleCorrelated } from '../sample/correlated.js';
import { sampleGrouped } from '../sample/grouped.js';
import { sampleLfr } from '../sample/lfr.js';
import { sampleMixedMembership } from '../sample/mixed-membership.js';
import { sampleDcsbm, sampleSbm } from '../sample/sbm.js';
import { criteria, selectK } from '../select.js';
import { spectralClustering } from '../spectral.js';
import { fitTimeline } from '../timeline/fit-timeline.js';
import { knownOptions, list, oneOf } from '../validate.js';
import { fitVectors } from '../vectors/fit-vectors.js';
import { builtCovariates, nodeValues } from './covariates.js';
import type { Truth } from './scores.js';

// Options are `never` here because each function checks its own.
export const SAMPLERS = {
  sampleSbm,
  sampleDcsbm,
  sampleLfr,
  sampleGrouped,
  sampleCorrelated,
  sampleMixedMembership,
  sampleBipartite,
  sampleCovariates,
} satisfies Record<string, (options: never) => Promise<Truth>>;

type Options = Record<string, unknown>;
type Call = (graph: Graph, options: Options, truth: Truth) => Promise<object>;

/** The sampler's covariates, those of them that a list names, or others. */
function covariatesFor({ graph, covariates = {} }: Truth, wanted: unknown): Covariates {
  const names = Object.keys(covariates);
  if (wanted === undefined && names.length > 0) return covariates;
  if (!Array.isArray(wanted)) return builtCovariates(wanted, (name) => graph.attribute(name));
  return Object.fromEntries(
    wanted.map((name, i) => [name, covariates[oneOf(`covariates[${i}]`, name, names)]]),
  );
}

const selectingCovariates: Call = async (graph, { covariates, ...options }, truth) => {
  const offered = covariatesFor(truth, covariates);
  const result = await selectCovariates(graph, offered, options);
  const scores = Object.keys(offered).map((name) => [`${name}.selected`, result.selected.includes(name)]);
  return { ...result, scores: Object.fromEntries(scores) };
};

const predictingLinks: Call = (graph, options, truth) => {
  if (options.fit === undefined) return linkPredictionAuc(graph, options);
  knownOptions(options.fit, ['name', 'options'], 'fit');
  const described = options.fit as { name: string; options?: Options };
  const call = (GRAPH_CALLS as Options)[oneOf('fit.name', described.name, Object.keys(GRAPH_CALLS))] as Call;
  const fitter = (training: Graph, run: RunOptions): never =>
    call(
      training,
      { ...described.options, ...run },
      { ...truth, graph: training, graphs: undefined },
    ) as never;
  return linkPredictionAuc(graph, { ...options, fit: fitter });
};

const fittingVectors: Call = (graph, { vectors, ...options }) => {
  if (vectors === undefined) throw invalid('vectors', 'a list of the names of node values', vectors);
  const points = nodeValues('vectors', list('vectors', vectors), (name) => graph.attribute(name));
  return fitVectors(points as number[][], options);
};

/** The truth is the same in every slice, so the first stands for all. */
const fittingTimeline: Call = async (graph, options, { graphs = [graph] }) => {
  const { slices, k, persistence, pooling } = await fitTimeline(graphs, options);
  return { labels: slices[0].labels, k, persistence, pooling };
};

/** Calls that need no labels. Those that take more than a graph find it in the truth. */
export const GRAPH_CALLS = {
  fit,
  fitGrouped,
  fitMixedMembership,
  fitOverlapping,
  linkPredictionAuc: predictingLinks,
  modularityClustering,
  selectK,
  spectralClustering,
  fitBipartite: ((graph, options, { sides }) => fitBipartite(graph, { sides, ...options })) as Call,
  fitCovariates: ((graph, { covariates, ...options }, truth) =>
    fitCovariates(graph, covariatesFor(truth, covariates), options)) as Call,
  selectCovariates: selectingCovariates,
  fitLayers: ((graph, options, { graphs = [graph] }) =>
    fitLayers(Object.fromEntries(graphs.entries()), options)) as Call,
  fitTimeline: fittingTimeline,
  fitVectors: fittingVectors,
} satisfies Record<string, (graph: Graph, options: never, truth: Truth) => Promise<object>>;

type LabelCall = (
  graph: Graph,
  fit: { labels: Int32Array },
  options: Options,
  truth: Truth,
) => Promise<object>;

/** A fit with covariates is tested as it is, unless the options ask for other covariates or for a test without any. */
const testingFit: LabelCall = (graph, fit, options, truth) => {
  const { covariates, test = 'simulation', bootstrap = true } = options;
  const own = hasCovariates(fit) ? fit : undefined;
  if (covariates === undefined)
    return goodnessOfFit(
      graph,
      (own && test === 'simulation' && bootstrap ? own : fit.labels) as never,
      options,
    );
  return goodnessOfFit(graph, fit.labels, {
    model: own?.model,
    ...options,
    covariates: covariatesFor(truth, covariates),
  });
};

/** Calls that judge labels. */
export const LABEL_CALLS = {
  criteria: (graph, { labels }, options) => criteria(graph, labels, options),
  goodnessOfFit: testingFit,
} satisfies Record<string, LabelCall>;
