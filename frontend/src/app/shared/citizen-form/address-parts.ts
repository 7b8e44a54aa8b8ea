import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { debounceTime } from 'rxjs';
import { Api } from '../../api/api';
import { parseAddress } from '../../api/fn/addresses/parse-address';
import { Locale } from '../../core/i18n/locale';
import { FieldValues } from '../fields/field-values';
import { loaded } from '../loaded';
import { placesToFill, textOf } from './places';

const TYPING_PAUSE_MS = 300;

/** Shows what is read from the address being typed, and offers its places for the fields that are empty. */
@Component({
  selector: 'app-address-parts',
  imports: [MatButton, TranslocoPipe],
  template: `
    <p class="muted small grow" aria-live="polite">
      @if (home()) {
        {{ 'register.form.address.read' | transloco }} {{ home() }}
      }
    </p>
    @if (offered(); as places) {
      <button matButton="tonal" type="button" (click)="chosen.emit(fill())">
        {{ 'register.form.address.fill' | transloco: { places } }}
      </button>
    }
  `,
  // The height is reserved, so that the inputs below do not move while someone types.
  styles: `
    :host {
      min-height: 40px;
    }
    button {
      height: auto;
      min-height: 36px;
    }
  `,
  host: { class: 'row' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddressParts {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);

  readonly values = input.required<FieldValues>();
  readonly chosen = output<FieldValues>();

  private readonly typed = computed(
    () => {
      const { address, province, district } = this.values();
      return {
        text: textOf(address),
        province: textOf(province) || null,
        district: textOf(district) || null,
      };
    },
    { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  );
  private readonly paused = toSignal(toObservable(this.typed).pipe(debounceTime(TYPING_PAUSE_MS)));
  /** The parts are only a help, so a failure shows nothing. */
  private readonly parts = loaded(
    () => (this.paused()?.text ? this.paused() : undefined),
    (body) => this.api.invoke(parseAddress, { body }),
  );

  protected readonly home = computed(() => {
    const { street, door, flat } = this.parts.value() ?? {};
    const numbers = Object.entries({ door, flat }).map(
      ([name, part]) => part && this.locale.text(`register.form.address.${name}`, { part }),
    );
    return [street, ...numbers].filter(Boolean).join(' · ');
  });
  protected readonly fill = computed(() => placesToFill(this.parts.value() ?? {}, this.values()));
  protected readonly offered = computed(() => Object.values(this.fill()).join(' / '));
}
