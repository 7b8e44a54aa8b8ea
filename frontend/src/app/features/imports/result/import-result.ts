import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportDetails } from '../../../api/models/import-details';
import { Locale } from '../../../core/i18n/locale';
import { Confirm } from '../../../shared/confirm';
import { Notice } from '../../../shared/notice';
import { MomentPipe } from '../../../shared/pipes';
import { listParams } from '../../../shared/register';
import { Toast } from '../../../shared/toast';
import { CountFigures } from '../count-figures';
import { WatchedImport } from '../watched-import';
import { KeptRecords } from './kept-records';
import { RowReport } from './row-report';

/** What a finished import did, and what its undo did. */
@Component({
  selector: 'app-import-result',
  imports: [
    CountFigures,
    KeptRecords,
    MatButton,
    MatIcon,
    MomentPipe,
    Notice,
    RouterLink,
    RowReport,
    TranslocoPipe,
  ],
  host: { class: 'stack' },
  template: `
    @let counts = details().counts;
    @if (details().undoCounts; as undone) {
      <app-notice>
        {{ 'imports.undo.done' | transloco: { date: details().undoneAt | moment } }}
        {{ 'imports.undo.counts' | transloco: undone }}
      </app-notice>
      @if (undone.kept > 0) {
        <app-kept-records [importId]="details().id" />
      }
    }
    @if (details().error; as error) {
      <app-notice tone="danger">{{ 'imports.undo.failed' | transloco }} {{ error.message }}</app-notice>
    }
    @for (notice of details().notices; track notice.message) {
      @if (notice.code.startsWith('late_')) {
        <app-notice tone="warning">{{ notice.message }}</app-notice>
      }
    }
    <section class="card stack">
      <div class="row spread">
        <h2>{{ 'imports.result.heading' | transloco: { count: counts.rows } }}</h2>
        <p class="muted">
          {{ 'imports.result.choice' | transloco }}
          {{ 'imports.onExisting.' + details().onExisting | transloco }}
          @if (details().options.matchBy === 'externalId') {
            · {{ 'imports.result.byRecordNumber' | transloco }}
          }
        </p>
      </div>
      <app-count-figures tense="was" [counts]="counts" />
      @if (details().status === 'done' && counts.created + counts.updated > 0) {
        <div class="row">
          @if (counts.created > 0) {
            <a matButton="filled" routerLink="/citizens" [queryParams]="created()">{{
              'imports.result.records' | transloco
            }}</a>
          }
          @if (counts.flagged > 0) {
            <a matButton="outlined" routerLink="/anomalies">{{ 'nav.anomalies' | transloco }}</a>
          }
          <a matButton="outlined" routerLink="/duplicates">{{ 'nav.duplicates' | transloco }}</a>
          <span class="grow"></span>
          <button matButton class="danger" type="button" (click)="undo()">
            <mat-icon svgIcon="undo" />{{ 'imports.undo.action' | transloco }}
          </button>
        </div>
      }
    </section>
    <app-row-report [importId]="details().id" [counts]="counts" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportResult {
  readonly details = input.required<ImportDetails>();

  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  private readonly watched = inject(WatchedImport);

  protected readonly created = computed(() =>
    listParams({ field: 'importId', operator: 'is', value: this.details().id }),
  );

  protected async undo(): Promise<void> {
    const isSure = await this.confirm.ask({
      title: this.locale.text('imports.undo.title'),
      message: this.locale.text('imports.undo.message', { ...this.details().counts }),
      action: this.locale.text('actions.undo'),
      destructive: true,
    });
    if (isSure) await this.toast.attempt(() => this.watched.undo());
  }
}
