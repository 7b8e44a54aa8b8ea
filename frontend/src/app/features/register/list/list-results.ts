import { computed, inject, Injectable } from '@angular/core';
import { Api } from '../../../api/api';
import { listCitizens } from '../../../api/fn/citizens/list-citizens';
import { CitizenSearchResult } from '../../../api/models/citizen-search-result';
import { RegisterChanges } from '../../../core/register-changes';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { loaded } from '../../../shared/loaded';
import { Paging } from '../../../shared/paged-list';
import { Toast } from '../../../shared/toast';
import { ListAddress } from './list-address';
import {
  asOneFilter,
  filterOf,
  hidesInactive,
  ListQuery,
  nextPage,
  previousPage,
  USUAL_FILTER,
  withoutHiding,
} from './list-query';

const PAGE_SIZE = 50;
const LARGEST_PAGE = 500;

export interface ResultPage extends CitizenSearchResult {
  query: ListQuery;
  /** If nobody is listed, how many moved or deceased residents would be. */
  hidden: number;
}

/** The page of residents that the list's address asks for. */
@Injectable()
export class ListResults implements Paging {
  private readonly address = inject(ListAddress);
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly changes = inject(RegisterChanges);
  private readonly toast = inject(Toast);

  /** The columns and the user's order depend on the fields, so the first page waits for them. */
  private readonly hasFields = computed(() => !this.catalogue.isLoading());
  private readonly derived = computed(() =>
    this.address
      .columns()
      .filter(({ derived }) => derived)
      .map(({ key }) => key)
      .join(),
  );

  readonly page = loaded(
    () =>
      this.hasFields()
        ? { query: this.address.query(), derived: this.derived(), changes: this.changes.count() }
        : undefined,
    async ({ query, derived }): Promise<ResultPage> => {
      const page = await this.read(query, { derived: derived || undefined });
      // A bulk edit may have emptied a later page.
      if (page.items.length === 0 && page.total > 0) this.address.change({}, true);
      return { ...page, query, hidden: page.total === 0 ? await this.countHidden(query) : 0 };
    },
  );
  private readonly acceptedFilter = computed(() =>
    this.address.query().filter === USUAL_FILTER ? USUAL_FILTER : this.page.value()?.query.filter,
  );
  /** Only a filter that the server has accepted is shown, because anything can be typed into the URL. */
  readonly filter = computed(() => {
    const filter = this.acceptedFilter();
    return filter ? filterOf({ filter }) : null;
  });
  /** The search and the filter together, if a filter can hold them. */
  readonly wholeFilter = computed(() => {
    const query = this.page.value()?.query;
    return query && asOneFilter(query.q, filterOf(query));
  });

  /** The list's columns and order, as a query takes them. */
  readonly arrangement = computed(() => {
    const { sort, order } = this.address.query();
    const columns = ['givenName', ...this.address.columns().map(({ key }) => key)];
    return { columns, orderBy: [{ by: sort, descending: order === 'desc' }] };
  });

  readonly items = computed(() => this.page.value()?.items ?? []);
  readonly total = computed(() => this.page.value()?.total ?? 0);
  readonly offset = computed(() => ((this.page.value()?.query.page ?? 1) - 1) * PAGE_SIZE);
  readonly hasNext = computed(() => Boolean(this.page.value()?.nextCursor));

  next(): void {
    const page = this.page.value();
    if (page?.nextCursor) this.address.go(nextPage(page.query, page.nextCursor));
  }

  previous(): void {
    const page = this.page.value();
    if (!page) return;
    void this.toast.attempt(async () =>
      this.address.go(await previousPage(page.query, (query) => this.read(query))),
    );
  }

  /** The ids of the residents on all of the query's pages. */
  async allIds(query: ListQuery): Promise<string[]> {
    const ids: string[] = [];
    let cursor: string | undefined;
    do {
      const page = await this.read({ ...query, cursor }, { limit: LARGEST_PAGE });
      ids.push(...page.items.map(({ id }) => id));
      cursor = page.nextCursor ?? undefined;
    } while (cursor);
    return ids;
  }

  private async countHidden(query: ListQuery): Promise<number> {
    const filter = filterOf(query);
    if (!hidesInactive(filter)) return 0;
    const unhidden = JSON.stringify({ all: withoutHiding(filter) });
    return (await this.read({ ...query, filter: unhidden, cursor: undefined }, { limit: 1 })).total;
  }

  private read(
    { q, filter, sort, order, cursor, onePerHousehold }: ListQuery,
    options?: { limit?: number; derived?: string },
  ): Promise<CitizenSearchResult> {
    return this.api.invoke(listCitizens, {
      q: q || undefined,
      filter,
      sort,
      order,
      cursor,
      onePerHousehold: onePerHousehold ? 'true' : undefined,
      limit: PAGE_SIZE,
      ...options,
    });
  }
}
