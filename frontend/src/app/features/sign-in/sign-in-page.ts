import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Notice } from '../../shared/notice';
import { SoloPage } from '../../shared/solo-page';
import { SignInForm } from './sign-in-form';
import { signInMethods, SINGLE_SIGN_ON_URL } from './sign-in-methods';

const EXPLAINED_ERRORS = ['sso_no_account', 'tenant_suspended'];

@Component({
  selector: 'app-sign-in-page',
  imports: [MatButton, Notice, SignInForm, SoloPage, TranslocoPipe],
  template: `
    <app-solo-page [heading]="'signIn.title' | transloco">
      @if (error()) {
        <app-notice tone="danger">{{ 'signIn.errors.' + explainedError() | transloco }}</app-notice>
      }
      @if (methods.value()?.needsSetup) {
        <app-notice>{{ 'setup.needsLink' | transloco }}</app-notice>
      }
      <app-sign-in-form (signedIn)="proceed()" />
      @if (methods.value()?.singleSignOn) {
        <a matButton="outlined" [href]="singleSignOnUrl()">{{ 'signIn.singleSignOn' | transloco }}</a>
      }
      <p class="muted small">{{ 'signIn.forgotten' | transloco }}</p>
    </app-solo-page>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignInPage {
  private readonly router = inject(Router);

  /** The page to open after signing in. It goes through the router, so it cannot lead to another site. */
  readonly next = input<string>();
  /** Why single sign-on failed. */
  readonly error = input<string>();

  protected readonly methods = signInMethods();
  protected readonly singleSignOnUrl = computed(
    () => `${SINGLE_SIGN_ON_URL}?next=${encodeURIComponent(this.next() ?? '/')}`,
  );
  protected readonly explainedError = computed(
    () => EXPLAINED_ERRORS.find((code) => code === this.error()) ?? 'sso_failed',
  );

  protected proceed(): void {
    void this.router.navigateByUrl(this.next() ?? '/', { replaceUrl: true });
  }
}
