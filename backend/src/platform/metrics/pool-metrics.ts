import type pg from 'pg';
import { Gauge } from 'prom-client';
import { registry } from './registry.js';

const pools = new Map<string, pg.Pool>();

new Gauge({
  name: 'kutuk_database_pool_connections',
  help: 'Connections of a pool that are busy or idle, and callers that are waiting for one.',
  labelNames: ['pool', 'state'],
  registers: [registry],
  collect(): void {
    for (const [pool, { totalCount, idleCount, waitingCount }] of pools) {
      this.set({ pool, state: 'busy' }, totalCount - idleCount);
      this.set({ pool, state: 'idle' }, idleCount);
      this.set({ pool, state: 'waiting' }, waitingCount);
    }
  },
});

export function watchPool(name: string, pool: pg.Pool): void {
  pools.set(name, pool);
}
