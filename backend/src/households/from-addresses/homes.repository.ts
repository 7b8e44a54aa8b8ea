import { Injectable } from '@nestjs/common';
import type { Selection } from '../../bulk-edits/index.js';
import { dropAtCommit, planForBulk } from '../../platform/database/bulk-statements.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { UnknownHouseholdReasonsDto } from '../dto/from-addresses-preview.dto.js';
import { HAS_CLEAR_ADDRESS, HOMES } from './homes-sql.js';

export interface HomeCount {
  /** Null where the people can get a household. */
  obstacle: keyof UnknownHouseholdReasonsDto | null;
  /** Whether a household lives there already. */
  isKnown: boolean;
  homes: number;
  people: number;
}

/** The records that `plan` has given a household, and that household for the record `c`. */
export const PLANNED: Selection = () => 'SELECT id FROM planned_households';
export const PLANNED_HOUSEHOLD = '(SELECT household FROM planned_households p WHERE p.id = c.id)';

@Injectable()
export class HomesRepository {
  /** Counts everyone who has no household, by what would become of them. */
  async count(tx: Transaction): Promise<HomeCount[]> {
    await planForBulk(tx);
    return tx.query(
      `SELECT obstacle, household IS NOT NULL AS "isKnown", count(*) AS homes, sum(cardinality(ids)) AS people
       FROM (${HOMES}) homes WHERE ids IS NOT NULL GROUP BY 1, 2
       UNION ALL
       SELECT CASE WHEN status = 'moved' THEN 'gone' ELSE 'vagueAddress' END, false, 0, count(*) FROM live_citizens
       WHERE tenant_id = $1 AND household_id IS NULL AND (status = 'moved' OR NOT ${HAS_CLEAR_ADDRESS}) GROUP BY 1`,
      [tx.tenantId],
    );
  }

  /** Decides everyone's household at once, in a table that lasts for the transaction. Returns how many get one. */
  async plan(tx: Transaction): Promise<number> {
    await planForBulk(tx);
    // `OFFSET 0` makes sure that a home gets its id before it is unpacked into people.
    const select = `SELECT unnest(ids) AS id, household FROM (
        SELECT ids, coalesce(household, gen_random_uuid()) AS household FROM (${HOMES}) homes
        WHERE ids IS NOT NULL AND obstacle IS NULL OFFSET 0
      ) chosen ORDER BY 1`;
    const people = await tx.execute(dropAtCommit('planned_households', select), [tx.tenantId]);
    await tx.query(
      'CREATE INDEX ON planned_households (id); ANALYZE planned_households (id); RESET enable_nestloop',
    );
    return people;
  }
}
