import { inject, Pipe, PipeTransform } from '@angular/core';
import { formatDay } from '../core/i18n/formats';
import { Locale } from '../core/i18n/locale';
import { GENDERS, STATUSES } from './register';

interface Named {
  givenName?: string | null;
  familyName?: string | null;
}

const CHOICES: Record<string, readonly string[] | undefined> = { gender: GENDERS, status: STATUSES };

export function fullName({ givenName, familyName }: Named, locale: Locale): string {
  return [givenName, familyName].filter(Boolean).join(' ') || locale.text('common.unnamed');
}

/** A field's value as people read it; a dash when it is unknown. */
export function fieldText(value: unknown, field: string, locale: Locale): string {
  if (value === null || value === undefined || value === '') return '—';
  if (typeof value !== 'string') return JSON.stringify(value);
  if (CHOICES[field]?.includes(value)) return locale.text(`${field}.${value}`);
  if (field === 'birthDate') return formatDay(value, locale.language());
  if (field === 'phone') return value.replace(/^\+90(\d{3})(\d{3})(\d{2})(\d{2})$/, '0$1 $2 $3 $4');
  return value;
}

@Pipe({ name: 'fullName', pure: false })
export class FullNamePipe implements PipeTransform {
  private readonly locale = inject(Locale);

  transform(citizen: Named): string {
    return fullName(citizen, this.locale);
  }
}
