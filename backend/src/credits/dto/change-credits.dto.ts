import { IntegerField, TextField, trim } from '../../platform/validation/index.js';
import { LABELS } from '../credits.messages.js';

const CREDIT_RANGE = { min: 1, max: 1_000_000_000 };

export class TopUpDto {
  @IntegerField({ label: LABELS.amount, ...CREDIT_RANGE })
  amount!: number;

  @TextField({ label: LABELS.note, maxLength: 200, clean: trim, optional: true })
  note?: string;
}

export class SetPlanDto {
  @TextField({ label: LABELS.planName, minLength: 1, maxLength: 100, clean: trim })
  name!: string;

  @IntegerField({ label: LABELS.monthlyAllowance, ...CREDIT_RANGE })
  monthlyAllowance!: number;
}

export class SetDailyCapDto {
  @IntegerField({ label: LABELS.dailyCap, ...CREDIT_RANGE, nullable: true })
  dailyCap!: number | null;
}
