import { Injectable } from '@nestjs/common';
import { OwnFieldsRepository } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { isInteger, type Page, readCursor, toPage } from '../platform/http/paging.js';
import type { FieldDto, FieldQueryDto } from './dto/field.dto.js';
import { presentBuiltInFields, presentOwnField } from './present-field.js';

/** Lists the catalogue. */
@Injectable()
export class FieldsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly ownFields: OwnFieldsRepository,
  ) {}

  async list(ctx: Context, { limit, cursor, includeRetired }: FieldQueryDto): Promise<Page<FieldDto>> {
    const own = await this.database.transaction(ctx, (tx) => this.ownFields.findAll(tx));
    const fields = [
      ...presentBuiltInFields(ctx.language),
      ...own.map((field) => presentOwnField(field, ctx.language)),
    ].filter(({ retired }) => !retired || includeRetired === 'true');
    const start = Math.max(0, readCursor(cursor, isInteger) ?? 0);
    const size = limit ?? fields.length;
    return toPage(fields.slice(start), fields.length, size, () => start + size);
  }
}
