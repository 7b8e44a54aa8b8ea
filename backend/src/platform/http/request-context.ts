import { randomUUID } from 'node:crypto';
import { type Language, LANGUAGES } from '@kutuk/locale/language';
import type { NextFunction, Request, Response } from 'express';
import { type Context, INSTALLATION_TENANT } from '../access/context.js';
import { log, withRequestId } from '../logging/log.js';

const contexts = new WeakMap<Response, Context>();

export function contextOf(response: Response): Context {
  return contexts.get(response)!;
}

export function setContext(response: Response, ctx: Context): void {
  contexts.set(response, ctx);
}

/** The language that the request names, if it names one of ours. */
export function askedLanguage(request: Request): Language | undefined {
  const tags = request.acceptsLanguages().map((tag) => tag.slice(0, 2).toLowerCase());
  return tags.find((tag): tag is Language => LANGUAGES.includes(tag as Language));
}

/** The route as declared (`/api/v1/citizens/:id`). The path itself may hold what a person typed. */
export function routePattern(request: Request): string {
  const { path } = (request.route ?? {}) as { path?: string | RegExp };
  return typeof path === 'string' ? path : 'other';
}

/** Gives each request an id and an anonymous context, and logs how it ended. */
export function requestContext(request: Request, response: Response, next: NextFunction): void {
  const given = request.get('x-request-id');
  const requestId = given && /^[\w-]{8,64}$/.test(given) && /\D/.test(given) ? given : randomUUID();
  const startedAt = performance.now();
  setContext(response, {
    tenantId: INSTALLATION_TENANT,
    actor: { kind: 'anonymous', id: null, permissions: [] },
    requestId,
    address: request.ip ?? null,
    language: askedLanguage(request) ?? 'tr',
  });
  response.setHeader('X-Request-Id', requestId);
  response.once('close', () => {
    const route = routePattern(request);
    const { tenantId } = contextOf(response);
    const ms = Math.round(performance.now() - startedAt);
    const line = { requestId, tenantId, method: request.method, route, status: response.statusCode, ms };
    log[route.startsWith('/api/') ? 'info' : 'debug'](line, 'request');
  });
  withRequestId(requestId, next);
}
