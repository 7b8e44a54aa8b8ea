import type { Language } from '@kutuk/locale/language';
import { describeOwnField, type Field, hasChoices, type OwnField } from '../catalogue/index.js';
import type { FieldDto } from './dto/field.dto.js';

export function presentField(field: Field, language: Language): FieldDto {
  const { key, type, own } = field;
  const choices = hasChoices(type) ? (field.choices ?? []) : [];
  return {
    id: own?.id ?? key,
    key,
    label: field.label[language],
    type,
    choices: choices.map(({ label }) => label[language]),
    options: choices.map(({ value, label }) => ({ value, label: label[language] })),
    sensitive: own?.sensitive ?? false,
    builtIn: !own,
    derived: field.origin === 'derived',
    retired: Boolean(own?.retiredAt),
    operators: [...field.operators],
    listable: field.valueSql !== undefined,
    sortable: field.sort !== undefined,
    groupable: field.grouping !== undefined,
  };
}

export function presentOwnField(field: OwnField, language: Language): FieldDto {
  return presentField(describeOwnField(field), language);
}
