import './native/bundled.js';

// Graphs
export { Graph } from './graph/graph.js';
export type * from './graph/types.js';
export type { Column, GraphFormat, NodeTableOptions, ReadOptions, TextOptions } from './io/read/options.js';
export { readGraph } from './io/read/read-graph.js';
export { type LayerReadOptions, readLayers } from './io/read/read-layers.js';
export { readTimeline, type TimelineReadOptions, type TimelineRowOptions } from './io/read/read-timeline.js';
export { readVectors } from './io/read/vectors/read-vectors.js';
export type { FileVectors, VectorReadOptions } from './io/read/vectors/types.js';
export type { DateOrder, WindowOptions } from './io/time/options.js';
export type { TimeUnit } from './io/time/units.js';

// Fitting
export { type BipartiteOptions, type BipartiteResult, fitBipartite } from './fit/bipartite.js';
export { fit } from './fit/fit.js';
export { fitLayers, type LayersOptions, type LayersResult } from './fit/layers.js';
export { fitOverlapping, type OverlappingOptions, type OverlappingResult } from './fit/overlapping.js';
export { type PreviousFit, type UpdatedFit, type UpdateOptions, updateFit } from './fit/update.js';
export {
  fitMixedMembership,
  type MixedMembershipOptions,
  type MixedMembershipResult,
} from './fit/mixed-membership.js';
export type {
  Attempt,
  BipartiteSide,
  Candidate,
  Changes,
  Dendrogram,
  FitOptions,
  FitResult,
  IterationOptions,
  KeptOptions,
  FeatureFit,
  FeatureKind,
  FeatureKinds,
  Features,
  FeatureValue,
  MarkingWord,
  LayerFit,
  LayerWeights,
  Level,
  LevelChanges,
  Method,
  Model,
  NodeModel,
  SearchOptions,
  Selection,
  Start,
  Structure,
} from './fit/types.js';
export {
  type ModularityClusteringOptions,
  type ModularityOptions,
  type ModularityResult,
  modularity,
  modularityClustering,
} from './modularity.js';
export {
  type SpectralMethod,
  type SpectralOptions,
  type SpectralResult,
  spectralClustering,
} from './spectral.js';

// How sure a fit is, and new nodes
export { placeNodes } from './place/place.js';
export type { PlacingFit } from './place/prepared.js';
export type { NewLink, NewLinks, NewNode, Placement } from './place/types.js';
export { assessStability, type StabilityOptions, type StabilityResult } from './stability/assess.js';
export type { Stability } from './stability/types.js';

// Choosing K, and checking a fit
export {
  type AnyGoodnessOptions,
  type CovariateGoodnessOptions,
  type GoodnessOptions,
  type HomogeneityOptions,
  type GoodnessResult,
  type GoodnessTest,
  goodnessOfFit,
} from './check/goodness.js';
export type { CommunityMisfit, HomogeneityResult } from './check/homogeneity.js';
export {
  confidenceIntervals,
  type IntervalEstimate,
  type IntervalOptions,
  type IntervalResult,
} from './check/intervals.js';
export {
  type Criteria,
  type CriteriaOptions,
  type Criterion,
  criteria,
  type SelectedFit,
  type SelectOptions,
  type SelectResult,
  selectK,
} from './select.js';

// Covariates
export { type Covariate, type Covariates, covariate } from './covariates/covariate.js';
export { fitCovariates } from './covariates/fit.js';
export { type CovariateSample, type CovariateSampleOptions, sampleCovariates } from './covariates/sample.js';
export {
  type CovariateSelection,
  type CovariateSelectionOptions,
  type CovariateTrial,
  selectCovariates,
} from './covariates/select.js';
export type {
  Coefficient,
  CovariateFitOptions,
  CovariateFitResult,
  CovariateMethod,
  CovariateModel,
} from './covariates/types.js';
export type { CovariateGoodnessResult } from './check/adjusted.js';

// Divide and conquer, and link prediction
export { type AucOptions, type AucResult, linkPredictionAuc } from './groups/auc.js';
export type { Executor } from './groups/executor.js';
export { fitGrouped } from './groups/fit-grouped.js';
export { type LinkOptions, predictLinks } from './groups/predict-links.js';
export type {
  GroupedMethod,
  GroupedOptions,
  GroupedResult,
  LinkFitter,
  LinkMethod,
  LinkSource,
  LinkFit,
  Links,
  SparseRows,
} from './groups/types.js';

