import { isIP } from 'node:net';
import type { Redis, RedisOptions } from 'ioredis';
import { BlockfitError, invalid } from '../errors.js';

export const KEY_PREFIX = 'blockfit';

export function queueName(queue: unknown = 'default'): string {
  if (typeof queue === 'string' && /^[\w.-]{1,100}$/.test(queue)) return queue;
  throw invalid('queue', 'a name of letters, digits, dots, hyphens and underscores', queue);
}

function missingPeers(cause: unknown): never {
  const message = "blockfit/cluster needs two more packages: run 'npm install bullmq ioredis'";
  throw new BlockfitError('LOAD_FAILED', message, { cause });
}

export function loadBullmq(): typeof import('bullmq') {
  try {
    return require('bullmq');
  } catch (cause) {
    missingPeers(cause);
  }
}

function loadRedis(): typeof Redis {
  try {
    return require('ioredis').default;
  } catch (cause) {
    missingPeers(cause);
  }
}

export function isForbidden(error: unknown): boolean {
  return String((error as Error)?.message).startsWith('NOPERM');
}

/** BullMQ asks for the server's version with INFO, which restricted users are often denied. */
export function mustSkipVersionCheck(client: Redis): Promise<boolean> {
  return client.info('server').then(() => false, isForbidden);
}

/** Where Redis is. Its password stays in private fields, and out of every message. */
export class Server {
  /** The address without credentials. */
  readonly name: string;
  readonly database: number;
  readonly #url: string;
  readonly #secrets: string[];
  readonly #tls: RedisOptions['tls'];

  constructor(url: unknown) {
    try {
      const parsed = new URL(url as string);
      const { protocol, host, hostname, pathname, password, searchParams } = parsed;
      if (typeof url !== 'string' || !/^rediss?:$/.test(protocol) || !host || !/^(\/\d*)?$/.test(pathname))
        throw new TypeError();
      this.name = `${protocol}//${host}${pathname}`;
      this.database = Number(pathname.slice(1) || searchParams.get('db'));
      if (protocol === 'rediss:') {
        // Servers behind a proxy are found by this name. It may not be an address.
        this.#tls = isIP(hostname.replace(/^\[|\]$/g, '')) ? {} : { servername: hostname };
        if (searchParams.has('tls')) searchParams.delete('tls');
      }
      // The client knows the scheme only in lower case, so it gets what was checked here and not what was typed.
      this.#url = parsed.href;
      this.#secrets = [password, decodeURIComponent(password), searchParams.get('password') ?? ''].filter(
        Boolean,
      );
    } catch {
      throw new BlockfitError(
        'INVALID_ARGUMENT',
        'Expected the address of Redis to be redis[s]://[user:password@]host[:port][/database], ' +
          'with special characters percent-encoded. It is not shown, as it may hold a password',
      );
    }
  }

  /** The client's errors carry the commands they answer, AUTH among them, so only their text is passed on. */
  reason(error: unknown): string {
    const { message, code } = error as { message?: string; code?: string };
    return this.#secrets.reduce(
      (text, secret) => text.replaceAll(secret, '***'),
      message || code || 'no answer',
    );
  }

  /** Fails at once if Redis refuses. Once connected, the client reconnects for as long as it is open. */
  async connect(timeout: number, options: RedisOptions, signal?: AbortSignal): Promise<Redis> {
    const client = new (loadRedis())(this.#url, {
      retryStrategy: (attempt: number) => Math.min(100 * attempt, 2000),
      disconnectTimeout: 100,
      tls: this.#tls,
      ...options,
    } as object) as Redis;
    let giveUp = (): void => {};
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        giveUp = () => reject(new Error(`no answer within ${timeout} ms`));
        timer = setTimeout(giveUp, timeout);
        signal?.addEventListener('abort', giveUp);
        client.once('ready', resolve).on('error', reject);
      });
      return client;
    } catch (error) {
      client.disconnect();
      throw new BlockfitError(
        'IO_ERROR',
        `Could not connect to Redis at ${this.name}: ${this.reason(error)}`,
      );
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
    }
  }
}
