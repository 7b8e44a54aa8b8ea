import type { Server } from 'node:http';
import type { Server as HttpsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { SetupService } from '../auth/index.js';
import { BackupScheduleService } from '../operations/index.js';
import { setJobPriority, yieldToRequests } from '../platform/background-priority.js';
import { publicUrlOf } from '../platform/config/public-url.js';
import type { Settings } from '../platform/config/settings.js';
import { settlesWithin } from '../platform/deadline.js';
import { readCertificate } from '../platform/http/certificate.js';
import { followRenewals } from '../platform/http/certificate-renewal.js';
import { configureHttp } from '../platform/http/configure-http.js';
import { drainable } from '../platform/http/drain.js';
import type { ProcessRoles, Installation } from '../platform/installation.js';
import { log } from '../platform/logging/log.js';
import { measureRequests } from '../platform/metrics/http-metrics.js';
import { openInstallation } from '../platform/open-installation.js';
import { JobRunnerService } from '../platform/queue/job-runner.service.js';
import { Refusal } from '../platform/refusal.js';
import { createApplication } from './application.js';
import { updateRecords } from './update-records.js';

const CLOSE_GRACE_MS = 5000;

/** Runs the API, the workers or both, until the process is told to stop. */
export async function serve(settings: Settings, roles: ProcessRoles): Promise<void> {
  // Node would print these in full, and an error's text can quote a resident.
  process.on('unhandledRejection', (error) => log.error({ error }, 'unhandled rejection'));
  process.on('uncaughtException', (error) => {
    log.fatal({ error }, 'uncaught exception');
    process.exit(1);
  });

  const certificate = readCertificate(settings);
  setJobPriority(settings.JOB_PRIORITY);
  const { installation, close } = await openInstallation(settings, roles, roles.api ? 'own' : 'share');
  try {
    await updateRecords(installation.databaseUrls.owner);
    const app = await createApplication(installation, certificate);
    if (certificate) followRenewals(app.getHttpServer() as HttpsServer, settings, certificate);
    try {
      await runUntilStopped(app, installation);
    } finally {
      // Even after a failed start, the application's connections must close before the embedded database stops.
      await settlesWithin(CLOSE_GRACE_MS, app.close());
    }
  } finally {
    await close();
  }
}

async function runUntilStopped(app: NestExpressApplication, installation: Installation): Promise<void> {
  const drainRequests = drainable(app.getHttpServer());
  await listen(app, installation);
  const stopped = stopSignal();
  if (!installation.roles.api) yieldToRequests();
  if (installation.roles.worker) app.get(JobRunnerService).start();
  app.get(BackupScheduleService).start();
  await announce(app, installation);

  const graceMs = isFromServiceManager(await stopped) ? installation.settings.DRAIN_SECONDS * 1000 : 1000;
  log.info({ graceMs }, 'stopping');
  await Promise.all([drainRequests(graceMs), app.get(JobRunnerService).drain(graceMs)]);
  await app.get(BackupScheduleService).stop();
}

/** Later signals are ignored: under npm, one Ctrl-C can arrive twice. */
function stopSignal(): Promise<NodeJS.Signals> {
  // Windows sends SIGBREAK for Ctrl-Break, and SIGHUP when the console's window is closed.
  const signals = ['SIGINT', ...(process.platform === 'win32' ? ['SIGBREAK', 'SIGHUP'] : ['SIGTERM'])];
  return new Promise((resolve) => signals.forEach((signal) => process.on(signal, resolve)));
}

/** Windows has no SIGTERM, so a service's wrapper sends Ctrl-C. Unlike a person, it has no terminal. */
function isFromServiceManager(signal: NodeJS.Signals): boolean {
  return process.platform === 'win32' ? !process.stdout.isTTY : signal === 'SIGTERM';
}

async function listen(app: NestExpressApplication, installation: Installation): Promise<void> {
  const { PORT, HOST } = installation.settings;
  app.use(measureRequests);
  configureHttp(app, installation);
  await app.init();
  await app.get(SetupService).runFromSettings();

  const server: Server = app.getHttpServer();
  // This must exceed a proxy's idle timeout, or the proxy would send requests on connections that are closing.
  server.keepAliveTimeout = 75_000;
  // A large upload on a slow line takes longer than Node's five minutes.
  server.requestTimeout = 3_600_000;
  await app.listen(PORT, HOST).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === 'EADDRINUSE') throw new Refusal(`Port ${PORT} is already in use. Set PORT to a free port.`);
    throw new Refusal(`Cannot listen on ${HOST}:${PORT} (${code}). Check HOST and PORT.`);
  });
  installation.publicUrl = publicUrlOf(installation.settings, (server.address() as AddressInfo).port);
}

async function announce(app: NestExpressApplication, { publicUrl, roles }: Installation): Promise<void> {
  const setup = app.get(SetupService);
  const link = roles.api && (await setup.isNeeded()) ? `Set it up at ${setup.link}\n` : '';
  process.stdout.write(`Kütük is ready at ${publicUrl}\n${link}`);
}
