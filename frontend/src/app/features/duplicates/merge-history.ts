import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listMerges } from '../../api/fn/merges/list-merges';
import { undoBulkMerge } from '../../api/fn/merges/undo-bulk-merge';
import { undoMerge } from '../../api/fn/merges/undo-merge';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Can } from '../../core/session/can';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { Confirm } from '../../shared/confirm';
import { EmptyState } from '../../shared/empty-state';
import { PagedList } from '../../shared/paged-list';
import { PagedTable } from '../../shared/paged-table';
import { MomentPipe } from '../../shared/pipes';
import { Toast } from '../../shared/toast';

@Component({
  selector: 'app-merge-history',
  imports: [Can, EmptyState, FullNamePipe, MatButton, MomentPipe, PagedTable, RouterLink, TranslocoPipe],
  template: `
    <app-paged-table class="card flush" [list]="list" [label]="'duplicates.history.table' | transloco">
      <app-empty-state
        icon="merge"
        [heading]="'duplicates.history.empty' | transloco"
        [hint]="'duplicates.history.emptyHint' | transloco"
      />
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
              <td>
                {{ merge.mergedBy ?? '—' }}
                @if (merge.batchId) {
                  <span class="badge">{{ 'duplicates.history.inBulk' | transloco }}</span>
                }
              </td>
              <td class="actions">
                @if (merge.undoneAt) {
                  <span class="badge">{{ 'duplicates.history.undone' | transloco }}</span>
                } @else {
                  <ng-container *appCan="'citizens:write'">
                    @if (merge.batchId && heads().has(merge.id)) {
                      <button matButton type="button" (click)="undoBatch(merge.batchId)">
                        {{ 'duplicates.history.undoBatch' | transloco }}
                      </button>
                    }
                    <button matButton type="button" (click)="undo(merge.id)">
                      {{ 'actions.undo' | transloco }}
                    </button>
                  </ng-container>
                }
              </td>
            </tr>
          }
        </tbody>
      </table>
    </app-paged-table>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MergeHistory {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly list = new PagedList(
    () => ({ changes: this.changes.count() }),
    ({ limit, cursor }) => this.api.invoke(listMerges, { limit, cursor }),
  );

  /** The first standing merge of each bulk merge on the page, whose row offers to undo them all. */
  protected readonly heads = computed(() => {
    const standing = this.list.items().filter(({ undoneAt }) => undoneAt === null);
    return new Set(
      standing.filter(({ batchId }, index) => batchId !== standing[index - 1]?.batchId).map(({ id }) => id),
    );
  });

  protected undo(id: string): Promise<void> {
    return this.takeBack(() => this.api.invoke(undoMerge, { id }), 'duplicates.history.restored');
  }

  protected async undoBatch(id: string): Promise<void> {
    const isSure = await this.confirm.ask({
      title: this.locale.text('duplicates.history.undoBatchTitle'),
      message: this.locale.text('duplicates.history.undoBatchMessage'),
      action: this.locale.text('actions.undo'),
    });
    if (isSure) await this.takeBack(() => this.api.invoke(undoBulkMerge, { id }), 'common.undone');
  }

  private async takeBack(undo: () => Promise<unknown>, doneKey: string): Promise<void> {
    if (!(await this.toast.attempt(undo))) return;
    this.toast.show(this.locale.text(doneKey));
    this.changes.announce();
  }
}
