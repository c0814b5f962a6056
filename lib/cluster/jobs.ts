import { BlockfitError, type ErrorCode, invalid } from '../errors.js';
import { JOB_VERSION, type Job, STUDY_JOB_VERSION } from '../groups/executor.js';
import { runGroupJob } from '../groups/group-job.js';
import { runSimulationJob } from '../replicate/replicate.js';
import { runStudyJob } from '../replicate/study.js';
import type { RunOptions } from '../run-options.js';
import { integer, oneOf } from '../validate.js';

const KINDS = {
  group: { version: JOB_VERSION, run: runGroupJob },
  simulation: { version: JOB_VERSION, run: runSimulationJob },
  study: { version: STUDY_JOB_VERSION, run: runStudyJob },
};

/** Checks a job that came over the network, and runs it. */
export async function runJob(data: unknown, { threads, signal }: RunOptions = {}): Promise<unknown> {
  const job = data as Job;
  const { version } = Object.hasOwn(KINDS, job?.kind) ? KINDS[job.kind] : KINDS.group;
  if (job?.version !== version)
    throw invalid("the job's version", `${version} (run one release of blockfit everywhere)`, job?.version);
  const kind = oneOf("the job's kind", job.kind, Object.keys(KINDS) as Job['kind'][]);
  return KINDS[kind].run(job, { seed: integer('seed', job.seed, 0), threads, signal });
}

/** The queue keeps only a text of each failure. */
export function failureText(error: BlockfitError): string {
  return `${error.code}: ${error.message}`;
}

export function failureFrom(text: string, index: number): BlockfitError {
  const [, code = 'INTERNAL', message = text] = /^([A-Z_]+): (.*)$/s.exec(text) ?? [];
  return new BlockfitError(code as ErrorCode, `Job ${index} failed on a worker: ${message}`);
}
