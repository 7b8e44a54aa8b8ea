import type { Language } from '@kutuk/locale/language';
import { CITIZEN_FIELDS, FIELDS } from '../catalogue/index.js';
import type { Table } from '../platform/tables/table.js';
import { TEMPLATE_NAME } from './import.messages.js';

/** An empty table with the import's own headers. It has no example row, which users would import by mistake. */
export function templateTable(language: Language): Table {
  return {
    name: TEMPLATE_NAME[language],
    columns: CITIZEN_FIELDS.map((field) => ({
      header: FIELDS[field].label[language],
      holdsDays: field === 'birthDate',
      width: field === 'address' ? 40 : 18,
    })),
    rows: [],
  };
}
