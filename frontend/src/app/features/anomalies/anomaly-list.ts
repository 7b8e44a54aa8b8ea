import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listAnomalies } from '../../api/fn/anomalies/list-anomalies';
import { Anomaly } from '../../api/models/anomaly';
import { AnomalyCount } from '../../api/models/anomaly-count';
import { Session } from '../../core/session/session';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { EmptyState } from '../../shared/empty-state';
import { PagedList } from '../../shared/paged-list';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { AnomalyButtons } from './anomaly-buttons';
import { AnomalyValues } from './anomaly-values';
import { SeverityBadge } from './severity-badge';

const PAGE_SIZE = 25;

/** The records behind one count. */
@Component({
  selector: 'app-anomaly-list',
  imports: [
    AnomalyButtons,
    AnomalyValues,
    Column,
    DataTable,
    EmptyState,
    FullNamePipe,
    RouterLink,
    SeverityBadge,
    TranslocoPipe,
  ],
  templateUrl: './anomaly-list.html',
  styles: `
    header {
      padding: 16px 12px 8px;
    }
    .name {
      min-width: 130px;
    }
    app-anomaly-values {
      min-width: 180px;
    }
  `,
  host: { class: 'card flush' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnomalyList {
  private readonly api = inject(Api);
  protected readonly session = inject(Session);

  readonly count = input.required<AnomalyCount>();
  readonly state = input.required<'open' | 'dismissed'>();

  private readonly type = computed(() => this.count().type);
  protected readonly list = new PagedList(
    () => ({ type: this.type(), state: this.state() }),
    (request) => this.api.invoke(listAnomalies, request),
    PAGE_SIZE,
  );

  /** Leaves the list at once, although a large register takes seconds to count again. */
  private readonly handled = signal<readonly Anomaly[]>([]);
  protected readonly items = computed(() =>
    this.list.items().filter((anomaly) => anomaly.type === this.type() && !this.handled().includes(anomaly)),
  );
  protected readonly citizenIdOf = ({ citizen }: Anomaly): string => citizen.id;

  constructor() {
    // New counts reload the page that is shown, where new `params` would go back to the first.
    effect(() => {
      this.count();
      untracked(() => this.list.reload());
    });
  }

  protected hide(anomaly: Anomaly): void {
    this.handled.update((handled) => [...handled.slice(-PAGE_SIZE), anomaly]);
  }
}
