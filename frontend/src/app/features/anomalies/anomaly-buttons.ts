import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { dismissAnomaly } from '../../api/fn/anomalies/dismiss-anomaly';
import { reopenAnomaly } from '../../api/fn/anomalies/reopen-anomaly';
import { Anomaly } from '../../api/models/anomaly';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { fullName } from '../../shared/citizen-pipes';
import { Confirm } from '../../shared/confirm';
import { Toast } from '../../shared/toast';

/** What an editor can do about one anomaly: fix it, dismiss it, or open it again. */
@Component({
  selector: 'app-anomaly-buttons',
  imports: [MatButton, TranslocoPipe],
  template: `
    @if (anomaly().dismissal; as dismissal) {
      <button matButton type="button" (click)="reopen(dismissal.id)">
        {{ 'anomalies.reopen' | transloco }}<span class="visually-hidden">: {{ subject() }}</span>
      </button>
    } @else {
      <button matButton type="button" (click)="fixRequested.emit()">
        {{ 'anomalies.fix.action' | transloco }}<span class="visually-hidden">: {{ subject() }}</span>
      </button>
      <button matButton type="button" (click)="dismiss()">
        {{ 'anomalies.dismiss.action' | transloco }}<span class="visually-hidden">: {{ subject() }}</span>
      </button>
    }
  `,
  host: { class: 'nowrap' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnomalyButtons {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  readonly anomaly = input.required<Anomaly>();
  readonly fixRequested = output();
  /** Emits when the anomaly has been dismissed or reopened, just before these buttons are removed. */
  readonly handled = output();

  protected readonly subject = computed(
    () => `${fullName(this.anomaly().citizen, this.locale)}, ${this.anomaly().label}`,
  );

  protected async dismiss(): Promise<void> {
    const { citizen, type } = this.anomaly();
    const text = (key: string): string => this.locale.text(`anomalies.dismiss.${key}`);
    const reason = await this.confirm.askText({
      title: text('title'),
      message: `${this.subject()}\n${text('message')}`,
      label: text('reason'),
      action: text('action'),
      suggestions: [text('verified'), text('unavailable'), text('abroad')],
      maxLength: 500,
    });
    if (reason === undefined) return;
    const isDone = await this.toast.attempt(async () => {
      const body = { type, reason, version: citizen.version };
      const { id } = await this.api.invoke(dismissAnomaly, { id: citizen.id, body });
      this.toast.undoable(text('done'), async () => {
        await this.api.invoke(reopenAnomaly, { id });
        this.changes.announce();
      });
    });
    this.finish(isDone);
  }

  protected async reopen(id: string): Promise<void> {
    this.finish(await this.toast.attempt(() => this.api.invoke(reopenAnomaly, { id })));
  }

  /** The page reloads the record after a failure too, because a failure means that someone has changed it. */
  private finish(isDone = true): void {
    if (isDone) this.handled.emit();
    this.changes.announce();
  }
}
