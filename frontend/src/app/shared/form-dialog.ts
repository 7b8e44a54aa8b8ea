import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { Failure } from './failure';
import { Task } from './task';

/** The frame of a dialog that sends a form. It closes with the server's reply, or stays and says what failed. */
@Component({
  selector: 'app-form-dialog',
  imports: [Failure, MatButton, MatDialogModule, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ heading() }}</h2>
    <form novalidate (submit)="submit($event)">
      <mat-dialog-content>
        <div class="stack"><ng-content /><app-failure [error]="task.error()" /></div>
      </mat-dialog-content>
      <mat-dialog-actions>
        <button matButton type="button" (click)="dialog.close()">{{ 'actions.cancel' | transloco }}</button>
        <button matButton="filled" disabledInteractive [disabled]="task.isRunning()">{{ action() }}</button>
      </mat-dialog-actions>
    </form>
  `,

  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FormDialog {
  protected readonly dialog = inject(MatDialogRef);
  protected readonly task = new Task();

  readonly heading = input.required<string>();
  readonly action = input.required<string>();
  readonly form = input.required<FormGroup>();
  readonly send = input.required<() => Promise<unknown>>();

  protected submit(event: Event): void {
    event.preventDefault();
    this.form().markAllAsTouched();
    if (this.form().valid) void this.task.run(async () => this.dialog.close(await this.send()()));
  }
}
