import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { fileURLToPath } from 'node:url';
import { Router } from 'express';
import staticFiles from 'express-static-gzip';
import { styleNonce } from './security-headers.js';

const CONSOLE_FOLDER = fileURLToPath(new URL('../../../../frontend/dist/browser/', import.meta.url));
const SERVER_PATH = /^\/(api|health|metrics)(\/|$)/;
const HASHED_FILE = /-[A-Z0-9]{8}\.\w+(\.(br|gz))?$/;
const PAGE_PART = /\.(js|css|woff2)(\.(br|gz))?$/;
/** These headers matter only on the HTML page. On every script and font they would be a tenth of the first load. */
const PAGE_HEADERS = [
  'Content-Security-Policy',
  'Cross-Origin-Opener-Policy',
  'Origin-Agent-Cluster',
  'Referrer-Policy',
  'X-DNS-Prefetch-Control',
  'X-Download-Options',
  'X-Frame-Options',
  'X-Permitted-Cross-Domain-Policies',
  'X-XSS-Protection',
];

function setFileHeaders(response: ServerResponse, path: string): void {
  response.setHeader(
    'Cache-Control',
    HASHED_FILE.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache',
  );
  if (PAGE_PART.test(path)) for (const name of PAGE_HEADERS) response.removeHeader(name);
}

/** Serves the built console: its files, and its one page for every path that names no file. */
export function consoleFiles(): Router {
  const router = Router();
  router.use((request, _response, next) => (SERVER_PATH.test(request.path) ? next('router') : next()));
  router.get(/^\/(index\.html|[^.]*)$/, async (_request, response) => {
    const page = await readFile(`${CONSOLE_FOLDER}index.html`, 'utf8');
    response.set('Cache-Control', 'no-store').send(page.replaceAll('__CSP_NONCE__', styleNonce(response)));
  });
  router.use(
    staticFiles(CONSOLE_FOLDER, {
      enableBrotli: true,
      orderPreference: ['br'],
      index: false,
      serveStatic: { setHeaders: setFileHeaders },
    }),
  );
  return router;
}
