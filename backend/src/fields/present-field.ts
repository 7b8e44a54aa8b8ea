import type { Language } from '@kutuk/locale/language';
import {
  CITIZEN_FIELDS,
  FIELDS,
  GENDERS,
  type OwnField,
  STATUSES,
  VALUE_LABELS,
} from '../catalogue/index.js';
import type { FieldDto } from './dto/field.dto.js';

export const BUILT_IN = CITIZEN_FIELDS.map((key) => ({ key, label: FIELDS[key].label }));

export function presentBuiltInFields(language: Language): FieldDto[] {
  return BUILT_IN.map(({ key, label }) => {
    const values = key === 'gender' ? GENDERS : key === 'status' ? STATUSES : [];
    const options = values.map((value) => ({ value, label: VALUE_LABELS[value][language] }));
    return {
      id: key,
      key,
      label: label[language],
      type: options.length > 0 ? 'choice' : key === 'birthDate' ? 'date' : 'text',
      choices: options.map((option) => option.label),
      options,
      sensitive: false,
      builtIn: true,
      derived: false,
      sortable: ['familyName', 'givenName', 'birthDate'].includes(key),
      retired: false,
    };
  });
}

export function presentOwnField(field: OwnField, _language: Language): FieldDto {
  const { id, key, label, type, sensitive } = field;
  const choices = field.choices.map((choice) => choice.label);
  const options = choices.map((value) => ({ value, label: value }));
  return {
    id,
    key,
    label,
    type,
    choices,
    options,
    sensitive,
    builtIn: false,
    derived: false,
    sortable: false,
    retired: !!field.retiredAt,
  };
}
