// Sees many seeded runs through, on this machine's cores or on workers.
import { setImmediate } from 'node:timers/promises';
import type { Executor, Job } from '../groups/executor.js';
import { runtimeInfo } from '../native/addon.js';
import { type RunOptions, throwIfAborted } from '../run-options.js';

/** Every result is kept in memory. */
export const MAX_RUNS = 10_000_000;

interface Runs {
  count: number;
  seedAt(index: number): number;
  /** Makes a run in this process. */
  here(index: number, run: { seed: number; threads: number; signal: AbortSignal }): unknown;
  /** The same run for a worker, without its seed. */
  jobAt(index: number): Omit<Job, 'seed'>;
  accept(index: number, result: unknown): void;
}

async function runHere(runs: Runs, { threads = Infinity, signal }: RunOptions): Promise<void> {
  const cores = Math.min(threads, runtimeInfo().threads);
  const lanes = Math.min(cores, runs.count);
  const stop = new AbortController();
  const abort = (): void => stop.abort(signal?.reason);
  signal?.addEventListener('abort', abort);
  const failures: unknown[] = [];
  const shared = { threads: Math.floor(cores / lanes), signal: stop.signal };
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < runs.count && !stop.signal.aborted) {
      const index = next++;
      try {
        runs.accept(index, await runs.here(index, { seed: runs.seedAt(index), ...shared }));
      } catch (error) {
        failures.push(error);
        stop.abort();
      }
      await setImmediate(); // a callback that never waits must not keep an abort from being heard
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  signal?.removeEventListener('abort', abort);
  throwIfAborted(signal);
  if (failures.length > 0) throw failures[0];
}

/** Runs start in order. The first failure stops them all. */
export async function runAll(runs: Runs, options: RunOptions & { executor?: Executor }): Promise<void> {
  const { executor, signal } = options;
  const { count, accept } = runs;
  throwIfAborted(signal);
  if (!executor || count === 0) return runHere(runs, options);
  const jobAt = async (index: number): Promise<Job> => {
    const { version, kind, ...content } = runs.jobAt(index);
    // A job's id is the hash of its text, so the order of the fields is part of the format.
    return { version, kind, seed: runs.seedAt(index), ...content };
  };
  return executor.run({ count, jobAt, accept, signal });
}
