import { CITIZEN_FIELDS, FIELDS } from '../../catalogue/index.js';
import type { Suggestion } from './suggest-mapping.js';

/** Whether a table starts with the register's own headers in their order, as an export and the template do. */
export function hasExportLayout(headers: readonly string[]): boolean {
  return CITIZEN_FIELDS.every((field, column) =>
    Object.values(FIELDS[field].label).includes(headers[column] ?? ''),
  );
}

/** Any further column of an export is extra data, even if its header names a field. */
export function exportSuggestions(): Suggestion[] {
  return CITIZEN_FIELDS.map((field, column) => ({ field, column, confidence: 1 }));
}
