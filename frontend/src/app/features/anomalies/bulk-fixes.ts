import { ChangeDetectionStrategy, Component, computed, effect, inject, untracked } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatProgressBar } from '@angular/material/progress-bar';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listBulkFixes } from '../../api/fn/bulk-fixes/list-bulk-fixes';
import { undoBulkFix } from '../../api/fn/bulk-fixes/undo-bulk-fix';
import { BulkFix } from '../../api/models/bulk-fix';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Confirm } from '../../shared/confirm';
import { LoadState } from '../../shared/load-state';
import { openDialog } from '../../shared/open-dialog';
import { PagedList } from '../../shared/paged-list';
import { Pager } from '../../shared/pager';
import { MomentPipe } from '../../shared/pipes';
import { reloadWhile } from '../../shared/reload-while';
import { Toast } from '../../shared/toast';

const POLL_MS = 700;
const SHOWN_FIXES = 3;

const isBusy = ({ status }: BulkFix): boolean => status === 'running' || status === 'undoing';

/** Offers the fixes that need no judgement, and lists the latest ones that were applied, each with an undo. */
@Component({
  selector: 'app-bulk-fixes',
  imports: [LoadState, MatButton, MatProgressBar, MomentPipe, Pager, TranslocoPipe],
  templateUrl: './bulk-fixes.html',
  styles: `
    li {
      flex-wrap: nowrap;
      padding-block: 4px;
    }
    li button {
      flex: none;
    }
    .history {
      padding-top: 4px;
      border-top: 1px solid var(--line);
    }
  `,
  host: { class: 'card stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BulkFixes {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly kinds: BulkFix['kind'][] = ['garbled_letters', 'implied_province'];
  protected readonly history = new PagedList(
    () => ({}),
    (request) => this.api.invoke(listBulkFixes, request),
    SHOWN_FIXES,
  );
  protected readonly isBusy = computed(() => this.history.items().some(isBusy));
  /** True from when a fix is started or seen running until the page has been told that it ended. */
  private isWaitingForEnd = false;

  constructor() {
    reloadWhile(this.history, this.isBusy, POLL_MS);
    effect(() => {
      if (!this.history.page()) return;
      if (this.isWaitingForEnd && !this.isBusy()) untracked(() => this.changes.announce());
      this.isWaitingForEnd = this.isBusy();
    });
  }

  protected async preview(kind: BulkFix['kind']): Promise<void> {
    const { FixPreviewDialog } = await import('./fix-preview-dialog');
    if (await openDialog(this.dialog, FixPreviewDialog, kind, { width: '720px' })) this.watchProgress();
  }

  protected async undo({ id, changed }: BulkFix): Promise<void> {
    const isSure = await this.confirm.ask({
      title: this.locale.text('anomalies.bulk.undoTitle'),
      message: this.locale.text('anomalies.bulk.undoMessage', { count: changed }),
      action: this.locale.text('actions.undo'),
    });
    if (isSure && (await this.toast.attempt(() => this.api.invoke(undoBulkFix, { id }))))
      this.watchProgress();
  }

  private watchProgress(): void {
    this.isWaitingForEnd = true;
    this.history.reload();
  }
}
