import { isId } from '../../platform/ids.js';
import { hasHouseholdSizeSql, householdSizeSql } from '../household-sql.js';
import { type Field, type FieldName, PRESENCE } from './field.js';
import { numberField, signOf } from './number-fields.js';

const column = (): string => 'household_id';

export function householdIdField(name: FieldName): Field {
  return {
    ...name,
    type: 'text',
    operators: ['is', ...PRESENCE],
    accepts: isId,
    matchSql: (_, value, { sql }) => `household_id = ${sql.add(value)}`,
    presenceSql: column,
    valueSql: column,
    identitySql: column,
    sort: { type: 'text', sql: () => 'household_id::text COLLATE "C"' },
  };
}

export function householdSizeField(name: FieldName): Field {
  return {
    ...numberField(name, householdSizeSql, { isWhole: true }),
    presenceSql: column,
    matchSql: (operator, value, scope) =>
      hasHouseholdSizeSql(`${signOf(operator)} ${scope.sql.add(value)}::numeric`, scope),
  };
}
