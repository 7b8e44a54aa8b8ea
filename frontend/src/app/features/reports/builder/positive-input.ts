import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { formatNumber } from '../../../core/i18n/formats';
import { Locale } from '../../../core/i18n/locale';
import { DenseField } from '../../../shared/dense-field';
import { parseTypedNumber } from '../../../shared/typed-number';

/** An optional number above zero. It is applied when the input is left, so the report does not run for each digit. */
@Component({
  selector: 'app-positive-input',
  host: { class: 'stack tight' },
  imports: [DenseField, MatInputModule],
  template: `
    <mat-form-field floatLabel="always">
      <mat-label>{{ label() }}</mat-label>
      <input
        #typed
        matInput
        autocomplete="off"
        inputmode="decimal"
        [placeholder]="placeholder()"
        [value]="text()"
        (change)="read(typed.value)"
      />
    </mat-form-field>
    @if (isRefused()) {
      <p class="small" role="alert">{{ fault() }}</p>
    }
  `,
  styles: 'p { color: var(--danger); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PositiveInput {
  private readonly locale = inject(Locale);

  readonly label = input.required<string>();
  /** Says what an empty input means. */
  readonly placeholder = input.required<string>();
  readonly fault = input.required<string>();
  readonly isWhole = input(false);
  readonly value = input.required<number | undefined>();
  readonly valueChange = output<number | undefined>();

  protected readonly isRefused = linkedSignal({ source: this.value, computation: () => false });
  protected readonly text = computed(() => {
    const value = this.value();
    return value === undefined ? '' : formatNumber(value, this.locale.language());
  });

  protected read(typed: string): void {
    const value = typed.trim() ? (parseTypedNumber(typed, this.locale.language()) ?? 0) : undefined;
    this.isRefused.set(value !== undefined && (value <= 0 || (this.isWhole() && !Number.isInteger(value))));
    if (!this.isRefused()) this.valueChange.emit(value);
  }
}
