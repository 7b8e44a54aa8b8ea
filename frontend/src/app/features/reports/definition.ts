import { Grouping } from '../../api/models/grouping';
import { Report } from '../../api/models/report';
import { CITIZEN_FIELDS, Filter } from '../../shared/register';

/** A report's query and view, without its name. */
export type Definition = Pick<Report, 'filter' | 'columns' | 'groupBy' | 'sort' | 'view'>;

export const COLUMNS: string[] = [...CITIZEN_FIELDS, 'age', 'createdAt', 'extra'];
export const WHOLE_RECORD: string[] = [...CITIZEN_FIELDS, 'extra'];

export const GROUPING_LABELS: Record<string, string> = {
  gender: 'fields.gender',
  ageGroup: 'reports.groupings.ageGroup',
  province: 'fields.province',
  district: 'fields.district',
  neighbourhood: 'fields.neighbourhood',
  status: 'fields.status',
  birthYear: 'reports.groupings.birthYear',
  birthDecade: 'reports.groupings.birthDecade',
  birthPlace: 'fields.birthPlace',
  occupation: 'fields.occupation',
  createdMonth: 'reports.groupings.createdMonth',
  givenName: 'fields.givenName',
  familyName: 'fields.familyName',
};
export const GROUPINGS = Object.keys(GROUPING_LABELS) as Grouping[];

export const BLANK: Definition = {
  filter: { all: [] },
  columns: ['givenName', 'familyName', 'birthDate', 'gender', 'district', 'neighbourhood', 'phone'],
  groupBy: [],
  sort: 'familyName',
  view: 'table',
};

export function definitionOf({ filter, columns, groupBy, sort, view }: Definition): Definition {
  return { filter, columns, groupBy, sort, view };
}

/** Checks only what is needed to render the chips safely. The server validates the rest. */
function isFilter(value: unknown): value is Filter {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  const { all, any, not, field, operator } = value as Record<string, unknown>;
  if ('field' in value) return typeof field === 'string' && typeof operator === 'string';
  const parts = all ?? any ?? [not];
  return Object.keys(value).length === 1 && Array.isArray(parts) && parts.every(isFilter);
}

export function linkedFilter(json = ''): Filter | null {
  try {
    const value: unknown = JSON.parse(json);
    return isFilter(value) ? value : null;
  } catch {
    return null;
  }
}

/** Builds a report from a link's query parameters, ignoring any that are invalid. */
export function linkedDefinition(filter: Filter | null, groupBy = '', columns = ''): Definition {
  const known = <Name extends string>(list: string, names: Name[]): Name[] =>
    [...new Set(list.split(','))].filter((name): name is Name => names.includes(name as Name));
  const [groupings, chosen] = [known(groupBy, GROUPINGS).slice(0, 2), known(columns, COLUMNS)];
  return {
    ...BLANK,
    filter: filter ?? BLANK.filter,
    columns: chosen.length > 0 ? chosen : BLANK.columns,
    groupBy: groupings,
    view: groupings.length > 0 ? 'chart' : 'table',
  };
}
