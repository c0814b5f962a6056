import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import { BlockfitError } from '../errors.js';
import type { Batch, Job } from '../groups/executor.js';
import { throwIfAborted } from '../run-options.js';
import { isForbidden, type Server } from './connection.js';
import { failureFrom } from './jobs.js';

const RELEASE: string = require('../../package.json').version;
const POLL_INTERVAL = 25;
const ROLL_CALL_INTERVAL = 500;
/** Limits on the jobs that wait or run, which bound the memory of Redis and of this process. */
const MAX_OPEN_JOBS = 512;
const MAX_OPEN_BYTES = 2 ** 27;
const KEPT = { age: 24 * 3600 };
const JOB_OPTIONS = { attempts: 3, backoff: 500, removeOnComplete: KEPT, removeOnFail: KEPT };

interface OpenJob {
  index: number;
  id: string;
  data: Job;
  bytes: number;
  isSent: boolean;
}

/**
 * Sees one batch through the queue. A job's id is the hash of its content, so sending it twice is harmless,
 * and a coordinator that starts again finds what was finished. States are polled, as events are lost while
 * Redis is away; a job that has vanished is sent again.
 */
export class Dispatch {
  private readonly open = new Set<OpenJob>();
  private readonly finished: string[] = [];
  private openBytes = 0;
  private next = 0;
  private lastAnswer = performance.now();
  private lastWorker = performance.now();
  private lastRollCall = 0;
  /** The first and the last time that Redis lost a job, since a worker last had one. */
  private losses?: { first: number; last: number };

  constructor(
    private readonly queue: Queue,
    private readonly server: Server,
    private readonly timeout: number,
    private readonly batch: Batch,
  ) {}

  async run(): Promise<void> {
    try {
      while (this.finished.length < this.batch.count) {
        await this.openMore();
        const start = performance.now();
        await this.poll();
        throwIfAborted(this.batch.signal);
        this.requireWorkers();
        this.requireKeptJobs();
        // With many jobs open a poll is slow, and workers have enough to do meanwhile.
        const pause = Math.min(POLL_INTERVAL + 3 * (performance.now() - start), ROLL_CALL_INTERVAL);
        if (this.open.size > 0 && !this.hasRoomForMore()) await sleep(pause);
      }
    } catch (error) {
      // Finished jobs stay, for the next try.
      await Promise.allSettled([...this.open].map(({ id }) => this.withdraw(id)));
      throw error;
    }
    for (let first = 0; first < this.finished.length; first += MAX_OPEN_JOBS)
      await Promise.allSettled(
        this.finished.slice(first, first + MAX_OPEN_JOBS).map((id) => this.queue.remove(id)),
      );
  }

  private hasRoomForMore(): boolean {
    return this.next < this.batch.count && this.open.size < MAX_OPEN_JOBS && this.openBytes < MAX_OPEN_BYTES;
  }

  private async openMore(): Promise<void> {
    const start = performance.now();
    while (this.hasRoomForMore()) {
      const data = await this.batch.jobAt(this.next);
      const text = JSON.stringify(data);
      const id = createHash('sha256').update(RELEASE).update(text).digest('hex');
      this.open.add({ index: this.next++, id, data, bytes: text.length, isSent: false });
      this.openBytes += text.length;
      if (performance.now() - start > 4 * POLL_INTERVAL) return; // workers should not wait for the rest
    }
  }

  private async poll(): Promise<void> {
    const jobs = [...this.open];
    const [rollCall, ...visits] = await Promise.allSettled([
      this.callRoll(),
      ...jobs.map((job) => this.visit(job)),
    ]);
    const now = performance.now();
    visits.forEach((visit, i) => {
      if (visit.status === 'rejected' || !visit.value) return;
      if (visit.value.failure !== undefined) throw failureFrom(visit.value.failure, jobs[i].index);
      this.open.delete(jobs[i]);
      this.openBytes -= jobs[i].bytes;
      this.finished.push(jobs[i].id);
      this.lastWorker = this.lastAnswer = now;
      this.losses = undefined;
      this.batch.accept(jobs[i].index, visit.value.result);
    });
    const trouble = [...visits, rollCall].find((outcome) => outcome.status === 'rejected');
    if (!trouble) this.lastAnswer = now;
    else this.lastWorker = now; // workers need their own time to come back after Redis does
    if (trouble && now - this.lastAnswer >= this.timeout) {
      const reason = this.server.reason(trouble.reason);
      throw new BlockfitError(
        'IO_ERROR',
        `Lost Redis at ${this.server.name} for ${this.timeout} ms: ${reason}`,
      );
    }
  }

  private async callRoll(): Promise<void> {
    if (performance.now() - this.lastRollCall < Math.min(ROLL_CALL_INTERVAL, this.timeout / 4)) return;
    // A user who may not list clients knows of workers by the jobs that they hold.
    const workers = await this.queue.getWorkers().catch(async (error: unknown) => {
      if (!isForbidden(error)) throw error;
      return (await this.queue.getActiveCount()) > 0 ? [{ db: undefined }] : [];
    });
    this.lastRollCall = performance.now();
    // Redis lists the clients of all its databases.
    if (workers.some(({ db }) => db === undefined || Number(db) === this.server.database))
      this.lastWorker = this.lastRollCall;
  }

  private requireWorkers(): void {
    if (this.open.size === 0 || this.lastRollCall - this.lastWorker < this.timeout) return;
    throw new BlockfitError(
      'IO_ERROR',
      `No worker served queue ${this.queue.name} at ${this.server.name} for ${this.timeout} ms; ` +
        "start one with 'blockfit worker --redis URL'",
    );
  }

  private requireKeptJobs(): void {
    if (!this.losses || this.losses.last - this.losses.first < this.timeout) return;
    throw new BlockfitError(
      'IO_ERROR',
      `Redis at ${this.server.name} kept losing jobs for ${this.timeout} ms; set its maxmemory-policy to noeviction`,
    );
  }

  private async send(job: OpenJob): Promise<undefined> {
    await this.queue.add(job.data.kind, job.data, { ...JOB_OPTIONS, jobId: job.id });
    job.isSent = true;
  }

  /** Redis evicts a key at a time. What is left of a job would make the queue ignore it as a duplicate. */
  private async replace(job: OpenJob): Promise<undefined> {
    const now = performance.now();
    if (job.isSent) this.losses = { first: this.losses?.first ?? now, last: now };
    await this.queue.remove(job.id);
    return this.send(job);
  }

  /** Moves one job on, and gives its outcome if it has one. */
  private async visit(job: OpenJob): Promise<{ result?: unknown; failure?: string } | undefined> {
    const state = await this.queue.getJobState(job.id);
    if (state === 'unknown') return job.isSent ? this.replace(job) : this.send(job);
    // A failure of an earlier call is worth another try.
    if (state === 'failed' && !job.isSent) return this.replace(job);
    job.isSent = true;
    if (state === 'active') this.losses = undefined;
    if (state !== 'completed' && state !== 'failed') return undefined;
    const stored = await this.queue.getJob(job.id);
    // Its content was evicted, or another coordinator of the same job has just removed it.
    if (!stored?.finishedOn || (state === 'failed' && !stored.data?.kind)) return this.replace(job);
    if (state === 'failed') return { failure: stored.failedReason ?? 'no reason was given' };
    await stored.updateData({}); // only the result is still needed
    return { result: stored.returnvalue };
  }

  private async withdraw(id: string): Promise<void> {
    const state = await this.queue.getJobState(id);
    if (state !== 'completed' && state !== 'active') await this.queue.remove(id);
  }
}
