import { PageQueryDto } from '../../platform/http/page.dto.js';
import { EnumField, NameField } from '../../platform/validation/index.js';
import { LABELS } from '../lists.messages.js';

const LIST_STATES = ['current', 'inProgress', 'deleted'] as const;
export type ListState = (typeof LIST_STATES)[number];

export class ListNameDto {
  @NameField({ label: LABELS.name })
  name!: string;
}

export class ListQueryDto extends PageQueryDto {
  @EnumField(LIST_STATES, {
    label: LABELS.state,
    default: 'current',
    description: 'A list is in progress while it has a member who is not ticked off',
  })
  state!: ListState;
}
