import { maskLongNumbers } from '@kutuk/locale/mask-numbers';
import { maskNationalId } from '@kutuk/locale/national-id';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import {
  CITIZEN_FIELDS,
  type CitizenField,
  type CitizenValues,
  type UnreadableCells,
} from '../../catalogue/index.js';
import type { CitizenEntity } from './entities/citizen.entity.js';
import type { CitizenDto } from './dto/citizen.dto.js';

/** The record's values, with the identity number in the clear. */
export function valuesOf(row: CitizenEntity, cipher: TenantCipher): CitizenValues {
  const nationalId = row.nationalIdSealed && cipher.openText(row.nationalIdSealed);
  const entries = CITIZEN_FIELDS.map((field) => [field, field === 'nationalId' ? nationalId : row[field]]);
  return { ...Object.fromEntries(entries), extra: row.extra } as CitizenValues;
}

/** Masks an unreadable identity number, because it may hold most of a real one. */
export function maskUnreadable(cells: UnreadableCells | null): UnreadableCells {
  return cells?.nationalId ? { ...cells, nationalId: maskLongNumbers(cells.nationalId) } : (cells ?? {});
}

export function presentCitizen(row: CitizenEntity, cipher: TenantCipher): CitizenDto {
  const values = valuesOf(row, cipher);
  return {
    id: row.id,
    ...values,
    nationalId: values.nationalId && maskNationalId(values.nationalId),
    extra: values.extra ?? {},
    unreadable: maskUnreadable(row.unreadable),
    source: row.sourceImportId ? { importId: row.sourceImportId, line: row.sourceLine } : null,
    onLegalHold: row.legalHold !== null,
    version: row.version,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
    deletedAt: row.deletedAt,
  };
}

export interface FieldChange {
  /** A citizen's field, or `extra.` and a column's name. */
  field: CitizenField | `extra.${string}`;
  before: string | null;
  after: string | null;
}

/** The values that differ, with identity numbers masked. A missing side counts as empty. */
export function changesBetween(before: Partial<CitizenValues>, after: Partial<CitizenValues>): FieldChange[] {
  const [extraBefore, extraAfter] = [before, after].map(({ extra }) => new Map(Object.entries(extra ?? {})));
  const extraNames = new Set([...extraBefore!.keys(), ...extraAfter!.keys()]);
  const mask = (number: string | null): string | null => number && maskNationalId(number);
  return [
    ...CITIZEN_FIELDS.map((field): FieldChange => ({
      field,
      before: before[field] ?? null,
      after: after[field] ?? null,
    })),
    ...[...extraNames].map((name): FieldChange => ({
      field: `extra.${name}`,
      before: extraBefore!.get(name) ?? null,
      after: extraAfter!.get(name) ?? null,
    })),
  ]
    .filter((change) => change.before !== change.after)
    .map((change) =>
      change.field === 'nationalId'
        ? { ...change, before: mask(change.before), after: mask(change.after) }
        : change,
    );
}
