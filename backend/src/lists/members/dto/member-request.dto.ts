import { RecordSelectionDto } from '../../../bulk-edits/index.js';
import { CitizenQueryDto } from '../../../citizens/index.js';
import { BooleanField, EnumField } from '../../../platform/validation/index.js';
import { LABELS } from '../../lists.messages.js';

export class AddMembersDto extends RecordSelectionDto {
  @BooleanField({
    label: LABELS.onePerHousehold,
    optional: true,
    description: 'Adds one person of each household, and nobody of a household that is on the list already',
  })
  onePerHousehold?: boolean;
}

export class MemberQueryDto extends CitizenQueryDto {
  @EnumField(['all', 'done', 'left'], { label: LABELS.state, default: 'all' })
  state!: 'all' | 'done' | 'left';
}
