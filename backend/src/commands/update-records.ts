import { backfillDerivedColumns } from '../citizens/index.js';
import { whileOthersWait } from '../platform/database/prepare-database.js';
import { say } from './maintenance.js';

const PERCENT_A_LINE = 5;

/** Brings the records of an earlier version up to date, after the migrations, and prints its progress. */
export function updateRecords(ownerUrl: string): Promise<void> {
  let printed = -Infinity;
  return whileOthersWait(ownerUrl, (owner) =>
    backfillDerivedColumns(owner, (done, total) => {
      const percent = Math.floor((100 * done) / total);
      if (done === 0)
        say('Updating the records for this version. If you stop it, the next start goes on from there.');
      if (percent < printed + PERCENT_A_LINE && done < total) return;
      say(`Updated ${done} of ${total} records (${percent}%).`);
      printed = percent;
    }),
  );
}
