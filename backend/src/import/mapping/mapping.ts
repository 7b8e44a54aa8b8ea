import type { Localized } from '@kutuk/locale/language';
import { CITIZEN_FIELDS, isOwnKey } from '../../catalogue/index.js';
import { missingColumn, NO_IDENTIFYING_COLUMN } from '../table/table.messages.js';

export const IMPORT_FIELDS = [...CITIZEN_FIELDS, 'fullName', 'household'] as const;
export type ImportField = (typeof IMPORT_FIELDS)[number];

type OwnKey = `own_${string}`;

/** The column of each built-in or own field, from 0. */
export type Mapping = Partial<Record<ImportField, number>> & Record<OwnKey, number>;

export const ownEntries = (mapping: Mapping): [key: string, column: number][] =>
  Object.entries(mapping).filter(([key]) => isOwnKey(key));

export function filterMapping(mapping: Mapping, isKept: (key: string, column: number) => boolean): Mapping {
  return Object.fromEntries(Object.entries(mapping).filter(([key, column]) => isKept(key, column)));
}

/** The mapping without the columns that new fields take. */
export const withoutColumnsOf = (newFields: readonly { column: number }[], mapping: Mapping): Mapping =>
  filterMapping(mapping, (_, mapped) => !newFields.some(({ column }) => column === mapped));

/** Below this confidence a column is worth a second look, by a person or a model. */
export const SURE_CONFIDENCE = 0.8;

export function identifiesPeople({ nationalId, givenName, familyName, fullName }: Mapping): boolean {
  return (nationalId ?? givenName ?? familyName ?? fullName) !== undefined;
}

/** Why a table of this many columns cannot be imported with the mapping, or null when it can. */
export function mappingFault(mapping: Mapping, columnCount: number): Localized | null {
  const missing = Object.values(mapping).find((column) => column >= columnCount);
  if (missing !== undefined) return missingColumn(missing);
  return identifiesPeople(mapping) ? null : NO_IDENTIFYING_COLUMN;
}

/** The fields that a household's members share, which is why their cells get merged or a ditto mark. */
export const SHARED_FIELDS: readonly ImportField[] = [
  'household',
  'familyName',
  'province',
  'district',
  'neighbourhood',
  'address',
];

export interface Suggestion {
  field: ImportField;
  column: number;
  confidence: number;
}
