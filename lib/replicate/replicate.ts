import { BlockfitError } from '../errors.js';
import { checkExecutor, type Executor, JOB_VERSION, type Job } from '../groups/executor.js';
import { checkOptions, DEFAULT_SEED, type RunOptions, throwIfAborted } from '../run-options.js';
import { integer, knownOptions } from '../validate.js';
import { checkedMethods, checkedSample } from './description.js';
import { MAX_RUNS, runAll } from './lanes.js';
import { startRun } from './run.js';
import { scoresOf } from './scores.js';
import { derivedSeed } from './seeds.js';
import type { Simulation, SimulationRun } from './types.js';

export interface ReplicateOptions extends RunOptions {
  runs: number;
  /** Where runs are made; for a described simulation only. Default: in this process. */
  executor?: Executor;
}

/** What one run is told. */
export interface Replication {
  index: number;
  /** Depends only on the seed of `replicate` and on `index`. */
  seed: number;
  /** This run's share of the threads. */
  threads: number;
  /** Aborts when the caller's does, or another run fails. */
  signal: AbortSignal;
}

type Callback<Value> = (run: Replication) => Value | Promise<Value>;

/** A plain copy with known names only. */
function checkedSimulation(simulation: Simulation): Simulation {
  knownOptions(simulation, ['sample', 'calls'], 'the simulation');
  return { sample: checkedSample(simulation.sample), calls: checkedMethods('calls', simulation.calls) };
}

async function simulate({ sample, calls }: Simulation, run: RunOptions): Promise<SimulationRun> {
  const { truth, call } = await startRun(sample, {}, run);
  const scores = [];
  for (const [key, method] of Object.entries(calls))
    scores.push([key, scoresOf(await call(key, method), truth)]);
  return Object.fromEntries(scores);
}

/** The worker's side. Nothing in the job is trusted. */
export function runSimulationJob(job: Job, run: RunOptions): Promise<SimulationRun> {
  knownOptions(job, ['version', 'kind', 'seed', 'simulation'], 'the job');
  return simulate(checkedSimulation((job as Job & { simulation: Simulation }).simulation), run);
}

/** Runs a seeded simulation many times at once. Results come in order, and the same at any thread count. */
export function replicate<Value>(
  run: Callback<Value>,
  options: Omit<ReplicateOptions, 'executor'>,
): Promise<Value[]>;
export function replicate<Key extends string>(
  simulation: Simulation<Key>,
  options: ReplicateOptions,
): Promise<SimulationRun<Key>[]>;
export async function replicate(
  what: Callback<unknown> | Simulation,
  options: ReplicateOptions,
): Promise<unknown[]> {
  checkOptions(options, ['runs', 'executor']);
  const { executor, seed = DEFAULT_SEED, signal, onProgress } = options;
  const runs = integer('runs', options.runs, 1, MAX_RUNS);
  checkExecutor(executor);
  throwIfAborted(signal);
  const results = new Array<unknown>(runs);
  let done = 0;
  const accept = (index: number, value: unknown): void => {
    results[index] = value;
    onProgress?.({ stage: 'runs', done: ++done, total: runs });
  };
  if (typeof what === 'function' && executor) {
    const message = 'A function cannot be sent to workers; describe the simulation as { sample, calls }';
    throw new BlockfitError('INVALID_ARGUMENT', message);
  }
  const simulation = typeof what === 'function' ? what : checkedSimulation(what);
  await runAll(
    {
      count: runs,
      seedAt: (index) => derivedSeed(seed, index),
      here: (index, run) =>
        typeof simulation === 'function' ? simulation({ index, ...run }) : simulate(simulation, run),
      jobAt: () => ({ version: JOB_VERSION, kind: 'simulation', simulation }),
      accept,
    },
    options,
  );
  return results;
}
