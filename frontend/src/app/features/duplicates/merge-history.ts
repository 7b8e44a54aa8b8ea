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
import { MomentPipe, OrDashPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Toast } from '../../shared/toast';

@Component({
  selector: 'app-merge-history',
  imports: [
    Can,
    Column,
    DataTable,
    EmptyState,
    FullNamePipe,
    MatButton,
    MomentPipe,
    OrDashPipe,
    RouterLink,
    TranslocoPipe,
  ],
  template: `
    <app-data-table class="card flush stacks" [list]="list" [label]="'duplicates.history.table' | transloco">
      <app-empty-state
        icon="merge"
        [heading]="'duplicates.history.empty' | transloco"
        [hint]="'duplicates.history.emptyHint' | transloco"
      />
      <ng-template
        appColumn="date"
        [of]="list"
        [header]="'common.date' | transloco"
        cellClass="nowrap"
        let-merge
      >
        {{ merge.createdAt | moment }}
      </ng-template>
      <ng-template appColumn="kept" [of]="list" [header]="'duplicates.history.kept' | transloco" let-merge>
        <a [routerLink]="['/citizens', merge.kept.id]">{{ merge.kept | fullName }}</a>
      </ng-template>
      <ng-template
        appColumn="removed"
        [of]="list"
        [header]="'duplicates.history.removed' | transloco"
        let-merge
      >
        {{ merge.removed | fullName }}
        <span class="muted small">{{ merge.removed.externalId }}</span>
      </ng-template>
      <ng-template appColumn="user" [of]="list" [header]="'common.user' | transloco" let-merge>
        {{ merge.mergedBy | orDash }}
        @if (merge.batchId) {
          <span class="badge">{{ 'duplicates.history.inBulk' | transloco }}</span>
        }
      </ng-template>
      <ng-template
        appColumn="actions"
        [of]="list"
        [header]="'common.actions' | transloco"
        hideHeader
        cellClass="actions"
        let-merge
      >
        @if (merge.undoneAt) {
          <span class="badge">{{ 'duplicates.history.undone' | transloco }}</span>
        } @else {
          <ng-container *appCan="'citizens:write'">
            @if (merge.batchId && firstOfBatch().has(merge.id)) {
              <button matButton type="button" (click)="undoBatch(merge.batchId)">
                {{ 'duplicates.history.undoBatch' | transloco }}
              </button>
            }
            <button matButton type="button" (click)="undo(merge.id)">
              {{ 'actions.undo' | transloco }}
            </button>
          </ng-container>
        }
      </ng-template>
    </app-data-table>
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

  /** For each bulk merge on the page, its first merge that is not undone. That row offers to undo the whole batch. */
  protected readonly firstOfBatch = computed(() => {
    const active = this.list.items().filter(({ undoneAt }) => undoneAt === null);
    return new Set(
      active.filter(({ batchId }, index) => batchId !== active[index - 1]?.batchId).map(({ id }) => id),
    );
  });

  protected undo(id: string): Promise<void> {
    return this.runUndo(() => this.api.invoke(undoMerge, { id }), 'duplicates.history.restored');
  }

  protected async undoBatch(id: string): Promise<void> {
    const isSure = await this.confirm.ask({
      title: this.locale.text('duplicates.history.undoBatchTitle'),
      message: this.locale.text('duplicates.history.undoBatchMessage'),
      action: this.locale.text('actions.undo'),
    });
    if (isSure) await this.runUndo(() => this.api.invoke(undoBulkMerge, { id }), 'common.undone');
  }

  private async runUndo(undo: () => Promise<unknown>, doneKey: string): Promise<void> {
    if (!(await this.toast.attempt(undo))) return;
    this.toast.show(this.locale.text(doneKey));
    this.changes.announce();
  }
}