// Sampling and simulation
export { type ReplicateOptions, type Replication, replicate } from './replicate/replicate.js';
export { runStudy } from './replicate/study.js';
export type {
  CovariateDescription,
  Grid,
  NodeLaw,
  Scores,
  Setting,
  Simulation,
  SimulationCall,
  SimulationRun,
  Study,
  StudyContext,
  StudyMean,
  StudyMethod,
  StudyOptions,
  StudyRow,
  StudyRunOptions,
  Truth,
} from './replicate/types.js';
export { type WriteStudyOptions, writeStudy } from './report/study/write.js';
export { type BipartiteSample, type BipartiteSampleOptions, sampleBipartite } from './sample/bipartite.js';
export type { BlockOptions, ConnectivityOptions } from './sample/blocks.js';
export {
  type CorrelatedOptions,
  type CorrelatedSample,
  type Correlation,
  sampleCorrelated,
} from './sample/correlated.js';
export { type GroupedSample, type GroupedSampleOptions, sampleGrouped } from './sample/grouped.js';
export { type LfrOptions, type LfrSample, sampleLfr } from './sample/lfr.js';
export {
  type MixedMembershipSample,
  type MixedMembershipSampleOptions,
  sampleMixedMembership,
} from './sample/mixed-membership.js';
export {
  type DcsbmOptions,
  type DcsbmSample,
  type DegreeOptions,
  type Sample,
  type SbmOptions,
  sampleDcsbm,
  sampleSbm,
} from './sample/sbm.js';

// Comparing labels
export { ami, ari, medianRatio, misclassification, type NmiOptions, nmi, randIndex } from './compare.js';
export { type CommunitiesLike, type OverlappingNmiOptions, overlappingNmi } from './overlapping-nmi.js';
export type { FittedLabels, LabelsLike } from './labels.js';

// Reading any result
export { communityById, type IdentifiedLabels, idsByCommunity, type LevelOptions } from './result/members.js';
export { type PlainFit, plainFit } from './result/plain.js';
export type { Overlaps } from './result/overlaps.js';
export type { FittedBy } from './result/fitted-by.js';
export type { Communities } from './result/types.js';

// Output
export { describeCommunities } from './describe/describe.js';
export type * from './describe/types.js';
export { type AssignCommunitiesOptions, assignCommunities } from './graphology.js';
export { type AssignOptions, assign, type GraphologyTarget } from './io/write/assign.js';
export type { Labelling } from './io/write/labelling.js';
export { type LoadedFit, loadFit, saveFit } from './io/saved/fit.js';
export { loadTimeline, saveTimeline } from './io/saved/timeline.js';
export type { FileOptions } from './io/write/sink.js';
export { edgeCommunities, writeEdgeLabels } from './io/write/edge-labels.js';
export { type LabelFormat, type LabelRows, type WriteLabelsOptions, writeLabels } from './io/write/labels.js';
export { renderReport, writeReport } from './report/report.js';
export type { Reportable, ReportOptions, TimelineReportOptions } from './report/types.js';

// Common to all calls
export { BlockfitError, type ErrorCode } from './errors.js';
export { type RuntimeInfo, runtimeInfo } from './native/addon.js';
export type { Progress, RunOptions } from './run-options.js';
export { fitTimeline } from './timeline/fit-timeline.js';
export type {
  Flow,
  HistoryEntry,
  Timeline,
  TimelineAttempt,
  TimelineData,
  TimelineEvent,
  TimelineOptions,
} from './timeline/types.js';
export { fitVectors } from './vectors/fit-vectors.js';
export { knnGraph } from './vectors/knn-graph.js';
export { type PlacingVectorsFit, placeVectors } from './vectors/place-vectors.js';
export type {
  FlatVectors,
  KnnOptions,
  Metric,
  PlaceVectorsOptions,
  VectorOptions,
  VectorPlacement,
  VectorsLike,
  VectorsResult,
} from './vectors/types.js';
