import { createHmac } from 'node:crypto';
import type pg from 'pg';
import type { MasterKey } from '../../platform/crypto/master-key.js';
import { JournalRepository } from './journal.repository.js';

/** Signs the journal. It derives from a key that every backup holds, and that a new master key leaves unchanged. */
export class JournalKey {
  readonly #key: Buffer;

  constructor(auditKey: Buffer) {
    this.#key = createHmac('sha256', auditKey).update('journal').digest();
  }

  /** Names the register across restores and changes of key. */
  get registerId(): string {
    return this.sign('register').slice(0, 12);
  }

  sign(text: string): string {
    return createHmac('sha256', this.#key).update(text).digest('hex');
  }
}

/** Undefined for a database that no service has started on yet. */
export async function readJournalKey(
  owner: pg.Client,
  masterKey: MasterKey,
): Promise<JournalKey | undefined> {
  const wrapped = await new JournalRepository(owner).findWrappedAuditKey();
  return wrapped && new JournalKey(masterKey.unwrap(wrapped));
}
