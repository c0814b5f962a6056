import { BlockfitError, invalid } from './errors.js';
import { integer, knownOptions } from './validate.js';

export interface Progress {
  /** What the job is doing, such as 'eigenvectors' or 'ppl'. */
  stage: string;
  done: number;
  /** An upper bound on `done`, or 0 where none is known. A stage may end early. */
  total: number;
  /** An estimate, which only `runStudy` gives. */
  secondsLeft?: number;
}

/** What every heavy call takes. */
export interface RunOptions {
  /** One seed gives the same bits at any number of threads. Default 1. */
  seed?: number;
  /** The most threads to use. Default: all cores. */
  threads?: number;
  /** Aborting rejects the call with code 'ABORTED'. */
  signal?: AbortSignal;
  /** If it throws, the call stops and rejects with that error. */
  onProgress?: (progress: Progress) => void;
}

export const DEFAULT_SEED = 1;

/** Checks the run options, and that `options` has no keys but those and `ownKeys`. */
export function checkOptions(options: RunOptions, ownKeys: readonly string[]): void {
  if (Object.keys(options ?? {}).includes('runs') && !ownKeys.includes('runs')) {
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      "Unknown key 'runs' in options; only `fit`, `fitLayers` and `fitVectors` make a consensus, and `assessStability` takes any result",
    );
  }
  knownOptions(options, [...ownKeys, 'seed', 'threads', 'signal', 'onProgress']);
  const { seed, threads, signal, onProgress } = options;
  if (seed !== undefined) integer('seed', seed, 0);
  if (threads !== undefined) integer('threads', threads, 1);
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw invalid('signal', 'an AbortSignal', signal);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw invalid('onProgress', 'a function', onProgress);
  }
}

/** Only the run options, to hand on to another call. */
export function runOptionsOf({ seed, threads, signal, onProgress }: RunOptions): RunOptions {
  return { seed, threads, signal, onProgress };
}

export function abortError(signal: AbortSignal): BlockfitError {
  return new BlockfitError('ABORTED', 'The operation was aborted', { cause: signal.reason });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal);
}
