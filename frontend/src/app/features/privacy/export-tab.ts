import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatProgressBar } from '@angular/material/progress-bar';
import { TranslocoPipe } from '@jsverse/transloco';
import { AuthorisedFetch } from '../../core/http/authorised-fetch';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../../shared/confirm';
import { Failure } from '../../shared/failure';
import { Task } from '../../shared/task';

@Component({
  selector: 'app-export-tab',
  imports: [Failure, MatButton, MatIcon, MatProgressBar, TranslocoPipe],
  template: `
    <section class="card stack">
      <p>{{ 'privacy.export.hint' | transloco }}</p>
      <p class="muted">{{ 'privacy.export.deletion' | transloco }}</p>
      @if (task.isRunning()) {
        <mat-progress-bar mode="indeterminate" [attr.aria-label]="'common.loading' | transloco" />
      }
      <app-failure [error]="task.error()" />
      <div class="row">
        <button matButton="filled" disabledInteractive [disabled]="task.isRunning()" (click)="export()">
          <mat-icon svgIcon="download" />{{ 'privacy.export.action' | transloco }}
        </button>
      </div>
    </section>
  `,
  styles: 'section { max-width: 720px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExportTab {
  private readonly confirm = inject(Confirm);
  private readonly files = inject(AuthorisedFetch);
  private readonly locale = inject(Locale);

  protected readonly task = new Task();

  protected async export(): Promise<void> {
    const purpose = await this.confirm.askText({
      title: this.locale.text('privacy.export.action'),
      label: this.locale.text('audit.keys.purpose'),
      action: this.locale.text('actions.download'),
    });
    if (purpose) await this.task.run(() => this.files.download('/privacy/export', { body: { purpose } }));
  }
}
