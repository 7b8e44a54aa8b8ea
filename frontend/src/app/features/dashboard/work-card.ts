import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listLists } from '../../api/fn/lists/list-lists';
import { countOpenRequests } from '../../api/fn/privacy/count-open-requests';
import { AnomalySummary } from '../../api/models/anomaly-summary';
import { formatDay } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Session } from '../../core/session/session';
import { Loaded, loaded } from '../../shared/loaded';
import { ScanWatch } from '../duplicates/scan-watch';
import { duplicateWork, listWork, problemWork, requestWork, Work } from './work';

interface Place {
  /** A text key, which `name` replaces where the user has given one. */
  label: string;
  name?: string;
  icon: string;
  path: string;
}

const DUPLICATES: Place = { label: 'nav.duplicates', icon: 'join_inner', path: '/duplicates' };
const PROBLEMS: Place = { label: 'nav.anomalies', icon: 'rule', path: '/anomalies' };
const REQUESTS: Place = { label: 'dashboard.work.requestsTitle', icon: 'shield_person', path: '/privacy' };
const LISTS: Place = { label: 'nav.lists', icon: 'checklist', path: '/lists' };
const LISTS_SHOWN = 3;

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

  private readonly lists = loaded(inject(RegisterChanges).count, () =>
    this.api.invoke(listLists, { state: 'inProgress', limit: LISTS_SHOWN }),
  );

  protected readonly rows = computed((): (Place & Work)[] => {
    const format = (day: string): string => formatDay(day, this.locale.language());
    return [
      rowOf(DUPLICATES, this.scans.summary, duplicateWork),
      rowOf(PROBLEMS, this.anomalies(), problemWork),
      ...(this.answersRequests()
        ? [rowOf(REQUESTS, this.requests, (open) => requestWork(open, format))]
        : []),
      ...this.listRows(),
    ];
  });

  /** The newest lists that have people left. The card speaks of lists only if there are such. */
  private listRows(): (Place & Work)[] {
    if (this.lists.error()) return [{ ...LISTS, text: 'failed', state: 'unknown' }];
    return (this.lists.value()?.items ?? []).map((list) => ({
      ...LISTS,
      name: list.name,
      path: `/lists/${list.id}`,
      ...listWork(list),
    }));
  }
}
