import { LRUCache } from 'lru-cache';
import { CacheStore, type Count } from './cache-store.js';

export class MemoryStore extends CacheStore {
  private readonly values = new LRUCache<string, string>({
    maxSize: 16_000_000,
    sizeCalculation: (value, key) => value.length + key.length + 100,
  });
  private readonly counters = new LRUCache<string, { count: number; endsAt: number }>({ max: 100_000 });

  get(key: string): Promise<string | undefined> {
    return Promise.resolve(this.values.get(key));
  }

  set(key: string, value: string, ttlSeconds: number): Promise<void> {
    this.values.set(key, value, { ttl: ttlSeconds * 1000 });
    return Promise.resolve();
  }

  deleteByPrefix(prefix: string): Promise<void> {
    for (const key of [...this.values.keys()]) {
      if (key.startsWith(prefix)) this.values.delete(key);
    }
    this.values.purgeStale();
    return Promise.resolve();
  }

  increment(key: string, by: number, windowSeconds: number): Promise<Count> {
    const now = Date.now();
    const running = this.counters.get(key);
    const counter =
      running && running.endsAt > now ? running : { count: 0, endsAt: now + windowSeconds * 1000 };
    counter.count += by;
    if (by !== 0) this.counters.set(key, counter);
    return Promise.resolve({ count: counter.count, secondsLeft: Math.ceil((counter.endsAt - now) / 1000) });
  }
}
