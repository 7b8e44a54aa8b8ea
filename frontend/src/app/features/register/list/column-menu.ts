import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatPseudoCheckbox } from '@angular/material/core';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { TranslocoPipe } from '@jsverse/transloco';
import { FieldLabelPipe } from '../../../shared/fields/field-pipes';
import { ListColumns } from './list-columns';

/** Chooses the list's columns. The menu stays open, so that several can be ticked. */
@Component({
  selector: 'app-column-menu',
  imports: [FieldLabelPipe, MatButton, MatIcon, MatMenuModule, MatPseudoCheckbox, TranslocoPipe],
  template: `
    <button matButton="outlined" type="button" [matMenuTriggerFor]="menu">
      <mat-icon svgIcon="view_column" />{{ 'register.list.columns' | transloco }}
    </button>
    <mat-menu #menu>
      @for (key of columns.offered(); track key) {
        @let isShown = columns.shown().includes(key);
        <button
          mat-menu-item
          role="menuitemcheckbox"
          [attr.aria-checked]="isShown"
          (click)="columns.toggle(key); $event.stopPropagation()"
        >
          <mat-pseudo-checkbox [state]="isShown ? 'checked' : 'unchecked'" />{{ key | fieldLabel }}
        </button>
      }
    </mat-menu>
  `,
  styles: 'mat-pseudo-checkbox { margin-inline-end: 12px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnMenu {
  protected readonly columns = inject(ListColumns);
}
