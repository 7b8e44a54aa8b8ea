import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { eraseCitizen } from '../../api/fn/person/erase-citizen';
import { previewErasure } from '../../api/fn/person/preview-erasure';
import { Citizen } from '../../api/models/citizen';
import { ErasureResult } from '../../api/models/erasure-result';
import { Locale } from '../../core/i18n/locale';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { DayPipe } from '../../shared/pipes';
import { Task } from '../../shared/task';
import { MentionList } from './mention-list';

export interface ErasureDialogData {
  citizen: Citizen;
  /** Called as soon as the person is erased, because the dialog may stay open to show what was left. */
  onErased: () => void;
}

/** Previews an erasure, carries it out, and then says what was left. */
@Component({
  selector: 'app-erasure-dialog',
  imports: [
    DayPipe,
    DenseField,
    Failure,
    FullNamePipe,
    LoadState,
    MatButton,
    MatCheckbox,
    MatDialogModule,
    MatInputModule,
    MentionList,
    Notice,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  templateUrl: './erasure-dialog.html',
  styles: `
    mat-dialog-content {
      max-height: 55vh;
    }
    .confirmation {
      padding: 12px 24px 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ErasureDialog {
  private readonly api = inject(Api);
  private readonly data = inject<ErasureDialogData>(MAT_DIALOG_DATA);
  /** What the admin ticked or unticked. It outlasts a reload of the preview. */
  private readonly choices = signal<ReadonlyMap<string, boolean>>(new Map());

  protected readonly dialog = inject(MatDialogRef);
  protected readonly citizen = this.data.citizen;
  protected readonly word = inject(Locale).text('privacy.record.eraseWord');
  protected readonly typed = new FormControl('', {
    nonNullable: true,
    validators: ({ value }) => ((value as string).trim() === this.word ? null : { mustEqual: true }),
  });
  protected readonly task = new Task();
  protected readonly result = signal<ErasureResult | undefined>(undefined);
  protected readonly alsoIds = signal<string[]>([]);

  /** A copy that is erased too is no longer a namesake, so choosing one can make mentions certain. */
  protected readonly preview = loaded(this.alsoIds, (ids) =>
    this.api.invoke(previewErasure, { id: this.citizen.id, alsoIds: ids.join(',') || undefined }),
  );
  private readonly mentions = computed(() => this.preview.value()?.mentions ?? []);
  protected readonly groups = computed(() =>
    [
      { name: 'certain', mentions: this.mentions().filter(({ certain }) => certain) },
      { name: 'uncertain', mentions: this.mentions().filter(({ certain }) => !certain) },
    ].filter(({ mentions }) => mentions.length > 0),
  );
  protected readonly ticked = computed(() => {
    const ticked = this.mentions().filter(
      ({ id, certain, onLegalHold }) => !onLegalHold && (this.choices().get(id) ?? certain),
    );
    return new Set(ticked.map(({ id }) => id));
  });
  protected readonly isReady = computed(
    () => this.preview.hasValue() && !this.preview.isLoading() && !this.task.isRunning(),
  );

  protected chooseRecord(id: string, isTicked: boolean): void {
    this.alsoIds.update((ids) => (isTicked ? [...ids, id] : ids.filter((other) => other !== id)));
  }

  protected chooseMention(id: string, isTicked: boolean): void {
    this.choices.update((choices) => new Map(choices).set(id, isTicked));
  }

  protected async erase(event: Event): Promise<void> {
    event.preventDefault();
    this.typed.markAsTouched();
    if (this.typed.invalid || !this.isReady()) return;
    const body = { confirm: true as const, alsoIds: this.alsoIds(), mentionIds: [...this.ticked()] };
    const succeeded = await this.task.run(async () => {
      const result = await this.api.invoke(eraseCitizen, { id: this.citizen.id, body });
      if (result.left.length > 0) this.result.set(result);
      else this.dialog.close();
      this.data.onErased();
    });
    // A text may have changed since the preview was made.
    if (!succeeded) this.preview.reload();
  }
}
