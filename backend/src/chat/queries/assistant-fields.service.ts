import { Injectable } from '@nestjs/common';
import { type Catalogue, namesSensitiveField, type OwnField } from '../../catalogue/index.js';
import { CatalogueService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { Problem } from '../../platform/http/problem.js';
import { namesSensitiveList } from '../../questions/index.js';
import { CHAT_ERRORS } from '../chat.messages.js';

/** Retired fields are included, since an earlier query may name one that is sensitive. */
export function ownFieldsOf(catalogue: Catalogue): OwnField[] {
  return [...catalogue.fields, ...catalogue.retiredFields()].flatMap(({ own }) => own ?? []);
}

/** The municipality's own fields, as the assistant needs them. */
@Injectable()
export class AssistantFieldsService {
  constructor(private readonly catalogues: CatalogueService) {}

  catalogue(ctx: Context): Promise<Catalogue> {
    return this.catalogues.of(ctx);
  }

  async findAll(ctx: Context): Promise<OwnField[]> {
    return ownFieldsOf(await this.catalogues.of(ctx));
  }

  /** Even a count, or the answer that an edit changes nothing, would tell a model a sensitive value. */
  async refuseSensitive(ctx: Context, toolInput: unknown): Promise<void> {
    const catalogue = await this.catalogue(ctx);
    if (namesSensitiveList(toolInput, catalogue))
      throw new Problem(422, 'sensitive_field', CHAT_ERRORS.sensitiveList);
    if (namesSensitiveField(toolInput, catalogue))
      throw new Problem(422, 'sensitive_field', CHAT_ERRORS.sensitiveField);
  }
}
