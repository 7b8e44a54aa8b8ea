import { Injectable } from '@nestjs/common';
import { tooManyRequests } from '../http/problem.js';
import { CacheStore } from './cache-store.js';

export interface Limit {
  readonly key: string;
  readonly max: number;
  readonly windowSeconds: number;
}

/** Both methods throw a 429 with `Retry-After`. */
@Injectable()
export class RateLimiterService {
  constructor(private readonly store: CacheStore) {}

  /** Counts one use, and refuses it when it is past the limit. */
  async consume({ key, max, windowSeconds }: Limit): Promise<void> {
    const { count, secondsLeft } = await this.store.increment(`limit:${key}`, 1, windowSeconds);
    if (count > max) throw tooManyRequests(secondsLeft);
  }

  /** Refuses when the limit is used up, and counts nothing. */
  async check({ key, max, windowSeconds }: Limit): Promise<void> {
    const { count, secondsLeft } = await this.store.increment(`limit:${key}`, 0, windowSeconds);
    if (count >= max) throw tooManyRequests(secondsLeft);
  }
}
