import { afterRenderEffect, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationStart, Router } from '@angular/router';
import { LastList } from './last-list';
import { ListQuery } from './list-query';

/** Whether the URL is a record's page or form, from which the user is expected back. */
export const isRecordUrl = (url: string): boolean => /^\/citizens\/(?!views\/)/.test(url);

/**
 * Scrolls the table to where it was when a record was opened, and to its first row whenever it shows other rows.
 * Call it in a constructor.
 */
export function keepPlace(
  shownQuery: () => ListQuery | undefined,
  scroller: () => HTMLElement | undefined,
): void {
  const lastList = inject(LastList);
  const shownRows = (): string => JSON.stringify({ ...shownQuery(), columns: undefined });
  let scrolledFor: string | undefined;

  inject(Router)
    .events.pipe(takeUntilDestroyed())
    .subscribe((event) => {
      if (!(event instanceof NavigationStart)) return;
      const table = { top: scroller()?.scrollTop, left: scroller()?.scrollLeft };
      lastList.place = isRecordUrl(event.url) ? { query: shownRows(), windowTop: scrollY, table } : undefined;
    });

  afterRenderEffect(() => {
    const [rows, table] = [shownRows(), scroller()];
    if (!table || rows === scrolledFor) return;
    scrolledFor = rows;
    const place = lastList.place?.query === rows ? lastList.place : undefined;
    table.scrollTo(place?.table ?? { top: 0 });
    if (place) scrollTo(0, place.windowTop);
  });
}
