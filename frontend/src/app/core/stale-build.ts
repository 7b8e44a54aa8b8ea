import { inject } from '@angular/core';
import { NavigationError, Router } from '@angular/router';
import { LOAD_PAGE } from './session/session';

const MISSING_SCRIPT = /dynamically imported module|importing a module script/i;

/** After an upgrade, an open tab asks for scripts that are gone. Loading the page afresh brings the new ones. */
export function recoverFromStaleBuild({ error, url }: NavigationError): void {
  // Never reload on the first navigation, which would cause an endless loop.
  if (inject(Router).navigated && navigator.onLine && MISSING_SCRIPT.test(String(error)))
    inject(LOAD_PAGE)(url);
}
