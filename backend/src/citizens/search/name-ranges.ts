// The name vocabulary turns typed words into whole names, which are the keys of the two sort indexes. Matches are
// therefore counted and sorted in the indexes alone. Reading a common name's records would take ten times as long.
import type { SqlParameters } from '../../platform/database/sql-parameters.js';

/** The sort keys of names, each with the approximate number of records that have the name. */
type Names = Map<string, number>;

/** The register's given and family names in which some word starts with a typed one. */
export interface NamesWithWord {
  given: Names;
  family: Names;
}

/** The records with one of the `family` names, none of the `exceptFamily` ones, and one of the `given` names. */
export interface NameRange {
  family?: Names;
  exceptFamily?: Names;
  given?: Names;
}

function givenNamesWithAll([first, ...others]: NamesWithWord[]): Names | undefined {
  return first && new Map([...first.given].filter(([name]) => others.every(({ given }) => given.has(name))));
}

/** The records whose name has a word starting with each typed word, as ranges that do not overlap. */
export function nameRangesOf(words: NamesWithWord[]): NameRange[] {
  if (words.length === 0) return [];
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
