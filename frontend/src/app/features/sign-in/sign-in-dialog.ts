import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { firstValueFrom } from 'rxjs';
import { Session } from '../../core/session/session';
import { SignInForm } from './sign-in-form';

/** Stands over the page when the sign-in has expired, so that what was typed there is still there afterwards. */
@Component({
  selector: 'app-sign-in-dialog',
  imports: [MatButton, MatDialogModule, SignInForm, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ 'signIn.expired' | transloco }}</h2>
    <mat-dialog-content>
      <div class="stack">
        <p>{{ 'signIn.expiredHint' | transloco }}</p>
        <app-sign-in-form [email]="session.user()?.email" (signedIn)="dialog.close(true)" />
        <a matButton href="/sign-in">{{ 'signIn.otherAccount' | transloco }}</a>
      </div>
    </mat-dialog-content>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignInDialog {
  protected readonly session = inject(Session);
  protected readonly dialog = inject<MatDialogRef<SignInDialog, boolean>>(MatDialogRef);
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
