import {
  conditionsIn,
  fieldsIn,
  type Filter,
  isCondition,
  partsOfAll,
  valuesOf,
} from '../../catalogue/index.js';
import type { Question } from '../question.js';
import { liesIn } from './grammar/places.js';
import { NO_REQUEST, type Request } from './request.js';
import { is, says, type Term } from './term.js';

/** A new condition replaces earlier ones on its own field and on these. */
const ALSO_REPLACES: Partial<Record<string, string[]>> = {
  province: ['district', 'neighbourhood', 'street'],
  district: ['neighbourhood', 'street'],
  neighbourhood: ['street'],
  birthMonth: ['birthDayOfMonth'],
  age: ['birthDate'],
  birthDate: ['age'],
};

function isReplaced(earlier: Filter, revision: Filter): boolean {
  const replaced = fieldsIn(revision).flatMap((field) => [field, ...(ALSO_REPLACES[field] ?? [])]);
  if (fieldsIn(earlier).some((field) => replaced.includes(field))) return true;
  // After Ankara, "peki Kadıköy?" drops the province, and "peki Çankaya?" keeps it.
  const districts = conditionsIn(revision).flatMap((part) =>
    part.field === 'district' ? valuesOf(part) : [],
  );
  if (!isCondition(earlier) || earlier.field !== 'province') return false;
  return districts.some((district) => !valuesOf(earlier).some((province) => liesIn(district, province)));
}

/** "peki olmayanlar?" negates the previous condition, if there is only one that it can mean. */
function opposite(parts: Filter[]): Filter[] | undefined {
  const presences = parts.filter((part) => isCondition(part) && part.value === undefined);
  const [target, ...others] = presences.length > 0 ? presences : parts;
  if (!target || others.length > 0) return undefined;
  const turned: Filter =
    isCondition(target) && target.value === undefined
      ? { ...target, operator: target.operator === 'missing' ? 'present' : 'missing' }
      : { not: target };
  return parts.map((part) => (part === target ? turned : part));
}

/** The earlier request turned round, if that is all that the words ask for. */
export function turnedRound(earlier: Request, words: readonly Term[]): Request | undefined {
  const isOpposite =
    says(words, 'not', 'lacks') && words.every((word) => is(word, 'noise', 'and', 'not', 'lacks'));
  const turned = isOpposite ? opposite(earlier.counted ?? earlier.conditions) : undefined;
  return turned && { ...earlier, [earlier.counted ? 'counted' : 'conditions']: turned };
}

/** A question that an earlier version stored has only its filter, groupings and columns. */
export function requestBehind({ request, intent, filter, groupBy, columns }: Question): Request {
  const asks = intent === 'list' ? 'list' : 'count';
  return request ?? { ...NO_REQUEST, conditions: partsOfAll(filter), asks, groupBy, columns };
}

function asksSomething(request: Request): boolean {
  const { asks, groupBy, columns, measures, counted, rank, sort, limit, asksForHousemates } = request;
  return (
    groupBy.length + columns.length + measures.length > 0 ||
    Boolean(asks ?? counted ?? rank ?? sort ?? limit ?? (asksForHousemates || undefined))
  );
}

/** "Kaçı kadın?" and "how many are women?" name no group of their own to count among. */
function lacksItsWhole(words: readonly Term[]): boolean {
  const [first, second] = words.filter(
    (word) =>
      !is(word, 'followUp', 'and', 'which') &&
      !(is(word, 'share') && !is(word, 'partitive') && is(word, 'tr')),
  );
  if (is(first, 'partitive')) return true;
  const isVerb = is(second, 'copula', 'lives') && is(second, 'en');
  return is(first, 'howMany', 'share') && isVerb && !words.some((word) => word.spelling === 'there');
}

const narrows = (words: readonly Term[]): boolean => says(words, 'narrow') || lacksItsWhole(words);

