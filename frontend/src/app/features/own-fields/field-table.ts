import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { TranslocoPipe } from '@jsverse/transloco';
import { Field } from '../../api/models/field';
import { Session } from '../../core/session/session';
import { hasChoices } from '../../shared/fields/field-type-select';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { FieldActions } from './field-actions';

/** The own fields in their order. An editor may only add choices to them; the rest is for admins. */
@Component({
  selector: 'app-field-table',
  imports: [Column, DataTable, MatIcon, MatIconButton, MatMenuModule, TranslocoPipe],
  templateUrl: './field-table.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldTable {
  protected readonly actions = inject(FieldActions);
  protected readonly isAdmin = inject(Session).can('staff:manage');

  readonly fields = input.required<readonly Field[]>();
  readonly typeChangeAsked = output<Field>();

  protected readonly hasChoices = hasChoices;
}
