import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { importDemo } from '../../../api/fn/imports/import-demo';
import { listImports } from '../../../api/fn/imports/list-imports';
import { getStatistics } from '../../../api/fn/statistics/get-statistics';
import { ImportSummary } from '../../../api/models/import-summary';
import { AuthorisedFetch } from '../../../core/http/authorised-fetch';
import { Failure } from '../../../shared/failure';
import { loaded } from '../../../shared/loaded';
import { PageHeader } from '../../../shared/page-header';
import { PagedList } from '../../../shared/paged-list';
import { AmountPipe, MomentPipe, OrDashPipe } from '../../../shared/pipes';
import { reloadWhile } from '../../../shared/reload-while';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { Task } from '../../../shared/task';
import { Toast } from '../../../shared/toast';
import { ImportStatus } from '../import-status';
import { FileDrop } from './file-drop';

const REFRESH_MS = 2000;

const isBusy = ({ status, isUndoing }: ImportSummary): boolean =>
  status === 'analysing' || status === 'running' || isUndoing;

@Component({
  selector: 'app-imports-page',
  host: { class: 'stack' },
  imports: [
    AmountPipe,
    Column,
    DataTable,
    Failure,
    FileDrop,
    ImportStatus,
    MatButton,
    MatIcon,
    MomentPipe,
    OrDashPipe,
    PageHeader,
    RouterLink,
    TranslocoPipe,
  ],
  template: `
    <app-page-header [heading]="'nav.imports' | transloco" [hint]="'imports.hint' | transloco">
      <button matButton="outlined" type="button" (click)="downloadTemplate()">
        <mat-icon svgIcon="download" />{{ 'imports.template' | transloco }}
      </button>
    </app-page-header>
    <app-file-drop (uploaded)="open($event)" />

    @if (register.value()?.total === 0) {
      <section class="card row spread">
        <p>{{ 'imports.demo.offer' | transloco }}</p>
        <button matButton="outlined" type="button" (click)="loadDemo()">
          {{ 'imports.demo.action' | transloco }}
        </button>
      </section>
      <app-failure [error]="demo.error()" />
    }

    <h2>{{ 'imports.history.heading' | transloco }}</h2>
    @if (list.isEmpty()) {
      <p class="muted">{{ 'imports.history.empty' | transloco }}</p>
    } @else {
      <app-data-table class="card flush stacks" [list]="list" [label]="'imports.history.heading' | transloco">
        <ng-template
          appColumn="file"
          [of]="list"
          [header]="'imports.history.file' | transloco"
          rowHeader
          cellClass="words"
          let-item
        >
          <a [routerLink]="item.id">{{ item.fileName ?? ('imports.history.unnamed' | transloco) }}</a>
        </ng-template>
        <ng-template appColumn="status" [of]="list" [header]="'imports.history.status' | transloco" let-item>
          <app-import-status [of]="item" />
        </ng-template>
        <ng-template
          appColumn="date"
          [of]="list"
          [header]="'common.date' | transloco"
          cellClass="nowrap"
          let-item
        >
          {{ item.createdAt | moment }}
        </ng-template>
        <ng-template
          appColumn="user"
          [of]="list"
          [header]="'common.user' | transloco"
          cellClass="nowrap"
          let-item
        >
          {{ item.createdByName }}
        </ng-template>

        @for (kind of kinds; track kind) {
          <ng-template
            [appColumn]="kind"
            [of]="list"
            [header]="'imports.was.' + kind | transloco"
            cellClass="number"
            let-item
          >
            @let hasCounts = item.status === 'done' || item.status === 'undone';
            <span [class.muted]="item.status !== 'done'">{{
              (hasCounts ? item.counts[kind] : null) | amount | orDash
            }}</span>
          </ng-template>
        }
      </app-data-table>
    }
  `,

  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportsPage {
  private readonly api = inject(Api);
  private readonly files = inject(AuthorisedFetch);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);

  protected readonly kinds = ['created', 'updated', 'skipped', 'rejected'] as const;
  protected readonly demo = new Task();
  protected readonly list = new PagedList<ImportSummary, object>(
    () => ({}),
    (request) => this.api.invoke(listImports, request),
    20,
  );
  protected readonly register = loaded(
    () => (this.list.page() && !this.list.items().some(isBusy) ? {} : undefined),
    () => this.api.invoke(getStatistics),
  );

  constructor() {
    reloadWhile(this.list, () => this.list.items().some(isBusy), REFRESH_MS);
  }

  protected open(id: string): Promise<boolean> {
    return this.router.navigate(['/imports', id]);
  }

  protected loadDemo(): Promise<boolean> {
    return this.demo.run(async () => this.open((await this.api.invoke(importDemo)).id));
  }

  protected downloadTemplate(): Promise<boolean> {
    return this.toast.attempt(() => this.files.download('/imports/template'));
  }
}
