import { BlockfitError } from '../errors.js';

/** Plain JSON. A change to what a kind of job holds or means needs a new version. */
export interface Job {
  version: typeof JOB_VERSION | typeof STUDY_JOB_VERSION;
  kind: 'group' | 'simulation' | 'study';
  seed: number;
}

/** Of the kinds 'group' and 'simulation'. */
export const JOB_VERSION = 1;
export const STUDY_JOB_VERSION = 1;

export interface Batch {
  count: number;
  /** Jobs are made on demand, so that only those under way take memory. */
  jobAt(index: number): Promise<Job>;
  /** Called once a job, in any order. */
  accept(index: number, result: unknown): void;
  signal?: AbortSignal;
}

/** Runs jobs elsewhere. Get one from 'blockfit/cluster'. */
export interface Executor {
  run(batch: Batch): Promise<void>;
}

export function checkExecutor(executor: Executor | undefined): void {
  if (executor === undefined || typeof executor?.run === 'function') return;
  // The value is not shown: it may be an address with a password.
  throw new BlockfitError(
    'INVALID_ARGUMENT',
    `Expected executor to be made by redisExecutor of 'blockfit/cluster', got a value of type ${typeof executor}`,
  );
}
