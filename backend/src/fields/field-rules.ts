import { fieldsInUse, MAX_CHOICES, MAX_OWN_FIELDS, type OwnField } from '../catalogue/index.js';
import { notFound, Problem } from '../platform/http/problem.js';
import { isSameLabel } from './choices.js';
import { MESSAGES } from './fields.messages.js';
import { BUILT_IN } from './present-field.js';

/** The own field with this id. A built-in field's id is its key. */
export function ownFieldOf(fields: readonly OwnField[], id: string): OwnField {
  const field = fields.find((one) => one.id === id.toLowerCase());
  if (field) return field;
  throw BUILT_IN.some(({ key }) => key === id)
    ? new Problem(409, 'built_in_field', MESSAGES.builtIn)
    : notFound();
}

/** Imports and questions find a field by its label, without case or accents and in either language. */
export function requireFreeLabel(label: string, others: readonly OwnField[]): void {
  const own = others.find((field) => isSameLabel(field.label, label));
  const builtIn = BUILT_IN.flatMap((field) => [field.label.tr, field.label.en]);
  const taken = own?.label ?? builtIn.find((other) => isSameLabel(other, label));
  if (taken === undefined) return;
  throw new Problem(
    409,
    'label_in_use',
    own?.retiredAt ? MESSAGES.labelOfRetired(taken) : MESSAGES.labelInUse(taken),
  );
}

export function requireRoomForField(fields: readonly OwnField[]): void {
  if (fieldsInUse(fields).length < MAX_OWN_FIELDS) return;
  throw new Problem(409, 'too_many_fields', MESSAGES.tooManyFields);
}

export function requireFewEnoughChoices({ label, choices }: Pick<OwnField, 'label' | 'choices'>): void {
  if (choices.length > MAX_CHOICES)
    throw new Problem(409, 'too_many_choices', MESSAGES.tooManyChoices(label));
}
