import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { CopyBox } from '../../shared/copy-box';

export interface ShownSecret {
  title: string;
  message: string;
  secret: string;
}

/** Shows a link or a key, which the server will not give again. */
@Component({
  selector: 'app-secret-dialog',
  imports: [CopyBox, MatButton, MatDialogModule, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ shown.title }}</h2>
    <mat-dialog-content>
      <div class="stack">
        <p>{{ shown.message }}</p>
        <app-copy-box [text]="shown.secret" />
      </div>
    </mat-dialog-content>
    <mat-dialog-actions
      ><button matButton="filled" mat-dialog-close>
        {{ 'actions.close' | transloco }}
      </button></mat-dialog-actions
    >
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SecretDialog {
  protected readonly shown = inject<ShownSecret>(MAT_DIALOG_DATA);
}
