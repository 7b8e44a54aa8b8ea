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

/** Lists the records that have one type of anomaly. */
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

  /** Handled anomalies are hidden at once, because a large register takes seconds to count them again. */
  private readonly handled = signal<readonly Anomaly[]>([]);
  protected readonly items = computed(() =>
    this.list.items().filter((anomaly) => anomaly.type === this.type() && !this.handled().includes(anomaly)),
  );
  protected readonly citizenIdOf = ({ citizen }: Anomaly): string => citizen.id;

  constructor() {
    // When the counts change, reload the current page. Changing `params` would go back to the first page.
    effect(() => {
      this.count();
      untracked(() => this.list.reload());
    });
  }

  protected hide(anomaly: Anomaly): void {
    this.handled.update((handled) => [...handled.slice(-PAGE_SIZE), anomaly]);
  }
}
