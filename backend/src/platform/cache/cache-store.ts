export interface Count {
  readonly count: number;
  readonly secondsLeft: number;
}

/** Short-lived text and counters. Anything in it may vanish at any time. */
export abstract class CacheStore {
  abstract get(key: string): Promise<string | undefined>;
  abstract set(key: string, value: string, ttlSeconds: number): Promise<void>;
  abstract deleteByPrefix(prefix: string): Promise<void>;
  /** Adds to a counter, which starts at its first use and lasts for the window. Adding 0 reads it. */
  abstract increment(key: string, by: number, windowSeconds: number): Promise<Count>;
}
