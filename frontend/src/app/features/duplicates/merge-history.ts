import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listMerges } from '../../api/fn/merges/list-merges';
import { undoMerge } from '../../api/fn/merges/undo-merge';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Can } from '../../core/session/can';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { EmptyState } from '../../shared/empty-state';
import { LoadState } from '../../shared/load-state';
import { PagedList } from '../../shared/paged-list';
import { Pager } from '../../shared/pager';
import { MomentPipe } from '../../shared/pipes';
import { TableScroll } from '../../shared/table-scroll';
import { Toast } from '../../shared/toast';

@Component({
  selector: 'app-merge-history',
  imports: [
    Can,
    EmptyState,
    FullNamePipe,
    LoadState,
    MatButton,
    MomentPipe,
    Pager,
    RouterLink,
    TableScroll,
    TranslocoPipe,
  ],
  template: `
    <section class="card flush">
      <app-load-state [of]="list" />
      @if (list.isEmpty()) {
        <app-empty-state
          icon="merge"
          [heading]="'duplicates.history.empty' | transloco"
          [hint]="'duplicates.history.emptyHint' | transloco"
        />
      } @else if (list.hasValue()) {
        <app-table-scroll [label]="'duplicates.history.table' | transloco">
          <table class="data-table">
            <thead>
              <tr>
                <th scope="col">{{ 'common.date' | transloco }}</th>
                <th scope="col">{{ 'duplicates.history.kept' | transloco }}</th>
                <th scope="col">{{ 'duplicates.history.removed' | transloco }}</th>
                <th scope="col">{{ 'common.user' | transloco }}</th>
                <th scope="col" class="actions">
                  <span class="visually-hidden">{{ 'common.actions' | transloco }}</span>
                </th>
              </tr>
            </thead>
            <tbody>
              @for (merge of list.items(); track merge.id) {
                <tr>
                  <td class="nowrap">{{ merge.createdAt | moment }}</td>
                  <td>
                    <a [routerLink]="['/citizens', merge.kept.id]">{{ merge.kept | fullName }}</a>
                  </td>
                  <td>
                    {{ merge.removed | fullName }}
                    <span class="muted small">{{ merge.removed.externalId }}</span>
                  </td>
                  <td>{{ merge.mergedBy ?? '—' }}</td>
                  <td class="actions">
                    @if (merge.undoneAt) {
                      <span class="badge">{{ 'duplicates.history.undone' | transloco }}</span>
                    } @else {
                      <button *appCan="'citizens:write'" matButton type="button" (click)="undo(merge.id)">
                        {{ 'actions.undo' | transloco }}
                      </button>
                    }
                  </td>
                </tr>
              }
            </tbody>
          </table>
        </app-table-scroll>
        <app-pager [list]="list" />
      }
    </section>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MergeHistory {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly list = new PagedList(
    () => ({ changes: this.changes.count() }),
    ({ limit, cursor }) => this.api.invoke(listMerges, { limit, cursor }),
  );

  protected async undo(id: string): Promise<void> {
    if (!(await this.toast.attempt(() => this.api.invoke(undoMerge, { id })))) return;
    this.toast.show(this.locale.text('duplicates.history.restored'));
    this.changes.announce();
  }
}
