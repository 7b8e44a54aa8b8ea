import { Injectable } from '@nestjs/common';
import { type Person, PersonalDataService } from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { ACCESS_FILE_TEXTS, HOLDER_TITLES } from '../ai.messages.js';
import { PromptRegistryService } from '../prompts/prompt-registry.service.js';
import { ModelCallsRepository } from './model-calls.repository.js';

/** Access, erasure and retention for the log of model calls. */
@Injectable()
export class ModelCallPrivacyService {
  constructor(
    private readonly calls: ModelCallsRepository,
    private readonly prompts: PromptRegistryService,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'modelCallTexts',
      title: HOLDER_TITLES.texts,
      describe: (tx, person) => this.describe(tx, person),
      erase: (tx, person) => calls.clearTextsMentioning(tx, person),
      // The texts repeat the chats, and must not outlive them.
      retention: { category: 'chats', dispose: (tx, before) => calls.clearTextsBefore(tx, before) },
    });
    personalData.register({
      name: 'modelCalls',
      title: HOLDER_TITLES.calls,
      retention: { category: 'logs', dispose: (tx, before) => calls.deleteBefore(tx, before) },
    });
  }

  /** Lists the calls that mention a person. Their texts are left out, as they are about other people too. */
  private async describe(tx: Transaction, person: Person): Promise<Record<string, unknown>[]> {
    const text = (key: keyof typeof ACCESS_FILE_TEXTS): string => ACCESS_FILE_TEXTS[key][tx.language];
    return (await this.calls.findMentioning(tx, person)).map(({ createdAt, prompt, model, mode }) => ({
      [text('sentAt')]: createdAt,
      [text('purpose')]: this.prompts.labelOf(prompt, tx.language),
      [text('model')]: model,
      [text('values')]: text(mode),
    }));
  }
}
