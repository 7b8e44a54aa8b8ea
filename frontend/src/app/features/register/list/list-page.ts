import { Location } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { NavigationEnd, Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { debounceTime, filter, map, startWith, Subject } from 'rxjs';
import { Api } from '../../../api/api';
import { listCitizens } from '../../../api/fn/citizens/list-citizens';
import { RegisterChanges } from '../../../core/register-changes';
import { Can } from '../../../core/session/can';
import { DenseField } from '../../../shared/dense-field';
import { EmptyState } from '../../../shared/empty-state';
import { LoadState } from '../../../shared/load-state';
import { loaded } from '../../../shared/loaded';
import { PageHeader } from '../../../shared/page-header';
import { Page, Paging } from '../../../shared/paged-list';
import { Pager } from '../../../shared/pager';
import { Citizen, Filter, listParams } from '../../../shared/register';
import { Toast } from '../../../shared/toast';
import { FilterChips } from '../../questions/filter-chips';
import { QuestionBox } from '../../questions/question-box';
import { EmptyRegister } from '../empty-register';
import { CitizenTable } from './citizen-table';
import { ColumnMenu } from './column-menu';
import { LastList } from './last-list';
import { ListColumns } from './list-columns';
import {
  asOneFilter,
  FIRST_PAGE,
  ListQuery,
  nextPage,
  previousPage,
  readQuery,
  USUAL_SORT,
  writeQuery,
} from './list-query';

const PAGE_SIZE = 50;
const TYPING_PAUSE_MS = 250;

@Component({
  selector: 'app-list-page',
  imports: [
    Can,
    CitizenTable,
    ColumnMenu,
    DenseField,
    EmptyRegister,
    EmptyState,
    FilterChips,
    LoadState,
    MatButton,
    MatIcon,
    MatInputModule,
    PageHeader,
    Pager,
    QuestionBox,
    RouterLink,
    TranslocoPipe,
  ],
  providers: [ListColumns],
  templateUrl: './list-page.html',
  styles: `
    .finders {
      align-items: start;
      --column: 300px;
    }
    .is-loading {
      opacity: 0.7;
      transition: opacity 0s 0.4s;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListPage {
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  private readonly changes = inject(RegisterChanges);
  private readonly toast = inject(Toast);
  private readonly keystrokes = new Subject<void>();
  private searched = '';

  protected readonly query = toSignal(
    this.router.events.pipe(
      filter((event) => event instanceof NavigationEnd),
      startWith(null),
      map(() => readQuery(this.router.routerState.snapshot.root.queryParams, this.location.getState() ?? {})),
    ),
    { requireSync: true, equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  );
  protected readonly typed = signal('');
  protected readonly result = loaded(
    () => ({ query: this.query(), changes: this.changes.count() }),
    async ({ query }) => ({ ...(await this.read(query)), query }),
  );
  /** Only a filter that the server has accepted is shown, because anything can be typed into the URL. */
  protected readonly filter = computed(() => JSON.parse(this.acceptedFilter() ?? 'null') as Filter | null);
  private readonly acceptedFilter = computed(() => this.result.value()?.query.filter);
  protected readonly reportParams = computed(() => {
    const page = this.result.value();
    const filter = page?.total ? asOneFilter(page.query.q, this.filter()) : undefined;
    return filter && listParams(filter);
  });
  protected readonly isNarrowed = computed(() =>
    Boolean(this.query().q || this.query().filter || this.query().cursor || this.query().sort !== USUAL_SORT),
  );

  protected readonly paging: Paging = {
    offset: () => ((this.result.value()?.query.page ?? 1) - 1) * PAGE_SIZE,
    items: () => this.result.value()?.items ?? [],
    total: () => this.result.value()?.total ?? 0,
    hasNext: () => Boolean(this.result.value()?.nextCursor),
    next: () => {
      const page = this.result.value();
      if (page?.nextCursor) this.turnTo(nextPage(page.query, page.nextCursor));
    },
    previous: () => {
      const page = this.result.value();
      if (page)
        void this.toast.attempt(async () =>
          this.turnTo(await previousPage(page.query, (query) => this.read(query))),
        );
    },
  };

  constructor() {
    const lastList = inject(LastList);
    effect(() => {
      const query = this.query();
      lastList.params.set(writeQuery(query).queryParams);
      // The URL lags behind typing, so the box's text is replaced only by a search that did not come from the box.
      if (query.q !== this.searched) untracked(() => this.typed.set((this.searched = query.q)));
    });
    this.keystrokes
      .pipe(debounceTime(TYPING_PAUSE_MS), takeUntilDestroyed())
      .subscribe(() => this.search(this.typed()));
  }

  protected type(text: string): void {
    this.typed.set(text);
    this.keystrokes.next();
  }

  protected search(text: string): void {
    this.typed.set(text);
    // A delayed search must not navigate back to the list while the user is opening a record.
    if (text.trim() === this.searched || this.router.currentNavigation()) return;
    const isRefinement = this.searched !== '';
    this.searched = text.trim();
    this.change({ q: this.searched }, isRefinement);
  }

  protected setFilter(filter: Filter | null): void {
    this.change({ filter: filter ? JSON.stringify(filter) : undefined });
  }

  /** A question is answered over the whole register, not within the last search. */
  protected answer(filter: Filter): void {
    this.change({ q: '', filter: JSON.stringify(filter) });
  }

  /** A bookmark may filter or sort by a field that has been retired since. */
  protected startOver(): void {
    this.change({ q: '', filter: undefined, sort: USUAL_SORT });
  }

  protected change(changes: Partial<ListQuery>, replaceUrl = false): void {
    this.go({ ...this.query(), ...changes, ...FIRST_PAGE }, replaceUrl);
  }

  private read({
    q,
    filter,
    sort,
    order,
    cursor,
  }: ListQuery): Promise<Page<Citizen> & { suggestions: string[] }> {
    return this.api.invoke(listCitizens, {
      q: q || undefined,
      filter,
      sort,
      order,
      cursor,
      limit: PAGE_SIZE,
    });
  }

  private turnTo(query: ListQuery): void {
    this.go(query, false);
    scrollTo(0, 0);
  }

  private go(query: ListQuery, replaceUrl: boolean): void {
    void this.router.navigate(['/citizens'], {
      ...writeQuery(query),
      replaceUrl,
      onSameUrlNavigation: 'reload',
    });
  }
}
