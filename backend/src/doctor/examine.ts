import type pg from 'pg';
import type { Settings } from '../platform/config/settings.js';
import { readInstallation } from '../platform/database/prepare-database.js';
import { within } from '../platform/deadline.js';
import { causeOf, type Check, type CheckContext, type CheckResult, type Finding } from './check.js';
import { backupCheck } from './checks/backup.check.js';
import { certificateCheck } from './checks/certificate.check.js';
import { clockCheck } from './checks/clock.check.js';
import { databaseCheck } from './checks/database.check.js';
import { diskCheck } from './checks/disk.check.js';
import { jobsCheck } from './checks/jobs.check.js';
import { journalCheck } from './checks/journal.check.js';
import { mailCheck } from './checks/mail.check.js';
import { masterKeyCheck } from './checks/master-key.check.js';
import { modelCheck } from './checks/model.check.js';
import { settingsCheck } from './checks/settings.check.js';
import { singleSignOnCheck } from './checks/single-sign-on.check.js';
import { DoctorRepository } from './doctor.repository.js';

/** The command and the operator's page show these, in this order. */
const CHECKS: readonly Check[] = [
  settingsCheck,
  databaseCheck,
  diskCheck,
  masterKeyCheck,
  backupCheck,
  journalCheck,
  jobsCheck,
  clockCheck,
  certificateCheck,
  mailCheck,
  singleSignOnCheck,
  modelCheck,
];

const TIME_LIMIT_MS = 60_000;

/** Runs the checks. `owner` is a connection as the database's owner, or the error with which connecting failed. */
export async function examine(
  settings: Settings,
  owner: pg.Client | Error,
  { localOnly = false } = {},
): Promise<CheckResult[]> {
  const context = await contextOf(settings, owner).catch((error: Error) => ({
    settings,
    databaseError: error,
  }));
  const results: CheckResult[] = [];
  for (const check of CHECKS.filter(({ isRemote }) => !(isRemote && localOnly)))
    results.push({ check, findings: await runCheck(check, context) });
  return results;
}

async function contextOf(settings: Settings, owner: pg.Client | Error): Promise<CheckContext> {
  if (owner instanceof Error) throw owner;
  const installation = await readInstallation(owner);
  if (!installation) throw new Error('This database holds no installation of Kütük.');
  return { settings, database: { owner, installation, repository: new DoctorRepository(owner) } };
}

async function runCheck(check: Check, context: CheckContext): Promise<Finding[]> {
  try {
    return await within(TIME_LIMIT_MS, Promise.resolve(check.run(context)));
  } catch (error) {
    return [
      {
        status: 'problem',
        message: { tr: 'Denetim tamamlanamadı.', en: 'The check could not be finished.' },
        advice: {
          tr: 'Gösterilen nedeni giderip yeniden denetleyin.',
          en: 'Mend the cause shown, and check again.',
        },
        detail: causeOf(error),
      },
    ];
  }
}
