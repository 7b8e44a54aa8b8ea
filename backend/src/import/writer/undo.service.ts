import { Injectable } from '@nestjs/common';
import { ImportedCitizensRepository, revertChange } from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { ImportEntity } from '../entities/import.entity.js';
import type { ReportProgress, UndoCounts } from '../import-types.js';
import { UndoRepository } from './undo.repository.js';

@Injectable()
export class UndoService {
  constructor(
    private readonly citizens: ImportedCitizensRepository,
    private readonly store: UndoRepository,
  ) {}

  /** Removes what an import created and restores what it changed, except records that somebody has worked on since. */
  async undo(tx: Transaction, row: ImportEntity, report: ReportProgress): Promise<UndoCounts> {
    report('undoing', 0, 0);
    const { targets, kept } = await this.store.findTargets(tx, row);
    const counts = { removed: 0, restored: 0, kept };
    const step = (): void => {
      const done = counts.removed + counts.restored;
      report('undoing', done, done / targets);
    };
    for await (const ids of this.store.updatedIds(tx)) {
      counts.restored += await revertChange(tx, row.id, ids);
      step();
    }
    for await (const ids of this.store.createdIds(tx)) {
      counts.removed += await this.citizens.remove(tx, ids);
      step();
    }
    return counts;
  }
}
