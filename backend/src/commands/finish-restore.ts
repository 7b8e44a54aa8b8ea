import { NestFactory } from '@nestjs/core';
import type pg from 'pg';
import { AppModule } from '../app.module.js';
import { deleteEveryLink, deleteEverySession } from '../auth/index.js';
import type { ReplayPlan } from '../backup/index.js';
import { FINISH_RESTORE } from '../operations/index.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Installation } from '../platform/installation.js';
import { enqueueAsOwner } from '../platform/queue/enqueue-as-owner.js';
import { JobRunnerService } from '../platform/queue/job-runner.service.js';
import { Refusal } from '../platform/refusal.js';

/** Someone who deletes a municipality to clean up after a trial restore does not mean the real one. */
export function refuseDoubtfulDeletions({ otherJournals }: ReplayPlan): void {
  const claims = otherJournals.flatMap(({ path, deletes }) =>
    deletes.map((name) => `${path} says that the municipality ${JSON.stringify(name)} was deleted.`),
  );
  if (claims.length === 0) return;
  throw new Refusal(
    `Nothing was restored. ${claims.join(' ')} That may have happened in another installation than the backup's. ` +
      'If it was a trial, move its journal out of the folder. If the deletion is meant, add --delete-municipalities.',
  );
}

/** Ends all sign-ins and links, and stores the journal's acts as a job. Call it in the transaction that loads the backup. */
export async function prepareReplay(owner: pg.Client, backupAt: string, plan: ReplayPlan): Promise<void> {
  const { journal, checkFrom, entries } = plan;
  await deleteEverySession(owner);
  await deleteEveryLink(owner);
  await enqueueAsOwner(owner, FINISH_RESTORE, { restoreId: newId(), backupAt, journal, checkFrom, entries });
}

/** Runs that job now, so that nothing which was removed is ever served. */
export async function runReplay(installation: Installation): Promise<void> {
  const module = AppModule.register(() => installation);
  const app = await NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
  try {
    await app.get(JobRunnerService).runNow(FINISH_RESTORE);
  } catch (error) {
    throw new Refusal(
      `The backup is loaded, but the journal could not be applied: ${(error as Error).message}. The next start tries again.`,
    );
  } finally {
    await app.close();
  }
}

export function describeReplay(plan: ReplayPlan): string[] {
  const { journal, checkFrom, entries, damagedFiles, otherJournals } = plan;
  const outcomes = {
    applied: `Applied the journal, which reaches to ${checkFrom}. Later acts in it: ${entries.length}.`,
    missing:
      'WARNING: no journal that is newer than the backup was found. Its folder can be named with --journal.',
    damaged: `WARNING: the journal is damaged or was changed, and was not applied: ${damagedFiles.join(', ')}`,
  };
  return [
    outcomes[journal],
    ...otherJournals.map(
      ({ path }) =>
        `WARNING: acts were repeated from ${path}, which another installation may have written. If that was a trial, move the file away and restore anew.`,
    ),
    `Admins must repeat any erasure, revocation of an API key, deactivation of staff, or change to a legal hold, a sensitive mark or a retention period made after ${checkFrom}. The console tells them so.`,
    "Each municipality's settings are those of the backup, so its admins must check the model mode.",
    'All sign-ins, invitations and reset links have ended. Passwords are those of the backup.',
    'If a municipality is left with no admin, run `kutuk recover-admin`.',
  ];
}
