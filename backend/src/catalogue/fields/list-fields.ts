import type { Localized } from '@kutuk/locale/language';
import { LIST_WORDS, MESSAGES } from '../catalogue.messages.js';
import { isSameLabel } from '../choices.js';
import { type Field, PRESENCE } from './field.js';

/** What the catalogue knows of a list. */
export interface NamedList {
  readonly id: string;
  readonly name: string;
  readonly deletedAt: Date | null;
}

type ListKey = keyof typeof LIST_WORDS;

// These conditions use `EXISTS`, because a negated `IN` takes quadratic time once a list outgrows the memory for a
// hash. No subquery has a column named `id` or `household_id`, so those names mean the resident who is being tested.
const isMemberSql = (isOfList: string, state = 'true'): string =>
  `EXISTS (SELECT FROM list_members WHERE ${isOfList} AND citizen_id = id AND removed_at IS NULL AND ${state})`;

const livesWithMemberSql = (isOfList: string): string =>
  `EXISTS (SELECT FROM (
     SELECT member.household_id AS listed_household FROM list_members JOIN live_citizens member ON member.id = citizen_id
     WHERE ${isOfList} AND removed_at IS NULL
   ) listed WHERE listed_household = household_id)`;

const CONDITIONS: Record<ListKey, (isOfList: string) => string> = {
  list: (isOfList) => isMemberSql(isOfList),
  householdList: (isOfList) => `(${isMemberSql(isOfList)} OR ${livesWithMemberSql(isOfList)})`,
  listDone: (isOfList) => isMemberSql(isOfList, 'done_at IS NOT NULL'),
  listLeft: (isOfList) => isMemberSql(isOfList, 'done_at IS NULL'),
};

export const isListKey = (key: string): key is ListKey => Object.hasOwn(LIST_WORDS, key);

/** The fields whose value is a list, given by its id or its name. */
export function listFields(lists: readonly NamedList[]): Field[] {
  const inUse = lists.filter(({ deletedAt }) => !deletedAt);
  // A deleted list's name is free again, so the lists in use come first.
  const find = (value: string): NamedList | undefined =>
    lists.find(({ id }) => id === value.toLowerCase()) ??
    [...inUse, ...lists].find(({ name }) => isSameLabel(name, value));
  const whyRefused = (value: string): Localized => {
    const deleted = find(value);
    return deleted ? MESSAGES.deletedList(deleted.name) : MESSAGES.unknownList(value);
  };
  const choices = inUse.map(({ id, name }) => ({ value: id, label: { tr: name, en: name } }));

  return (Object.keys(LIST_WORDS) as ListKey[]).map((key): Field => {
    const { label, is, isNot } = LIST_WORDS[key];
    return {
      key,
      label,
      type: 'choices',
      origin: 'derived',
      choices,
      operators: ['is', ...PRESENCE],
      accepts: (value) => find(value)?.deletedAt === null,
      whyRefused,
      wording: { is, isNot, value: (value) => `“${find(value)?.name ?? value}”` },
      matchSql: (_, value, { sql }) => CONDITIONS[key](`list_id = ${sql.add(find(value)!.id)}`),
      presenceSql: ({ sql }) =>
        `nullif(${CONDITIONS[key](`list_id = ANY(${sql.add(inUse.map(({ id }) => id))})`)}, false)`,
    };
  });
}
