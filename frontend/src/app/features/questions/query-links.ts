import { Params } from '@angular/router';
import { QuestionQuery } from '../../api/models/question-query';
import { listParams } from '../../shared/register';

const isSummary = ({ groupBy, measures }: QuestionQuery): boolean => groupBy.length + measures.length > 0;

/** What the list of residents can do of a query, besides its filter. */
export function listArrangement(query: QuestionQuery): {
  sort?: string;
  order?: 'asc' | 'desc';
  onePerHousehold: boolean;
} {
  const [first] = isSummary(query) ? [] : query.orderBy;
  const countsHouseholds = query.measures.some(
    ({ fn, field }) => fn === 'distinct' && field === 'householdId',
  );
  return {
    ...(first && { sort: String(first.by), order: first.descending ? 'desc' : 'asc' }),
    onePerHousehold: query.onePerHousehold ?? countsHouseholds,
  };
}

/** The parameters of a new report, if the query asks for something that the list cannot show. */
export function reportParams(query: QuestionQuery): Params | undefined {
  const { filter, groupBy, columns, measures, orderBy, limit, onePerHousehold } = query;
  if (!isSummary(query) && columns.length === 0 && limit === undefined) return undefined;
  const hasFigures = measures.length + orderBy.length > 0 || limit !== undefined;
  return {
    ...listParams(filter),
    groupBy: groupBy.join() || null,
    columns: columns.join() || null,
    figures: hasFigures ? JSON.stringify({ measures, orderBy, limit }) : null,
    onePerHousehold,
  };
}
