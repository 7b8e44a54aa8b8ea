import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { systemContext } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { log } from '../../platform/logging/log.js';
import { repeat, type Repetition } from '../../platform/repeat.js';
import { INTERRUPTION } from './answer.js';
import { AnswerStoreService } from './answer-store.service.js';
import { AnswersRepository } from './answers.repository.js';
import { EventWriterService, MAX_SILENCE_MS } from './event-writer.service.js';

const SWEEP_EVERY_MS = 2000;

/** Ends the answers of a server that has died. Every process sweeps, so it needs no worker and no queue. */
@Injectable()
export class AnswerSweepProcessor implements OnApplicationBootstrap, OnModuleDestroy {
  private sweeping?: Repetition;

  constructor(
    private readonly answers: AnswersRepository,
    private readonly database: DatabaseService,
    private readonly store: AnswerStoreService,
    private readonly writer: EventWriterService,
  ) {}

  onApplicationBootstrap(): void {
    this.sweeping = repeat(SWEEP_EVERY_MS, 'answers could not be swept', () => this.sweep());
  }

  async onModuleDestroy(): Promise<void> {
    await this.sweeping?.stop();
  }

  private async sweep(): Promise<void> {
    const tenantIds = await this.database.transaction(systemContext(), (tx) =>
      this.answers.tenantsWithSilentAnswers(tx, MAX_SILENCE_MS),
    );
    for (const tenantId of tenantIds) {
      const ctx = systemContext(tenantId);
      const silent = await this.database.transaction(ctx, (tx) =>
        this.answers.silentAnswerIds(tx, MAX_SILENCE_MS),
      );
      for (const id of silent.filter((messageId) => !this.writer.find(ctx, messageId))) {
        const closing = await this.store.close(ctx, id, INTERRUPTION);
        if (closing.length > 0)
          log.warn({ tenantId, messageId: id }, 'ended an answer that nobody was writing');
      }
    }
  }
}
