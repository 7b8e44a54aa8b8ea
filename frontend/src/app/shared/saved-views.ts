import { computed, inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationStart, Router } from '@angular/router';
import { Api } from '../api/api';
import { listReports } from '../api/fn/reports/list-reports';
import { Report } from '../api/models/report';
import { loaded } from './loaded';

/** A colleague may save a view, so the first navigation after this long loads them again. */
const FRESH_MS = 60_000;

/** The residents' screen can show a report that lists everyone who matches its filter. */
export function isView({ groupings, measures, limit }: Report): boolean {
  return groupings.length + measures.length === 0 && limit === undefined;
}

/** The saved reports that open on the residents' screen, newest first. */
@Injectable({ providedIn: 'root' })
export class SavedViews {
  private readonly api = inject(Api);
  private requestedAt = 0;
  private readonly reports = loaded(
    () => true,
    () => {
      this.requestedAt = Date.now();
      return this.api.invoke(listReports, { limit: 200 });
    },
  );

  readonly all = computed(() => this.reports.value()?.items.filter(isView) ?? []);

  constructor() {
    const router = inject(Router);
    router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationStart && Date.now() - this.requestedAt > FRESH_MS) this.reload();
    });
  }

  /** Call it after saving or deleting a report. */
  reload(): void {
    this.reports.reload();
  }
}
