import { inject, Injectable } from '@angular/core';
import { Subject } from 'rxjs';
import { Api } from '../../../api/api';
import { dismissPair } from '../../../api/fn/duplicates/dismiss-pair';
import { undoDismissal } from '../../../api/fn/duplicates/undo-dismissal';
import { mergeCitizens } from '../../../api/fn/merges/merge-citizens';
import { undoMerge } from '../../../api/fn/merges/undo-merge';
import { PairReview } from '../../../api/models/pair-review';
import { Locale } from '../../../core/i18n/locale';
import { RegisterChanges } from '../../../core/register-changes';
import { fullName } from '../../../shared/citizen-pipes';
import { Toast } from '../../../shared/toast';
import { MergePlan, mergeRequest } from './merge-plan';

type Undo = () => Promise<unknown>;

/** Applies the reviewer's decisions one at a time, and remembers how to undo each. */
@Injectable()
export class Decisions {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  private undos: Undo[] = [];
  private isBusy = false;

  /** Emits the pair of a decision that has just been undone. */
  readonly restored = new Subject<PairReview>();

  merge(pair: PairReview, plan: MergePlan): Promise<void> {
    const name = fullName(pair[plan.keep], this.locale);
    return this.apply(pair, this.locale.text('duplicates.merged', { name }), async () => {
      const { id } = await this.api.invoke(mergeCitizens, { body: mergeRequest(plan, pair) });
      return () => this.api.invoke(undoMerge, { id });
    });
  }

  dismiss(pair: PairReview): Promise<void> {
    const { id } = pair;
    return this.apply(pair, this.locale.text('duplicates.dismissed.done'), async () => {
      await this.api.invoke(dismissPair, { id });
      return () => this.api.invoke(undoDismissal, { id });
    });
  }

  async undoLast(): Promise<void> {
    const undo = this.isBusy ? undefined : this.undos.at(-1);
    if (undo && (await this.toast.attempt(undo))) this.toast.show(this.locale.text('common.undone'));
  }

  private async apply(pair: PairReview, message: string, decide: () => Promise<Undo>): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    await this.toast.attempt(async () => {
      const reverse = await decide();
      const undo: Undo = async () => {
        this.undos = this.undos.filter((other) => other !== undo);
        await reverse();
        this.restored.next(pair);
        this.changes.announce();
      };
      this.undos.push(undo);
      this.toast.undoable(message, undo);
    });
    // Reload after a failure too: someone else has probably decided on the pair or edited one of its records.
    this.changes.announce();
    this.isBusy = false;
  }
}
