import { inject, Pipe, PipeTransform } from '@angular/core';
import { problemText } from '../core/http/problem-text';
import {
  formatAmount,
  formatDay,
  formatMoment,
  formatShare,
  MomentStyle,
  NO_VALUE,
} from '../core/i18n/formats';
import { Locale } from '../core/i18n/locale';

type Maybe<T> = T | null | undefined;

/** A text, or a dash in place of an empty one. */
@Pipe({ name: 'orDash' })
export class OrDashPipe implements PipeTransform {
  transform(text: Maybe<string>): string {
    return text || NO_VALUE;
  }
}

// The pipes below are impure because they follow the language.

/** A `YYYY-MM-DD` day, such as a birth date. */
@Pipe({ name: 'day', pure: false })
export class DayPipe implements PipeTransform {
  private readonly locale = inject(Locale);

  transform(day: Maybe<string>): string {
    return day ? formatDay(day, this.locale.language()) : '';
  }
}

/** An instant, such as `createdAt`. */
@Pipe({ name: 'moment', pure: false })
export class MomentPipe implements PipeTransform {
  private readonly locale = inject(Locale);

  transform(moment: Maybe<string | number | Date>, style?: MomentStyle): string {
    return moment ? formatMoment(moment, this.locale.language(), style) : '';
  }
}

@Pipe({ name: 'amount', pure: false })
export class AmountPipe implements PipeTransform {
  private readonly locale = inject(Locale);

  transform(value: Maybe<number>): string {
    return typeof value === 'number' ? formatAmount(value, this.locale.language()) : '';
  }
}

/** A share between 0 and 1, as a percentage. */
@Pipe({ name: 'share', pure: false })
export class SharePipe implements PipeTransform {
  private readonly locale = inject(Locale);

  transform(share: Maybe<number>, digits?: number): string {
    return typeof share === 'number' ? formatShare(share, this.locale.language(), digits) : '';
  }
}

/** Any failure, as a sentence. */
@Pipe({ name: 'problem', pure: false })
export class ProblemPipe implements PipeTransform {
  private readonly locale = inject(Locale);

  transform(error: unknown): string {
    return problemText(error, this.locale);
  }
}
