import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { RegisterChanges } from '../../core/register-changes';
import { Selection } from '../bulk-edits/selection';
import { openDialog } from '../open-dialog';
import { AddToListDialog } from './add-to-list-dialog';
import { AddedDialog, Addition } from './added-dialog';

@Injectable({ providedIn: 'root' })
export class AddToList {
  private readonly changes = inject(RegisterChanges);
  private readonly dialogs = inject(MatDialog);

  /** Asks for a list, adds the people and says how that went. Resolves with false when the user backs out. */
  async open(selection: Selection): Promise<boolean> {
    const addition = await openDialog<Addition>(this.dialogs, AddToListDialog, selection);
    if (!addition) return false;
    this.changes.announce();
    void openDialog(this.dialogs, AddedDialog, addition, { width: '460px' });
    return true;
  }
}
