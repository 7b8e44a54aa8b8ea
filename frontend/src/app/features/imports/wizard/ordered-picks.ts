import { ChangeDetectionStrategy, Component, computed, input, model } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { DenseField } from '../../../shared/dense-field';

export interface Offer<Value> {
  value: Value;
  label: string;
}

/** Picks one value, or several in order: a select for each, and an empty one for the next. */
@Component({
  selector: 'app-ordered-picks',
  imports: [DenseField, MatSelectModule, TranslocoPipe],
  host: { class: 'stack' },
  template: `
    @for (value of slots(); track $index; let at = $index) {
      <mat-form-field>
        <mat-label>{{ isSeveral() ? at + 1 + '.' : '' }} {{ label() | transloco }}</mat-label>
        <mat-select #select [value]="value" (valueChange)="pick(at, $event); select.value = slots()[at]">
          @if (isSeveral() && value !== undefined && picked().length > 1) {
            <mat-option>{{ 'imports.combine.none' | transloco }}</mat-option>
          }
          @for (offer of offered(); track offer.value) {
            <mat-option [value]="offer.value">{{ offer.label }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderedPicks<Value> {
  /** The key of the selects' text. */
  readonly label = input.required<string>();
  readonly isSeveral = input.required<boolean>();
  readonly offered = input.required<Offer<Value>[]>();
  readonly picked = model.required<Value[]>();

  protected readonly slots = computed(() =>
    this.isSeveral() ? [...this.picked(), undefined] : [this.picked()[0]],
  );

  /** A value that is picked already changes places with the one that it replaces. */
  protected pick(at: number, value: Value | undefined): void {
    const slots = this.slots();
    const changed = slots.map((one, index) =>
      index === at ? value : one === value && one !== undefined ? slots[at] : one,
    );
    this.picked.set(changed.filter((one) => one !== undefined));
  }
}
