import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { countOpenRequests } from '../../api/fn/privacy/count-open-requests';
import { AnomalySummary } from '../../api/models/anomaly-summary';
import { formatDay } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { Loaded, loaded } from '../../shared/loaded';
import { ScanWatch } from '../duplicates/scan-watch';
import { duplicateWork, problemWork, requestWork, Work } from './work';

interface Place {
  label: string;
  icon: string;
  path: string;
}

const DUPLICATES: Place = { label: 'nav.duplicates', icon: 'join_inner', path: '/duplicates' };
const PROBLEMS: Place = { label: 'nav.anomalies', icon: 'rule', path: '/anomalies' };
const REQUESTS: Place = { label: 'dashboard.work.requestsTitle', icon: 'shield_person', path: '/privacy' };

function rowOf<T>(place: Place, source: Loaded<T>, describe: (value: T) => Work): Place & Work {
  const value = source.value();
  const pending: Work = { text: source.error() ? 'failed' : 'loading', state: 'unknown' };
  return { ...place, ...(value === undefined ? pending : describe(value)) };
}

/** What needs doing today. Each line leads to the page where it is done. */
@Component({
  selector: 'app-work-card',
  imports: [MatIcon, RouterLink, TranslocoPipe],
  templateUrl: './work-card.html',
  styleUrl: './work-card.css',
  host: { class: 'card stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WorkCard {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly scans = inject(ScanWatch);
  private readonly session = inject(Session);

  readonly anomalies = input.required<Loaded<AnomalySummary>>();

  private readonly answersRequests = computed(() => this.session.can('privacy:manage'));
  private readonly requests = loaded(
    () => this.answersRequests() || undefined,
    () => this.api.invoke(countOpenRequests),
  );

  protected readonly rows = computed(() => {
    const format = (day: string): string => formatDay(day, this.locale.language());
    return [
      rowOf(DUPLICATES, this.scans.summary, duplicateWork),
      rowOf(PROBLEMS, this.anomalies(), problemWork),
      ...(this.answersRequests()
        ? [rowOf(REQUESTS, this.requests, (open) => requestWork(open, format))]
        : []),
    ];
  });
}
