import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Analysis } from '../table/analysis.js';

type RememberedMapping = Pick<Analysis, 'mapping' | 'extraColumns'>;

/** The mapping with which a tenant last imported each set of headers. Only a hash of the headers is kept. */
@Injectable()
export class RememberedMappingsService {
  constructor(private readonly database: DatabaseService) {}

  async recall(ctx: Context, { signature }: Analysis): Promise<RememberedMapping | undefined> {
    const [remembered] = await this.database.query<RememberedMapping>(
      ctx,
      'SELECT mapping, extra_columns AS "extraColumns" FROM remembered_mappings WHERE signature = $1',
      [signature],
    );
    return remembered;
  }

  async remember(
    tx: Transaction,
    importId: string,
    { signature, mapping, extraColumns }: Analysis,
  ): Promise<void> {
    if (signature === null) return;
    await tx.query(
      `INSERT INTO remembered_mappings (signature, import_id, mapping, extra_columns) VALUES ($1, $2, $3, $4)
       ON CONFLICT (tenant_id, signature) DO UPDATE SET import_id = $2, mapping = $3, extra_columns = $4`,
      [signature, importId, JSON.stringify(mapping), JSON.stringify(extraColumns)],
    );
  }

  /** A wrong mapping is the commonest reason for an undo. */
  async forget(tx: Transaction, importId: string): Promise<void> {
    await tx.query('DELETE FROM remembered_mappings WHERE import_id = $1', [importId]);
  }
}
