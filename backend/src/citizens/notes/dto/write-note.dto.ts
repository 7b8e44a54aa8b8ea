import { MAX_TEXT_LENGTH } from '../../../catalogue/index.js';
import { TextField, trim, VersionField } from '../../../platform/validation/index.js';
import { LABELS } from '../../citizens.messages.js';

export class CreateNoteDto {
  @TextField({ label: LABELS.note, minLength: 1, maxLength: MAX_TEXT_LENGTH, clean: trim })
  text!: string;
}

export class UpdateNoteDto extends CreateNoteDto {
  @VersionField()
  version!: number;
}
