import { PageQueryDto } from '../../../platform/http/page.dto.js';
import { EnumField, TextField } from '../../../platform/validation/index.js';
import { LABELS } from '../../ai.messages.js';

export class ModelCallQueryDto extends PageQueryDto {
  @TextField({ label: LABELS.prompt, maxLength: 100, optional: true })
  prompt?: string;

  @EnumField(['ok', 'failed'], { label: LABELS.outcome, optional: true })
  outcome?: 'ok' | 'failed';
}
