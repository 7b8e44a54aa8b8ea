import type { Localized } from '@kutuk/locale/language';

export const IMPORT_STATUSES = [
  'analysing',
  'ready',
  'running',
  'done',
  'failed',
  'cancelled',
  'undone',
] as const;
export type ImportStatus = (typeof IMPORT_STATUSES)[number];

/** The statuses of an import that has not been committed yet. */
export const WAITING_STATUSES: readonly ImportStatus[] = ['analysing', 'ready'];
/** An import has its upload and its preview only while it is in one of these. */
export const OPEN_STATUSES: readonly ImportStatus[] = [...WAITING_STATUSES, 'running'];

/** A file that is only checked against the register is read like any other, and is never shown as an import. */
export type Purpose = 'import' | 'check';

export const ON_EXISTING = ['skip', 'update', 'fill', 'add'] as const;
export type OnExisting = (typeof ON_EXISTING)[number];

export const MATCH_BY = ['nationalId', 'externalId'] as const;
export type MatchBy = (typeof MATCH_BY)[number];

export type Counts = Record<
  'rows' | 'created' | 'updated' | 'skipped' | 'rejected' | 'flagged' | 'ignored',
  number
>;

export const NO_COUNTS: Counts = {
  rows: 0,
  created: 0,
  updated: 0,
  skipped: 0,
  rejected: 0,
  flagged: 0,
  ignored: 0,
};

export type Forecast = Record<OnExisting, Counts>;

export const PHASES = ['reading', 'updating', 'finishing', 'undoing'] as const;

export interface Progress {
  phase: (typeof PHASES)[number];
  rows: number;
  share: number;
  secondsLeft: number | null;
}

/** Is called after each step of long work. It throws when the work is no longer wanted. */
export type ReportProgress = (phase: Progress['phase'], rows: number, share: number) => void;

export type UndoCounts = Record<'removed' | 'restored' | 'kept', number>;

/** Why an undo left a record as it was. */
export const KEPT_REASONS = ['edited', 'merged', 'deleted', 'annotated', 'legal_hold'] as const;
export type KeptReason = (typeof KEPT_REASONS)[number];

export interface ImportError {
  code: string;
  text: Localized;
}
