import {
  type Condition,
  type Filter,
  isCondition,
  isOneOf,
  partsOfAll,
  valuesOf,
} from '../../catalogue/index.js';
import type { Having, Measure } from '../../query/index.js';
import { boundsOf } from './grammar/own-fields.js';
import type { Reduced } from './reduce.js';
import type { Tag } from './tags.js';
import { is, positionOf, says, spell, type Term } from './term.js';

/** What the words of a sentence ask for, before anything that they leave unsaid is added. */
export interface Request {
  conditions: Filter[];
  /** Set for a share. It is empty if the sentence does not say which of its conditions are counted. */
  counted?: Filter[];
  asks?: 'count' | 'list';
  groupBy: string[];
  /** The groupings that were asked with "which". Of one person, those ask for a value. */
  askedWhich: string[];
  columns: string[];
  measures: Measure[];
  having: Having[];
  /** A superlative. With a field, it ranks people by their value, or groups by its mean. */
  rank?: { descending: boolean; field?: string; ofPeople: boolean; isPlural: boolean };
  sort?: { descending?: boolean; field?: string };
  limit?: number;
  /** With a field, the mean of that is compared. */
  comparison?: { field?: string };
  /** What is counted or listed, if not residents. */
  unit?: 'records' | 'households';
  asksForHousemates?: boolean;
  speaksOfLiving?: boolean;
}

export const NO_REQUEST: Request = {
  conditions: [],
  groupBy: [],
  askedWhich: [],
  columns: [],
  measures: [],
  having: [],
};

export const distinct = <Item>(items: Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** Nobody has two values of these. */
const SINGLE_VALUED = ['province', 'district', 'neighbourhood', 'street', 'birthPlace', 'gender'];

/** Two values of one field are alternatives, also where other words stand between them: "Konak'ta mı çok kadın var, Buca'da mı?" */
function withAlternativesJoined(filters: Filter[], isComparison: boolean): Filter[] {
  const isValue = (filter: Filter): filter is Condition =>
    isCondition(filter) &&
    filter.operator === 'is' &&
    filter.field !== 'name' &&
    (isComparison || SINGLE_VALUED.includes(filter.field));
  const joined = filters.map((filter) => {
    const same = isValue(filter) ? filters.filter(isValue).filter(({ field }) => field === filter.field) : [];
    return same.length > 1 ? isOneOf(same[0]!.field, same.flatMap(valuesOf)) : filter;
  });
  return distinct(joined);
}

function rankOf(terms: readonly Term[], words: readonly Term[]): Request['rank'] {
  const isGrouped = says(terms, 'grouped');
  const rank = terms.find((term) => is(term, 'ranked')) ?? terms.find((term) => isGrouped && is(term, 'top'));
  if (!rank) return undefined;
  const { descending = true, field } = rank;
  const later = words.filter((word) => positionOf(word) >= positionOf(rank));
  const noun = later.find((word) => is(word, 'people', 'preset', 'household')) ?? later[0];
  const isPlural =
    is(noun, 'plural') || /(?:s|men|people|children)$/i.test(is(noun, 'en') ? spell([noun!]) : '');
  return { descending, field, ofPeople: is(rank, 'ofPeople'), isPlural };
}

function sortOf(terms: readonly Term[]): Request['sort'] {
  if (!says(terms, 'sort', 'sorted', 'direction')) return undefined;
  const [sorted, direction] = (['sorted', 'direction'] as const).map((tag) =>
    terms.find((term) => is(term, tag)),
  );
  return { field: sorted?.field ?? direction?.field, descending: direction?.descending };
}

export function requestOf(words: readonly Term[], { terms, counted }: Reduced): Request {
  const tagged = (tag: Tag, among = terms): Term[] => among.filter((term) => is(term, tag));
  const filtersOf = (side: Term[]): Filter[] =>
    distinct(tagged('clause', side).flatMap(({ filter }) => partsOfAll(filter!)));
  const groupingsOf = (grouped: Term[]): string[] => distinct(grouped.flatMap(({ groupings }) => groupings!));
  const [comparing] = tagged('comparing');
  // "Ankara mı, İzmir mi?", "kaç kadın, kaç erkek"
  const repeats = (tag: Tag): boolean => words.filter((word) => is(word, tag)).length > 1;
  const isComparison = comparing || says(words, 'versus') || repeats('particle') || repeats('howMany');
  return {
    conditions: withAlternativesJoined(
      filtersOf(terms.filter((term) => !counted.includes(term))),
      comparing !== undefined,
    ),
    counted: says(terms, 'share') ? filtersOf(counted) : undefined,
    asks:
      says(words, 'count') || says(terms, 'distribution')
        ? 'count'
        : says(words, 'list')
          ? 'list'
          : undefined,
    groupBy: groupingsOf(tagged('grouped')),
    askedWhich: groupingsOf(tagged('which', tagged('grouped'))),
    columns: distinct(tagged('columns').flatMap(({ columns }) => columns!)),
    measures: distinct(tagged('measured').flatMap(({ measures }) => measures!)),
    having: tagged('threshold').flatMap(({ range }) =>
      boundsOf(range!).map(({ operator, value }) => ({ measure: 0, operator, value }) as Having),
    ),
    rank: rankOf(terms, words),
    sort: sortOf(terms),
    limit: tagged('limit')[0]?.number,
    comparison: isComparison ? { field: tagged('comparing').find(({ field }) => field)?.field } : undefined,
    unit: says(terms, 'household') ? 'households' : says(words, 'record') ? 'records' : undefined,
    asksForHousemates: says(terms, 'housemates'),
    speaksOfLiving: says(words, 'lives', 'population', 'birthday', 'turns'),
  };
}
