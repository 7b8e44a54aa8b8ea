import { ChangeDetectionStrategy, Component, computed, inject, input, model } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { PairReview } from '../../../api/models/pair-review';
import { Locale } from '../../../core/i18n/locale';
import { fieldText } from '../../../shared/citizen-pipes';
import { MomentPipe } from '../../../shared/pipes';
import { CITIZEN_FIELDS, CitizenField } from '../../../shared/register';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { markDifference } from './marked-difference';
import { withKeptSide, MergePlan, otherSide, Side, SIDES } from './merge-plan';

interface FieldRow {
  kind: 'field';
  field: CitizenField;
  agreement: string;
  isMarked: boolean;
  isConflict: boolean;
  cells: Record<Side, ReturnType<typeof markDifference>>;
}

/** The first and last rows are about each record as a whole: which one stays, and when it was changed. */
type Row = FieldRow | { kind: 'record'; field: 'keep' | 'updatedAt' };

/** Two records side by side with their differences marked, and a choice wherever they differ. */
@Component({
  selector: 'app-record-comparison',
  imports: [Column, DataTable, MomentPipe, RouterLink, TranslocoPipe],
  templateUrl: './record-comparison.html',
  styleUrl: './record-comparison.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordComparison {
  private readonly locale = inject(Locale);

  readonly pair = input.required<PairReview>();
  readonly plan = model.required<MergePlan>();
  readonly canChoose = input.required<boolean>();

  protected readonly sides = SIDES;
  protected readonly keyOf = ({ field }: Row): string => field;
  protected readonly rows = computed((): Row[] => [
    ...(this.canChoose() ? [{ kind: 'record', field: 'keep' } as const] : []),
    ...CITIZEN_FIELDS.filter((field) => this.pair().agreements[field] !== 'empty').map((field) =>
      this.compare(field),
    ),
    { kind: 'record', field: 'updatedAt' },
  ]);

  protected keep(side: Side): void {
    this.plan.update((plan) => withKeptSide(plan, side, this.pair()));
  }

  protected choose(field: CitizenField, side: Side): void {
    this.plan.update((plan) => ({ ...plan, choices: { ...plan.choices, [field]: side } }));
  }

  private compare(field: CitizenField): FieldRow {
    const pair = this.pair();
    const agreement = pair.agreements[field];
    const isMarked = field !== 'externalId' && !['equal', 'onlyA', 'onlyB'].includes(agreement);
    const text = (side: Side): string => fieldText(pair[side][field], field, this.locale);
    const cell = (side: Side): FieldRow['cells'][Side] =>
      isMarked
        ? markDifference(text(side), text(otherSide(side)))
        : { before: text(side), marked: '', after: '' };
    const isConflict = pair.suggestion.conflicts.includes(field);
    return { kind: 'field', field, agreement, isMarked, isConflict, cells: { a: cell('a'), b: cell('b') } };
  }
}
