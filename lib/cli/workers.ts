// The flags that send jobs to workers.
import type { Executor } from '../groups/executor.js';
import { refuseFlags } from './messages.js';
import { redisUrl } from './redis.js';

export interface WorkerFlags {
  redis?: string | true;
  queue?: string;
  timeout?: number;
}

export function checkWorkerFlags(flags: WorkerFlags): void {
  if (flags.redis === undefined) refuseFlags(flags, ['queue', 'timeout'], 'needs --redis');
  else redisUrl(flags.redis);
}

export async function executorOf({ redis, queue, timeout }: WorkerFlags): Promise<Executor | undefined> {
  if (redis === undefined) return undefined;
  return (await import('../cluster/index.js')).redisExecutor(redisUrl(redis), { queue, timeout });
}
