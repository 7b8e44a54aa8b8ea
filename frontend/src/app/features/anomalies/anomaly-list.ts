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
import { MatButton } from '@angular/material/button';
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
import { AnomalyFixer } from './anomaly-fixer';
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
    MatButton,
    RouterLink,
    SeverityBadge,
    TranslocoPipe,
  ],
  templateUrl: './anomaly-list.html',
  styles: `
    .title {
      margin-inline-end: auto;
    }
    header {
      padding: 16px 12px 8px;
    }
    @media (width >= 600px) {
      .name {
        min-width: 130px;
      }
      app-anomaly-values {
        min-width: 180px;
      }
    }
    @media (width < 600px) {
      app-anomaly-buttons {
        display: grid;
      }
    }
  `,
  host: { class: 'card flush' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnomalyList {
  private readonly api = inject(Api);
  private readonly fixer = inject(AnomalyFixer);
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

  protected async fix(anomaly: Anomaly, heading: HTMLElement): Promise<void> {
    const items = this.items().slice(this.items().indexOf(anomaly) + 1);
    const hideRow = ({ citizen }: Anomaly): void => {
      const row = this.items().find((one) => one.citizen.id === citizen.id);
      if (row) this.hide(row);
      heading.focus({ preventScroll: true });
    };
    await this.fixer.fix(anomaly, hideRow, { items, nextCursor: this.list.page()?.nextCursor ?? null });
  }

  protected hide(anomaly: Anomaly): void {
    this.handled.update((handled) => [...handled.slice(-PAGE_SIZE), anomaly]);
  }
}
