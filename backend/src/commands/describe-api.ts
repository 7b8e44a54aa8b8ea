import { NestFactory } from '@nestjs/core';
import type { OpenAPIObject } from '@nestjs/swagger';
import { AppModule } from '../app.module.js';
import { API_PREFIX, openApiDocument, OUTSIDE_PREFIX } from '../platform/http/openapi.js';

/** The OpenAPI document, made from the routes alone, with no database. */
export async function describeApi(): Promise<OpenAPIObject> {
  const module = AppModule.register(() => {
    throw new Error('A preview builds no provider');
  });
  const app = await NestFactory.create(module, { preview: true, logger: false, abortOnError: false });
  app.setGlobalPrefix(API_PREFIX, { exclude: OUTSIDE_PREFIX });
  return openApiDocument(app);
}
