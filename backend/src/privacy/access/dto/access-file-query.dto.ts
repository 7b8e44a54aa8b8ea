import { EnumField, IgnoresUnknownFields } from '../../../platform/validation/index.js';
import { LABELS } from '../../privacy.messages.js';

@IgnoresUnknownFields()
export class AccessFileQueryDto {
  @EnumField(['html', 'json'], { label: LABELS.format, default: 'html' })
  format!: 'html' | 'json';
}
