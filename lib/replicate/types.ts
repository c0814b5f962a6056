import type { ErrorCode } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import type { Executor } from '../groups/executor.js';
import type { Communities } from '../result/types.js';
import type { RunOptions } from '../run-options.js';
import type { Scores, Truth } from './scores.js';
import type { GRAPH_CALLS, LABEL_CALLS, SAMPLERS } from './table.js';

export type { CovariateDescription } from './covariates.js';
export type { Scores, Truth };

/** One for all nodes, or one for each true community. A text such as '$gap' stands for a value of the grid. */
type ByCommunity<Value> = Value | string | readonly (Value | string)[];

/** How a value is drawn for each node. */
export type NodeLaw =
  | { law: 'normal'; mean?: ByCommunity<number>; deviation?: ByCommunity<number> }
  | { law: 'uniform'; min?: ByCommunity<number>; max?: ByCommunity<number> }
  | { law: 'categories'; probabilities: ByCommunity<readonly (number | string)[]> }
  | { law: 'labels'; noise?: ByCommunity<number> };

export interface SimulationSample {
  name: keyof typeof SAMPLERS;
  /** Plain data, without the run options. */
  options: object;
  /** Values that are drawn anew for each run, and become attributes of the graph. */
  nodes?: Record<string, NodeLaw>;
  /** How many graphs to draw on the same labels, for `fitLayers` and `fitTimeline`. Default 1. */
  graphs?: number | string;
}

export interface SimulationCall {
  name: keyof typeof GRAPH_CALLS | keyof typeof LABEL_CALLS;
  /** Plain data, without the run options. */
  options?: object;
  /** For a call that judges labels: 'truth' (default), or the key of an earlier call. */
  labels?: string;
  /** For a fit: start from the labels of 'truth', or of an earlier call. */
  init?: string;
}

/** A simulation as plain data, which other machines can run. */
export interface Simulation<Key extends string = string> {
  sample: SimulationSample;
  /** Made on each graph, in this order. */
  calls: Record<Key, SimulationCall>;
}

export type SimulationRun<Key extends string = string> = Record<Key, Scores>;

/** One value for each name of a grid. */
export type Setting = Readonly<Record<string, unknown>>;

/** The values of each name. Every combination is a setting. */
export type Grid = Readonly<Record<string, readonly unknown[]>>;

export type SettingOf<Given> = Given extends readonly (infer Own)[]
  ? SettingOf<Own>
  : { readonly [Name in keyof Given]: Given[Name] extends readonly (infer Value)[] ? Value : never };

/** What a method gave. Bare labels become `{ labels }`. */
type MethodResult = Partial<Communities> & Record<string, unknown>;

/** What a function hands on to its calls. */
export type StudyRunOptions = Pick<RunOptions, 'threads' | 'signal'> & { seed: number };

export interface StudyContext<Values = Setting, Drawn = Truth> {
  setting: Values;
  truth: Drawn;
  /** Those of the run's earlier methods that did not fail. */
  results: Readonly<Record<string, MethodResult>>;
}

/** It gives labels, or a result whose single values are scores. */
export type StudyMethod<Values = Setting, Drawn = Truth> =
  | SimulationCall
  | ((graph: Graph, run: StudyRunOptions, context: StudyContext<Values, Drawn>) => object | Promise<object>);

export interface StudyOptions<Values = Setting, Drawn extends Truth = Truth> extends RunOptions {
  /** Several grids with the same names give all their settings. Default: one setting without values. */
  grid?: Grid | readonly Grid[];
  sample: SimulationSample | ((options: Values & StudyRunOptions) => Drawn | Promise<Drawn>);
  /** Run on each graph, in this order. */
  methods: Record<string, StudyMethod<Values, Drawn>>;
  /** More scores for each method's result. It is not timed. */
  score?: (result: MethodResult, context: StudyContext<Values, Drawn>) => object | Promise<object>;
  /** For each setting. */
  runs: number;
  /** A file that keeps the finished runs, and from which the study resumes. */
  checkpoint?: string;
  /** Where runs are made; for a study without functions only. Default: in this process. */
  executor?: Executor;
  /** Gets the rows of each run as it finishes, or is read from the checkpoint. If it throws, the study stops. */
  onRun?: (rows: StudyRow<Values>[]) => void;
}

export interface StudyRow<Values = Setting> {
  setting: Values;
  /** From 0. */
  run: number;
  method: string;
  seconds: number;
  /** Empty if the method failed. */
  scores: Scores;
  /** The message, if the method failed. */
  error?: string;
  /** If the error was a `BlockfitError`. */
  errorCode?: ErrorCode;
}

/** One score of one method in one setting. */
export interface StudyMean<Values = Setting> {
  setting: Values;
  method: string;
  /** A name in `scores`; or 'seconds'; or 'failed', whose mean is the share of runs with an error. */
  score: string;
  /** The runs in which it is a finite number, or true or false, which count as 1 and 0. */
  count: number;
  mean: number;
  /** The Monte Carlo error of the mean. NaN for one run, like `deviation`. */
  standardError: number;
  deviation: number;
  min: number;
  max: number;
}

export interface Study<Values = Setting> {
  /** By setting, then run, then method. */
  rows: StudyRow<Values>[];
  summary: StudyMean<Values>[];
  /** Sentences to show to a reader. */
  warnings: string[];
}
