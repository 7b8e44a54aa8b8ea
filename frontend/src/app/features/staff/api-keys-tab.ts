import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listApiKeys } from '../../api/fn/api-keys/list-api-keys';
import { revokeApiKey } from '../../api/fn/api-keys/revoke-api-key';
import { updateApiKey } from '../../api/fn/api-keys/update-api-key';
import { ApiKey } from '../../api/models/api-key';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../../shared/confirm';
import { EmptyState } from '../../shared/empty-state';
import { LimitSummary } from '../../shared/limit-summary';
import { openDialog } from '../../shared/open-dialog';
import { PagedList } from '../../shared/paged-list';
import { MomentPipe, OrDashPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Toast } from '../../shared/toast';
import { ApiKeyDialog } from './api-key-dialog';
import { LimitChange, LimitDialog } from './limit-dialog';
import { SecretDialog, ShownSecret } from './secret-dialog';

@Component({
  selector: 'app-api-keys-tab',
  host: { class: 'stack' },
  imports: [
    Column,
    DataTable,
    EmptyState,
    LimitSummary,
    MatButton,
    MatIcon,
    MomentPipe,
    OrDashPipe,
    TranslocoPipe,
  ],
  template: `
    <div class="row spread">
      <a href="/api/docs" target="_blank">{{ 'staff.keys.docs' | transloco }}</a>
      <button matButton="filled" (click)="create()">
        <mat-icon svgIcon="add" />{{ 'staff.keys.create' | transloco }}
      </button>
    </div>
    <app-data-table class="card flush stacks" [list]="list" [label]="'staff.keys.title' | transloco">
      <app-empty-state
        icon="key"
        [heading]="'staff.keys.empty' | transloco"
        [hint]="'staff.keys.emptyHint' | transloco"
      />
      <ng-template appColumn="name" [of]="list" [header]="'staff.keys.name' | transloco" let-key>
        {{ key.name }}
      </ng-template>
      <ng-template appColumn="scopes" [of]="list" [header]="'staff.keys.scopes' | transloco" let-key>
        <div class="row">
          @for (scope of key.scopes; track scope) {
            <span class="badge">{{ 'staff.scopes.' + scope | transloco }}</span>
          }
        </div>
      </ng-template>
      <ng-template appColumn="limit" [of]="list" [header]="'limit.title' | transloco" let-key>
        <app-limit-summary [limit]="key" />
      </ng-template>
      <ng-template appColumn="createdBy" [of]="list" [header]="'staff.keys.createdBy' | transloco" let-key>
        {{ key.createdBy?.name | orDash }}
      </ng-template>
      <ng-template
        appColumn="lastUsed"
        [of]="list"
        [header]="'staff.keys.lastUsed' | transloco"
        cellClass="nowrap"
        let-key
      >
        {{ key.lastUsedAt | moment | orDash }}
      </ng-template>
      <ng-template
        appColumn="expires"
        [of]="list"
        [header]="'staff.keys.expires' | transloco"
        cellClass="nowrap"
        let-key
      >
        {{ key.expiresAt | moment }}
        @if (hasExpired(key)) {
          <span class="badge danger">{{ 'staff.keys.expired' | transloco }}</span>
        }
      </ng-template>
      <ng-template
        appColumn="actions"
        [of]="list"
        [header]="'common.actions' | transloco"
        hideHeader
        cellClass="actions"
        let-key
      >
        @if (!key.scopes.includes('audit:read')) {
          <button matButton (click)="changeLimit(key)">{{ 'staff.limit.change' | transloco }}</button>
        }
        <button matButton class="danger" (click)="revoke(key)">
          {{ 'staff.keys.revoke' | transloco }}
        </button>
      </ng-template>
    </app-data-table>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ApiKeysTab {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly list = new PagedList(
    () => ({}),
    (request) => this.api.invoke(listApiKeys, request),
  );

  protected hasExpired({ expiresAt }: ApiKey): boolean {
    return Date.parse(expiresAt) < Date.now();
  }

  protected async create(): Promise<void> {
    const secret = await openDialog<string>(this.dialog, ApiKeyDialog);
    if (!secret) return;
    this.list.reload();
    const [title, message] = [
      this.locale.text('staff.keys.created'),
      this.locale.text('staff.keys.createdHint'),
    ];
    await openDialog(this.dialog, SecretDialog, { title, message, secret } satisfies ShownSecret);
  }

  protected async changeLimit(holder: ApiKey): Promise<void> {
    const change: LimitChange = {
      holder,
      save: (body) => this.api.invoke(updateApiKey, { id: holder.id, body }),
    };
    if (await openDialog(this.dialog, LimitDialog, change)) this.list.reload();
  }

  protected async revoke({ id, name }: ApiKey): Promise<void> {
    const title = this.locale.text('staff.keys.revoke');
    const message = this.locale.text('staff.keys.revokeHint', { name });
    if (!(await this.confirm.ask({ title, message, action: title, destructive: true }))) return;
    await this.toast.attempt(() => this.api.invoke(revokeApiKey, { id }));
    this.list.reload();
  }
}
