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
import type { Tag } from './tags.js';
import { is, type Term } from './term.js';

/** A new condition replaces earlier ones on its own field and on these. */
const ALSO_REPLACES: Partial<Record<string, string[]>> = {
  province: ['district', 'neighbourhood'],
  district: ['neighbourhood'],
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

/**
 * The previous question as the words revise it, or undefined if they stand by themselves.
 * `alone` is their meaning without the conversation, and `readInContext` gives it within.
 */
export function reviseQuestion(
  previous: Question,
  alone: Question,
  words: readonly Term[],
  readInContext: () => Question,
): Question | undefined {
  const says = (...tags: Tag[]): boolean => words.some((word) => is(word, ...tags));
  const isMarked = says('followUp', 'narrow') || is(words[0], 'and');
  // "ilçelere göre", "listele": these change the form of the answer, and keep the filter.
  const onlyAsks =
    alone.isAboutResidents && partsOfAll(alone.filter).length === 0 && !says('people', 'unknown');
  if (!isMarked && !onlyAsks) return undefined;

  const revision = readInContext();
  const earlier = partsOfAll(previous.filter);
  const isOpposite = says('not', 'lacks') && words.every((word) => is(word, 'noise', 'and', 'not', 'lacks'));
  const turned = isOpposite ? opposite(earlier) : undefined;
  if (turned) return { ...previous, filter: { all: turned } };
  if (!revision.isAboutResidents) return undefined;

  const added = partsOfAll(revision.filter);
  const kept = says('narrow') ? earlier : earlier.filter((part) => !isReplaced(part, revision.filter));
  const keepsShape = revision.intent === 'list' && !says('list') && revision.columns.length === 0;
  const shape = keepsShape ? previous : revision;
  return {
    ...shape,
    filter: { all: [...kept, ...added] },
    // Words that the earlier question did not use are reported again, since this answer lacks them too.
    notUnderstood: [...new Set([...previous.notUnderstood, ...revision.notUnderstood])],
    isAboutResidents: true,
  };
}
