import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listDismissedPairs } from '../../api/fn/duplicates/list-dismissed-pairs';
import { undoDismissal } from '../../api/fn/duplicates/undo-dismissal';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Can } from '../../core/session/can';
import { EmptyState } from '../../shared/empty-state';
import { PagedList } from '../../shared/paged-list';
import { MomentPipe, OrDashPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Toast } from '../../shared/toast';
import { ResidentLink } from './resident-link';

/** The pairs of which someone has said "not the same person". */
@Component({
  selector: 'app-dismissed-pairs',
  imports: [
    Can,
    Column,
    DataTable,
    EmptyState,
    MatButton,
    MomentPipe,
    OrDashPipe,
    ResidentLink,
    TranslocoPipe,
  ],
  template: `
    <app-data-table
      class="card flush stacks"
      [list]="list"
      [label]="'duplicates.dismissed.table' | transloco"
    >
      <app-empty-state
        icon="group"
        [heading]="'duplicates.dismissed.empty' | transloco"
        [hint]="'duplicates.dismissed.emptyHint' | transloco"
      />
      <ng-template
        appColumn="date"
        [of]="list"
        [header]="'common.date' | transloco"
        cellClass="nowrap"
        let-pair
      >
        {{ pair.createdAt | moment }}
      </ng-template>
      <ng-template appColumn="a" [of]="list" [header]="'duplicates.side.a' | transloco" let-pair>
        <app-resident-link [of]="pair.a" />
      </ng-template>
      <ng-template appColumn="b" [of]="list" [header]="'duplicates.side.b' | transloco" let-pair>
        <app-resident-link [of]="pair.b" />
      </ng-template>
      <ng-template appColumn="user" [of]="list" [header]="'common.user' | transloco" let-pair>
        {{ pair.dismissedBy | orDash }}
      </ng-template>
      <ng-template
        appColumn="actions"
        [of]="list"
        [header]="'common.actions' | transloco"
        hideHeader
        cellClass="actions"
        let-pair
      >
        <button *appCan="'citizens:write'" matButton type="button" (click)="undo(pair.id)">
          {{ 'actions.undo' | transloco }}
        </button>
      </ng-template>
    </app-data-table>
  `,
  styles: 'app-data-table { --table-min-width: 640px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DismissedPairs {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly list = new PagedList(
    () => ({ changes: this.changes.count() }),
    ({ limit, cursor }) => this.api.invoke(listDismissedPairs, { limit, cursor }),
  );

  protected async undo(id: string): Promise<void> {
    if (!(await this.toast.attempt(() => this.api.invoke(undoDismissal, { id })))) return;
    this.toast.show(this.locale.text('common.undone'));
    this.changes.announce();
  }
}
