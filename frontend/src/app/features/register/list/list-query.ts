import { Params } from '@angular/router';
import { ACTIVE_ONLY, Filter, isActiveOnly } from '../../../shared/register';
import { chipsOf, joinChips } from '../../questions/chips';

export const EVERYONE: Filter = { all: [] };
/** It applies only where the URL has no filter, so a link from a figure shows exactly the records that it counted. */
export const USUAL_FILTER = JSON.stringify({ all: [ACTIVE_ONLY] });
export const USUAL_SORTING: Sorting = { sort: 'familyName', order: 'asc' };

export type Sorting = Pick<ListQuery, 'sort' | 'order'>;

export interface ListQuery {
  q: string;
  /** The filter as JSON. An invalid one is still sent to the server, whose error says what is wrong. */
  filter: string;
  /** A field's key. The server says so if it knows no such field. */
  sort: string;
  order: 'asc' | 'desc';
  cursor: string | undefined;
  page: number;
  onePerHousehold: boolean;
  /** The keys of the columns, separated by commas. Without them the list shows the user's own columns. */
  columns: string | undefined;
  /** The id of the saved view that the list was opened from. */
  view: string | undefined;
}

/** The part of the query that is kept in the browser's history state, and not in the URL. */
interface HiddenState {
  q?: string;
}

export const FIRST_PAGE = { cursor: undefined, page: 1 };

const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value) || undefined;

const isUsual = ({ sort, order }: Sorting): boolean =>
  sort === USUAL_SORTING.sort && order === USUAL_SORTING.order;

/** The user's `preferred` order applies where the URL says nothing of one. A cursor belongs to its URL's order. */
export function readQuery(params: Params, hidden: HiddenState, preferred = USUAL_SORTING): ListQuery {
  const [cursor, sort, order] = ['cursor', 'sort', 'order'].map((name) => textOf(params[name]));
  const sorting: Sorting =
    cursor || sort || order
      ? { sort: sort ?? USUAL_SORTING.sort, order: order === 'desc' ? 'desc' : 'asc' }
      : preferred;
  return {
    q: textOf(params['q']) ?? hidden.q ?? '',
    filter: textOf(params['filter']) ?? USUAL_FILTER,
    ...sorting,
    cursor,
    page: cursor ? Math.max(2, Math.trunc(Number(params['page'])) || 2) : 1,
    columns: typeof params['columns'] === 'string' ? params['columns'] : undefined,
    onePerHousehold: params['onePerHousehold'] === 'true',
    view: textOf(params['view']),
  };
}

export const holdsIdentityNumber = (text: string): boolean => /[1-9]\d{10}/.test(text.replace(/[ .-]/g, ''));

/**
 * Leaves defaults out of the URL. An identity number is left out too, because URLs are
 * copied and kept in the history.
 */
export function writeQuery(
  query: ListQuery,
  preferred = USUAL_SORTING,
): {
  queryParams: Params;
  state: HiddenState;
} {
  const { q, filter, sort, order, cursor, page, columns, view } = query;
  const isSecret = holdsIdentityNumber(q);
  return {
    queryParams: {
      q: (!isSecret && q) || undefined,
      filter: filter === USUAL_FILTER ? undefined : filter,
      sort: isUsual(query) && isUsual(preferred) ? undefined : sort,
      order: order === 'asc' ? undefined : order,
      page: cursor && page,
      cursor,
      columns,
      onePerHousehold: query.onePerHousehold ? 'true' : undefined,
      view,
    },
    state: { q: isSecret ? q : undefined },
  };
}

export function nextPage(query: ListQuery, cursor: string): ListQuery {
  return { ...query, cursor, page: query.page + 1 };
}

/**
 * A cursor only leads forwards. Reading one page from it in the opposite order yields
 * the cursor of the previous page.
 */
export async function previousPage(
  query: ListQuery,
  read: (query: ListQuery) => Promise<{ nextCursor: string | null }>,
): Promise<ListQuery> {
  const order = query.order === 'asc' ? 'desc' : 'asc';
  const cursor = query.page > 2 && (await read({ ...query, order })).nextCursor;
  return cursor ? { ...query, cursor, page: query.page - 1 } : { ...query, ...FIRST_PAGE };
}

/** A filter that came through the URL. Read it only once the server has accepted it. */
export function filterOf({ filter }: Pick<ListQuery, 'filter'>): Filter {
  return JSON.parse(filter) as Filter;
}

/** The filter's parts that must all hold, without the one that hides moved and deceased residents. */
export function withoutHiding(filter: Filter): Filter[] {
  return chipsOf(filter).filter((part) => !isActiveOnly(part));
}

export const hidesInactive = (filter: Filter): boolean => chipsOf(filter).some(isActiveOnly);

export function namesField(filter: Filter, key: string): boolean {
  if ('field' in filter) return filter.field === key;
  const parts = 'not' in filter ? [filter.not] : 'all' in filter ? filter.all : filter.any;
  return parts.some((part) => namesField(part, key));
}

/**
 * Combines the search and the filter into one filter, which matches the same residents. The server splits the
 * text into words in the same way for both. A search by number gives none, because filters cannot hold one.
 */
export function asOneFilter(q: string, filter: Filter): Filter | undefined {
  if (/\d/.test(q)) return undefined;
  const name: Filter[] = q.trim() ? [{ field: 'name', operator: 'startsWith', value: q }] : [];
  return joinChips([...name, filter]) ?? EVERYONE;
}
