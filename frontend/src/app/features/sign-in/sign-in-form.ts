import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  OnInit,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { problemOf } from '../../core/http/problem';
import { Session } from '../../core/session/session';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { Task } from '../../shared/task';

/** The password, and then the one-time code if the account has two-step sign-in. */
@Component({
  selector: 'app-sign-in-form',
  imports: [DenseField, Failure, MatButton, MatInputModule, ReactiveFormsModule, TranslocoPipe],
  templateUrl: './sign-in-form.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignInForm implements OnInit {
  private readonly session = inject(Session);
  private readonly codeInput = viewChild<ElementRef<HTMLInputElement>>('code');

  /** Locks the e-mail address, for when the same user must sign in again. */
  readonly email = input<string>();
  readonly signedIn = output();

  protected readonly task = new Task();
  protected readonly needsCode = signal(false);
  protected readonly form = inject(NonNullableFormBuilder).group({
    email: ['', Validators.required],
    password: ['', Validators.required],
    totp: [{ value: '', disabled: true }, Validators.required],
  });

  constructor() {
    afterRenderEffect(() => this.codeInput()?.nativeElement.focus());
  }

  ngOnInit(): void {
    this.form.patchValue({ email: this.email() ?? '' });
  }

  protected async submit(): Promise<void> {
    if (this.form.invalid) return;
    const { email, password, totp } = this.form.getRawValue();
    const credentials = { email: email.trim(), password, totp: totp.replace(/\s/g, '') || undefined };
    if (await this.task.run(() => this.session.signIn(credentials))) this.signedIn.emit();
    else if (problemOf(this.task.error()).code === 'totp_required') this.askForCode(true);
  }

  protected askForCode(isNeeded: boolean): void {
    this.form.controls.totp.reset({ value: '', disabled: !isNeeded });
    this.needsCode.set(isNeeded);
    this.task.error.set(undefined);
  }
}
