import { dayOf, partsOf } from '@kutuk/locale/calendar';
import { isStandInNationalId } from '@kutuk/locale/national-id';
import { Injectable } from '@nestjs/common';
import { type CitizenValues, nameWords, nameWordsSql } from '../../catalogue/index.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';

const MAX_PER_SEARCH = 25;
/** Names are looked up by this many first letters, so that a name with a later typo is still found. */
const PREFIX_LENGTH = 4;

@Injectable()
export class CandidatesRepository {
  /** The ids of the records worth comparing with one person, found through the register's indexes. */
  async search(tx: Transaction, values: CitizenValues, cipher: TenantCipher): Promise<string[]> {
    const { nationalId, phone, birthDate } = values;
    const given = nameWords(values.givenName ?? '').filter((word) => word.length > 1);
    const family = nameWords(values.familyName ?? '');
    const sql = new SqlParameters();
    const conditions: string[] = [];
    // Thousands of unrelated records may hold one stand-in.
    if (nationalId && !isStandInNationalId(nationalId)) {
      conditions.push(`national_id_hash = ${sql.add(cipher.lookupHash(nationalId))}`);
    }
    if (phone) conditions.push(`phone = ${sql.add(phone)}`);
    if (birthDate) {
      const [year, month, day] = partsOf(birthDate);
      const days = [birthDate, dayOf(year, day, month) ?? birthDate];
      conditions.push(`coalesce(birth_date, 'infinity') = ANY(${sql.add(days)}::date[])`);
    }
    if (given.length > 0 && family.length > 0) {
      const prefixes = [given, family].map((words) =>
        words.map((word) => [...word].slice(0, PREFIX_LENGTH).join('')),
      );
      conditions.push(nameWordsSql(prefixes, 'prefix', sql, tx.tenantId));
    }
    if (conditions.length === 0) return [];
    const differs = (column: string, value: string | null): string =>
      `coalesce((fold(${column}) <> fold(${sql.add(value)}))::int * 2, 1)`;
    const distance = `
      2 * (SELECT count(*) FROM unnest(${sql.add([...given, ...family])}::text[]) word WHERE strpos(name_key, word) = 0)
      + coalesce(least(abs(birth_date - ${sql.add(birthDate)}::date) / 400, 3), 1)
      + ${differs('father_name', values.fatherName)} + ${differs('district', values.district)}`;
    const searches = conditions.map(
      (condition) =>
        `(SELECT id FROM live_citizens WHERE ${condition} ORDER BY ${distance}, id LIMIT ${MAX_PER_SEARCH})`,
    );
    return (await tx.query<{ id: string }>(searches.join(' UNION '), sql.values)).map(({ id }) => id);
  }
}
