import { Column } from 'typeorm';
import { CITIZEN_FIELDS, type CitizenField, type CitizenValues, FIELDS } from '../../../catalogue/index.js';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

/** The identity number is left out, because it is stored encrypted. */
type PlainValues = Pick<CitizenValues, Exclude<CitizenField, 'nationalId'>>;

/** A base class for the record's entity, with a column for each built-in field. */
export function WithFieldColumns(): new () => TenantScopedEntity & PlainValues {
  class FieldColumns extends TenantScopedEntity {}
  for (const field of CITIZEN_FIELDS.filter((field) => field !== 'nationalId')) {
    const type = field === 'birthDate' ? 'date' : 'text';
    Column(type, { name: FIELDS[field].column, nullable: field !== 'status' })(FieldColumns.prototype, field);
  }
  return FieldColumns as new () => TenantScopedEntity & PlainValues;
}
