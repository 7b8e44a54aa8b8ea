import { Counter, Histogram } from 'prom-client';
import { registry } from '../platform/metrics/registry.js';

const registers = [registry];

export const callDuration = new Histogram({
  name: 'kutuk_model_call_duration_seconds',
  help: 'Time from a request to the model to the end of its reply, retries included.',
  labelNames: ['prompt'],
  buckets: [0.25, 0.5, 1, 2, 4, 8, 15, 30, 60],
  registers,
});

export const tokensUsed = new Counter({
  name: 'kutuk_model_tokens_total',
  help: 'Tokens sent to the model and received from it.',
  labelNames: ['prompt', 'direction'],
  registers,
});

export const modelErrors = new Counter({
  name: 'kutuk_model_errors_total',
  help: 'Attempts that failed, and replies that could not be used.',
  labelNames: ['prompt', 'code'],
  registers,
});

export const fallbacks = new Counter({
  name: 'kutuk_model_fallbacks_total',
  help: 'Requests for which the gateway had no answer from a model.',
  labelNames: ['prompt', 'reason'],
  registers,
});
