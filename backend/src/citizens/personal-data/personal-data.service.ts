import { Injectable } from '@nestjs/common';
import type { Localized } from '@kutuk/locale/language';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Person } from './person.js';

export const RETENTION_CATEGORIES = ['bin', 'chats', 'uploads', 'logs'] as const;
export type RetentionCategory = (typeof RETENTION_CATEGORIES)[number];

const DEFAULT_RETENTION_DAYS: Readonly<Record<RetentionCategory, number>> = {
  bin: 90,
  chats: 180,
  uploads: 7,
  logs: 730,
};

/** The tenant's own periods, and the defaults where it has set none. */
export async function retentionDays(tx: Transaction): Promise<Record<RetentionCategory, number>> {
  const rows = await tx.query<{ category: string; days: number }>(
    'SELECT category, days FROM retention_periods',
  );
  return {
    ...DEFAULT_RETENTION_DAYS,
    ...Object.fromEntries(rows.map(({ category, days }) => [category, days])),
  };
}

/** A feature's duties for the personal values that it stores. */
export interface PersonalDataHolder {
  readonly name: string;
  /** Heads the feature's part of a resident's access file. */
  readonly title: Localized;
  /** What is held on the person, as flat rows keyed by headings in `tx.language`, with no other resident's values. */
  describe?(tx: Transaction, person: Person): Promise<Record<string, unknown>[]>;
  /** Removes every trace of the person, and returns how many rows that touched. The records go afterwards. */
  erase?(tx: Transaction, person: Person): Promise<number>;
  readonly retention?: {
    readonly category: RetentionCategory;
    /** Removes what is older than `before`, and returns how many things that was. */
    dispose(tx: Transaction, before: Date): Promise<number>;
  };
}

/** Features register here in their constructors, so that access, erasure and retention reach them all. */
@Injectable()
export class PersonalDataService {
  readonly holders: PersonalDataHolder[] = [];

  register(holder: PersonalDataHolder): void {
    this.holders.push(holder);
  }
}
