import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { matching, Places } from '../../shared/citizen-form/places';
import { DenseField } from '../../shared/dense-field';
import { LimitForm, PLACE_PARTS, placeRow } from './limit-form';

/** The part of a form that says which places and fields a user or a key may see. */
@Component({
  selector: 'app-limit-fields',
  host: { class: 'stack tight', role: 'group', 'aria-labelledby': 'limit-heading' },
  imports: [
    DenseField,
    MatAutocompleteModule,
    MatButton,
    MatCheckbox,
    MatIcon,
    MatIconButton,
    MatInputModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    @let rows = form().controls.places;
    <h3 id="limit-heading">{{ 'limit.title' | transloco }}</h3>
    <p class="muted">{{ (rows.length ? 'staff.limit.areaHint' : 'staff.limit.noAreaHint') | transloco }}</p>
    @for (row of rows.controls; track row; let index = $index) {
      <div class="place" (focusin)="typed.set(row.getRawValue())" (input)="typed.set(row.getRawValue())">
        @for (part of parts; track part) {
          <mat-form-field floatLabel="always">
            <mat-label>{{ 'fields.' + part | transloco }}</mat-label>
            <input
              matInput
              autocomplete="off"
              [formControl]="row.controls[part]"
              [matAutocomplete]="list"
              [placeholder]="part === 'neighbourhood' ? ('staff.limit.wholeDistrict' | transloco) : ''"
            />
            <mat-autocomplete #list hideSingleSelectionIndicator>
              @for (name of offered(part); track name) {
                <mat-option [value]="name">{{ name }}</mat-option>
              }
            </mat-autocomplete>
            <mat-error>{{ 'common.required' | transloco }}</mat-error>
          </mat-form-field>
        }
        <button
          matIconButton
          type="button"
          [attr.aria-label]="'staff.limit.remove' | transloco"
          (click)="rows.removeAt(index)"
        >
          <mat-icon svgIcon="close" />
        </button>
      </div>
    }
    <div>
      <button matButton="outlined" type="button" (click)="add()">
        <mat-icon svgIcon="add" />{{ 'staff.limit.add' | transloco }}
      </button>
    </div>
    <div class="choices">
      <mat-checkbox [formControl]="form().controls.seesSensitive">
        {{ 'staff.limit.seesSensitive' | transloco }}
        <span class="muted">{{ 'staff.limit.sensitiveHint' | transloco }}</span>
      </mat-checkbox>
    </div>
  `,
  styles: `
    .place {
      display: grid;
      grid-template-columns: repeat(3, minmax(0, 1fr)) auto;
      align-items: start;
      gap: 8px;
      margin-top: 6px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LimitFields {
  readonly form = input.required<LimitForm>();

  protected readonly parts = PLACE_PARTS;
  /** The row that has the focus. Only it needs suggestions. */
  protected readonly typed = signal<Record<string, string>>({});
  private readonly places = new Places(this.typed);

  protected offered(part: string): string[] {
    return matching(this.places.suggestions()[part] ?? [], this.typed()[part] ?? '');
  }

  /** The next place is usually in the same district. */
  protected add(): void {
    const rows = this.form().controls.places;
    rows.push(placeRow({ ...rows.getRawValue().at(-1), neighbourhood: null }));
  }
}
