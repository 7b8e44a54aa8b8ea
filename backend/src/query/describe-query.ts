import type { Language } from '@kutuk/locale/language';
import {
  type Catalogue,
  describeFilter,
  type Filter,
  isCondition,
  partsOfAll,
  wordNumber,
} from '../catalogue/index.js';
import { planMeasure } from './measures.js';
import { groupingsOf, type Query } from './query.js';
import { LABELS, PARTS } from './query.messages.js';

const SIGNS = { atLeast: '≥', atMost: '≤', over: '>', under: '<' } as const;

/** The parts of a filter, with the two bounds of a range kept together. */
function criteriaOf(filter: Filter): Filter[] {
  const criteria: Filter[][] = [];
  for (const part of partsOfAll(filter)) {
    const last = criteria.at(-1)?.at(-1);
    const endsRange =
      last &&
      isCondition(last) &&
      isCondition(part) &&
      last.field === part.field &&
      part.operator === 'atMost';
    if (endsRange) criteria.at(-1)!.push(part);
    else criteria.push([part]);
  }
  return criteria.map((all) => ({ all }));
}

/** A checked query as short phrases for people, one for each of its parts. Plain text, to be escaped. */
export function describeQuery(query: Query, catalogue: Catalogue, language: Language): string[] {
  const { filter, measures = [], having = [], orderBy = [], limit, onePerHousehold } = query;
  const labelOf = (key: string): string => catalogue.labelOf(key)[language];
  const headingOf = (index: number): string =>
    planMeasure(catalogue, measures[index] ?? { fn: 'count' }, 'measures', language).column.header;
  // The counts beside a share only show how it came about.
  const shown = [...measures.keys()].filter(
    (index) => measures[0]!.fn !== 'share' || measures[index]!.fn !== 'count',
  );
  return [
    ...criteriaOf(filter).map((part) => describeFilter(part, language, catalogue)),
    ...(onePerHousehold ? [LABELS.onePerHousehold[language]] : []),
    ...groupingsOf(query).map(({ field }) => PARTS.grouped(labelOf(field))[language]),
    ...shown.map(headingOf),
    ...having.map(
      ({ measure, operator, value }) =>
        `${headingOf(measure)} ${SIGNS[operator]} ${wordNumber(value, language)}`,
    ),
    ...orderBy.map(
      ({ by, descending = false }) =>
        PARTS.sorted(typeof by === 'number' ? headingOf(by) : labelOf(by), descending)[language],
    ),
    ...(limit === undefined ? [] : [PARTS.first(limit)[language]]),
  ];
}
