import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { DateAdapter } from '@angular/material/core';
import { MatDatepicker, MatDatepickerInput } from '@angular/material/datepicker';
import { MatFormField } from '@angular/material/form-field';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { dayOf, partsOf } from '@kutuk/locale/calendar';
import { formatDay } from '../core/i18n/formats';
import { Locale } from '../core/i18n/locale';
import { CalendarHeader } from './calendar-header';
import { CALENDAR_PROVIDERS } from './calendar-providers';
import { parseTypedDay } from './typed-day';

/**
 * A calendar button for the form field that it is in: `<app-day-picker matIconSuffix />`. It enters the chosen day
 * as if it had been typed, so the field keeps its own parsing and validation, and never holds a `Date`.
 */
@Component({
  selector: 'app-day-picker',
  imports: [MatDatepicker, MatDatepickerInput, MatIcon, MatIconButton, TranslocoPipe],
  providers: CALENDAR_PROVIDERS,
  template: `
    <button
      matIconButton
      type="button"
      aria-haspopup="dialog"
      [attr.aria-label]="'calendar.open' | transloco"
      (click)="open($event)"
    >
      <mat-icon svgIcon="calendar_today" />
    </button>
    <!-- Material's datepicker needs an input of its own, which would replace the typed text with a Date. -->
    <input hidden [matDatepicker]="calendar" (dateChange)="enter($event.value)" />
    <mat-datepicker #calendar [calendarHeaderComponent]="header" />
  `,
  styles: ':host { display: flex; margin-inline-end: 2px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DayPicker {
  private readonly dates = inject<DateAdapter<Date>>(DateAdapter);
  private readonly field = inject(MatFormField);
  private readonly locale = inject(Locale);
  private readonly calendar = viewChild.required<MatDatepicker<Date>>(MatDatepicker);
  private readonly selection = viewChild.required<MatDatepickerInput<Date>>(MatDatepickerInput);

  protected readonly header = CalendarHeader;

  protected open(event: Event): void {
    // The form field would answer the click by moving the focus to its input.
    event.stopPropagation();
    const typed = parseTypedDay(this.textInput().value.trim());
    const parts = typed && partsOf(typed);
    // A Date is made from its local parts and read back by them, so no time zone can move the day.
    this.selection().value = parts ? this.dates.createDate(parts[0], parts[1] - 1, parts[2]) : null;
    this.calendar().open();
  }

  protected enter(date: Date | null): void {
    const day = date && dayOf(date.getFullYear(), date.getMonth() + 1, date.getDate());
    if (!day) return;
    const input = this.textInput();
    input.value = formatDay(day, this.locale.language());
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  }

  private textInput(): HTMLInputElement {
    const field = this.field.getConnectedOverlayOrigin().nativeElement as HTMLElement;
    return field.querySelector<HTMLInputElement>('input[matInput]')!;
  }
}
