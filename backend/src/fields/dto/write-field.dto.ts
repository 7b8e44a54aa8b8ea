import { tidy } from '@kutuk/locale/text';
import { FIELD_TYPES, type FieldType, MAX_CHOICES } from '../../catalogue/index.js';
import {
  BooleanField,
  EnumField,
  type FieldOptions,
  IdListField,
  ListField,
  MAX_NAME_LENGTH,
  NameField,
} from '../../platform/validation/index.js';
import { CHOICE_LABEL_RULE, LABELS } from '../fields.messages.js';

export function ChoiceLabelsField(options: Partial<FieldOptions> & { minItems?: number }): PropertyDecorator {
  return ListField(
    {
      schema: { type: String },
      read: (sent) => (typeof sent === 'string' ? tidy(sent) : sent),
      isValid: (label) => typeof label === 'string' && label !== '' && label.length <= MAX_NAME_LENGTH,
      message: CHOICE_LABEL_RULE,
    },
    { label: LABELS.choices, maxItems: MAX_CHOICES, ...options },
  );
}

export class CreateFieldDto {
  @NameField({ label: LABELS.label }) label!: string;
  @EnumField(FIELD_TYPES, { label: LABELS.type, enumName: 'FieldType' }) type!: FieldType;

  @ChoiceLabelsField({
    optional: true,
    description: 'Labels that differ only in case or accents are one choice',
  })
  choices?: string[];

  @BooleanField({ label: LABELS.sensitive, optional: true }) sensitive?: boolean;
}

export class UpdateFieldDto {
  @NameField({ label: LABELS.label, optional: true }) label?: string;
  @BooleanField({ label: LABELS.sensitive, optional: true }) sensitive?: boolean;
}

export class FieldOrderDto {
  @IdListField({
    label: LABELS.fields,
    minItems: 1,
    maxItems: 1000,
    unique: true,
    description: 'Own fields in their new order. Those that are left out follow them',
  })
  ids!: string[];
}

export class AddChoiceDto {
  @NameField({ label: LABELS.choice }) label!: string;
}

export class RenameChoiceDto {
  @NameField({ label: LABELS.choice }) from!: string;
  @NameField({ label: LABELS.choice }) to!: string;
}

export class JoinChoicesDto {
  @ChoiceLabelsField({ minItems: 1, description: 'The choices that go' }) labels!: string[];
  @NameField({ label: LABELS.choice, description: 'The choice that stays' }) into!: string;
}
