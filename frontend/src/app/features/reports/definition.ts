import { GroupBy } from '../../api/models/group-by';
import { Measure } from '../../api/models/measure';
import { OrderBy } from '../../api/models/order-by';
import { Report } from '../../api/models/report';
import { Filter } from '../../shared/register';

/** A report's query and view, without its name. */
export interface Definition {
  filter: Filter;
  onePerHousehold?: boolean;
  /** None means the whole record. */
  columns: string[];
  groupBy: GroupBy[];
  measures: Measure[];
  orderBy: OrderBy[];
  limit?: number;
  view: Report['view'];
}

/** In a link, this stands for all columns. */
export const ALL_COLUMNS = '*';

const BLANK: Definition = {
  filter: { all: [] },
  columns: ['givenName', 'familyName', 'birthDate', 'gender', 'district', 'neighbourhood', 'phone'],
  groupBy: [],
  measures: [],
  orderBy: [],
  view: 'table',
};

/** A summary counts or measures the residents, and any other report lists them. */
export function isSummary({ groupBy, measures }: Definition): boolean {
  return groupBy.length + measures.length > 0;
}

/** Groupings with no measure are counted. */
export function measuresOf({ groupBy, measures }: Definition): Measure[] {
  return measures.length === 0 && groupBy.length > 0 ? [{ fn: 'count' }] : measures;
}

export function definitionOf(report: Report): Definition {
  const {
    filter,
    onePerHousehold,
    columns,
    groupings: groupBy,
    measures,
    orderBy,
    limit,
    sort,
    view,
  } = report;
  const definition = { filter, onePerHousehold, columns, groupBy, measures, orderBy, limit, view };
  // A list that was saved with only `sort` keeps that order.
  return isSummary(definition) || orderBy.length > 0
    ? definition
    : { ...definition, orderBy: [{ by: sort }] };
}

/** A summary is sent without the columns that it hides, so that retiring one of their fields cannot stop it. */
export function bodyOf(definition: Definition): Definition {
  return isSummary(definition) ? { ...definition, columns: BLANK.columns } : definition;
}

/** Applies a change, and drops the sort keys that the report can no longer be sorted by. */
export function changed(before: Definition, change: Partial<Definition>): Definition {
  const after = { ...before, ...change };
  if (isSummary(after) !== isSummary(before)) return { ...after, orderBy: change.orderBy ?? [] };
  if (!isSummary(after)) return after;
  const isPresent = ({ by }: OrderBy): boolean =>
    typeof by === 'number' ? by < measuresOf(after).length : after.groupBy.some(({ field }) => field === by);
  return { ...after, orderBy: after.orderBy.filter(isPresent) };
}

/** The sort keys name measures by index, so those after the removed one move up. */
export function withoutMeasure(definition: Definition, index: number): Definition {
  const orderBy = definition.orderBy
    .filter(({ by }) => by !== index)
    .map((order) =>
      typeof order.by === 'number' && order.by > index ? { ...order, by: order.by - 1 } : order,
    );
  return changed(definition, { measures: definition.measures.toSpliced(index, 1), orderBy });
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

/** The measures, order and limit in a link. Only their outline is checked here, and the server checks the rest. */
export function linkedFigures(json = ''): Partial<Definition> {
  const isListOfObjects = (value: unknown): boolean =>
    Array.isArray(value) && value.every((item) => typeof item === 'object' && item !== null);
  try {
    const { measures, orderBy, limit } = JSON.parse(json) as Definition;
    const isSound =
      [measures, orderBy].every(isListOfObjects) &&
      measures.every(({ filter }) => !filter || isFilter(filter));
    return isSound ? { measures, orderBy, limit } : {};
  } catch {
    return {};
  }
}

/** Builds a report from a link's query parameters. The server says if one of them names no field. */
export function linkedDefinition(filter: Filter | null, groupBy = '', columns = ''): Definition {
  const keysIn = (list: string): string[] => [...new Set(list.split(','))].filter(Boolean);
  const groupings = keysIn(groupBy).slice(0, 2);
  const chosen = keysIn(columns).length > 0 ? keysIn(columns) : BLANK.columns;
  return {
    ...BLANK,
    filter: filter ?? BLANK.filter,
    columns: columns === ALL_COLUMNS ? [] : chosen,
    groupBy: groupings.map((field) => ({ field })),
    view: groupings.length > 0 ? 'chart' : 'table',
  };
}
