import { Injectable } from '@nestjs/common';
import { type ApplySteps, BulkEditKindsService } from '../../bulk-edits/index.js';
import { TextCorrectionsRepository } from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { defineJob } from '../../platform/queue/job.js';
import { FIX_APPLIED, FIX_UNDONE } from '../anomalies.events.js';
import { FIX_LABELS } from '../anomalies.messages.js';
import { REPAIRED_FIELDS } from '../rules/corrections.js';
import { FIX_KINDS, type FixKind } from './fix-kinds.js';
import { FixProposalsRepository } from './fix-proposals.repository.js';

const JOBS = {
  apply: defineJob<{ id: string }>('anomalies.apply-fix', 'heavy'),
  undo: defineJob<{ id: string }>('anomalies.undo-fix', 'heavy'),
};

/** Registers each fix as a kind of bulk edit. */
@Injectable()
export class FixKindsService {
  constructor(
    private readonly corrections: TextCorrectionsRepository,
    private readonly proposals: FixProposalsRepository,
    kinds: BulkEditKindsService,
  ) {
    for (const name of FIX_KINDS) {
      kinds.register({
        name,
        label: FIX_LABELS[name],
        events: { applied: FIX_APPLIED, undone: FIX_UNDONE },
        jobs: JOBS,
        prepare: (tx, { id }) => Promise.resolve(this.stepsOf(tx, name, id)),
      });
    }
  }

  private stepsOf(tx: Transaction, kind: FixKind, fixId: string): ApplySteps {
    return {
      selection: this.proposals.candidates(kind, fixId),
      write: async (ids) => {
        const { proposals } = await this.proposals.find(tx, kind, { ids });
        const corrected = proposals.map(({ record, correction }) => ({ ...record, ...correction }));
        return this.corrections.write(tx, fixId, REPAIRED_FIELDS, corrected);
      },
    };
  }
}
