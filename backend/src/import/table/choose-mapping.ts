import { EXPORT_FIELDS, isOwnKey } from '../../catalogue/index.js';
import { type Combination, methodOf, withCombinations } from '../mapping/combination.js';
import { hasExportLayout } from '../mapping/export-layout.js';
import {
  filterMapping,
  identifiesPeople,
  type Mapping,
  ownEntries,
  withoutColumnsOf,
} from '../mapping/mapping.js';
import { suggestCombinations } from '../mapping/suggest-combinations.js';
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

/** The user's mapping and combinations or else the suggested ones, without the columns that new fields take. */
export function chooseMapping(
  table: SampledTable,
  overrides: Overrides,
  known: KnownFields,
): { mapping: Mapping; combinations: Combination[] } {
  const { extraColumns = [], newFields = [], turnedOff = [] } = overrides;
  const { columns, layout, isWhole } = table;
  const mapping = withoutColumnsOf(
    newFields,
    overrides.mapping ?? suggestedMapping(table, extraColumns, known),
  );
  const kept = [
    ...extraColumns,
    ...newFields.map(({ column }) => column),
    ...ownEntries(mapping).map(([, column]) => column),
  ];
  const builtIn = filterMapping(mapping, (key) => !isOwnKey(key));
  const suggested = (): Combination[] =>
    hasExportLayout(layout.headers)
      ? []
      : suggestCombinations(columns, builtIn, { kept, firstAdded: layout.width, isWhole });
  const combinations = (overrides.combinations ?? suggested()).filter(
    (one) => !turnedOff.includes(methodOf(one)),
  );
  return { mapping: withCombinations(mapping, combinations), combinations };
}
