import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { systemContext } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { log } from '../../platform/logging/log.js';
import { repeat, type Repetition } from '../../platform/repeat.js';
import { AnswersRepository, INTERRUPTION } from './answers.repository.js';
import { EventWriterService, MAX_SILENCE_MS } from './event-writer.service.js';

const SWEEP_EVERY_MS = 2000;
const SILENCE = `${MAX_SILENCE_MS} milliseconds`;

/** Ends the answers of a server that has died. Every process sweeps, so it needs no worker and no queue. */
@Injectable()
export class AnswerSweepService implements OnApplicationBootstrap, OnModuleDestroy {
  private sweeping?: Repetition;

  constructor(
    private readonly database: DatabaseService,
    private readonly store: AnswersRepository,
    private readonly writer: EventWriterService,
  ) {}

  onApplicationBootstrap(): void {
    this.sweeping = repeat(SWEEP_EVERY_MS, 'answers could not be swept', () => this.sweep());
  }

  async onModuleDestroy(): Promise<void> {
    await this.sweeping?.stop();
  }

  private async sweep(): Promise<void> {
    const sql = 'SELECT id FROM tenants_with_silent_answers($1) AS id';
    for (const tenant of await this.database.query<{ id: string }>(systemContext(), sql, [SILENCE])) {
      const ctx = systemContext(tenant.id);
      const silent = await this.database.query<{ id: string }>(
        ctx,
        `SELECT id FROM chat_messages WHERE status = 'running' AND alive_at < now() - $1::interval`,
        [SILENCE],
      );
      for (const { id } of silent.filter((answer) => !this.writer.find(ctx, answer.id))) {
        const closing = await this.store.close(ctx, id, INTERRUPTION);
        if (closing.length > 0)
          log.warn({ tenantId: tenant.id, messageId: id }, 'ended an answer that nobody was writing');
      }
    }
  }
}
