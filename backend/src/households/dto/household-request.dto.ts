import { IdField } from '../../platform/validation/index.js';
import { LABELS } from '../households.messages.js';

export class JoinHouseholdDto {
  @IdField({
    label: LABELS.member,
    optional: true,
    description: 'A resident who moves in, and leaves any other household',
  })
  memberId?: string;
}

/** It takes no options, and refuses any that is sent. */
export class FromAddressesRequestDto {}
