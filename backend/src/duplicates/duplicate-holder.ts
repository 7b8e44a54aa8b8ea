import { Injectable } from '@nestjs/common';
import { PersonalData } from '../citizens/personal-data/personal-data.js';

/**
 * Tells a resident what was thought and decided about their records. The tables hold ids and no values,
 * and the database empties them of a record when it is erased.
 */
@Injectable()
export class DuplicateHolder {
  constructor(personalData: PersonalData) {
    personalData.register({
      name: 'duplicates',
      title: { tr: 'Mükerrer kayıt işlemleri', en: 'Duplicate handling' },
      describe: (tx, { ids }) =>
        tx.query(
          `SELECT verdict || '_duplicate' AS kind, NULL::timestamptz AS "createdAt"
           FROM duplicate_pairs WHERE a_id = ANY($1) OR b_id = ANY($1)
           UNION ALL
           SELECT 'not_the_same_person', created_at
           FROM duplicate_dismissals WHERE (a_id = ANY($1) OR b_id = ANY($1)) AND merge_id IS NULL
           UNION ALL
           SELECT CASE WHEN undone_at IS NULL THEN 'merged' ELSE 'merge_undone' END, created_at
           FROM merges WHERE keep_id = ANY($1) OR remove_id = ANY($1)
           ORDER BY 2`,
          [ids],
        ),
    });
  }
}
