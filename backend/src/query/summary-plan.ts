import type { Language } from '@kutuk/locale/language';
import {
  allOf,
  type Catalogue,
  type Field,
  type Grouping,
  type GroupKey,
  type Residents,
} from '../catalogue/index.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import type { QueryGroupDto } from './dto/query-result.dto.js';
import { planMeasure, type PlannedMeasure } from './measures.js';
import {
  type GroupBy,
  groupingsOf,
  type Having,
  type OrderBy,
  type Query,
  type ResultColumn,
} from './query.js';
import { MESSAGES, UNKNOWN_GROUP } from './query.messages.js';

export interface PlannedGrouping extends Grouping {
  readonly field: Field;
  readonly column: ResultColumn;
  /** Each group is one number or one day, which a spreadsheet should get as such. */
  readonly isExact: boolean;
}

/** A query with groupings or measures, checked against a catalogue. */
export interface SummaryPlan extends Residents {
  readonly catalogue: Catalogue;
  readonly groupings: readonly PlannedGrouping[];
  readonly measures: readonly PlannedMeasure[];
  readonly having: readonly Having[];
  readonly order: readonly { of: 'grouping' | 'measure'; index: number; descending: boolean }[];
}

/** A group as the database returns it. */
export interface GroupRow {
  keys: (GroupKey | null)[];
  count: number;
  measures: QueryGroupDto['measures'];
}

function planGrouping(
  catalogue: Catalogue,
  groupBy: GroupBy,
  path: string,
  language: Language,
): PlannedGrouping {
  const field = catalogue.require(groupBy.field, path);
  const grouping = field.grouping?.(groupBy);
  if (!grouping)
    throw invalidField(path, MESSAGES[field.grouping ? 'unsuitedGrouping' : 'cannotGroup'](field.label));
  const isOwnNumber = field.own?.type === 'number' && groupBy.band === undefined;
  const column = { key: field.key, header: field.label[language], type: grouping.type };
  return { ...grouping, field, column, isExact: isOwnNumber || grouping.type === 'date' };
}

export function planSummary(catalogue: Catalogue, query: Query, language: Language): SummaryPlan {
  catalogue.check(query.filter);
  const groupings = groupingsOf(query).map((one, index) =>
    planGrouping(catalogue, one, `groupBy.${index}`, language),
  );
  const measures = (query.measures?.length ? query.measures : [{ fn: 'count' as const }]).map((one, index) =>
    planMeasure(catalogue, one, `measures.${index}`, language),
  );
  const { having = [] } = query;
  for (const [position, { measure }] of having.entries()) {
    if (groupings.length === 0 || measures[measure]?.column.type !== 'number')
      throw invalidField(`having.${position}`, MESSAGES.unsuitedHaving);
  }
  const planOrder = ({ by, descending = false }: OrderBy, position: number): SummaryPlan['order'][number] => {
    const path = `orderBy.${position}.by`;
    if (typeof by === 'number') {
      if (!measures[by]) throw invalidField(path, MESSAGES.noSuchMeasure(by));
      return { of: 'measure', index: by, descending };
    }
    const index = groupings.findIndex(({ field }) => field.key === by);
    if (index < 0) throw invalidField(path, MESSAGES.orderOutsideGroups(catalogue.require(by, path).label));
    return { of: 'grouping', index, descending };
  };
  return {
    catalogue,
    filter: query.filter,
    onePerHousehold: query.onePerHousehold,
    groupings,
    measures,
    having,
    order: (query.orderBy ?? []).map(planOrder),
  };
}

export function presentGroup(
  groupings: readonly Grouping[],
  { keys, count, measures }: GroupRow,
  language: Language,
): QueryGroupDto {
  const each = <T>(
    known: (grouping: Grouping, key: GroupKey) => T,
    unknown: (grouping: Grouping) => T,
  ): T[] =>
    keys.map((key, index) => (key === null ? unknown(groupings[index]!) : known(groupings[index]!, key)));
  return {
    values: keys,
    labels: each(
      ({ label }, key) => label(key, language),
      () => UNKNOWN_GROUP[language],
    ),
    count,
    measures,
    filter: allOf(
      each(
        ({ filter }, key) => filter(key),
        ({ unknown }) => unknown,
      ),
    ),
  };
}
