// The vocabulary turns typed words into whole names, and those are the keys of the two sort indexes. So matches
// are counted and sorted in the indexes alone, where reading a common name's records takes ten times as long.
import type { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';

/** Sort keys, each with about the number of records that bear the name. */
type Names = Map<string, number>;

/** The register's given and family names in which some word starts with a typed one. */
interface NamesWithWord {
  given: Names;
  family: Names;
}

/** The records with one of the `family` names, none of the `exceptFamily` ones, and one of the `given` names. */
interface NameRange {
  family?: Names;
  exceptFamily?: Names;
  given?: Names;
}

async function namesWith(tx: Transaction, words: readonly string[]): Promise<NamesWithWord[]> {
  const rows = await tx.query<Record<keyof NamesWithWord, [string, number][] | null>>(
    `SELECT json_agg(name) FILTER (WHERE subkey LIKE 'g%') AS given,
       json_agg(name) FILTER (WHERE subkey LIKE 'f%') AS family
     FROM unnest($1::text[], $2::text[]) words (word, past_word) LEFT JOIN LATERAL (
       SELECT subkey, json_build_array(substr(subkey, 2), sum(n)) AS name FROM register_tallies
       WHERE dimension = 'name' AND key >= word AND key < past_word GROUP BY subkey
     ) names ON true GROUP BY word`,
    // Under row-level security, the index would not be used for a bound that SQL computes.
    [words, words.map((word) => `${word}\u{10ffff}`)],
  );
  return rows.map(({ given, family }) => ({ given: new Map(given), family: new Map(family) }));
}

function givenNamesWithAll([first, ...others]: NamesWithWord[]): Names | undefined {
  return first && new Map([...first.given].filter(([name]) => others.every(({ given }) => given.has(name))));
}

/** The records in whose name each of the words starts a word, as ranges that do not overlap. */
export async function findNameRanges(tx: Transaction, typed: readonly string[]): Promise<NameRange[]> {
  if (typed.length === 0) return [];
  const words = await namesWith(tx, [...new Set(typed)]);
  const families: Names = new Map(words.flatMap(({ family }) => [...family]));

  // A family name accounts for some of the words, and the given name must hold the rest.
  const byWordsHeld = new Map<string, NameRange>();
  for (const [name, records] of families) {
    const held = words.map(({ family }) => family.has(name));
    const range = byWordsHeld.get(held.join()) ?? {
      family: new Map(),
      given: givenNamesWithAll(words.filter((_, index) => !held[index])),
    };
    range.family!.set(name, records);
    byWordsHeld.set(held.join(), range);
  }
  const byGivenNameAlone = { exceptFamily: families, given: givenNamesWithAll(words) };
  return [...byWordsHeld.values(), byGivenNameAlone].filter(({ given }) => given?.size !== 0);
}

function recordsOf(names: Names | undefined): number {
  return names ? [...names.values()].reduce((sum, records) => sum + records, 0) : Infinity;
}

/**
 * The rarer of the two names leads the index scan, and the other only filters it. The planner is shown neither
 * list: it takes milliseconds to weigh hundreds of names, and then often picks the wrong index.
 */
export function nameRangeSql({ family, exceptFamily, given }: NameRange, sql: SqlParameters): string {
  const list = (names: Names): string => `SELECT unnest(${sql.add([...names.keys()])}::text[])`;
  const condition = (column: string, names: Names, leads: boolean): string =>
    leads ? `${column} = ANY(ARRAY(${list(names)}))` : `(${column} IN (${list(names)})) IS TRUE`;
  const familyLeads = recordsOf(family) <= recordsOf(given);
  const conditions = [
    family && condition('family_sort', family, familyLeads),
    given && condition('given_sort', given, !familyLeads),
    exceptFamily && `family_sort NOT IN (${list(exceptFamily)})`,
  ];
  return conditions.filter(Boolean).join(' AND ');
}
