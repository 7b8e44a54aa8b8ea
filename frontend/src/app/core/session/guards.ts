import { inject } from '@angular/core';
import { CanActivateFn, Router } from '@angular/router';
import { Permission } from './me';
import { Session } from './session';

function homeOf(session: Session): string {
  if (session.can('citizens:read')) return '/';
  return session.can('installation:manage') ? '/operator' : '/account';
}

export const signedIn: CanActivateFn = (_, { url }) =>
  inject(Session).me() !== null ||
  inject(Router).createUrlTree(['/sign-in'], { queryParams: url === '/' ? {} : { next: url } });

export const signedOut: CanActivateFn = () => inject(Session).me() === null || inject(Router).parseUrl('/');

/** Sends a user who lacks the permission to their own first page. The server checks it again. */
export function needs(permission: Permission): CanActivateFn {
  return () => {
    const session = inject(Session);
    return session.can(permission) || inject(Router).parseUrl(homeOf(session));
  };
}
