import type { Localized } from '@kutuk/locale/language';
import type pg from 'pg';
import type { Settings } from '../platform/config/settings.js';
import type { InstallationRow } from '../platform/database/prepare-database.js';
import type { DoctorRepository } from './doctor.repository.js';

export const FINDING_STATUSES = ['ok', 'off', 'warning', 'problem'] as const;
export type FindingStatus = (typeof FINDING_STATUSES)[number];

/** A `problem` needs mending now, and a `warning` soon. Both must say what to do. */
export type Finding = { readonly message: Localized; readonly detail?: string } & (
  | { readonly status: 'ok' | 'off'; readonly advice?: Localized }
  | { readonly status: 'warning' | 'problem'; readonly advice: Localized }
);

export interface ReachedDatabase {
  readonly owner: pg.Client;
  readonly repository: DoctorRepository;
  readonly installation: InstallationRow;
}

export interface CheckContext {
  readonly settings: Settings;
  /** Absent when there is no installation to reach. `databaseError` then says why. */
  readonly database?: ReachedDatabase;
  readonly databaseError?: Error;
}

export interface Check {
  /** Programs read this in `kutuk doctor --json`, so it never changes. */
  readonly name: string;
  readonly title: Localized;
  /** Whether it contacts a mail server, a sign-on provider or a model. The console runs those only on request. */
  readonly isRemote?: boolean;
  /** It changes nothing. An error that it throws is shown as a problem. */
  run(context: CheckContext): Promise<Finding[]> | Finding[];
}

export interface CheckResult {
  readonly check: Check;
  readonly findings: Finding[];
}

export const NEEDS_DATABASE: Finding = {
  status: 'off',
  message: {
    tr: 'Veritabanına ulaşılamadığı için denetlenemedi.',
    en: 'Not checked, because the database cannot be reached.',
  },
};

export function causeOf(error: unknown): string {
  const { message, code, cause } = error as NodeJS.ErrnoException;
  const own = message || code || String(error);
  return cause instanceof Error ? `${own}: ${causeOf(cause)}` : own;
}
