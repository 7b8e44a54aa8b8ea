import { tidy } from '@kutuk/locale/text';
import { TextField } from '../../../platform/validation/index.js';
import { LABELS } from '../../chat.messages.js';

export const MAX_TITLE_LENGTH = 80;

export class RenameChatDto {
  @TextField({ label: LABELS.title, minLength: 1, maxLength: MAX_TITLE_LENGTH, clean: tidy })
  title!: string;
}
