import { IdField, IgnoresUnknownFields, TextField, trim } from '../../../platform/validation/index.js';
import { LABELS } from '../../chat.messages.js';

@IgnoresUnknownFields()
export class SendChatMessageDto {
  @TextField({ label: LABELS.question, minLength: 1, maxLength: 4000, clean: trim })
  text!: string;

  @IdField({
    label: LABELS.openRecord,
    optional: true,
    description: 'The record that the user is looking at',
  })
  openCitizenId?: string;
}
