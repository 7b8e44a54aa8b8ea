import { Injectable } from '@nestjs/common';
import { TalliesService } from '../citizens/index.js';
import { generateResidents, residentsCsv } from '../demo/index.js';
import type { Localized } from '@kutuk/locale/language';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { Problem } from '../platform/http/problem.js';
import { ImportEntity } from './import.entity.js';
import { ImportsService } from './imports.service.js';

const DEMO = { count: 3000, seed: 1923, provinces: ['Ankara', 'Eskişehir', 'Kırıkkale'] };
const FILE_NAME: Localized = { tr: 'örnek-sakinler.csv', en: 'demo-residents.csv' };

/** Fills an empty register with fictional residents, through the same import as any file. */
@Injectable()
export class DemoImportService {
  constructor(
    private readonly database: DatabaseService,
    private readonly imports: ImportsService,
    private readonly tallies: TalliesService,
  ) {}

  start(ctx: Context): Promise<string> {
    return this.database.transaction(ctx, async (tx) => {
      await tx.lock('demo');
      const isFilling = await tx.repository(ImportEntity).existsBy({ status: 'running' });
      if (isFilling || (await this.tallies.total(tx)) > 0) {
        throw new Problem(409, 'register_not_empty', {
          tr: 'Örnek sakinler gerçek kayıtlarla karışmasın diye yalnızca boş bir kütüğe yüklenir.',
          en: 'Demo residents go only into an empty register, so that they never mix with real ones.',
        });
      }
      const bytes = [...residentsCsv(generateResidents(DEMO))].map((text) => Buffer.from(text));
      // Every row is added, so that there are duplicates to find.
      return this.imports.upload(tx, { name: FILE_NAME[ctx.language], bytes }, 'add');
    });
  }
}
