import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatRadioModule } from '@angular/material/radio';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportCombination } from '../../../api/models/import-combination';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { Notice } from '../../../shared/notice';
import { Offer, OrderedPicks } from './ordered-picks';

type Field = ImportCombination['fields'][number];

export interface CombinationDraft extends ImportCombination {
  /** Every column of the file. */
  offered: Offer<number>[];
  isStored: boolean;
}

/** The text under `imports.combine.rules` that says what becomes of several columns, by their field. */
const RULES: Partial<Record<Field, string>> = {
  birthDate: 'date',
  givenName: 'joined',
  familyName: 'joined',
  fullName: 'joined',
  address: 'joined',
  gender: 'ticks',
  status: 'death',
};

/** Says that these columns make this field, or this column these fields. It closes with null for "no longer". */
@Component({
  selector: 'app-combination-dialog',
  imports: [MatButton, MatDialogModule, MatRadioModule, Notice, OrderedPicks, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ 'imports.combine.heading' | transloco }}</h2>
    <mat-dialog-content>
      <div class="stack">
        <mat-radio-group
          class="choices"
          [attr.aria-label]="'imports.combine.heading' | transloco"
          [value]="isSplit()"
          (change)="isSplit.set($event.value)"
        >
          <mat-radio-button [value]="false">{{ 'imports.combine.join' | transloco }}</mat-radio-button>
          <mat-radio-button [value]="true">{{ 'imports.combine.split' | transloco }}</mat-radio-button>
        </mat-radio-group>
        <app-ordered-picks
          label="imports.combine.column"
          [isSeveral]="!isSplit()"
          [offered]="draft.offered"
          [(picked)]="columns"
        />
        <app-ordered-picks
          label="imports.combine.field"
          [isSeveral]="isSplit()"
          [offered]="offeredFields()"
          [(picked)]="fields"
        />
        @if (rule(); as rule) {
          <p class="muted">{{ 'imports.combine.rules.' + rule | transloco }}</p>
        }
        @if (isTried() && !isWhole()) {
          <app-notice tone="danger">
            {{ (isSplit() ? 'imports.combine.needsFields' : 'imports.combine.needsColumns') | transloco }}
          </app-notice>
        }
      </div>
    </mat-dialog-content>
    <mat-dialog-actions>
      @if (draft.isStored) {
        <button matButton class="danger" type="button" (click)="dialog.close(null)">
          {{ 'imports.combine.remove' | transloco }}
        </button>
        <span class="grow"></span>
      }
      <button matButton type="button" (click)="dialog.close()">{{ 'actions.cancel' | transloco }}</button>
      <button matButton="filled" type="button" (click)="apply()">
        {{ 'imports.combine.apply' | transloco }}
      </button>
    </mat-dialog-actions>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CombinationDialog {
  private readonly catalogue = inject(FieldCatalogue);
  protected readonly dialog = inject<MatDialogRef<unknown, ImportCombination | null>>(MatDialogRef);
  protected readonly draft = inject<CombinationDraft>(MAT_DIALOG_DATA);

  protected readonly isSplit = signal(this.draft.fields.length > 1);
  protected readonly isTried = signal(false);
  protected readonly columns = signal(this.draft.columns);
  protected readonly fields = signal(this.draft.fields);

  protected readonly offeredFields = computed(() =>
    this.catalogue
      .stored()
      .filter(({ builtIn }) => builtIn)
      .flatMap(({ key }) => (key === 'familyName' ? [key, 'fullName'] : [key]))
      .map((key) => ({ value: key as Field, label: this.catalogue.label(key) })),
  );

  private readonly combination = computed(() =>
    this.isSplit()
      ? { columns: this.columns().slice(0, 1), fields: this.fields() }
      : { columns: this.columns(), fields: this.fields().slice(0, 1) },
  );

  /** A date of death makes the status from one column. */
  protected readonly isWhole = computed(() => {
    const { columns, fields } = this.combination();
    if (this.isSplit()) return fields.length > 1;
    return fields.length === 1 && (columns.length > 1 || fields[0] === 'status');
  });

  protected readonly rule = computed(() => {
    const [field] = this.fields();
    return this.isSplit() ? 'split' : field && (RULES[field] ?? 'first');
  });

  protected apply(): void {
    this.isTried.set(true);
    if (this.isWhole()) this.dialog.close(this.combination());
  }
}
