import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { endSession } from '../../api/fn/account/end-session';
import { listSessions } from '../../api/fn/account/list-sessions';
import { PagedList } from '../../shared/paged-list';
import { MomentPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Toast } from '../../shared/toast';
import { deviceName } from './device-name';

@Component({
  selector: 'app-sign-ins-card',
  host: { class: 'stack tight' },
  imports: [Column, DataTable, MatButton, MomentPipe, TranslocoPipe],
  template: `
    <h2>{{ 'account.signIns.title' | transloco }}</h2>
    <app-data-table class="card flush stacks" [list]="list" [label]="'account.signIns.title' | transloco">
      <ng-template
        appColumn="device"
        [of]="list"
        [header]="'account.signIns.device' | transloco"
        cellClass="words"
        let-signIn
      >
        {{ nameOf(signIn.userAgent ?? '') || ('common.unknown' | transloco) }}
      </ng-template>
      <ng-template appColumn="address" [of]="list" [header]="'audit.address' | transloco" let-signIn>
        {{ signIn.address }}
      </ng-template>
      <ng-template
        appColumn="began"
        [of]="list"
        [header]="'account.signIns.began' | transloco"
        cellClass="nowrap"
        let-signIn
      >
        {{ signIn.createdAt | moment }}
      </ng-template>
      <ng-template
        appColumn="lastSeen"
        [of]="list"
        [header]="'account.signIns.lastSeen' | transloco"
        cellClass="nowrap"
        let-signIn
      >
        {{ signIn.refreshedAt | moment }}
      </ng-template>
      <ng-template
        appColumn="actions"
        [of]="list"
        [header]="'common.actions' | transloco"
        hideHeader
        cellClass="actions"
        let-signIn
      >
        @if (signIn.current) {
          <span class="badge success">{{ 'account.signIns.current' | transloco }}</span>
        } @else {
          <button matButton (click)="end(signIn.id)">
            {{ 'account.signIns.end' | transloco }}
          </button>
        }
      </ng-template>
    </app-data-table>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignInsCard {
  private readonly api = inject(Api);
  private readonly toast = inject(Toast);

  readonly list = new PagedList(
    () => ({}),
    (request) => this.api.invoke(listSessions, request),
  );

  protected nameOf(userAgent: string): string {
    return deviceName(userAgent);
  }

  protected async end(id: string): Promise<void> {
    await this.toast.attempt(() => this.api.invoke(endSession, { id }));
    this.list.reload();
  }
}
