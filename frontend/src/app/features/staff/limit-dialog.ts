import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { FormDialog } from '../../shared/form-dialog';
import { Limit } from '../../shared/limit-summary';
import { LimitFields } from './limit-fields';
import { limitForm, limitIn } from './limit-form';

export interface LimitChange {
  holder: Limit & { name: string };
  save: (limit: Limit) => Promise<object>;
}

/** Changes what a user or an API key may see. */
@Component({
  selector: 'app-limit-dialog',
  imports: [FormDialog, LimitFields, TranslocoPipe],
  template: `
    <app-form-dialog
      [heading]="change.holder.name"
      [action]="'actions.save' | transloco"
      [form]="form"
      [send]="send"
    >
      <app-limit-fields [form]="form" />
      <p class="muted small">{{ 'staff.limit.changeHint' | transloco }}</p>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LimitDialog {
  protected readonly change = inject<LimitChange>(MAT_DIALOG_DATA);
  protected readonly form = limitForm(this.change.holder);
  protected readonly send = (): Promise<object> => this.change.save(limitIn(this.form));
}
