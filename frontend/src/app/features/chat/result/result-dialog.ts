import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialog, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { NavigationStart, Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { filter } from 'rxjs';
import { ShownResult } from '../../../api/models/shown-result';
import { ResultActions } from './result-actions';
import { ResultView } from './result-view';

@Component({
  selector: 'app-result-dialog',
  imports: [MatButton, MatDialogModule, ResultActions, ResultView, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ result.title }}</h2>
    <mat-dialog-content
      ><app-result-view large [result]="result" /><app-result-actions [result]="result"
    /></mat-dialog-content>
    <mat-dialog-actions>
      <span class="grow muted">{{ 'chat.result.rows' | transloco: { count: result.rowCount } }}</span>
      <button matButton type="button" mat-dialog-close>{{ 'actions.close' | transloco }}</button>
    </mat-dialog-actions>
  `,
  styles: 'mat-dialog-content { max-height: 75vh; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResultDialog {
  protected readonly result = inject<ShownResult>(MAT_DIALOG_DATA);

  constructor() {
    const dialog = inject(MatDialogRef);
    inject(Router)
      .events.pipe(
        filter((event) => event instanceof NavigationStart),
        takeUntilDestroyed(),
      )
      .subscribe(() => dialog.close());
  }
}

export function openResultDialog(dialog: MatDialog, data: ShownResult): void {
  dialog.open(ResultDialog, { data, width: '1100px', maxWidth: '96vw', autoFocus: 'first-heading' });
}
