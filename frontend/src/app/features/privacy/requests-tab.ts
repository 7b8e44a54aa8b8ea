import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listPrivacyRequests } from '../../api/fn/privacy/list-privacy-requests';
import { EmptyState } from '../../shared/empty-state';
import { openDialog } from '../../shared/open-dialog';
import { PagedList } from '../../shared/paged-list';
import { PagedTable } from '../../shared/paged-table';
import { DayPipe } from '../../shared/pipes';
import { CloseRequestDialog } from './close-request-dialog';
import { RequestDialog } from './request-dialog';

@Component({
  selector: 'app-requests-tab',
  host: { class: 'stack' },
  imports: [DayPipe, EmptyState, MatButton, MatCheckbox, MatIcon, PagedTable, RouterLink, TranslocoPipe],
  template: `
    <div class="row spread">
      <mat-checkbox [checked]="onlyOpen()" (change)="onlyOpen.set($event.checked)">{{
        'privacy.requests.onlyOpen' | transloco
      }}</mat-checkbox>
      <button matButton="filled" (click)="add()">
        <mat-icon svgIcon="add" />{{ 'privacy.requests.add' | transloco }}
      </button>
    </div>
    <app-paged-table class="card flush" [list]="list" [label]="'privacy.requests.title' | transloco">
      <app-empty-state
        [heading]="'privacy.requests.empty' | transloco"
        [hint]="'privacy.requests.emptyHint' | transloco"
      />
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">{{ 'privacy.requests.applicant' | transloco }}</th>
            <th scope="col">{{ 'privacy.requests.kind' | transloco }}</th>
            <th scope="col">{{ 'privacy.requests.receivedOn' | transloco }}</th>
            <th scope="col">{{ 'privacy.requests.dueOn' | transloco }}</th>
            <th scope="col">{{ 'privacy.requests.outcome' | transloco }}</th>
          </tr>
        </thead>
        <tbody>
          @for (request of list.items(); track request.id) {
            <tr>
              <td class="nowrap">
                @if (request.applicant === null) {
                  <span class="muted">{{ 'privacy.requests.erased' | transloco }}</span>
                } @else if (request.citizenId) {
                  <a [routerLink]="['/citizens', request.citizenId]">{{ request.applicant }}</a>
                } @else {
                  {{ request.applicant }}
                }
              </td>
              <td class="words">
                {{ 'privacy.kinds.' + request.kind | transloco }}
                <div class="muted small">{{ request.description }}</div>
              </td>
              <td>{{ request.receivedOn | day }}</td>
              <td class="nowrap">
                {{ request.dueOn | day }}
                @if (request.overdue) {
                  <span class="badge danger">{{ 'privacy.requests.overdue' | transloco }}</span>
                }
              </td>
              <td>
                @if (request.outcome) {
                  {{ 'privacy.outcomes.' + request.outcome | transloco }}
                  <div class="muted small">{{ request.reasons }}</div>
                } @else {
                  <button matButton="outlined" (click)="close(request.id)">
                    {{ 'privacy.requests.close' | transloco }}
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
export class RequestsTab {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);

  protected readonly onlyOpen = signal(false);
  protected readonly list = new PagedList(
    () => ({ state: this.onlyOpen() ? ('open' as const) : undefined }),
    (request) => this.api.invoke(listPrivacyRequests, request),
  );

  protected async add(): Promise<void> {
    if (await openDialog(this.dialog, RequestDialog)) this.list.reload();
  }

  protected async close(id: string): Promise<void> {
    if (await openDialog(this.dialog, CloseRequestDialog, id)) this.list.reload();
  }
}
