import { queryOf, type Question } from '../../questions/index.js';
import type { TypedPlan } from '../queries/plan.js';

/** These tell people of one name apart. */
const OF_A_PERSON = ['birthDate', 'district', 'neighbourhood', 'status'];

/** The question's query, with the further columns that help to read its answer. */
export function planOf(question: Question): TypedPlan {
  const { intent, form, columns, orderBy } = question;
  if (intent !== 'list') return { kind: 'count', ...queryOf(question) };
  const sortedBy = orderBy.map(({ by }) => String(by));
  const isSortedByMore = sortedBy.some((key) => !['givenName', 'familyName', 'birthDate'].includes(key));
  const more =
    form || (columns.length === 0 && isSortedByMore)
      ? OF_A_PERSON.slice(0, form === 'fact' || form === 'housemates' ? 4 : 3)
      : [];
  const shown = [...columns, ...(columns.length > 0 || isSortedByMore ? sortedBy : []), ...more];
  return { kind: 'list', ...queryOf(question), columns: [...new Set(shown)] };
}
