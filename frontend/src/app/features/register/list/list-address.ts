import { Location } from '@angular/common';
import { computed, effect, inject, Injectable } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { filter, map, startWith } from 'rxjs';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { Filter } from '../../../shared/register';
import { LastList } from './last-list';
import { EVERYONE, FIRST_PAGE, ListQuery, readQuery, Sorting, writeQuery } from './list-query';
import { OwnLayout } from './own-layout';

/** What the list is asked to show. The URL holds it, and the user's own layout fills in what the URL leaves open. */
@Injectable()
export class ListAddress {
  private readonly catalogue = inject(FieldCatalogue);
  private readonly layout = inject(OwnLayout);
  private readonly location = inject(Location);
  private readonly router = inject(Router);
  private readonly url = toSignal(
    this.router.events.pipe(
      filter((event) => event instanceof NavigationEnd),
      startWith(null),
      map(() => ({
        params: this.router.routerState.snapshot.root.queryParams,
        state: this.location.getState() ?? {},
      })),
    ),
    { requireSync: true },
  );

  readonly query = computed(() => readQuery(this.url().params, this.url().state, this.layout.sorting()), {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  /** The fields that can be columns. The given name is not among them, because it always leads. */
  readonly offered = computed(() =>
    this.catalogue.fields().filter(({ key, listable }) => listable && key !== 'givenName'),
  );
  readonly chosenKeys = computed(() => this.query().columns?.split(',') ?? this.layout.columns());
  /** A row that stands for a household also shows its size. */
  readonly columns = computed(() => {
    const keys = new Set([...this.chosenKeys(), ...(this.query().onePerHousehold ? ['householdSize'] : [])]);
    return [...keys].flatMap((key) => this.offered().filter((field) => field.key === key));
  });

  constructor() {
    const lastList = inject(LastList);
    effect(() => lastList.params.set(writeQuery(this.query(), this.layout.sorting()).queryParams));
  }

  go(query: ListQuery, replaceUrl = false): void {
    void this.router.navigate(['/citizens'], {
      ...writeQuery(query, this.layout.sorting()),
      replaceUrl,
      onSameUrlNavigation: 'reload',
    });
  }

  change(changes: Partial<ListQuery>, replaceUrl = false): void {
    this.go({ ...this.query(), ...changes, ...FIRST_PAGE }, replaceUrl);
  }

  setFilter(filter: Filter | null, changes?: Partial<ListQuery>): void {
    this.change({ ...changes, filter: JSON.stringify(filter ?? EVERYONE) });
  }

  /** This drops the order too, because a bookmark may sort by a field that has been retired since. */
  startOver(): void {
    this.go(readQuery({}, {}, this.layout.sorting()));
  }

  /** A view has its own columns and order, so arranging it leaves the user's layout alone. */
  sortBy(sorting: Sorting): void {
    if (this.query().columns === undefined) this.layout.change(sorting);
    this.change(sorting);
  }

  setColumns(columns: string[]): void {
    if (this.query().columns === undefined) this.layout.change({ columns });
    else this.go({ ...this.query(), columns: columns.join() });
  }
}
