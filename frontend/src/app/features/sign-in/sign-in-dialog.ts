import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { firstValueFrom } from 'rxjs';
import { Session } from '../../core/session/session';
import { SignInForm } from './sign-in-form';
import { signInMethods, SINGLE_SIGN_ON_URL } from './sign-in-methods';

/** Opens over the page when the sign-in has expired, so that nothing typed on the page is lost. */
@Component({
  selector: 'app-sign-in-dialog',
  imports: [MatButton, MatDialogModule, SignInForm, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ 'signIn.expired' | transloco }}</h2>
    <mat-dialog-content>
      <div class="stack">
        <p>{{ 'signIn.expiredHint' | transloco }}</p>
        <app-sign-in-form [email]="session.user()?.email" (signedIn)="dialog.close(true)" />
        @if (methods.value()?.singleSignOn) {
          <a matButton="outlined" target="_blank" [href]="singleSignOnUrl">{{
            'signIn.singleSignOnInTab' | transloco
          }}</a>
        }
        <a matButton href="/sign-in">{{ 'signIn.otherAccount' | transloco }}</a>
      </div>
    </mat-dialog-content>
  `,
  host: { '(window:focus)': 'resume()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignInDialog {
  protected readonly session = inject(Session);
  protected readonly dialog = inject<MatDialogRef<SignInDialog, boolean>>(MatDialogRef);
  protected readonly methods = signInMethods();
  protected readonly singleSignOnUrl = SINGLE_SIGN_ON_URL;

  /** The user may have signed in from another tab, whose cookie this one shares. */
  protected async resume(): Promise<void> {
    if (await this.session.restore()) this.dialog.close(true);
  }
}

export async function askToSignIn(injector: Injector): Promise<boolean> {
  const dialog = injector.get(MatDialog).open<SignInDialog, never, boolean>(SignInDialog, {
    width: '420px',
    disableClose: true,
    closeOnNavigation: false,
    autoFocus: 'input[type=password]',
  });
  return (await firstValueFrom(dialog.afterClosed())) === true;
}
