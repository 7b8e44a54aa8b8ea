import type { Localized } from '@kutuk/locale/language';
import type { EventType } from '../audit/index.js';
import type { Permission } from '../platform/access/permissions.js';
import type { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import { Problem } from '../platform/http/problem.js';
import type { JobType } from '../platform/queue/job.js';
import { MESSAGES } from './bulk-edits.messages.js';

/** Builds a statement that selects the `id` of some records. */
export type Selection = (sql: SqlParameters) => string;

export interface BulkEdit<Request> {
  /** Every version that the edit writes must have this as its `change_id`, which is how the undo finds it. */
  readonly id: string;
  /** Null if the edit was started without one, or if an erasure has cleared it. */
  readonly request: Request | null;
  /** The records that were selected by hand, if any were. */
  readonly citizenIds: readonly string[] | null;
}

/** The steps of one edit. They all run in one transaction, so a `Problem` in any of them changes nothing. */
export interface ApplySteps {
  readonly selection: Selection;
  /** Changes a chunk of the selected records, and returns how many got a new version. */
  readonly write: (ids: string[]) => Promise<number>;
  finish?(): Promise<void>;
  /** What the undo must know. It is kept for ever, so it must hold no personal value. */
  readonly undoNotes?: Record<string, string>;
}

export interface EditToUndo {
  readonly id: string;
  /** Null if the edit left none, or failed. */
  readonly undoNotes: Readonly<Record<string, string>> | null;
}

/** What an undo does besides giving the records their earlier values. */
export interface UndoSteps {
  /** Records that must stay as they are, although nobody has changed them. */
  readonly leave?: ReadonlySet<string>;
  finish?(): Promise<void>;
}

export type BulkEditJob = JobType<{ id: string }>;

/** One way of changing many records. A module registers it with `BulkEditKindsService`. */
export interface BulkEditKind<Request extends object = object> {
  /** It is stored, so it never changes. */
  readonly name: string;
  readonly label: Localized;
  /** What its undo needs besides `citizens:write`. */
  readonly undoPermission?: Permission;
  /** It changes nothing that duplicates or anomalies depend on, so no scan need follow it. */
  readonly needsNoScan?: boolean;
  /** Set these where the kind has its own names for its audit events and its jobs. */
  readonly events?: { readonly applied: EventType; readonly undone: EventType };
  readonly jobs?: { readonly apply: BulkEditJob; readonly undo: BulkEditJob };

  /** It is called again after a crash, when everything that it did has been rolled back. */
  prepare(tx: Transaction, edit: BulkEdit<Request>): Promise<ApplySteps>;
  /** Throws a `Problem` if the edit cannot be undone now. The user hears of it before any job starts. */
  checkUndo?(tx: Transaction, edit: EditToUndo): Promise<void>;
  prepareUndo?(tx: Transaction, edit: EditToUndo): Promise<UndoSteps>;
}

/** The request of an edit that cannot run without it. */
export function requestOf<Request>({ request }: BulkEdit<Request>): Request {
  if (request === null) throw new Problem(409, 'request_erased', MESSAGES.requestErased);
  return request;
}
