import { ChangeDetectionStrategy, Component, computed, inject, input, model, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { PairReview } from '../../../api/models/pair-review';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { FieldLabelPipe } from '../../../shared/fields/field-pipes';
import { valueIn } from '../../../shared/fields/field-values';
import { MomentPipe } from '../../../shared/pipes';
import { Citizen } from '../../../shared/register';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { markDifference } from './marked-difference';
import { MergePlan, otherSide, Side, SIDES } from './merge-plan';

interface FieldRow {
  kind: 'field';
  field: string;
  agreement: string;
  isMarked: boolean;
  isConflict: boolean;
  cells: Record<Side, ReturnType<typeof markDifference>>;
}

/** The first and last rows are about each record as a whole: which one stays, and when it was changed. */
type Row = FieldRow | { kind: 'record'; field: 'keep' | 'updatedAt' };

/** A side with no id is not in the register, as a row of a checked list is not. */
export interface ComparedPair extends Record<Side, Partial<Citizen> & Pick<Citizen, 'custom'>> {
  agreements: PairReview['agreements'];
  conflicts: readonly string[];
}

/** Two records side by side with their differences marked, and a choice wherever they differ. */
@Component({
  selector: 'app-record-comparison',
  imports: [Column, DataTable, FieldLabelPipe, MomentPipe, RouterLink, TranslocoPipe],
  templateUrl: './record-comparison.html',
  styleUrl: './record-comparison.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordComparison {
  private readonly catalogue = inject(FieldCatalogue);

  readonly pair = input.required<ComparedPair>();
  readonly plan = model<MergePlan>();
  readonly canChoose = input(false);
  /** The text keys of the two sides' names. */
  readonly sideNames = input({ a: 'duplicates.side.a', b: 'duplicates.side.b' });
  readonly keepChosen = output<Side>();

  protected readonly sides = SIDES;
  protected readonly keyOf = ({ field }: Row): string => field;
  protected readonly rows = computed((): Row[] => [
    ...(this.canChoose() ? [{ kind: 'record', field: 'keep' } as const] : []),
    ...Object.entries(this.pair().agreements)
      .filter(([, agreement]) => agreement !== 'empty')
      .map(([field, agreement]) => this.compare(field, agreement)),
    { kind: 'record', field: 'updatedAt' },
  ]);

  protected choose(field: string, side: Side): void {
    this.plan.update((plan) => plan && { ...plan, choices: { ...plan.choices, [field]: side } });
  }

  private compare(field: string, agreement: string): FieldRow {
    const pair = this.pair();
    const isMarked = field !== 'externalId' && !['equal', 'onlyA', 'onlyB'].includes(agreement);
    const text = (side: Side): string => this.catalogue.text(valueIn(pair[side], field), field);
    const cell = (side: Side): FieldRow['cells'][Side] =>
      isMarked
        ? markDifference(text(side), text(otherSide(side)))
        : { before: text(side), marked: '', after: '' };
    const isConflict = pair.conflicts.includes(field);
    return { kind: 'field', field, agreement, isMarked, isConflict, cells: { a: cell('a'), b: cell('b') } };
  }
}
