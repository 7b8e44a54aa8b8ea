import { ComponentType } from '@angular/cdk/portal';
import { MatDialog, MatDialogConfig } from '@angular/material/dialog';
import { firstValueFrom } from 'rxjs';

/**
 * Resolves with what the dialog closed with, or undefined when the user backed out. Escape closes it, but a
 * stray click beside it does not: that would lose what was typed, or a key that is shown only once.
 */
export function openDialog<Result>(
  dialogs: MatDialog,
  component: ComponentType<unknown>,
  data?: unknown,
  config?: MatDialogConfig<unknown>,
): Promise<Result | undefined> {
  const dialog = dialogs.open<unknown, unknown, Result>(component, {
    data,
    width: '520px',
    maxWidth: 'calc(100vw - 24px)',
    disableClose: true,
    ...config,
  });
  dialog.keydownEvents().subscribe((event) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    dialog.close();
  });
  return firstValueFrom(dialog.afterClosed());
}
