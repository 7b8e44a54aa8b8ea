import { ChangeDetectionStrategy, Component, computed, effect, inject, input, output } from '@angular/core';
import { FormControl, FormGroup, FormGroupDirective, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { endPlan } from '../../api/fn/tenant-credits/end-plan';
import { getTenantCreditUsage } from '../../api/fn/tenant-credits/get-tenant-credit-usage';
import { getTenantCredits } from '../../api/fn/tenant-credits/get-tenant-credits';
import { setPlan } from '../../api/fn/tenant-credits/set-plan';
import { topUpCredits } from '../../api/fn/tenant-credits/top-up-credits';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../../shared/confirm';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { AmountPipe } from '../../shared/pipes';
import { Task } from '../../shared/task';
import { Toast } from '../../shared/toast';
import { creditAmount } from './credit-amount';
import { UsageView } from './usage-view';

/** A municipality's balance, plan and usage, for the operator. */
@Component({
  selector: 'app-tenant-credits',
  imports: [
    AmountPipe,
    DenseField,
    Failure,
    LoadState,
    MatButton,
    MatInputModule,
    ReactiveFormsModule,
    TranslocoPipe,
    UsageView,
  ],
  templateUrl: './tenant-credits.html',
  styles: 'form { align-content: start; }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TenantCredits {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  readonly tenantId = input.required<string>();
  /** The balance or the plan has changed. */
  readonly changed = output();

  protected readonly account = loaded(
    () => ({ id: this.tenantId(), language: this.locale.language() }),
    async ({ id }) => {
      const [credits, usage] = await Promise.all([
        this.api.invoke(getTenantCredits, { id }),
        this.api.invoke(getTenantCreditUsage, { id }),
      ]);
      return { ...credits, usage };
    },
  );

  protected readonly saving = new Task();
  protected readonly topUpForm = new FormGroup({
    amount: creditAmount(true),
    note: new FormControl('', { nonNullable: true }),
  });
  protected readonly planForm = new FormGroup({
    name: new FormControl('', { nonNullable: true, validators: Validators.required }),
    monthlyAllowance: creditAmount(true),
  });

  constructor() {
    const name = computed(() => this.account.value()?.plan?.name);
    const monthlyAllowance = computed(() => this.account.value()?.plan?.monthlyAllowance);
    effect(() => this.planForm.reset({ name: name(), monthlyAllowance: monthlyAllowance() }));
  }

  /** A ledger entry cannot be changed afterwards, so the amount is confirmed first. */
  protected async topUp(form: FormGroupDirective): Promise<void> {
    const { amount, note } = this.topUpForm.getRawValue();
    if (this.topUpForm.invalid || amount === null) return;
    const isSure = await this.confirm.ask({
      title: this.locale.text('credits.topUp.ask', { count: amount }),
      message: this.locale.text('credits.topUp.askHint'),
      action: this.locale.text('credits.topUp.action'),
    });
    if (isSure && (await this.save((id) => this.api.invoke(topUpCredits, { id, body: { amount, note } }))))
      form.resetForm();
  }

  protected async savePlan(): Promise<void> {
    const { name, monthlyAllowance } = this.planForm.getRawValue();
    if (this.planForm.invalid || monthlyAllowance === null) return;
    await this.save((id) => this.api.invoke(setPlan, { id, body: { name, monthlyAllowance } }));
  }

  protected async endPlan(form: FormGroupDirective): Promise<void> {
    const isSure = await this.confirm.ask({
      title: this.locale.text('credits.plan.askToEnd'),
      message: this.locale.text('credits.plan.askToEndHint'),
      action: this.locale.text('credits.plan.end'),
    });
    if (isSure && (await this.save((id) => this.api.invoke(endPlan, { id })))) form.resetForm();
  }

  private save(change: (id: string) => Promise<unknown>): Promise<boolean> {
    return this.saving.run(async () => {
      await change(this.tenantId());
      this.toast.show(this.locale.text('common.saved'));
      this.account.reload();
      this.changed.emit();
    });
  }
}
