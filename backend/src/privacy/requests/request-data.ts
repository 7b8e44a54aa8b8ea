import { In } from 'typeorm';
import type { PersonalDataHolder } from '../../citizens/index.js';
import type { Localized } from '@kutuk/locale/language';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import { RequestEntity } from './request.entity.js';

const WORDS = {
  receivedOn: { tr: 'Başvuru tarihi', en: 'Received' },
  kind: { tr: 'Konu', en: 'Kind' },
  description: { tr: 'Açıklama', en: 'Description' },
  outcome: { tr: 'Sonuç', en: 'Outcome' },
  reasons: { tr: 'Gerekçe', en: 'Reasons' },
  access: { tr: 'Erişim', en: 'Access' },
  correction: { tr: 'Düzeltme', en: 'Correction' },
  erasure: { tr: 'Silme', en: 'Erasure' },
  objection: { tr: 'İtiraz', en: 'Objection' },
  other: { tr: 'Diğer', en: 'Other' },
  fulfilled: { tr: 'Yerine getirildi', en: 'Fulfilled' },
  partly: { tr: 'Kısmen yerine getirildi', en: 'Partly fulfilled' },
  refused: { tr: 'Reddedildi', en: 'Refused' },
} satisfies Record<string, Localized>;

export const REQUEST_DATA: PersonalDataHolder = {
  name: 'requests',
  title: { tr: 'Başvurular', en: 'Requests' },

  async describe(tx, person) {
    const say = (word: keyof typeof WORDS): string => WORDS[word][tx.language];
    const requests = await tx
      .repository(RequestEntity)
      .find({ where: { citizenId: In([...person.ids]) }, order: { id: 'ASC' } });
    return requests.map(({ receivedOn, kind, description, outcome, reasons }) => ({
      [say('receivedOn')]: receivedOn,
      [say('kind')]: say(kind),
      [say('description')]: description,
      [say('outcome')]: outcome && say(outcome),
      [say('reasons')]: reasons,
    }));
  },

  /** The dates and the outcome stay, as proof that the request was answered. */
  async erase(tx, person) {
    await tx.query(
      `UPDATE privacy_requests SET outcome = 'fulfilled', closed_at = now()
       WHERE citizen_id = ANY($1) AND kind = 'erasure' AND closed_at IS NULL`,
      [person.ids],
    );
    const sql = new SqlParameters();
    return tx.execute(
      `UPDATE privacy_requests SET applicant = NULL, description = NULL, reasons = NULL
       WHERE citizen_id = ANY(${sql.add(person.ids)})
         OR citizen_id IS NULL AND ${person.mentionSql(`concat_ws(' ', applicant, description, reasons)`, sql)}`,
      sql.values,
    );
  },
};
