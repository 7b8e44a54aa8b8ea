import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { CITIZENS_LISTED } from '../citizens.events.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import type { CitizenDto } from '../record/dto/citizen.dto.js';
import { BinRepository } from './bin.repository.js';

@Injectable()
export class BinService {
  constructor(
    private readonly audit: AuditService,
    private readonly bin: BinRepository,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<CitizenDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.bin.page(tx, query);
      await this.audit.record(tx, CITIZENS_LISTED, { facts: { bin: true, total: page.total } });
      return { ...page, items: await this.citizens.present(tx, page.items) };
    });
  }
}
