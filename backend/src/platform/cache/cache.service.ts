import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Counter } from 'prom-client';
import type { Context } from '../access/context.js';
import { registry } from '../metrics/registry.js';
import { CacheStore } from './cache-store.js';

const lookups = new Counter({
  name: 'kutuk_cache_requests_total',
  help: 'Lookups in the cache, by kind of value.',
  labelNames: ['cache', 'result'],
  registers: [registry],
});

export interface CacheEntry {
  /** The kind of value, from a fixed set: it labels metrics. */
  readonly name: string;
  /** Anything that JSON can hold. It is hashed, so it may be personal. */
  readonly key: unknown;
  readonly ttlSeconds: number;
}

/** A tenant's cached JSON values. A limited actor shares them with nobody, since they alone see their checks. */
@Injectable()
export class CacheService {
  private readonly computing = new Map<string, Promise<unknown>>();

  constructor(private readonly store: CacheStore) {}

  async get<T>(ctx: Context, entry: CacheEntry): Promise<T | undefined> {
    const stored = await this.store.get(keyOf(ctx, entry));
    lookups.inc({ cache: entry.name, result: stored === undefined ? 'miss' : 'hit' });
    return stored === undefined ? undefined : (JSON.parse(stored) as T);
  }

  async set(ctx: Context, entry: CacheEntry, value: unknown): Promise<void> {
    await this.store.set(keyOf(ctx, entry), JSON.stringify(value), entry.ttlSeconds);
  }

  /** The cached value, or else the computed one. Callers that miss together share one computation. */
  async remember<T>(ctx: Context, entry: CacheEntry, compute: () => Promise<T>): Promise<T> {
    const cached = await this.get<T>(ctx, entry);
    if (cached !== undefined) return cached;
    const key = keyOf(ctx, entry);
    const running = this.computing.get(key) as Promise<T> | undefined;
    if (running) return running;
    const computed = compute();
    this.computing.set(key, computed);
    try {
      await this.set(ctx, entry, await computed);
      return await computed;
    } finally {
      this.computing.delete(key);
    }
  }

  forgetTenant(ctx: Context): Promise<void> {
    return this.store.deleteByPrefix(`cache:${ctx.tenantId}:`);
  }
}

function keyOf({ tenantId, actor: { limit } }: Context, { name, key }: CacheEntry): string {
  // `withoutArea` lifts the area and keeps the id.
  const parts = limit ? [key, limit.id, limit.area] : [key];
  return `cache:${tenantId}:${name}:${createHash('sha256')
    .update(JSON.stringify(parts))
    .digest('base64url')}`;
}
