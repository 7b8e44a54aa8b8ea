import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { dismissRestoreNotice } from '../../api/fn/restores/dismiss-restore-notice';
import { getRestoreNotice } from '../../api/fn/restores/get-restore-notice';
import { Failure } from '../../shared/failure';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { MomentPipe } from '../../shared/pipes';
import { Task } from '../../shared/task';

/** Tells admins that the register was restored from a backup, and what to check, until one of them has done so. */
@Component({
  selector: 'app-restore-notice',
  imports: [Failure, MomentPipe, Notice, RouterLink, TranslocoPipe],
  template: `
    @if (notice.value()?.restore; as restore) {
      @let from = restore.checkFrom | moment;
      <app-notice [tone]="restore.journal === 'applied' ? 'info' : 'warning'">
        <div class="stack tight">
          <p>
            <strong>{{ 'privacy.restore.title' | transloco: { at: (restore.backupAt | moment) } }}</strong>
          </p>
          <p>
            {{
              (restore.journal === 'applied' ? 'privacy.restore.applied' : 'privacy.restore.missing')
                | transloco: { from }
            }}
          </p>
          <p>{{ 'privacy.restore.passwords' | transloco }}</p>
          @for (id of restore.unerasedIds; track id) {
            <p>
              <a [routerLink]="['/citizens', id]">{{ 'privacy.restore.unerased' | transloco }}</a>
            </p>
          }
          <p>
            <button class="link" type="button" (click)="dismiss()">
              {{ 'privacy.restore.checked' | transloco }}
            </button>
          </p>
          <app-failure [error]="task.error()" />
        </div>
      </app-notice>
    }
  `,
  styles: 'app-notice { margin-bottom: 12px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RestoreNotice {
  private readonly api = inject(Api);

  protected readonly task = new Task();
  protected readonly notice = loaded(
    () => ({}),
    () => this.api.invoke(getRestoreNotice),
  );

  protected async dismiss(): Promise<void> {
    if (await this.task.run(() => this.api.invoke(dismissRestoreNotice))) this.notice.reload();
  }
}
