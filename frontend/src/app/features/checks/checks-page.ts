import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { draftCheck } from '../../api/fn/checks/draft-check';
import { listChecks } from '../../api/fn/checks/list-checks';
import { PageHeader } from '../../shared/page-header';
import { PagedList } from '../../shared/paged-list';
import { AmountPipe, MomentPipe, OrDashPipe } from '../../shared/pipes';
import { reloadWhile } from '../../shared/reload-while';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { FileDrop } from '../imports/start/file-drop';
import { COUNT_KEYS, VERDICTS } from './verdicts';

const REFRESH_MS = 2000;

@Component({
  selector: 'app-checks-page',
  host: { class: 'stack' },
  imports: [
    AmountPipe,
    Column,
    DataTable,
    FileDrop,
    MomentPipe,
    OrDashPipe,
    PageHeader,
    RouterLink,
    TranslocoPipe,
  ],
  template: `
    <app-page-header [heading]="'nav.checks' | transloco" [hint]="'checks.hint' | transloco" />
    <app-file-drop [route]="uploadRoute" (uploaded)="router.navigate(['/checks', $event])" />

    <h2>{{ 'checks.history.heading' | transloco }}</h2>
    @if (list.isEmpty()) {
      <p class="muted">{{ 'checks.history.empty' | transloco }}</p>
    } @else {
      <app-data-table class="card flush stacks" [list]="list" [label]="'checks.history.heading' | transloco">
        <ng-template
          appColumn="file"
          [of]="list"
          [header]="'imports.history.file' | transloco"
          rowHeader
          cellClass="words"
          let-check
        >
          <a [routerLink]="check.id">{{ check.fileName ?? ('imports.history.unnamed' | transloco) }}</a>
        </ng-template>
        <ng-template appColumn="status" [of]="list" [header]="'imports.history.status' | transloco" let-check>
          <span
            class="badge"
            [class.success]="check.status === 'done'"
            [class.danger]="check.status === 'failed'"
            >{{ 'checks.status.' + check.status | transloco }}</span
          >
        </ng-template>
        <ng-template
          appColumn="date"
          [of]="list"
          [header]="'common.date' | transloco"
          cellClass="nowrap"
          let-check
        >
          {{ check.createdAt | moment }} · {{ check.createdByName }}
        </ng-template>
        @for (verdict of verdicts; track verdict) {
          <ng-template
            [appColumn]="verdict"
            [of]="list"
            [header]="'checks.verdict.' + verdict | transloco"
            cellClass="number"
            let-check
          >
            {{ (check.status === 'done' ? check.counts[countKeys[verdict]] : null) | amount | orDash }}
          </ng-template>
        }
      </app-data-table>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChecksPage {
  private readonly api = inject(Api);
  protected readonly router = inject(Router);

  protected readonly uploadRoute = draftCheck.PATH;
  protected readonly verdicts = VERDICTS;
  protected readonly countKeys = COUNT_KEYS;
  protected readonly list = new PagedList(
    () => ({}),
    (request) => this.api.invoke(listChecks, request),
    20,
  );

  constructor() {
    reloadWhile(this.list, () => this.list.items().some(({ status }) => status === 'running'), REFRESH_MS);
  }
}
