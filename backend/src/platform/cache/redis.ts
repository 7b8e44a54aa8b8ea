import type { Redis } from 'ioredis';
import { log } from '../logging/log.js';
import { Refusal } from '../refusal.js';

export const reconnectPause = (attempt: number): number => Math.min(attempt * 100, 1000);

export interface RedisLink {
  readonly client: Redis;
  /** Every key starts with this, so that installations can share a server. */
  readonly prefix: string;
}

/** A connection whose commands fail at once while the server is unreachable, so that no request waits for it. */
export async function connectRedis(url: string): Promise<Redis> {
  const { Redis } = await import('ioredis');
  const client = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    connectTimeout: 5000,
    // A connection that hangs is closed, so that the server counts as unreachable.
    socketTimeout: 3000,
    retryStrategy: reconnectPause,
  });
  let cause: Error | undefined;
  client.on('error', (error: Error) => (cause = error));
  try {
    await client.connect();
  } catch (error) {
    client.disconnect();
    const { message, code } = (cause ?? error) as NodeJS.ErrnoException;
    throw new Refusal(`The server in REDIS_URL cannot be used: ${message || code}`);
  }

  let away = false;
  client.on('reconnecting', () => {
    if (!away) log.warn('Redis is out of reach: jobs wait, and limits count in this process');
    away = true;
  });
  client.on('ready', () => {
    if (away) log.info('Redis is back');
    away = false;
  });
  return client;
}
