import { Injectable } from '@nestjs/common';
import { PersonalDataService } from '../citizens/index.js';
import type { Localized } from '@kutuk/locale/language';

const HEADINGS = { what: { tr: 'İşlem', en: 'What' }, when: { tr: 'Tarih', en: 'When' } };
const KINDS = {
  suspected: {
    tr: 'Olası mükerrer kayıt olarak inceleme bekliyor',
    en: 'Waiting for review as a possible duplicate',
  },
  dismissed: {
    tr: 'Benzer bir kayıttan farklı kişi olduğuna karar verildi',
    en: 'Found to be another person than a similar record',
  },
  merged: { tr: 'Mükerrer kayıtla birleştirildi', en: 'Merged with a duplicate' },
  undone: { tr: 'Birleştirildi, sonra geri alındı', en: 'Merged, and later undone' },
} satisfies Record<string, Localized>;

/**
 * Tells a resident what was thought and decided about their records. The tables hold ids and no values,
 * and the database empties them of a record when it is erased.
 */
@Injectable()
export class DuplicateHolderService {
  constructor(personalData: PersonalDataService) {
    personalData.register({
      name: 'duplicates',
      title: { tr: 'Mükerrer kayıt işlemleri', en: 'Duplicate handling' },
      async describe(tx, { ids }) {
        const rows = await tx.query<{ kind: keyof typeof KINDS; at: Date | null }>(
          `SELECT 'suspected' AS kind, NULL::timestamptz AS at
           FROM duplicate_pairs WHERE a_id = ANY($1) OR b_id = ANY($1)
           UNION ALL
           SELECT 'dismissed', created_at
           FROM duplicate_dismissals WHERE (a_id = ANY($1) OR b_id = ANY($1)) AND merge_id IS NULL
           UNION ALL
           SELECT CASE WHEN undone_at IS NULL THEN 'merged' ELSE 'undone' END, created_at
           FROM merges WHERE keep_id = ANY($1) OR remove_id = ANY($1)
           ORDER BY at`,
          [ids],
        );
        return rows.map(({ kind, at }) => ({
          [HEADINGS.what[tx.language]]: KINDS[kind][tx.language],
          [HEADINGS.when[tx.language]]: at,
        }));
      },
    });
  }
}
