export {
  EnumListField,
  IdListField,
  IgnoredField,
  ListField,
  MapField,
  NestedField,
  NestedListField,
  ZodField,
} from './composite-fields.js';
export { Check, Field, type FieldOptions, Satisfies } from './field.js';
export {
  BooleanField,
  DayField,
  EnumField,
  IdField,
  IntegerField,
  MAX_NAME_LENGTH,
  NameField,
  NumberField,
  PurposeField,
  TextField,
  trim,
  VersionField,
} from './scalar-fields.js';
export { IgnoresUnknownFields } from './to-dto.js';
export { afterLabel, type FieldMessage, LABELS, MESSAGES } from './validation.messages.js';
export { validateDto } from './validation.pipe.js';
