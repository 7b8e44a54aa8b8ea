import { Injectable } from '@nestjs/common';
import { isSameLabel } from '../catalogue/index.js';
import { CatalogueService, TalliesService } from '../citizens/index.js';
import { DEMO_FIELDS, demoCsv } from '../demo/index.js';
import { OwnFieldsService } from '../fields/index.js';
import type { Context } from '../platform/access/context.js';
import { requireNoLimit } from '../platform/access/limit.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { DEMO_FILE_NAME, registerNotEmpty } from './import.messages.js';
import { ImportsRepository } from './imports.repository.js';
import { ImportsService } from './imports.service.js';

/** Fills an empty register with fictional residents, through the same import as any file. */
@Injectable()
export class DemoImportService {
  constructor(
    private readonly catalogues: CatalogueService,
    private readonly database: DatabaseService,
    private readonly fields: OwnFieldsService,
    private readonly imports: ImportsService,
    private readonly store: ImportsRepository,
    private readonly tallies: TalliesService,
  ) {}

  start(ctx: Context): Promise<string> {
    return this.database.transaction(ctx, async (tx) => {
      requireNoLimit(tx);
      await tx.lock('demo');
      if ((await this.store.isAnyRunning(tx)) || (await this.tallies.registerSize(tx)) > 0)
        throw registerNotEmpty();
      const catalogue = await this.catalogues.of(tx);
      const known = [...catalogue.fields, ...catalogue.retiredFields()];
      const missing = DEMO_FIELDS.filter(
        ({ label }) => !known.some((one) => isSameLabel(one.label.tr, label)),
      );
      await this.fields.createAll(tx, missing);
      const bytes = [Buffer.from(demoCsv())];
      // Every row is added, so that there are duplicates to find.
      return this.imports.upload(tx, { name: DEMO_FILE_NAME[ctx.language], bytes }, 'add', true);
    });
  }
}
