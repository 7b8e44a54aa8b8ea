import type { NextFunction, Request, Response } from 'express';
import { Histogram } from 'prom-client';
import { routePattern } from '../http/request-context.js';
import { registry } from './registry.js';

const requestSeconds = new Histogram({
  name: 'kutuk_http_request_duration_seconds',
  help: 'Time of a request until its reply has ended, by route pattern.',
  labelNames: ['method', 'route', 'status'],
  buckets: [0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 10, 60],
  registers: [registry],
});

export function measureRequests(request: Request, response: Response, next: NextFunction): void {
  const stopTimer = requestSeconds.startTimer();
  response.once('close', () => {
    // Paths that match no declared route share one series, whatever their method.
    const pattern: unknown = routePattern(request);
    const declared = typeof pattern === 'string' && /^\/(api\/|health\/|metrics$)[^*]*$/.test(pattern);
    const { method, route } = declared
      ? { method: request.method, route: pattern }
      : { method: 'other', route: 'other' };
    stopTimer({ method, route, status: response.statusCode });
  });
  next();
}
