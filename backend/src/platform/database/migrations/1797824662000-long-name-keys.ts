import { SqlMigration } from '../migration.js';

const SORT_CODES = '0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ}~';
const SORT_LETTERS = ' 0123456789abccdefgghiijklmnoopqrsstuuvwxyz';

const nameKey = (given: string, family: string): string =>
  `trim(regexp_replace(translate(${given} || '0' || ${family}, '${SORT_CODES}', '${SORT_LETTERS}'), ' +', ' ', 'g'))`;

/** `name_key` was cut at 16 words of 60 letters, so it can differ only where a sort key has over 32 characters. */
const differs = (key: string, given: string, family: string): string =>
  `greatest(length(${given}), length(${family})) > 32 AND ${key} <> ${nameKey(given, family)}`;

const [KEY, GIVEN, FAMILY] = [
  `(snapshot ->> 'name_key')`,
  `(snapshot ->> 'given_sort')`,
  `(snapshot ->> 'family_sort')`,
];

/** Gives very long names the words of their sort keys, also in the earlier versions that an undo restores. */
export class LongNameKeys1797824662000 extends SqlMigration {
  protected readonly sql = `
    UPDATE citizens SET name_key = ${nameKey('given_sort', 'family_sort')}
    WHERE ${differs('name_key', 'given_sort', 'family_sort')};

    UPDATE citizen_versions SET snapshot = snapshot || jsonb_build_object('name_key', ${nameKey(GIVEN, FAMILY)})
    WHERE ${differs(KEY, GIVEN, FAMILY)};
  `;
}
