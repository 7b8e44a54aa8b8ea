import { parseHome } from '@kutuk/locale/addresses/home';
import { streetKey } from '@kutuk/locale/addresses/street';
import { byValue, type Field, type FieldName, onlyGrouping, type SortKey } from './field.js';
import { alphabetical, neighbourhoodNameSql, textField } from './text-fields.js';

/** The keys of the streets that a filter's value may mean. A bare `Gül` is the street or the avenue of that name. */
function streetKeysOf(value: string): string[] {
  const named = parseHome(value).street;
  const streets = named
    ? [named]
    : ['Sk.', 'Cd.', 'Blv.'].map((kind) => parseHome(`${value} ${kind}`).street);
  // A group's own name must find the group, even if the parser would read it differently a second time.
  return [value, ...streets].flatMap((street) => (street ? streetKey(street) : []));
}

const BY_STREET: SortKey = { type: 'text', sql: () => 'street_key' };

/** A street is one place however it is spelt or abbreviated. */
export function streetField(name: FieldName): Field {
  const text = textField(name, 'street');
  return {
    ...text,
    matchSql: (operator, value, scope) => {
      const isStreet = `street_key = ANY(${scope.sql.add(streetKeysOf(value))}::text[])`;
      return operator === 'is' ? isStreet : `${isStreet} OR (${text.matchSql(operator, value, scope)})`;
    },
    identitySql: BY_STREET.sql,
    sort: BY_STREET,
    grouping: onlyGrouping(
      byValue(name.key, {
        type: 'text',
        kind: 'typedNames',
        keySql: () => 'street',
        sharedKeySql: BY_STREET.sql,
      }),
    ),
  };
}

/** Padding puts block 9 before block 10, and `20/9` before `20/10`. */
const padded = (column: string): SortKey => ({ type: 'text', sql: () => `lpad(${column}, 12)` });

/** Sorts `114/B` and `37-39` by their first number. A flat such as `Z1` has none, and follows the others. */
const byNumber = (column: string): SortKey[] => [
  {
    type: 'number',
    sql: () =>
      `CASE WHEN ${column} < 'A' THEN split_part(split_part(${column}, '/', 1), '-', 1)::numeric END`,
  },
  padded(column),
];

/** The order in which someone on foot reaches the homes. The blocks of an estate lie behind its door. */
export const WALKING_ORDER: SortKey = {
  ...alphabetical((scope) =>
    neighbourhoodNameSql('coalesce(neighbourhood_key, address_neighbourhood_key)', scope),
  ),
  ties: [BY_STREET, ...byNumber('door'), padded('block'), ...byNumber('flat')],
};
