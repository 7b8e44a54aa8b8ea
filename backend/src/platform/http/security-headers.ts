import { randomBytes } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { RequestHandler } from 'express';
import helmet from 'helmet';
import { DOCS_PATH } from './openapi.js';

const nonces = new WeakMap<ServerResponse, string>();

/** The nonce that lets Angular add its style sheets to this response's page. */
export function styleNonce(response: ServerResponse): string {
  if (!nonces.has(response)) nonces.set(response, randomBytes(16).toString('base64'));
  return nonces.get(response)!;
}

export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'"],
        styleSrc: [
          "'self'",
          // Swagger UI needs inline styles. That is safe, because it shows no text that users stored.
          (request, response) =>
            request.url?.startsWith(DOCS_PATH) ? "'unsafe-inline'" : `'nonce-${styleNonce(response)}'`,
        ],
        imgSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'self'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
  });
}
