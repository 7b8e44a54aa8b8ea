import { Injectable } from '@nestjs/common';
import { CatalogueService } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { isInteger, type Page, readCursor, toPage } from '../platform/http/paging.js';
import type { FieldDto, FieldQueryDto } from './dto/field.dto.js';
import { presentField } from './present-field.js';

/** Lists the catalogue. */
@Injectable()
export class FieldsService {
  constructor(private readonly catalogues: CatalogueService) {}

  async list(ctx: Context, { limit, cursor, includeRetired }: FieldQueryDto): Promise<Page<FieldDto>> {
    const catalogue = await this.catalogues.of(ctx);
    const retired = includeRetired === 'true' ? catalogue.retiredFields() : [];
    const fields = [...catalogue.fields, ...retired].map((field) => presentField(field, ctx.language));
    const start = Math.max(0, readCursor(cursor, isInteger) ?? 0);
    const size = limit ?? fields.length;
    return toPage(fields.slice(start), fields.length, size, () => start + size);
  }
}
