import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { createList } from '../../api/fn/lists/create-list';
import { addMembers } from '../../api/fn/members/add-members';
import { Selection } from '../bulk-edits/selection';
import { DenseField } from '../dense-field';
import { FieldCatalogue } from '../fields/field-catalogue';
import { FormDialog } from '../form-dialog';
import type { Addition } from './added-dialog';

const NEW_LIST = 'new';

@Component({
  selector: 'app-add-to-list-dialog',
  imports: [
    DenseField,
    FormDialog,
    MatCheckbox,
    MatInputModule,
    MatSelectModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    <app-form-dialog
      [heading]="'lists.add.title' | transloco"
      [action]="'lists.add.action' | transloco"
      [form]="form"
      [send]="send"
    >
      @if (lists().length > 0) {
        <mat-form-field>
          <mat-label>{{ 'lists.add.list' | transloco }}</mat-label>
          <mat-select [formControl]="form.controls.listId" (selectionChange)="choose($event.value)">
            <mat-option [value]="newList">{{ 'lists.new' | transloco }}</mat-option>
            @for (list of lists(); track list.value) {
              <mat-option [value]="list.value">{{ list.label }}</mat-option>
            }
          </mat-select>
        </mat-form-field>
      }
      @if (form.controls.name.enabled) {
        <mat-form-field>
          <mat-label>{{ 'lists.name' | transloco }}</mat-label>
          <input matInput autocomplete="off" maxlength="200" [formControl]="form.controls.name" />
          <mat-hint>{{ 'lists.nameHint' | transloco }}</mat-hint>
          <mat-error>{{ 'common.required' | transloco }}</mat-error>
        </mat-form-field>
      }
      <div>
        <mat-checkbox [formControl]="form.controls.onePerHousehold">
          {{ 'lists.add.onePerHousehold' | transloco }}
        </mat-checkbox>
        <p class="muted small">{{ 'lists.add.onePerHouseholdHint' | transloco }}</p>
      </div>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddToListDialog {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly selection = inject<Selection>(MAT_DIALOG_DATA);

  protected readonly newList = NEW_LIST;
  protected readonly lists = computed(() => this.catalogue.find('list')?.options ?? []);
  protected readonly form = inject(NonNullableFormBuilder).group({
    listId: NEW_LIST,
    name: ['', Validators.required],
    onePerHousehold: false,
  });

  constructor() {
    // A colleague may have made the list a moment ago.
    this.catalogue.reload();
  }

  protected choose(listId: string): void {
    const { controls } = this.form;
    controls.listId.setValue(listId);
    if (listId === NEW_LIST) controls.name.enable();
    else controls.name.disable();
  }

  protected readonly send = async (): Promise<Addition> => {
    if (this.form.value.listId === NEW_LIST) await this.createList();
    const { listId, onePerHousehold } = this.form.getRawValue();
    const counts = await this.api.invoke(addMembers, {
      id: listId,
      body: { ...this.selection, onePerHousehold },
    });
    return { ...counts, listId, listName: this.catalogue.text(listId, 'list') };
  };

  /** The new list becomes the chosen one, so that a second try after a failure does not create it again. */
  private async createList(): Promise<void> {
    const { id } = await this.api.invoke(createList, { body: { name: this.form.controls.name.value } });
    this.choose(id);
    await this.catalogue.refresh();
  }
}
