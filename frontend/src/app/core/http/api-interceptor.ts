import { HttpErrorResponse, HttpEvent, HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { catchError, from, Observable, switchMap, throwError } from 'rxjs';
import { Locale } from '../i18n/locale';
import { Session, WITHOUT_RENEWAL } from '../session/session';
import { API_ROOT } from './api-root';

/** Adds the language and the access token, and sends a request again once an expired token is renewed. */
export const apiInterceptor: HttpInterceptorFn = (request, next) => {
  if (!request.url.startsWith(`${API_ROOT}/`)) return next(request);
  const session = inject(Session);
  const locale = inject(Locale);
  const send = (): Observable<HttpEvent<unknown>> =>
    next(request.clone({ setHeaders: { 'Accept-Language': locale.language(), ...session.authorization() } }));

  const usedToken = session.accessToken;
  if (!usedToken || request.context.get(WITHOUT_RENEWAL)) return send();
  return send().pipe(
    catchError((error: unknown) =>
      error instanceof HttpErrorResponse && error.status === 401
        ? from(session.renew(usedToken)).pipe(
            switchMap((isRenewed) => (isRenewed ? send() : throwError(() => error))),
          )
        : throwError(() => error),
    ),
  );
};
