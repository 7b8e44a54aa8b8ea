import { wellFormedStrings } from '@kutuk/locale/text';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import type { Installation } from '../installation.js';
import { Refusal } from '../refusal.js';
import { RequestValidationPipe } from '../validation/validation.pipe.js';
import { consoleFiles } from './console-files.js';
import { API_PREFIX, OUTSIDE_PREFIX, serveOpenApi } from './openapi.js';
import { notFound } from './problem.js';
import { ProblemFilter } from './problem.filter.js';
import { requestContext } from './request-context.js';
import { securityHeaders } from './security-headers.js';

export function configureHttp(app: NestExpressApplication, { settings, roles }: Installation): void {
  try {
    app.set('trust proxy', settings.TRUSTED_PROXIES ?? false);
  } catch {
    throw new Refusal('The setting TRUSTED_PROXIES must list addresses or ranges, such as 10.0.0.0/8.');
  }
  app.set('etag', false);
  app.use(requestContext, securityHeaders());
  app.use('/api', (_request: Request, response: Response, next: NextFunction) => {
    response.setHeader('Cache-Control', 'no-store');
    next(roles.api ? undefined : notFound());
  });
  app.useBodyParser('json', { limit: '1mb', reviver: wellFormedStrings });
  app.setGlobalPrefix(API_PREFIX, { exclude: OUTSIDE_PREFIX });
  app.useGlobalPipes(new RequestValidationPipe());
  app.useGlobalFilters(new ProblemFilter());
  if (roles.api) {
    app.use(consoleFiles());
    serveOpenApi(app);
  }
}
