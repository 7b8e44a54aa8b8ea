import { ChangeDetectionStrategy, Component, inject, input, linkedSignal } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { revealNationalId } from '../../../api/fn/citizens/reveal-national-id';
import { Locale } from '../../../core/i18n/locale';
import { Can } from '../../../core/session/can';
import { Confirm } from '../../../shared/confirm';
import { Citizen } from '../../../shared/register';
import { Toast } from '../../../shared/toast';

const PURPOSES = [
  'register.reveal.application',
  'register.reveal.correspondence',
  'register.reveal.correction',
];

/** The masked identity number. A user with the permission can reveal it by giving a purpose. */
@Component({
  selector: 'app-national-id',
  imports: [Can, TranslocoPipe],
  template: `
    <span class="mono" aria-live="polite">{{ revealed() ?? citizen().nationalId }}</span>
    <button
      *appCan="'citizens:reveal'"
      type="button"
      class="link"
      (click)="revealed() ? revealed.set(null) : reveal()"
    >
      {{ (revealed() ? 'register.reveal.hide' : 'register.reveal.show') | transloco }}
    </button>
  `,
  styles: ':host { display: flex; flex-wrap: wrap; align-items: baseline; column-gap: 12px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NationalId {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  readonly citizen = input.required<Citizen>();

  protected readonly revealed = linkedSignal({
    source: this.citizen,
    computation: (): string | null => null,
  });

  protected async reveal(): Promise<void> {
    const { id } = this.citizen();
    const purpose = await this.confirm.askText({
      title: this.locale.text('register.reveal.title'),
      message: this.locale.text('register.reveal.message'),
      label: this.locale.text('register.reveal.purpose'),
      action: this.locale.text('register.reveal.show'),
      suggestions: PURPOSES.map((key) => this.locale.text(key)),
      maxLength: 500,
    });
    if (purpose === undefined) return;
    await this.toast.attempt(async () => {
      const { nationalId } = await this.api.invoke(revealNationalId, { id, body: { purpose } });
      if (id === this.citizen().id) this.revealed.set(nationalId);
    });
  }
}
