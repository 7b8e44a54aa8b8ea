import { CacheStore, type Count } from './cache-store.js';
import { MemoryStore } from './memory-store.js';
import type { RedisLink } from './redis.js';

const INCREMENT = `
  if ARGV[1] == '0' then
    return { tonumber(redis.call('GET', KEYS[1]) or 0), redis.call('PTTL', KEYS[1]) }
  end
  local count = redis.call('INCRBY', KEYS[1], ARGV[1])
  if redis.call('PTTL', KEYS[1]) < 0 then redis.call('EXPIRE', KEYS[1], ARGV[2]) end
  return { count, redis.call('PTTL', KEYS[1]) }`;

/** The store that instances share. While Redis is down, nothing is cached and each process keeps its own counters. */
export class RedisStore extends CacheStore {
  private readonly localCounters = new MemoryStore();
  /** Deletions that failed while Redis was down. They are repeated, because it may come back with its data. */
  private readonly owedDeletions = new Set<string>();

  constructor(private readonly redis: RedisLink) {
    super();
    redis.client.on('ready', () => {
      for (const prefix of [...this.owedDeletions]) void this.deleteByPrefix(prefix);
    });
  }

  async get(key: string): Promise<string | undefined> {
    if ([...this.owedDeletions].some((prefix) => key.startsWith(prefix))) return undefined;
    return (await this.redis.client.get(this.keyOf(key)).catch(() => null)) ?? undefined;
  }

  async set(key: string, value: string, ttlSeconds: number): Promise<void> {
    await this.redis.client
      .set(this.keyOf(key), value, 'PX', Math.ceil(ttlSeconds * 1000))
      .catch(() => undefined);
  }

  async deleteByPrefix(prefix: string): Promise<void> {
    const { client } = this.redis;
    const match = `${this.keyOf(prefix).replace(/[\\*?[\]]/g, '\\$&')}*`;
    try {
      for await (const keys of client.scanStream({ match, count: 1000 }) as AsyncIterable<string[]>) {
        if (keys.length > 0) await client.unlink(keys);
      }
      this.owedDeletions.delete(prefix);
    } catch {
      this.owedDeletions.add(prefix);
    }
  }

  async increment(key: string, by: number, windowSeconds: number): Promise<Count> {
    try {
      const reply = await this.redis.client.eval(INCREMENT, 1, this.keyOf(key), by, windowSeconds);
      const [count, msLeft] = reply as [number, number];
      return { count, secondsLeft: msLeft < 0 ? windowSeconds : Math.max(1, Math.ceil(msLeft / 1000)) };
    } catch {
      return this.localCounters.increment(key, by, windowSeconds);
    }
  }

  private keyOf(key: string): string {
    return `${this.redis.prefix}:${key}`;
  }
}
