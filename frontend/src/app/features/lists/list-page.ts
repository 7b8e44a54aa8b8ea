import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { MatMenuModule } from '@angular/material/menu';
import { MatSelectModule } from '@angular/material/select';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { debounceTime } from 'rxjs';
import { Api } from '../../api/api';
import { deleteList } from '../../api/fn/lists/delete-list';
import { getList } from '../../api/fn/lists/get-list';
import { restoreList } from '../../api/fn/lists/restore-list';
import { List } from '../../api/models/list';
import { problemOf } from '../../core/http/problem';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Can } from '../../core/session/can';
import { DenseField } from '../../shared/dense-field';
import { EmptyState } from '../../shared/empty-state';
import { MEMBER_STATES, membersFilter, MemberState } from '../../shared/lists/list-filters';
import { ListProgress } from '../../shared/lists/list-progress';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { openDialog } from '../../shared/open-dialog';
import { PageHeader } from '../../shared/page-header';
import { PrintButton } from '../../shared/printing/print-button';
import { PrintRequest } from '../../shared/printing/printer';
import { listParams } from '../../shared/register';
import { Toast } from '../../shared/toast';
import { ListNameDialog } from './list-name-dialog';
import { MemberChecklist } from './member-checklist';

const SORTS = ['walkingOrder', 'familyName'];
const PRINTED_COLUMNS = ['givenName', 'familyName', 'phone', 'neighbourhood', 'address'];

@Component({
  selector: 'app-one-list-page',
  host: { class: 'stack' },
  imports: [
    Can,
    DenseField,
    EmptyState,
    ListProgress,
    LoadState,
    MatButton,
    MatButtonToggleModule,
    MatIcon,
    MatIconButton,
    MatInputModule,
    MatMenuModule,
    MatSelectModule,
    MemberChecklist,
    PageHeader,
    PrintButton,
    ReactiveFormsModule,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './list-page.html',
  styles: `
    .row {
      row-gap: 14px;
    }
    mat-button-toggle-group {
      flex: 1 0 auto;
    }
    mat-button-toggle {
      flex: auto;
    }
    mat-form-field {
      min-width: 0;
      flex: 1 1 150px;
    }
    .search {
      flex-grow: 12;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListPage {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly dialogs = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);

  readonly id = input.required<string>();
  /** The members to show. It is a query parameter, so that it survives a visit to a person's page. */
  readonly show = input<string>();

  protected readonly states = MEMBER_STATES;
  protected readonly state = computed(() => MEMBER_STATES.find((state) => state === this.show()) ?? 'all');
  protected readonly sorts = SORTS;
  protected readonly sort = signal(SORTS[0]!);
  protected readonly search = new FormControl('', { nonNullable: true });
  protected readonly q = toSignal(this.search.valueChanges.pipe(debounceTime(250)), { initialValue: '' });

  protected readonly list = loaded(
    () => ({ id: this.id(), changes: this.changes.count() }),
    ({ id }) => this.api.invoke(getList, { id }),
  );
  protected readonly isMissing = computed(
    () => this.list.error() && problemOf(this.list.error()).code === 'not_found',
  );
  protected readonly residentsParams = computed(() => listParams(membersFilter(this.id(), this.state())));

  protected printRequest({ id, name }: List): PrintRequest {
    const filter = membersFilter(id, this.state());
    return { title: name, filter, columns: PRINTED_COLUMNS, orderBy: [{ by: this.sort() }] };
  }

  protected showOnly(state: MemberState): void {
    void this.router.navigate([], {
      queryParams: { show: state === 'all' ? undefined : state },
      replaceUrl: true,
    });
  }

  protected rename(list: List): void {
    void openDialog(this.dialogs, ListNameDialog, list);
  }

  protected async delete({ id, name }: List): Promise<void> {
    if (!(await this.toast.attempt(() => this.api.invoke(deleteList, { id })))) return;
    await this.router.navigate(['/lists'], { replaceUrl: true });
    this.changes.announce();
    this.toast.undoable(this.locale.text('lists.deleted', { name }), async () => {
      await this.api.invoke(restoreList, { id });
      this.changes.announce();
    });
  }
}
