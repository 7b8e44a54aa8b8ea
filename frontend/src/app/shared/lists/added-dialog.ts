import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { AddedMembers } from '../../api/models/added-members';

export interface Addition extends AddedMembers {
  listId: string;
  listName: string;
}

/** Says how many people were added to a list, and why the others were not. */
@Component({
  selector: 'app-added-dialog',
  imports: [MatButton, MatDialogModule, RouterLink, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ addition.listName }}</h2>
    <mat-dialog-content>
      <div class="stack tight">
        <strong>{{
          (addition.added > 0 ? 'lists.added.some' : 'lists.added.none') | transloco: addition
        }}</strong>
        @if (addition.alreadyOn > 0) {
          <p>{{ 'lists.added.alreadyOn' | transloco: addition }}</p>
        }
        @if (addition.sameHousehold > 0) {
          <p>{{ 'lists.added.sameHousehold' | transloco: addition }}</p>
        }
      </div>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button matButton type="button" mat-dialog-close>{{ 'actions.close' | transloco }}</button>
      <a matButton="filled" mat-dialog-close [routerLink]="['/lists', addition.listId]">
        {{ 'lists.added.open' | transloco }}
      </a>
    </mat-dialog-actions>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddedDialog {
  protected readonly addition = inject<Addition>(MAT_DIALOG_DATA);
}
