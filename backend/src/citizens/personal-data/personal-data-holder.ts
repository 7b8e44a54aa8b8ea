import type { Localized } from '@kutuk/locale/language';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Span } from './mentions/span.js';
import type { Person } from './person.js';

export const RETENTION_CATEGORIES = ['bin', 'chats', 'uploads', 'logs'] as const;
export type RetentionCategory = (typeof RETENTION_CATEGORIES)[number];

export const MENTION_KINDS = [
  'note',
  'report',
  'list',
  'field',
  'history',
  'dismissal',
  'request',
  'fileName',
  'audit',
] as const;
export type MentionKind = (typeof MENTION_KINDS)[number];

/** A stored text that is not the person's own, and may mention them. */
export interface Passage {
  readonly kind: MentionKind;
  readonly rowId: string;
  /** Tells the texts of one row apart. */
  readonly field?: string;
  readonly text: string;
  /** The record that the text belongs to. A legal hold on it protects the text. */
  readonly citizenId: string | null;
  /** The row's texts can only be removed together, so they count as one mention. */
  readonly isIndivisible?: boolean;
  /** The text is a value of that record, so it may be that resident's own data. No mention in it is certain. */
  readonly mayBeTheirs?: boolean;
  /** A single word of the name is no mention here, as in the field for a father's name. */
  readonly ignoresLoneWords?: boolean;
}

/** Long-lived texts of other people. An erasure previews their mentions, and strikes out only the ticked ones. */
export interface MentionSource {
  /** Narrows the texts down in SQL. The erasure itself finds the mentions in them. */
  find(tx: Transaction, person: Person): Promise<Passage[]>;
  /** Removes these spans. Returns false if the text has changed since it was found. */
  strike(tx: Transaction, passage: Passage, spans: readonly Span[]): Promise<boolean>;
}

/** A feature's duties for the personal values that it stores. */
export interface PersonalDataHolder {
  readonly name: string;
  /** Heads the feature's part of a resident's access file. */
  readonly title: Localized;
  /** What is held on the person, as flat rows keyed by headings in `tx.language`, with no other resident's values. */
  describe?(tx: Transaction, person: Person): Promise<Record<string, unknown>[]>;
  /** The ids of other records that are likely the same person. */
  findCopies?(tx: Transaction, person: Person): Promise<string[]>;
  readonly mentions?: MentionSource;
  /**
   * Removes the person's own rows and the short-lived texts that may mention them, and returns how many rows that
   * touched. The records are deleted afterwards.
   */
  erase?(tx: Transaction, person: Person): Promise<number>;
  readonly retention?: {
    readonly category: RetentionCategory;
    /** Removes what is older than `before`, and returns how many things that was. */
    dispose(tx: Transaction, before: Date): Promise<number>;
  };
}
