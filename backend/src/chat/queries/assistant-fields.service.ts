import { Injectable } from '@nestjs/common';
import { fieldsNamedIn, type OwnField } from '../../catalogue/index.js';
import { OwnFieldsRepository } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { Problem } from '../../platform/http/problem.js';
import { CHAT_ERRORS } from '../chat.messages.js';

/** The municipality's own fields, as the assistant needs them. */
@Injectable()
export class AssistantFieldsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly fields: OwnFieldsRepository,
  ) {}

  findAll(ctx: Context): Promise<readonly OwnField[]> {
    return this.database.transaction(ctx, (tx) => this.fields.findAll(tx));
  }

  /** Even a count, or the answer that an edit changes nothing, would tell a model a sensitive value. */
  async refuseSensitive(ctx: Context, toolInput: unknown): Promise<void> {
    const text = JSON.stringify(toolInput);
    if (fieldsNamedIn(text, await this.findAll(ctx)).some(({ sensitive }) => sensitive))
      throw new Problem(422, 'sensitive_field', CHAT_ERRORS.sensitiveField);
  }
}
