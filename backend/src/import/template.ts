import { CITIZEN_FIELDS, FIELDS } from '../catalogue/index.js';
import type { Language } from '@kutuk/locale/language';
import type { Table } from '../platform/tables/table.js';

/** Headers that the import knows for sure. An example row would end up in somebody's register. */
export function templateTable(language: Language): Table {
  return {
    name: { tr: 'Sakin listesi şablonu', en: 'Resident list template' }[language],
    columns: CITIZEN_FIELDS.map((field) => ({
      header: FIELDS[field].label[language],
      holdsDays: field === 'birthDate',
      width: field === 'address' ? 40 : 18,
    })),
    rows: [],
  };
}