/** "İlçelere göre" and "en yaşlısı kim?" only change the form of an answer. "En kalabalık mahalle" and "yaş ortalaması kaç?" do not. */
function isWholeQuestion(
  { measures, having, rank, groupBy, askedWhich }: Request,
  words: readonly Term[],
): boolean {
  if (says(words, 'bySize', 'unknown') || having.length > 0 || measures.some(({ fn }) => fn === 'distinct'))
    return true;
  if (rank && !rank.ofPeople) return groupBy.length > askedWhich.length;
  const pointsBack = words.some(
    (word) =>
      is(word, 'theirs') ||
      (is(word, 'rank') && is(word, 'possessive')) ||
      (is(word, 'average', 'measurable') && is(word, 'plural')),
  );
  return (rank !== undefined || measures.length > 0) && says(words, 'noise') && !pointsBack;
}

/** Whether the words cannot stand as a question by themselves. `alone` is their meaning without the conversation. */
export function continues(previous: Question, alone: Request, words: readonly Term[]): boolean {
  if (narrows(words)) return true;
  const conditions = [...alone.conditions, ...(alone.counted ?? [])];
  const namesPeople = says(words, 'people', 'population', 'overall', 'household');
  // "Peki toplam kaç kişi var?" starts afresh.
  if (says(words, 'followUp') || is(words[0], 'and')) return conditions.length > 0 || !namesPeople;
  if (conditions.length === 0) {
    return asksSomething(alone) && !namesPeople && !isWholeQuestion(alone, words);
  }
  if (asksSomething(alone)) return false;
  if (is(words[0], 'only')) return true;
  // One bare condition after a figure or a person's name: "İzmir'de?", "65 yaş üstü olanlar".
  const fields = new Set(conditions.flatMap(fieldsIn));
  const isAfterList = previous.intent === 'list' && previous.form === undefined;
  return (
    !isAfterList && fields.size === 1 && !fields.has('name') && !says(words, 'people', 'lives', 'overall')
  );
}

/** The earlier request's form, as far as the revision leaves it standing. */
function formOf(earlier: Request, revision: Request): Request {
  const { groupBy, askedWhich, columns, measures, counted, rank, sort, limit, asks } = revision;
  if (!asksSomething(revision)) return earlier;
  const isNewFigure = measures.length > 0 || counted !== undefined || rank?.ofPeople === true;
  if (isNewFigure) return revision;
  if (groupBy.length > 0) return { ...revision, measures: earlier.measures, counted: earlier.counted };
  if (rank) return { ...earlier, rank: { ...earlier.rank, ...rank }, limit: limit ?? earlier.limit };
  if (sort ?? limit) return { ...earlier, sort: sort ?? earlier.sort, limit: limit ?? earlier.limit };
  if (columns.length > 0 && earlier.rank?.ofPeople) return { ...earlier, columns, askedWhich, asks };
  return revision;
}

/** The earlier request as the words revise it. It is undefined if they point at rows that no filter can name. */
export function revise(earlier: Request, revision: Request, words: readonly Term[]): Request | undefined {
  const form = formOf(earlier, revision);
  // After "the five oldest", "bunların kaçı" means those five.
  const wasCut = Boolean(earlier.rank ?? earlier.limit) || earlier.having.length > 0;
  if (wasCut && narrows(words) && form.rank !== earlier.rank) return undefined;

  const without = (parts: Filter[], added: Filter[]): Filter[] =>
    narrows(words) ? parts : parts.filter((part) => !isReplaced(part, { all: added }));
  const { counted = [] } = earlier;
  const keepsShare = counted.length > 0 && form.counted === counted;
  // After "kadın oranı", "peki erkekler?" changes who is counted, and "peki İzmir'de?" the whole.
  const recounted = keepsShare
    ? revision.conditions.filter((part) => counted.some((one) => isReplaced(one, part)))
    : [];
  const added = revision.conditions.filter((part) => !recounted.includes(part));
  const inherited =
    keepsShare || form.counted?.length ? earlier.conditions : [...earlier.conditions, ...counted];
  return {
    ...form,
    conditions: [...without(inherited, added), ...added],
    counted: keepsShare ? [...without(counted, recounted), ...recounted] : form.counted,
    unit: revision.unit ?? (says(words, 'people') || form.measures.length > 0 ? undefined : earlier.unit),
    speaksOfLiving: earlier.speaksOfLiving === true || revision.speaksOfLiving,
  };
}
