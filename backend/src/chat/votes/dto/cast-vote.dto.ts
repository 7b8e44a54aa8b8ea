import { EnumField, TextField, trim } from '../../../platform/validation/index.js';
import { LABELS } from '../../chat.messages.js';
import { VOTE_VALUES, type VoteValue } from '../entities/vote.entity.js';

export class CastVoteDto {
  @EnumField(VOTE_VALUES, { label: LABELS.vote })
  value!: VoteValue;

  @TextField({ label: LABELS.comment, maxLength: 1000, clean: trim, optional: true })
  comment?: string;
}
