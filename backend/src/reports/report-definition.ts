import { allOf, EVERYONE, fieldsIn, type Filter, isOwnKey } from '../catalogue/index.js';
import {
  type GroupBy,
  groupingsOf,
  type Having,
  isSummary,
  type Measure,
  type OrderBy,
  type Query,
  WHOLE_RECORD,
} from '../query/index.js';

export const REPORT_VIEWS = ['table', 'chart'] as const;
export type ReportView = (typeof REPORT_VIEWS)[number];

/** What is stored of a report. One from the first release has no measures, order or limit. */
export interface ReportDefinition {
  filter: Filter;
  onePerHousehold?: boolean;
  /** They are kept, and not used, while the report has groupings or measures. */
  columns: string[];
  groupBy: (string | GroupBy)[];
  measures?: Measure[];
  /** Only the export of an assistant's answer has this. A saved report cannot. */
  having?: Having[];
  orderBy?: OrderBy[];
  limit?: number;
  /** The field by which residents are listed if there is no `orderBy`. */
  sort: string;
  view: ReportView;
}

/** Takes the definition out of a request. A request with no columns gets the whole record. */
export function definitionOf(request: ReportDefinition): ReportDefinition {
  const { filter, onePerHousehold, columns, measures, orderBy, limit, sort, view } = request;
  const groupBy = groupingsOf(request).map((one) => ((one.band ?? one.unit) ? one : one.field));
  return {
    filter,
    onePerHousehold,
    columns: columns.length > 0 ? columns : [...WHOLE_RECORD],
    groupBy,
    measures,
    having: request.having,
    orderBy,
    limit,
    sort,
    view,
  };
}

export function queryOf(definition: ReportDefinition): Query {
  const { sort, view: _view, ...query } = definitionOf(definition);
  return isSummary(query) || query.orderBy?.length ? query : { ...query, orderBy: [{ by: sort }] };
}

/** Changes the report's own filter and those of its measures. */
export function mapFilters(
  definition: ReportDefinition,
  change: (filter: Filter) => Filter,
): ReportDefinition {
  return {
    ...definition,
    filter: change(definition.filter),
    measures: definition.measures?.map((one) => (one.filter ? { ...one, filter: change(one.filter) } : one)),
  };
}

/** One filter that has the conditions of all of the report's filters, in the order of `mapFilters`. */
export function allFiltersOf({
  filter,
  measures = [],
}: Pick<ReportDefinition, 'filter' | 'measures'>): Filter {
  return allOf([filter, ...measures.map((measure) => measure.filter ?? EVERYONE)]);
}

const PERSONAL_FIELDS: readonly string[] = [
  'name',
  'givenName',
  'familyName',
  'motherName',
  'fatherName',
  'externalId',
  'address',
  'street',
  'phone',
  'email',
];

/** Whether a filter may hold a resident's name, record number, contact details or own values. */
export function filtersByPersonalValue(report: Pick<ReportDefinition, 'filter' | 'measures'>): boolean {
  return fieldsIn(allFiltersOf(report)).some((field) => PERSONAL_FIELDS.includes(field) || isOwnKey(field));
}
