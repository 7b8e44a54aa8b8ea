import type { Lookalike } from '../duplicates/index.js';
import type { ImportRef, ListedRow, RejectReason, SkipReason } from '../import/index.js';
import { defineJob } from '../platform/queue/job.js';

export const CHECK_JOB = defineJob<ImportRef>('check.run', 'heavy');

/** A draft waits for its mapping to be confirmed. */
export const CHECK_STATUSES = ['draft', 'running', 'done', 'failed'] as const;
export type CheckStatus = (typeof CHECK_STATUSES)[number];

export const ROW_VERDICTS = ['found', 'possible', 'not_found'] as const;
export type RowVerdict = (typeof ROW_VERDICTS)[number];

/** A line that is no row of the table, such as a title or an empty line, is `ignored`. */
export const LINE_VERDICTS = [...ROW_VERDICTS, 'ignored'] as const;
export type LineVerdict = (typeof LINE_VERDICTS)[number];

/** Why a row is only possible. */
export type Doubt = 'several_people' | 'may_be_relative' | 'only_a_name' | 'weak_match';
export type RowReason = Doubt | RejectReason | SkipReason | 'erased';

export interface Candidate extends Pick<Lookalike, 'score' | 'evidence' | 'caution'> {
  id: string;
}

/** The part of a row that is stored encrypted. */
export interface RowContent extends Pick<ListedRow, 'cells' | 'values' | 'unreadable'> {
  /** The strongest first. */
  candidates: Candidate[];
}
