import { EXPORT_FIELDS } from '../../catalogue/index.js';
import { hasExportLayout } from '../mapping/export-layout.js';
import { filterMapping, identifiesPeople, type Mapping, withoutColumnsOf } from '../mapping/mapping.js';
import { matchOwnHeaders } from '../own-fields/match-headers.js';
import type { KnownFields } from '../own-fields/own-columns.js';
import type { Overrides } from './analysis.js';
import { mappingOf, type SampledTable } from './sample-table.js';

/** An own field's header says more than a guess at a built-in field, but never takes the name or the number. */
function suggestedMapping(
  { columns, suggestions }: SampledTable,
  extraColumns: number[],
  known: KnownFields,
): Mapping {
  const headers = columns.map(({ header }) => header);
  const firstOpen = hasExportLayout(headers) ? EXPORT_FIELDS.length : 0;
  const identifying = suggestions
    .filter((one) => identifiesPeople(mappingOf([one])))
    .map(({ column }) => column);
  const open = [...headers.keys()].filter(
    (column) => column >= firstOpen && !identifying.includes(column) && !extraColumns.includes(column),
  );
  const own = matchOwnHeaders(headers, open, known);
  return {
    ...filterMapping(mappingOf(suggestions), (_, column) => !Object.values(own).includes(column)),
    ...own,
  };
}

/** The user's mapping or else the suggested one, without the columns that new fields take. */
export function chooseMapping(table: SampledTable, overrides: Overrides, known: KnownFields): Mapping {
  const { mapping, extraColumns = [], newFields = [] } = overrides;
  return withoutColumnsOf(newFields, mapping ?? suggestedMapping(table, extraColumns, known));
}
