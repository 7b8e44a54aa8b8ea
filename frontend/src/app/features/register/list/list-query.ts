import { Params } from '@angular/router';
import { Filter } from '../../../shared/register';

export const USUAL_SORT = 'familyName';

export interface ListQuery {
  q: string;
  /** The filter as JSON. An invalid one is still sent to the server, whose error says what is wrong. */
  filter: string | undefined;
  /** A field's key. The server says so if it knows no such field. */
  sort: string;
  order: 'asc' | 'desc';
  cursor: string | undefined;
  page: number;
}

/** The part of the query that is kept in the browser's history state, and not in the URL. */
interface HiddenState {
  q?: string;
}

export const FIRST_PAGE = { cursor: undefined, page: 1 };

const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value) || undefined;

export function readQuery(params: Params, hidden: HiddenState): ListQuery {
  const cursor = textOf(params['cursor']);
  return {
    q: textOf(params['q']) ?? hidden.q ?? '',
    filter: textOf(params['filter']),
    sort: textOf(params['sort']) ?? USUAL_SORT,
    order: params['order'] === 'desc' ? 'desc' : 'asc',
    cursor,
    page: cursor ? Math.max(2, Math.trunc(Number(params['page'])) || 2) : 1,
  };
}

/**
 * Leaves defaults out of the URL. An identity number is left out too, because URLs are
 * copied and kept in the history.
 */
export function writeQuery({ q, filter, sort, order, cursor, page }: ListQuery): {
  queryParams: Params;
  state: HiddenState;
} {
  const isSecret = /[1-9]\d{10}/.test(q.replace(/[ .-]/g, ''));
  return {
    queryParams: {
      q: (!isSecret && q) || undefined,
      filter,
      sort: sort === USUAL_SORT ? undefined : sort,
      order: order === 'asc' ? undefined : order,
      page: cursor && page,
      cursor,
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

/**
 * Combines the search and the filter into one filter. A search by number gives none,
 * because filters cannot hold one.
 */
export function asOneFilter(q: string, filter: Filter | null): Filter | undefined {
  if (/\d/.test(q)) return undefined;
  const words = q.split(/\s+/).filter(Boolean);
  const parts = words.map((value): Filter => ({ field: 'name', operator: 'startsWith', value }));
  return { all: [...parts, ...(filter && 'all' in filter ? filter.all : filter ? [filter] : [])] };
}
