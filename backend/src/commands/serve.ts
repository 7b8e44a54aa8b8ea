import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { AppModule } from '../app.module.js';
import { Setup } from '../auth/setup/setup.js';
import { readSettings } from '../platform/config/settings.js';
import { configureHttp } from '../platform/http/configure-http.js';
import type { Duties, Installation } from '../platform/installation.js';
import { log } from '../platform/logging/log.js';
import { openInstallation } from '../platform/open-installation.js';
import { JobRunner } from '../platform/queue/job-runner.js';
import { Refusal } from '../platform/refusal.js';

/** Runs the API, the workers or both, until the process is told to stop. */
export async function serve(duties: Duties): Promise<void> {
  const settings = readSettings(process.env);
  log.level = settings.LOG_LEVEL;
  const { installation, close } = await openInstallation(settings, duties);
  const stopRequested = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  try {
    const app = await NestFactory.create<NestExpressApplication>(
      AppModule.register(() => installation),
      { logger: false, bodyParser: false, abortOnError: false, forceCloseConnections: true },
    );
    try {
      await listen(app, installation);
      await stopRequested;
    } finally {
      await app.close();
    }
  } finally {
    await close();
  }
}

async function listen(app: NestExpressApplication, installation: Installation): Promise<void> {
  const { PORT, HOST } = installation.settings;
  configureHttp(app, installation);
  await app.init();
  const setup = app.get(Setup);
  await setup.runFromSettings();
  await app.listen(PORT, HOST).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(`Cannot listen on ${HOST}:${PORT} (${error.code}). Set PORT to a free port.`);
  });
  installation.publicUrl = installation.urlAt((app.getHttpServer().address() as AddressInfo).port);
  if (installation.duties.worker) app.get(JobRunner).start();
  process.stdout.write(`Kütük is ready at ${installation.publicUrl}\n`);
  if (installation.duties.api && (await setup.isNeeded()))
    process.stdout.write(`Set it up at ${setup.link}\n`);
}
