import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { JOURNALED_EVENTS, journalFolder, writeJournal } from '../../backup/index.js';
import { withConnection } from '../../platform/database/connections.js';
import { settlesWithin } from '../../platform/deadline.js';
import { Installation } from '../../platform/installation.js';
import { log } from '../../platform/logging/log.js';

/** A folder on a network share can hang, and must not hold up an erasure's reply. */
const LONGEST_WAIT_MS = 5000;

/** Keeps the journal beside the backups up to date. */
@Injectable()
export class JournalService {
  private current: Promise<void> = Promise.resolve();
  private next?: Promise<void>;

  constructor(
    audit: AuditService,
    private readonly installation: Installation,
  ) {
    const { api, worker } = installation.roles;
    if (api || worker) audit.afterCommitOf(Object.keys(JOURNALED_EVENTS), () => this.update());
  }

  /** Never throws: the next update makes up for a failed one. Callers that arrive during a write share the next. */
  async update(): Promise<void> {
    this.next ??= this.current.then(() => {
      this.next = undefined;
      return (this.current = this.write());
    });
    await settlesWithin(LONGEST_WAIT_MS, this.next);
  }

  private async write(): Promise<void> {
    const { settings, masterKey, databaseUrls } = this.installation;
    const folder = journalFolder(settings);
    if (!folder) return;
    await withConnection(databaseUrls.owner, (owner) => writeJournal(owner, masterKey, folder)).catch(
      (error: unknown) => log.warn({ error }, 'the journal could not be written'),
    );
  }
}
