import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { deleteCheck } from '../../api/fn/checks/delete-check';
import { getCheck } from '../../api/fn/checks/get-check';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../../shared/confirm';
import { EmptyState } from '../../shared/empty-state';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { openDialog } from '../../shared/open-dialog';
import { PageHeader } from '../../shared/page-header';
import { MomentPipe } from '../../shared/pipes';
import { reloadWhile } from '../../shared/reload-while';
import { Toast } from '../../shared/toast';
import { WorkProgress } from '../imports/work-progress';
import { CheckDraft } from './check-draft';
import { CheckResult } from './check-result';
import { DownloadDialog } from './download-dialog';

const POLL_MS = 500;

/** A check from its upload to its result. The step depends only on its status, so a reload loses nothing. */
@Component({
  selector: 'app-check-page',
  host: { class: 'stack' },
  imports: [
    CheckDraft,
    CheckResult,
    EmptyState,
    LoadState,
    MatButton,
    MatIcon,
    MomentPipe,
    PageHeader,
    RouterLink,
    TranslocoPipe,
    WorkProgress,
  ],
  template: `
    @let shown = check.value();
    <app-page-header
      back="/checks"
      [heading]="shown?.fileName ?? ('nav.checks' | transloco)"
      [hint]="shown && ('checks.storage' | transloco: { date: shown.expiresAt | moment: 'date' })"
    >
      @if (shown) {
        <button matButton type="button" (click)="remove()">{{ 'actions.delete' | transloco }}</button>
      }
      @if (shown?.status === 'done') {
        <button matButton="outlined" type="button" (click)="download()">
          <mat-icon svgIcon="download" />{{ 'checks.download.open' | transloco }}
        </button>
      }
    </app-page-header>
    <app-load-state [of]="check" />
    @if (shown) {
      @switch (shown.status) {
        @case ('draft') {
          <app-check-draft [id]="shown.id" (settled)="check.reload()" />
        }
        @case ('running') {
          <section class="card stack">
            <h2>{{ 'checks.status.running' | transloco }}</h2>
            <app-work-progress [progress]="shown.progress" [label]="'checks.status.running' | transloco" />
            <p class="muted">{{ 'checks.runningHint' | transloco }}</p>
          </section>
        }
        @case ('done') {
          <app-check-result [check]="shown" (changed)="check.reload()" />
        }
        @default {
          <section class="card flush">
            <app-empty-state
              class="danger"
              icon="error"
              [heading]="'checks.status.failed' | transloco"
              [hint]="shown.error?.message"
            >
              <a matButton="filled" routerLink="/checks">{{ 'checks.again' | transloco }}</a>
            </app-empty-state>
          </section>
        }
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CheckPage {
  readonly id = input.required<string>();

  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly dialogs = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);

  protected readonly check = loaded(
    () => ({ id: this.id(), language: this.locale.language() }),
    ({ id }) => this.api.invoke(getCheck, { id }),
  );

  constructor() {
    reloadWhile(this.check, () => this.check.value()?.status === 'running', POLL_MS);
  }

  protected download(): void {
    void openDialog(this.dialogs, DownloadDialog, this.id());
  }

  protected async remove(): Promise<void> {
    const isSure = await this.confirm.ask({
      title: this.locale.text('checks.remove.title'),
      message: this.locale.text('checks.remove.message'),
      action: this.locale.text('actions.delete'),
      destructive: true,
    });
    if (isSure && (await this.toast.attempt(() => this.api.invoke(deleteCheck, { id: this.id() }))))
      await this.router.navigate(['/checks']);
  }
}
