import type { Job } from 'bullmq';
import { BlockfitError, invalid } from '../errors.js';
import { runtimeInfo } from '../native/addon.js';
import { integer, knownOptions } from '../validate.js';
import { KEY_PREFIX, loadBullmq, mustSkipVersionCheck, queueName, Server } from './connection.js';
import { failureText, runJob } from './jobs.js';

export interface WorkerOptions {
  /** Must be the executor's. Default 'default'. */
  queue?: string;
  /** How many jobs to run at once. Default: one a core. */
  concurrency?: number;
  /** Milliseconds of silence after which a worker counts as dead, and its jobs run again. Default 15,000. */
  stallTimeout?: number;
  /** Gets a line for each event. No line holds the password. */
  log?: (line: string) => void;
}

export interface RunningWorker {
  /** Finishes the jobs under way, then disconnects. Without Redis it drops them, to be run again. */
  close(): Promise<void>;
}

const CONNECT_TIMEOUT = 10_000;

/** Serves jobs from Redis until closed. Resolves once it listens, and rejects if Redis cannot be reached. */
export async function startWorker(url: string, options: WorkerOptions = {}): Promise<RunningWorker> {
  const server = new Server(url);
  knownOptions(options, ['queue', 'concurrency', 'stallTimeout', 'log']);
  const queue = queueName(options.queue);
  const concurrency = integer('concurrency', options.concurrency ?? runtimeInfo().threads, 1, 1024);
  const stallTimeout = integer('stallTimeout', options.stallTimeout ?? 15_000, 100, 2 ** 31 - 1);
  const { log = () => {} } = options;
  if (typeof log !== 'function') throw invalid('log', 'a function', log);
  const { Worker, UnrecoverableError } = loadBullmq();
  const connection = await server.connect(CONNECT_TIMEOUT, { maxRetriesPerRequest: null });
  const stop = new AbortController();
  const serve = async (job: Job): Promise<unknown> => {
    try {
      return await runJob(job.data, { signal: stop.signal });
    } catch (error) {
      if (!(error instanceof BlockfitError)) throw error;
      // Another try, perhaps on another machine, may have the memory; a bad job stays bad.
      const mayPass = ['TOO_LARGE', 'ABORTED', 'INTERNAL', 'LOAD_FAILED'].includes(error.code);
      throw new (mayPass ? Error : UnrecoverableError)(failureText(error));
    }
  };
  const worker = new Worker(queue, serve, {
    connection,
    skipVersionCheck: await mustSkipVersionCheck(connection),
    prefix: KEY_PREFIX,
    concurrency,
    lockDuration: stallTimeout,
    stalledInterval: stallTimeout,
    maxStalledCount: 3,
    runRetryDelay: 500,
  });
  const nameOf = (job?: Job): string => `job ${job?.id?.slice(0, 12)}`;
  let lastProblem = '';
  worker
    .on('active', (job) => log(`Started ${nameOf(job)}`))
    .on('completed', (job) => log(`Finished ${nameOf(job)}`))
    .on('failed', (job, error) => log(`Failed ${nameOf(job)}: ${server.reason(error)}`))
    .on('stalled', (id) => log(`Took back job ${id.slice(0, 12)} from a silent worker`))
    .on('ready', () => {
      lastProblem = '';
      log(`Serving queue ${queue} at ${server.name}`);
    })
    .on('error', (error) => {
      const problem = `Redis at ${server.name}: ${server.reason(error)}`;
      if (problem !== lastProblem) log(problem);
      lastProblem = problem;
    });
  await worker.waitUntilReady().catch(async (error: unknown) => {
    await worker.close(true).catch(() => {});
    connection.disconnect();
    throw new BlockfitError('IO_ERROR', `Could not serve Redis at ${server.name}: ${server.reason(error)}`);
  });
  const close = async (): Promise<void> => {
    const isOnline = connection.status === 'ready';
    const lost = new Promise((resolve) =>
      isOnline ? connection.once('close', resolve) : resolve(undefined),
    );
    await Promise.race([worker.close(!isOnline), lost]);
    stop.abort();
    connection.disconnect();
  };
  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= close()) };
}
