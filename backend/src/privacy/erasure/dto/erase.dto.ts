import { Equals } from 'class-validator';
import { withMessage } from '../../../platform/validation/field-errors.js';
import {
  Field,
  IdListField,
  IgnoresUnknownFields,
  ListField,
  MESSAGES,
} from '../../../platform/validation/index.js';
import { LABELS, PROBLEMS } from '../../privacy.messages.js';

export const MOST_OTHER_RECORDS = 100;

@IgnoresUnknownFields()
export class EraseDto {
  @Field(
    { label: LABELS.confirm },
    {
      schema: { type: Boolean, enum: [true] },
      checks: [
        Equals(
          true,
          withMessage(LABELS.confirm, () => PROBLEMS.notConfirmed),
        ),
      ],
    },
  )
  confirm!: true;

  @IdListField({
    label: LABELS.otherRecords,
    optional: true,
    maxItems: MOST_OTHER_RECORDS,
    description: 'Those of the preview’s other records that are erased in the same step',
  })
  alsoIds?: string[];

  @ListField(
    { schema: { type: String }, isValid: (id) => typeof id === 'string', message: MESSAGES.text },
    {
      label: LABELS.mentions,
      optional: true,
      description: 'The mentions to strike out. Without it, the certain ones',
    },
  )
  mentionIds?: string[];
}
