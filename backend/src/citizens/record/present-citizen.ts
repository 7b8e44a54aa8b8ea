import { maskLongNumbers } from '@kutuk/locale/mask-numbers';
import { maskNationalId } from '@kutuk/locale/national-id';
import {
  CITIZEN_FIELDS,
  fieldsInUse,
  isOwnKey,
  type OwnField,
  presentOwnValues,
  type RecordValues,
  type SensitiveValues,
  type UnreadableCells,
} from '../../catalogue/index.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { placeOfLine } from '../../platform/tables/source-line.js';
import type { CitizenDto } from './dto/citizen.dto.js';
import type { CitizenEntity } from './entities/citizen.entity.js';

/** The record's values, with the identity number in the clear. */
export function valuesOf(row: CitizenEntity, cipher: TenantCipher): RecordValues {
  const nationalId = row.nationalIdSealed && cipher.openText(row.nationalIdSealed);
  const entries = CITIZEN_FIELDS.map((field) => [field, field === 'nationalId' ? nationalId : row[field]]);
  const { extra, custom, householdId } = row;
  return { ...Object.fromEntries(entries), extra, custom, householdId } as RecordValues;
}

/** Masks an unreadable identity number, because it may hold most of a real one. */
export function maskUnreadable(cells: UnreadableCells | null): UnreadableCells {
  return cells?.nationalId ? { ...cells, nationalId: maskLongNumbers(cells.nationalId) } : (cells ?? {});
}

/** What the record holds for a retired or withheld field is left out. */
export function presentCitizen(
  row: CitizenEntity,
  cipher: TenantCipher,
  fields: readonly OwnField[],
  sensitive: SensitiveValues,
): CitizenDto {
  const shown = row.custom || row.unreadable ? fieldsInUse(fields) : [];
  const unreadable = Object.entries(maskUnreadable(row.unreadable)).filter(
    ([key]) => !isOwnKey(key) || shown.some((field) => field.key === key),
  );
  const values = valuesOf(row, cipher);
  return {
    id: row.id,
    ...values,
    nationalId: values.nationalId && maskNationalId(values.nationalId),
    extra: sensitive.visibleCells(values.extra) ?? {},
    custom: presentOwnValues(shown, row.custom),
    unreadable: Object.fromEntries(unreadable),
    source: row.sourceImportId
      ? { importId: row.sourceImportId, line: row.sourceLine && placeOfLine(row.sourceLine).line }
      : null,
    onLegalHold: row.legalHold !== null,
    version: row.version,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
    deletedAt: row.deletedAt,
  };
}
