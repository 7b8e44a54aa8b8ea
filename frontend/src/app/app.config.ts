import { provideHttpClient, withInterceptors } from '@angular/common/http';
import {
  ApplicationConfig,
  inject,
  Injector,
  provideAppInitializer,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import {
  provideRouter,
  TitleStrategy,
  withComponentInputBinding,
  withNavigationErrorHandler,
  withRouterConfig,
} from '@angular/router';
import { routes } from './app.routes';
import { apiInterceptor } from './core/http/api-interceptor';
import { Locale } from './core/i18n/locale';
import { provideTexts } from './core/i18n/provide-texts';
import { provideIcons } from './core/icons';
import { PageTitles } from './core/page-titles';
import { followProfileLanguage } from './core/session/profile-language';
import { ASK_TO_SIGN_IN, Session } from './core/session/session';
import { recoverFromStaleBuild } from './core/stale-build';
import { Theme } from './core/theme';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withNavigationErrorHandler(recoverFromStaleBuild),
      withRouterConfig({ canceledNavigationResolution: 'computed' }),
    ),
    // XMLHttpRequest, not fetch: only it reports an upload's progress.
    provideHttpClient(withInterceptors([apiInterceptor])),
    provideTexts(),
    provideIcons(),
    {
      provide: ASK_TO_SIGN_IN,
      useFactory: () => {
        const injector = inject(Injector);
        return async () => (await import('./features/sign-in/sign-in-dialog')).askToSignIn(injector);
      },
    },

    { provide: TitleStrategy, useExisting: PageTitles },
    provideAppInitializer(() => {
      inject(Theme);
      followProfileLanguage();
      return Promise.all([inject(Locale).restore(), inject(Session).restore()]);
    }),
  ],
};
