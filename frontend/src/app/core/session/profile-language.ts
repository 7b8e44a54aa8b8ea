import { computed, effect, inject, untracked } from '@angular/core';
import { Locale } from '../i18n/locale';
import { Session } from './session';

/** Uses the profile's language in a browser where none was chosen, and whenever the profile's language changes. */
export function followProfileLanguage(): void {
  const locale = inject(Locale);
  const session = inject(Session);
  const profileLanguage = computed(() => session.user()?.language);
  let wasSignedIn = false;
  effect(() => {
    const language = profileLanguage();
    if (language && (wasSignedIn || !locale.wasChosen)) untracked(() => void locale.use(language));
    wasSignedIn = language !== undefined;
  });
}
