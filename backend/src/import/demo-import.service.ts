import { Injectable } from '@nestjs/common';
import { TalliesService } from '../citizens/index.js';
import { generateResidents, residentsCsv } from '../demo/index.js';
import type { Context } from '../platform/access/context.js';
import { requireNoLimit } from '../platform/access/limit.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { DEMO_FILE_NAME, registerNotEmpty } from './import.messages.js';
import { ImportsRepository } from './imports.repository.js';
import { ImportsService } from './imports.service.js';

const DEMO = { count: 3000, seed: 1923, provinces: ['Ankara', 'Eskişehir', 'Kırıkkale'] };

/** Fills an empty register with fictional residents, through the same import as any file. */
@Injectable()
export class DemoImportService {
  constructor(
    private readonly database: DatabaseService,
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
      const bytes = [...residentsCsv(generateResidents(DEMO))].map((text) => Buffer.from(text));
      // Every row is added, so that there are duplicates to find.
      return this.imports.upload(tx, { name: DEMO_FILE_NAME[ctx.language], bytes }, 'add');
    });
  }
}
