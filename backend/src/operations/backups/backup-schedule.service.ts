import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { backUpIfDue, scheduledBackupFolder } from '../../backup/index.js';
import { withConnection } from '../../platform/database/connections.js';
import { recordBackupFailure } from '../../platform/database/installation.repository.js';
import { settlesWithin } from '../../platform/deadline.js';
import { Installation } from '../../platform/installation.js';
import { log } from '../../platform/logging/log.js';
import { repeat, type Repetition } from '../../platform/repeat.js';
import { JournalService } from './journal.service.js';

const LOOK_EVERY_MS = 60_000;
const RETRY_AFTER_MS = 15 * 60_000;
const STOP_GRACE_MS = 3000;

/** Takes the nightly backups. It uses no job, so that backups go on when the queue is broken. */
@Injectable()
export class BackupScheduleService {
  private readonly stopping = new AbortController();
  private readonly repetitions: Repetition[] = [];
  private failedAt = -Infinity;

  constructor(
    private readonly installation: Installation,
    private readonly journal: JournalService,
  ) {}

  start(): void {
    const { settings, roles } = this.installation;
    this.repetitions.push(repeat(LOOK_EVERY_MS, 'the journal failed', () => this.journal.update()));
    if (!roles.worker || !scheduledBackupFolder(settings)) return;
    sleep(settings.BACKUP_DELAY_SECONDS * 1000, undefined, { signal: this.stopping.signal }).then(
      () => this.repetitions.push(repeat(LOOK_EVERY_MS, 'the backup failed', () => this.backUp())),
      () => undefined,
    );
  }

  /** Abandons a backup that is under way, and brings the journal up to the moment of the stop. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await settlesWithin(STOP_GRACE_MS, Promise.all(this.repetitions.map((repetition) => repetition.stop())));
    await this.journal.update();
  }

  private async backUp(): Promise<void> {
    if (performance.now() - this.failedAt < RETRY_AFTER_MS) return;
    const { settings, masterKey, databaseUrls } = this.installation;
    const { signal } = this.stopping;
    try {
      const totals = await withConnection(databaseUrls.owner, (owner) =>
        backUpIfDue(owner, masterKey, settings, signal),
      );
      if (!totals) return;
      await this.journal.update();
      log.info(totals, 'backup taken');
    } catch (error) {
      if (signal.aborted) return;
      log.error({ error }, 'the backup failed');
      await withConnection(databaseUrls.owner, (owner) =>
        recordBackupFailure(owner, (error as Error).message),
      );
      // While the database is away this line is not reached, and the next look tries again.
      this.failedAt = performance.now();
    }
  }
}
