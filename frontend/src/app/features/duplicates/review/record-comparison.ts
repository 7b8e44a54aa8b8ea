import { ChangeDetectionStrategy, Component, computed, inject, input, model } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { PairReview } from '../../../api/models/pair-review';
import { Locale } from '../../../core/i18n/locale';
import { fieldText } from '../../../shared/citizen-pipes';
import { MomentPipe } from '../../../shared/pipes';
import { CITIZEN_FIELDS, CitizenField } from '../../../shared/register';
import { markDifference } from './marked-difference';
import { keeping, MergePlan, otherSide, Side, SIDES } from './merge-plan';

/** Two records side by side with their differences marked, and a choice wherever they differ. */
@Component({
  selector: 'app-record-comparison',
  imports: [MomentPipe, RouterLink, TranslocoPipe],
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
  protected readonly rows = computed(() => {
    const pair = this.pair();
    return CITIZEN_FIELDS.filter((field) => pair.agreements[field] !== 'empty').map((field) => {
      const agreement = pair.agreements[field];
      const isMarked = field !== 'externalId' && !['equal', 'onlyA', 'onlyB'].includes(agreement);
      const text = (side: Side): string => fieldText(pair[side][field], field, this.locale);
      const cells = SIDES.map((side) => ({
        side,
        ...(isMarked
          ? markDifference(text(side), text(otherSide(side)))
          : { before: text(side), marked: '', after: '' }),
      }));
      return { field, agreement, isMarked, isConflict: pair.suggestion.conflicts.includes(field), cells };
    });
  });

  protected keep(side: Side): void {
    this.plan.update((plan) => keeping(plan, side, this.pair()));
  }

  protected choose(field: CitizenField, side: Side): void {
    this.plan.update((plan) => ({ ...plan, choices: { ...plan.choices, [field]: side } }));
  }
}
