/** The id of the record that stands for this one now: itself, or the one at the end of its merges. */
export const keptRecordSql = (id: string): string =>
  `(WITH RECURSIVE chain (record_id, next_id) AS (
      SELECT first.id, first.merged_into FROM citizens first WHERE first.id = ${id}
      UNION ALL SELECT later.id, later.merged_into FROM citizens later JOIN chain ON later.id = next_id
    ) SELECT record_id FROM chain WHERE next_id IS NULL)`;

/**
 * Whether a check found the resident. A check keeps the record that it found, and merges are followed here, so their
 * undo needs no step of its own. Only the few merged records pay for that.
 */
export const isFoundByCheckSql = (checkId: string): string =>
  `EXISTS (SELECT FROM (
     SELECT citizen_id AS found_id FROM check_rows WHERE check_id = ${checkId}
     UNION ALL
     SELECT ${keptRecordSql('removed.merged_into')} FROM check_rows
     JOIN citizens removed ON removed.id = citizen_id AND removed.merged_into IS NOT NULL WHERE check_id = ${checkId}
   ) found WHERE found_id = id)`;
