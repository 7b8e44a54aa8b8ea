import { ImportInference } from '../../../api/models/import-inference';
import { ImportOptions } from '../../../api/models/import-options';

/** What each inference decides: which columns the table has, what its cells hold, or how columns are combined. */
const DECIDES: Record<ImportInference, 'columns' | 'cells' | 'combination'> = {
  sheets_joined: 'columns',
  two_header_rows: 'columns',
  wide_header: 'columns',
  child_columns: 'columns',
  group_headings: 'columns',
  second_list: 'columns',
  side_by_side: 'columns',
  merged_cells: 'cells',
  hidden_rows: 'cells',
  column_numbers: 'cells',
  ditto_marks: 'cells',
  capital_family_names: 'cells',
  date_joined: 'combination',
  names_joined: 'combination',
  address_joined: 'combination',
  first_filled: 'combination',
  gender_ticks: 'combination',
  death_date: 'combination',
  column_split: 'combination',
};

export const INFERENCES = Object.keys(DECIDES) as ImportInference[];

export const isCombining = (code: ImportInference): boolean => DECIDES[code] === 'combination';

/** The options without the choices that name columns, which are then detected afresh. */
export function withoutColumnChoices(options: ImportOptions): ImportOptions {
  const { mapping, combinations, extraColumns, newFields, ...kept } = options;
  return kept;
}

export function withInference(options: ImportOptions, code: ImportInference, isOn: boolean): ImportOptions {
  const others = (options.turnedOff ?? []).filter((one) => one !== code);
  const changed = { ...options, turnedOff: isOn ? others : [...others, code] };
  if (DECIDES[code] === 'columns') return withoutColumnChoices(changed);
  if (code !== 'column_split' || isOn || !options.mapping) return changed;
  // A column that is no longer split keeps one of its fields, or each of them would get the whole cell.
  const entries = Object.entries(options.mapping);
  const first = entries.filter(([, column], at) => entries.findIndex((one) => one[1] === column) === at);
  return { ...changed, mapping: Object.fromEntries(first) };
}
