import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Question, TextQuestion } from './confirm-dialog';
import { openDialog } from './open-dialog';

/** Asks the user to confirm an action. The methods take translated texts, not keys. */
@Injectable({ providedIn: 'root' })
export class Confirm {
  private readonly dialog = inject(MatDialog);

  async ask(question: Question): Promise<boolean> {
    return (await this.open(question)) !== undefined;
  }

  /** Asks for a reason, a purpose or a name. Resolves with undefined when the user backs out. */
  askText(question: TextQuestion): Promise<string | undefined> {
    return this.open(question);
  }

  private async open(data: Question | TextQuestion): Promise<string | undefined> {
    const { ConfirmDialog } = await import('./confirm-dialog');
    return openDialog<string>(this.dialog, ConfirmDialog, data, { width: '460px' });
  }
}
