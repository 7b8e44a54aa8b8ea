import { Params } from '@angular/router';
import { Filter, SORTS } from '../../../shared/register';

export type Sort = (typeof SORTS)[number];

export interface ListQuery {
  q: string;
  /** As JSON. One that cannot be read still goes to the server, whose refusal says why. */
  filter: string | undefined;
  sort: Sort;
  order: 'asc' | 'desc';
  cursor: string | undefined;
  page: number;
}

/** What a history entry holds beside its address. */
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
    sort: SORTS.find((sort) => sort === params['sort']) ?? 'familyName',
    order: params['order'] === 'desc' ? 'desc' : 'asc',
    cursor,
    page: cursor ? Math.max(2, Math.trunc(Number(params['page'])) || 2) : 1,
  };
}

/** Leaves defaults out of the address, and an identity number too: addresses get copied, and browsers list them. */
export function writeQuery({ q, filter, sort, order, cursor, page }: ListQuery): {
  queryParams: Params;
  state: HiddenState;
} {
  const isSecret = /[1-9]\d{10}/.test(q.replace(/[ .-]/g, ''));
  return {
    queryParams: {
      q: (!isSecret && q) || undefined,
      filter,
      sort: sort === 'familyName' ? undefined : sort,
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

/** A cursor leads forwards only. Read in the opposite order from this page's, a page ends at the cursor of the last. */
export async function previousPage(
  query: ListQuery,
  read: (query: ListQuery) => Promise<{ nextCursor: string | null }>,
): Promise<ListQuery> {
  const order = query.order === 'asc' ? 'desc' : 'asc';
  const cursor = query.page > 2 && (await read({ ...query, order })).nextCursor;
  return cursor ? { ...query, cursor, page: query.page - 1 } : { ...query, ...FIRST_PAGE };
}

/** The list's search and filter as one filter. There is none for a search by number, which no filter may hold. */
export function asOneFilter(q: string, filter: Filter | null): Filter | undefined {
  if (/\d/.test(q)) return undefined;
  const words = q.split(/\s+/).filter(Boolean);
  const parts = words.map((value): Filter => ({ field: 'name', operator: 'startsWith', value }));
  return { all: [...parts, ...(filter && 'all' in filter ? filter.all : filter ? [filter] : [])] };
}
