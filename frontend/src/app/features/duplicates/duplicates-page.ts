import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatProgressBar } from '@angular/material/progress-bar';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { startDuplicateScan } from '../../api/fn/duplicates/start-duplicate-scan';
import { Can } from '../../core/session/can';
import { Failure } from '../../shared/failure';
import { Notice } from '../../shared/notice';
import { openDialog } from '../../shared/open-dialog';
import { PageHeader } from '../../shared/page-header';
import { MomentPipe, SharePipe } from '../../shared/pipes';
import { RouteTabs } from '../../shared/route-tabs';
import { Task } from '../../shared/task';
import { BulkMergeDialog } from './bulk-merge-dialog';
import { ScanWatch } from './scan-watch';

@Component({
  selector: 'app-duplicates-page',
  host: { class: 'stack' },
  imports: [
    Can,
    Failure,
    MatButton,
    MatIcon,
    MatProgressBar,
    MomentPipe,
    Notice,
    PageHeader,
    RouteTabs,
    SharePipe,
    TranslocoPipe,
  ],
  providers: [ScanWatch],
  templateUrl: './duplicates-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DuplicatesPage {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  protected readonly watch = inject(ScanWatch);
  protected readonly starting = new Task();
  protected readonly tabs = [
    { path: '/duplicates', label: 'duplicates.tabs.queue' },
    { path: '/duplicates/merges', label: 'duplicates.tabs.merges' },
    { path: '/duplicates/dismissed', label: 'duplicates.tabs.dismissed' },
  ];

  protected async scan(): Promise<void> {
    if (this.watch.isRunning()) return;
    await this.starting.run(() => this.api.invoke(startDuplicateScan));
    this.watch.summary.reload();
  }

  protected mergeInBulk(): void {
    void openDialog(this.dialog, BulkMergeDialog, undefined, { width: '860px' });
  }
}
