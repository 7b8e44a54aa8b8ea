import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { defineJob } from './job.js';
import { JobsService } from './jobs.service.js';

const HANDLED = defineJob('test.handled', 'light');
const FORGOTTEN = defineJob('test.forgotten', 'light');

function startWithHandlersFor(...types: (typeof HANDLED)[]) {
  const jobs = new JobsService(undefined as never, undefined as never);
  for (const type of types) jobs.handle(type, { run: async () => undefined });
  const module = { module: class Application {}, providers: [{ provide: JobsService, useValue: jobs }] };
  return NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
}

it('stops the start until every job type has a handler', async () => {
  await expect(startWithHandlersFor(HANDLED)).rejects.toThrow(/have no handler: test\.forgotten$/);
  await (await startWithHandlersFor(HANDLED, FORGOTTEN)).close();
});
