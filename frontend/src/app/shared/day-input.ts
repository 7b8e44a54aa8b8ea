import { Directive, effect, ElementRef, inject } from '@angular/core';
import {
  AbstractControl,
  ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  ValidationErrors,
  Validator,
} from '@angular/forms';
import { isDay } from '@kutuk/locale/calendar';
import { formatDay } from '../core/i18n/formats';
import { Locale } from '../core/i18n/locale';
import { parseTypedDay } from './typed-day';

/**
 * An input whose control holds `YYYY-MM-DD`, while people read and type the day in the console's way.
 * A native date input would follow the browser's locale instead.
 */
@Directive({
  selector: 'input[appDay]',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: DayInput, multi: true },
    { provide: NG_VALIDATORS, useExisting: DayInput, multi: true },
  ],
  host: { autocomplete: 'off', '(input)': 'read()', '(blur)': 'leave()' },
})
export class DayInput implements ControlValueAccessor, Validator {
  private readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly locale = inject(Locale);
  /** The day, or the typed text while that is not a valid day. */
  private value = '';
  private onChange?: (value: string) => void;
  private onTouched?: () => void;

  constructor() {
    effect(() => this.show());
  }

  writeValue(value: string | null): void {
    this.value = value ?? '';
    this.show();
  }

  registerOnChange(onChange: (value: string) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  validate({ value }: AbstractControl<string>): ValidationErrors | null {
    return !value || isDay(value) ? null : { day: true };
  }

  protected read(): void {
    const text = this.element.value.trim();
    this.value = parseTypedDay(text) ?? text;
    this.onChange?.(this.value);
  }

  protected leave(): void {
    this.show();
    this.onTouched?.();
  }

  private show(): void {
    this.element.value = formatDay(this.value, this.locale.language());
  }
}
