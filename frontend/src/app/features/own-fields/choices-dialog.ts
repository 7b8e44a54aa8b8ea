import { ChangeDetectionStrategy, Component, computed, inject, linkedSignal } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA, MatDialogModule } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { MatMenuModule } from '@angular/material/menu';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { addChoice } from '../../api/fn/fields/add-choice';
import { joinChoices } from '../../api/fn/fields/join-choices';
import { renameChoice } from '../../api/fn/fields/rename-choice';
import { Field } from '../../api/models/field';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { Confirm } from '../../shared/confirm';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { Task } from '../../shared/task';

/** Adds, renames and joins a field's choices. Each change is saved at once. */
@Component({
  selector: 'app-choices-dialog',
  imports: [
    DenseField,
    Failure,
    MatButton,
    MatCheckbox,
    MatDialogModule,
    MatIcon,
    MatIconButton,
    MatInputModule,
    MatMenuModule,
    TranslocoPipe,
  ],
  templateUrl: './choices-dialog.html',
  styles: `
    li {
      flex-wrap: nowrap;
      min-height: 36px;
      overflow-wrap: anywhere;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChoicesDialog {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  protected readonly field = inject<Field>(MAT_DIALOG_DATA);
  protected readonly isAdmin = inject(Session).can('staff:manage');

  protected readonly task = new Task();
  protected readonly choices = computed(() => this.catalogue.find(this.field.key)?.choices ?? []);
  protected readonly ticked = linkedSignal<string[], string[]>({
    source: this.choices,
    computation: (choices, previous) => previous?.value.filter((label) => choices.includes(label)) ?? [],
  });

  protected tick(label: string, isTicked: boolean): void {
    this.ticked.update((labels) =>
      isTicked ? [...labels, label] : labels.filter((other) => other !== label),
    );
  }

  protected async add(event: Event, box: HTMLInputElement): Promise<void> {
    event.preventDefault();
    const label = box.value.trim();
    if (label && (await this.change((id) => this.api.invoke(addChoice, { id, body: { label } }))))
      box.value = '';
  }

  protected async rename(from: string): Promise<void> {
    const to = await this.confirm.askText({
      title: this.locale.text('ownFields.choices.rename'),
      message: this.locale.text('ownFields.choices.renameHint'),
      label: this.locale.text('ownFields.choices.newName'),
      value: from,
      action: this.locale.text('actions.save'),
    });
    if (to && to !== from)
      await this.change((id) => this.api.invoke(renameChoice, { id, body: { from, to } }));
  }

  protected async join(into: string): Promise<void> {
    const labels = this.ticked().filter((label) => label !== into);
    const isSure = await this.confirm.ask({
      title: this.locale.text('ownFields.choices.joinTitle'),
      message: this.locale.text('ownFields.choices.joinMessage', { labels: labels.join(', '), into }),
      action: this.locale.text('ownFields.choices.joinAction'),
      destructive: true,
    });
    if (isSure && (await this.change((id) => this.api.invoke(joinChoices, { id, body: { labels, into } }))))
      this.ticked.set([]);
  }

  private change(request: (id: string) => Promise<unknown>): Promise<boolean> {
    return this.task.run(async () => {
      await request(this.field.id);
      await this.catalogue.refresh();
    });
  }
}
