import { inject, Pipe, PipeTransform } from '@angular/core';
import { Locale } from '../core/i18n/locale';

interface Named {
  givenName?: string | null;
  familyName?: string | null;
}

export function fullName({ givenName, familyName }: Named, locale: Locale): string {
  return [givenName, familyName].filter(Boolean).join(' ') || locale.text('common.unnamed');
}

@Pipe({ name: 'fullName', pure: false })
export class FullNamePipe implements PipeTransform {
  private readonly locale = inject(Locale);

  transform(citizen: Named): string {
    return fullName(citizen, this.locale);
  }
}
