import { dayOf, partsOf } from '@kutuk/locale/calendar';
import { isStandInNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import { wellFormedStrings } from '@kutuk/locale/text';
import { Injectable } from '@nestjs/common';
import { derivedColumns, nameWords, nameWordsQuery } from '../../catalogue/index.js';
import { NO_VALUES } from '../../citizens/index.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { MatchValues } from '../matching/record-table.js';

/** A thorough search also finds a name with a typo after its first letters, at several times the cost. */
export type Depth = 'thorough' | 'quick';

const MAX_KEPT: Record<Depth, number> = { thorough: 25, quick: 10 };
/** This bounds the cost of a value that a large part of the register shares. */
const MAX_READ = 5000;
const MAX_HOUSEMATES = 4;
const PREFIX_LENGTH = 4;
const FRAGMENT_LENGTH = 3;

const SOUGHT_COLUMNS = `place int, hash bytea, is_valid boolean, phone text, day date, swapped_day date, names tsquery,
  fragments text[], father_name text, mother_name text, district text, address text`;
const SAME_COLUMNS = ['father_name', 'mother_name', 'district', 'address'];

const points = (conditions: string[]): string =>
  conditions.map((condition) => `((${condition}) IS TRUE)::int`).join(' + ');
const SHARED_FRAGMENTS = points([1, 2, 3, 4].map((at) => `strpos(c.name_key, s.fragments[${at}]) > 0`));
/** A rough and cheap measure, which only chooses whom the matcher sees. */
const LIKENESS = `${SHARED_FRAGMENTS} + ${points([
  ...SAME_COLUMNS.map((column) => `c.${column} = s.${column}`),
  'c.birth_date = s.day',
  'abs(c.birth_date - s.day) < 366',
  'coalesce(abs(c.birth_date - s.day), 0) < 1200',
  `date_part('day', c.birth_date) = date_part('day', s.day)`,
])}`;

/** `indexed` is answered by an index, and `worthComparing` thins out what it finds. */
const searchSql = (indexed: string, worthComparing = 'true'): string => `(
  SELECT id FROM (
    SELECT id, name_key, birth_date, national_id_valid, ${SAME_COLUMNS.join(', ')}
    FROM live_citizens WHERE ${indexed} LIMIT ${MAX_READ}
  ) c WHERE ${worthComparing} ORDER BY ${LIKENESS} DESC, id LIMIT $2)`;

const ALIKE_IN_NAMES = `s.fragments[1] IS NULL OR c.name_key = '' OR
  ${SHARED_FRAGMENTS} + ${points(['c.father_name = s.father_name', 'c.address = s.address'])} >= 2`;
const SEARCHES = [
  searchSql('national_id_hash = s.hash'),
  searchSql('phone = s.phone'),
  searchSql(`coalesce(birth_date, 'infinity') = s.day`, ALIKE_IN_NAMES),
  searchSql(`coalesce(birth_date, 'infinity') = s.swapped_day`, ALIKE_IN_NAMES),
  // A namesake with a valid number is either found by that number, or is someone else.
  searchSql(
    'name_words(tenant_id, name_key) @@ s.names',
    '(s.is_valid AND c.national_id_valid AND c.address IS DISTINCT FROM s.address) IS NOT TRUE',
  ),
];

/** One typo leaves either the start or the end of a name as it was. */
const fragmentsOf = (...names: string[][]): string[] =>
  names.flatMap(([word]) =>
    word ? [[...word].slice(0, FRAGMENT_LENGTH).join(''), [...word].slice(-FRAGMENT_LENGTH).join('')] : [],
  );

function idsByPlace(rows: readonly { place: number; id: string }[], places: number): string[][] {
  const ids = Array.from({ length: places }, (): string[] => []);
  for (const { place, id } of rows) ids[place]!.push(id);
  return ids;
}

function searchTerms(values: MatchValues, depth: Depth, tenantId: string, cipher: TenantCipher): object {
  const { nationalId, birthDate } = values;
  const given = nameWords(values.givenName ?? '').filter((word) => word.length > 1);
  const family = nameWords(values.familyName ?? '');
  const prefixes = (words: string[]): string[] =>
    words.map((word) => [...word].slice(0, PREFIX_LENGTH).join(''));
  const names =
    depth === 'thorough'
      ? nameWordsQuery([prefixes(given), prefixes(family)], 'prefix', tenantId)
      : nameWordsQuery([given, family], 'whole', tenantId);
  const [year, month, day] = birthDate ? partsOf(birthDate) : [];
  // Thousands of unrelated records may hold one stand-in.
  const number = nationalId && !isStandInNationalId(nationalId) ? nationalId : null;
  return {
    hash: number && `\\x${cipher.lookupHash(number).toString('hex')}`,
    is_valid: number !== null && isValidNationalId(number),
    phone: values.phone,
    day: birthDate,
    swapped_day: year && month && day && day !== month ? dayOf(year, day, month) : null,
    names: given.length > 0 && family.length > 0 ? names : null,
    fragments: fragmentsOf(given, family),
    father_name: values.fatherName,
    mother_name: values.motherName,
    district: values.district,
    address: values.address,
  };
}

@Injectable()
export class CandidatesRepository {
  /** For each person, the ids of the records worth comparing. One statement finds them through the register's indexes. */
  async search(
    tx: Transaction,
    people: readonly MatchValues[],
    depth: Depth,
    cipher: TenantCipher,
  ): Promise<string[][]> {
    const sought = people.map((values, place) => ({
      place,
      ...searchTerms(values, depth, tx.tenantId, cipher),
    }));
    const rows = await tx.query<{ place: number; id: string }>(
      `SELECT s.place, found.id
       FROM json_to_recordset($1) AS s (${SOUGHT_COLUMNS}), LATERAL (${SEARCHES.join(' UNION ')}) found`,
      [JSON.stringify(sought, wellFormedStrings), MAX_KEPT[depth]],
    );
    return idsByPlace(rows, people.length);
  }

  /**
   * For each person, the records behind the same door that have part of their name. It finds those whose name and
   * birth date both have a slip. Addresses have no index, so this reads the register once for all of the people.
   */
  async atSameAddress(tx: Transaction, people: readonly MatchValues[]): Promise<string[][]> {
    const sought = people.flatMap((values, place) => {
      const { streetKey, door, flat } = derivedColumns({ ...NO_VALUES, ...values });
      const fragments = fragmentsOf(nameWords(values.givenName ?? ''), nameWords(values.familyName ?? ''));
      return streetKey && door ? [{ place, street_key: streetKey, door, flat, fragments }] : [];
    });
    if (sought.length === 0) return [];
    const rows = await tx.query<{ place: number; id: string }>(
      `SELECT place, id FROM (
         SELECT s.place, c.id, row_number() OVER (PARTITION BY s.place ORDER BY ${SHARED_FRAGMENTS} DESC, c.id) AS rank
         FROM json_to_recordset($1) AS s (place int, street_key text, door text, flat text, fragments text[])
         JOIN live_citizens c ON c.street_key = s.street_key AND c.door = s.door
         WHERE c.tenant_id = $3 AND (c.flat <> s.flat) IS NOT TRUE AND ${SHARED_FRAGMENTS} > 0
       ) ranked WHERE rank <= $2`,
      [JSON.stringify(sought, wellFormedStrings), MAX_HOUSEMATES, tx.tenantId],
    );
    return idsByPlace(rows, people.length);
  }
}
