import { BUILT_IN, FIELDS, VALUE_LABELS } from '../catalogue/index.js';
import { ageOn, type Day, REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import type { Language } from '@kutuk/locale/language';
import type { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Column } from '../platform/tables/table.js';
import type { ReportColumn } from './report-definition.js';

export interface ListColumn extends Column {
  readonly selectSql: (sql: SqlParameters) => string;
  /** Turns a stored value, which is never null, into its cell. */
  readonly present?: (stored: never) => string | number | null;
}

interface Presentation {
  readonly language: Language;
  readonly on: Day;
  readonly showNationalId: (sealed: Buffer) => string;
  /** The kept columns that the report's residents have. */
  readonly extraNames: readonly string[];
}

const WIDTHS: Partial<Record<ReportColumn, number>> = {
  address: 40,
  email: 28,
  neighbourhood: 20,
  phone: 16,
};

export function listColumns(name: ReportColumn, presentation: Presentation): ListColumn[] {
  const { language, on } = presentation;
  if (name === 'extra') {
    return presentation.extraNames.map((header) => ({
      header,
      selectSql: (sql) => `extra ->> ${sql.add(header)}`,
    }));
  }
  const column = (select: string, more: Partial<ListColumn> = {}): ListColumn[] => [
    { header: labelOf(name)[language], width: WIDTHS[name], selectSql: () => select, ...more },
  ];
  switch (name) {
    case 'age':
      return column('birth_date', { present: (born: Day) => (born <= on ? ageOn(on, born) : null) });
    case 'createdAt':
      return column(`(created_at AT TIME ZONE '${REGISTER_TIME_ZONE}')::date`, { holdsDays: true });
    case 'birthDate':
      return column('birth_date', { holdsDays: true });
    case 'nationalId':
      return column(FIELDS.nationalId.column, { present: presentation.showNationalId });
    case 'gender':
    case 'status':
      return column(name, { present: (choice: keyof typeof VALUE_LABELS) => VALUE_LABELS[choice][language] });
    default:
      return column(FIELDS[name].column);
  }
}
