import { effect, inject, Injectable, Provider, untracked } from '@angular/core';
import {
  DateAdapter,
  MAT_DATE_FORMATS,
  MAT_NATIVE_DATE_FORMATS,
  NativeDateAdapter,
} from '@angular/material/core';
import { MatDatepickerIntl } from '@angular/material/datepicker';
import { LOCALES } from '../core/i18n/formats';
import { Locale } from '../core/i18n/locale';

const MONDAY = 1;
const LABELS = [
  'calendarLabel',
  'closeCalendarLabel',
  'prevMonthLabel',
  'nextMonthLabel',
  'prevYearLabel',
  'nextYearLabel',
  'prevMultiYearLabel',
  'nextMultiYearLabel',
] as const;

@Injectable()
class LocalDateAdapter extends NativeDateAdapter {
  constructor() {
    super();
    const locale = inject(Locale);
    effect(() => {
      const name = LOCALES[locale.language()];
      untracked(() => this.setLocale(name));
    });
  }

  /** Not every browser knows on which day a language's week starts. */
  override getFirstDayOfWeek(): number {
    return MONDAY;
  }
}

@Injectable()
class CalendarLabels extends MatDatepickerIntl {
  constructor() {
    super();
    const locale = inject(Locale);
    effect(() => {
      for (const label of LABELS) this[label] = locale.text(`calendar.${label}`);
      untracked(() => this.changes.next());
    });
  }

  override formatYearRangeLabel(start: string, end: string): string {
    return this.formatYearRange(start, end);
  }
}

/** Makes Material's calendar follow the console's language. In the app's config, they would enlarge the first load. */
export const CALENDAR_PROVIDERS: Provider[] = [
  { provide: DateAdapter, useClass: LocalDateAdapter },
  { provide: MAT_DATE_FORMATS, useValue: MAT_NATIVE_DATE_FORMATS },
  { provide: MatDatepickerIntl, useClass: CalendarLabels },
];
