import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { DenseField } from './dense-field';

export interface Question {
  title: string;
  message?: string;
  /** The verb on the button, such as "Sil". */
  action: string;
  destructive?: boolean;
}

export interface TextQuestion extends Question {
  label: string;
  value?: string;
  suggestions?: string[];
  minLength?: number;
  maxLength?: number;
  /** For what cannot be undone: the text that the user must type. */
  mustEqual?: string;
}

@Component({
  selector: 'app-confirm-dialog',
  imports: [DenseField, MatButton, MatDialogModule, MatInputModule, ReactiveFormsModule, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ question.title }}</h2>
    <form [formGroup]="form" (ngSubmit)="submit()">
      <mat-dialog-content>
        <div class="stack">
          @if (question.message) {
            <p>{{ question.message }}</p>
          }
          @if (question.label) {
            <mat-form-field>
              <mat-label>{{ question.label }}</mat-label>
              <input
                matInput
                formControlName="text"
                autocomplete="off"
                aria-required="true"
                [maxlength]="question.maxLength ?? 200"
              />
              <mat-error>
                @if (question.mustEqual) {
                  {{ 'common.mustEqual' | transloco: { text: question.mustEqual } }}
                } @else if (question.minLength) {
                  {{ 'common.tooShort' | transloco: { count: question.minLength } }}
                } @else {
                  {{ 'common.required' | transloco }}
                }
              </mat-error>
            </mat-form-field>
            @if (question.suggestions; as suggestions) {
              <div class="row">
                @for (suggestion of suggestions; track suggestion) {
                  <button matButton="tonal" type="button" (click)="form.setValue({ text: suggestion })">
                    {{ suggestion }}
                  </button>
                }
              </div>
            }
          }
        </div>
      </mat-dialog-content>
      <mat-dialog-actions>
        <button matButton type="button" (click)="dialog.close()">{{ 'actions.cancel' | transloco }}</button>
        <button matButton="filled" [class.danger]="question.destructive">{{ question.action }}</button>
      </mat-dialog-actions>
    </form>
  `,
  styles: 'p { white-space: pre-line; } ',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConfirmDialog {
  protected readonly dialog = inject<MatDialogRef<ConfirmDialog, string>>(MatDialogRef);
  protected readonly question = inject<Question & Partial<TextQuestion>>(MAT_DIALOG_DATA);
  protected readonly form = new FormGroup({
    text: new FormControl(this.question.value ?? '', {
      nonNullable: true,
      validators: ({ value }) => (this.accepts((value as string).trim()) ? null : { unusable: true }),
    }),
  });

  protected submit(): void {
    if (this.form.valid) this.dialog.close(this.form.getRawValue().text.trim());
  }

  private accepts(text: string): boolean {
    const { label, mustEqual, minLength = 1 } = this.question;
    return !label || (mustEqual === undefined ? text.length >= minLength : text === mustEqual);
  }
}
