import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { SoloPage } from '../../shared/solo-page';
import { SignInForm } from './sign-in-form';

@Component({
  selector: 'app-sign-in-page',
  imports: [SignInForm, SoloPage, TranslocoPipe],
  template: `
    <app-solo-page [heading]="'signIn.title' | transloco">
      <app-sign-in-form (signedIn)="proceed()" />
      <p class="muted small">{{ 'signIn.forgotten' | transloco }}</p>
    </app-solo-page>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignInPage {
  private readonly router = inject(Router);

  /** The page that was asked for. The router can only lead within the console. */
  readonly next = input<string>();

  protected proceed(): void {
    void this.router.navigateByUrl(this.next() ?? '/', { replaceUrl: true });
  }
}
