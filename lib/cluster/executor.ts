import type { Executor } from '../groups/executor.js';
import { throwIfAborted } from '../run-options.js';
import { integer, knownOptions } from '../validate.js';
import { KEY_PREFIX, loadBullmq, mustSkipVersionCheck, queueName, Server } from './connection.js';
import { Dispatch } from './dispatch.js';

export interface RedisExecutorOptions {
  /** Must be the workers'. Default 'default'. */
  queue?: string;
  /** Milliseconds to wait without Redis, or without any worker, before failing. Default 30,000. */
  timeout?: number;
}

/** Sends jobs to the workers of a Redis server. It connects for each call, so there is nothing to close. */
export function redisExecutor(url: string, options: RedisExecutorOptions = {}): Executor {
  const server = new Server(url);
  knownOptions(options, ['queue', 'timeout']);
  const name = queueName(options.queue);
  const timeout = integer('timeout', options.timeout ?? 30_000, 100, 2 ** 31 - 1);
  const { Queue } = loadBullmq();
  return {
    async run(batch) {
      throwIfAborted(batch.signal);
      // Commands fail at once while Redis is away, and the dispatch decides how long to bear that.
      const settings = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: timeout };
      const connection = await server.connect(timeout, settings, batch.signal).catch((error: unknown) => {
        throwIfAborted(batch.signal);
        throw error;
      });
      const skipVersionCheck = await mustSkipVersionCheck(connection);
      const queue = new Queue(name, {
        connection,
        skipVersionCheck,
        prefix: KEY_PREFIX,
        streams: { events: { maxLen: 100 } },
      });
      queue.on('error', () => {}); // the command that meets the error reports it
      try {
        await new Dispatch(queue, server, timeout, batch).run();
        // Nobody reads this log of events, and it holds copies of results.
        await connection.del(queue.toKey('events')).catch(() => {});
      } finally {
        connection.disconnect();
        await queue.close().catch(() => {});
      }
    },
  };
}
