import { CITIZEN_FIELDS, fieldsIn, type Filter, type FilterField } from '../catalogue/index.js';
import type { Sort } from '../citizens/index.js';
import { type Grouping } from '../questions/index.js';

/** `extra` stands for every further column that imports have kept. */
export const REPORT_COLUMNS = [...CITIZEN_FIELDS, 'age', 'createdAt', 'extra'] as const;
export type ReportColumn = (typeof REPORT_COLUMNS)[number];

export const WHOLE_RECORD: ReportColumn[] = [...CITIZEN_FIELDS, 'extra'];

export const REPORT_VIEWS = ['table', 'chart'] as const;
export type ReportView = (typeof REPORT_VIEWS)[number];

export interface ReportDefinition {
  filter: Filter;
  columns: ReportColumn[];
  groupBy: Grouping[];
  sort: Sort;
  view: ReportView;
}

/** Takes the definition out of a request. A request with no columns gets the whole record. */
export function definitionOf({ filter, columns, groupBy, sort, view }: ReportDefinition): ReportDefinition {
  return { filter, columns: columns.length > 0 ? columns : WHOLE_RECORD, groupBy, sort, view };
}

const PERSONAL_FIELDS: readonly FilterField[] = [
  'name',
  'givenName',
  'familyName',
  'motherName',
  'fatherName',
  'externalId',
  'address',
  'phone',
  'email',
];

/** Whether the filter may hold a resident's name, record number or contact details. */
export function filtersByPersonalValue({ filter }: ReportDefinition): boolean {
  return fieldsIn(filter).some((field) => PERSONAL_FIELDS.includes(field));
}
