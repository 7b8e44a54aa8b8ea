import { z } from 'zod';
import { CITIZEN_FIELDS } from '../../catalogue/index.js';
import type { Localized } from '@kutuk/locale/language';
import { LIMITS } from '../readers/limits.js';

export const IMPORT_FIELDS = [...CITIZEN_FIELDS, 'fullName'] as const;
export type ImportField = (typeof IMPORT_FIELDS)[number];

/** The column of each field, from 0. */
export type Mapping = Partial<Record<ImportField, number>>;

export const columnIndexSchema = z
  .int()
  .min(0)
  .max(LIMITS.columns - 1);
export const mappingSchema = z.partialRecord(z.enum(IMPORT_FIELDS), columnIndexSchema);

/** Below this confidence a column is worth a second look, by a person or a model. */
export const SURE_CONFIDENCE = 0.8;

export function identifiesPeople({ nationalId, givenName, familyName, fullName }: Mapping): boolean {
  return (nationalId ?? givenName ?? familyName ?? fullName) !== undefined;
}

/** Why a table of this many columns cannot be imported with the mapping, or null when it can. */
export function mappingFault(mapping: Mapping, columnCount: number): Localized | null {
  const missing = Object.values(mapping).find((column) => column >= columnCount);
  if (missing !== undefined) {
    return { tr: `Tabloda ${missing + 1}. sütun yok.`, en: `The table has no column ${missing + 1}.` };
  }
  if (identifiesPeople(mapping)) return null;
  return {
    tr: 'Ad, soyad ya da kimlik numarasının hangi sütunda olduğunu seçin.',
    en: 'Choose the column that holds the name or the identity number.',
  };
}
