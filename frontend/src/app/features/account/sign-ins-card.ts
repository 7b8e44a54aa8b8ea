import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { endSession } from '../../api/fn/account/end-session';
import { listSessions } from '../../api/fn/account/list-sessions';
import { PagedList } from '../../shared/paged-list';
import { PagedTable } from '../../shared/paged-table';
import { MomentPipe } from '../../shared/pipes';
import { Toast } from '../../shared/toast';
import { deviceName } from './device-name';

@Component({
  selector: 'app-sign-ins-card',
  host: { class: 'stack tight' },
  imports: [MatButton, MomentPipe, PagedTable, TranslocoPipe],
  template: `
    <h2>{{ 'account.signIns.title' | transloco }}</h2>
    <app-paged-table class="card flush" [list]="list" [label]="'account.signIns.title' | transloco">
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">{{ 'account.signIns.device' | transloco }}</th>
            <th scope="col">{{ 'audit.address' | transloco }}</th>
            <th scope="col">{{ 'account.signIns.began' | transloco }}</th>
            <th scope="col">{{ 'account.signIns.lastSeen' | transloco }}</th>
            <th scope="col">
              <span class="visually-hidden">{{ 'common.actions' | transloco }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          @for (signIn of list.items(); track signIn.id) {
            <tr>
              <td class="words">{{ nameOf(signIn.userAgent ?? '') || ('common.unknown' | transloco) }}</td>
              <td>{{ signIn.address }}</td>
              <td class="nowrap">{{ signIn.createdAt | moment }}</td>
              <td class="nowrap">{{ signIn.refreshedAt | moment }}</td>
              <td class="actions">
                @if (signIn.current) {
                  <span class="badge success">{{ 'account.signIns.current' | transloco }}</span>
                } @else {
                  <button matButton (click)="end(signIn.id)">
                    {{ 'account.signIns.end' | transloco }}
                  </button>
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
