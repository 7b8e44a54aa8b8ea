import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listLists } from '../../api/fn/lists/list-lists';
import { restoreList } from '../../api/fn/lists/restore-list';
import { List } from '../../api/models/list';
import { RegisterChanges } from '../../core/register-changes';
import { Can } from '../../core/session/can';
import { Session } from '../../core/session/session';
import { EmptyState } from '../../shared/empty-state';
import { ListProgress } from '../../shared/lists/list-progress';
import { openDialog } from '../../shared/open-dialog';
import { PageHeader } from '../../shared/page-header';
import { PagedList } from '../../shared/paged-list';
import { MomentPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Toast } from '../../shared/toast';
import { ListNameDialog } from './list-name-dialog';

const STATES = ['current', 'inProgress', 'deleted'] as const;

@Component({
  selector: 'app-lists-page',
  host: { class: 'stack' },
  imports: [
    Can,
    Column,
    DataTable,
    EmptyState,
    ListProgress,
    MatButton,
    MatButtonToggleModule,
    MatIcon,
    MomentPipe,
    PageHeader,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './lists-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListsPage {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly dialogs = inject(MatDialog);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);
  protected readonly session = inject(Session);

  protected readonly states = STATES;
  protected readonly state = signal<(typeof STATES)[number]>('current');
  protected readonly lists = new PagedList(
    () => ({ state: this.state(), changes: this.changes.count() }),
    (request) => this.api.invoke(listLists, request),
  );

  protected async create(): Promise<void> {
    const list = await openDialog<List>(this.dialogs, ListNameDialog);
    if (list) await this.router.navigate(['/lists', list.id]);
  }

  protected async restore({ id }: List): Promise<void> {
    if (!(await this.toast.attempt(() => this.api.invoke(restoreList, { id })))) return;
    this.changes.announce();
    await this.router.navigate(['/lists', id]);
  }
}
