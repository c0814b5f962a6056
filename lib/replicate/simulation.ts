import { ari, misclassification, nmi } from '../compare.js';
import { invalid, show } from '../errors.js';
import type { Job } from '../groups/executor.js';
import { overlappingNmi } from '../overlapping-nmi.js';
import { DEFAULT_SEED, type RunOptions } from '../run-options.js';
import { isList, knownOptions, oneOf } from '../validate.js';
import { derivedSeed } from './seeds.js';
import { GRAPH_CALLS, LABEL_CALLS, SAMPLERS, type Truth } from './table.js';

export interface SimulationCall {
  name: keyof typeof GRAPH_CALLS | keyof typeof LABEL_CALLS;
  /** Plain data, without the run options. */
  options?: object;
  /** For a call that judges labels: 'truth' (default), or the key of an earlier call. */
  labels?: string;
}

/** A simulation as plain data, which other machines can run. */
export interface Simulation<Key extends string = string> {
  sample: { name: keyof typeof SAMPLERS; options: object };
  /** Made on each graph, in this order. */
  calls: Record<Key, SimulationCall>;
}

type Summary = Record<string, number | string | boolean | null>;

/** For each call, the single values of its result, and the agreement of its labels with the truth. */
export type SimulationRun<Key extends string = string> = Record<Key, Summary>;

export interface SimulationJob extends Job {
  simulation: Simulation;
}

interface Outcome {
  labels?: Int32Array;
  groups?: Int32Array;
  members?: Uint32Array[];
  fit?: Outcome;
}

const RESERVED = ['seed', 'threads', 'signal', 'onProgress', 'executor'];
const MAX_DEPTH = 8;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A copy that JSON carries unchanged. */
function plain(place: string, value: unknown, depth: number): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value))
    return value;
  if (depth < MAX_DEPTH && isList(value))
    return Array.from(value, (item, i) => plain(`${place}[${i}]`, item, depth + 1));
  if (depth >= MAX_DEPTH || !isRecord(value))
    throw invalid(place, 'plain data: finite numbers, strings, booleans, arrays and objects', value);
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(present.map(([key, item]) => [key, plain(`${place}.${key}`, item, depth + 1)]));
}

function checkedOptions(place: string, options: unknown = {}): object {
  if (!isRecord(options)) throw invalid(place, 'an object', options);
  const reserved = RESERVED.find((key) => options[key] !== undefined);
  if (reserved)
    throw invalid(place, `without ${show(reserved)}, which is for replicate`, Object.keys(options));
  return plain(place, options, 0) as object;
}

function namesOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

function checkedCall(key: string, call: SimulationCall, earlier: string[]): SimulationCall {
  const place = `calls.${key}`;
  if (key === 'truth') throw invalid('the key of a call', "other than 'truth'", key);
  const judges = Object.hasOwn(LABEL_CALLS, call?.name);
  knownOptions(call, judges ? ['name', 'options', 'labels'] : ['name', 'options'], place);
  return {
    name: oneOf(`${place}.name`, call.name, [...namesOf(GRAPH_CALLS), ...namesOf(LABEL_CALLS)]),
    options: checkedOptions(`${place}.options`, call.options),
    ...(judges && { labels: oneOf(`${place}.labels`, call.labels ?? 'truth', ['truth', ...earlier]) }),
  };
}

/** A plain copy with known names only. The options' values are for each function to check. */
export function checkedSimulation(simulation: Simulation): Simulation {
  knownOptions(simulation, ['sample', 'calls'], 'the simulation');
  const { sample, calls } = simulation;
  knownOptions(sample, ['name', 'options'], 'sample');
  const keys = isRecord(calls) ? Object.keys(calls) : [];
  if (keys.length === 0) throw invalid('calls', 'an object with at least one call', calls);
  return {
    sample: {
      name: oneOf('sample.name', sample.name, namesOf(SAMPLERS)),
      options: checkedOptions('sample.options', sample.options),
    },
    calls: Object.fromEntries(keys.map((key, i) => [key, checkedCall(key, calls[key], keys.slice(0, i))])),
  };
}

function summarize(outcome: Outcome, truth: Truth): Summary {
  const { labels, groups } = outcome.fit ?? outcome;
  const singles = Object.entries({ ...outcome.fit, ...outcome }).filter(
    ([, value]) => typeof value !== 'object',
  );
  const hasOverlaps = outcome.members || (truth.shares && truth.shares.indices.length > truth.labels.length);
  const summary = {
    ...Object.fromEntries(singles),
    ...(labels && {
      nmi: nmi(labels, truth.labels),
      ari: ari(labels, truth.labels),
      misclassification: misclassification(labels, truth.labels),
    }),
    ...(labels &&
      hasOverlaps && { overlappingNmi: overlappingNmi({ members: outcome.members, labels }, truth) }),
    ...(groups && truth.groups && { groupNmi: nmi(groups, truth.groups) }),
  };
  // As it would come back from a worker.
  return JSON.parse(JSON.stringify(summary));
}

/** One run of a checked simulation. */
export async function simulate({ sample, calls }: Simulation, run: RunOptions): Promise<SimulationRun> {
  const { seed = DEFAULT_SEED, threads, signal } = run;
  const optionsFor = (options: object | undefined, part: string): never =>
    ({ ...options, seed: derivedSeed(seed, part), threads, signal }) as never;
  const truth: Truth = await SAMPLERS[sample.name](optionsFor(sample.options, 'sample'));
  const labelsOf = new Map<string, Int32Array | undefined>([['truth', truth.labels]]);
  const summaries: [string, Summary][] = [];
  for (const [key, { name, options, labels: source }] of Object.entries(calls)) {
    const own = optionsFor(options, 'calls');
    const labels = source === undefined ? undefined : labelsOf.get(source);
    if (source !== undefined && !labels)
      throw invalid(`calls.${key}.labels`, 'a call that gives labels', source);
    const outcome = (await (labels
      ? LABEL_CALLS[name as keyof typeof LABEL_CALLS](truth.graph, labels, own)
      : GRAPH_CALLS[name as keyof typeof GRAPH_CALLS](truth.graph, own))) as Outcome;
    labelsOf.set(key, (outcome.fit ?? outcome).labels);
    summaries.push([key, summarize(outcome, truth)]);
  }
  return Object.fromEntries(summaries);
}

/** The worker's side. Nothing in the job is trusted. */
export function runSimulationJob(job: Job, run: RunOptions): Promise<SimulationRun> {
  knownOptions(job, ['version', 'kind', 'seed', 'simulation'], 'the job');
  return simulate(checkedSimulation((job as SimulationJob).simulation), run);
}
