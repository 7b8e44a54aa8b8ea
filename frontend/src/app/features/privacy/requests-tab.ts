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
import { DayPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { CloseRequestDialog } from './close-request-dialog';
import { RequestDialog } from './request-dialog';

@Component({
  selector: 'app-requests-tab',
  host: { class: 'stack' },
  imports: [
    Column,
    DataTable,
    DayPipe,
    EmptyState,
    MatButton,
    MatCheckbox,
    MatIcon,
    RouterLink,
    TranslocoPipe,
  ],
  template: `
    <div class="row spread">
      <mat-checkbox [checked]="onlyOpen()" (change)="onlyOpen.set($event.checked)">{{
        'privacy.requests.onlyOpen' | transloco
      }}</mat-checkbox>
      <button matButton="filled" (click)="add()">
        <mat-icon svgIcon="add" />{{ 'privacy.requests.add' | transloco }}
      </button>
    </div>
    <app-data-table class="card flush stacks" [list]="list" [label]="'privacy.requests.title' | transloco">
      <app-empty-state
        [heading]="'privacy.requests.empty' | transloco"
        [hint]="'privacy.requests.emptyHint' | transloco"
      />
      <ng-template
        appColumn="applicant"
        [of]="list"
        [header]="'privacy.requests.applicant' | transloco"
        cellClass="nowrap"
        let-request
      >
        @if (request.applicant === null) {
          <span class="muted">{{ 'privacy.requests.erased' | transloco }}</span>
        } @else if (request.citizenId) {
          <a [routerLink]="['/citizens', request.citizenId]">{{ request.applicant }}</a>
        } @else {
          {{ request.applicant }}
        }
      </ng-template>
      <ng-template
        appColumn="kind"
        [of]="list"
        [header]="'privacy.requests.kind' | transloco"
        cellClass="words"
        let-request
      >
        {{ 'privacy.kinds.' + request.kind | transloco }}
        <div class="muted small">{{ request.description }}</div>
      </ng-template>
      <ng-template
        appColumn="receivedOn"
        [of]="list"
        [header]="'privacy.requests.receivedOn' | transloco"
        let-request
      >
        {{ request.receivedOn | day }}
      </ng-template>
      <ng-template
        appColumn="dueOn"
        [of]="list"
        [header]="'privacy.requests.dueOn' | transloco"
        cellClass="nowrap"
        let-request
      >
        {{ request.dueOn | day }}
        @if (request.overdue) {
          <span class="badge danger">{{ 'privacy.requests.overdue' | transloco }}</span>
        }
      </ng-template>
      <ng-template
        appColumn="outcome"
        [of]="list"
        [header]="'privacy.requests.outcome' | transloco"
        let-request
      >
        @if (request.outcome) {
          {{ 'privacy.outcomes.' + request.outcome | transloco }}
          <div class="muted small">{{ request.reasons }}</div>
          <a target="_blank" [routerLink]="['/print/requests', request.id]">{{
            'printouts.letter.title' | transloco
          }}</a>
        } @else {
          <button matButton="outlined" (click)="close(request.id)">
            {{ 'privacy.requests.close' | transloco }}
          </button>
        }
      </ng-template>
    </app-data-table>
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
