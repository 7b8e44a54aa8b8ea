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
import { PagedTable } from '../../shared/paged-table';
import { MomentPipe } from '../../shared/pipes';
import { Toast } from '../../shared/toast';
import { ResidentLink } from './resident-link';

/** The pairs of which someone has said "not the same person". */
@Component({
  selector: 'app-dismissed-pairs',
  imports: [Can, EmptyState, MatButton, MomentPipe, PagedTable, ResidentLink, TranslocoPipe],
  template: `
    <app-paged-table class="card flush" [list]="list" [label]="'duplicates.dismissed.table' | transloco">
      <app-empty-state
        icon="group"
        [heading]="'duplicates.dismissed.empty' | transloco"
        [hint]="'duplicates.dismissed.emptyHint' | transloco"
      />
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">{{ 'common.date' | transloco }}</th>
            <th scope="col">{{ 'duplicates.side.a' | transloco }}</th>
            <th scope="col">{{ 'duplicates.side.b' | transloco }}</th>
            <th scope="col">{{ 'common.user' | transloco }}</th>
            <th scope="col" class="actions">
              <span class="visually-hidden">{{ 'common.actions' | transloco }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          @for (pair of list.items(); track pair.id) {
            <tr>
              <td class="nowrap">{{ pair.createdAt | moment }}</td>
              <td><app-resident-link [of]="pair.a" /></td>
              <td><app-resident-link [of]="pair.b" /></td>
              <td>{{ pair.dismissedBy ?? '—' }}</td>
              <td class="actions">
                <button *appCan="'citizens:write'" matButton type="button" (click)="undo(pair.id)">
                  {{ 'actions.undo' | transloco }}
                </button>
              </td>
            </tr>
          }
        </tbody>
      </table>
    </app-paged-table>
  `,
  styles: 'table { min-width: 640px; }',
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
