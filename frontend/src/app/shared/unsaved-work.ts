import { DestroyRef, inject, Injectable } from '@angular/core';
import { CanDeactivateFn, NavigationExtras, Router } from '@angular/router';
import { Locale } from '../core/i18n/locale';
import { Confirm } from './confirm';

/** Skips the warning about unsaved work, for example after the record has been deleted. */
export const LEAVE_ANYWAY = { info: 'leave anyway' } satisfies NavigationExtras;

@Injectable({ providedIn: 'root' })
class UnsavedWork {
  readonly checks = new Set<() => boolean>();

  constructor() {
    addEventListener('beforeunload', (event) => this.exists() && event.preventDefault());
  }

  exists(): boolean {
    return [...this.checks].some((isUnsaved) => isUnsaved());
  }
}

/** Warns before the tab closes while `isUnsaved` holds. Call it in a constructor, and give the route `asksBeforeLeaving`. */
export function guardUnsaved(isUnsaved: () => boolean): void {
  const { checks } = inject(UnsavedWork);
  checks.add(isUnsaved);
  inject(DestroyRef).onDestroy(() => checks.delete(isUnsaved));
}

export const asksBeforeLeaving: CanDeactivateFn<unknown> = () => {
  if (!inject(UnsavedWork).exists() || inject(Router).currentNavigation()?.extras.info === LEAVE_ANYWAY.info)
    return true;
  const locale = inject(Locale);
  return inject(Confirm).ask({
    title: locale.text('common.unsaved.title'),
    message: locale.text('common.unsaved.message'),
    action: locale.text('common.unsaved.leave'),
    destructive: true,
  });
};
