import type { OwnField } from '../own-field.js';
import { booleanField, ownChoiceField } from './choice-fields.js';
import { dateField } from './date-fields.js';
import type { Field, FieldName } from './field.js';
import { numberField } from './number-fields.js';
import { textField } from './text-fields.js';

/** A slot's name is safe in SQL, because a check on its table allows only `f` and digits. */
export function describeOwnField(own: OwnField): Field {
  const name: FieldName = { key: own.key, label: { tr: own.label, en: own.label }, origin: 'own', own };
  const [json, text] = [`(custom -> '${own.slot}')`, `(custom ->> '${own.slot}')`];
  switch (own.type) {
    case 'text':
      return textField(name, text);
    case 'number':
      return numberField(name, () => `${json}::numeric`);
    case 'date':
      return dateField(name, `${text}::date`);
    case 'boolean':
      return booleanField(name, `${json}::boolean`);
    case 'choice':
      return ownChoiceField(name, own, json);
    case 'choices':
      return ownChoiceField(name, own, `nullif(${json}, '[]')`);
  }
}
