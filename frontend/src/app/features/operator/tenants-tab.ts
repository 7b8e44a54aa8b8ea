import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { deleteTenant } from '../../api/fn/tenants/delete-tenant';
import { listTenants } from '../../api/fn/tenants/list-tenants';
import { updateTenant } from '../../api/fn/tenants/update-tenant';
import { TenantOverview } from '../../api/models/tenant-overview';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { Confirm } from '../../shared/confirm';
import { Question } from '../../shared/confirm-dialog';
import { EmptyState } from '../../shared/empty-state';
import { Notice } from '../../shared/notice';
import { openDialog } from '../../shared/open-dialog';
import { PagedList } from '../../shared/paged-list';
import { AmountPipe, MomentPipe, OrDashPipe } from '../../shared/pipes';
import { reloadWhile } from '../../shared/reload-while';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Toast } from '../../shared/toast';
import { CreditsDialog } from './credits-dialog';
import { TenantDialog } from './tenant-dialog';

@Component({
  selector: 'app-tenants-tab',
  host: { class: 'stack' },
  imports: [
    AmountPipe,
    Column,
    DataTable,
    EmptyState,
    MatButton,
    MatIcon,
    MatIconButton,
    MatMenuModule,
    MomentPipe,
    Notice,
    OrDashPipe,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './tenants-tab.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TenantsTab {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  /** False for the admin of the only municipality, who may not add, suspend or delete one. */
  protected readonly isOperator = inject(Session).user()?.role === 'operator';
  protected readonly list = new PagedList(
    () => ({}),
    (request) => this.api.invoke(listTenants, request),
  );

  constructor() {
    // A background job does the deletion, so the list is polled until the municipality is gone.
    reloadWhile(this.list, () => this.list.items().some(({ status }) => status === 'deleting'), 1500);
  }

  protected async create(): Promise<void> {
    if (await openDialog(this.dialog, TenantDialog)) this.list.reload();
  }

  protected openCredits(data: TenantOverview): void {
    void openDialog(this.dialog, CreditsDialog, data, { width: '760px' });
  }

  protected async suspend(tenant: TenantOverview): Promise<void> {
    if (await this.confirm.ask(this.question('suspend', tenant))) await this.setStatus(tenant, 'suspended');
  }

  protected async setStatus({ id }: TenantOverview, status: 'active' | 'suspended'): Promise<void> {
    await this.toast.attempt(() => this.api.invoke(updateTenant, { id, body: { status } }));
    this.list.reload();
  }

  protected async delete(tenant: TenantOverview): Promise<void> {
    const label = this.locale.text('staff.settings.name');
    const confirmName = await this.confirm.askText({
      ...this.question('delete', tenant),
      label,
      mustEqual: tenant.name,
    });
    if (!confirmName) return;
    await this.toast.attempt(() => this.api.invoke(deleteTenant, { id: tenant.id, body: { confirmName } }));
    this.list.reload();
  }

  private question(step: 'suspend' | 'delete', { name }: TenantOverview): Question {
    const title = this.locale.text(`operator.${step}`);
    return {
      title,
      message: this.locale.text(`operator.${step}Hint`, { name }),
      action: title,
      destructive: true,
    };
  }
}
