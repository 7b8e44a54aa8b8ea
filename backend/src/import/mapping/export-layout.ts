import { BUILT_IN, CITIZEN_FIELDS, EXPORT_FIELDS } from '../../catalogue/index.js';
import type { ColumnProfile } from './column-profile.js';
import { suggestHousehold } from './household-column.js';
import type { Suggestion } from './mapping.js';

const LATER_FIELDS = CITIZEN_FIELDS.filter((field) => !EXPORT_FIELDS.includes(field));

const isLabelOf = (key: string, header = ''): boolean =>
  Object.values(BUILT_IN.labelOf(key)).includes(header);

/** Whether a table starts with the register's own headers in their order, as an export and the template do. */
export function hasExportLayout(headers: readonly string[]): boolean {
  return EXPORT_FIELDS.every((field, column) => isLabelOf(field, headers[column]));
}

/** The columns after an export's first ones that hold the register's built-in values, and not its extra data. */
export function laterBuiltInColumns(headers: readonly string[]): number[] {
  const keys = [...LATER_FIELDS, 'householdId', 'householdSize'];
  return [...headers.keys()].filter((column) => keys.some((key) => isLabelOf(key, headers[column])));
}

/** Any other column of an export is extra data, even if its header names a field. */
export function exportSuggestions(columns: ColumnProfile[]): Suggestion[] {
  const later = LATER_FIELDS.flatMap((field) => {
    const column = columns.findIndex(({ header }) => isLabelOf(field, header));
    return column < 0 ? [] : [{ field, column, confidence: 1 }];
  });
  // An export's "Hane No" was kept from several files, whose numbers clash. One that is added to the template is sound.
  // Every row of an export has a status, which people who fill in the template seldom give.
  const isExported = columns[EXPORT_FIELDS.indexOf('status')]!.cells.every(Boolean);
  return [
    ...EXPORT_FIELDS.map((field, column) => ({ field, column, confidence: 1 })),
    ...later,
    ...suggestHousehold(columns.filter(({ header }) => !isExported || isLabelOf('householdId', header))),
  ];
}
