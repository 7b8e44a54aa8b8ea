// The database's `fold()` takes microseconds, which is seconds for a million records. These conditions compare
// text without case or accents, and call it only for records that have passed cheaper tests.
import { fold } from '@kutuk/locale/text';
import { escapeLike, type SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Operator } from '../filter.js';

const LATIN = Array.from({ length: 0x180 }, (_, code) => String.fromCharCode(code));
const FOLDING_TO = new Map<string, string[]>();
for (const letter of LATIN.filter((character) => /\p{L}/u.test(character))) {
  FOLDING_TO.set(fold(letter), [...(FOLDING_TO.get(fold(letter)) ?? []), letter]);
}

/** The character in each case, and with each accent. */
function spellingsOf(character: string): string[] {
  const cases = [character, character.toLowerCase(), character.toUpperCase()];
  const all = new Set([...cases, ...(FOLDING_TO.get(fold(character)) ?? [])]);
  return [...all].filter((spelling) => [...spelling].length === 1);
}

/** A regular expression for every spelling of the text. */
function patternOf(text: string): string {
  const escape = (character: string): string => character.replace(/[\\\][^-]/, '\\$&');
  return [...text].map((character) => `[${spellingsOf(character).map(escape).join('')}]`).join('');
}

/** Compares text as it was typed. */
export function typedTextSql(column: string, operator: Operator, value: string, sql: SqlParameters): string {
  if (operator === 'contains') return `${column} ~ ${sql.add(patternOf(value))}`;
  const typed = `${sql.add(value)}::text`;
  const start = `left(${column}, length(${typed}))`;
  const fits = `length(${column}) ${operator === 'is' ? '=' : '>='} length(${typed})`;
  const startsAlike = `left(${column}, 1) = ANY(${sql.add(spellingsOf([...value][0]!))}::text[])`;
  return `${fits} AND (${start} = ${typed} OR (${startsAlike} AND fold(${start}) = fold(${typed})))`;
}

/** Compares a derived column with a value that has been made into such a key. */
export function keySql(column: string, operator: Operator, key: string, sql: SqlParameters): string {
  if (operator === 'is') return `${column} = ${sql.add(key)}`;
  return `${column} LIKE ${sql.add(`${operator === 'contains' ? '%' : ''}${escapeLike(key)}%`)}`;
}

/** Matches the records whose name has one folded word from each group, either whole or as the start of a word. */
export function nameWordsSql(
  groups: readonly (readonly string[])[],
  match: 'whole' | 'prefix',
  sql: SqlParameters,
  tenantId: string,
): string {
  if (groups.length === 0) return 'false';
  return `name_words(tenant_id, name_key) @@ ${sql.add(nameWordsQuery(groups, match, tenantId))}::tsquery`;
}

/** The `tsquery` of `nameWordsSql`. */
export function nameWordsQuery(
  groups: readonly (readonly string[])[],
  match: 'whole' | 'prefix',
  tenantId: string,
): string {
  // Folded words hold only letters and digits, so none can be read as query syntax.
  const term = (word: string): string => `'${tenantId.slice(-6)}${word}'${match === 'prefix' ? ':*' : ''}`;
  return groups.map((words) => `(${words.map(term).join(' | ')})`).join(' & ');
}
