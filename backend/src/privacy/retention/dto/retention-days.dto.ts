import { IgnoresUnknownFields, IntegerField } from '../../../platform/validation/index.js';
import { LABELS } from '../../privacy.messages.js';

const DAYS = { min: 1, max: 36_500 };

@IgnoresUnknownFields()
export class RetentionDaysDto {
  @IntegerField({ label: LABELS.bin, ...DAYS }) bin!: number;
  @IntegerField({ label: LABELS.chats, ...DAYS }) chats!: number;
  @IntegerField({ label: LABELS.uploads, ...DAYS }) uploads!: number;
  @IntegerField({ label: LABELS.logs, ...DAYS }) logs!: number;
}
