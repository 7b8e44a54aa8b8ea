import { Counter, Gauge } from 'prom-client';
import { registry } from '../platform/metrics/registry.js';

export const openStreams = new Gauge({
  name: 'kutuk_open_streams',
  help: 'Answer streams that clients have open',
  registers: [registry],
});

export const sqlRefusals = new Counter({
  name: 'kutuk_sql_refusals_total',
  help: 'Queries of a model that the guard or the sandbox refused, or that failed',
  labelNames: ['reason'],
  registers: [registry],
});
