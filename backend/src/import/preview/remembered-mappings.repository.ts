import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { RememberedMappingEntity } from '../entities/remembered-mapping.entity.js';
import type { Analysis } from '../table/analysis.js';

export type RememberedMapping = Pick<Analysis, 'mapping' | 'extraColumns'> &
  Partial<Pick<Analysis, 'combinations'>>;

@Injectable()
export class RememberedMappingsRepository {
  async recall(tx: Transaction, { signature }: Analysis): Promise<RememberedMapping | null> {
    if (signature === null) return null;
    const row = await tx.repository(RememberedMappingEntity).findOneBy({ signature });
    return (
      row && {
        mapping: row.mapping,
        extraColumns: row.extraColumns,
        ...(row.combinations && { combinations: row.combinations }),
      }
    );
  }

  async remember(
    tx: Transaction,
    importId: string,
    { signature, mapping, extraColumns, combinations, areCombinationsChosen }: Analysis,
  ): Promise<void> {
    if (signature === null) return;
    await tx.query(
      `INSERT INTO remembered_mappings (signature, import_id, mapping, extra_columns, combinations)
       VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT (tenant_id, signature) DO UPDATE SET import_id = $2, mapping = $3, extra_columns = $4, combinations = $5`,
      [
        signature,
        importId,
        JSON.stringify(mapping),
        JSON.stringify(extraColumns),
        areCombinationsChosen ? JSON.stringify(combinations) : null,
      ],
    );
  }

  /** An undo forgets its import's mapping, because a wrong mapping is the commonest reason to undo. */
  async forget(tx: Transaction, importId: string): Promise<void> {
    await tx.repository(RememberedMappingEntity).delete({ importId });
  }
}
